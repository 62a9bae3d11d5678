package tui

import "image"

// A tile is a pane's place on the screen, border included. Neighbours share a border.
type tile struct {
	pane pane
	area image.Rectangle
}

func (t tile) inside() image.Rectangle { return t.area.Inset(1) }

// An axis is the direction in which the two parts of an area follow each other.
type axis bool

const across, down axis = true, false

func (a axis) of(p image.Point) int {
	if a == across {
		return p.X
	}
	return p.Y
}

// split divides an area into two that share the row or column at an offset.
func (a axis) split(area image.Rectangle, offset int) (first, second image.Rectangle) {
	first, second = area, area
	if a == across {
		first.Max.X, second.Min.X = area.Min.X+offset+1, area.Min.X+offset
	} else {
		first.Max.Y, second.Min.Y = area.Min.Y+offset+1, area.Min.Y+offset
	}
	return first, second
}

// A plan gives an area to one pane, or divides it between two plans. Nil is a
// plan that needs no room.
type plan struct {
	pane pane

	name          string // under which the user's own share is kept
	axis          axis
	share         float64 // the first part's, unless rows is set
	rows          int     // the height that the second part wants inside its border
	first, second *plan
}

// of fills in the two parts. If one needs no room, the other gets it all.
func (p plan) of(first, second *plan) *plan {
	switch {
	case first == nil:
		return second
	case second == nil:
		return first
	}
	p.first, p.second = first, second
	return &p
}

// A divider is the border between the two parts of an area, which the user may move.
type divider struct {
	name   string
	axis   axis
	area   image.Rectangle
	offset int
}

func (d divider) holds(at image.Point) bool {
	return at.In(d.area) && d.axis.of(at.Sub(d.area.Min)) == d.offset
}

// A layout is where the panes were last placed, and the sizes that the user chose.
type layout struct {
	tiles    []tile
	dividers []divider // the outer before the inner
	shares   map[string]float64
}

func (l *layout) apply(p *plan, area image.Rectangle) {
	l.tiles, l.dividers = l.tiles[:0], l.dividers[:0]
	l.place(p, area)
}

func (l *layout) place(p *plan, area image.Rectangle) {
	if p.pane != nil {
		l.tiles = append(l.tiles, tile{p.pane, area})
		return
	}
	length := p.axis.of(area.Size())
	offset := int(p.share * float64(length))
	if share, chosen := l.shares[p.name]; chosen {
		offset = int(share * float64(length))
	} else if p.rows > 0 {
		offset = length - p.rows - 2
	}
	offset = clamp(offset, p.first.least(p.axis), length-1-p.second.least(p.axis))
	l.dividers = append(l.dividers, divider{p.name, p.axis, area, offset})
	first, second := p.axis.split(area, offset)
	l.place(p.first, first)
	l.place(p.second, second)
}

// least returns the room that a plan needs along an axis, with one of its borders.
func (p *plan) least(along axis) int {
	switch {
	case p.pane != nil:
		return along.of(image.Pt(16, 2))
	case p.axis == along:
		return p.first.least(along) + p.second.least(along)
	default:
		return max(p.first.least(along), p.second.least(along))
	}
}

func (l *layout) move(d divider, offset int) {
	if l.shares == nil {
		l.shares = map[string]float64{}
	}
	l.shares[d.name] = (float64(offset) + 0.5) / float64(d.axis.of(d.area.Size()))
}

// grow moves the nearest divider of a tile's, so that it gains cells along an axis.
func (l *layout) grow(t tile, along axis, cells int) {
	for i := len(l.dividers) - 1; i >= 0; i-- {
		if d := &l.dividers[i]; d.axis == along && t.area.In(d.area) {
			if first, _ := along.split(d.area, d.offset); !t.area.In(first) {
				cells = -cells
			}
			d.offset += cells
			l.move(*d, d.offset)
			return
		}
	}
}

// shareOut gives out rows one at a time, to each in turn that wants more.
func shareOut(rows int, wanted []int) []int {
	shares := make([]int, len(wanted))
	for given := true; given; {
		given = false
		for i := range wanted {
			if rows > 0 && shares[i] < wanted[i] {
				shares[i]++
				rows--
				given = true
			}
		}
	}
	return shares
}
