package system

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// defineBuiltins adds the Lisp functions that work on the program.
func (s *System) defineBuiltins() {
	in := s.lisp
	truth := func(holds bool) lisp.Value {
		if holds {
			return in.Symbol(s.names.Intern("t"))
		}
		return nil
	}
	in.DefineCommand("ass", func(args []lisp.Value) lisp.Value {
		s.withLispClause(args, func(c clause, form *sexpr.Form) { s.assertMade(c, form) })
		return truth(true)
	})
	in.DefineCommand("rex", func(args []lisp.Value) lisp.Value {
		found := false
		s.withLispClause(args, func(c clause, _ *sexpr.Form) { found = s.retract(c) })
		return truth(found)
	})
	in.DefineCommand("abolish", func(args []lisp.Value) lisp.Value {
		for _, arg := range args {
			name, isName := arg.(*lisp.Symbol)
			if !isName {
				in.Failf("%s is not the name of a predicate", in.Brief(arg))
			}
			s.abolish(name.ID())
		}
		return truth(true)
	})
	load := func(args []lisp.Value) lisp.Value {
		for _, arg := range args {
			s.consultFromLisp(in.FileName(arg))
		}
		return truth(true)
	}
	in.DefineCommand("consult", load)
	in.DefineAction("load", 1, 1, load)
	in.DefineAction("exit", 0, 1, func(args []lisp.Value) lisp.Value {
		halt := &engine.Halt{}
		if len(args) > 0 {
			status, _ := args[0].(lisp.Int)
			halt.Status = int(status)
		}
		s.m.Raise(halt)
		return nil
	})
}

func (s *System) withLispClause(args []lisp.Value, use func(clause, *sexpr.Form)) {
	list := s.lisp.List(args...)
	var fault *slip
	s.m.Scoped(func() {
		defer s.lisp.Forget()
		exporter := s.lisp.NewExporter(&s.m.Terms)
		form := &sexpr.Form{Term: exporter.Export(list)}
		form.Vars = exporter.Vars
		var c clause
		if c, fault = s.parseClause(form.Term, form); s.m.IsCyclic(form.Term) {
			fault = &slip{message: "a clause cannot be circular"}
		}
		if fault == nil {
			use(c, form)
		}
	})
	if fault != nil {
		s.lisp.Failf("%s", fault.message)
	}
}

// assertMade adds a clause that the program has made. While a file is being loaded, it counts as that file's.
func (s *System) assertMade(c clause, form *sexpr.Form) {
	stored := s.assert(c, form, nil)
	if f := s.files.Loading(); f != nil {
		f.Clauses = append(f.Clauses, stored)
	}
}

func (s *System) consultFromLisp(name string) {
	text, fault := s.findSource(name)
	if fault != nil {
		s.lisp.Failf("%v", fault)
	}
	if err := s.load(text); err != nil {
		s.m.Raise(err)
	}
}
