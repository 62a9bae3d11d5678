package prolog

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

// clauseParts is a clause taken apart.
type clauseParts struct {
	head, body placed
	owner      *machine.Module // of the predicate
	module     *machine.Module // where the body runs
	isRule     bool            // written with =>
}

// split raises an error unless the term is a clause. A guard and its rule's
// body become (Guard, !, Body). r may be nil.
func (e *Engine) split(module *machine.Module, clause placed, r *reading) clauseParts {
	m := e.m
	parts := clauseParts{body: placed{cell: term.Atom(term.SymTrue)}}
	parts.module, clause.cell = m.StripModule(module, clause.cell)
	parts.head, parts.isRule = clause, m.Is(clause.cell, term.SymCommit, 2)
	if parts.isRule || m.Is(clause.cell, term.SymNeck, 2) {
		parts.head, parts.body = r.arg(&m.Terms, clause.cell, 0), r.arg(&m.Terms, clause.cell, 1)
	}
	if parts.isRule {
		arrow := engine.Span{Start: parts.head.span.End, End: parts.body.span.Start}
		parts.body = r.build(&m.Terms, parts.body.span, term.SymComma, placed{term.Atom(term.SymCut), arrow}, parts.body)
		if head := parts.head.cell; m.Is(head, term.SymComma, 2) {
			parts.head = r.arg(&m.Terms, head, 0)
			parts.body = r.build(&m.Terms, parts.body.span, term.SymComma, r.arg(&m.Terms, head, 1), parts.body)
		}
	}
	parts.owner, parts.head.cell = m.StripModule(parts.module, parts.head.cell)
	m.MustCallable(parts.head.cell)
	m.Body(parts.body.cell)
	return parts
}

// addClause gives a predicate its next clause, or its first.
func (e *Engine) addClause(p *machine.Pred, parts clauseParts, r *reading, first bool) *machine.Clause {
	m := e.m
	if parts.isRule != p.UsesRules() {
		if !parts.isRule || p.ClauseCount() > 0 {
			panic(m.ErrorSaying(m.Build("permission_error", m.NewAtom("define"), m.NewAtom("procedure"), e.indicator(p)),
				"a predicate cannot mix :- clauses and => rules"))
		}
		p.UseRules()
	}
	clause := m.NewClause(parts.module, parts.head.cell, parts.body.cell, r.text(parts.head.span, parts.body.span))
	m.Add(p, clause, first)
	return clause
}

// defineClause adds a clause that was read from a file.
func (e *Engine) defineClause(in *input, clause placed) *machine.Clause {
	if slip := e.headSlip(clause.cell); slip != "" {
		panic(e.m.Error(e.m.Build("message", e.m.NewString(slip))))
	}
	parts := e.split(in.module, clause, in.current)
	if !in.file.library {
		e.separateLambdas(in, parts)
		parts.body.cell = e.expandGoals(parts.module, parts.body.cell)
		e.cutAtDollars(parts.body.cell)
	}
	functor := e.m.Functor(parts.head.cell)
	p := in.lastPred
	if p == nil || p.Functor != functor || parts.owner.Own(functor) != p {
		p = e.startClauses(in, parts.owner, functor)
		in.lastPred = p
	}
	return e.addClause(p, parts, in.current, false)
}

// headSlip words the mistake of a clause whose head cannot be one, or returns "".
func (e *Engine) headSlip(head Cell) string {
	m := e.m
	if m.Is(head, term.SymNeck, 2) {
		head = m.Arg(head, 0)
	}
	switch {
	case head.IsVar():
		return "a clause cannot start with a variable; start its name with a small letter"
	case m.IsNamed(head, ";", 2):
		return `a clause cannot be a choice of heads: is there a full stop too early before this? For "or", write one clause for each case`
	case m.IsNamed(head, "->", 2):
		return `a clause cannot be an if-then: is there a full stop too early before this? A rule is written Head :- Body`
	case m.Is(head, term.SymColon, 2) && m.Arg(head, 0).Kind() == engine.Struct:
		return `a rule needs ":-" after its head, with no space between the two signs`
	case head.Kind() == engine.Struct && m.Header(head).Arity() == 2 && (m.IsNamed(head, "=", 2) || isArithmetic(m.Symbols.Name(m.Header(head).Name()), 2)):
		return fmt.Sprintf("no permission to redefine the built-in %s: is there a full stop in place of a comma before this?", e.indicatorText(m.Indicator(m.Functor(head))))
	default:
		return ""
	}
}

// cutAtDollars turns each goal $ of a body into the cut that it implies.
func (e *Engine) cutAtDollars(body Cell) {
	m := e.m
	for pending := []Cell{body}; len(pending) > 0; pending = pending[1:] {
		if !m.IsControl(pending[0]) {
			continue
		}
		for i, side := range m.Args(pending[0]) {
			if m.IsNamed(side, "$", 0) {
				m.Args(pending[0])[i] = term.Atom(term.SymCut)
			} else if m.IsControl(side) {
				pending = append(pending, side)
			}
		}
	}
}

// startClauses returns the predicate for a clause that follows one of another predicate.
func (e *Engine) startClauses(in *input, owner *machine.Module, functor Cell) *machine.Pred {
	m := e.m
	p := owner.Own(functor)
	if imported := owner.Imported(functor); p == nil && imported != nil && (imported.Dynamic || e.isMultifile(imported)) {
		p = imported
	}
	if p == nil || p.Locked || p.IsBuiltin() {
		p = e.declareInFile(in, owner, functor)
	}
	shared := p.Dynamic || e.isMultifile(p)
	switch notes := e.notesOf(p); {
	case in.defined[p]:
		if !notes.discontiguous && !shared && !e.style.scattered && !in.file.library {
			name := e.quoted(e.indicator(p))
			e.reportAt(engine.Warning, in.where(), fmt.Sprintf("the clauses of %s are not together; if that is meant, add :- discontiguous %s.", name, name))
			notes.discontiguous = true // one warning will do
		}
		return p
	case p.ClauseCount() > 0 && !shared, p.Dynamic && !e.isMultifile(p) && hasOtherFile(p, in.file):
		e.reportAt(engine.Warning, in.where(), fmt.Sprintf("this replaces the definition of %s%s", e.quoted(e.indicator(p)), fromWhere(p)))
		m.EraseAll(p)
	}
	in.defined[p] = true
	in.file.preds = append(in.file.preds, p)
	return p
}

// hasOtherFile reports whether a file other than f gave the predicate one of its clauses.
func hasOtherFile(p *machine.Pred, f *file) bool {
	return !f.library && !p.Module.Hidden && slices.ContainsFunc(p.Clauses(), func(c *machine.Clause) bool {
		return c.Origin != nil && c.Origin.Source.Name != "" && !slices.Contains(f.sources, c.Origin.Source)
	})
}

func fromWhere(p *machine.Pred) string {
	origin := p.Clauses()[0].Origin
	if origin == nil {
		return ""
	}
	line, _ := origin.Source.Position(origin.Span.Start)
	return fmt.Sprintf(" at %s:%d", origin.Source.Name, line)
}

func (e *Engine) declareInFile(in *input, owner *machine.Module, functor Cell) *machine.Pred {
	m := e.m
	if in.file.library {
		return m.Declare(owner, functor)
	}
	p := e.declare(owner, functor)
	name := e.quoted(m.Indicator(functor))
	if imported := owner.Imported(functor); imported != nil && !imported.Module.Hidden {
		e.reportAt(engine.Warning, in.where(), fmt.Sprintf("this hides the %s of module %s", name, m.Symbols.Name(imported.Module.Name)))
	} else if owner == m.User && m.System.Own(functor) != nil && !e.isMultifile(p) {
		e.reportAt(engine.Warning, in.where(), "this redefines the built-in "+name)
	}
	return p
}
