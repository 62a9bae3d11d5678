package tui

import (
	"fmt"
	"image"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// The stackPane shows the frames, and under them the nearest goals to come and
// the newest open choices. Those stay in sight however deep the stack is.
type stackPane struct {
	frames window
	goals  []debugger.Goal // the goals and choices in sight
	goal   int             // the chosen one of those, from 1; 0 if a frame is chosen
	drawn  map[int]int     // the entry in each row: a frame's number, or minus a goal's
}

func (p *stackPane) follow() { p.goal, p.frames.adrift = 0, false }

func (p *stackPane) scroll(rows int) { p.frames.scroll(rows) }

// move goes through the frames and on to the goals. Up from the first frame
// leads to the last goal, which spares the way through a deep stack.
func (p *stackPane) move(m *model, rows int) {
	frames, at := m.session.FrameCount(), m.status.Frame
	if p.goal > 0 {
		at = frames + p.goal - 1
	}
	last := frames + len(p.goals) - 1
	switch {
	case at == 0 && rows == -1:
		at = last
	case at == last && rows == 1:
		at = 0
	default:
		at = clamp(at+rows, 0, last)
	}
	if at >= frames {
		p.choose(m, frames-at-1)
	} else if at >= 0 {
		p.choose(m, at)
	}
}

func (p *stackPane) choose(m *model, entry int) {
	switch {
	case entry >= 0:
		m.do("frame " + number(entry))
		m.panes.follow()
	case -entry <= len(p.goals):
		p.goal = -entry
		m.panes.source.visit(p.goals[p.goal-1].Place)
	}
}

// open goes to the step that called the chosen frame, or the box of the chosen choice.
func (p *stackPane) open(m *model) {
	var step int
	if p.goal > 0 {
		step = p.goals[p.goal-1].Step
	} else if frames := m.session.Frames(m.status.Frame, 1, 1); len(frames) > 0 {
		step = frames[0].Call
	}
	if step > 0 {
		m.command("goto " + number(step))
	}
}

func (p *stackPane) text(m *model) string {
	if p.goal > 0 {
		return p.goals[p.goal-1].Text
	}
	return termText(m.session.Inspect(""))
}

func (p *stackPane) click(m *model, at image.Point) {
	if entry, found := p.drawn[at.Y]; found {
		p.choose(m, entry)
	}
}

// shareRows returns the rows for the frames, the goals to come and the choices. The frames count twice.
func shareRows(rows, frames, pending, choices int) [3]int {
	shares := shareOut(rows, []int{(frames + 1) / 2, frames / 2, choices, pending})
	return [3]int{shares[0] + shares[1], shares[3], shares[2]}
}

func (p *stackPane) draw(c canvas.Canvas, s *scene, focused bool) heading {
	const captionsMinHeight = 12
	p.drawn, p.goals = map[int]int{}, nil
	total := s.session.FrameCount()
	if total == 0 {
		p.goal = 0
		return heading{title: "Stack"}
	}
	pending, choices := goalsFor(c, s.session.Pending), goalsFor(c, s.session.Choices)
	rows, captions := c.Height(), c.Height() >= captionsMinHeight
	if captions {
		rows -= min(len(pending), 1) + min(len(choices), 1)
	}
	shares := shareRows(rows, total, len(pending), len(choices))
	p.goal = min(p.goal, shares[1]+shares[2])
	p.drawFrames(c.Sub(0, 0, c.Width(), shares[0]), s, total, focused)
	y := p.drawGoals(c, s, shares[0], goalList{"to come", signPending, s.muted, pending, shares[1]}, captions)
	p.drawGoals(c, s, y, goalList{"open choices", signChoice, s.warning, choices, shares[2]}, captions)
	h := heading{title: "Stack", keys: s.keys.tips("open go to its call")}
	if shares[0] < total {
		h.detail = count(total, "frame")
	}
	return h
}

// stackRoom returns the width for a goal. A wide pane keeps room for its place.
func stackRoom(c canvas.Canvas) int {
	const signs, place, wide = 6, 16, 76
	if c.Width() >= wide {
		return c.Width() - signs - place
	}
	return c.Width() - signs
}

func goalsFor(c canvas.Canvas, list func(count, width int) []debugger.Goal) []debugger.Goal {
	fetch := func(width int) []debugger.Goal { return list(c.Height(), width) }
	return fitted(stackRoom(c), fetch, func(g debugger.Goal) string { return g.Text })
}

func (p *stackPane) drawFrames(c canvas.Canvas, s *scene, total int, focused bool) {
	p.frames.chosen = s.status.Frame
	p.frames.fit(total, c.Height(), 1)
	fetch := func(width int) []debugger.Frame { return s.session.Frames(p.frames.top, c.Height(), width) }
	frames := fitted(stackRoom(c)+1-len(number(total-1-p.frames.top)), fetch, func(f debugger.Frame) string { return f.Goal })
	for y, frame := range frames {
		row, index := c.Row(y), p.frames.top+y
		p.drawn[y] = index
		if index == s.status.Frame {
			s.markRow(row, focused && p.goal == 0)
			row.Put(0, 0, signCursor, s.accent.With(canvas.Bold))
		}
		depth := fmt.Sprintf("%*d  ", len(number(frames[0].Depth)), frame.Depth)
		drawWithAside(row.From(2), canvas.Text(depth, s.muted).Join(s.term(frame.Goal)), placeLabel(s, frame.Place))
	}
}

type goalList struct {
	caption, sign string
	style         canvas.Style
	goals         []debugger.Goal
	shown         int
}

// drawGoals draws a list from row y on, and returns the row after it.
func (p *stackPane) drawGoals(c canvas.Canvas, s *scene, y int, list goalList, captioned bool) int {
	if captioned && list.shown > 0 {
		if list.shown < len(list.goals) {
			list.caption += ", the nearest " + number(list.shown)
		}
		drawCaption(c.Row(y), s, list.caption)
		y++
	}
	for _, goal := range list.goals[:list.shown] {
		row := c.Row(y)
		p.goals = append(p.goals, goal)
		p.drawn[y] = -len(p.goals)
		if len(p.goals) == p.goal {
			s.markRow(row, true)
			row.Put(0, 0, signChosen, s.accent)
		}
		line := canvas.Text(list.sign+"  ", list.style)
		if list.sign == signChoice {
			line = line.Join(choiceLine(s, goal.Text, row.Width()-line.Width()-3))
		} else {
			line = line.Join(s.term(goal.Text))
		}
		drawWithAside(row.From(2), line, placeLabel(s, goal.Place))
		y++
	}
	return y
}

// choiceLine cuts a choice's goal short, rather than the words after it that say what is left to try.
func choiceLine(s *scene, text string, width int) canvas.Line {
	at := strings.LastIndex(text, ", ")
	if at < 0 {
		return s.term(text)
	}
	left := canvas.Text(text[at:], s.muted)
	return s.term(text[:at]).Cut(max(width-left.Width(), width/3)).Join(left)
}

func placeLabel(s *scene, place debugger.Place) canvas.Line {
	return canvas.Text(placeName(place), s.muted)
}
