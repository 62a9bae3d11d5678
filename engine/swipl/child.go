package swipl

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"
)

//go:embed bridge/*.pl
var bridgeFiles embed.FS

// bridgeText returns the parts of the bridge that an engine needs, as one module.
func bridgeText(untraced bool) string {
	parts := []string{"wire", "serve", "work", "load", "modules"}
	if untraced {
		parts = append(parts, "untraced")
	} else {
		parts = append(parts, "written", "lambdas", "plan", "program", "library", "solve", "ports", "views", "residuals", "edit")
	}
	var text strings.Builder
	for _, part := range parts {
		data, _ := bridgeFiles.ReadFile("bridge/" + part + ".pl")
		text.Write(data)
	}
	return text.String()
}

// bootstrap is all that swipl is told on its command line. The rest comes through a pipe.
const bootstrap = `open('/dev/fd/3', read, In, [alias(byrd_commands), encoding(utf8), bom(false)]),
read_term(In, boot(Text, Goal), [double_quotes(string)]), open_string(Text, Bridge),
load_files(byrd_bridge, [stream(Bridge), silent(true)]), close(Bridge), byrd_bridge:Goal`

const (
	tick          = 2 * time.Millisecond // how often a wait is broken off
	lastWordsSize = 2048
)

// errGone tells that the child has ended.
var errGone = errors.New("the child process has ended")

// A child is a swipl process, and the pipes to it.
type child struct {
	process           *os.Process
	commands, signals *os.File
	messages          *os.File
	stdout, stderr    *os.File // of the process itself; the program's streams go through messages

	exited chan struct{}
	ending error // what Wait said; set before exited is closed

	buffer          []byte
	start, searched int
	quiet           int // the whole ticks for which no message has come
	idled           time.Time
	scratch         []byte
	lastWords       []byte
}

func startChild(path string) (*child, error) {
	c := &child{exited: make(chan struct{}), buffer: make([]byte, 0, 1<<16), scratch: make([]byte, 1<<14)}
	var theirs []*os.File
	defer func() { closeAll(theirs...) }()
	for _, own := range []**os.File{&c.stdout, &c.stderr, &c.commands, &c.messages, &c.signals} {
		near, far, err := os.Pipe()
		if err != nil {
			c.closePipes()
			return nil, err
		}
		if own == &c.commands || own == &c.signals {
			near, far = far, near
		}
		*own, theirs = near, append(theirs, far)
	}
	cmd := exec.Command(path, "-q", "--no-tty", "-g", bootstrap, "-t", "halt")
	cmd.Stdout, cmd.Stderr, cmd.ExtraFiles = theirs[0], theirs[1], theirs[2:]
	if err := startInGroup(cmd); err != nil {
		c.closePipes()
		return nil, err
	}
	c.process = cmd.Process
	go func() {
		c.ending = cmd.Wait()
		killGroup(cmd.Process)
		close(c.exited)
	}()
	return c, nil
}

func closeAll(files ...*os.File) {
	for _, file := range files {
		_ = file.Close()
	}
}

func (c *child) closePipes() { closeAll(c.commands, c.signals, c.messages, c.stdout, c.stderr) }

func (c *child) hasExited() bool {
	select {
	case <-c.exited:
		return true
	default:
		return false
	}
}

// kill ends the process with all that it started, and waits for that.
func (c *child) kill() {
	if !c.hasExited() {
		killGroup(c.process)
	}
	<-c.exited
}

// send writes a term to one of the pipes. While that is full it calls idle, whose error ends the wait.
func (c *child) send(pipe *os.File, term string, idle func() error) error {
	for data := []byte(term + ".\n"); ; {
		_ = pipe.SetWriteDeadline(time.Now().Add(10 * tick))
		n, err := pipe.Write(data)
		if data = data[n:]; err == nil {
			return nil
		}
		if !errors.Is(err, os.ErrDeadlineExceeded) {
			return errGone
		}
		if err = idle(); err != nil {
			return err
		}
	}
}

// receive returns the next line, which is good until the next call. It calls
// idle at each tick.
func (c *child) receive(idle func() error) ([]byte, error) {
	for {
		if n := bytes.IndexByte(c.buffer[c.searched:], '\n'); n >= 0 {
			line := c.buffer[c.start : c.searched+n]
			c.start = c.searched + n + 1
			c.searched = c.start
			return line, nil
		}
		c.makeRoom()
		gone := c.hasExited() // a command that it started may keep the pipe open
		if time.Since(c.idled) >= tick {
			if err := idle(); err != nil {
				return nil, err
			}
			c.idled = time.Now()
		}
		// The ticks grow longer while the child is quiet.
		n, open := readWithin(c.messages, c.buffer[len(c.buffer):cap(c.buffer)], tick*time.Duration(1+min(c.quiet, 7)))
		switch c.buffer = c.buffer[:len(c.buffer)+n]; {
		case n > 0:
			c.quiet = 0
		case gone || !open:
			return nil, errGone
		default:
			c.quiet++
		}
	}
}

func (c *child) makeRoom() {
	if c.start > 0 {
		c.buffer, c.start = append(c.buffer[:0], c.buffer[c.start:]...), 0
	}
	c.searched = len(c.buffer)
	if len(c.buffer) == cap(c.buffer) {
		c.buffer = append(make([]byte, 0, 2*cap(c.buffer)), c.buffer...)
	}
}

// forward passes on what the process and its commands have printed so far.
func (c *child) forward(stdout, stderr io.Writer) {
	c.drain(c.stdout, func(data []byte) { _, _ = stdout.Write(data) })
	c.drain(c.stderr, func(data []byte) {
		c.remember(data)
		_, _ = stderr.Write(data)
	})
}

// drain takes no more than a pipe holds, so that it ends while a command keeps printing.
func (c *child) drain(pipe *os.File, take func([]byte)) {
	for range 8 {
		n, _ := readWithin(pipe, c.scratch, 0)
		if n == 0 {
			return
		}
		take(c.scratch[:n])
	}
}

func (c *child) remember(words []byte) {
	c.lastWords = append(c.lastWords, words...)
	if extra := len(c.lastWords) - lastWordsSize; extra > 0 {
		c.lastWords = append(c.lastWords[:0], c.lastWords[extra:]...)
	}
}

// obituary adds the last words to what happened.
func (c *child) obituary(what string) string {
	words := strings.TrimSpace(strings.ToValidUTF8(string(c.lastWords), ""))
	if words == "" {
		return what
	}
	return fmt.Sprintf("%s; its last words were:\n%s", what, words)
}
