package cuts

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
)

// Title says in a sentence what the cut does.
func (e *Effect) Title() string {
	subject, without := strings.ToUpper(e.Cut.Words[:1])+e.Cut.Words[1:], ""
	if e.Cut.Remove {
		without = "without it, "
	}
	switch e.Colour {
	case Green:
		return fmt.Sprintf("%s is green for %s: %sthe answers and the output are the same.", subject, e.Query, without)
	case Undecided:
		return fmt.Sprintf("%s makes no difference to %s as far as both runs went.", subject, e.Query)
	default:
		return fmt.Sprintf("%s is red for %s: %s%s.", subject, e.Query, without, e.changes())
	}
}

func (e *Effect) changes() string {
	var parts []string
	for _, change := range []struct {
		applies bool
		words   string
	}{
		{e.DropsOnlyDuplicates(), "only repeated answers are lost, " + fmt.Sprint(e.Duplicates, " in all")},
		{len(e.Lost) > 0 && !e.DropsOnlyDuplicates(), howMany(len(e.Lost)) + " lost"},
		{len(e.Gained) > 0, howMany(len(e.Gained)) + " gained"},
		{e.Reordered, "the answers come in another order"},
		{e.OutputDiffers(), "the output changes"},
		{e.EffectsDiffer, "what is done to files changes"},
		{e.EndingDiffers(), "the run ends differently"},
	} {
		if change.applies {
			parts = append(parts, change.words)
		}
	}
	return strings.Join(parts, ", and ")
}

func howMany(answers int) string {
	if answers == 1 {
		return "1 answer is"
	}
	return fmt.Sprint(answers, " answers are")
}

func (e *Effect) savings() string {
	if e.Choices == [2]int{} {
		return fmt.Sprintf("steps %d → %d", e.Steps[0], e.Steps[1])
	}
	return fmt.Sprintf("steps %d → %d, open choices %d → %d", e.Steps[0], e.Steps[1], e.Choices[0], e.Choices[1])
}

// Lines returns the details of a trial, with up to a number of answers of each sort.
func (e *Effect) Lines(answers int) []inquiry.Line {
	lines := e.Cut.Change()
	say := func(kind debugger.LineKind, text, term string) {
		lines = append(lines, inquiry.Line{Kind: kind, Text: text, Term: plain.Clip(term, inquiry.ClauseWidth)})
	}
	list := func(kind debugger.LineKind, sort string, texts []string) {
		for _, text := range texts[:min(len(texts), answers)] {
			say(kind, sort+":", text)
		}
		if len(texts) > answers {
			say(kind, fmt.Sprintf("%s: %d more", sort, len(texts)-answers), "")
		}
	}
	list(debugger.Fault, "lost", e.Lost)
	list(debugger.Warning, "gained", e.Gained)
	list(debugger.Answer, "kept", e.Kept)
	if e.OutputDiffers() {
		before, after := outputsFromDifference(e.Output[0], e.Output[1])
		say(debugger.Warning, fmt.Sprintf("The output has %s where the original has %s.", after, before), "")
	}
	if e.Ending[0] != "" && e.Ending[0] == e.Ending[1] {
		say(debugger.Warning, "Both runs end alike: "+e.Ending[0], "")
	}
	if e.Ending[0] != e.Ending[1] {
		say(debugger.Warning, fmt.Sprintf("The original ends with %s; the trial with %s.", cmp.Or(e.Ending[0], "no error"), cmp.Or(e.Ending[1], "no error")), "")
	}
	say(debugger.Note, "Cost: "+e.savings()+".", "")
	lines = append(lines, e.partingLine())
	switch {
	case e.Partial:
		say(debugger.Warning, "The comparison is partial: "+e.stopped()+" stopped before the end, at a limit or in an endless loop.", "")
	case e.Colour == Green:
		say(debugger.Note, "That holds for this query; for another the cut may matter.", "")
	}
	return lines
}

func (e *Effect) stopped() string {
	switch {
	case !e.Unfinished[1]:
		return "the original was"
	case !e.Unfinished[0]:
		return "the trial was"
	default:
		return "both runs were"
	}
}

func (e *Effect) partingLine() inquiry.Line {
	p := e.Parting
	switch {
	case p == nil:
		return inquiry.Note("Both runs take the same steps.")
	case p.Steps[0] == 0:
		return inquiry.Line{Kind: debugger.Note, Text: fmt.Sprintf("The runs part where the original ends: at its step %d the trial goes on with", p.Steps[1]), Term: p.Ports[1]}
	}
	line := p.Goal.Line(fmt.Sprintf("The runs part at step %d: the trial ends, where the original has", p.Steps[0]))
	if line.Term = p.Ports[0]; p.Steps[1] != 0 {
		line.Text = fmt.Sprintf("The runs part at step %d: the trial has %s, where the original has", p.Steps[0], p.Ports[1])
	}
	return line
}

// outputsFromDifference shows two outputs from the line in which they first differ.
func outputsFromDifference(a, b string) (string, string) {
	const context = 20
	same := 0
	for same < min(len(a), len(b)) && a[same] == b[same] {
		same++
	}
	from := max(strings.LastIndexByte(a[:same], '\n')+1, same-context)
	show := func(text string) string {
		if text == "" {
			return "nothing more"
		}
		return fmt.Sprintf("%q", plain.Clip(strings.ToValidUTF8(text[:min(len(text), 1000)], ""), inquiry.PartWidth+context))
	}
	return show(a[from:]), show(b[from:])
}

// Title says what the original has done.
func (s *Survey) Title() string {
	if s.Partial {
		return fmt.Sprintf("%s gave %s in %s, and was stopped there: each comparison is partial.", s.Query, plain.Count(s.Answers, "answer"), plain.Count(s.Steps, "step"))
	}
	title := fmt.Sprintf("%s has %s in %s", s.Query, plain.Count(s.Answers, "answer"), plain.Count(s.Steps, "step"))
	if s.Choices > 0 {
		title += fmt.Sprintf(", and leaves %s open after the last", plain.Count(s.Choices, "choice"))
	}
	return title + "."
}

// Summary returns an effect as one line.
func (e *Effect) Summary() inquiry.Line {
	line := inquiry.Line{Kind: debugger.Answer, Text: fmt.Sprintf("%s: %s; %s", e.Colour, e.Cut.Words, e.savings()), Place: e.Cut.Place(), Topic: inquiry.Cut}
	if e.Colour == Red {
		line.Kind, line.Text = debugger.Fault, fmt.Sprintf("red: %s; %s", e.Cut.Words, e.changes())
	}
	switch {
	case e.DropsOnlyDuplicates():
		line.Text += "; " + e.savings()
	case len(e.Lost) > 0 && len(e.Kept)+len(e.Gained) == 0 && !e.Partial:
		line.Text += "; none is left"
	case len(e.Lost) > 0:
		line.Text += "; the first to go is " + plain.Clip(e.Lost[0], inquiry.PartWidth)
	}
	return line
}

// Remarks returns what follows the list of effects.
func (s *Survey) Remarks() []inquiry.Line {
	var lines []inquiry.Line
	if s.Ending != "" {
		lines = append(lines, inquiry.Note("How the run ends: "+s.Ending).As(debugger.Warning))
	}
	switch {
	case s.Refusal != nil:
		lines = append(lines, inquiry.Note(fmt.Sprintf("No cut could be tried: %v.", s.Refusal)))
	case len(s.Effects) == 0:
		lines = append(lines, inquiry.Note("No place was found where a cut would change anything."))
	case s.Effects[0].Colour == Green:
		lines = append(lines, inquiry.Note("Green means the same answers and output for this query; for another the cut may matter."))
	case s.Effects[0].Colour == Red:
		lines = append(lines, inquiry.Note("Red means that the results change, as they should if a missing cut has let wrong ones through."))
	}
	if s.Untried > 0 {
		lines = append(lines, inquiry.Note(fmt.Sprintf("%s with fewer choices went untried.", plain.Count(s.Untried, "place"))))
	}
	return lines
}
