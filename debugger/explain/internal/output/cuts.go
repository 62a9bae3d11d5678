package output

import (
	"fmt"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/cuts"
	"github.com/byrd-debugger/byrd/debugger/internal/report"
)

// Survey prints the cuts that are worth trying, each under the name that --try takes.
func (w Writer) Survey(survey *cuts.Survey) {
	const most = 20
	if w.JSON {
		w.Record(surveyRecord(survey))
		for _, effect := range survey.Effects {
			w.Record(w.effectRecord(effect))
		}
		return
	}
	w.say(survey.Title())
	listed, width := survey.Effects[:min(len(survey.Effects), most)], 0
	for _, effect := range listed {
		width = max(width, utf8.RuneCountInString(effect.Cut.Name(w.Run)))
	}
	for _, effect := range listed {
		w.say(fmt.Sprintf("%-*s  %s", width, effect.Cut.Name(w.Run), effect.Summary().Text))
	}
	if len(survey.Effects) > most {
		w.say(fmt.Sprintf("and %d more, which --json lists", len(survey.Effects)-most))
	}
	if w.Lines(survey.Remarks()); len(listed) > 0 {
		w.say(fmt.Sprintf("--try %s shows one in full, and --write then puts it into the file.", listed[0].Cut.Name(w.Run)))
	}
}

// Effect prints one trial. As text, it lists up to a number of answers of each sort.
func (w Writer) Effect(effect *cuts.Effect, answers int) {
	if w.JSON {
		w.Record(w.effectRecord(effect))
		return
	}
	w.say(effect.Title())
	w.Lines(effect.Lines(answers))
}

// Written says that a file has been changed.
func (w Writer) Written(file string) {
	if w.JSON {
		w.Record(new(report.Object).Text("written", file))
	} else {
		w.say("The change is written into " + file + ".")
	}
}

func surveyRecord(s *cuts.Survey) *report.Object {
	object := new(report.Object).Text("text", s.Title()).Number("answers", s.Answers).Number("steps", s.Steps).Number("choices", s.Choices)
	return object.Number("untried", s.Untried).Flag("partial", s.Partial)
}

func (w Writer) effectRecord(e *cuts.Effect) *report.Object {
	object := new(report.Object).Text("cut", e.Cut.Name(w.Run)).Text("verdict", string(e.Colour))
	object.Flag("removed", e.Cut.Remove).Flag("partial", e.Partial).Flag("reordered", e.Reordered)
	object.Text("text", e.Title()).Texts("lost", e.Lost).Texts("gained", e.Gained).Texts("kept", e.Kept)
	for i, side := range []string{"original", "trial"} {
		run := new(report.Object).Number("steps", e.Steps[i]).Number("choices", e.Choices[i])
		if e.OutputDiffers() {
			run.Text("output", e.Output[i])
		}
		if e.Ending[i] != "" {
			run.Text("ending", e.Ending[i])
		}
		if e.Parting != nil && e.Parting.Steps[i] != 0 {
			run.Number("diverges", e.Parting.Steps[i])
		}
		object.Object(side, run)
	}
	return withPlace(object, e.Cut.Place())
}
