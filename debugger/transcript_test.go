package debugger_test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/diff"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/byrd-debugger/byrd/debugger"
)

var (
	update = flag.Bool("update", false, "rewrite the transcripts")
	seeds  = flag.Int("seeds", 12, "the number of generated programs for each property")
)

const width = 70

// TestTranscripts plays the archives in testdata. The comment of each is a
// dialogue: a line that starts with "> " is a command, or with "> ." a look at a
// view, and the lines after it are what the session then shows. "#" starts a remark.
func TestTranscripts(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	for _, path := range paths {
		path, _ = filepath.Abs(path)
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			t.Chdir(t.TempDir())
			if err := txtar.Write(archive, "."); err != nil {
				t.Fatal(err)
			}
			got := play(newVisit(t, debugger.Config{}), string(archive.Comment))
			if difference := diff.Diff("want", archive.Comment, "got", got); difference != nil && !*update {
				t.Errorf("%s", difference)
			} else if archive.Comment = got; difference != nil {
				if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
					t.Fatal(err)
				}
			}
		})
	}
}

func play(v visit, dialogue string) []byte {
	var out []byte
	addresses := regexp.MustCompile(`\b_G?\d+`)
	for line := range strings.Lines(dialogue) {
		command, typed := strings.CutPrefix(strings.TrimSpace(line), "> ")
		if typed || line[0] == '#' {
			out = append(out, line...)
		}
		if !typed {
			continue
		}
		for _, shown := range v.play(command) {
			shown = addresses.ReplaceAllString(shown, "_N")
			out = append(out, strings.TrimRight("  "+shown, " ")+"\n"...)
		}
	}
	return out
}

func (v visit) play(command string) []string {
	before := v.Status()
	name, args, _ := strings.Cut(command, " ")
	lines, err := v.look(name, args), error(nil)
	switch name {
	case ".input":
		v.Input(args)
	case ".eof":
		v.EndInput()
	case ".interrupt":
		v.Interrupt()
	case ".rename":
		from, to, _ := strings.Cut(args, " ")
		err = os.Rename(from, to)
	case ".toggle":
		var line, column int
		_, _ = fmt.Sscan(args, &line, &column)
		err = v.ToggleBreak(v.Sources()[0], line, column)
	default:
		if name[0] != '.' {
			err = v.Do(command)
		}
	}
	if err != nil {
		return []string{"refused: " + err.Error()}
	}
	v.settle()
	return append(lines, v.news(before)...)
}

// news tells what a command has changed.
func (v visit) news(before debugger.Status) []string {
	lines := lineTexts(v.Messages())
	status := v.Status()
	if row, ok := v.Current(width); ok && (status.Step != before.Step || status.Steps != before.Steps || status.Query != before.Query) {
		lines = append(lines, rowText(row))
	}
	if status.Phase != before.Phase {
		lines = append(lines, "("+[]string{"no run", "stopped", "answered", "finished", "stored"}[status.Phase]+")")
	}
	if ask, open := v.Asking(); open {
		lines = append(lines, "asks: "+ask.Text+" "+ask.Place.String())
	}
	if status.WaitsForInput {
		lines = append(lines, "(waits for input)")
	}
	return lines
}

func (v visit) look(view, args string) (lines []string) {
	switch view {
	case ".rows":
		for _, row := range v.Rows(1, 0, 1000, width) {
			lines = append(lines, rowText(row))
		}
	case ".stack":
		return v.stack()
	case ".bindings":
		return v.bindings()
	case ".output":
		return lineTexts(v.Output(0, 100, width))
	case ".complete":
		return v.Complete(args)
	case ".tree":
		for _, node := range v.Inspect(args).Children() {
			lines = append(lines, node.Path+" = "+node.Text(width))
		}
	case ".marks":
		for i, marks := range v.Marks(v.Sources()[0], 1, v.Sources()[0].Lines()) {
			for bit, name := range []string{"break", "spy", "choice", "cut", "warning", "fault"} {
				if marks&(1<<bit) != 0 {
					lines = append(lines, fmt.Sprint("line ", i+1, " ", name))
				}
			}
		}
	}
	return lines
}

func (v visit) stack() (lines []string) {
	for _, frame := range v.Frames(0, 100, width) {
		lines = append(lines, fmt.Sprintf("frame %d %s  %s", frame.Depth, frame.Goal, placeText(frame.Place)))
	}
	for _, goal := range v.Pending(100, width) {
		lines = append(lines, "next "+goal.Text)
	}
	for _, choice := range v.Choices(100, width) {
		lines = append(lines, fmt.Sprintf("choice %s  %s", choice.Text, choice.Place))
	}
	return lines
}

func (v visit) bindings() (lines []string) {
	for _, b := range v.Bindings(0, v.BindingCount(), width) {
		line := b.Name + " = " + b.Value
		if b.Since > 0 {
			line += fmt.Sprint("  since ", b.Since)
		}
		if b.Changed {
			line += "  changed"
		}
		lines = append(lines, line)
	}
	return append(lines, v.Suspended(10, width)...)
}

func placeText(place debugger.Place) string {
	if place.Source == nil {
		return ""
	}
	return fmt.Sprintf("%s `%s`", place, place.Source.Text[place.Span.Start:place.Span.End])
}

func rowText(row debugger.Row) string {
	text := fmt.Sprintf("%d %s%v %s", row.Step, strings.Repeat("| ", min(row.Depth, 20)), row.Port, row.Goal)
	if row.Open {
		text += " ◇"
	}
	if row.Folded > 0 {
		text += fmt.Sprint(" ⊕", row.Folded)
	}
	if row.Bookmark != "" {
		text += " #" + row.Bookmark
	}
	return text + "  " + row.Note
}

// lineTexts gives only the place of a diagnostic, whose words are the engine's.
func lineTexts(lines []debugger.Line) (texts []string) {
	place := regexp.MustCompile(`^\S+:\d+:\d+:`)
	for i, line := range lines {
		if line.Kind == debugger.Fault || line.Kind == debugger.Warning {
			if i > 0 && line.Place.Source != nil && line.Place == lines[i-1].Place {
				continue
			}
			line.Text = cmp.Or(place.FindString(line.Text), line.Text)
		}
		texts = append(texts, []string{"printed", "answer", "note", "warning", "fault", "typed"}[line.Kind]+": "+line.Text)
	}
	return texts
}
