package tui

import (
	"github.com/alecthomas/chroma/v2"
	"github.com/charmbracelet/colorprofile"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/themes"
	"github.com/byrd-debugger/byrd/tui/internal/canvas"
)

// The signs. Whatever a colour says, a sign or a word says too.
const (
	signCursor   = "▸"
	signChosen   = "›"
	signClause   = "▏"
	signChoice   = "◇"
	signPending  = "↳"
	signWaiting  = "∴"
	signBreak    = "●"
	signSpy      = "◉"
	signCut      = "✂"
	signFault    = "✗"
	signWarning  = "▲"
	signChanged  = "*"
	signFolded   = "⊕"
	signAnswer   = "◆"
	signBookmark = "⚑"
)

// A look is a theme as the styles that a kind of terminal can show.
type look struct {
	theme   *themes.Theme
	profile colorprofile.Profile
	// shaded tells that the terminal has soft backgrounds to mark things with.
	shaded bool

	base, text, muted, rule                    canvas.Style
	accent, success, failure, warning, special canvas.Style
	band, selection, passed                    canvas.Style
	tokens                                     [engine.TokenInvalid + 1]canvas.Style
}

func newLook(theme *themes.Theme, profile colorprofile.Profile) *look {
	ink := func(c chroma.Colour) canvas.Style { return canvas.Style{Ink: c} }
	l := &look{
		theme: theme, profile: profile, shaded: profile >= colorprofile.ANSI256,
		base: ink(theme.Text), text: ink(theme.Text), muted: ink(theme.Muted), rule: ink(theme.Rule),
		accent: ink(theme.Accent), success: ink(theme.Success), failure: ink(theme.Failure),
		warning: ink(theme.Warning), special: ink(theme.Special),
		band: canvas.Style{Paper: theme.Band}, selection: canvas.Style{Paper: theme.Selection},
		passed: ink(theme.Soft),
	}
	if theme.Painted {
		l.base.Paper = theme.Paper
	}
	for class := range l.tokens {
		l.tokens[class] = tokenStyle(theme.Token(chromaType(engine.TokenClass(class))))
	}
	if !l.shaded {
		l.muted, l.rule = canvas.Style{Attr: canvas.Faint}, canvas.Style{Attr: canvas.Faint}
		l.selection, l.passed = canvas.Style{Attr: canvas.Bold}, l.muted
		l.tokens[engine.TokenComment] = l.muted
	}
	return l
}

// wantsBackground reports whether the terminal's own background matters.
func (l *look) wantsBackground() bool { return l.shaded && !l.theme.Painted }

func tokenStyle(entry chroma.StyleEntry) canvas.Style {
	style := canvas.Style{Ink: entry.Colour}
	if entry.Bold == chroma.Yes {
		style.Attr |= canvas.Bold
	}
	if entry.Italic == chroma.Yes {
		style.Attr |= canvas.Italic
	}
	return style
}

// badge returns the style of a word that stands on a patch of colour.
func (l *look) badge(colour canvas.Style) canvas.Style {
	if !l.shaded {
		return colour.With(canvas.Reverse | canvas.Bold)
	}
	return canvas.Style{Ink: l.theme.Paper, Paper: colour.Ink, Attr: canvas.Bold}
}

// highlight returns the tint for a stretch of text, such as the current goal.
func (l *look) highlight(colour canvas.Style) canvas.Style {
	if !l.shaded {
		return canvas.Style{Attr: canvas.Bold}
	}
	return canvas.Style{Paper: l.theme.Wash(colour.Ink), Attr: canvas.Bold | canvas.Underline}
}

// wash returns a soft background with a touch of a colour.
func (l *look) wash(colour canvas.Style) canvas.Style {
	return canvas.Style{Paper: l.theme.Wash(colour.Ink)}
}

// markRow shades the chosen row of a list, more strongly if the list has the focus.
func (l *look) markRow(row canvas.Canvas, focused bool) {
	if focused {
		row.Tint(l.selection)
	} else {
		row.Tint(l.band)
	}
}

// A portLook is how a port is shown, and what it means.
type portLook struct {
	sign    string
	style   canvas.Style
	meaning string
}

func (l *look) port(port engine.EventKind) portLook {
	switch port {
	case engine.Call:
		return portLook{"→", l.accent, "the goal is about to be tried"}
	case engine.Exit:
		return portLook{"✓", l.success, "the goal has succeeded"}
	case engine.Redo:
		return portLook{"↺", l.warning, "back into the goal, for another solution"}
	case engine.Fail:
		return portLook{"✗", l.failure, "the goal has no solution left"}
	case engine.Eval:
		return portLook{"λ", l.accent, "the function is about to be evaluated"}
	case engine.Value:
		return portLook{"⇒", l.success, "the function has given its value"}
	case engine.Cut:
		return portLook{signCut, l.special, "the choices made since this clause was called are dropped"}
	default:
		return portLook{"↯", l.failure, "an error leaves the goal"}
	}
}

// portName returns a port's sign and name.
func (l *look) portName(port engine.EventKind) canvas.Line {
	p := l.port(port)
	return canvas.Text(p.sign+" "+port.String(), p.style.With(canvas.Bold))
}

// speech returns a line of output or a message, behind the sign of its kind.
func (l *look) speech(line debugger.Line) (sign canvas.Span, text canvas.Line) {
	mark, style := "", l.text
	switch line.Kind {
	case debugger.Answer:
		mark, style = signAnswer, l.success.With(canvas.Bold)
	case debugger.Warning:
		mark, style = signWarning, l.warning
	case debugger.Fault:
		mark, style = signFault, l.failure
	case debugger.Question:
		mark, style = "?", l.accent
	}
	return canvas.Span{Text: mark, Style: style}, canvas.Text(canvas.ExpandTabs(line.Text), style)
}
