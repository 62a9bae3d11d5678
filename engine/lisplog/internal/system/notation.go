package system

import (
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// A Notation writes terms as S-expressions.
type Notation struct{}

// Format implements [engine.Notation]. A variable that has no name in a clause may have one from Lisp.
func (Notation) Format(terms *engine.Terms, term cell, options engine.FormatOptions) string {
	write := sexpr.WriteOptions{Limit: options.Limit, OwnName: func(addr int) string { return ownName(terms, addr) }}
	if options.NameOf != nil {
		write.NameOf = func(addr int) string {
			if name := options.NameOf(addr); name != "_" && name != sexpr.Anonymous {
				return name
			}
			return ""
		}
	}
	return sexpr.Format(terms, term, write)
}

func ownName(terms *engine.Terms, addr int) string {
	if name := lispName(terms, terms.Cells[addr]); name != "" {
		return "_" + name
	}
	return ""
}

// askedMark stands in the place of the underscore in a function's logic
// variables. Like those of a query, they get no suffix.
const askedMark = "?"

// VarName gives no suffix to a function's parameter, which has no underscore.
func (Notation) VarName(name string, applied int) string {
	if asked, is := strings.CutPrefix(name, askedMark); is {
		return "_" + asked
	}
	if applied == 0 || !strings.HasPrefix(name, "_") {
		return name
	}
	return name + "-" + strconv.Itoa(applied)
}

// NoAnswer implements [engine.Notation].
func (Notation) NoAnswer() string { return "nil" }

// Success implements [engine.Notation].
func (Notation) Success() string { return "success" }
