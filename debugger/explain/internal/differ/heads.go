package differ

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
	"github.com/byrd-debugger/byrd/engine"
)

// A Miss is a clause whose head does not match a goal.
type Miss struct {
	ID     engine.ClauseID
	Clause *engine.Clause
	Words  string       // such as "has a where the goal has b"
	Slip   string       // a likely cause, as a sentence, or ""
	Sorts  string       // that the parts are different sorts of thing, or ""
	Path   inquiry.Path // the part of the goal that differs first
	// Twin, if Repeats, is the other part of the goal that the variable stands for.
	Twin    inquiry.Path
	Clashes int
	// IsPlain tells that the clause is plainly for another case: an empty list, or another number.
	IsPlain bool
	// Repeats tells that a variable of the head would need two values.
	Repeats bool
	// Misspelt tells that Slip rests only on two names that look alike.
	Misspelt bool

	difference Difference
	head       Term
	likeness   int
}

// The heads that are compared, and those that are described.
const (
	maxHeads  = 20_000
	maxMisses = 12
)

// Misses compares the goal of a scene's CALL or FAIL with its predicate's heads.
// It returns those that differ least, nearest first, and the number of clauses.
func Misses(run *inquiry.Run, scene view.Scene) (misses []Miss, clauses int) {
	slot := scene.Event().Slot
	return MissesOf(run, scene, scene.Box(slot).Pred, scene.Goal(slot))
}

// MissesOf is [Misses] for any term of the scene, and any predicate.
func MissesOf(run *inquiry.Run, scene view.Scene, pred engine.PredID, term engine.Cell) (misses []Miss, clauses int) {
	goal := Term{scene.Terms(), scene.Terms().Deref(term)}
	ids := run.Clauses(pred, scene.Box(scene.Event().Slot).Called)
	for _, id := range ids[:min(len(ids), maxHeads)] {
		clause := run.Clause(id)
		head := Term{run.Text(clause), clause.Cells[0]}
		if d := Compare(head, goal); len(d.Clashes) > 0 {
			slip := cmp.Or(Slip(d.Clashes[0], run, func(Term) string { return "" }), swapSlip(run, head, goal, d))
			misses = append(misses, Miss{
				ID: id, Clause: clause, Slip: slip, Path: d.Clashes[0].Path, Clashes: len(d.Clashes),
				difference: d, head: head, likeness: likenessIn(run, d.Clashes[0]),
			})
		}
	}
	slices.SortStableFunc(misses, byNearness)
	misses = misses[:min(len(misses), maxMisses)]
	for i := range misses {
		misses[i].describe(run, scene, goal)
	}
	preferRival(misses)
	return misses, len(ids)
}

// likenessIn counts for a head that its structure is built nowhere, and may be the goal's under another name.
func likenessIn(run *inquiry.Run, clash Clash) int {
	a, b := clash.Left, clash.Right
	if a.Cell.Kind() == engine.Struct && b.Cell.Kind() == engine.Struct && a.arity() == b.arity() && run.Uses(spelling(a)) == 1 {
		return Likeness(clash) + 1
	}
	return Likeness(clash)
}

// preferRival gives up a guess at a misspelling that would not alone make its
// head match, if the name has a head of its own that is one step away.
func preferRival(misses []Miss) {
	if len(misses) == 0 || misses[0].Clashes == 1 {
		return
	}
	if i := slices.IndexFunc(misses, misses[0].HasRival); i > 0 {
		misses[0].Slip, misses[0].Misspelt = "", false
		misses[0], misses[i] = misses[i], misses[0]
	}
}

// HasRival reports whether the name that seems misspelt stands, as the goal has
// it, in another head that differs in one part only.
func (m Miss) HasRival(other Miss) bool {
	clash := m.difference.Clashes[0]
	return m.Misspelt && other.Clashes == 1 && sameTop(other.head.At(clash.Path), clash.Right)
}

// IsForThisCase reports whether the head has a constant of the goal, and differs in one part only.
func (m Miss) IsForThisCase() bool { return m.Clashes == 1 && m.difference.Constants > 0 }

// IsForAnotherCase reports whether the head has nothing in common with the goal, and no slip suggests that it should.
func (m Miss) IsForAnotherCase() bool {
	clash := m.difference.Clashes[0]
	return m.IsPlain || m.Slip == "" && m.likeness+m.difference.Constants == 0 && clash.Left.Cell.Kind() == engine.Struct && clash.Right.Cell.Kind() == engine.Struct
}

// IsNearer reports whether the head differs less from its goal than another does.
func (m Miss) IsNearer(other Miss) bool { return byNearness(m, other) < 0 }

func byNearness(a, b Miss) int {
	return cmp.Or(cmp.Compare(a.distance(), b.distance()), cmp.Compare(b.difference.Agreed, a.difference.Agreed), cmp.Compare(b.likeness, a.likeness))
}

func (m Miss) distance() int {
	if m.Slip != "" {
		return 2*m.Clashes - 3
	}
	return 2 * m.Clashes
}

func (m *Miss) describe(run *inquiry.Run, scene view.Scene, goal Term) {
	show := func(t Term) string {
		if t.Terms == m.head.Terms {
			return run.Written(m.Clause, t.Cell, inquiry.PartWidth)
		}
		return scene.Format(t.Cell, scene.PortHost(), inquiry.PartWidth)
	}
	clash := m.difference.Clashes[0]
	slip := Slip(clash, run, show)
	m.Slip, m.Sorts = cmp.Or(slip, m.Slip), sorts(clash, show)
	m.Misspelt = slip != "" && Alike(spelling(clash.Left), spelling(clash.Right))
	if written := m.head.At(clash.Path); written.Cell.IsVar() {
		places := inquiry.Occurrences(written.Terms, m.head.Cell, written.Cell)
		if len(places) > 2 {
			places = slices.DeleteFunc(places, func(place inquiry.Path) bool { return goal.At(place).Cell.IsVar() })
		}
		if len(places) == 2 {
			clash.Left, clash.Right = goal.At(places[0]), goal.At(places[1])
			m.Path, m.Twin = places[1], places[0]
		}
		m.Repeats = true
		m.Words = fmt.Sprintf("needs %s to be both %s and %s", show(written), show(clash.Left), show(clash.Right))
		return
	}
	has, wanted := len(run.Arguments(m.head.Terms, m.head.Cell)), len(run.Arguments(goal.Terms, goal.Cell))
	if endsEarly := clash.Left.Cell == engine.Nil || clash.Right.Cell == engine.Nil; has != wanted && endsEarly {
		m.Words, m.Sorts = fmt.Sprintf("has %s where the goal has %d", plain.Count(has, "argument"), wanted), ""
		return
	}
	if whole, isList := wholeList(m.head, clash); isList {
		clash.Left, clash.Right, m.Path = m.head.At(whole), goal.At(whole), whole
		m.Slip = cmp.Or(m.Slip, lengthSlip(clash, show))
	}
	m.IsPlain = m.Slip == "" && (isList(clash.Left) && isList(clash.Right) || isNumber(clash.Left) && isNumber(clash.Right))
	m.Words = fmt.Sprintf("has %s where the goal has %s", show(clash.Left), show(clash.Right))
}

// wholeList returns the way to the list in whose tail a clash lies, if it does.
func wholeList(whole Term, clash Clash) (inquiry.Path, bool) {
	path := clash.Path
	for len(path) > 1 && path[len(path)-1] == 1 && whole.At(path[:len(path)-1]).Cell.Kind() == engine.Pair {
		path = path[:len(path)-1]
	}
	isGoal := whole.Cell.Kind() == engine.Pair && len(path) == 1
	return path, len(path) < len(clash.Path) && !isGoal
}

// lengthSlip points at a pattern such as [H,T] where [H|T] may be meant.
func lengthSlip(clash Clash, show func(Term) string) string {
	n, list, last := 0, clash.Left, clash.Left
	for ; list.Cell.Kind() == engine.Pair; list = list.Arg(1) {
		n, last = n+1, list.Arg(0)
	}
	if list.Cell != engine.Nil || n < 2 || !last.Cell.IsVar() {
		return ""
	}
	return fmt.Sprintf("%s matches only a list of exactly %s. Is %s meant to be the rest of the list?", show(clash.Left), plain.Count(n, "element"), show(last))
}

// Namesakes returns the predicates that one without clauses may stand for.
func Namesakes(run *inquiry.Run, goal inquiry.Goal) []inquiry.Line {
	const most = 3
	var lines []inquiry.Line
	for i, pred := range run.Preds() {
		if pred == goal.Of || pred.Name != goal.Of.Name && !Alike(pred.Name, goal.Of.Name) || len(lines) == most {
			continue
		}
		clauses := run.Clauses(engine.PredID(i+1), goal.Step)
		if len(clauses) == 0 {
			continue
		}
		line := run.ClauseLine("there is "+pred.String()+":", run.Clause(clauses[0]), 0)
		if maker, ok := run.Maker(clauses[0], goal.Step); ok {
			line = maker.Line("there is " + pred.String() + ", added by")
		}
		lines = append(lines, line)
	}
	return lines
}
