package explain

import (
	"errors"
	"fmt"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/doubt"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/explain/internal/proof"
)

// An explanation is a reply, with the whole proof if it is about a success.
type explanation struct {
	*inquiry.Reply
	tree *proof.Tree
}

func (a *asker) why(args string) (err error) {
	run := a.inquire()
	var e explanation
	switch args {
	case "":
		e, err = a.explainCursor(run)
	case "query":
		e, err = a.explainQuery(run)
	default:
		return errors.New("why takes no argument, or the word query")
	}
	if err != nil {
		return err
	}
	if doubt.Add(run, e.Reply); run.Err() == nil {
		a.show(e)
	}
	return run.Err()
}

func (a *asker) showSuspicion(reply *inquiry.Reply) {
	reply.Add(inquiry.Aside, 0, inquiry.Vital, inquiry.Note("The run goes on, in case it is only long; ctrl+c stops it."))
	a.show(explanation{Reply: reply})
}

func (a *asker) show(e explanation) {
	title := inquiry.Line{Kind: debugger.Question, Text: e.Title, Step: e.Step}
	best, whole := e.Brief(), e.Whole()
	report := &debugger.Report{Title: "Why", Entries: append([]debugger.Entry{title.Entry()}, inquiry.Entries(best)...), Offers: e.Offers}
	fold := func(text string, below func() []debugger.Entry) {
		entry := inquiry.Note(text).Entry()
		entry.Children = below
		report.Entries = append(report.Entries, entry)
	}
	if e.tree != nil && e.tree.Size() > len(best) {
		fold("The whole proof", e.tree.Entries)
	} else if len(whole) > len(best) {
		fold("All the details", func() []debugger.Entry { return inquiry.Entries(whole) })
	}
	a.session.Show(report)
}

func (a *asker) proof(string) error {
	run := a.inquire()
	e, err := a.explainCursor(run)
	switch {
	case err != nil || run.Err() != nil:
		return errors.Join(err, run.Err())
	case e.tree == nil:
		return fmt.Errorf("there is no proof to show: %s The command why says more", e.Title)
	}
	report := &debugger.Report{Title: "Proof", Entries: e.tree.Entries()}
	for _, line := range e.Lines {
		if line.Topic == inquiry.Answer {
			report.Entries = append(report.Entries, line.Entry())
		}
	}
	a.session.Show(report)
	return nil
}
