package tui

import (
	"cmp"
	"image"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
)

const (
	maxReports = 32
	// maxUnfolded bounds the entries that a report opens by itself, since its tree may have no end.
	maxUnfolded = 2000
)

// The reportPane shows the newest report: an explanation, a proof, a table.
type reportPane struct {
	sheets []*sheet // the oldest first
	shown  bool

	drawn   []int    // the entry in each row, or -1
	buttons []button // on the row of headings, and on that of offers
	width   int
}

// A sheet is a report as the user has folded and sorted it.
type sheet struct {
	*debugger.Report
	outline[debugger.Entry]
	sortedBy int // a column from 1, or 0 for the report's own order
}

func newSheet(report *debugger.Report) *sheet {
	s := &sheet{Report: report}
	s.children = func(entry debugger.Entry) []debugger.Entry {
		if entry.Children == nil {
			return nil
		}
		return s.sorted(entry.Children())
	}
	s.sortBy(0)
	const opening = 3 // a heading, the cause, and where that is written
	for i, branch := range s.branches[:min(len(s.branches), opening)] {
		if branch.item.Place.InFile() && len(s.Columns) == 0 {
			s.choose(i) // so that the source shows the cause at once
			break
		}
	}
	return s
}

func (s *sheet) sortBy(column int) {
	s.sortedBy = column
	s.branches, s.window = branchesOf(s.sorted(s.Entries), 0), window{}
	for i := 0; i < min(len(s.branches), maxUnfolded); i++ {
		if s.branches[i].item.Unfolded {
			s.unfold(i)
		}
	}
}

// sorted puts the largest figures first. Entries without figures, such as
// headings, stay in place and divide the table.
func (s *sheet) sorted(entries []debugger.Entry) []debugger.Entry {
	if s.sortedBy == 0 {
		return entries
	}
	entries = slices.Clone(entries)
	for start, end := 0, 0; start < len(entries); start = end + 1 {
		for end = start; end < len(entries) && len(entries[end].Figures) >= s.sortedBy; {
			end++
		}
		slices.SortStableFunc(entries[start:end], func(a, b debugger.Entry) int {
			return cmp.Compare(b.Figures[s.sortedBy-1], a.Figures[s.sortedBy-1])
		})
	}
	return entries
}

func (p *reportPane) sheet() *sheet { return p.sheets[len(p.sheets)-1] }

func (p *reportPane) chosen() (debugger.Entry, bool) {
	if len(p.sheet().branches) == 0 {
		return debugger.Entry{}, false
	}
	return p.sheet().current().item, true
}

// margin returns what the report has for the source's gutter, and what that means.
func (p *reportPane) margin() (notes []debugger.Line, legend string) {
	if !p.shown {
		return nil, ""
	}
	return p.sheet().Margin, p.sheet().Legend
}

func (m *model) showReport(report *debugger.Report) {
	p := &m.panes.report
	p.sheets = append(p.sheets[max(0, len(p.sheets)+1-maxReports):], newSheet(report))
	p.shown, m.panes.focus = true, p
	p.move(m, 0)
}

// recallReport returns to the report, or from there goes back to the one before.
func (m *model) recallReport() {
	p := &m.panes.report
	switch {
	case len(p.sheets) == 0, m.panes.focus == p && len(p.sheets) == 1:
		m.inform("There is no report before.")
		return
	case m.panes.focus == p:
		p.sheets = p.sheets[:len(p.sheets)-1]
	}
	p.shown, m.panes.focus = true, p
	p.move(m, 0)
}

// uncoverBacktrace gives the backtrace its turn, if a report has its place.
func (p *panes) uncoverBacktrace() {
	placed := slices.ContainsFunc(p.tiles, func(t tile) bool { return t.pane == &p.backtrace })
	if !placed && !p.fullSize && p.report.shown && p.isShown(&p.backtrace) {
		p.focus = &p.backtrace
	}
}

// shelvedReports are those of a run that undo may bring back, as after browsing a trial.
type shelvedReports struct {
	reportPane
	sources []*engine.Source
}

// changeReports puts away the reports of a run that has gone. They return if its sources do.
func (p *panes) changeReports(before, now []*engine.Source, sameQuery bool) {
	old := p.shelved
	p.report, p.shelved = reportPane{}, shelvedReports{p.report, before}
	switch {
	case !sameQuery:
		p.shelved = shelvedReports{}
	case slices.Equal(old.sources, now):
		p.report = old.reportPane
	}
	if p.report.shown {
		p.focus = &p.report
	}
	p.refocus()
}

// offer returns the command line of the offer with a digit for its key, or "".
func (p *reportPane) offer(key string) string {
	if p.shown {
		for i, offer := range p.sheet().Offers {
			if key == number(i+1) {
				return offer.Command
			}
		}
	}
	return ""
}

func (p *reportPane) follow() {}

func (p *reportPane) scroll(rows int) { p.sheet().scroll(rows) }

func (p *reportPane) move(m *model, rows int) {
	p.sheet().move(rows)
	if entry, found := p.chosen(); found {
		m.panes.source.visit(entry.Place)
	}
}

func (p *reportPane) toggle() {
	if _, found := p.chosen(); found {
		p.sheet().toggle()
	}
}

// sortBeside sorts a table by the next column. In a tree it opens or closes a branch.
func (p *reportPane) sortBeside(by int) {
	switch s := p.sheet(); {
	case len(s.branches) == 0:
	case len(s.Columns) > 0:
		s.sortBy((s.sortedBy + by + len(s.Columns) + 1) % (len(s.Columns) + 1))
	case by > 0:
		s.descend()
	default:
		s.ascend()
	}
}

// open follows the chosen entry. If that leads nowhere new, it folds or unfolds.
func (p *reportPane) open(m *model) {
	entry, found := p.chosen()
	switch {
	case !found:
	case entry.Command != "":
		m.command(entry.Command)
	default:
		if !p.sheet().current().open || entry.Step == 0 || entry.Step == m.status.Step {
			p.toggle()
		}
		m.goToLine(entry.Line)
	}
}

func (p *reportPane) click(m *model, at image.Point) {
	if press(m, p.buttons, at) || at.Y >= len(p.drawn) || p.drawn[at.Y] < 0 || p.drawn[at.Y] >= len(p.sheet().branches) {
		return
	}
	s := p.sheet()
	again := s.chosen == p.drawn[at.Y]
	s.choose(p.drawn[at.Y])
	switch entry := s.current().item; {
	case entry.Children != nil && at.X < s.indent(s.current().depth, p.width)+entryMargin:
		s.toggle()
	case entry.Command == "" || again: // a command may change the run, so it takes a second click
		p.open(m)
	default:
		p.move(m, 0)
	}
}

func (p *reportPane) text(*model) string {
	s := p.sheet()
	lines := []string{strings.Join(append([]string{s.Title}, s.Columns...), "\t")}
	for _, b := range s.branches {
		line := strings.Repeat("  ", b.depth) + entryText(b.item)
		for _, figure := range b.item.Figures {
			line += "\t" + number(figure)
		}
		if b.item.Place.InFile() {
			line += "\t" + b.item.Place.String()
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

func entryText(entry debugger.Entry) string { return entry.Text + termGap(entry) + entry.Term }

func termGap(entry debugger.Entry) string {
	if entry.Text == "" || entry.Term == "" || strings.HasSuffix(entry.Text, " ") {
		return ""
	}
	return " "
}
