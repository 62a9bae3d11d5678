package machine

import (
	"errors"
	"flag"
	"io"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

var seeds = flag.Uint64("seeds", 50, "the number of programs that the tests generate")

func newTestMachine(t *testing.T, host engine.Host, program string) *Machine {
	t.Helper()
	m := New(host)
	m.Define("when_bound", 2, func(args []Cell) bool {
		if args[0].Kind() == engine.Var {
			m.SetAttributes(args[0], args[1])
		}
		return true
	})
	consult(t, m, m.System, prelude)
	m.SetQualified(m.System.Own(engine.HeaderCell(term.SymNot, 1)), []bool{true})
	consult(t, m, m.User, program)
	return m
}

func consult(t *testing.T, m *Machine, module *Module, text string) {
	t.Helper()
	reader := syntax.NewReader(&m.Terms, syntax.NewOperators(), nil, text)
	for {
		read, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return
		} else if err != nil {
			t.Fatalf("%v in:\n%s", err, text)
		}
		head, body := read.Cell, term.Atom(term.SymTrue)
		if m.Is(head, term.SymNeck, 2) {
			head, body = m.Arg(head, 0), m.Arg(head, 1)
		}
		m.Add(m.Declare(module, m.Functor(head)), m.NewClause(module, head, body, nil), false)
	}
}

// solutions returns the first instances of a goal, and its error as the last one.
func solutions(t *testing.T, m *Machine, goal string, tracer engine.Tracer) []string {
	t.Helper()
	const maxSolutions = 40
	operators := syntax.NewOperators()
	read, err := syntax.ReadGoal(&m.Terms, operators, nil, goal)
	if err != nil {
		t.Fatal(err)
	}
	show := func(c Cell) string {
		names := map[int]string{}
		return string(syntax.Write(nil, &m.Terms, c, operators, syntax.WriteOptions{Limit: 100, NameOf: func(addr int) string {
			if names[addr] == "" {
				names[addr] = "_" + strconv.Itoa(len(names))
			}
			return names[addr]
		}}))
	}
	vars := m.NewList(m.Variables(read.Cell), engine.Nil)
	query := m.Ask(m.NewClause(m.User, m.NewStruct(term.SymQuery, vars), read.Cell, nil), vars, tracer)
	defer query.Close()
	var found []string
	for len(found) < maxSolutions {
		ok, err := query.Next()
		if thrown, isThrown := errors.AsType[*Thrown](err); isThrown {
			if ball := m.Load(thrown.Ball); m.Is(ball, term.SymError, 2) {
				return append(found, "error "+show(m.Arg(ball, 0)))
			}
			return append(found, "thrown")
		} else if err != nil {
			return append(found, err.Error())
		}
		if !ok {
			break
		}
		if found = append(found, show(read.Cell)); query.HasMore() {
			found[len(found)-1] += " ;"
		}
	}
	return found
}

// interpretAll keeps the program's clauses from being compiled.
func interpretAll(m *Machine) {
	for _, p := range m.User.Preds() {
		for _, c := range p.Clauses() {
			c.code[plainCode] = &instr{op: opHandler, place: &place{handler: func(m *Machine, _ *instr) *instr {
				m.interpreted = c
				return m.fixed.interpret
			}}}
		}
	}
}

// collectAlways makes the collector run at every other call.
func collectAlways(m *Machine) {
	m.poll = func() bool {
		m.pollAt, m.collectAt = m.granted+2, 0
		return true
	}
}

type silentTracer struct{}

func (silentTracer) Declare(*engine.Declarations)       {}
func (silentTracer) Event(*engine.Event) engine.Verdict { return engine.Verdict{} }

func TestEveryWayOfRunningGivesTheSameAnswersAndChoices(t *testing.T) {
	answered := 0
	for seed := range *seeds {
		g := generator{rand.New(rand.NewPCG(seed, 1))}
		program := g.program()
		goals := []string{"p4(X,Y)", "p3(X)", "p2(X,Y,Z)", g.body(generatedPreds, 1)}
		interpreter := newTestMachine(t, engine.Host{}, program)
		interpretAll(interpreter)
		compiled, collected := newTestMachine(t, engine.Host{}, program), newTestMachine(t, engine.Host{}, program)
		collectAlways(collected)
		if seed%3 == 0 {
			for _, m := range []*Machine{interpreter, compiled, collected} {
				m.SetOccursCheck(CyclesFail)
			}
		}
		for _, goal := range goals {
			want := solutions(t, interpreter, goal, nil)
			answered += min(len(want), 1)
			for way, got := range map[string][]string{
				"compiled":             solutions(t, compiled, goal, nil),
				"traced":               solutions(t, compiled, goal, silentTracer{}),
				"collected":            solutions(t, collected, goal, nil),
				"traced and collected": solutions(t, collected, goal, silentTracer{}),
			} {
				if !slices.Equal(got, want) {
					t.Fatalf("seed %d, %s, ?- %s\n got %q\nwant %q\n%s", seed, way, goal, got, want, program)
				}
			}
		}
	}
	if answered < 2*int(*seeds) {
		t.Errorf("only %d generated goals had an answer", answered)
	}
}
