package loop

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/failure"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/proof"
	"github.com/byrd-debugger/byrd/engine"
)

// Reply puts a finding into words. ending says how the run was stopped, or is "".
func (f Finding) Reply(ending string) *inquiry.Reply {
	reply := &inquiry.Reply{Step: f.step}
	switch query := f.run.QueryText(); {
	case f.Certainty == Proven && f.answers:
		reply.Verdict, reply.Title = inquiry.ProvenLoop, query+" never runs out of things to try (proven; only an error could end it)."
	case f.Certainty == Proven:
		reply.Verdict, reply.Title = inquiry.ProvenLoop, query+" never ends (proven)."
	case f.Certainty == Suspected:
		reply.Verdict, reply.Title = inquiry.SuspectedLoop, query+" seems to be in an endless loop (suspected, not proven)."
	default:
		reply.Verdict, reply.Title = inquiry.Unfinished, query+" has not finished. No loop was found, so it may only be long."
	}
	if ending != "" {
		reply.Add(inquiry.Aside, 0, inquiry.Vital, inquiry.Note(ending))
	}
	f.tellAnswers(reply)
	switch {
	case f.generator != nil:
		f.tellGenerator(reply)
		chain := f.run.Chain(f.generator.Called, 0)
		f.run.TellWay(reply, chain[:max(len(chain)-1, 0)], "calls", inquiry.Telling)
		return reply
	case f.rounds != nil:
		f.tellRecursion(reply)
	}
	f.tellWay(reply)
	return reply
}

func (f *Finding) tellAnswers(reply *inquiry.Reply) {
	answers := f.run.Answers()
	if answers.Len() > answers.First() {
		text, step := f.run.AnswerAt(answers.First())
		line := inquiry.Line{Kind: debugger.Answer, Text: "First it gives the answer", Term: text, Step: step}
		if answers.Len() > 1 {
			line.Text = fmt.Sprintf("It has given %d answers so far, starting with", answers.Len())
		}
		reply.Add(inquiry.Answer, 0, inquiry.Vital, line)
	}
}

// tellWay shows the calls that lead to the recursion or, without one, to the step.
func (f *Finding) tellWay(reply *inquiry.Reply) {
	step := f.step
	if f.rounds != nil {
		depth := 2*f.rounds[0] - f.rounds[1] - 1
		if depth < 0 {
			return
		}
		step = f.box(depth).Called
	}
	f.run.TellWay(reply, f.run.Chain(step, 0), "calls", inquiry.Telling)
}

func (f *Finding) tellRecursion(reply *inquiry.Reply) {
	goal, _ := f.run.GoalAt(f.box(f.rounds[len(f.rounds)-1]).Called)
	line := goal.Line(fmt.Sprintf("%s has called itself %d times over, and is now at", goal.Of, len(f.rounds)))
	if f.period > 0 {
		line.Text = "While it is being solved, the very same goal is called again:"
	}
	if f.Certainty != Unsuspected {
		line.Kind = debugger.Fault
	}
	reply.Add(inquiry.Cause, 0, inquiry.Vital, line)
	if f.period <= 1 {
		f.tellClauses(reply)
	}
	if hint := f.hint(); hint != "" && f.Certainty != Unsuspected {
		reply.Add(inquiry.Hint, 1, inquiry.Vital, inquiry.Note(hint))
	}
	if f.period == 0 {
		reply.AddAll(inquiry.Cycle, 1, inquiry.Vital, f.trendLines())
	}
	if f.tellLeads(reply); f.period > 1 { // a circle lies in the data sooner than in the rules
		f.tellClauses(reply)
	}
	if f.Certainty != Unsuspected {
		proof.TellOddGoal(f.run, reply, f.box(f.rounds[min(fewRounds/4, len(f.rounds)-1)]).Called)
	}
	if answers := f.run.Answers(); f.answers && answers.Before(f.step/2) == answers.Len() {
		f.tellRefuser(reply, f.outermostRedone())
	}
	if f.Certainty == Unsuspected {
		f.tellRepeatedWork(reply)
	} else {
		f.tellLateTest(reply)
		failure.AddStaleFact(f.run, reply, f.step)
	}
	f.tellExits(reply, goal)
	f.tellFirstRounds(reply)
}

// lap returns the goals of the last round, each once.
func (f *Finding) lap() []inquiry.Site {
	outer, inner := f.rounds[len(f.rounds)-1-max(f.period, 1)], f.rounds[len(f.rounds)-1]
	var sites []inquiry.Site
	scene := f.scene()
	for depth := outer + 1; depth <= inner && len(sites) < 20; depth++ {
		if site := inquiry.SiteOf(scene.Box(scene.SlotAt(depth))); site.Goal != 0 && !slices.Contains(sites, site) {
			sites = append(sites, site)
		}
	}
	return sites
}

func (f *Finding) tellClauses(reply *inquiry.Reply) {
	var told []engine.ClauseID
	for _, site := range f.lap() {
		if slices.Contains(told, site.Clause) {
			continue
		}
		line := f.run.ClauseLine("it goes through", f.run.Clause(site.Clause), f.box(f.rounds[0]).Called)
		if len(told) > 0 {
			line.Text = "and through"
		}
		reply.Add(inquiry.Clause, 1, inquiry.Rank(len(told)), line)
		told = append(told, site.Clause)
	}
}

func (f *Finding) tellFirstRounds(reply *inquiry.Reply) {
	const most = 6
	from := max(f.rounds[0]-(f.rounds[1]-f.rounds[0]), 0)
	to := min(f.rounds[min(max(f.period, 1), len(f.rounds)-1)], from+most)
	var chain []inquiry.Link
	for depth := from; depth <= to; depth++ {
		chain = append(chain, inquiry.Link{Box: f.box(depth)})
	}
	lines := slices.CompactFunc(f.run.Retell(chain, "calls"), func(a, b inquiry.Line) bool { return a.Term == b.Term && a.Place == b.Place })
	for i := range lines {
		lines[i].Rank = inquiry.Rank(1 + i/2)
	}
	if len(lines) > 0 {
		lines[0].Text = "The recursion begins at"
		reply.Add(inquiry.Cycle, 0, inquiry.Telling, lines[0].As(debugger.Question))
		reply.AddAll(inquiry.Cycle, 1, inquiry.Telling-1, lines[1:])
	}
}
