package tui

import (
	"strings"
	"time"

	"github.com/charmbracelet/bubbles/spinner"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// drawStatusLine draws the one thing that most needs saying.
func drawStatusLine(row canvas.Canvas, s *scene, notice debugger.Line, changed []string) {
	var line canvas.Line
	switch {
	case notice.Text != "":
		sign, text := s.speech(notice)
		if line = text; sign.Text != "" {
			line = canvas.Text(sign.Text+" ", sign.Style).Join(text)
		}
	case s.status.WaitsForInput:
		line = canvas.Text("The program waits for input. Press "+s.keys.label("open")+" to type it.", s.warning)
	case s.status.Busy != "":
		line = progress(s)
	case s.asking:
		row.Tint(s.wash(s.special))
		line = canvas.Text(s.question.Text+" (y or n)", s.text.With(canvas.Bold))
	case len(changed) > 0:
		line = canvas.Text(strings.Join(changed, ", ")+" changed on disk. Press "+s.keys.label("reload")+" to reload and run again.", s.warning)
	case s.current.Step == 0:
		line = canvas.Text("No run yet: press ", s.text).Add(s.keys.label("ask"), s.accent.With(canvas.Bold)).Add(" to type a goal.", s.text)
	default:
		line = caption(s, row.Width())
		if more := canvas.Text(" "+s.keys.label("detail"), s.accent.With(canvas.Bold)).Add(" more ", s.muted); line.Width() >= row.Width() {
			row = row.Sub(0, 0, row.PrintRight(0, more), 1)
		}
	}
	row.Print(1, 0, line)
}

func progress(s *scene) canvas.Line {
	const barWidth, longRun = 24, 100_000
	frames := spinner.Line.Frames
	frame := frames[time.Now().UnixNano()/int64(spinner.Line.FPS)%int64(len(frames))]
	line := canvas.Text(frame+" "+s.status.Busy+"  ", s.accent)
	if part := min(s.status.Progress, 1); part >= 0 {
		done := int(part * barWidth)
		line = line.Add(strings.Repeat("━", done), s.accent).Add(strings.Repeat("─", barWidth-done), s.rule).
			Add(" "+number(int(part*100))+"%", s.text)
	} else if _, bound := s.keys.named("why"); bound && s.status.Steps > longRun && s.status.Step == s.status.Steps {
		line = line.Add("If this should have ended, press "+s.keys.label("interrupt")+", and then "+s.keys.label("why")+" to ask why.", s.muted)
	}
	return line
}

// caption says in words what happens at the cursor. A note that the backtrace
// had to cut short has the whole width here.
func caption(s *scene, width int) canvas.Line {
	line := s.portName(s.current.Port).Add("  ", s.text)
	for _, said := range s.session.Output(0, 2, width) {
		if said.Kind == debugger.Answer && said.Text != s.noAnswer && said.Step == s.status.Step && s.current.Note == "" {
			return line.Add(signAnswer+" "+said.Text, s.success.With(canvas.Bold))
		}
	}
	if s.current.Note != "" {
		return line.Add(s.current.Note, s.text)
	}
	line = line.Add(s.port(s.current.Port).meaning, s.muted)
	if s.current.Open {
		line = line.Add(", and leaves a choice "+signChoice, s.muted)
	}
	return line
}
