package debugger

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

func lookCommands() []Command {
	const sought = "[PORT] [TEXT|GOAL]"
	return []Command{
		{Name: "frame", Args: "N", Summary: "Select a frame of the stack; 0 is the cursor's own goal", Off: noSteps, Run: selectFrame},
		{Name: "zoomin", Summary: "Show one level more in the backtrace", Off: fullyZoomedIn, Run: zoomIn},
		{Name: "zoomout", Summary: "Show one level less", Off: fullyZoomedOut, Run: zoomOut},
		{Name: "zoom", Args: "[LEVEL]", Summary: "Show the levels down to this one, or all", Off: noSteps, Run: zoom},
		{Name: "fold", Summary: "Fold or unfold the cursor's box", Off: noSteps, Run: fold},
		{
			Name: "search", Args: sought, Summary: "Go to the next recorded step with this text or goal pattern; alone, repeat",
			Off: noSteps, Run: func(s *Session, args string) error { return s.search(args, false) },
		},
		{Name: "searchback", Args: sought, Summary: "Search backwards", Off: noSteps, Run: func(s *Session, args string) error { return s.search(args, true) }},
		{Name: "mark", Args: "[NAME]", Summary: "Bookmark this step; alone, set or remove a bookmark", Off: noSteps, Run: mark},
		{Name: "unmark", Args: "[BOOKMARK]", Summary: "Remove a bookmark, or all", Off: noSteps, Complete: bookmarkNames, Run: unmark},
		{Name: "marks", Summary: "List the bookmarks", Off: noSteps, Run: listBookmarks},
		{Name: "style", Args: "STYLE", Summary: "Choose the syntax in which a language that has several is shown", Off: noStyles, Complete: styleNames, Run: setStyle},
		{Name: "hierarchy", Summary: "Show the program's classes as a tree", Off: noHierarchy, Run: showHierarchy},
		toggle("text", "Show lists of character codes as text", (*core.Core).CodesAsText, (*core.Core).SetCodesAsText),
		toggle("unify", "Show each unifier as it is made and taken back",
			func(c *core.Core) bool { return c.Unify }, func(c *core.Core, on bool) { c.Unify = on }),
		{Name: "help", Args: "[COMMAND]", Summary: "List the commands, or describe one", Complete: (*Session).commandNames, Run: help},
	}
}

func toggle(name, summary string, get func(*core.Core) bool, set func(*core.Core, bool)) Command {
	states := []string{"off", "on"}
	return Command{
		Name: name, Args: "[on|off]", Summary: summary,
		Complete: func(*Session) []string { return states },
		Run: func(s *Session, state string) error {
			if state != "" && !slices.Contains(states, state) {
				return fmt.Errorf("%s takes on or off", name)
			}
			if state == "" && get(s.core) {
				state = "off"
			}
			set(s.core, state != "off")
			s.core.Notef("%s is %s", name, cmp.Or(state, "on"))
			return nil
		},
	}
}

func selectFrame(s *Session, number string) error {
	n, err := strconv.Atoi(number)
	if err != nil || n < 0 || n >= s.FrameCount() {
		return fmt.Errorf("there is no frame %s; they go from 0 to %d", number, s.FrameCount()-1)
	}
	s.core.Frame = n
	return nil
}

func fullyZoomedIn(s *Session) string {
	if s.core.Cursor > 0 && s.core.Shown.Depth() == backtrace.AnyDepth && !s.core.Shown.Folding.Active() {
		return "every level is shown"
	}
	return noSteps(s)
}

func fullyZoomedOut(s *Session) string {
	if s.core.Cursor > 0 && s.core.Shown.Depth() == 0 {
		return "only the query's goals are shown"
	}
	return noSteps(s)
}

func (s *Session) deepest() int { return s.core.Recording.Timeline(1)[0].MaxDepth }

func zoomIn(s *Session, _ string) error {
	if s.core.Shown.Depth() == backtrace.AnyDepth {
		return zoom(s, "all")
	}
	level := s.core.Shown.Depth() + 1
	if level >= s.deepest() {
		level = backtrace.AnyDepth
	}
	s.core.Shown.SetDepth(level)
	return nil
}

// zoomOut starts from the deepest level near the cursor, so that it changes what is in sight.
func zoomOut(s *Session, _ string) error {
	const near = 10
	c, level := s.core, 0
	if c.IsUnfolded() {
		c.Unfold(false)
		c.Shown.SetDepth(c.Shown.Depth())
		return nil
	}
	for _, row := range s.Rows(c.Cursor, near, near, 1) {
		level = max(level, min(row.Depth, c.Shown.Depth()))
	}
	c.Shown.SetDepth(max(level-1, 0))
	return nil
}

func zoom(s *Session, args string) error {
	level, err := strconv.Atoi(args)
	switch {
	case args == "" || args == "all":
		level = backtrace.AnyDepth
	case err != nil || level < 0:
		return errors.New("zoom takes a level from 0 on")
	}
	s.core.Shown.SetDepth(min(level, backtrace.AnyDepth))
	s.core.Unfold(true)
	return nil
}

// setFolded lets a step enter a box that the language folds only while that is open.
func setFolded(c *core.Core, box backtrace.Box, closed bool) {
	if c.Shown.SetClosed(box, closed); c.Shown.Folding.Covers(c.Recording, box) {
		c.Skipped.SetClosed(box, closed)
	}
}

// fold acts on the cursor's box. From a box with nothing inside, or a cut, it
// folds the one around it and moves to that one's entry.
func fold(s *Session, _ string) error {
	c := s.core
	start, end := c.Recording.PassageStart(c.Cursor), c.Cursor
	if view.Enters(s.portOf()) {
		end, _ = c.Recording.PassageEnd(c.Cursor)
	}
	scene, ok := c.Scene()
	if !ok {
		return c.Recording.Err()
	}
	box := scene.Box(scene.Event().Slot)
	if isCut := scene.Event().Kind == engine.Cut; isCut || end-start <= 1 && !c.Shown.Closed(box) {
		if !isCut {
			box = scene.Box(box.Parent)
		}
		if box.Slot == 0 {
			return errors.New("there is nothing to fold here")
		}
		setFolded(c, box, true)
		c.MoveTo(box.Entered)
		return nil
	}
	setFolded(c, box, !c.Shown.Closed(box))
	return nil
}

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
