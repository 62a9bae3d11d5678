package tui

import tea "github.com/charmbracelet/bubbletea"

// A window is the part of a list that is in sight, and the chosen row.
type window struct {
	top, chosen int
	adrift      bool // scrolled away from the chosen row
}

func (w *window) choose(row int) { w.chosen, w.adrift = row, false }

func (w *window) scroll(rows int) { w.top, w.adrift = w.top+rows, true }

// fit keeps the window inside a list, and the chosen row in it with some rows around.
func (w *window) fit(length, height, margin int) {
	w.chosen = clamp(w.chosen, 0, length-1)
	if !w.adrift {
		margin = min(margin, (height-1)/2)
		w.top = clamp(w.top, w.chosen+margin-height+1, w.chosen-margin)
	}
	w.top = clamp(w.top, 0, length-height)
}

// fitWrapped is fit for a list whose entries may take several rows each.
func (w *window) fitWrapped(length, height int, rowsOf func(entry int) int) {
	topFor := func(last int) int {
		for room := height - rowsOf(last); last > 0; last-- {
			if room -= rowsOf(last - 1); room < 0 {
				break
			}
		}
		return last
	}
	if w.chosen = clamp(w.chosen, 0, length-1); !w.adrift {
		w.top = clamp(w.top, topFor(w.chosen), w.chosen)
	}
	w.top = clamp(w.top, 0, topFor(length-1))
}

// rowsFor returns how far a key moves through a list.
func rowsFor(key tea.KeyMsg, height, length int) int {
	page := max(1, height-1)
	return map[string]int{
		"up": -1, "k": -1, "down": 1, "j": 1, "pgup": -page, "pgdown": page, "space": page, "home": -length, "end": length,
	}[keyName(key)]
}
