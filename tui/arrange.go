package tui

import (
	"cmp"
	"image"
)

// The sizes of the area for panes at which the arrangement changes.
const (
	wideWidth       = 180
	twoColumnsWidth = 72

	wideHeight       = 30
	threeRowsHeight  = 28
	overReportHeight = 19
	lowOutputHeight  = 15
	twoColumnsHeight = 12
	twoPanesHeight   = 9
)

// arrange plans the panes for an area's size. The focused one always gets a place.
func (p *panes) arrange(size image.Point) *plan {
	if p.fullSize || size.Y < twoPanesHeight {
		return &plan{pane: p.focus}
	}
	messages := plan{name: "messages"}
	if p.isShown(&p.messages) {
		limit, focused := size.Y/3, p.focus == &p.messages
		if focused {
			limit = size.Y / 2
		}
		messages.rows = p.messages.wantedRows(size.X-2, limit, focused)
		size.Y -= messages.rows + 1
	}
	var views *plan
	switch {
	case size.X < twoColumnsWidth || size.Y < twoColumnsHeight:
		views = p.stacked()
	case isWide(size):
		views = p.wide(size)
	default:
		views = p.twoColumns(size)
	}
	return cmp.Or(messages.of(views, p.only(&p.messages)), &plan{pane: p.focus})
}

// only returns the plan of one pane, or nil if that needs no place.
func (p *panes) only(one pane) *plan {
	if !p.needsPlace(one) {
		return nil
	}
	return &plan{pane: one}
}

// stacked shows the source over one other pane, which Tab chooses.
func (p *panes) stacked() *plan {
	other := p.only(p.focus)
	if p.focus == &p.source {
		other = cmp.Or(p.only(&p.report), p.only(&p.backtrace))
	} else if p.focus == &p.messages {
		other = nil
	}
	return plan{name: "stacked", share: 0.5}.of(p.only(&p.source), other)
}

// twoColumns shows the state over the run. A report goes under both, or takes
// turns with the run if there is no room for all three.
func (p *panes) twoColumns(size image.Point) *plan {
	side := plan{name: "stack", share: 0.5}.of(p.only(&p.stack), p.only(&p.bindings))
	state := plan{name: "source", axis: across, share: 0.58}.of(p.only(&p.source), side)
	views := plan{name: "state", share: 0.56}.of(state, p.run(size.Y))
	if !p.needsPlace(&p.backtrace) {
		views = plan{name: "state over output", rows: clamp(p.output.used, 1, size.Y/3)}.of(state, p.only(&p.output))
	}
	if !p.isShown(&p.report) {
		return views
	}
	rows := p.report.wantedRows(size.X-2, size.Y*2/5)
	if size.Y < threeRowsHeight && size.Y-rows < overReportHeight {
		if p.focus == &p.backtrace || p.focus == &p.output {
			return views
		}
		return plan{name: "low report", rows: p.report.wantedRows(size.X-2, size.Y/2)}.of(state, p.only(&p.report))
	}
	views = plan{name: "state over a report", share: 0.64}.of(state, p.run(0))
	return plan{name: "report", rows: rows}.of(views, p.only(&p.report))
}

// run plans the backtrace over the output, in an area of a given height. Both
// have the whole width, as goals and printed lines are long.
func (p *panes) run(height int) *plan {
	backtrace, output := p.only(&p.backtrace), p.only(&p.output)
	switch {
	case backtrace == nil:
		return output
	case p.focus == &p.output:
		return plan{name: "chosen output", rows: max(p.output.used, 1)}.of(backtrace, output)
	case height < lowOutputHeight:
		return backtrace
	default:
		return plan{name: "output", rows: clamp(p.output.used, 1, height/7)}.of(backtrace, output)
	}
}

// sourceColumn is the source's share of a wide area.
const sourceColumn = 0.42

func isWide(size image.Point) bool { return size.X >= wideWidth && size.Y >= wideHeight }

func outputWidth(size image.Point) int {
	if isWide(size) {
		return int(sourceColumn*float64(size.X)) - 1
	}
	return size.X - 2
}

// wide gives the source a column of its own.
func (p *panes) wide(size image.Point) *plan {
	const leastReport = 8
	program := plan{name: "wide output", rows: clamp(p.output.used, 1, size.Y/3)}.of(p.only(&p.source), p.only(&p.output))
	state := plan{name: "wide stack", axis: across, share: 0.5}.of(p.only(&p.stack), p.only(&p.bindings))
	run := plan{name: "wide state", share: 0.36}.of(state, p.only(&p.backtrace))
	if p.isShown(&p.report) {
		width := size.X - outputWidth(size) - 3
		run = plan{name: "report", rows: max(p.report.wantedRows(width, size.Y*2/5), leastReport)}.of(run, p.only(&p.report))
	}
	return plan{name: "columns", axis: across, share: sourceColumn}.of(program, run)
}
