package explain_test

import (
	"context"
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/batch"
	"github.com/byrd-debugger/byrd/debugger/explain"
)

var seeds = flag.Int("seeds", 8, "the number of random programs for each property")

const randomGoal = "p0(X, Y)"

// A clause is a head and its goals. A branch of a construct counts as a goal,
// and has the construct's signs around it.
type (
	clause struct {
		head  string
		goals []goal
	}
	goal    struct{ before, text, after string }
	program []clause
)

// randomProgram ends for every query, since a predicate calls only later ones.
func randomProgram(seed int) program {
	const preds = 4
	random := rand.New(rand.NewPCG(uint64(seed), 6))
	term := func() string { return []string{"X", "Y", "Z", "X", "Y", "a", "b"}[random.IntN(7)] }
	var p program
	for pred := range preds {
		simple := func() string {
			switch kind := random.IntN(10); {
			case kind < 5 && pred < preds-1:
				return fmt.Sprintf("p%d(%s, %s)", pred+1+random.IntN(preds-1-pred), term(), term())
			case kind < 7:
				return fmt.Sprintf("member(%s, [a, b, c])", term())
			default:
				return []string{term() + " = " + term(), term() + ` \== a`, "!", "write(" + []string{"u", "v"}[random.IntN(2)] + ")"}[random.IntN(4)]
			}
		}
		for range 1 + random.IntN(3) {
			c := clause{head: fmt.Sprintf("p%d(%s, %s)", pred, term(), term())}
			for range random.IntN(3) + max(0, 1-pred) {
				switch random.IntN(6) {
				case 0:
					c.goals = append(c.goals, goal{"( ", simple(), " ;"}, goal{"", simple(), " ),"})
				case 1:
					c.goals = append(c.goals, goal{"( ", simple(), " ->"}, goal{"", simple(), " ;"}, goal{"", simple(), " ),"})
				default:
					c.goals = append(c.goals, goal{"", simple(), ","})
				}
			}
			p = append(p, c)
		}
	}
	return p
}

// A place is a clause, from 0, and a goal, from 1; goal 0 is the head.
type place struct{ clause, goal int }

// text has a clause on each line. It puts a cut after the goal at a place, or true in place of a cut there.
func (p program) text(cut *place) string {
	var text strings.Builder
	for i, c := range p {
		var body []string
		if cut != nil && *cut == (place{i, 0}) {
			body = append(body, "!,")
		}
		for j, g := range c.goals {
			if cut != nil && *cut == (place{i, j + 1}) {
				if g.text += ", !"; g.text == "!, !" {
					g.text = "true"
				}
			}
			body = append(body, g.before+g.text+g.after)
		}
		if text.WriteString(c.head); len(body) > 0 {
			text.WriteString(" :- " + strings.TrimSuffix(strings.Join(body, " "), ","))
		}
		text.WriteString(".\n")
	}
	return text.String()
}

func trace(ctx context.Context, job batch.Job) int {
	return batch.Trace(ctx, job, batch.Selection{Depth: -1})
}

// behaviour returns the answers and the output of a plain run, which records nothing.
func behaviour(tb testing.TB, text string) (answers []string, output string) {
	tb.Helper()
	job := jobOn(text, randomGoal+" --all")
	for line := range strings.Lines(perform(job, batch.Run).out) {
		if line = strings.TrimSpace(strings.TrimLeft(line, "uv")); line != "" && line != "false" {
			answers = append(answers, line)
		}
	}
	job.JSON = true
	for _, record := range records[struct{ Output string }](tb, perform(job, batch.Run).out) {
		output += record.Output
	}
	return answers, output
}

func sameBag(a, b []string) bool {
	return slices.Equal(slices.Sorted(slices.Values(a)), slices.Sorted(slices.Values(b)))
}

func TestATrialEqualsTheProgramWithTheCutWrittenIn(t *testing.T) {
	colours := map[string]int{}
	for seed := range *seeds {
		p, random := randomProgram(seed), rand.New(rand.NewPCG(uint64(seed), 7))
		before, outputBefore := behaviour(t, p.text(nil))
		if len(before) >= 100_000 {
			continue // a trial stops there, and is only partial
		}
		for range 3 {
			cut := place{clause: random.IntN(1 + random.IntN(len(p)))}
			cut.goal = random.IntN(len(p[cut.clause].goals) + 1)
			job := jobOn(p.text(nil), randomGoal)
			job.JSON = true
			got := perform(job, cutsWith(explain.CutOptions{Try: fmt.Sprintf("p.pl:%d:%d", cut.clause+1, cut.goal)}))
			if strings.Contains(got.errors, "there is a cut after") {
				continue
			}
			if got.status != 0 {
				t.Fatalf("seed %d, %+v: %s\n%s", seed, cut, got.errors, p.text(nil))
			}
			effect := records[struct {
				Verdict            string
				Lost, Gained, Kept []string
			}](t, got.out)[0]
			after, outputAfter := behaviour(t, p.text(&cut))
			isGreen := slices.Equal(before, after) && outputBefore == outputAfter
			if !sameBag(slices.Concat(effect.Kept, effect.Gained), after) || !sameBag(slices.Concat(effect.Kept, effect.Lost), before) || isGreen != (effect.Verdict == "green") {
				t.Errorf("seed %d, %+v: the trial gives %+v, but the answers go from %q to %q in\n%s", seed, cut, effect, before, after, p.text(&cut))
			}
			colours[effect.Verdict]++
		}
	}
	if t.Log(colours); colours["red"] < *seeds/4 || colours["green"] < *seeds/4 {
		t.Errorf("the trials are too much alike: %v", colours)
	}
}

// The query's own predicate is called once, so that a cut for one call is one for all.
func TestACutForOneCallEqualsTheWrittenCut(t *testing.T) {
	for seed := range *seeds {
		p := randomProgram(seed)
		p = append(program{{"p0(X, Y)", []goal{{"", "member(X, [a, b])", ","}, {"", "p1(X, Y)", ","}}}}, p...)
		want, _ := behaviour(t, p.text(&place{0, 1}))
		v := start(t, jobOn(p.text(nil), randomGoal))
		v.do("answer", "goto 3", "try once", "trial")
		for v.Off("answer") == "" && v.Status().Phase != debugger.Finished {
			v.do("last", "answer")
		}
		if got := slices.DeleteFunc(v.answers(), func(a string) bool { return a == "false" || strings.HasPrefix(a, "no more") }); !slices.Equal(got, want) {
			t.Fatalf("seed %d: the trial has %q, want %q from\n%s", seed, got, want, p.text(&place{0, 1}))
		}
	}
}

func TestEveryBoxOfARandomRunCanBeExplained(t *testing.T) {
	for seed := range *seeds / 4 {
		v := start(t, jobOn(randomProgram(seed).text(nil), "findall(X-Y, "+randomGoal+", L), L = [_, _]"))
		v.do("answer")
		for step := range min(v.Status().Steps, 60) {
			move := fmt.Sprint("goto ", step+1)
			expect(t, v.do(move, "why"), "Why", "NOT internal error")
			expect(t, v.do(move, "origin"), "NOT internal error")
		}
	}
}
