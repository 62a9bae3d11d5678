package swipl

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
)

// An editor is an engine that has loaded bridge/edit.pl. It implements [engine.Editor].
type editor struct{ *swiEngine }

// edit returns the text that the bridge replies with, if any.
func (e editor) edit(edit string, text *engine.Source) (reply string, err error) {
	if e.start(false); !e.canInterpose() {
		return "", errRunning
	}
	err = e.do("edit("+edit+")", text, func(m *message) { reply = m.text() })
	if fault, raised := errors.AsType[*engine.RunError](err); raised {
		return "", &fault.Diagnostic
	}
	return reply, err
}

func asIndicator(p engine.Pred) string {
	return fmt.Sprintf("':'(%s,'/'(%s,%d))", asAtom(cmp.Or(p.Module, "user")), asAtom(p.Name), p.Arity)
}

func (e editor) Listing(preds ...engine.Pred) (string, error) {
	return e.edit("listing("+asList(preds, asIndicator)+")", nil)
}

func (e editor) Assert(clause string) error {
	e.typedEffects = e.typedEffects || hasEffects(clause)
	_, err := e.edit("assert("+asString(clause)+")", &engine.Source{Text: clause})
	return err
}

func (e editor) Retract(clause string) (bool, error) {
	reply, err := e.edit("retract("+asString(clause)+")", &engine.Source{Text: clause})
	return reply != "", err
}

func (e editor) Abolish(preds ...engine.Pred) error {
	_, err := e.edit("abolish("+asList(preds, asIndicator)+")", nil)
	return err
}

func (e editor) AddCut(clause engine.ClauseID, after engine.Site) error {
	reply, err := e.edit(fmt.Sprintf("cut(%d,%d)", clause, after), nil)
	if err == nil && reply == "" {
		return errors.New("that clause is no longer in the program")
	}
	return err
}
