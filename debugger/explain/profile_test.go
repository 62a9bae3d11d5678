package explain_test

import (
	"slices"
	"testing"

	"github.com/byrd-debugger/byrd/debugger/batch"
	"github.com/byrd-debugger/byrd/debugger/explain"
)

type counts struct {
	Pred                                             string
	Clause                                           int
	Calls, Exits, Redos, Fails, Errors, Wasted, Open int
	Line, Tried, Succeeded                           int
}

func countsOf(tb testing.TB, job batch.Job) []counts {
	tb.Helper()
	job.JSON = true
	return records[counts](tb, perform(job, explain.Profile).out)
}

func TestProfileCounts(t *testing.T) {
	got := countsOf(t, jobOn("go :- n(X), big(X).\nn(1).\nn(5).\nn(9).\nbig(X) :- X > 2.\n", "go"))
	for _, want := range []counts{
		{Pred: "go/0", Calls: 1, Exits: 1, Open: 1, Line: 1},
		{Pred: "n/1", Calls: 1, Exits: 2, Redos: 1, Open: 2, Line: 2},
		{Pred: "big/1", Calls: 2, Exits: 1, Fails: 1, Wasted: 4, Line: 5},
		{Pred: ">/2", Calls: 2, Exits: 1, Fails: 1, Wasted: 2},
		{Pred: "n/1", Clause: 2, Line: 3, Tried: 1, Succeeded: 1},
		{Pred: "n/1", Clause: 3, Line: 4},
		{Pred: "big/1", Clause: 1, Line: 5, Tried: 2, Succeeded: 1},
	} {
		if !slices.Contains(got, want) {
			t.Errorf("%+v is not among\n%+v", want, got)
		}
	}
}

func TestProfileAgreesWithTheTrace(t *testing.T) {
	for seed := range *seeds {
		job := jobOn(randomProgram(seed).text(nil), randomGoal+" --all")
		job.JSON = true
		ports := map[string]counts{}
		for _, event := range records[struct{ Port, Pred string }](t, perform(job, trace).out) {
			c := ports[event.Pred]
			if count := map[string]*int{"CALL": &c.Calls, "EXIT": &c.Exits, "REDO": &c.Redos, "FAIL": &c.Fails}[event.Port]; count != nil {
				*count++
			}
			ports[event.Pred] = c
		}
		for _, c := range countsOf(t, job) {
			if got := (counts{Calls: c.Calls, Exits: c.Exits, Redos: c.Redos, Fails: c.Fails}); c.Calls > 0 && got != ports[c.Pred] {
				t.Errorf("seed %d: %s has %+v, and in the trace %+v", seed, c.Pred, got, ports[c.Pred])
			}
		}
	}
}

func TestProfileTellsAGoalFromItsFunction(t *testing.T) {
	job := jobOn("(defun small (n) (lessp n 5))\n", "(small 1)")
	job.Program.Example.File = "p.db"
	expect(t, perform(job, explain.Profile).out, "small, as a goal\n", "small  p.db:1")
}

func TestARetractedFactIsNotUnused(t *testing.T) {
	job := jobOn(":- dynamic n/1.\nn(1).\nn(2).\n", "retract(n(1))")
	expect(t, perform(job, explain.Profile).out, "1 clause never tried", "n(2).", "NOT n(1).")
}
