package eval

import (
	"fmt"
	"time"
)

// A progress tells the host how far a walk over the bases has come, once it has lasted a while.
type progress struct {
	tell  func(string) // or nil
	due   time.Time
	shown bool
}

func (p *progress) step(task string, done, all int) {
	const patience, interval = 300 * time.Millisecond, 100 * time.Millisecond
	if p.tell == nil {
		return
	}
	switch now := time.Now(); {
	case done == 0:
		p.due = now.Add(patience)
	case now.After(p.due):
		p.due, p.shown = now.Add(interval), true
		p.tell(fmt.Sprintf("%s: %d of %d bases", task, done, all))
	}
}

func (p *progress) end() {
	if p.shown {
		p.shown = false
		p.tell("")
	}
}
