package tui

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/bubbles/key"
	tea "github.com/charmbracelet/bubbletea"

	"github.com/byrd-debugger/byrd/debugger"
)

// A binding gives keys a meaning. The help bar, the help and docs/keys.md are
// all made from the table of bindings.
type binding struct {
	key.Binding
	name  string // the action's name, by which a user gives it other keys
	group string // its heading in the help
	// command is the entry of the session's table that the keys stand for, if any.
	// Without that entry they are not bound, and when it is off they say why.
	command string
	// act is what the keys do. If it is nil they run command as it is.
	act func(*model)
}

// does binds keys, with spaces between their names, to an action of the screen.
func does(keys, name, help string, act func(*model)) binding {
	b := binding{Binding: key.NewBinding(key.WithHelp("", help)), name: name, act: act}
	b.setKeys(strings.Fields(keys))
	return b
}

// runs binds keys to a command of the session.
func runs(keys, command, help string) binding { return does(keys, command, help, nil).by(command) }

// by names the command that an action ends in.
func (b binding) by(command string) binding {
	b.command = command
	return b
}

func (b *binding) setKeys(names []string) {
	labels := make([]string, len(names))
	for i, name := range names {
		labels[i] = keyLabel(name)
	}
	b.SetKeys(names...)
	b.SetHelp(strings.Join(labels, " "), b.Help().Desc)
}

// keyName returns Bubble Tea's name for a key, or a plainer one.
func keyName(pressed tea.KeyMsg) string {
	switch name := pressed.String(); name {
	case " ":
		return "space"
	case "ctrl+j": // a line feed
		return "enter"
	case "ctrl+h":
		return "backspace"
	default:
		return name
	}
}

func keyLabel(name string) string {
	label, special := map[string]string{
		"left": "←", "right": "→", "up": "↑", "down": "↓", "space": "Space", "home": "Home", "end": "End", "backspace": "Backspace",
		"tab": "Tab", "shift+tab": "shift+Tab", "enter": "Enter", "esc": "Esc", "pgup": "PgUp", "pgdown": "PgDn",
	}[name]
	if special {
		return label
	}
	return name
}

func isKeyName(name string) bool {
	for kind := tea.KeyF20; kind <= tea.KeyBackspace; kind++ {
		if kind != tea.KeyRunes && keyName(tea.KeyMsg{Type: kind}) == name {
			return true
		}
	}
	return utf8.RuneCountInString(name) == 1
}

// off says why the keys do nothing now, or returns "".
func (b binding) off(session *debugger.Session) string {
	if b.command == "" {
		return ""
	}
	return session.Off(b.command)
}

func (b binding) run(m *model) {
	if b.group == stepGroup {
		m.panes.uncoverBacktrace()
	}
	if b.command == "" {
		m.tutor.notice(b.name) // a command is noticed when it runs
	}
	if b.act == nil {
		m.command(b.command)
	} else if reason := b.off(m.session); reason != "" && !m.driver.busy {
		m.refuse(reason)
	} else {
		b.act(m)
	}
}

// A keymap holds bindings in the order of the help.
type keymap []binding

// CheckKeys says what is wrong with one entry of [Options].Keys, or returns nil.
func CheckKeys(action, keys string) error {
	all := defaultKeys()
	if _, found := all.named(action); !found {
		return fmt.Errorf("there is no action %q to give keys to; the actions are %s", action, strings.Join(all.names(), ", "))
	}
	for _, name := range strings.Fields(keys) {
		if !isKeyName(name) {
			return fmt.Errorf("there is no key %q; write a character, or a name such as space, left, f5 or ctrl+x", name)
		}
	}
	return nil
}

func (k keymap) names() (names []string) {
	for _, b := range k {
		names = append(names, b.name)
	}
	slices.Sort(names)
	return names
}

// rebind gives actions other keys, and takes those keys from the actions that had them.
func (k keymap) rebind(chosen map[string]string) error {
	for _, action := range slices.Sorted(maps.Keys(chosen)) {
		if err := CheckKeys(action, chosen[action]); err != nil {
			return err
		}
		names := strings.Fields(chosen[action])
		for i, b := range k {
			if b.name == action {
				k[i].setKeys(names)
			} else {
				k[i].setKeys(slices.DeleteFunc(slices.Clone(b.Keys()), func(old string) bool { return slices.Contains(names, old) }))
			}
		}
	}
	return nil
}

// within returns the bindings that have keys, and whose commands are in the session's table.
func (k keymap) within(commands []debugger.Command) keymap {
	return slices.DeleteFunc(slices.Clone(k), func(b binding) bool {
		return len(b.Keys()) == 0 ||
			b.command != "" && !slices.ContainsFunc(commands, func(c debugger.Command) bool { return c.Name == b.command })
	})
}

func (k keymap) find(wanted func(binding) bool) (binding, bool) {
	if i := slices.IndexFunc(k, wanted); i >= 0 {
		return k[i], true
	}
	return binding{}, false
}

func (k keymap) named(action string) (binding, bool) {
	return k.find(func(b binding) bool { return b.name == action })
}

func (k keymap) matching(pressed tea.KeyMsg) (binding, bool) {
	name := keyName(pressed)
	return k.find(func(b binding) bool { return slices.Contains(b.Keys(), name) })
}

// label returns the first key of an action, or else the way to type it as a command.
func (k keymap) label(action string) string {
	if b, found := k.named(action); found {
		return keyLabel(b.Keys()[0])
	}
	return ":" + action
}

// tips returns the keys for a heading, from entries such as "open go there".
func (k keymap) tips(entries ...string) (tips []hint) {
	for _, entry := range entries {
		action, words, _ := strings.Cut(entry, " ")
		if b, bound := k.named(action); bound {
			tips = append(tips, hint{key: k.label(action), word: words, run: b.run})
		}
	}
	return tips
}
