package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
)

const (
	codeOperatorExpected = "operator_expected"
	codeOpenQuote        = "end_of_file_in_quoted"
)

func errorAt(span engine.Span, code, format string, args ...any) *Error {
	return &Error{Span: span, Code: code, Message: fmt.Sprintf(format, args...)}
}

func (r *Reader) errorHere(code, format string, args ...any) *Error {
	return errorAt(r.token.span(), code, format, args...)
}

func (r *Reader) textAt(span engine.Span) string { return r.scanner.text[span.Start:span.End] }

// cite returns a piece of the text for a message: short, on one line, and free
// of control characters.
func (r *Reader) cite(span engine.Span) string {
	const room = 30
	text := r.textAt(span)
	shown := []rune(text[:min(len(text), utf8.UTFMax*room)])
	for i, c := range shown {
		if i == room || !unicode.IsPrint(c) {
			shown = append(shown[:i], '…')
			break
		}
	}
	if classOf(rune(byteAt(text, 0))&0x7f) == classQuote {
		return string(shown)
	}
	return `"` + string(shown) + `"`
}

func (r *Reader) badToken() *Error {
	t, text := &r.token, r.scanner.text
	c, size := utf8.DecodeRuneInString(text[t.faultAt:])
	place := spanOf(t.faultAt, t.faultAt+size)
	switch t.fault {
	case faultCurlyQuote:
		return errorAt(place, "illegal_character", `%c is a curly quote, as word processors make them; Prolog needs straight quotes, ' or "`, c)
	case faultOpenComment:
		return errorAt(spanOf(t.start, t.start+2), "end_of_file_in_block_comment", `unclosed comment: this "/*" has no "*/"`)
	case faultOpenQuote:
		return r.unclosedQuote(t.start)
	case faultEscape:
		_, size = utf8.DecodeRuneInString(text[t.faultAt+1:])
		place.End += int32(size)
		return errorAt(place, "undefined_char_escape", `%s starts no valid escape; for a backslash itself, write \\`, r.cite(place))
	case faultCharacterCode:
		return errorAt(place, "illegal_character_code", "this escape is not the code of a character")
	case faultNumber:
		return r.errorHere("illegal_number", "%s is not a number", r.cite(t.span()))
	case faultFloatRange:
		return r.errorHere("float_overflow", "%s is too large for a float", r.cite(t.span()))
	default:
		return errorAt(place, "illegal_character", "the character %U is allowed only in quotes and comments", c)
	}
}

func (r *Reader) unclosedQuote(at int) *Error {
	return errorAt(spanOf(at, at+1), codeOpenQuote, "unclosed quote: this %c has no partner on its line", r.scanner.text[at])
}

func (r *Reader) openBracket() engine.Span {
	return engine.Span{Start: r.frame().bracket, End: r.frame().bracket + 1}
}

func (r *Reader) closerText() string {
	return [...]string{`")"`, `"]"`, `"}"`}[r.frame().closer()-tokenClose]
}

func (r *Reader) unclosedBracket() *Error {
	code, end := "cannot_start_term", "the full stop"
	if r.token.kind == tokenEOF {
		code, end = "end_of_file", "the end of the text"
	}
	return errorAt(r.openBracket(), code, "unclosed bracket: this %s has no %s before %s", r.cite(r.openBracket()), r.closerText(), end)
}

func (r *Reader) strayBracket() *Error {
	found := r.cite(r.token.span())
	if len(r.frames) == 1 {
		return r.errorHere("cannot_start_term", "this %s closes no bracket", found)
	}
	return errorAt(r.openBracket(), "cannot_start_term", "unclosed bracket: this %s needs a %s, but %s comes first",
		r.cite(r.openBracket()), r.closerText(), found)
}

// missingFullStop points just after the token before the current one.
func (r *Reader) missingFullStop(code string) *Error {
	return errorAt(engine.Span{Start: r.previous.End, End: r.previous.End}, code, "missing full stop at the end of this clause")
}

// missingTerm reports punctuation that stands where a term must.
func (r *Reader) missingTerm() *Error {
	code := "cannot_start_term"
	switch kind := r.token.kind; {
	case kind == tokenComma || kind == tokenBar:
		code = "quoted_punctuation"
	case r.lastWaiting() != nil:
		code = "operator_balance"
	case kind == tokenEnd:
		return r.errorHere("end_of_clause", "this full stop ends no clause")
	}
	switch {
	case r.token.start == r.start:
		return r.errorHere(code, "a clause cannot start with %s; does the full stop before it come too early?", r.cite(r.token.span()))
	case r.token.kind == tokenEOF:
		return errorAt(r.previous, code, "a term is missing after %s", r.cite(r.previous))
	case r.token.kind == tokenEnd:
		return r.errorHere(code, "a term is missing between %s and the full stop", r.cite(r.previous))
	}
	return r.errorHere(code, "a term is missing between %s and %s", r.cite(r.previous), r.cite(r.token.span()))
}

// clash reports an operand whose priority is too high for its operator.
func (r *Reader) clash(w waitingOp, term operand) *Error {
	const code = "operator_clash"
	if w.fixity == infix && w.priority == maxPriority && w.span == r.token.span() {
		if r.startsNextClause() && len(r.frames) == 1 {
			return r.missingFullStop(codeOperatorExpected)
		}
		return errorAt(w.span, code, "this %s is the second in its clause; is a full stop missing before this head?", r.cite(w.span))
	}
	return errorAt(w.span, code, "operator priority clash at %s: put %s in parentheses", r.cite(w.span), r.cite(term.span))
}

// operatorExpected reports a token that cannot follow a whole term. Most of
// the usual slips end here, so it looks for each in turn.
func (r *Reader) operatorExpected() *Error {
	for _, slip := range [...]func() *Error{r.lookAlikeSlip, r.dictSlip, r.lineEndSlip, r.bracketSlip, r.nameSlip} {
		if err := slip(); err != nil {
			return err
		}
	}
	return r.errorHere(codeOperatorExpected, "a comma or an operator is missing between %s and %s", r.cite(r.previous), r.cite(r.token.span()))
}

func (r *Reader) previousClass() class {
	c, _ := classAt(r.scanner.text, int(r.previous.Start))
	return c
}

func (r *Reader) touchesPrevious() bool { return int(r.previous.End) == r.token.start }

// startsForeignComment reports whether the clause starts as a comment does in other languages.
func (r *Reader) startsForeignComment() bool {
	end := runEnd(r.scanner.text, r.start, classSymbol)
	opener := r.scanner.text[r.start:end]
	isOpener := strings.HasPrefix(opener, "//") || opener == "--" || opener != "" && strings.Trim(opener, "#") == ""
	return isOpener && byteAt(r.scanner.text, end) != '(' && !r.ops.lookup(opener).is(prefix)
}

func (r *Reader) foreignComment() *Error {
	return errorAt(spanOf(r.start, r.start+1), codeOperatorExpected, `a comment starts with "%%", or stands between "/*" and "*/"`)
}

// lookAlikeSlip finds punctuation from a word processor or an East Asian keyboard.
func (r *Reader) lookAlikeSlip() *Error {
	for _, span := range [...]engine.Span{r.previous, r.token.span()} {
		text := r.textAt(span)
		for i, c := range text[:runEnd(text, 0, classSymbol)] {
			if meant := lookAlike(c); meant != 0 {
				at := int(span.Start) + i
				return errorAt(spanOf(at, at+utf8.RuneLen(c)), codeOperatorExpected, `"%c" (%U) only looks like "%c"; type the plain character`, c, c, meant)
			}
		}
	}
	return nil
}

// lookAlike returns the ASCII character that c stands in for, or 0.
func lookAlike(c rune) rune {
	switch {
	case c >= '！' && c <= '～':
		return c - '！' + '!'
	case strings.ContainsRune("‐‑–—−", c):
		return '-'
	case strings.ContainsRune("´′", c):
		return '\''
	case c == '。':
		return '.'
	}
	return 0
}

func (r *Reader) dictSlip() *Error {
	before, t := r.previousClass(), &r.token
	after, _ := classAt(r.scanner.text, t.end)
	isDict := t.kind == tokenOpenCurly && before != classPunctuation && before != classDigit
	isAccess := t.kind == tokenName && t.text == "." && before == classUpper && after.isAlphanumeric()
	if r.touchesPrevious() && (isDict || isAccess) {
		return r.errorHere("dicts", "this is the syntax of dicts, which need SWI-Prolog")
	}
	return nil
}

// lineEndSlip finds what was left out at the end of the line before.
func (r *Reader) lineEndSlip() *Error {
	switch {
	case !strings.Contains(r.scanner.text[r.previous.End:r.token.start], "\n"):
		return nil
	case r.startsNextClause() && len(r.frames) == 1:
		return r.missingFullStop(codeOperatorExpected)
	case r.startsNextClause():
		return errorAt(r.openBracket(), codeOperatorExpected, "unclosed bracket: this %s has no %s and no full stop before the next clause",
			r.cite(r.openBracket()), r.closerText())
	}
	return errorAt(engine.Span{Start: r.previous.End, End: r.previous.End}, codeOperatorExpected,
		"a comma or a full stop is missing at the end of this line")
}

func (r *Reader) bracketSlip() *Error {
	if r.token.kind != tokenOpen {
		return nil
	}
	switch before := r.previousClass(); {
	case before == classUpper:
		return errorAt(r.previous, codeOperatorExpected,
			"%s is a variable, which cannot have arguments; start a name with a small letter, or use call/N", r.cite(r.previous))
	case !r.touchesPrevious() && (before == classLower || r.scanner.text[r.previous.Start] == '\''):
		return errorAt(spanOf(int(r.previous.End), r.token.end), codeOperatorExpected,
			`remove the space between %s and "(": arguments follow their name directly`, r.cite(r.previous))
	}
	return nil
}

func (r *Reader) nameSlip() *Error {
	name := r.textAt(r.token.span())
	if meant := operatorMeant(name); meant != "" {
		return r.errorHere(codeOperatorExpected, "%s is not an operator; Prolog writes %s", r.cite(r.token.span()), meant)
	}
	switch w := r.lastWaiting(); {
	case name == "!" && r.scanner.at('='):
		return r.errorHere(codeOperatorExpected, `"!=" is not an operator; Prolog writes \= for terms and =\= for numbers`)
	case isConstraint(name):
		return r.errorHere(codeOperatorExpected, "%s is an operator of library(clpfd), which is not loaded", r.cite(r.token.span()))
	case r.textAt(r.previous) == "not":
		return errorAt(r.previous, codeOperatorExpected, `"not" is not an operator; write \+ Goal, or not(Goal)`)
	case r.textAt(r.previous) == "if" || name == "then" || name == "else":
		return r.errorHere(codeOperatorExpected, `Prolog writes if-then-else as ( If -> Then ; Else )`)
	case name == "and" || name == "or":
		return r.errorHere(codeOperatorExpected, `%s is not an operator; Prolog writes a comma for "and" and a semicolon for "or"`, r.cite(r.token.span()))
	case r.touchesPrevious() && r.scanner.text[r.previous.End-1] == '\'' && r.token.kind == tokenName && runEnd(name, 0, classSymbol) == 0:
		return errorAt(spanOf(r.token.start-1, r.token.start), codeOperatorExpected, `this quote ends the atom; for an apostrophe, write two`)
	case name == ".":
		return r.errorHere(codeOperatorExpected, "a full stop needs a space or a line end after it")
	case w != nil && w.fixity == prefix && r.ops.lookup(r.textAt(r.previous)).is(infix):
		return errorAt(w.span, codeOperatorExpected, "%s is a prefix operator; as an atom it needs parentheses around it", r.cite(w.span))
	case r.token.kind == tokenName && runEnd(name, 0, classSymbol) == len(name):
		return r.errorHere(codeOperatorExpected, "%s is not an operator; declare it with op/3, or put a space between two operators", r.cite(r.token.span()))
	}
	return nil
}

// operatorMeant translates the operators of other languages.
func operatorMeant(name string) string {
	switch name {
	case "<=", "≤":
		return "=<"
	case "≥":
		return ">="
	case "<>", "/=", "=/=", "≠":
		return `\= for terms and =\= for numbers`
	case "&&":
		return `a comma for "and"`
	}
	return ""
}

func isConstraint(name string) bool {
	return slices.Contains(strings.Fields(`#= #\= #< #> #=< #>= #<==> #==> #<== #\/ #/\ ins ..`), name)
}
