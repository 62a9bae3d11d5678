package cuts

import (
	"regexp"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// An outcome is what a run has done, as far as a user can tell.
type outcome struct {
	answers []string
	output  string
	ending  string // an error or a halt, or ""
	partial bool

	effects                   []string
	raised                    bool
	steps                     int // without the cuts' own
	firstChoices, lastChoices int // open at the first and at the last answer
}

func outcomeOf(run *inquiry.Run, world *live.World) outcome {
	ending, answers := run.Ending(), run.Answers()
	o := outcome{raised: ending.Outcome == backtrace.Raised, partial: world.Starved || run.Kept() > 0}
	switch ending.Outcome {
	case backtrace.Exhausted:
	case backtrace.Raised, backtrace.Halted:
		_, o.ending = run.CutPlace(view.Ending(ending, answers.Len(), run.Viewer.Notation(0)))
	default:
		o.partial = true
	}
	o.effects = world.Effects()
	renumber := renumberer()
	for i := answers.First(); i < answers.Len(); i++ {
		answer, step := answers.At(i)
		o.answers = append(o.answers, renumber(comparableText(run, answer, step)))
	}
	var output strings.Builder
	for i := run.Output().First(); i < run.Output().Len(); i++ {
		piece, _ := run.Output().At(i)
		output.WriteString(piece.Text)
	}
	o.output, o.ending = renumber(output.String()), renumber(o.ending)
	for step := 1; step <= run.Steps(); step++ {
		if port, _, _ := run.Port(step); port != engine.Cut {
			o.steps++
		}
	}
	if len(o.answers) > 0 {
		o.firstChoices, o.lastChoices = choicesAt(run, answers.First()), choicesAt(run, answers.Len()-1)
	}
	return o
}

func comparableText(run *inquiry.Run, answer engine.Answer, step int) string {
	notation := run.Viewer.Notation(step)
	text := view.Answer(answer, notation)
	if constrainer, ok := notation.(engine.Constrainer); ok {
		if scene, ok := run.Scene(step); ok {
			return constrainer.SpellOut(scene.Terms(), text)
		}
	}
	return text
}

// renumberer returns a function that numbers a text's unnamed variables from 1:
// their own numbers are addresses, which a cut may change.
func renumberer() func(string) string {
	unnamed := regexp.MustCompile(`\b_G?[0-9]+\b`)
	return func(text string) string {
		if !strings.Contains(text, "_") {
			return text
		}
		names := map[string]string{}
		return unnamed.ReplaceAllStringFunc(text, func(name string) string {
			if names[name] == "" {
				names[name] = "_" + strconv.Itoa(len(names)+1)
			}
			return names[name]
		})
	}
}

func choicesAt(run *inquiry.Run, answer int) (count int) {
	_, step := run.Answers().At(answer)
	if scene, ok := run.Scene(step); ok {
		for range scene.Choices() {
			count++
		}
	}
	return count
}
