package inquiry

import (
	"slices"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/engine"
)

// Slot returns an element of a list that is kept beside a state's slots, and
// grows the list to have it.
func Slot[T any](list *[]T, i int) *T {
	if i >= len(*list) {
		*list = slices.Grow(*list, max(i+1-len(*list), len(*list)))
		*list = (*list)[:cap(*list)]
	}
	return &(*list)[i]
}

// Succeeds reports whether a port is the EXIT of a goal or the VALUE of a function.
func Succeeds(port engine.EventKind) bool { return port == engine.Exit || port == engine.Value }

// Kept returns the first step from which on nothing was purged, or 0 if nothing was.
func (r *Run) Kept() int {
	for step := r.Steps(); step > 0; step /= 2 {
		if gap, purged := r.GapAt(step); purged {
			return r.endOfGaps(gap)
		}
	}
	return 0
}

// endOfGaps passes the steps that were spared between gaps.
func (r *Run) endOfGaps(gap backtrace.Gap) int {
	for step := gap.Last + 1; step < r.Steps(); step++ {
		if later, purged := r.GapAt(step); purged {
			step = later.Last
		} else if scene, ok := r.Scene(step); ok && !scene.Reduced() {
			return step
		}
	}
	return r.Steps()
}

// A Visitor is shown events, until it returns false. It must not move the state.
type Visitor func(*backtrace.State, backtrace.Glance) bool

// Each shows visit every event after the port from, up to the port to. Purged steps are left out.
func (r *Run) Each(from, to int, visit Visitor) {
	const stride = 1 << 16
	for at := max(from, r.Kept()); at < to; {
		stop := min(at+stride, to)
		for state := range r.Scan(at) {
			if !visit(state, state.Glance()) {
				return
			}
			if at = state.Step(); at == stop {
				break
			}
		}
		if at != stop || at < to && !r.GoesOn(float64(at-from)/float64(to-from)) {
			return
		}
	}
}
