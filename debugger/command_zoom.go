package debugger

import (
	"errors"
	"strconv"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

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
