package console

import (
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/engine"
)

const group = "Console"

// commands returns what the console adds to the session's table.
func (d *dialogue) commands() []debugger.Command {
	command := func(names, args, summary string, off func(*debugger.Session) string, run func(args string) error) debugger.Command {
		words := strings.Fields(names)
		return debugger.Command{
			Name: words[0], Aliases: words[1:], Args: args, Summary: summary, Group: group, Off: off,
			Run: func(_ *debugger.Session, args string) error { return run(args) },
		}
	}
	just := func(do func()) func(string) error { return func(string) error { do(); return nil } }
	edit := command("edit", "[FILE|PRED]", "Open your editor on a file or a predicate, and load it again if it has changed", nil, d.edit)
	edit.Complete = d.editables
	return []debugger.Command{
		command("break b", "", "Go to the break level", d.noSteps, just(d.breakHere)),
		command("info i in inf", "", "Show what spy, brk, cut, skip and skipq are active for", nil, just(d.printInfo)),
		command("goal g go goa", "", "Show the actual goal", d.noSteps, d.look(d.printGoal)),
		command("path pa", "[LEVELS]", "Show the goals from the actual one out to the query", d.noSteps, d.look(d.printPath)),
		command("list-of-goals L li lis list", "[LEVELS]", "Show each goal of the path with the premises that follow it", d.noSteps, d.look(d.printGoals)),
		command("environment e en env", "[LEVELS]", "Show the variables of the clauses on the path", d.noSteps, d.look(d.printEnvironment)),
		command("eval v", "EXPRESSION", "Evaluate an expression; in a language that has none, solve a goal", nil, d.eval),
		command("skipping s", "", "Hide the inside of the actual goal, this once", d.noSteps, d.look(d.skipGoal)),
		command("continue c co con cont", "", "Let the program run on", d.noRun, just(d.resume)),
		command("reset r re res", "", "Give the run up, and go to the top level", d.noRun, just(d.reset)),
		command("page", "P|-P|STEPS|-STEPS", "Show more of the trace, or what came before; the word page may be left out", d.noSteps, d.page),
		command("trace", "", "Start each query with one step", nil, just(func() { d.setStepping(true) })),
		command("notrace", "", "Start each query with a page", nil, just(func() { d.setStepping(false) })),
		command("choose", "N", "Unfold or follow a numbered entry of the last report", nil, d.choose),
		edit,
		command("log", "FILE|no", "Copy the dialogue to the end of a file, or stop that", nil, d.log),
		command("exit quit bye", "", "Leave byrd", nil, just(func() { d.ended = true })),
	}
}

func (d *dialogue) noRun(*debugger.Session) string {
	if d.core.Recording == nil {
		return "there is no run yet; type a goal first"
	}
	return ""
}

func (d *dialogue) noSteps(s *debugger.Session) string {
	if d.core.Recording != nil && d.core.Cursor == 0 {
		return "the run has no steps"
	}
	return d.noRun(s)
}

// run gives a command to the session, and shows what came of it.
func (d *dialogue) run(command debugger.Command, args string) error {
	line := command.Name + " " + args
	if command.Group == group {
		err := d.session.Do(line)
		d.work()
		return err
	}
	switch _, givesValues := d.core.Language.(engine.Functional); {
	case command.Name == "again" && args == "" && d.session.Off(line) == "":
		d.query(d.core.Recording.Query())
		return nil
	case command.Name == "more" && givesValues && d.level == atTop && !d.inPast() && d.core.Recording != nil && !d.core.CanGoOn():
		d.out.line(d.notation().NoAnswer()) // having no more is a value too
		return nil
	}
	reply := d.ownReply(command.Name)
	if reply == nil {
		return d.share(line)
	}
	d.quiet = true
	err := d.share(line)
	if d.quiet = false; err == nil {
		reply()
	}
	return err
}

// ownReply returns what words the reply to a shared command, or nil if the command does.
func (d *dialogue) ownReply(name string) func() {
	if name != "consult" {
		return d.listReply(name)
	}
	before := d.core.Sources()
	return func() {
		var names []string
		for _, source := range d.core.Sources() {
			if !slices.Contains(before, source) {
				names = append(names, source.Name)
				d.out.line("[load " + source.Name + "]")
			}
		}
		if speaker, ok := d.core.Language.(engine.Speaker); ok && names != nil {
			d.out.line(speaker.ListText(names...))
		}
	}
}

// A standing is what a shared command may change of the run.
type standing struct {
	recording              *backtrace.Recording
	question               *core.Question
	cursor, steps, answers int
	goesOn                 bool
}

func (d *dialogue) standing() standing {
	c := d.core
	now := standing{recording: c.Recording, question: c.Question, cursor: c.Cursor, steps: c.Steps(), goesOn: c.CanGoOn()}
	if c.Recording != nil {
		now.answers = c.Recording.Answers().Len()
	}
	return now
}

// share runs a command that the screen has too. If it moves the cursor or the
// run, the dialogue follows.
func (d *dialogue) share(line string) error {
	before, reports := d.standing(), d.reports
	if err := d.session.Do(line); err != nil {
		return err
	}
	d.sharing = true
	defer func() { d.sharing = false }()
	d.work()
	switch now := d.standing(); {
	case now == before:
	case d.level == atTop && d.reports > reports && now.recording == before.recording && now.steps == before.steps:
		// A report on the last run leaves the top level ready for the next.
	case now.recording != before.recording || now.cursor != before.cursor || now.steps != before.steps:
		if now.recording != before.recording || now.steps != before.steps {
			d.question = nil
		}
		d.arrive()
	case now.answers != before.answers || now.goesOn != before.goesOn:
		if outcome := d.core.Ending().Outcome; outcome == backtrace.Aborted && d.level != atTop {
			d.out.line("the run is given up")
		}
		d.question = nil
		d.settle()
	default:
		d.askOrBreak()
	}
	return nil
}

// breakHere enters the break level. After an error that is where it was raised.
func (d *dialogue) breakHere() {
	if raised := d.core.RaisedAt(); d.level == atTop && raised != 0 {
		d.core.MoveTo(raised)
		d.printPort()
	}
	d.enterBreak()
}

func (d *dialogue) eval(expression string) error {
	if d.level == atTop || d.core.Cursor == 0 {
		d.query(expression)
		return nil
	}
	return d.share("ask " + expression)
}

func (d *dialogue) setStepping(on bool) {
	if d.stepping = on; on {
		d.out.line("queries start with one step")
	} else {
		d.out.line("queries start with a page")
	}
}
