package debugger_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
)

// kitchen is a whole language, written against package engine alone. A line
// "dish: part part" is a recipe, and a dish is made by the first recipe whose parts can be.
type kitchen struct{}

func (kitchen) Name() string                               { return "kitchen" }
func (kitchen) NewEngine(engine.Host) engine.Engine        { return &cookbook{} }
func (kitchen) Tokens(string) []engine.Token               { return nil }
func (kitchen) Notation([]engine.Operator) engine.Notation { return kitchen{} }
func (kitchen) VarName(name string, _ int) string          { return name }
func (kitchen) NoAnswer() string                           { return "hungry" }
func (kitchen) Success() string                            { return "served" }

func (kitchen) Format(terms *engine.Terms, term engine.Cell, _ engine.FormatOptions) string {
	return terms.Symbols.Name(term.Symbol())
}

type cookbook struct{ sources []*engine.Source }

func (c *cookbook) Sources() []*engine.Source { return c.sources }
func (c *cookbook) Preds() []engine.Pred      { return c.newMeal("").news.Preds }
func (c *cookbook) Close() error              { return nil }

func (c *cookbook) Consult(path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	return c.ConsultText(path, string(text))
}

func (c *cookbook) ConsultText(name, text string) error {
	c.sources = append(c.sources, &engine.Source{Name: name, Text: text})
	return nil
}

func (c *cookbook) Query(goal string, tracer engine.Tracer) (engine.Run, error) {
	m := c.newMeal(goal)
	m.tracer = tracer
	return m, nil
}

// A meal is a run. The symbol of a dish is also the number of its predicate, and the query is clause 1.
type meal struct {
	tracer  engine.Tracer
	symbols *engine.Symbols
	news    engine.Declarations
	over    bool
}

func (c *cookbook) newMeal(goal string) *meal {
	m := &meal{symbols: engine.NewSymbols(), news: engine.Declarations{Sources: c.sources}}
	m.declare(&engine.Source{Text: goal}, engine.Span{End: int32(len(goal))}, false)
	for _, source := range c.sources {
		for line := range source.Lines() {
			m.declare(source, source.Line(line+1), true)
		}
	}
	return m
}

func (m *meal) dish(name string) engine.Cell {
	if _, known := m.symbols.Lookup(name); !known {
		m.news.Symbols, m.news.Preds = append(m.news.Symbols, name), append(m.news.Preds, engine.Pred{Name: name, Arity: -1})
	}
	return engine.AtomCell(m.symbols.Intern(name))
}

func (m *meal) declare(source *engine.Source, line engine.Span, hasHead bool) {
	c := &engine.Clause{
		Order: int64(len(m.news.Clauses)), Source: source, Span: line,
		Cells: []engine.Cell{engine.Nil, engine.Nil}, Spans: make([]engine.Span, 2),
	}
	text := source.Text[line.Start:line.End]
	for i, at := range regexp.MustCompile(`\w+`).FindAllStringIndex(text, -1) {
		dish, span := m.dish(text[at[0]:at[1]]), engine.Span{Start: line.Start + int32(at[0]), End: line.Start + int32(at[1])}
		if i == 0 && hasHead {
			c.Pred, c.Cells[0], c.Spans[0] = engine.PredID(dish.Symbol()), dish, span
			continue
		}
		if n := len(c.Goals); n > 0 {
			c.Goals[n-1].Next = engine.Site(n + 1)
		}
		c.Goals = append(c.Goals, engine.Goal{Addr: int32(len(c.Cells))})
		c.Cells, c.Spans = append(c.Cells, dish), append(c.Spans, span)
	}
	m.news.Clauses = append(m.news.Clauses, c)
}

func (m *meal) Answer(int) engine.Answer { return engine.Answer{} }
func (m *meal) Close()                   {}

func (m *meal) Next() (bool, error) {
	if m.over {
		return false, nil
	}
	m.tracer.Declare(&m.news)
	served := m.follow(1, 0)
	if m.over {
		return false, engine.ErrAborted
	}
	m.over = true
	return served, nil
}

func (m *meal) send(event engine.Event) {
	m.over = m.over || m.tracer.Event(&event).Action == engine.Abort
}

func (m *meal) follow(recipe, next engine.ClauseID) bool {
	c := m.news.Clauses[recipe-1]
	m.send(engine.Event{Kind: engine.Enter, Clause: recipe, Next: next, Term: engine.Nil})
	for i, part := range c.Goals {
		if m.over || !m.make(c.Cells[part.Addr], engine.Site(i+1)) {
			return false
		}
	}
	return true
}

func (m *meal) make(dish engine.Cell, site engine.Site) bool {
	pred := engine.PredID(dish.Symbol())
	m.send(engine.Event{Kind: engine.Call, Pred: pred, Site: site, Term: dish})
	for recipe := m.recipeAfter(pred, 1); recipe != 0; {
		next := m.recipeAfter(pred, recipe)
		if m.follow(recipe, next) {
			m.send(engine.Event{Kind: engine.Exit})
			return true
		}
		m.send(engine.Event{Kind: engine.Reject, Next: next})
		recipe = next
	}
	m.send(engine.Event{Kind: engine.Fail})
	return false
}

func (m *meal) recipeAfter(pred engine.PredID, after engine.ClauseID) engine.ClauseID {
	if i := slices.IndexFunc(m.news.Clauses[after:], func(c *engine.Clause) bool { return c.Pred == pred }); i >= 0 {
		return after + engine.ClauseID(i) + 1
	}
	return 0
}

func TestAToyLanguageGetsTheWholeDebugger(t *testing.T) {
	v := visit{debugger.New(debugger.Config{Languages: []engine.Language{kitchen{}}}), t}
	defer v.Close()
	at := func(step int, line int, stack string) {
		t.Helper()
		var goals []string
		frames := v.Frames(0, 9, 80)
		for _, frame := range frames {
			goals = append(goals, frame.Goal)
		}
		gotLine, _ := frames[0].Place.Source.Position(frames[0].Place.Span.Start)
		if got := strings.Join(goals, " "); v.Status().Step != step || gotLine != line || got != stack {
			t.Errorf("step %d is on line %d, in %q; want step %d on line %d, in %q", v.Status().Step, gotLine, got, step, line, stack)
		}
	}
	browse := func() {
		t.Helper()
		v.do("first", "leap")
		at(6, 2, "yeast dough cake")
		v.do("back", "back", "back")
		at(3, 2, "flour dough cake")
	}
	v.open("cake: dough\ndough: flour yeast\ndough: flour\nflour:\n", "cake")
	v.do("creep", "creep")
	at(3, 2, "flour dough cake")
	v.do("brk yeast fail", "answer")
	if got := v.answers(); !slices.Equal(got, []string{"served"}) {
		t.Errorf("the answers are %q", got)
	}
	browse()
	trace := filepath.Join(t.TempDir(), "cake.byrd")
	v.do("save "+trace, "open "+trace)
	browse()
	if reason := v.Off("retry"); reason == "" {
		t.Error("retry is on, though nothing could obey it")
	}
}
