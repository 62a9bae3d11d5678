package lisplog

import (
	"fmt"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/system"
)

func TestAccountsAndTraits(t *testing.T) {
	l := New().(language)
	for _, c := range []struct {
		goal, want string
		traits     engine.Traits
	}{
		{"(lessp 3 2)", "The function lessp gives nil. []", engine.Repeatable},
		{"(mine 1 (add1 _x))", "ID is still free, and a function cannot be given a free variable. [1 1 0 1 0]", 0},
		{"(is 5 (length (1 _x)))", "The value of (length (1 ID)) does not unify with 5. [1 0]", engine.Repeatable},
		{"(is _x (plus (read) _y))", "ID is still free, and a function cannot be given a free variable. [1 1 0 1 1 0]", 0},
		{"(addit 1 2 3)", "addit needs a free variable for its result, and has 3. [1 1 1 0]", engine.Repeatable},
		{"(addit 1 _x _y)", "ID is still free, and a function cannot be given a free variable. [1 1 0]", engine.Repeatable},
		{"(var a)", "Its argument is bound, to a. [1 0]", engine.Repeatable},
		{"(not (p))", " []", engine.Repeatable | engine.Negates},
		{"(_p 1)", "The name of the goal is a free variable. [0]", engine.Repeatable},
		{"nil", "The goal is nil, or starts with no name. []", engine.Repeatable | engine.Refuses},
	} {
		terms := &engine.Terms{Symbols: engine.NewSymbols()}
		goal, _ := l.ReadTerm(c.goal, nil, terms)
		account := l.Account(engine.Mishap{Terms: terms, Goal: goal, Pred: engine.Pred{Library: true}, Show: func(term engine.Cell) string {
			return system.Notation{}.Format(terms, term, engine.FormatOptions{})
		}})
		if got := fmt.Sprint(account.Reason, " ", account.Blame); got != c.want || l.Traits(terms, goal) != c.traits {
			t.Errorf("%s: got %s, with the traits %b", c.goal, got, l.Traits(terms, goal))
		}
	}
}

func TestAGoalWithoutClausesMayMeanABuiltin(t *testing.T) {
	l := New().(language)
	for text, want := range map[string]string{"(lesp 1 2)": "Is the built-in lessp meant?", "(adit 1 2 _x)": "Is the built-in addit meant?", "(ancestor a b)": ""} {
		terms := &engine.Terms{Symbols: engine.NewSymbols()}
		goal, _ := l.ReadTerm(text, nil, terms)
		if got := l.Account(engine.Mishap{Terms: terms, Goal: goal, Undefined: true}).Hint; got != want {
			t.Errorf("%s: got %q", text, got)
		}
	}
}
