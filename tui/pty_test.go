//go:build unix

package tui_test

import (
	"fmt"
	"image/color"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/term"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
)

// patience is how long a test waits for what should take milliseconds. Only a
// failing test spends it.
const patience = 90 * time.Second

// buildByrd builds the real binary, and returns its path. It compiles as this test
// was compiled: other flags would miss the build cache, even for the standard library.
func buildByrd(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "byrd")
	args := []string{"build", "-buildvcs=false", "-ldflags=-s", "-o", path}
	if info, known := debug.ReadBuildInfo(); known {
		for _, setting := range info.Settings {
			if slices.Contains([]string{"-gcflags", "-race", "-tags", "-trimpath"}, setting.Key) {
				args = append(args, setting.Key+"="+setting.Value)
			}
		}
	}
	if out, err := exec.Command("go", append(args, "../cmd/byrd")...).CombinedOutput(); err != nil {
		t.Fatalf("building byrd: %v\n%s", err, out)
	}
	return path
}

// A terminal is a pseudo-terminal with an emulator on one side and byrd on the other.
type terminal struct {
	*testing.T
	binary, dir string
	env         []string

	master, slave *os.File
	cooked        *term.State
	process       *exec.Cmd
	ended         chan struct{}

	mutex    sync.Mutex // guards what follows
	emulator *vt.Emulator
	raw      strings.Builder
	modes    map[ansi.Mode]bool
}

func newTerminal(t *testing.T, binary string) *terminal {
	dir := t.TempDir()
	return &terminal{
		T: t, binary: binary, dir: dir, emulator: vt.NewEmulator(100, 30), modes: map[ansi.Mode]bool{}, ended: make(chan struct{}),
		env: []string{"PATH=" + os.Getenv("PATH"), "HOME=" + dir, "TMPDIR=" + dir, "TERM=xterm-256color", "COLORTERM=truecolor"},
	}
}

func (p *terminal) check(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *terminal) write(name, text string) {
	p.Helper()
	p.check(os.WriteFile(filepath.Join(p.dir, name), []byte(text), 0o600))
}

// debug starts byrd on a program, and waits for its first step.
func (p *terminal) debug(program, goal string) {
	p.Helper()
	p.write("p.pl", program)
	p.start("p.pl", "-g", goal)
	p.see("step 1/1", "c creep")
}

func (p *terminal) start(args ...string) {
	p.Helper()
	var err error
	p.master, p.slave, err = pty.Open()
	p.check(err)
	p.check(pty.Setsize(p.master, &pty.Winsize{Cols: 100, Rows: 30}))
	p.cooked, err = term.GetState(p.master.Fd())
	p.check(err)
	p.emulator.SetCallbacks(vt.Callbacks{
		EnableMode:  func(mode ansi.Mode) { p.modes[mode] = true },
		DisableMode: func(mode ansi.Mode) { p.modes[mode] = false },
	})
	p.process = exec.Command(p.binary, args...)
	p.process.Dir, p.process.Env = p.dir, p.env
	p.process.Stdin, p.process.Stdout, p.process.Stderr = p.slave, p.slave, p.slave
	p.process.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	p.check(p.process.Start())
	go func() { _ = p.process.Wait(); close(p.ended) }()
	go p.emulate()
	go p.reply()
	p.Cleanup(p.close)
}

func (p *terminal) emulate() {
	for buffer := make([]byte, 32<<10); ; {
		n, err := p.master.Read(buffer)
		if err != nil {
			return
		}
		p.mutex.Lock()
		p.raw.Write(buffer[:n])
		_, _ = p.emulator.Write(buffer[:n])
		p.mutex.Unlock()
	}
}

// reply passes on the emulator's answers to questions. It reads on after byrd
// has gone, as the emulator blocks until they are taken.
func (p *terminal) reply() {
	_, _ = io.Copy(p.master, p.emulator)
	_, _ = io.Copy(io.Discard, p.emulator)
}

func (p *terminal) close() {
	_ = p.process.Process.Kill()
	<-p.ended
	p.slave.Close()
	p.master.Close()
	p.emulator.InputPipe().(io.Closer).Close()
}

func (p *terminal) keys(text string) {
	p.Helper()
	_, err := p.master.WriteString(text)
	p.check(err)
}

func (p *terminal) resize(width, height int) {
	p.Helper()
	p.mutex.Lock()
	p.emulator.Resize(width, height)
	p.mutex.Unlock()
	p.check(pty.Setsize(p.master, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}))
}

// click presses the mouse on the first place that shows a text.
func (p *terminal) click(text string) {
	p.Helper()
	var x, y int
	p.until("a place to click on "+text, func() bool {
		before, _, found := strings.Cut(p.emulator.String(), text)
		x, y = ansi.StringWidth(before[strings.LastIndex(before, "\n")+1:]), strings.Count(before, "\n")
		return found && strings.Contains(p.emulator.String(), "q quit")
	})
	p.keys(fmt.Sprintf("\x1b[<0;%d;%dM\x1b[<0;%[1]d;%[2]dm", x+1, y+1))
}

// until waits for a condition, which may read the guarded fields.
func (p *terminal) until(what string, holds func() bool) {
	p.Helper()
	for deadline := time.Now().Add(patience); ; time.Sleep(2 * time.Millisecond) {
		p.mutex.Lock()
		done, screen := holds(), p.emulator.String()
		p.mutex.Unlock()
		if done {
			return
		}
		if time.Now().After(deadline) {
			p.Fatalf("waited in vain for %s:\n%s", what, screen)
		}
	}
}

// see waits until the screen shows all the texts at once.
func (p *terminal) see(texts ...string) {
	p.Helper()
	p.until(fmt.Sprintf("%q", texts), func() bool {
		screen := p.emulator.String()
		for _, text := range texts {
			if !strings.Contains(screen, text) {
				return false
			}
		}
		return true
	})
}

// runOn starts an endless run, and waits until it is under way.
func (p *terminal) runOn() {
	p.Helper()
	p.keys("n")
	p.until("a long run", func() bool {
		return regexp.MustCompile(`running +step \d{3}`).MatchString(p.emulator.String())
	})
}

// sent returns all that byrd has written.
func (p *terminal) sent() string {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.raw.String()
}

// ink returns the colour of the header's last digit.
func (p *terminal) ink() color.Color { return p.emulator.CellAt(p.emulator.Width()-2, 0).Style.Fg }

// endsWith waits for byrd to end with a status, and to leave the terminal as it was.
func (p *terminal) endsWith(status int) {
	p.Helper()
	p.until("byrd to end", func() bool {
		select {
		case <-p.ended:
			return true
		default:
			return false
		}
	})
	if got := p.process.ProcessState.ExitCode(); got != status {
		p.Fatalf("byrd ended with %v, want status %d", p.process.ProcessState, status)
	}
	p.until("the terminal to be restored", func() bool {
		return !p.emulator.IsAltScreen() && !p.emulator.CursorHidden() &&
			!p.modes[ansi.ModeMouseButtonEvent] && !p.modes[ansi.ModeMouseExtSgr] && !p.modes[ansi.ModeBracketedPaste]
	})
	state, err := term.GetState(p.master.Fd())
	p.check(err)
	if !reflect.DeepEqual(state, p.cooked) {
		p.Fatal("the terminal is left in raw mode")
	}
}
