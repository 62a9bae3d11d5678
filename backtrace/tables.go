package backtrace

import (
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
	"github.com/byrd-debugger/byrd/engine"
)

// tables hold all of a run but its events.
type tables struct {
	// These four are in memory whole, and in their logs for the file.
	symbols   *engine.Symbols
	sources   []*engine.Source
	preds     []engine.Pred
	operators entries[[]engine.Operator]

	symbolLog   *Log[string]
	sourceLog   *Log[*engine.Source]
	predLog     *Log[engine.Pred]
	operatorLog *Log[[]engine.Operator]

	clauses       *Log[*engine.Clause]
	edits         *Log[edit]
	output        *Log[Output]
	answers       *Log[engine.Answer]
	inputs        *Log[engine.Input]
	interventions *Log[string]

	sourceNumbers map[*engine.Source]int // from 1
}

// A byte of a table can become several words, so a file's tables may have only this share of the memory allowed.
const tableShare = 16

var errTablesTooLarge = fmt.Errorf("the trace's program or output %w", store.ErrTooLarge)

func newTables(t *tape) *tables {
	const small, large = 2 << 20, 32 << 20
	ts := &tables{symbols: engine.NewSymbols(), sourceNumbers: map[*engine.Source]int{}}
	ts.symbolLog = newLog(t, kindSymbols, 0, (*wire.Buffer).Text, (*wire.Reader).Text)
	ts.sourceLog = newLog(t, kindSources, 0, writeSource, readSource)
	ts.predLog = newLog(t, kindPreds, 0, writePred, readPred)
	ts.operatorLog = newLog(t, kindOperators, 0, writeOperators, readOperators)
	ts.clauses = newLog(t, kindClauses, large, ts.writeClause, ts.readClause)
	ts.edits = newLog(t, kindEdits, 0, writeEdit, readEdit)
	ts.output = newLog(t, kindOutput, small, writeOutput, readOutput)
	ts.answers = newLog(t, kindAnswers, small, writeAnswer, readAnswer)
	ts.inputs = newLog(t, kindInputs, small, writeInput, readInput)
	ts.interventions = newLog(t, kindInterventions, small, (*wire.Buffer).Text, (*wire.Reader).Text)
	return ts
}

func (ts *tables) logs() [10]anyLog {
	return [...]anyLog{
		ts.symbolLog, ts.sourceLog, ts.predLog, ts.operatorLog, ts.clauses, ts.edits,
		ts.output, ts.answers, ts.inputs, ts.interventions,
	}
}

func (ts *tables) flush() {
	for _, log := range ts.logs() {
		log.flush()
	}
}

func (ts *tables) declare(step int, news *engine.Declarations) {
	for _, name := range news.Symbols {
		ts.symbols.Intern(name)
		ts.symbolLog.add(step, name)
	}
	for _, source := range news.Sources {
		ts.addSource(step, source)
	}
	for _, pred := range news.Preds {
		ts.preds = append(ts.preds, pred)
		ts.predLog.add(step, pred)
	}
	for _, c := range news.Clauses {
		ts.addSource(step, c.Source)
		ts.clauses.add(step, c)
		ts.edits.add(step, edit{pred: c.Pred, order: c.Order})
	}
	for _, id := range news.Retracted {
		if id != 0 && int(id) <= ts.clauses.Len() {
			ts.edits.add(step, edit{retracted: ts.clauses.Len() + 1 - int(id)})
		}
	}
	if news.Operators != nil {
		ts.addOperators(step, slices.Clone(news.Operators))
		ts.operatorLog.add(step, news.Operators)
	}
	for _, input := range news.Inputs {
		ts.inputs.add(step, input)
	}
}

func (ts *tables) addSource(step int, source *engine.Source) {
	if source != nil && ts.sourceNumbers[source] == 0 {
		ts.sources = append(ts.sources, source)
		ts.sourceNumbers[source] = len(ts.sources)
		ts.sourceLog.add(step, source)
	}
}

func (ts *tables) addOperators(step int, table []engine.Operator) {
	ts.operators.steps, ts.operators.items = append(ts.operators.steps, step), append(ts.operators.items, table)
}

// load reads from a file the tables that are kept whole.
func (ts *tables) load() error {
	for name := range ts.symbolLog.all {
		ts.symbols.Intern(name)
	}
	for source := range ts.sourceLog.all {
		ts.sources = append(ts.sources, source)
	}
	for pred := range ts.predLog.all {
		ts.preds = append(ts.preds, pred)
	}
	for table, step := range ts.operatorLog.all {
		ts.addOperators(step, table)
	}
	if err := ts.clauses.tape.err; err != nil {
		return err
	}
	if ts.symbols.Len() != ts.symbolLog.Len()+1 {
		return errContradiction
	}
	return nil
}

// all yields each entry with its step, up to the first fault.
func (l *Log[T]) all(yield func(T, int) bool) {
	for i := l.First(); i < l.Len() && l.tape.err == nil; i++ {
		if !yield(l.At(i)) {
			return
		}
	}
}
