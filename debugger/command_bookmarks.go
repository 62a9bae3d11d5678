package debugger

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
)

func bookmarkNames(s *Session) []string {
	var names []string
	if s.core.Recording != nil {
		for _, mark := range s.core.Recording.Bookmarks() {
			names = append(names, bookmarkName(mark))
		}
	}
	return names
}

func mark(s *Session, name string) error {
	c := s.core
	if _, err := strconv.Atoi(name); err == nil {
		return errors.New("a bookmark's name cannot be a number")
	}
	for _, old := range slices.Clone(c.Recording.Bookmarks()) {
		switch {
		case name == "" && old.Step == c.Cursor:
			c.Recording.RemoveBookmark(old.Step)
			c.Notef("removed the bookmark on step %d", c.Cursor)
			return nil
		case name != "" && old.Name == name:
			c.Recording.RemoveBookmark(old.Step)
		}
	}
	c.Recording.SetBookmark(c.Cursor, name)
	c.Notef("bookmark on step %d", c.Cursor)
	return nil
}

func unmark(s *Session, name string) error {
	if name != "" && !slices.Contains(bookmarkNames(s), name) {
		return fmt.Errorf("there is no bookmark %s", name)
	}
	for _, mark := range slices.Clone(s.core.Recording.Bookmarks()) {
		if name == "" || name == bookmarkName(mark) {
			s.core.Recording.RemoveBookmark(mark.Step)
		}
	}
	return nil
}

func listBookmarks(s *Session, _ string) error {
	marks := s.core.Recording.Bookmarks()
	if len(marks) == 0 {
		s.Say(Note, "no bookmarks")
	}
	for _, mark := range marks {
		s.core.Tell(core.Line{Kind: core.Note, Text: fmt.Sprintf("step %d  %s", mark.Step, mark.Name), Step: mark.Step})
	}
	return nil
}

func bookmarkName(mark backtrace.Bookmark) string { return cmp.Or(mark.Name, strconv.Itoa(mark.Step)) }
