package engine

// A Reader is a [Language] that can read what the user types, with no engine at
// hand. A syntax error is a *Diagnostic.
type Reader interface {
	// ReadTerm adds a term to into.
	ReadTerm(text string, operators []Operator, into *Terms) (Cell, error)
	// Condition reads a goal to test on recorded terms. Any error but a syntax
	// error says which of its goals needs an engine: only unification,
	// comparison, type tests and arithmetic do not.
	Condition(goal string, operators []Operator) (Condition, error)
}

// A Condition is a goal over a clause's variables.
type Condition interface {
	// Holds solves the goal once, and changes nothing in terms. valueOf gives a
	// variable's value by its name in the source.
	Holds(terms *Terms, valueOf func(name string) (Cell, bool)) (bool, error)
}
