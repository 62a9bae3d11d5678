package cuts

import (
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
func (c *Cut) Name() string {
	return fmt.Sprintf("%s:%d:%d", c.Clause.Source.Name, inquiry.ClausePlace(c.Clause).Line(), numberOf(c.Clause, c.Site))
}

// A Name is a file with a line and one more number.
type Name struct {
	File         string
	Line, Number int
}

// ParseName reads FILE:LINE:NUMBER.
func ParseName(text string) (Name, bool) {
	parts := strings.Split(text, ":")
	n := len(parts)
	if n < 3 {
		return Name{}, false
	}
	line, lineErr := strconv.Atoi(parts[n-2])
	number, numberErr := strconv.Atoi(parts[n-1])
	return Name{strings.Join(parts[:n-2], ":"), line, number}, lineErr == nil && numberErr == nil && line > 0 && number >= 0
}

// Named returns the cut after the goal with a number in the clause on a line.
func Named(run *inquiry.Run, name Name) (*Cut, error) {
	clauses, err := clausesOn(run, name)
	if err != nil {
		return nil, err
	}
	if starting := slices.DeleteFunc(slices.Clone(clauses), func(c *engine.Clause) bool { return inquiry.ClausePlace(c).Line() != name.Line }); len(starting) > 0 {
		clauses = starting
	}
	for _, clause := range clauses {
		if sites := append([]engine.Site{0}, written(clause)...); name.Number < len(sites) {
			return At(run, clause, sites[name.Number])
		}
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
