package debugger_test

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/prolog"
)

const generatedSteps = 200 // a longer run is looked at only this far

func forEachProgram(t *testing.T, check func(t *testing.T, text string, random *rand.Rand)) {
	for seed := range uint64(*seeds) {
		text := generate(seed)
		if !t.Run(fmt.Sprint(seed), func(t *testing.T) { check(t, text, rand.New(rand.NewPCG(seed, 2))) }) {
			t.Fatalf("in the program\n%s", text)
		}
	}
}

// runOn goes as far as a step, or to the end of the run.
func (v visit) runOn(step int) {
	v.tb.Helper()
	if v.Status().Phase != debugger.Finished {
		v.do(fmt.Sprint("goto ", step))
	}
}

func TestBoxesNest(t *testing.T) {
	forEachProgram(t, func(t *testing.T, text string, _ *rand.Rand) {
		v := start(t, text, generatedGoal)
		v.runOn(generatedSteps)
		var path []int         // the CALLs of the running boxes
		open := map[int]bool{} // whether an exited box left a choice
		for step := range v.Status().Steps {
			v.do(fmt.Sprint("goto ", step+1))
			row, _ := v.Current(width)
			box := v.Frames(0, 1, width)[0].Call
			switch row.Port {
			case engine.Call, engine.Redo:
				if row.Depth != len(path) || (row.Port == engine.Call) != (box == row.Step) || row.Port == engine.Redo && !open[box] {
					t.Fatalf("%s enters box %d within %v", rowText(row), box, path)
				}
				path, open[box] = append(path, box), false
			case engine.Cut:
				if row.Depth != len(path) {
					t.Fatalf("%s within %v", rowText(row), path)
				}
			default:
				if row.Depth != len(path)-1 || box != path[row.Depth] {
					t.Fatalf("%s leaves box %d within %v", rowText(row), box, path)
				}
				path, open[box] = path[:row.Depth], row.Open
			}
		}
		if v.Status().Phase == debugger.Finished && len(path) > 0 {
			t.Fatalf("the boxes %v were never left", path)
		}
	})
}

// untraced returns the first answers, each with the output before it and whether a choice remains.
func untraced(t *testing.T, text string, most int) []string {
	var output bytes.Buffer
	e := prolog.New().NewEngine(engine.Host{Output: &output})
	defer e.Close()
	if err := e.ConsultText("test.pl", text); err != nil {
		t.Fatal(err)
	}
	run, err := e.Query(generatedGoal, nil)
	var answers []string
	for found := err == nil; found && len(answers) < most; {
		if found, err = run.Next(); found {
			var parts []string
			for _, b := range run.Answer(0).Bindings {
				parts = append(parts, b.Name+" = "+b.Value)
			}
			if parts == nil {
				parts = []string{"true"}
			}
			answers = append(answers, fmt.Sprint(output.Len(), " ", strings.Join(parts, ", "), " ", run.Answer(0).More))
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return answers
}

func TestRecordingChangesNoAnswerAndNoChoice(t *testing.T) {
	const most = 10
	forEachProgram(t, func(t *testing.T, text string, _ *rand.Rand) {
		want := untraced(t, text, most)
		if strings.Contains(strings.Join(want, ""), "@(") {
			return // a cyclic answer is recorded cut short
		}
		var got []string
		for v := start(t, text, generatedGoal); len(got) < most && v.Status().Phase != debugger.Finished; {
			v.do("answer")
			printed := 0
			for _, line := range v.Output(0, 1<<20, 1<<20) {
				if line.Kind == debugger.Printed {
					printed += len(line.Text)
				}
			}
			if answers := v.answers(); len(answers) > len(got) && answers[len(got)] != "false" {
				got = append(got, fmt.Sprint(printed, " ", answers[len(got)], " ", v.Status().Phase == debugger.Answered))
			}
		}
		if !slices.Equal(got, want) {
			t.Errorf("traced: %q\nuntraced: %q", got, want)
		}
	})
}

// everything is all that the views show at the cursor.
func (v visit) everything() string {
	row, _ := v.Current(width)
	return strings.Join(slices.Concat([]string{rowText(row)}, v.stack(), v.bindings(), v.look(".marks", "")), "\n")
}

func TestThePastAndTheStoredTraceAreWhatWasLive(t *testing.T) {
	forEachProgram(t, func(t *testing.T, text string, random *rand.Rand) {
		v := start(t, text, generatedGoal)
		live := []string{v.everything()}
		for len(live) < generatedSteps && v.Off("creep") == "" {
			if v.do("creep"); v.Status().Step > len(live) {
				live = append(live, v.everything())
			}
		}
		path := filepath.Join(t.TempDir(), "run.byrd")
		for _, command := range []string{"save " + path, "open " + path} {
			v.do(command)
			for _, i := range random.Perm(len(live)) {
				if v.do(fmt.Sprint("goto ", i+1)); v.everything() != live[i] {
					t.Fatalf("after %s:\n%s\nlive:\n%s", command, v.everything(), live[i])
				}
			}
		}
	})
}

func TestARetryAtAPastCallChangesNoAnswer(t *testing.T) {
	forEachProgram(t, func(t *testing.T, text string, random *rand.Rand) {
		v := start(t, text, generatedGoal)
		v.runOn(generatedSteps)
		if v.Status().Phase != debugger.Finished {
			return
		}
		want, steps := v.answers(), v.Status().Steps
		v.do(fmt.Sprint("goto ", 1+random.IntN(steps)), "searchback call", "retry")
		v.runOn(2 * generatedSteps)
		if got := v.answers(); !slices.Equal(got, want) || v.Status().Steps != steps+1 {
			t.Errorf("got %q in %d steps, want %q in %d", got, v.Status().Steps, want, steps+1)
		}
	})
}

func TestAnyCommandsInAnyOrder(t *testing.T) {
	commands := strings.Split("creep,creep,creep,creep,creep,back,back,over,entry,up,leap,leapback,answer,answerback,more,first,last,goto +7,goto -5,"+
		"retry,fail,cuthere,cuthere,abort,restart,undo,yes,no,cut,nocut,spy .,nospy,skip .,skipq p2,noskip,brk . exit if nonvar(A),brk 6,brk p3 if noted(_),nobrk,"+
		"frame 1,frame 2,zoomin,zoomout,fold,unify,mark,search a,searchback fail,ask A = B,ass p4(a\t1),reload,listing p1", ",")
	forEachProgram(t, func(t *testing.T, text string, random *rand.Rand) {
		v := newVisit(t, debugger.Config{MaxSteps: 5000})
		v.open(text, generatedGoal)
		var done []string
		for range 80 {
			command := strings.ReplaceAll(commands[random.IntN(len(commands))], "\t", ",")
			done = append(done, command)
			said := fmt.Sprint(v.Do(command))
			v.settle()
			status := v.Status()
			said += v.said() + strings.Join(lineTexts(v.Output(0, 5, 200)), "")
			visible := slices.ContainsFunc(v.Rows(status.Step, 3, 3, width), func(row debugger.Row) bool { return row.Step == status.Step })
			if !visible || v.everything() == "" || strings.Contains(said, "internal error") || strings.Contains(said, "ran differently") {
				t.Fatalf("after %q: %s", done, said)
			}
			if outcome := v.Output(0, 1, 200); len(outcome) == 1 && outcome[0].Kind == debugger.Fault && !strings.Contains(outcome[0].Text, "5000") {
				t.Fatalf("after %q: %s", done, outcome[0].Text)
			}
		}
	})
}
