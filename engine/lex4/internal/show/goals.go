package show

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/avs"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/goals"
	"github.com/byrd-debugger/byrd/engine/lex4/internal/reader"
)

// A goalKind is one of the forms of package goals.
type goalKind uint8

const (
	notAGoal goalKind = iota
	classGoal
	baseGoal
	templateGoal
	operatorGoal
	referenceGoal
	eitherGoal
	clashGoal
)

// A goal is a lowered one, taken apart.
type goal struct {
	kind     goalKind
	name     string // of the class, base, template or operator
	base     string // of a class's instance
	operands []Cell // not dereferenced
	text     string // the source of a disjunction, or of a test's right side
	place    avs.Place
	value    Cell // or 0
	others   Cell // the list of further clashes
}

func (v *viewer) goalOf(c Cell) goal {
	if c = v.Deref(c); v.Is(c, goals.Call, 2) {
		c = v.Arg(c, 0)
	}
	name, arity := v.Functor(c)
	args := v.Args(c)
	if name == goals.Clash && arity == 5 {
		reason, _ := v.AtomName(v.Arg(c, 0))
		return goal{kind: clashGoal, name: reason, operands: args[1:4], others: args[4]}
	}
	if arity < goals.Tail {
		return goal{}
	}
	g := goal{operands: args[:arity-goals.Tail], place: avs.Place(v.Deref(args[arity-goals.Tail])), value: args[arity-1]}
	switch operator := reader.Operator(strings.TrimPrefix(name, goals.OperatorPrefix)); {
	case strings.HasPrefix(name, goals.ClassPrefix) && arity == 4:
		return goal{kind: classGoal, name: name[len(goals.ClassPrefix):], base: v.baseOf(args[0], args[2]), value: g.value}
	case strings.HasPrefix(name, goals.BasePrefix) && arity == 3:
		return goal{kind: baseGoal, name: name[len(goals.BasePrefix):], value: g.value}
	case name == goals.Class && arity == 5:
		name, _ = v.AtomName(v.Arg(c, 0))
		return goal{kind: classGoal, name: name, base: v.baseOf(args[1], args[3]), value: g.value}
	case strings.HasPrefix(name, goals.TemplatePrefix) && (!v.Deref(args[arity-goals.Tail]).IsCompound()):
		g.kind, g.name = templateGoal, name[len(goals.TemplatePrefix):]
	case name == goals.Copy && arity == 5:
		g.kind, g.name, g.operands = templateGoal, goals.CopyTemplate, args[:1]
	case name == goals.Reference && arity == 5:
		g.kind = referenceGoal
	case name == goals.Either && arity == 6:
		g.kind, g.text, g.operands = eitherGoal, v.stringText(args[0]), nil
	case string(operator) == name || strings.Trim(string(operator), "&>:-~") != "":
		return goal{}
	case arity == 5:
		g.kind, g.name = operatorGoal, string(operator)
	case arity == 7:
		g.kind, g.name, g.operands, g.text = operatorGoal, string(operator), args[:2], v.stringText(args[2])
	}
	return g
}

func (v *viewer) stringText(c Cell) string {
	if c = v.Deref(c); v.IsString(c) {
		return v.Text(c)
	}
	return ""
}

func (v *viewer) baseOf(mode, frame Cell) (name string) {
	if mode, _ := v.AtomName(v.Deref(mode)); mode == goals.InstanceMode && v.Is(v.Deref(frame), goals.Frame, goals.FrameArity) {
		name, _ = v.AtomName(v.Arg(v.Deref(frame), goals.FrameBase))
	}
	return name
}

func (w *writer) goal(g goal, limit int) string {
	switch g.kind {
	case classGoal, baseGoal:
		return w.definitionGoal(g, limit)
	case templateGoal:
		return w.templateGoal(g, limit)
	case operatorGoal:
		return w.operatorGoal(g, limit)
	case referenceGoal:
		text := "@ " + w.operand(g.operands[1], asValue, limit)
		if w.Deref(g.operands[0]).Kind() != engine.Int {
			text = "@@ " + w.operand(g.operands[0], asValue, limit) + " " + text
		}
		return text
	case clashGoal:
		return "clash: " + w.cause(g, limit)
	}
	return g.text
}

func (w *writer) operand(c Cell, at position, limit int) string {
	return w.value(w.shapeOf(c), at, limit)
}

// rest returns what some text leaves of a limit.
func rest(limit int, text string) int {
	if limit == 0 {
		return 0
	}
	return max(limit-utf8.RuneCountInString(text), limit/4, 1)
}

func (w *writer) definitionGoal(g goal, limit int) string {
	text := goals.ClassPrefix + syntax.QuoteAtom(g.name)
	if g.kind == baseGoal {
		text = goals.BasePrefix + syntax.QuoteAtom(g.name)
	} else if g.base != "" {
		text += " of " + syntax.QuoteAtom(g.base)
	}
	if w.Deref(g.value).IsVar() {
		return text
	}
	return text + " = " + w.operand(g.value, alone, rest(limit, text))
}

func (w *writer) templateGoal(g goal, limit int) string {
	args := make([]string, len(g.operands))
	for i, operand := range g.operands {
		args[i] = w.operand(operand, alone, (limit+len(args)-1)/len(args))
	}
	switch {
	case g.name == goals.PairTemplate && len(args) == 2:
		return args[0] + ": " + w.operand(g.operands[1], asValue, limit)
	case g.name == goals.NotTemplate && len(args) == 1:
		return "~" + args[0]
	case len(args) == 0:
		return "# " + syntax.QuoteAtom(g.name)
	}
	return "# " + syntax.QuoteAtom(g.name) + "(" + strings.Join(args, ", ") + ")"
}

// operatorGoal gives the right side its room first, as it is what is new. Once the
// sides have been unified they are one, so the left is left out.
func (w *writer) operatorGoal(g goal, limit int) string {
	operator, right, at := reader.Operator(g.name), w.shapeOf(g.operands[1]), asValue
	joined := !w.Deref(g.value).IsVar() && !operator.IsTest() && operator != reader.Subtract
	if node := w.Deref(g.operands[1]); operator == reader.Assign {
		at = inChain
	} else if joined && w.KindOf(node) == avs.Structure {
		right = w.nodeShape(node)
	}
	text := g.text
	if text == "" {
		text = w.value(right, at, limit-limit/3)
	}
	if text = " " + g.name + " " + text; joined {
		return "…" + text
	}
	return w.operand(g.operands[0], inChain, rest(limit, text)) + text
}

// goalParts leaves out what lowering has added.
func (v *viewer) goalParts(g goal) (parts []engine.Part) {
	operands := g.operands
	if g.kind == clashGoal {
		operands = operands[1:]
	}
	for i, operand := range operands {
		name := strconv.Itoa(i + 1)
		if g.kind == operatorGoal || g.kind == clashGoal {
			name = [...]string{"left", "right"}[i]
		}
		if v.Deref(operand).IsPointer() {
			parts = append(parts, engine.Part{Name: name, Term: operand})
		}
	}
	if g.value != 0 && !v.Deref(g.value).IsVar() {
		parts = append(parts, engine.Part{Name: "value", Term: g.value})
	}
	return parts
}
