package system

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/recorded"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/lisp"
)

// An Explainer implements [engine.Explainer].
type Explainer struct {
	builtins func() map[string]*lisp.Function
}

// NewExplainer returns one that learns the built-in functions when it first needs them.
func NewExplainer() Explainer { return Explainer{sync.OnceValue(builtinFunctions)} }

func builtinFunctions() map[string]*lisp.Function {
	s, functions := New(engine.Host{}), map[string]*lisp.Function{}
	for _, name := range s.lisp.Builtins() {
		functions[name] = s.lisp.Function(s.m.Symbols.Intern(name))
	}
	return functions
}

// maxLookedAt bounds the elements of a recorded list, and the calls in a recorded goal, that are looked at.
const maxLookedAt = 64

// takeApart returns the name that a recorded list starts with, or "", and its first arguments.
func takeApart(terms *engine.Terms, list cell) (name string, args []cell) {
	items, _ := recorded.In(terms).Front(list, 1+maxLookedAt)
	if len(items) == 0 || items[0].Kind() != engine.Atom {
		return "", nil
	}
	return terms.Symbols.Name(items[0].Symbol()), items[1:]
}

func primitiveNamed(name string) primitive {
	return primitive(max(0, slices.Index(primitiveNames(), name)))
}

// Traits implements [engine.Explainer].
func (e Explainer) Traits(terms *engine.Terms, goal cell) engine.Traits {
	goal = terms.Deref(goal)
	name, args := takeApart(terms, goal)
	switch p := primitiveNamed(name); {
	case goal == engine.Nil:
		return engine.Repeatable | engine.Refuses
	case recorded.In(terms).Is(goal, "!", 0):
		return engine.Repeatable | engine.Commits
	case p == primitiveNot:
		return engine.Repeatable | engine.Negates
	case name == "exit":
		return engine.Escapes
	case p == primitiveIs && len(args) == 2:
		goal = args[1]
	case p != noPrimitive:
		return engine.Repeatable
	}
	if e.isRepeatable(terms, goal) {
		return engine.Repeatable
	}
	return 0
}

// isRepeatable takes any list that starts with an unknown name for a call of a
// user's function, which might do anything.
func (e Explainer) isRepeatable(terms *engine.Terms, expression cell) bool {
	prints := []string{"print", "princ", "patom", "terpri", "terpr"}
	for pending, seen := []cell{expression}, 0; len(pending) > 0; pending, seen = pending[1:], seen+1 {
		name, args := takeApart(terms, pending[0])
		if name == "" || name == "quote" {
			continue
		}
		fn := e.builtins()[name]
		if fn == nil || fn.Kind != lisp.Lambda || fn.Acts && !slices.Contains(prints, name) || seen > maxLookedAt {
			return false
		}
		pending = append(pending, args...)
	}
	return true
}

// Account implements [engine.Explainer].
func (e Explainer) Account(mishap engine.Mishap) engine.Account {
	terms := mishap.Terms
	name, args := takeApart(terms, mishap.Goal)
	switch p := primitiveNamed(name); {
	case mishap.Raised:
		return blameCulprit(mishap, args)
	case mishap.Undefined:
		return engine.Account{Hint: wording.MeantBuiltin(name, append(primitiveNames()[1:], slices.Sorted(maps.Keys(e.builtins()))...))}
	case !mishap.Pred.Library || p != noPrimitive && len(args) != p.arity():
		return engine.Account{}
	case p == primitiveNot:
		return recorded.AccountOfNegation(mishap, recorded.WayToElement(nil, 1)...)
	case terms.Deref(mishap.Goal).IsVar():
		return engine.Account{Reason: "The goal is a free variable."}
	case terms.Deref(mishap.Goal).Kind() == engine.Pair && terms.Arg(terms.Deref(mishap.Goal), 0).IsVar():
		return engine.Account{Reason: "The name of the goal is a free variable.", Blame: recorded.WayToElement(nil, 0)}
	case name == "":
		return engine.Account{Reason: "The goal is nil, or starts with no name."}
	case p == primitiveVar:
		return engine.Account{Reason: "Its argument is bound, to " + mishap.Show(args[0]) + ".", Blame: recorded.WayToElement(nil, 1)}
	case p == primitiveNonvar:
		return engine.Account{Reason: mishap.Show(args[0]) + " is still free.", Blame: recorded.WayToElement(nil, 1)}
	case p == primitiveIs:
		return e.accountOfCall(mishap, args[1], recorded.WayToElement(nil, 2), engine.Account{
			Reason: fmt.Sprintf("The value of %s does not unify with %s.", mishap.Show(args[1]), mishap.Show(args[0])), Blame: recorded.WayToElement(nil, 1),
		})
	case p != noPrimitive && !args[0].IsVar() && !args[1].IsVar():
		return engine.Account{
			Reason: fmt.Sprintf("%s needs a free variable for its result, and has %s.", name, mishap.Show(args[2])), Blame: recorded.WayToElement(nil, 3),
			Hint: fmt.Sprintf("To test a result, write (is %s (%s %s %s)).", mishap.Show(args[2]), p.function(), mishap.Show(args[0]), mishap.Show(args[1])),
		}
	default:
		return e.accountOfCall(mishap, mishap.Goal, nil, engine.Account{Reason: "The function " + name + " gives nil."})
	}
}

// accountOfCall blames a free variable that keeps an expression from being
// evaluated. It looks into the outermost call, and the built-in ones inside it.
func (e Explainer) accountOfCall(mishap engine.Mishap, expression cell, way []int, otherwise engine.Account) engine.Account {
	type operand struct {
		term cell
		way  []int
	}
	for pending, seen := []operand{{expression, way}}, 0; len(pending) > 0 && seen < maxLookedAt; pending, seen = pending[1:], seen+1 {
		at := pending[0]
		if at.term.IsVar() {
			return engine.Account{
				Reason: mishap.Show(at.term) + " is still free, and a function cannot be given a free variable.", Blame: at.way,
				Hint: "Put this goal after the one that binds it.",
			}
		}
		name, args := takeApart(mishap.Terms, at.term)
		if fn := e.builtins()[name]; fn == nil && seen == 0 || fn != nil && fn.Kind == lisp.Lambda {
			for i, arg := range args {
				pending = append(pending, operand{arg, recorded.WayToElement(at.way, i+1)})
			}
		}
	}
	return otherwise
}

// Remark implements [engine.Explainer].
func (Explainer) Remark(*engine.Terms, cell) string { return "" }

// Input implements [engine.Explainer]. LISPLOG has no grammar rules.
func (Explainer) Input(*engine.Clause) (int, bool) { return 0, false }

// blameCulprit finds the argument that an error's message starts with, as in
// "b is not a list". That message says all else there is.
func blameCulprit(mishap engine.Mishap, args []cell) engine.Account {
	view := recorded.In(mishap.Terms)
	if ball, _ := view.Front(mishap.Error, 2); len(ball) == 2 && view.IsString(ball[1]) {
		for i, arg := range args {
			if strings.HasPrefix(view.Text(ball[1]), mishap.Show(arg)+" is not ") {
				return engine.Account{Blame: recorded.WayToElement(nil, i+1)}
			}
		}
	}
	return engine.Account{}
}
