package tui

import (
	"testing"

	"github.com/byrd-debugger/byrd/debugger"
)

// sampleReportCommand shows a report with every feature; "sample table" shows a table.
func sampleReportCommand() debugger.Command {
	return debugger.Command{Name: "sample", Args: "[table]", Group: "Test", Run: func(s *debugger.Session, args string) error {
		onLine := func(line int, text string) debugger.Line {
			place := debugger.Place{}
			if sources := s.Sources(); len(sources) > 0 {
				place = debugger.Place{Source: sources[0], Span: sources[0].Line(line)}
			}
			return debugger.Line{Kind: debugger.Note, Text: text, Step: line, Place: place}
		}
		if args == "table" {
			s.Show(&debugger.Report{
				Title: "Table", Columns: []string{"calls", "exits"}, Margin: []debugger.Line{onLine(2, "7/5")},
				Entries: []debugger.Entry{{Term: "one/1", Figures: []int{5, 1}}, {Term: "two/2", Figures: []int{3, 20}}},
			})
			return nil
		}
		var endless func() []debugger.Entry
		endless = func() []debugger.Entry { return []debugger.Entry{{Line: onLine(3, "deeper"), Children: endless}} }
		s.Show(&debugger.Report{
			Title: "Sample", Offers: []debugger.Offer{{Label: "to the start", Command: "first"}},
			Entries: []debugger.Entry{
				{Line: onLine(2, "because of"), Term: "animal(X)"},
				{Line: onLine(4, "and then"), Children: endless},
				{Line: debugger.Line{Kind: debugger.Note, Text: "the figures"}, Command: "sample table"},
			},
		})
		return nil
	}}
}

func visitReport(t *testing.T) *visitor {
	v := setting{text: pets, goal: "pet(Who)", commands: []debugger.Command{sampleReportCommand()}}.visit(t)
	v.hit("n")
	v.enter(":", "sample")
	return v
}

func TestReportLeadsToStepsAndPlaces(t *testing.T) {
	v := visitReport(t)
	v.seeIn(&v.panes.report, "because of animal(X) p.pl:2", "⊕ and then p.pl:4", "1 to the start")
	v.hit("down")
	v.see("step 10/10", "Source p.pl:4")
	v.hit("enter")
	v.see("step 4/10", "⊖ and then", "│ ⊕ deeper")
	v.hit("x")
	v.see("⊕ and then", "NOT deeper")
	v.clickOn("because of")
	v.see("step 2/10")
	v.hit("1")
	v.see("step 1/10")
	v.hit("esc")
	v.see("NOT because of")
	v.hit("backspace")
	v.see("because of")
	v.enter("Q", "animal(A)")
	v.see("NOT because of")
}

func TestReportSortsItsTable(t *testing.T) {
	v := visitReport(t)
	v.hit("down down enter")
	v.seeIn(&v.panes.report, "calls exits", "one/1 5 1", "two/2 3 20")
	v.seeIn(&v.panes.source, "2 7/5", "animal(wolf).")
	v.hit("> >")
	v.seeIn(&v.panes.report, "▾exits", "two/2", "one/1")
	v.clickOn("calls")
	v.seeIn(&v.panes.report, "▾calls", "one/1", "two/2")
	v.hit("backspace")
	v.see("because of", "NOT 7/5")
}

func TestReportTakesTurnsWithTheBacktraceOnASmallScreen(t *testing.T) {
	v := visitReport(t)
	v.resize(80, 24)
	v.see("Source", "because of", "NOT Backtrace")
	v.hit("left")
	v.see("Source", "Backtrace", "NOT because of")
	v.hit("backspace")
	v.see("Source", "because of")
}
