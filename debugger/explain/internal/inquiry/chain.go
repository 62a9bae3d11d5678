package inquiry

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
)

// A Link is a box on the way to a step.
type Link struct {
	backtrace.Box
	Skipped int // the boxes left out before it, which repeat earlier goals
}

// A Site is a goal of a clause. For a goal that a box was given, it is the goal's predicate.
type Site struct {
	Clause engine.ClauseID
	Goal   engine.Site
	Pred   engine.PredID
}

// SiteOf returns where the goal of a box is written.
func SiteOf(box backtrace.Box) Site { return Site{box.Caller, box.Site, box.Pred} }

// Chain returns the boxes from a depth down to that of a step's port. If there
// are many, a goal that a recursion repeats comes only once, and again near the end.
func (r *Run) Chain(step, from int) []Link {
	const short, last, most = 6, 2, 200
	scene, ok := r.Scene(step)
	if !ok {
		return nil
	}
	var chain []Link
	seen, skipped, bottom := map[Site]bool{}, 0, scene.Depth()
	var previous Site
	for depth := from; depth <= bottom; depth++ {
		box := scene.Box(scene.SlotAt(depth))
		site := SiteOf(box)
		if bottom-from >= short && depth <= bottom-last && (site == previous || seen[site] || len(chain) >= most) {
			skipped++
		} else {
			chain, seen[site], skipped = append(chain, Link{box, skipped}), true, 0
		}
		previous = site
	}
	return chain
}

// Retell returns a line for each link, with its goal as called. verb is what a
// goal does with the next. The lines at both ends rank first.
func (r *Run) Retell(chain []Link, verb string) []Line {
	var lines []Line
	for i, link := range slices.Backward(chain) {
		goal, ok := r.GoalAt(link.Called)
		if !ok {
			continue
		}
		line := goal.Line("which " + verb)
		switch line.AfterGap = "which, further down, " + verb; {
		case i == 0:
			line.Text, line.AfterGap = "it starts from", ""
		case link.Skipped > 0:
			line.Text = fmt.Sprintf("which, %d calls further down, %s", link.Skipped+1, verb)
		}
		if line.Rank = Rank(1 + min(i+1, len(chain)-1-i)); i < len(chain)-1 && chain[i+1].Pred == link.Pred && i > 0 && chain[i-1].Pred == link.Pred {
			line.Rank += 2 // one more round of a recursion
		}
		lines = append(lines, line)
	}
	slices.Reverse(lines)
	return lines
}

// TellWay adds a chain as a section, unless it would only repeat the reply's title.
func (r *Run) TellWay(reply *Reply, chain []Link, verb string, rank Rank) {
	lines := r.Retell(chain, verb)
	if last := len(lines) - 1; last > 0 && len(lines) == len(chain) && lines[last].Term == lines[last-1].Term && chain[last].Pred != chain[last-1].Pred {
		lines = lines[:last] // a goal, and the function that it evaluates
	}
	bare := func(text string) string { return strings.ReplaceAll(text, " ", "") }
	if len(lines) == 0 || len(lines) == 1 && strings.HasPrefix(bare(reply.Title), bare(lines[0].Term)) {
		return
	}
	lines[0].Text = "It gets there from"
	reply.Add(Way, 0, rank+1, lines[0].As(debugger.Question))
	reply.AddAll(Way, 1, rank, lines[1:])
}
