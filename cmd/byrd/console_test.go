//go:build unix

package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/term"
	"github.com/creack/pty"
)

const (
	consolePrograms = "../../testdata/console/programs"
	breakPrompt     = "Please enter Break-command: "
)

// A conversation is the real console on a pseudo-terminal. Keys are typed only
// after the text that asks for them has been seen, so that no test depends on time.
type conversation struct {
	*testing.T
	command     *exec.Cmd
	master, tty *os.File
	cooked      *term.State

	chunks       chan string
	seen, unseen string
}

func startConversation(t *testing.T, history string, args ...string) *conversation {
	t.Helper()
	return startOnTerminal(t, history, 10, append([]string{"console"}, args...)...)
}

func startOnTerminal(t *testing.T, history string, rows uint16, args ...string) *conversation {
	t.Helper()
	c := &conversation{T: t, command: exec.CommandContext(t.Context(), "byrd", args...), chunks: make(chan string, 4096)}
	var err error
	c.master, c.tty, err = pty.Open()
	c.must(err)
	t.Cleanup(func() { _ = c.tty.Close(); _ = c.master.Close() })
	c.must(pty.Setsize(c.master, &pty.Winsize{Cols: 100, Rows: rows}))
	c.cooked, err = term.GetState(c.master.Fd())
	c.must(err)
	c.command.Dir, c.command.Env = consolePrograms, append(os.Environ(), "TERM=xterm", "BYRD_STATE="+history)
	c.command.Stdin, c.command.Stdout, c.command.Stderr = c.tty, c.tty, c.tty
	c.command.SysProcAttr = &syscall.SysProcAttr{Setsid: true, Setctty: true}
	c.must(c.command.Start())
	go c.listen()
	return c
}

func (c *conversation) listen() {
	for buffer := make([]byte, 4096); ; {
		n, err := c.master.Read(buffer)
		if err != nil {
			return
		}
		select {
		case c.chunks <- strings.ReplaceAll(string(buffer[:n]), "\r", ""):
		case <-c.Context().Done():
			return
		}
	}
}

func (c *conversation) must(err error) {
	c.Helper()
	if err != nil {
		c.Fatal(err)
	}
}

// see waits for texts in order, and returns what came up to the end of the last.
func (c *conversation) see(texts ...string) string {
	c.Helper()
	start, givingUp := len(c.seen), time.After(2*time.Minute)
	for _, text := range texts {
		for !strings.Contains(c.unseen, text) {
			select {
			case chunk := <-c.chunks:
				c.unseen += chunk
			case <-givingUp:
				c.Fatalf("waited in vain for %q after:\n%s", text, c.seen+c.unseen)
			}
		}
		end := strings.Index(c.unseen, text) + len(text)
		c.seen, c.unseen = c.seen+c.unseen[:end], c.unseen[end:]
	}
	return c.seen[start:]
}

// at types keys once a prompt has come.
func (c *conversation) at(prompt, keys string) {
	c.Helper()
	c.see(prompt)
	_, err := io.WriteString(c.master, keys)
	c.must(err)
}

// ends waits for an exit status, and checks that the terminal is as it was.
func (c *conversation) ends(status int) {
	c.Helper()
	ended := make(chan struct{})
	go func() { _ = c.command.Wait(); close(ended) }()
	for waiting := true; waiting; {
		select {
		case chunk := <-c.chunks:
			c.unseen += chunk
		case <-ended:
			waiting = false
		}
	}
	if got := c.command.ProcessState.ExitCode(); got != status {
		c.Errorf("the exit status is %d, want %d, after:\n%s", got, status, c.seen+c.unseen)
	}
	if now, err := term.GetState(c.master.Fd()); err == nil && !reflect.DeepEqual(now, c.cooked) {
		c.Error("the terminal's modes were not restored")
	}
}

func TestTheManualCutterOnATerminal(t *testing.T) {
	for _, p := range []struct{ file, prompt, goal, actual, none, cut string }{
		{"fare.db", "\n*", "(fare child 8)", "(fare child 8)", "nil", "(ass !(fare child _f)"},
		{"fare.pl", "\n?- ", "fare(5, 8).", "fare(5,8)", "false", "Age<12,\n    !,"},
	} {
		c := startConversation(t, "", p.file)
		c.at(p.prompt, "cut fare\r")
		c.at(p.prompt, p.goal+"\r")
		c.see("Do you want to cut the clause\n")
		c.at("? ", "\x03")
		c.at(breakPrompt, "GOAL\r")
		c.see("The actual goal is: " + p.actual)
		c.at(breakPrompt, "y\r")
		c.at("Do you want to make the cut permanent? ", "y\r")
		c.see("Cut is made permanent!\n" + p.none)
		c.at(p.prompt, "listing fare\r")
		c.see(p.cut)
		c.at(p.prompt, "\x04")
		c.ends(0)
	}
}

// The recursions are slow, so that no delay of the key lets them reach the memory limit.
func TestCtrlCBreaksIntoAnEndlessRecursion(t *testing.T) {
	for _, p := range []struct{ language, prompt, clause, goal, path string }{
		{"lisplog", "\n*", "(spin _n) (do ((i 0 (add1 i))) ((greaterp i 20000) t)) (spin _n)", "(progn (princ 'away) (terpri) t) (spin 7)", "(spin 7)"},
		{"prolog", "\n?- ", "spin(N) :- sleep(0.001), spin(N).", "write(away), nl, spin(7).", "spin(7)"},
	} {
		c := startConversation(t, "", "--lang", p.language)
		c.at(p.prompt, "ass "+p.clause+"\r")
		c.at(p.prompt, p.goal+"\r")
		c.at("\naway\n", "\x03")
		c.see(" - Break - Level *****")
		c.at(breakPrompt, "9\r")
		c.at("More information desired?", "PATH\r")
		c.see("Path = ", p.path)
		c.at("More information desired?", "CONTINUE\r")
		c.at("continues...\n", "\x03")
		c.at(breakPrompt, "RESET\r")
		c.see("user-break:reset-to-")
		c.at(p.prompt, "listing\r")
		c.see("\n", "spin")
		c.at(p.prompt, "exit\r")
		c.ends(0)
	}
}

func TestLinesAreEditedCompletedAndRecalled(t *testing.T) {
	const prompt, up, left = "\n?- ", "\x1b[A", "\x1b[D"
	history := t.TempDir()
	c := startConversation(t, history, "lunch.pl")
	c.at(prompt, "nonsense\x03")
	c.at(prompt, "listi\t wa\t\r")
	c.see("\nwarm(stew).")
	c.at(prompt, "nos\t")
	c.at("noskip  nospy", "\x15X is 23"+left+"+\r")
	c.see("\nX = 5")
	c.at(prompt, "atom_length('"+strings.Repeat("a", 4100)+"', N).\r")
	c.see("\nN = 4100")
	c.at(prompt, "Y = [1,\r2]\rwrite('Who? '), read(W).\r")
	c.see("\nY = [1,2]", "\nWho? ")
	c.at("Who? ", "me.\r")
	c.see("\nW = me")
	c.at(prompt, "\x04")
	c.ends(0)

	c = startConversation(t, history)
	c.at(prompt, up+up+"\r")
	c.see("\nY = [1,2]", prompt)
	c.must(c.command.Process.Signal(syscall.SIGTERM))
	c.ends(143)
}

// testdata/state has a folder for each format of the histories.
func TestStoredHistoriesAreRecalled(t *testing.T) {
	const up = "\x1b[A"
	state := t.TempDir()
	if err := os.CopyFS(state, os.DirFS("../../testdata/state/1")); err != nil {
		t.Fatal(err)
	}
	c := startConversation(t, state, "lunch.pl")
	c.at("?- ", up+"\r")
	c.see("\nY = \"größe\"")
	c.at("\n?- ", up+up+"\r")
	c.see("\nX = 42")
	c.at("\n?- ", "\x04")
	c.ends(0)

	c = startOnTerminal(t, state, 24, "lunch.pl", "-g", "true", "--theme", "dark")
	c.at("step 1/", ":"+up)
	c.see("help spy")
	c.must(c.command.Process.Signal(syscall.SIGKILL))
	_ = c.command.Wait()
}

func TestAPageFitsTheTerminal(t *testing.T) {
	c := startConversation(t, "", "lunch.db")
	c.at("\n*", "spy\r")
	c.at("\n*", "(lunch _what)\r")
	if page := c.see("More information desired?"); strings.Count(page, "\n|") != 8 {
		t.Errorf("a page of 8 lines is:\n%s", page)
	}
	c.at("steps: ", "\x04")
	c.at("Top-Level\n*", "\x04")
	c.ends(0)
}

func TestAPlainConsoleSendsNoEscapeSequence(t *testing.T) {
	c := startConversation(t, "", "--plain", "--unify", "lunch.pl", "-g", "light(X)")
	c.see("|CALL light(X)")
	c.at(breakPrompt, "c\n")
	c.see("unify: unifier is {X -> salad}")
	c.at("X = salad\n?- ", "halt(3).\n")
	if c.ends(3); strings.Contains(c.seen+c.unseen, "\x1b") {
		t.Errorf("it sent %q", c.seen+c.unseen)
	}
}

func TestALongComputationShowsItsProgressOnATerminal(t *testing.T) {
	var lexicon strings.Builder
	lexicon.WriteString("class word :< top >: top.\n")
	for i := range 1000 {
		fmt.Fprintf(&lexicon, "base b%d :<< word >>: id: %[1]d.\nclass c%[1]d :< word >: form: %[1]d.\n", i)
	}
	path := filepath.Join(t.TempDir(), "large.lx")
	if err := os.WriteFile(path, []byte(lexicon.String()), 0o644); err != nil {
		t.Fatal(err)
	}
	c := startConversation(t, "", path)
	c.at("?- ", "realize.\r")
	c.at(" of 1000 bases", "\x03")
	c.at(breakPrompt, "exit\r")
	c.ends(0)
}

func TestAWriteThatFailsHalfwayLeavesTheOldFileWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "old.pl")
	if err := os.WriteFile(path, []byte("old(1).\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	command := exec.CommandContext(t.Context(), "sh", "-c", "trap '' XFSZ; ulimit -f 64; exec byrd console")
	command.Stdin = strings.NewReader("format(atom(A), '~`at~100000|', []), assertz(big(A)), fail.\ntell " + path + "\nbig(_A), atom_length(_A, N).\n")
	said, err := command.CombinedOutput()
	old, unread := os.ReadFile(path)
	left, _ := os.ReadDir(filepath.Dir(path))
	if errors.Join(err, unread) != nil || string(old) != "old(1).\n" || len(left) != 1 ||
		!strings.Contains(string(said), "cannot write "+path) || !strings.Contains(string(said), "N = 100000") {
		t.Errorf("it said %q (%v), and left %v with %q", said, err, left, old)
	}
}
