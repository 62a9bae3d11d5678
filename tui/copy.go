package tui

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"

	"github.com/byrd-debugger/byrd/debugger"
)

// maxCopied is about as many bytes as terminals take for their clipboard.
const maxCopied = 64 << 10

// copyChosen copies what is chosen in the focused pane, or the steps "FROM [TO]".
func (m *model) copyChosen(args string) error {
	if strings.TrimSpace(args) == "" {
		return m.copyText(m.panes.focus.text(m))
	}
	var steps []int
	for _, word := range strings.Fields(args) {
		step, err := strconv.Atoi(word)
		if err != nil || step < 1 || step > m.status.Steps || len(steps) == 2 {
			return fmt.Errorf("copy takes one or two steps from 1 to %d", m.status.Steps)
		}
		steps = append(steps, step)
	}
	if len(steps) == 1 {
		steps = append(steps, m.status.Step)
	}
	return m.copyText(traceText(m.session, min(steps[0], steps[1]), max(steps[0], steps[1])))
}

// traceText returns the backtrace's rows from one step to another, or more than can be copied.
func traceText(session *debugger.Session, from, to int) string {
	const batch, goalWidth, maxIndent = 64, 1000, 40
	var text strings.Builder
	for skip := 0; text.Len() <= maxCopied; skip = 1 {
		rows := session.Rows(from, 0, batch, goalWidth)
		if len(rows) <= skip {
			break
		}
		for _, row := range rows[skip:] {
			if from = row.Step; from > to {
				return text.String()
			}
			line := fmt.Sprintf("%*d %s%s %s  %s", len(number(to)), row.Step, strings.Repeat("|  ", min(row.Depth, maxIndent)), row.Port, row.Goal, row.Note)
			text.WriteString(strings.TrimRight(line, " ") + "\n")
		}
	}
	return text.String()
}

// copyText hands text to the terminal's clipboard, which also works over ssh.
func (m *model) copyText(text string) error {
	if text == "" {
		return errors.New("there is nothing to copy here")
	}
	what := count(utf8.RuneCountInString(text), "character")
	if len(text) > maxCopied {
		text = strings.ToValidUTF8(text[:maxCopied], "")
		what = "the first " + count(utf8.RuneCountInString(text), "character")
	} else if lines := strings.Count(strings.TrimSuffix(text, "\n"), "\n") + 1; lines > 1 {
		what = count(lines, "line")
	}
	m.tellTerminal(ansi.SetSystemClipboard(text))
	m.inform("Sent " + what + " to the terminal's clipboard.")
	return nil
}

// termText returns a term for the clipboard, or "" for none.
func termText(node *debugger.Node) string {
	if node == nil {
		return ""
	}
	return node.Text(maxCopied + 1)
}
