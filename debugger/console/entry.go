package console

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// obey does what an entry asks for: it is a reply, a number of steps, a command or a goal.
func (d *dialogue) obey(text string) error {
	text = strings.TrimSpace(text)
	if yes, isReply := d.replyIn(text); isReply {
		return d.reply(yes)
	}
	if amount, pages := d.amountIn(text); pages {
		text = ":page " + amount
	}
	if text == "?" {
		text = ":help"
	}
	if command, args, found := d.commandIn(text); found {
		return d.run(command, args)
	}
	if len(d.tokens(text)) == 0 {
		return nil
	}
	if word, mistyped := d.mistypedWord(text); mistyped {
		return d.unknown(word)
	}
	if d.takesQueries() {
		d.query(text)
		return nil
	}
	return d.share("ask " + text)
}

// takesQueries tells whether a goal starts a new run. Otherwise it is solved at the stop.
func (d *dialogue) takesQueries() bool {
	return d.level == atTop || d.core.Cursor == 0 || d.level == atQuestion && d.asksForMore() || d.level == atPage && d.home == atTop
}

// amountIn reads an entry that pages.
func (d *dialogue) amountIn(text string) (amount string, pages bool) {
	if text == "" {
		return "1", d.level == atPage || d.level == atBreak
	}
	if yes, _ := replyWord(text); yes {
		return "P", d.level == atPage
	}
	_, err := strconv.Atoi(text)
	if err != nil && !errors.Is(err, strconv.ErrRange) && !slices.Contains([]string{"p", "+p", "-p"}, strings.ToLower(text)) {
		return "", false
	}
	return text, d.level != atTop || text[0] == '-' && d.core.Recording != nil
}

func firstWord(text string) (word, rest string) {
	end := strings.IndexFunc(text, unicode.IsSpace)
	if end < 0 {
		return text, ""
	}
	return text[:end], strings.TrimSpace(text[end:])
}

func (d *dialogue) command(name string) (debugger.Command, bool) {
	commands := d.session.Commands()
	for _, name := range []string{name, strings.ToLower(name)} {
		if i := slices.IndexFunc(commands, func(c debugger.Command) bool { return c.Name == name || slices.Contains(c.Aliases, name) }); i >= 0 {
			return commands[i], true
		}
	}
	return debugger.Command{}, false
}

// commandIn finds the command of an entry, which may be in the language's
// syntax. A colon before its name rules out a goal, but :- is a neck.
func (d *dialogue) commandIn(text string) (command debugger.Command, args string, found bool) {
	word, args := firstWord(text)
	if name, forced := strings.CutPrefix(word, ":"); forced && word != ":-" {
		if command, found = d.command(name); found {
			return command, args, true
		}
	}
	if command, found = d.command(word); found {
		mayBeOperand := command.Args == "" || command.Complete == nil && d.startsWith(text, engine.TokenVariable)
		isOperand := mayBeOperand && d.startsWithOperand(text)
		isCall := args == "" && d.takesQueries() && d.namesPred(word, func(arity int) bool { return arity == 0 })
		return command, args, !isOperand && !isCall
	}
	dialect, ok := d.core.Language.(engine.Dialect)
	if !ok || strings.HasPrefix(text, "?-") {
		return command, "", false
	}
	line, found := dialect.CommandLine(text, func(name string) bool {
		_, known := d.command(name)
		return known && !d.namesPred(name, func(int) bool { return true })
	})
	if found {
		word, args = firstWord(line)
		command, found = d.command(word)
	}
	return command, args, found
}

// namesPred reports whether a predicate takes a command's name from it. The
// built-ins that do a command's job leave it to the command.
func (d *dialogue) namesPred(name string, fits func(arity int) bool) bool {
	yields := slices.Contains([]string{"spy", "nospy", "trace", "notrace", "consult", "listing", "ass", "rex", "edit", "help", "exit"}, name)
	return slices.ContainsFunc(d.core.Preds(), func(pred engine.Pred) bool {
		return pred.Name == name && fits(pred.Arity) && (!pred.Library || !yields && pred.Arity >= 0)
	})
}

// tokens leaves out comments.
func (d *dialogue) tokens(text string) []engine.Token {
	return slices.DeleteFunc(d.core.Language.Tokens(text), func(token engine.Token) bool { return token.Class == engine.TokenComment })
}

func (d *dialogue) startsWith(text string, class engine.TokenClass) bool {
	tokens := d.tokens(text)
	return len(tokens) > 0 && tokens[0].Class == class
}

// startsWithOperand reports whether an operator follows the first word, as in
// "L = [a]". Any predicate with two arguments may have been declared one.
func (d *dialogue) startsWithOperand(text string) bool {
	word, _ := firstWord(text)
	rest := slices.DeleteFunc(d.tokens(text), func(token engine.Token) bool { return int(token.Span.Start) < len(word) })
	if len(rest) < 2 {
		return false
	}
	second := text[rest[0].Span.Start:rest[0].Span.End]
	return rest[0].Class == engine.TokenOperator || rest[0].Class == engine.TokenKeyword || second == "," ||
		rest[0].Class != engine.TokenFunctor && slices.ContainsFunc(d.core.Preds(), func(pred engine.Pred) bool { return pred.Name == second && pred.Arity == 2 })
}

// mistypedWord finds an entry that looks like a command, and starts with no predicate's name.
func (d *dialogue) mistypedWord(text string) (string, bool) {
	word, _ := firstWord(strings.TrimPrefix(text, ":"))
	for i, r := range word {
		if !unicode.IsLetter(r) && (i == 0 || r != '-' && r != '_' && !unicode.IsDigit(r)) {
			return "", false
		}
	}
	mayBeGoal := word != text || d.level != atQuestion || d.asksForMore() // a lone word there is meant as a reply
	isPred := mayBeGoal && slices.ContainsFunc(d.core.Preds(), func(pred engine.Pred) bool { return pred.Name == word && pred.Arity >= 0 })
	isAtomGoal := word == text && slices.Contains([]string{d.speaker().Enough(), d.notation().NoAnswer()}, word)
	return word, word != "" && !isPred && !isAtomGoal && !d.startsWithOperand(text) && !d.startsWith(text, engine.TokenOperator)
}

func (d *dialogue) unknown(word string) error {
	if _, isReply := replyWord(word); isReply {
		return errNoQuestion
	}
	if d.level == atQuestion && !d.asksForMore() {
		return fmt.Errorf("there is no command %s; reply y or n, or b for the break level", plain.Clip(word, 40))
	}
	var names []string
	for _, command := range d.session.Commands() {
		names = append(names, command.Name)
	}
	for _, pred := range d.core.Preds() {
		if !pred.Library && pred.Arity == 0 {
			names = append(names, pred.Name)
		}
	}
	lead := map[level]string{atBreak: "*** Unknown break-command *** ", atPage: "*** Error: Unknown input! "}[d.level]
	if slices.ContainsFunc(d.core.Preds(), func(pred engine.Pred) bool { return pred.Name == word && !pred.Library }) {
		return fmt.Errorf("%sthere is no command %s; as a goal it is written %s", lead, word, d.speaker().ListText(word, "..."))
	}
	return fmt.Errorf("%sthere is no command %s; the nearest is %s", lead, plain.Clip(word, 40), plain.Nearest(word, names))
}

// unfinished reports whether an entry goes on in the next line. Of the commands,
// only those that take the language's own text can.
func (d *dialogue) unfinished(text string) bool {
	dialect, ok := d.core.Language.(engine.Dialect)
	word, args := firstWord(strings.TrimSpace(text))
	if _, isReply := d.replyIn(word); !ok || isReply && args == "" {
		return false
	}
	if command, found := d.command(strings.TrimPrefix(word, ":")); found && word != ":-" && (args == "" || strings.Contains(command.Args, "FILE")) {
		return false
	}
	return dialect.Unfinished(text)
}

// complete returns the lines that the start of an entry may become.
func (d *dialogue) complete(start string) []string {
	word, _ := firstWord(start)
	command, found := d.command(word)
	switch {
	case word == start:
		return slices.Compact(slices.Sorted(slices.Values(append(d.session.Complete(start), d.session.CompleteGoal(start)...))))
	case found && (command.Complete != nil || strings.Contains(command.Args, "FILE")):
		return d.session.Complete(start)
	default:
		return d.session.CompleteGoal(start)
	}
}
