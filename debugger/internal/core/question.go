package core

import (
	"errors"

	"github.com/byrd-debugger/byrd/engine"
)

// QuestionKind tells what is asked.
type QuestionKind uint8

// The kinds of question.
const (
	AskCut       QuestionKind = iota // the manual cutter: cut the clause that has failed?
	AskPermanent                     // and keep that cut in the loaded clause?
	AskOther                         // it lapses when the cursor moves
)

// A Question waits for a yes or a no. Other commands work meanwhile.
type Question struct {
	Kind QuestionKind
	Text string

	Clause  *engine.Clause   // the one that it is about, or nil
	AtStake []*engine.Clause // the later clauses that match
	// Motion is the one that it broke into, or nil.
	Motion *Motion

	reply func(yes bool) error
}

// HoldsRun reports whether the run cannot go on without a reply.
func (q *Question) HoldsRun() bool { return q.Kind != AskOther }

// Ask puts a question, unless the manual cutter's is open. reply runs within the task that answers.
func (c *Core) Ask(text string, reply func(yes bool) error) {
	if c.Question == nil || !c.Question.HoldsRun() {
		c.Question = &Question{Kind: AskOther, Text: text, reply: reply}
	}
}

// Reply answers the question. That may raise another; if not, the next Forward goes on with the run.
func (c *Core) Reply(yes bool) error {
	q := c.Question
	if q == nil {
		return errors.New("no question is open")
	}
	c.Question = nil
	err := q.reply(yes)
	if c.Question != nil {
		c.Question.Motion = q.Motion
	}
	return err
}
