package tui

import (
	"image"
	"os"
	"time"

	"github.com/alecthomas/chroma/v2"
	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/colorprofile"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/themes"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
	"github.com/byrd-debugger/byrd/tui/internal/terminal"
)

// The model routes messages to the parts of the screen. All that it knows of
// the run, it reads from the session.
type model struct {
	session *debugger.Session
	status  debugger.Status // as of the last message
	asked   debugger.Ask    // the question that is open, if any
	look    *look
	keys    keymap

	driver    driver
	panes     panes
	layers    layers
	timeline  timeline
	helpBar   helpBar
	watcher   watcher
	tutor     tutor
	noAnswers map[string]string // by language
	greeted   bool
	history   *history
	held      func(at image.Point) // what follows the pointer while its button is down
	notice    debugger.Line        // shown under the panes until the next key
	whileBusy debugger.Line        // a notice that holds only until the work under way is done

	size     image.Point
	grid     canvas.Canvas
	renderer *canvas.Renderer
	frame    string // what View returns; empty when it must be drawn anew
	drawnAt  time.Time
	effects  []tea.Cmd // what the message in hand asks of Bubble Tea
}

func newModel(session *debugger.Session, options Options, profile colorprofile.Profile) (*model, error) {
	m := &model{
		session:   session,
		noAnswers: map[string]string{},
		driver:    driver{slice: workSlice},
		look:      newLook(themes.ForTerminal(0), profile),
		keys:      defaultKeys(),
		renderer:  canvas.NewRenderer(profile),
		history:   loadHistory(options.HistoryFile),
	}
	if options.Theme != "" {
		if err := m.setTheme(options.Theme); err != nil {
			return nil, err
		}
	}
	if err := m.keys.rebind(options.Keys); err != nil {
		return nil, err
	}
	m.panes.focus = &m.panes.backtrace
	m.registerCommands()
	m.keys = m.keys.within(session.Commands())
	return m, nil
}

func (m *model) Init() tea.Cmd {
	m.work()
	m.follow()
	m.ask(watchLater())
	return m.takeEffects()
}

func (m *model) Update(msg tea.Msg) (tea.Model, tea.Cmd) {
	switch msg := msg.(type) {
	case workMsg:
		m.resume()
		return m, m.takeEffects()
	case watchMsg:
		m.checkFiles()
		return m, watchLater()
	case tea.KeyMsg:
		for _, key := range terminal.Keys(msg) {
			m.press(key)
			m.follow()
		}
	case tea.MouseMsg:
		m.point(tea.MouseEvent(msg))
	case tea.WindowSizeMsg:
		m.size = image.Pt(msg.Width, msg.Height)
		m.panes.source.settled = false
	case tea.ResumeMsg:
		m.ask(tea.EnableMouseCellMotion) // Bubble Tea restores all but this
	case dragMsg:
		m.timeline.dragging = false
		m.timeline.seek(m, m.timeline.draggedTo)
	case editedMsg:
		m.afterEdit(msg.err)
	case signalMsg:
		m.interrupt()
	case backgroundMsg:
		if m.look.wantsBackground() {
			m.look = newLook(themes.ForTerminal(chroma.Colour(msg)), m.look.profile)
		}
	}
	m.follow()
	m.frame = ""
	return m, m.takeEffects()
}

func (m *model) ask(effect tea.Cmd) { m.effects = append(m.effects, effect) }

// tellTerminal sends an escape sequence that draws nothing.
func (m *model) tellTerminal(sequence string) {
	m.ask(func() tea.Msg {
		_, _ = os.Stdout.WriteString(sequence) // the next frame would fail too
		return nil
	})
}

func (m *model) takeEffects() tea.Cmd {
	effects := m.effects
	m.effects = nil
	return tea.Batch(effects...)
}

func (m *model) quit() { m.ask(tea.Quit) }
