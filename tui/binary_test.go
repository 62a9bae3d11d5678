//go:build unix

package tui_test

import (
	"encoding/base64"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
)

const (
	pets = `pet(X) :- animal(X), tame(X).
animal(wolf).
animal(cat).
tame(cat).
`
	endless = "spin :- repeat, fail.\n"
)

// TestBinary visits the real binary on a pseudo-terminal.
func TestBinary(t *testing.T) {
	binary := buildByrd(t)
	visits := map[string]func(*terminal){
		"forward and back":   forwardAndBack,
		"mouse and resize":   mouseAndResize,
		"interrupt":          interruptEndlessRun,
		"input":              giveInput,
		"control characters": showControlCharacters,
		"halt":               endByHalt,
		"SIGTERM":            endBySignal(syscall.SIGTERM),
		"SIGHUP":             endBySignal(syscall.SIGHUP),
		"SIGQUIT":            endBySignal(syscall.SIGQUIT),
		"no colour":          withoutColour,
		"light terminal":     onLightTerminal,
		"editor":             editAndReload,
		"changed file":       noticeChangedFile,
		"clipboard":          copyGoal,
		"nested call":        stepThroughNestedCall,
		"stored trace":       browseStoredTrace,
		"lexicon":            followClash,
		"fold":               stepThroughFold,
		"batch command":      askTerminalNothing,
	}
	for example, lessons := range exampleLessons() {
		visits["example "+example] = followHints(example, lessons)
	}
	for name, visit := range visits {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			visit(newTerminal(t, binary))
		})
	}
}

func forwardAndBack(p *terminal) {
	p.debug(pets, "pet(Who)")
	p.see("CALL pet(Who)", "animal(wolf).")
	p.keys("cccc") // in one read
	p.see("step 5/5", "FAIL tame(wolf)", "X = wolf")
	p.keys("n")
	p.see("step 10/10", "Who = cat")
	p.keys("\x1b[D\x1b[D")
	p.see("step 8/10", "in the past", "X = cat")
	p.keys("CCCC")
	p.see("step 4/10", "X = wolf")
	p.keys("\x1b[H")
	p.see("step 1/10")
	p.keys("\x1b[F")
	p.see("step 10/10")
	p.keys("q")
	p.endsWith(0)
}

func mouseAndResize(p *terminal) {
	p.debug(pets, "pet(Who)")
	p.keys("ccc")
	p.see("step 4/4")
	p.click("CALL animal(X)")
	p.see("step 2/4")
	p.resize(60, 14)
	p.keys("c")
	p.until("two panes", func() bool {
		screen := p.emulator.String()
		return strings.Contains(screen, "step 3/4") && strings.Contains(screen, "Backtrace") && !strings.Contains(screen, "Stack")
	})
}

func interruptEndlessRun(p *terminal) {
	p.debug(endless, "spin")
	p.runOn()
	p.keys("\x03")
	p.see("live", "c creep")
	p.keys("C")
	p.see("in the past")
	p.runOn()
	p.keys("q")
	p.endsWith(0)
}

func giveInput(p *terminal) {
	p.debug("twice(Y) :- write('Number? '), read(X), Y is 2*X.\n", "twice(Y)")
	p.keys("n")
	p.see("waiting for input", "Number?")
	p.keys("21.\r")
	p.see("Y = 42")
}

func showControlCharacters(p *terminal) {
	const title, eightBitCSI, rightToLeft = "\x1b]0;taken\a", "\u009b", "\u202e"
	program := "% " + title + eightBitCSI + rightToLeft + "\n" +
		"p(X) :- X = '" + rightToLeft + "', format('\\e]0;taken\\a\\x9b\\2J~w~n', [X]), format(user_error, '\\e]0;taken\\a~n', []).\n"
	p.write("\x1b]0;taken\a.pl", program)
	p.start("\x1b]0;taken\a.pl", "-g", "p(X)")
	p.see("step 1/1", "␛]0;taken␇")
	p.keys("n")
	p.see("◆ X = ", "2J")
	p.keys("q")
	p.endsWith(0)
	for _, text := range []string{"\x1b]0;", eightBitCSI, rightToLeft} {
		if strings.Contains(p.sent(), text) {
			p.Errorf("%q reached the terminal", text)
		}
	}
}

func endByHalt(p *terminal) {
	p.debug("main :- halt(7).\n", "main")
	p.keys("n")
	p.see("halted with status 7")
	p.keys("q")
	p.endsWith(7)
}

func endBySignal(signal syscall.Signal) func(*terminal) {
	return func(p *terminal) {
		p.debug(endless, "spin")
		p.runOn()
		p.check(p.process.Process.Signal(signal))
		p.endsWith(128 + int(signal))
	}
}

func withoutColour(p *terminal) {
	p.env = append(p.env, "NO_COLOR=yes")
	p.debug(pets, "pet(Who)")
	p.keys("c")
	p.see("step 2/2", " "+strings.Repeat("▔", len("animal(X)"))+" ")
	if colour := regexp.MustCompile(`\x1b\[[0-9;]*\b(3|4|9|10)[0-8]\b[0-9;]*m`).FindString(p.sent()); colour != "" {
		p.Errorf("the colour %q was sent", colour)
	}
}

func onLightTerminal(p *terminal) {
	p.emulator.SetBackgroundColor(color.White)
	p.debug(pets, "pet(Who)")
	p.until("dark ink", func() bool {
		return p.ink() != nil && color.GrayModel.Convert(p.ink()).(color.Gray).Y < 0x60
	})
	p.mutex.Lock()
	p.emulator.SetBackgroundColor(color.Black)
	p.mutex.Unlock()
	p.keys("\f")
	p.until("light ink", func() bool {
		return p.ink() != nil && color.GrayModel.Convert(p.ink()).(color.Gray).Y > 0xa0
	})
}

func editAndReload(p *terminal) {
	p.write("editor", `read name; echo "tame($name). % from $1" >> "$2"`)
	p.env = append(p.env, "EDITOR=echo editing; sh editor")
	p.write("it's $(a) p.pl", pets)
	p.start("it's $(a) p.pl", "-g", "pet(Who)")
	p.see("step 1/1")
	p.keys("ce")
	p.see("editing")
	p.keys("wolf\r")
	p.see("tame(wolf). % from +1", "step 1/1", "Your change is loaded.")
	p.keys("n")
	p.see("Who = wolf")
	p.keys("q")
	p.endsWith(0)
}

func noticeChangedFile(p *terminal) {
	p.debug(pets, "pet(Who)")
	p.write("next", pets+"tame(wolf).\n")
	p.check(os.Rename(filepath.Join(p.dir, "next"), filepath.Join(p.dir, "p.pl")))
	p.see("p.pl changed on disk")
	p.keys("R")
	p.see("tame(wolf).")
	p.keys("n")
	p.see("Who = wolf")
}

func copyGoal(p *terminal) {
	p.debug(pets, "pet(Who)")
	p.keys("Y")
	want := "\x1b]52;c;" + base64.StdEncoding.EncodeToString([]byte("1 CALL pet(Who)\n"))
	p.until("the clipboard", func() bool { return strings.Contains(p.raw.String(), want) })
}

func browseStoredTrace(p *terminal) {
	p.write("p.pl", pets)
	record := exec.Command(p.binary, "record", "p.pl", "-g", "pet(Who)", "-o", "p.byrd")
	record.Dir, record.Env = p.dir, p.env
	p.check(record.Run())
	p.check(os.Remove(filepath.Join(p.dir, "p.pl")))
	p.start("p.byrd")
	p.see("recorded trace", "/10", "animal(wolf).")
	p.keys("g4\r")
	p.see("step 4/10", "X = wolf")
	p.keys("e")
	p.see("a recorded trace cannot be edited")
	p.keys("b")
	p.see("there is no engine")
}

// askTerminalNothing guards package quiet, which rests on the order of initialisation.
func askTerminalNothing(p *terminal) {
	p.start("run", "-g", "X is 6*7")
	p.see("X = 42")
	if strings.Contains(p.sent(), "\x1b]11;?") {
		p.Error("a batch command asked the terminal for its colour")
	}
}
