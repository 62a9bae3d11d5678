//go:build unix

package console_test

import (
	"context"
	"errors"
	"io"
	"strings"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"

	"github.com/byrd-debugger/byrd/debugger/console"
)

// A terminal shows a console on a screen of 40x12.
type terminal struct {
	*testing.T
	keyboard io.Writer
	sent     chan []byte
	screen   *vt.Emulator
}

func openTerminal(t *testing.T) *terminal {
	master, tty, err := pty.Open()
	if err == nil {
		err = pty.Setsize(master, &pty.Winsize{Cols: 40, Rows: 12})
	}
	if err != nil {
		t.Fatal(err)
	}
	p, session, ended := &terminal{t, master, make(chan []byte, 4096), vt.NewEmulator(40, 12)}, newSession(t), make(chan error)
	go func() { ended <- console.Run(t.Context(), session, console.Options{Input: tty, Output: tty}) }()
	go func() { _, _ = io.Copy(p, master) }()
	t.Cleanup(func() {
		if err := errors.Join(<-ended, master.Close(), tty.Close()); err != nil && !errors.Is(err, context.Canceled) {
			t.Error(err)
		}
	})
	p.see("?- ‸")
	return p
}

func (p *terminal) Write(data []byte) (int, error) {
	p.sent <- append([]byte(nil), data...)
	return len(data), nil
}

// text returns the screen, with ‸ before the cursor.
func (p *terminal) text() string {
	var text strings.Builder
	for y := range p.screen.Height() {
		for x := range p.screen.Width() {
			if at := p.screen.CursorPosition(); at.X == x && at.Y == y {
				text.WriteString("‸")
			}
			text.WriteString(p.screen.CellAt(x, y).Content)
		}
		text.WriteString("\n")
	}
	return text.String()
}

func (p *terminal) see(want string) {
	p.Helper()
	for givingUp := time.After(time.Minute); !strings.Contains(p.text(), want); {
		select {
		case data := <-p.sent:
			_, _ = p.screen.Write(data)
		case <-givingUp:
			p.Fatalf("waited in vain for %q on:\n%s", want, p.text())
		}
	}
}

func (p *terminal) after(keys, want string) {
	p.Helper()
	if _, err := io.WriteString(p.keyboard, keys); err != nil {
		p.Fatal(err)
	}
	p.see(want)
}

func TestTheCursorKeepsItsPlaceInWideAndLongLines(t *testing.T) {
	const left, home, end, deleteKey, wordLeft = "\x1b[D", "\x01", "\x1b[F", "\x1b[3~", "\x1b[1;5D"
	p := openTerminal(t)
	p.after("X = 東京"+left, "?- X = 東‸京 ")
	p.after("大\x7f\x7f", "?- X = ‸京 ")
	p.after(home+deleteKey+"Y", "?- Y‸ = 京 ")
	p.after(end+"-e\u0301\x7fab"+wordLeft, "?- Y = 京-‸ab ")
	p.after("\x0b"+strings.Repeat("語", 30)+"z", "?- …"+strings.Repeat("語", 17)+"z‸")
	p.after(home, "?- ‸Y = 京-語")
	p.after(end+"\x17b\r", "\nY = 京-b ")
}

func TestAPageCountsTheRowsOfWrappedLines(t *testing.T) {
	p := openTerminal(t)
	p.after("spy ground\rforall(between(1, 9, I), ground(I-"+strings.Repeat("a", 40)+")).\r", "More information")
	if page := p.text(); !strings.Contains(page, "CALL ground(3-") || strings.Contains(page, "EXIT ground(3-") || strings.Contains(page, "(4-") {
		t.Errorf("want five ports of two rows each, and got:\n%s", page)
	}
}

func TestAQuestionMarkGetsHelpThatWrapsBetweenWords(t *testing.T) {
	p := openTerminal(t)
	p.after("?\r", "Leave byrd")
	p.after("help restart\r", "\nrestart: Run the query again, on the    \n  clauses that it began with ")
}
