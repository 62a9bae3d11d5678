package sexpr

import (
	"fmt"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

func (r *Reader) diagnose(t token, message string) *engine.Diagnostic {
	return scan.Error(r.source, t.span(), message)
}

// neverClosed reports the form that is still open at a token. The brackets of the
// later forms have hidden where it should have ended, so reading goes on with the
// first of them that starts a line.
func (r *Reader) neverClosed(at token) error {
	first, missing := r.open[0].token, 0
	for _, o := range r.open {
		if o.kind == tokenOpen {
			if missing++; missing == 1 {
				first = o.token
			}
		}
	}
	message := fmt.Sprintf("an expression must follow the %s", r.text[first.start:first.end])
	if missing > 0 {
		message = fmt.Sprintf("the %c that opens here is never closed", r.text[first.start])
	}
	r.at, r.wary = first.end, r.wary || at.kind == tokenEnd
	r.skipForm(len(r.text))
	if at.kind == tokenEnd {
		return unfinished{r.diagnose(first, message)}
	}
	return r.diagnose(first, message)
}

// giveUp reports a token that cannot stand where it does, and passes the rest of its form.
func (r *Reader) giveUp(t token, fault string) error {
	depth := 0
	for _, o := range r.open {
		if o.kind == tokenOpen {
			depth++
		}
	}
	r.at = t.start
	if r.skipForm(depth); r.at < t.end {
		r.at = t.end
	}
	if opener := r.text[t.start]; t.kind == tokenInvalid && (opener == '"' || opener == '#' || opener == '|') {
		return unfinished{r.diagnose(t, fault)}
	}
	return r.diagnose(t, fault)
}

// skipForm passes tokens until depth brackets are closed, or a bracket starts a line.
func (r *Reader) skipForm(depth int) {
	for depth > 0 {
		switch t := r.next(); {
		case t.kind == tokenEnd || r.startsForm(t):
			r.at = t.start
			return
		case t.kind == tokenOpen:
			depth++
		case t.kind == tokenClose:
			depth--
		}
	}
}
