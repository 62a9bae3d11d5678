package console

import (
	"errors"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/live"
	"github.com/byrd-debugger/byrd/debugger/internal/report"
)

var errNoQuestion = errors.New("there is no reply outstanding")

const moreText = "More? (y or n) "

// A question waits for yes or no. Other commands work meanwhile.
type question struct {
	text  string // its last line is the prompt
	reply func(yes bool) error
}

func (d *dialogue) openQuestion() *question {
	q := d.core.Question
	if q == nil {
		return d.question
	}
	text := q.Text + " "
	if q.Kind == core.AskCut {
		clause := d.core.Viewer.Scene(d.core.Recording.Live()).ClauseText(q.Clause, report.TermLimit)
		if strings.HasSuffix(clause, ".") {
			clause += " "
		}
		text = strings.TrimSuffix(q.Text, "?") + "\n" + clause + "? "
	}
	return &question{text, d.replyToCore}
}

func (d *dialogue) asksForMore() bool {
	return d.core.Question == nil && d.question != nil && d.question.text == moreText
}

func replyWord(word string) (yes, isReply bool) {
	word = strings.TrimSuffix(strings.ToLower(word), ".")
	yes = slices.Contains([]string{"y", "yes", "j", "ja"}, word)
	return yes, yes || slices.Contains([]string{"n", "no", "nein"}, word)
}

// replyIn reads a reply to the open question. After an answer, the habits of
// other top levels count too.
func (d *dialogue) replyIn(text string) (yes, isReply bool) {
	switch {
	case d.openQuestion() == nil:
		return false, false
	case d.asksForMore() && slices.Contains([]string{";", "m", "more"}, text):
		return true, true
	case d.asksForMore() && d.level == atQuestion && (text == "" || text == "."):
		return false, true
	default:
		return replyWord(text)
	}
}

func (d *dialogue) reply(yes bool) error {
	q := d.openQuestion()
	if d.core.Question == nil {
		d.question = nil
		d.core.MoveTo(d.core.Steps())
	}
	d.level = atQuestion
	return q.reply(yes)
}

// replyToCore answers the manual cutter, or a shared command. Whichever motion
// the question broke into goes on.
func (d *dialogue) replyToCore(yes bool) error {
	c := d.core
	if !d.following || !c.Question.HoldsRun() {
		if yes {
			return d.share("yes")
		}
		return d.share("no")
	}
	d.perform(func() {
		if c.Complain(c.Reply(yes)); c.Question == nil {
			c.MoveTo(c.Steps())
			d.follow(d.pace)
		}
	})
	return nil
}

func (d *dialogue) ask(text string, reply func(yes bool)) {
	d.level, d.question = atQuestion, &question{text, func(yes bool) error { reply(yes); return nil }}
}

func (d *dialogue) askForMore() {
	d.ask(moreText, func(yes bool) {
		if yes {
			d.perform(func() { d.follow(d.pace) })
			return
		}
		if text := d.speaker().Enough(); text != "" {
			d.out.line(text)
		}
		d.toTop()
	})
}

func (d *dialogue) askToSkip(box backtrace.Box) {
	d.ask("Do you want to skip? ", func(yes bool) {
		d.core.Shown.SetClosed(box, yes)
		d.perform(func() { d.follow(d.pace) })
	})
}

// askOrBreak puts the open question, or else waits at the break level.
func (d *dialogue) askOrBreak() {
	if d.core.Question != nil || d.question != nil && !d.inPast() {
		d.level = atQuestion
	} else {
		d.enterBreak()
	}
}

// arrive shows where a shared command has left the cursor.
func (d *dialogue) arrive() {
	d.following, d.window = false, 0
	if d.core.Cursor == 0 {
		d.toTop()
		return
	}
	d.printPort()
	if c := d.core; c.World == nil && c.Recording.Answers().Before(c.Cursor+1) > c.Recording.Answers().Before(c.Cursor) {
		d.sharing = false
		d.catchUp(c.Cursor + 1)
	}
	d.settle()
}

// settle chooses the level for the state of the run.
func (d *dialogue) settle() {
	c := d.core
	d.sharing = false
	d.flush()
	switch {
	case c.World == nil || d.inPast():
		d.askOrBreak()
	case !c.CanGoOn():
		d.finish()
	case c.Run().Place == live.AtAnswer:
		d.askForMore()
	default:
		d.askOrBreak()
	}
}

// finish ends a run that has no more steps. After an answer that left no choice there is nothing to add.
func (d *dialogue) finish() {
	c := d.core
	answers := c.Recording.Answers()
	if endsInAnswer := answers.Len() > answers.Before(c.Steps()); c.Ending().Outcome == backtrace.Exhausted && !endsInAnswer {
		d.out.line(d.notation().NoAnswer())
	}
	d.toTop()
}
