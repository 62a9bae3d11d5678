package tui

import (
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// drawHeader draws the query, the state of the run and the step. The step is
// the last thing to give way.
func drawHeader(row canvas.Canvas, s *scene, changed []string) {
	row.Tint(s.band)
	right := stepCount(s).Add(" ", s.text)
	for _, part := range []canvas.Line{runState(s), fileState(s, changed)} {
		if part != nil && part.Width()+right.Width() < row.Width()*2/3 {
			right = part.Add("  ", s.text).Join(right)
		}
	}
	left := canvas.Text(" byrd ", s.badge(s.accent))
	if s.status.Trial {
		left = left.Add(" trial ", s.badge(s.warning))
	}
	if query := s.status.Query; query != "" {
		size, _ := canvas.Fit(query, row.Width())
		left = left.Add(" ?- ", s.muted).Join(s.term(query[:size]))
	}
	row.Sub(0, 0, row.PrintRight(0, right)-2, 1).Print(0, 0, left)
}

func stepCount(s *scene) canvas.Line {
	return canvas.Text("step "+number(s.status.Step)+"/"+number(s.status.Steps), s.text.With(canvas.Bold))
}

func runState(s *scene) canvas.Line {
	switch status := s.status; {
	case status.WaitsForInput:
		return canvas.Text("waiting for input", s.warning)
	case status.Busy != "":
		return canvas.Text(status.Busy, s.accent)
	case s.asking:
		return canvas.Text("a question", s.special)
	case status.Phase == debugger.Stored:
		return canvas.Text("recorded trace", s.special)
	case status.Step < status.Steps:
		return canvas.Text("in the past", s.warning)
	case status.Halt != nil:
		return canvas.Text(status.Halt.Error(), s.muted)
	case status.Phase == debugger.Answered:
		return canvas.Text("answer", s.success)
	case status.Phase == debugger.Finished:
		return canvas.Text("finished", s.muted)
	case status.Phase == debugger.Stopped:
		return canvas.Text("live", s.success)
	default:
		return nil
	}
}

func fileState(s *scene, changed []string) canvas.Line {
	if len(changed) > 0 {
		return canvas.Text(signWarning+" file changed", s.warning)
	}
	diagnostics, faults := s.session.Diagnostics(), 0
	for _, d := range diagnostics {
		if d.Severity != engine.Warning {
			faults++
		}
	}
	switch {
	case faults > 0:
		return canvas.Text(signFault+" "+count(faults, "error"), s.failure)
	case len(diagnostics) > 0:
		return canvas.Text(signWarning+" "+count(len(diagnostics), "warning"), s.warning)
	default:
		return nil
	}
}
