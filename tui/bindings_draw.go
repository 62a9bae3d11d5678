package tui

import (
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

const maxSuspended = 200

// sortSuspended gives each unbound variable the first goal that is about it
// alone, such as its domain, and returns the other goals. The literals of a constraint stay together.
func sortSuspended(session *debugger.Session, width int) (own map[string]string, others []string) {
	goals := session.Suspended(maxSuspended, width)
	if len(goals) == 0 || session.Constrained() {
		return nil, goals
	}
	own = map[string]string{}
	for _, binding := range session.Bindings(0, searchedBindings, width) {
		if isFree(binding) {
			own[binding.Name] = ""
		}
	}
	for _, goal := range goals {
		name := soleVariable(session.Language(), goal)
		if first, free := own[name]; free && first == "" {
			own[name] = goal
		} else {
			others = append(others, goal)
		}
	}
	return own, others
}

func isFree(binding debugger.Binding) bool { return binding.Unbound && binding.Value == binding.Name }

// soleVariable returns the variable of a term that has just one, or "".
func soleVariable(language engine.Language, term string) string {
	var names []string
	for _, token := range language.Tokens(term) {
		if token.Class == engine.TokenVariable {
			names = append(names, term[token.Span.Start:token.Span.End])
		}
	}
	if names = slices.Compact(names); len(names) != 1 {
		return ""
	}
	return names[0]
}

func (p *bindingsPane) draw(c canvas.Canvas, s *scene, focused bool) heading {
	var own map[string]string
	own, p.suspended = sortSuspended(s.session, c.Width())
	p.variables = s.session.BindingCount()
	total := p.variables + len(p.suspended)
	if (p.moved || p.height != c.Height()) && !focused && total > c.Height() {
		p.showWhatMatters(s.session, s.status.Frame, c.Height())
	}
	p.drawn, p.moved, p.hadFocus, p.height = p.drawn[:0], false, focused, c.Height()
	if total == 0 {
		if s.current.Step > 0 {
			drawEmpty(c, s, "no variables here")
		}
		return p.heading(s)
	}
	p.list.fit(total, c.Height(), 0)
	bindings, nameWidth := fetchBindings(s.session, p.list.top, c.Width(), c.Height(), c.Height()-total)
	for entry := p.list.top; entry < total && len(p.drawn) < c.Height(); entry++ {
		area, rows := c.Row(len(p.drawn)), 1
		if i := entry - p.list.top; i < len(bindings) {
			area = c.Sub(0, len(p.drawn), c.Width(), bindings[i].rows)
			rows = drawBinding(area, s, bindings[i].Binding, own[bindings[i].Name], nameWidth)
		} else if entry >= p.variables {
			drawWithAside(area.From(2).Row(0), suspendedLine(s, p.suspended[entry-p.variables]), canvas.Text(waitingWord(s.session), s.muted))
		}
		if focused && entry == p.list.chosen {
			s.markRow(area.Sub(0, 0, c.Width(), rows), true)
			area.Put(0, 0, signChosen, s.accent)
		}
		p.drawn = append(p.drawn, slices.Repeat([]int{entry}, rows)...)
	}
	return p.heading(s)
}

// valueMargin is what stands before a value, besides the name.
const valueMargin = 5

// A sizedBinding has its value cut short for a number of rows.
type sizedBinding struct {
	debugger.Binding
	rows int
}

// fetchBindings returns the bindings in sight, and shares out spare rows among the long values.
func fetchBindings(session *debugger.Session, top, width, height, spare int) (sized []sizedBinding, nameWidth int) {
	const widestName, lossByWrapping = 24, 6
	most := clamp(spare+1, 1, max(4, height/2))
	bindings := session.Bindings(top, height, width*most)
	for _, binding := range bindings {
		nameWidth = max(nameWidth, min(canvas.Width(binding.Name), width*2/5, widestName))
	}
	room := max(width-nameWidth-valueMargin-1, 1)
	wanted := make([]int, len(bindings))
	for i, binding := range bindings {
		wanted[i] = len(canvas.Text(binding.Value, canvas.Style{}).WrapAtMost(room, most+1)) - 1
	}
	for i, extra := range shareOut(spare, wanted) {
		binding := sizedBinding{bindings[i], extra + 1}
		if extra < wanted[i] {
			fetch := func(width int) []debugger.Binding { return session.Bindings(top+i, 1, width) }
			for _, shorter := range fitted(room+extra*max(room-lossByWrapping, 1), fetch, func(b debugger.Binding) string { return b.Value }) {
				binding.Binding = shorter
			}
		}
		sized = append(sized, binding)
	}
	return sized, nameWidth
}

func (p *bindingsPane) heading(s *scene) heading {
	h := heading{title: "Bindings", keys: s.keys.tips("open tree")}
	if total := p.variables + len(p.suspended); len(p.drawn) > 0 && total > len(p.drawn) {
		h.detail = number(p.list.top+1) + "–" + number(p.drawn[len(p.drawn)-1]+1) + " of " + number(total)
	}
	if s.status.Partial {
		h.title += ", recorded in part"
	} else if s.status.CodesAsText {
		h.title += ", codes as text"
	}
	return h
}

func waitingWord(session *debugger.Session) string {
	if session.Constrained() {
		return "constraint"
	}
	return "suspended"
}

func suspendedLine(s *scene, goal string) canvas.Line {
	return canvas.Text(signWaiting+" ", s.special).Join(s.term(goal))
}

// drawBinding returns the number of rows that it used.
func drawBinding(c canvas.Canvas, s *scene, binding debugger.Binding, suspended string, nameWidth int) int {
	nameStyle, aside := s.tokens[engine.TokenVariable], canvas.Line(nil)
	if binding.Since > 0 && !binding.Unbound {
		aside = canvas.Text("since step "+number(binding.Since), s.muted)
	}
	if binding.Changed {
		nameStyle, aside = s.success.With(canvas.Bold), canvas.Text("changed", s.success)
		if isFree(binding) && (s.current.Port == engine.Fail || s.current.Port == engine.Redo) {
			nameStyle, aside = s.warning.With(canvas.Bold), canvas.Text("undone", s.warning)
		}
		c.Put(1, 0, signChanged, nameStyle)
	}
	c.Sub(2, 0, nameWidth, 1).Print(0, 0, canvas.Text(binding.Name, nameStyle))
	value := c.From(nameWidth + valueMargin)
	switch {
	case suspended != "":
		drawWithAside(c.From(nameWidth+3).Row(0), suspendedLine(s, suspended), aside)
		return 1
	case isFree(binding):
		drawWithAside(value.Row(0), canvas.Text("unbound", s.muted), aside)
		return 1
	}
	c.Put(nameWidth+3, 0, "=", s.muted)
	rows := s.term(binding.Value).WrapAtMost(value.Width()-1, value.Height())
	for y, row := range rows {
		drawWithAside(value.Row(y), row, aside)
		aside = nil
	}
	return len(rows)
}
