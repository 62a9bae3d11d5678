package reader

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// The names that ParseCommand gives to the commands that have no letter.
const (
	Consult = `"`
	Echo    = `"?`
	Shell   = "#"
)

// ParseCommand divides a typed line into a command's name, such as "%p", and its
// arguments without any comment. A percent sign that no letter follows starts a comment.
func ParseCommand(line string) (name, args string, found bool) {
	switch line = strings.TrimSpace(line); {
	case strings.HasPrefix(line, Shell):
		return Shell, strings.TrimSpace(line[1:]), true
	case strings.HasPrefix(line, Consult):
		return parseConsult(line[1:])
	case len(line) < 2 || line[0] != '%' || line[1] != '#' && (line[1] > unicode.MaxASCII || !unicode.IsLetter(rune(line[1]))):
		return "", "", false
	default:
		return line[:2], WithoutComment(line[2:]), true
	}
}

// WithoutComment returns a command's arguments.
func WithoutComment(args string) string {
	for i := range len(args) {
		if args[i] == '%' && (i == 0 || args[i-1] == ' ' || args[i-1] == '\t') {
			return strings.TrimSpace(args[:i])
		}
	}
	return strings.TrimSpace(args)
}

// parseConsult takes "file", and for an echo "file?, "file"? and "file?".
func parseConsult(rest string) (name, path string, found bool) {
	path, after, closed := strings.Cut(rest, `"`)
	if !closed {
		path = WithoutComment(path)
	}
	path, asksInside := strings.CutSuffix(path, "?")
	switch after = strings.TrimSuffix(WithoutComment(after), "."); {
	case path == "" || after != "" && after != "?" || !closed && !asksInside:
		return "", "", false
	case asksInside || after == "?":
		return Echo, path, true
	default:
		return Consult, path, true
	}
}

// IsPlainHead reports whether a head reads back without brackets: it starts no
// command, and does not run into its neck.
func IsPlainHead(text string) bool {
	return text != "" && !strings.ContainsRune(`#@"`, rune(text[0])) && !isSymbol(rune(text[len(text)-1]))
}

// isCommandInFile tells a command from a comment that lacks the space after its
// percent sign: all of the line must fit.
func isCommandInFile(line, name, args string) bool {
	if name[0] != '%' {
		return true
	}
	isWord := args != "" && (line[2] == ' ' || line[2] == '\t') && !strings.ContainsAny(args, " \t(),")
	switch name {
	case "%a", "%o", "%r", "%t", "%s", "%L", "%G", "%f", "%q", "%Q":
		return args == ""
	case "%c", "%M":
		_, err := strconv.Atoi(args)
		return err == nil
	case "%C":
		return strings.HasPrefix(args, "[")
	case "%n":
		return isWord && unicode.IsLower(rune(args[0])) && strings.TrimFunc(args, scan.IsNamePart) == ""
	case "%d", "%p":
		return isWord || len(args) == 1 && strings.Contains("*.>?/", args)
	case "%l", "%w":
		return isWord && (args == "no" || strings.Contains(strings.TrimRight(args, "."), "."))
	default:
		return false
	}
}

// command skips the layout and the comments before an item, and reads that if it is a command.
func (r *Reader) command() (Item, bool) {
	for {
		r.skipWhile(scan.IsBlank)
		start := r.pos
		if !strings.ContainsRune(`%#"/`, r.peek(0)) {
			return Item{}, false
		}
		line := r.text[start:r.lineEnd()]
		if name, args, found := ParseCommand(line); found && r.beginsLine() && isCommandInFile(line, name, args) {
			if r.pos += len(line); name == "%C" {
				args = r.restOfList(args)
			}
			return Item{Kind: Command, Command: name, Args: args, Span: scan.Span(start, r.pos)}, true
		}
		if r.next().kind != tokenComment {
			r.pos = start
			return Item{}, false
		}
	}
}

func (r *Reader) beginsLine() bool {
	before := strings.TrimRight(r.text[:r.pos], " \t")
	return before == "" || strings.HasSuffix(before, "\n")
}

// restOfList joins the lines over which the features of %C go on.
func (r *Reader) restOfList(args string) string {
	for strings.HasSuffix(args, ",") && r.pos < len(r.text) {
		r.pos++
		args += WithoutComment(r.text[r.pos:r.lineEnd()])
		r.pos = r.lineEnd()
	}
	return args
}
