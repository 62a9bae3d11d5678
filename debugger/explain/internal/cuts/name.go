package cuts

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/explain/internal/inquiry"
	"github.com/byrd-debugger/byrd/engine"
)

// Name returns FILE:LINE:N, as [Named] takes it.
func (c *Cut) Name(run *inquiry.Run) string {
	name := Name{File: c.Clause.Source.Name, Line: inquiry.ClausePlace(c.Clause).Line(), Number: numberOf(c.Clause, c.Site)}
	clauses := startingOn(run, c.Clause.Source, name.Line)
	if first := slices.IndexFunc(clauses, name.fits); first >= 0 && clauses[first].Span != c.Clause.Span {
		nth := 1 + slices.IndexFunc(clauses, func(other *engine.Clause) bool { return other.Span == c.Clause.Span })
		return fmt.Sprintf("%s:%d.%d:%d", name.File, name.Line, nth, name.Number)
	}
	return fmt.Sprintf("%s:%d:%d", name.File, name.Line, name.Number)
}

// A Name is a file with a line and one more number.
type Name struct {
	File         string
	Line, Number int
	Clause       int // which of those that start on the line, from 1; 0 for the first that has the goal
}

func (n Name) fits(clause *engine.Clause) bool { return n.Number <= len(written(clause)) }

// ParseName reads FILE:LINE:NUMBER or FILE:LINE.CLAUSE:NUMBER.
func ParseName(text string) (Name, bool) {
	parts := strings.Split(text, ":")
	n := len(parts)
	if n < 3 {
		return Name{}, false
	}
	lineText, clauseText, hasClause := strings.Cut(parts[n-2], ".")
	line, lineErr := strconv.Atoi(lineText)
	clause, _ := strconv.Atoi(clauseText)
	number, numberErr := strconv.Atoi(parts[n-1])
	name := Name{File: strings.Join(parts[:n-2], ":"), Line: line, Number: number, Clause: clause}
	return name, lineErr == nil && numberErr == nil && line > 0 && number >= 0 && hasClause == (clause > 0)
}

// Named returns the cut after the goal with a number in the clause on a line.
func Named(run *inquiry.Run, name Name) (*Cut, error) {
	clauses, err := clausesOn(run, name)
	if err != nil {
		return nil, err
	}
	if starting := startingOn(run, clauses[0].Source, name.Line); len(starting) > 0 {
		clauses = starting
	}
	if name.Clause > len(clauses) {
		return nil, fmt.Errorf("line %d of %s has no clause %d", name.Line, name.File, name.Clause)
	} else if name.Clause > 0 {
		clauses = clauses[name.Clause-1:][:1]
	}
	if i := slices.IndexFunc(clauses, name.fits); i >= 0 {
		return At(run, clauses[i], append([]engine.Site{0}, written(clauses[i])...)[name.Number])
	}
	return nil, fmt.Errorf("the clause at %s has no goal %d; the last place for a cut is %d", inquiry.ClausePlace(clauses[0]), name.Number, len(written(clauses[0])))
}

// AtColumn returns the cut after the goal that has a line and a column, or that ends last before them.
func AtColumn(run *inquiry.Run, name Name) (*Cut, error) {
	clauses, err := clausesOn(run, name)
	if err != nil {
		return nil, err
	}
	reached := func(span engine.Span) bool {
		line, column := clauses[0].Source.Position(span.Start)
		return line < name.Line || line == name.Line && column <= name.Number
	}
	clause, site := clauses[0], engine.Site(0)
	for _, other := range clauses {
		if reached(other.Span) {
			clause = other
		}
	}
	for _, goal := range written(clause) {
		if reached(inquiry.SitePlace(clause, goal).Span) {
			site = goal
		}
	}
	return At(run, clause, site)
}

func clausesOn(run *inquiry.Run, name Name) ([]*engine.Clause, error) {
	source := sourceNamed(run, name.File)
	if source == nil {
		return nil, fmt.Errorf("%s is not one of the program's files", name.File)
	}
	var clauses []*engine.Clause
	line := source.Line(name.Line)
	for id := range run.ClauseCount() {
		if c := run.Clause(engine.ClauseID(id + 1)); c.Source == source && c.Span.Start <= line.End && c.Span.End > line.Start {
			clauses = append(clauses, c)
		}
	}
	if len(clauses) == 0 {
		return nil, fmt.Errorf("there is no clause on line %d of %s", name.Line, name.File)
	}
	return clauses, nil
}

// startingOn returns the clauses that start on a line, each text once.
func startingOn(run *inquiry.Run, source *engine.Source, line int) (clauses []*engine.Clause) {
	span := source.Line(line)
	for id := range run.ClauseCount() {
		if c := run.Clause(engine.ClauseID(id + 1)); c.Source == source && span.Start <= c.Span.Start && c.Span.Start <= span.End {
			clauses = append(clauses, c)
		}
	}
	slices.SortStableFunc(clauses, func(a, b *engine.Clause) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return slices.CompactFunc(clauses, func(a, b *engine.Clause) bool { return a.Span == b.Span })
}

func sourceNamed(run *inquiry.Run, file string) *engine.Source {
	wanted, _ := os.Stat(file)
	for _, isIt := range []func(name string) bool{
		func(name string) bool { return name == file },
		func(name string) bool { info, err := os.Stat(name); return err == nil && os.SameFile(info, wanted) },
		func(name string) bool { return wanted == nil && filepath.Base(name) == file },
	} {
		for _, source := range slices.Backward(run.Sources()) {
			if source.Name != "" && isIt(source.Name) {
				return source
			}
		}
	}
	return nil
}
