package debugger

import (
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/debugger/internal/view"
)

// A Frame is a box on the way from the cursor's port out to the query.
type Frame struct {
	Depth  int
	Goal   string
	Call   int   // the step of its CALL
	Place  Place // where the goal is written
	Clause Place // the clause that it has entered, else its predicate's first
}

// FrameCount returns the height of the stack.
func (s *Session) FrameCount() int {
	defer s.core.Survive()
	scene, ok := s.core.Scene()
	if !ok {
		return 0
	}
	return scene.FrameCount()
}

// stackScene names variables as Bindings does, where their own clause has no name for them.
func (s *Session) stackScene() (view.Scene, bool) {
	scene, frame, ok := s.core.Selected()
	return scene.NamingAlso(frame.Host), ok
}

// Frames returns count frames from number first on. Frame 0 is the goal of the
// cursor's port. The command `frame N` selects one; each motion selects frame 0.
func (s *Session) Frames(first, count, width int) []Frame {
	defer s.core.Survive()
	var frames []Frame
	scene, ok := s.stackScene()
	for n := max(first, 0); ok && n < scene.FrameCount() && len(frames) < count; n++ {
		frames = append(frames, s.frame(scene, scene.Frame(n), max(width, 1)))
	}
	return frames
}

func (s *Session) frame(scene view.Scene, frame view.Frame, width int) Frame {
	recording, box := s.core.Recording, scene.Box(frame.Slot)
	if frame.IsCut {
		spot, _ := scene.LocatePort()
		return Frame{Depth: frame.Depth, Goal: "!", Call: scene.Step(), Place: placeOf(spot), Clause: clausePlace(recording.Clause(box.Clause))}
	}
	if box.Clause == 0 && !recording.Pred(box.Pred).Library {
		if clauses := recording.Clauses(box.Pred, box.Called); len(clauses) > 0 {
			box.Clause = clauses[0]
		}
	}
	spot, _ := scene.Locate(frame.Slot)
	return Frame{
		Depth: frame.Depth, Goal: plain.Line(scene.GoalInPlace(frame.Slot, width)), Call: box.Called,
		Place: placeOf(spot), Clause: clausePlace(recording.Clause(box.Clause)),
	}
}

// A Goal is a goal that is still to come, or a choice that is still open.
type Goal struct {
	Text  string // for a choice, such as "prince(X), clause 2"
	Place Place  // for a choice, the clause or branch to be tried
	Step  int    // for a choice, the CALL of its box
}

// Pending returns up to count goals that come after the cursor's, nearest first.
func (s *Session) Pending(count, width int) []Goal {
	defer s.core.Survive()
	const levels = 20_000 // a deep recursion of last calls has none to show
	scene, ok := s.stackScene()
	if !ok || count <= 0 {
		return nil
	}
	var goals []Goal
	for pending := range scene.Pending(levels) {
		if pending.Encloses() && pending.Host != scene.PortHost() {
			continue // its frame shows it
		}
		text := plain.Line(scene.PendingText(pending, max(width, 1)))
		if goals = append(goals, Goal{Text: text, Place: placeOf(pending.Spot)}); len(goals) == count {
			break
		}
	}
	return goals
}

// Choices returns up to count open choices, newest first.
func (s *Session) Choices(count, width int) []Goal {
	defer s.core.Survive()
	scene, ok := s.stackScene()
	if !ok || count <= 0 {
		return nil
	}
	var goals []Goal
	for choice := range scene.Choices() {
		owner, text := scene.Owner(choice), plain.Line(scene.ChoiceText(choice, max(width, 1)))
		if goals = append(goals, Goal{text, placeOf(scene.ChoiceSpot(choice)), owner.Called}); len(goals) == count {
			break
		}
	}
	return goals
}
