package lisp

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

const briefWidth = 60

// Brief returns a value as print shows it, cut short for a message.
func (in *Interp) Brief(v Value) string { return in.text(v, false, briefWidth) }

// Text returns a value as print shows it, cut short near limit characters. 0 is no limit.
func (in *Interp) Text(v Value, limit int) string { return in.text(v, false, limit) }

// Source returns a text that reads back as the value.
func (in *Interp) Source(v Value) string { return in.format(v, sexpr.WriteOptions{Names: in.names}) }

func (in *Interp) text(v Value, plain bool, limit int) string {
	return in.format(v, sexpr.WriteOptions{Plain: plain, Limit: limit})
}

func (in *Interp) format(v Value, options sexpr.WriteOptions) string {
	terms := &engine.Terms{Symbols: in.table}
	if !isCons(v) {
		return sexpr.Format(terms, in.exportAtom(terms, v), options)
	}
	defer in.Forget()
	exporter := in.NewExporter(terms)
	term := exporter.Export(v)
	options.NameOf = sexpr.NamesOf(exporter.Vars)
	return sexpr.Format(terms, term, options)
}
