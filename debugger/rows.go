package debugger

import (
	"cmp"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// A Row is a step as the backtrace shows it.
type Row struct {
	Step  int
	Port  engine.EventKind
	Depth int
	Goal  string
	Open  bool // an EXIT that leaves a choice
	// Note is a remark: why no head matched, what a cut removed, an error, a
	// value, or the unifier trace.
	Note     string
	Folded   int // the steps hidden after this row, up to the next one
	Purged   int // how many of those are no longer in the recording
	Bookmark string
}

// Current returns the step at the cursor, if there is one.
func (s *Session) Current(width int) (Row, bool) {
	defer s.core.Survive()
	if s.core.Cursor == 0 {
		return Row{}, false
	}
	return s.row(rowKey{step: s.core.Cursor, width: max(width, 1)})
}

// A rowCache keeps rows that were drawn. Those of a zoomed backtrace lie far
// apart, and rebuilding their states for each frame would take long.
type rowCache struct {
	recording *backtrace.Recording
	rows      map[rowKey]Row
}

type rowKey struct {
	step, width           int
	unifiers, codesAsText bool
	style                 string
}

const cachedRows = 4096

func (s *Session) row(key rowKey) (Row, bool) {
	c, cache := s.core, &s.drawn
	if cache.recording != c.Recording || len(cache.rows) >= cachedRows {
		*cache = rowCache{c.Recording, map[rowKey]Row{}}
	}
	key.codesAsText, key.style = c.CodesAsText(), cmp.Or(c.Style(), s.style)
	row, ok := cache.rows[key]
	if !ok {
		if row, ok = s.drawRow(key); !ok {
			return row, false
		}
		cache.rows[key] = row
	}
	marks := c.Recording.Bookmarks()
	if i, found := slices.BinarySearchFunc(marks, key.step, func(b backtrace.Bookmark, step int) int { return b.Step - step }); found {
		row.Bookmark = plain.Line(bookmarkName(marks[i]))
	}
	return row, true
}

func (s *Session) drawRow(key rowKey) (Row, bool) {
	if key.width == 1 && key.step != s.core.Cursor { // there is no room for what would need the state
		port, depth, ok := s.core.Recording.Port(key.step)
		return Row{Step: key.step, Port: port, Depth: depth, Goal: "…"}, ok
	}
	scene, err := s.core.Viewer.At(key.step)
	if err != nil {
		return Row{}, false
	}
	event := scene.Event()
	row := Row{
		Step: key.step, Port: event.Kind, Depth: event.Depth, Open: event.Open,
		Goal: plain.Line(scene.PortGoal(key.width)), Note: plain.Line(scene.Note(key.width)),
	}
	if !key.unifiers {
		return row, true
	}
	if next, err := s.core.Viewer.At(key.step + 1); err == nil {
		row.Note = strings.TrimSpace(row.Note + "  " + plain.Line(strings.Join(next.Unifiers(key.width), "  ")))
	}
	return row, true
}

// Rows returns the visible row at or before step, with up to before rows ahead
// of it and after rows behind it. The cursor's step is always visible.
func (s *Session) Rows(step int, before, after, width int) []Row {
	defer s.core.Survive()
	c := s.core
	if c.Steps() == 0 {
		return nil
	}
	first := s.rowBefore(max(1, min(step, c.Steps())) + 1)
	for ; before > 0 && first > 1; before-- {
		earlier := s.rowBefore(first)
		if earlier == 0 {
			break
		}
		first, after = earlier, after+1
	}
	var rows []Row
	for at := cmp.Or(first, s.rowAfter(0)); at != 0 && len(rows) <= after; {
		next := s.rowAfter(at)
		row, ok := s.row(rowKey{step: at, width: max(width, 1), unifiers: c.Unify && at < c.Steps()})
		if !ok {
			break
		}
		end := cmp.Or(next, c.Steps()+1)
		row.Folded, row.Purged = end-at-1, s.purged(at+1, end)
		rows, at = append(rows, row), next
	}
	return rows
}

// rowBefore returns the visible step before the given one, or 0.
func (s *Session) rowBefore(step int) int {
	if shown := s.core.Shown.Previous(step); s.core.Cursor >= step || shown > s.core.Cursor {
		return shown
	}
	return s.core.Cursor
}

// rowAfter returns the visible step after the given one, or 0.
func (s *Session) rowAfter(step int) int {
	if shown := s.core.Shown.Next(step); s.core.Cursor <= step || shown != 0 && shown < s.core.Cursor {
		return shown
	}
	return s.core.Cursor
}

// purged counts the purged steps in the gaps that start a stretch or end it.
func (s *Session) purged(from, end int) int {
	count := 0
	for _, step := range []int{from, end - 1} {
		if gap, gone := s.core.Recording.GapAt(step); gone && from <= step && step < end {
			count, from = count+min(gap.Last+1, end)-max(gap.First, from), gap.Last+1
		}
	}
	return count
}
