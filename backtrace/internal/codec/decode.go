package codec

import (
	"math"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
	"github.com/byrd-debugger/byrd/engine"
)

// A Position is a place between two events of a chunk. The zero Position is its start.
type Position struct {
	Events         int // those before it
	order, details int
	lastLoose      uint32
	recipes        []recipe
}

// Clone returns a copy that shares nothing.
func (p Position) Clone() Position {
	p.recipes = slices.Clone(p.recipes)
	return p
}

// A Decoder reads events, one after another.
type Decoder struct {
	Position
	// These are what Encode was given for the event read last.
	Event Event
	Whole engine.Event
	Rise  int

	// MaxCells bounds the cells and changes of one event.
	MaxCells int

	in    wire.Reader
	words [maxWords]engine.Cell
}

// Restart goes to the start of a chunk.
func (d *Decoder) Restart() { d.Position = Position{recipes: d.recipes[:0]} }

// DecodeExit reads the next event only if it is one for EncodeExit, and reports whether it is.
func (d *Decoder) DecodeExit(c *Chunk) bool {
	if d.order >= len(c.order) || c.order[d.order] != c.exit || c.exit == 0 {
		return false
	}
	d.order++
	d.Events++
	d.Event.Form = Form(engine.Exit)
	return true
}

// Decode reads the next event of a chunk, and returns its words. It reports
// false if the chunk is malformed.
func (d *Decoder) Decode(c *Chunk, v *View) (words []engine.Cell, ok bool) {
	var n int
	if n, d.order = c.orderAt(d.order); n>>1 >= len(c.shapes) {
		return nil, false
	}
	if len(d.recipes) < c.recipes {
		d.recipes = append(d.recipes, make([]recipe, c.recipes-len(d.recipes))...)
	}
	d.Events++
	s, e, top := &c.shapes[n>>1], &d.Event, len(v.Cells)
	e.Form, e.First, e.Second, d.Rise = s.form, s.first, s.second, int(s.rise)
	recipes := d.recipes[s.at:][:s.recipes]
	if words = d.words[:len(recipes)]; n&1 != 0 || s.form.Has(loose|Back|Plain) || s.form.hasSlots() {
		d.in.Data, d.in.At, d.in.Failed = c.details, d.details, false
		if top = d.numbers(v); s.form.Has(Plain) {
			words = d.plain(top)
		} else if n&1 != 0 {
			d.relearn(recipes, top)
		}
		if d.details = d.in.At; d.in.Failed {
			return nil, false
		}
	}
	if len(recipes) > 0 {
		v.cook(recipes, words, top)
	}
	return words, true
}

// numbers returns the address of the event's first new cell.
func (d *Decoder) numbers(v *View) (top int) {
	e, in, top := &d.Event, &d.in, len(v.Cells)
	if e.Form.Has(loose) {
		d.lastLoose += uint32(in.Int())
		e.First, e.Second = d.lastLoose, 0
		if n := in.Int(); n != 0 {
			e.Second = e.First + uint32(n>>1)
		}
	}
	if e.Form.Has(Back) {
		e.Undone, e.Dropped = int32(in.UpTo(math.MaxInt32)), int32(in.UpTo(math.MaxInt32))
		top -= int(e.Dropped)
	}
	if kind := e.Form.Kind(); e.Form.hasSlots() {
		if kind != engine.Prune {
			e.Box = int32(v.Current + int(in.Int()))
		}
		if kind != engine.Redo && kind != engine.Snapshot {
			e.From = int32(v.Current + int(in.Int()))
		}
		if kind == engine.Cut || kind == engine.Prune {
			e.To = int32(v.Slots - int(in.Int()))
		}
	}
	return top
}

func (d *Decoder) relearn(recipes []recipe, top int) {
	for i := int(d.in.Byte()); i != 0; i = int(d.in.Byte()) {
		if i > len(recipes) {
			d.in.Fail()
			return
		}
		recipes[i-1].read(&d.in, top)
	}
}

// length reads the number of some items that take size cells each.
func (d *Decoder) length(size int) int {
	n := d.in.Length()
	if n*size > d.MaxCells {
		d.in.Fail()
		return 0
	}
	return n
}

func (d *Decoder) plain(top int) (terms []engine.Cell) {
	delta, n := &d.Whole.Delta, d.length(1)
	delta.Made = slices.Grow(delta.Made[:0], n)[:n]
	d.in.Cells(delta.Made, top)
	delta.Changes = d.changes(delta.Changes[:0], top, true)
	delta.Permanent = d.changes(delta.Permanent[:0], top, false)
	terms = d.words[:d.Event.Form.terms()]
	for i := range terms {
		terms[i] = d.in.Cell(top+n, engine.Nil)
	}
	if d.Event.Form.Kind() == engine.Collect {
		d.Event.From, d.Whole.Live = int32(d.in.UpTo(math.MaxInt32)), d.Whole.Live[:0]
		for range d.length(64) {
			d.Whole.Live = append(d.Whole.Live, d.in.Word())
		}
	}
	return terms
}

func (d *Decoder) changes(changes []engine.Change, top int, withOld bool) []engine.Change {
	change := engine.Change{Addr: top, New: engine.Nil}
	for range d.length(3) {
		change.Addr += int(d.in.Int())
		if withOld {
			change.Old = d.in.Cell(change.Addr, engine.Nil)
		}
		change.New = d.in.Cell(top, change.New)
		changes = append(changes, change)
	}
	return changes
}
