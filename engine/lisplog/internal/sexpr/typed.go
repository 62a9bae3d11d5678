package sexpr

import (
	"errors"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

// ReadTyped reads a typed text as the list of its expressions, of which there must
// be one at least. As in Prolog it may have ?- before it and a full stop after it.
func ReadTyped(source *engine.Source, terms *engine.Terms, names *Names) (Form, error) {
	text := strings.TrimRight(source.Text, " \t\r\n")
	if before, stops := strings.CutSuffix(text, "."); stops && strings.HasSuffix(strings.TrimSpace(before), ")") {
		text = before
	}
	if strings.HasPrefix(strings.TrimSpace(text), "?-") {
		text = strings.Replace(text, "?-", "  ", 1)
	}
	form, err := NewReader(&engine.Source{Name: source.Name, Text: text}, terms, names).ReadAll()
	if diagnostic, is := errors.AsType[*engine.Diagnostic](err); is {
		diagnostic.Source = source
		return form, diagnostic
	}
	if form.Term == engine.Nil {
		return form, scan.Error(source, engine.Span{}, "there is no expression")
	}
	return form, nil
}
