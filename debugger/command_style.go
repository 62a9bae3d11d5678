package debugger

import (
	"fmt"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
)

func (s *Session) styles() []engine.Style { return s.stylesOf(s.core.Language) }

// styler returns the language that the command style is for. Until something is loaded, that may be any.
func (s *Session) styler() engine.Language {
	if s.core.World != nil && s.core.World.Untouched() && len(s.styles()) == 0 {
		for _, language := range s.core.Languages {
			if len(s.stylesOf(language)) > 0 {
				return language
			}
		}
	}
	return s.core.Language
}

// stylesOf returns those of a language, the present one first.
func (s *Session) stylesOf(language engine.Language) []engine.Style {
	styler, ok := language.(engine.Styler)
	if !ok {
		return nil
	}
	styles := styler.Styles()
	i := max(0, slices.IndexFunc(styles, func(style engine.Style) bool { return style.Name == s.core.Style() }))
	return slices.Concat(styles[i:], styles[:i])
}

func styleNames(s *Session) []string {
	var names []string
	for _, style := range s.stylesOf(s.styler()) {
		names = append(names, style.Name)
	}
	return names
}

func noStyles(s *Session) string {
	if len(styleNames(s)) == 0 {
		return "this language has only one syntax"
	}
	return ""
}

func setStyle(s *Session, args string) error {
	name, names := strings.ToLower(withoutComment(s.styler(), args)), styleNames(s)
	if !slices.Contains(names, name) {
		return fmt.Errorf("there is no style %s; there are %s", name, strings.Join(slices.Sorted(slices.Values(names)), " and "))
	}
	s.style = name
	s.core.Start("editing", func() error {
		if len(s.styles()) == 0 {
			s.core.StartIn(s.styler())
		}
		return s.applyStyle()
	})
	return nil
}

// applyStyle gives what is open the style that the user has chosen, if it has that.
func (s *Session) applyStyle() error {
	if len(s.styles()) == 0 || !slices.Contains(styleNames(s), s.style) {
		return nil
	}
	return s.core.SetStyle(s.style)
}

// withoutComment drops a comment from the arguments of a command, in a language with
// styles, whose top level allows one there.
func withoutComment(language engine.Language, args string) string {
	if _, hasStyles := language.(engine.Styler); !hasStyles || isFile(args) {
		return args
	}
	for _, token := range language.Tokens(args) {
		isPath := strings.HasPrefix(args[token.Span.Start:], "/")
		if before := args[:token.Span.Start]; token.Class == engine.TokenComment && strings.HasSuffix(before, " ") && !isPath {
			return strings.TrimSpace(before)
		}
	}
	return args
}
