package tui

import (
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"github.com/byrd-debugger/byrd/debugger"
)

const stepGroup = "Step"

func defaultKeys() keymap {
	var all keymap
	add := func(group string, bindings []binding) {
		for _, b := range bindings {
			b.group = group
			all = append(all, b)
		}
	}
	add(stepGroup, stepKeys())
	add("Change the run", runKeys())
	add("Stop and mark", stopKeys())
	add("Look", lookKeys())
	add("Explain", explainKeys())
	add("Panes", paneKeys())
	add("General", generalKeys())
	return all
}

func stepKeys() []binding {
	return []binding{
		runs("c space right", "creep", "Creep: one step"),
		runs("left C", "back", "One step back"),
		runs("s", "over", "Skip to this box's end"),
		runs("S", "entry", "Back to this box's entry"),
		runs("l", "leap", "Leap to a spy point or breakpoint"),
		runs("L", "leapback", "Leap back to the one before"),
		runs("u", "up", "Up: finish the parent"),
		runs("n", "answer", "Run to an answer, past all stops"),
		runs("N", "answerback", "Back to the answer before"),
		runs(";", "more", "Next answer"),
		runs("home", "first", "First step"),
		runs("end", "last", "Last step"),
		does("g", "goto", "Go to a step or a bookmark", (*model).promptForStep).by("goto"),
	}
}

func runKeys() []binding {
	return []binding{
		runs("r", "retry", "Retry this box"),
		runs("f", "fail", "Make this box fail"),
		runs("!", "cuthere", "Cut here"),
		runs("U", "undo", "Undo a change to the run"),
		runs("a", "abort", "Abort the run"),
		does("ctrl+c", "interrupt", "Interrupt what is running", (*model).interrupt),
		does("b", "ask", "Type a goal, to solve at this stop", (*model).promptForGoal).by("ask"),
		does("Q", "query", "Type a new query", (*model).promptForQuery).by("query"),
		runs("e", "edit", "Edit this line in your editor"),
		runs("R", "reload", "Reload the files and run again"),
	}
}

func stopKeys() []binding {
	return []binding{
		does("+", "spy", "Spy on this predicate", func(m *model) { m.command("spy .") }).by("spy"),
		does("-", "nospy", "Stop spying on it", func(m *model) { m.command("nospy .") }).by("nospy"),
		does("B", "brk", "Breakpoint on this line or goal", func(m *model) { m.panes.source.toggleBreak(m) }),
		does("m", "mark", "Bookmark this step", (*model).promptForBookmark).by("mark"),
	}
}

func lookKeys() []binding {
	return []binding{
		does("z", "zoomin", "Zoom in: one level more", (*model).zoomIn).by("zoomin"),
		does("Z", "zoomout", "Zoom out: one level less", (*model).zoomOut).by("zoomout"),
		does("x", "fold", "Fold or unfold this box", (*model).fold),
		does("/", "search", "Search the run, or the source", func(m *model) { m.promptForSearch(false) }),
		does(`\`, "searchback", "Search back", func(m *model) { m.promptForSearch(true) }),
		does("ctrl+n", "nextmatch", "Next match", func(m *model) { m.search("", false) }),
		does("ctrl+p", "matchback", "The match before", func(m *model) { m.search("", true) }),
		does("w", "tree", "The whole term, as a tree", func(m *model) { m.inspect(m.chosenVariable()) }),
		does("i", "detail", "This step and its note in full", (*model).tellStep),
		runs("t", "text", "Character codes as text"),
		runs("=", "unify", "Show how heads are unified"),
		runs("Y", "copy", "Copy what is chosen"),
	}
}

func explainKeys() []binding {
	return []binding{
		runs("y", "why", "Why did this happen?"),
		does("o", "origin", "Origin of the chosen value", func(m *model) { m.command("origin " + m.chosenVariable()) }).by("origin"),
		runs("p", "proof", "The proof of this answer"),
		runs("P", "profile", "Profile of predicates and clauses"),
		runs("K", "cuts", "The cuts worth trying"),
		does("T", "try", "Try a cut after this goal", func(m *model) { m.command(m.panes.source.tryCommand()) }).by("try"),
		does("backspace", "lastreport", "The report before", (*model).recallReport),
	}
}

func paneKeys() []binding {
	return []binding{
		does("tab", "nextpane", "Next pane", func(m *model) { m.panes.cycle(1) }),
		does("shift+tab", "paneback", "The pane before", func(m *model) { m.panes.cycle(-1) }),
		does("up k", "moveup", "Move up", func(m *model) { m.panes.focus.move(m, -1) }),
		does("down j", "movedown", "Move down", func(m *model) { m.panes.focus.move(m, 1) }),
		does("pgup", "pageup", "A page up", func(m *model) { m.panes.focus.move(m, -m.panes.page()) }),
		does("pgdown", "pagedown", "A page down", func(m *model) { m.panes.focus.move(m, m.panes.page()) }),
		does("<", "moveleft", "Left: in the source or a table", func(m *model) { m.panes.moveAcross(-1) }),
		does(">", "moveright", "Right: in the source or a table", func(m *model) { m.panes.moveAcross(1) }),
		does("enter", "open", "Open what is chosen", (*model).enter),
		runs("d", "source", "The chosen goal's definition"),
		does("]", "nextfile", "Next source file", func(m *model) { m.panes.source.turn(m, 1) }),
		does("[", "fileback", "The source file before", func(m *model) { m.panes.source.turn(m, -1) }),
		does("}", "wider", "Make this pane wider", func(m *model) { m.panes.resize(across, 4) }),
		does("{", "narrower", "Make it narrower", func(m *model) { m.panes.resize(across, -4) }),
		does(")", "taller", "Make it taller", func(m *model) { m.panes.resize(down, 1) }),
		does("(", "shorter", "Make it shorter", func(m *model) { m.panes.resize(down, -1) }),
		does("F", "fullsize", "Make it full size, and back", func(m *model) { m.panes.fullSize = !m.panes.fullSize }),
		runs("H", "hide", "Hide it"),
		runs("V", "show", "Show all panes, at their usual sizes"),
		does("M", "messages", "Show or hide the messages", func(m *model) { m.panes.toggleMessages() }),
		does("esc", "close", "Close; return to the cursor", func(m *model) { m.panes.reset() }),
	}
}

func generalKeys() []binding {
	return []binding{
		does(":", "command", "Type a command", (*model).promptForCommand),
		does("E", "examples", "Choose an example", (*model).offerExamples),
		does("?", "help", "Help", func(m *model) { m.showHelp("") }),
		does("ctrl+l", "redraw", "Draw the screen anew", (*model).redraw),
		does("ctrl+z", "suspend", "Suspend", func(m *model) { m.ask(tea.Suspend) }),
		does("q", "quit", "Quit", (*model).quit),
	}
}

func (m *model) enter() {
	switch {
	case m.status.WaitsForInput:
		m.followInput()
	case m.status.Phase == debugger.NoRun && m.panes.focus == &m.panes.backtrace:
		m.promptForGoal()
	default:
		m.panes.focus.open(m)
	}
}

// redraw also asks for the terminal's background, which may have changed.
func (m *model) redraw() {
	m.ask(tea.ClearScreen)
	if m.look.wantsBackground() {
		m.tellTerminal(ansi.RequestBackgroundColor)
	}
}

func (m *model) fold() {
	if m.panes.focus == &m.panes.report {
		m.panes.report.toggle()
	} else {
		m.command("fold")
	}
}

// chosenVariable returns the variable under the selection, or "" for the goal.
func (m *model) chosenVariable() string {
	if m.panes.focus != &m.panes.bindings {
		return ""
	}
	return m.panes.bindings.chosen(m.session)
}
