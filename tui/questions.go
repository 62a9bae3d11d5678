package tui

import (
	"cmp"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
)

// promptForGoal asks for a goal to solve at the cursor, or for a query if no run is under way there.
func (m *model) promptForGoal() {
	if m.status.Phase != debugger.Stopped && (m.status.Step == m.status.Steps || m.session.Off("ask") != "") {
		m.promptForQuery()
		return
	}
	m.openGoalPrompt("ask", "here ?-", "a goal over this clause's variables; "+m.keys.label("query")+" asks a new query")
}

func (m *model) promptForQuery() { m.openGoalPrompt("query", "?-", "a goal to run") }

func (m *model) openGoalPrompt(command, label, placeholder string) {
	if !slices.Contains(m.history.of("goal"), m.status.Query) {
		m.history.add("goal", m.status.Query)
	}
	m.openPrompt(question{
		label: label, placeholder: placeholder, topic: "goal", lasting: true, isGoal: true,
		complete: m.session.CompleteGoal,
		submit:   func(goal string) { m.commandWith(command, goal) },
	})
}

// commandWith runs a command on a reply, unless that is blank.
func (m *model) commandWith(command, reply string) {
	if strings.TrimSpace(reply) != "" {
		m.command(command + " " + reply)
	}
}

func (m *model) promptForCommand() {
	m.openPrompt(question{
		label: ":", placeholder: "a command; Tab lists them", topic: "command", lasting: true,
		complete: m.session.Complete, describe: m.describeCommand,
		submit: func(line string) {
			switch name, rest, _ := strings.Cut(strings.TrimSpace(line), " "); name {
			case "":
			case "help":
				m.showHelp(strings.TrimSpace(rest))
			default:
				m.command(asQuery(line))
			}
		},
	})
}

// describeCommand returns the arguments and the summary of the command that a line starts with.
func (m *model) describeCommand(line string) (args, summary string) {
	name := firstWord(line)
	for _, command := range m.session.Commands() {
		if command.Name == name {
			return command.Args, command.Summary
		}
	}
	return "", ""
}

// asQuery turns "?- goal" and ":- goal" into queries. The colon of the second may
// have opened the prompt, and what is left must not pass for the command "-",
// which removes a clause.
func asQuery(line string) string {
	for _, neck := range []string{"-", ":-", "?-"} {
		if goal, found := strings.CutPrefix(strings.TrimSpace(line), neck); found {
			return "query " + goal
		}
	}
	return line
}

// searchesSource reports whether a search goes through the source, and not through the run.
func (m *model) searchesSource() bool { return m.panes.focus == &m.panes.source || m.status.Steps == 0 }

func (m *model) promptForSearch(back bool) {
	label, placeholder := "search", "text, or a port and a pattern; Enter alone repeats"
	if m.searchesSource() {
		label, placeholder = "search the source", "text; Enter alone repeats"
	}
	if back {
		label += " back"
	}
	m.openPrompt(question{
		label: label + ":", placeholder: placeholder, topic: "search", lasting: true,
		complete: m.session.CompleteGoal,
		submit:   func(text string) { m.search(strings.TrimSpace(text), back) },
	})
}

// search looks for a text, or if that is empty for the last one.
func (m *model) search(text string, back bool) {
	if m.searchesSource() {
		if err := m.panes.source.search(text, back); err != nil {
			m.refuse(err.Error())
		}
		return
	}
	m.panes.backtrace.sought = cmp.Or(text, m.panes.backtrace.sought)
	if back {
		m.command("searchback " + text)
	} else {
		m.command("search " + text)
	}
}

func (m *model) promptForStep() {
	m.openPrompt(question{
		label: "go to:", placeholder: "a step from 1 to " + number(m.status.Steps) + ", or a bookmark", topic: "step",
		complete: func(text string) []string {
			names := m.session.Complete("goto " + text)
			for i, line := range names {
				names[i] = strings.TrimPrefix(line, "goto ")
			}
			return names
		},
		submit: func(target string) { m.commandWith("goto", target) },
	})
}

func (m *model) promptForBookmark() {
	m.openPrompt(question{
		label: "bookmark:", placeholder: "a name for step " + number(m.status.Step) + ", or none", topic: "bookmark",
		submit: func(name string) { m.command("mark " + name) },
	})
}

// inputPrompt returns the program's prompt if it is on top.
func (m *model) inputPrompt() *prompt {
	if p, typing := m.layers.top().(*prompt); typing && p.isInput {
		return p
	}
	return nil
}

// followInput opens the program's prompt while it waits, and closes it afterwards.
func (m *model) followInput() {
	if p := m.inputPrompt(); p != nil {
		m.layers.remove(p)
	}
	for m.status.WaitsForInput && strings.Contains(m.driver.pasted, "\n") {
		var line string
		line, m.driver.pasted, _ = strings.Cut(m.driver.pasted, "\n")
		m.giveInput(line)
		m.status = m.session.Status()
	}
	if !m.status.WaitsForInput {
		return
	}
	m.driver.waiting = nil
	m.openPrompt(question{label: "input |:", placeholder: "the program is reading", topic: "input", isInput: true, submit: m.giveInput})
	m.inputPrompt().insert(m.driver.pasted)
	m.driver.pasted = ""
}

func (m *model) giveInput(line string) {
	m.session.Input(line)
	m.workOnInput()
}

func (m *model) endInput() {
	m.session.EndInput()
	m.workOnInput()
}

// workOnInput lets the program go on. If it reads again at once, that is a new wait.
func (m *model) workOnInput() {
	m.status.WaitsForInput = false
	m.work()
}
