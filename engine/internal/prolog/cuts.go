package prolog

import (
	"errors"
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/cuts"
	"github.com/byrd-debugger/byrd/engine/internal/source"
	"github.com/byrd-debugger/byrd/engine/internal/syntax"
)

// A clauseText is the source of one clause.
type clauseText struct {
	cuts.Text
	neck int // the token :-, --> or =>; else -1
}

// newClauseText refuses a clause that is not written in a source, or lacks a site.
func newClauseText(clause *engine.Clause, site engine.Site) (*clauseText, error) {
	if err := cuts.Check(clause, site); err != nil {
		return nil, err
	}
	if clause.Pred != 0 && !clause.Spans[0].Known() {
		return nil, cuts.ErrMade
	}
	c := &clauseText{Text: cuts.TextOf(clause, syntax.Tokens), neck: -1}
	for i := c.after(clause.Spans[0]); i < len(c.Tokens) && c.neck < 0 && clause.Pred != 0; i++ {
		if slices.Contains([]string{":-", "-->", "=>"}, c.At(i)) {
			c.neck = i
		}
	}
	return c, nil
}

// editableText is newClauseText for a site at which the text is to be changed.
func editableText(clause *engine.Clause, site engine.Site) (*clauseText, error) {
	c, err := newClauseText(clause, site)
	if err != nil {
		return nil, err
	}
	span := clause.Spans[0]
	if site != 0 {
		span = cuts.GoalSpan(clause, site)
	}
	if c.isArgument(span) || c.isArgument(clause.Spans[0]) && clause.Pred != 0 {
		return nil, errors.New("this clause is written in functional notation, where a comma would add an argument; change it by hand")
	}
	return c, nil
}

// isArgument reports whether the nearest bracket around a span is that of a functor, as in ','(a, b).
func (c *clauseText) isArgument(span engine.Span) bool {
	for i, depth := c.before(span), 0; i > 0; i-- {
		switch c.At(i) {
		case ")":
			depth++
		case "(":
			if depth--; depth < 0 {
				return c.Tokens[i-1].End == c.Tokens[i].Start && c.startsTerm(i-1) && !slices.Contains([]string{"(", "{", `\+`}, c.At(i-1))
			}
		}
	}
	return false
}

// startsTerm reports whether a token stands where an operand is due, and so is no infix operator.
func (c *clauseText) startsTerm(token int) bool {
	return token == 0 || slices.Contains([]string{"(", "{", ",", ";", "|", "->", "*->", ":-", "-->", "=>", `\+`}, c.At(token-1))
}

// removeApart takes out two tokens that follow each other, and leaves a space if their neighbours would become one.
func (c *clauseText) removeApart(first int) []engine.TextEdit {
	edits := c.Remove(first, first+1)
	left, right := c.At(first-1), c.At(first+2)
	touches := right != "" && edits[0].Span.Start == c.Tokens[first-1].End && edits[0].Span.End == edits[1].Span.Start && edits[1].Span.End == c.Tokens[first+2].Start
	if joined := syntax.Tokens(left + right); touches && (len(joined) != 2 || int(joined[0].Span.End) != len(left) || right == "(") {
		edits[1].Text = " "
	}
	return edits
}

// before and after return the tokens on each side of a span.
func (c *clauseText) before(span engine.Span) int { return c.From(span.Start) - 1 }
func (c *clauseText) after(span engine.Span) int  { return c.From(span.End) }

// withBrackets widens a span over the round brackets around it.
func (c *clauseText) withBrackets(span engine.Span) engine.Span {
	for left, right := c.before(span), c.after(span); c.At(left) == "(" && c.At(right) == ")"; left, right = left-1, right+1 {
		span = engine.Span{Start: c.Tokens[left].Start, End: c.Tokens[right].End}
	}
	return span
}

// InsertCut implements [engine.CutWriter]. The edits are in the order of the text.
func (Language) InsertCut(clause *engine.Clause, _ *engine.Symbols, after engine.Site) ([]engine.TextEdit, error) {
	c, err := editableText(clause, after)
	switch {
	case err != nil:
		return nil, err
	case after == 0:
		return c.cutAfterHead(clause)
	}
	goal := clause.Goals[after-1]
	span := clause.Spans[goal.Addr]
	switch wide := c.withBrackets(span); {
	case !span.Known() || c.neck >= 0 && span.Start < c.Tokens[c.neck].End:
		return nil, errors.New("a cut can only stand in the body of the rule")
	case goal.Control && wide == span:
		return []engine.TextEdit{cuts.Insertion(span.Start, "("), cuts.Insertion(span.End, "), !")}, nil
	default:
		return []engine.TextEdit{cuts.Insertion(wide.End, ", !")}, nil
	}
}

func (c *clauseText) cutAfterHead(clause *engine.Clause) ([]engine.TextEdit, error) {
	switch {
	case clause.Pred == 0:
		return nil, cuts.ErrNoHead
	case c.neck < 0:
		return []engine.TextEdit{cuts.Insertion(c.withBrackets(clause.Spans[0]).End, " :- !")}, nil
	case c.At(c.neck) == "=>":
		return nil, errors.New("a => rule commits by itself once its head and guard hold")
	}
	cut := " !,"
	if c.Tokens[c.neck].End == c.Tokens[c.neck+1].Start {
		cut += " "
	}
	edits := []engine.TextEdit{cuts.Insertion(c.Tokens[c.neck].End, cut)}
	if len(clause.Goals) > 0 && clause.Goals[0].Control {
		if span := clause.Spans[clause.Goals[0].Addr]; c.withBrackets(span) == span && c.before(span) == c.neck {
			edits = append(edits, cuts.Insertion(span.Start, "("), cuts.Insertion(span.End, ")"))
		}
	}
	return edits, nil
}

// RemoveCut implements [engine.CutWriter].
func (Language) RemoveCut(clause *engine.Clause, _ *engine.Symbols, cut engine.Site) ([]engine.TextEdit, error) {
	c, err := editableText(clause, cut)
	if err != nil {
		return nil, err
	}
	if cut == 0 {
		return nil, cuts.ErrNoGoal
	}
	span := cuts.GoalSpan(clause, cut)
	if clause.Source.Text[span.Start:span.End] != "!" {
		return nil, cuts.ErrNoCut
	}
	left, right := c.before(span), c.after(span)
	switch {
	case c.At(left) == ",":
		return c.removeApart(left), nil
	case c.At(right) == ",":
		return c.removeApart(left + 1), nil
	case left == c.neck && c.At(left) == ":-" && c.At(right) == ".":
		return c.removeApart(left), nil
	case c.At(c.neck) == "-->" && !c.inBraces(left):
		return []engine.TextEdit{{Span: span, Text: "[]"}}, nil
	default:
		return []engine.TextEdit{{Span: span, Text: "true"}}, nil
	}
}

func (c *clauseText) inBraces(token int) bool {
	depth := 0
	for i := range token + 1 {
		switch c.At(i) {
		case "{":
			depth++
		case "}":
			depth--
		}
	}
	return depth > 0
}

// Rewrite implements [engine.CutWriter].
func (Language) Rewrite(file []byte, loaded string, edits []engine.TextEdit) ([]byte, error) {
	return source.Rewrite(file, loaded, edits)
}
