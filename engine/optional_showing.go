package engine

// A Suspender is a [Notation] that finds the goals that wait on an attributed variable.
type Suspender interface {
	// Suspended returns parts of the variable's attributes, or nil if it does not know them.
	Suspended(terms *Terms, variable Cell) []Cell
}

// A Constrainer is a [Notation] whose runs have one constraint, which is a part of their terms.
type Constrainer interface {
	// InForce returns its literals, oldest first: the newest count of them.
	InForce(terms *Terms, count int) []Cell
	// SpellOut returns an answer's text in a form that is the same in any run where it means the same.
	SpellOut(terms *Terms, answer string) string
}

// A Folder is a [Language] with a built-in whose boxes are shown folded, until the
// user zooms in, or spies on it or on one of the predicates inside.
type Folder interface {
	Folded() (box Pred, inside []Pred)
}

// An ErrorNotation is a [Notation] that can put an exception into plain words.
type ErrorNotation interface {
	// ErrorText reports false for a term that is not one of the language's errors.
	ErrorText(terms *Terms, ball Cell) (string, bool)
}

// A Divider is a [Notation] in which the parts of some terms are not their arguments.
type Divider interface {
	// Parts reports false for a term that has just its arguments or elements.
	// root is the whole term that is being shown.
	Parts(terms *Terms, root, term Cell) ([]Part, bool)
}

// A Part is one branch of a term that is shown as a tree.
type Part struct {
	Name string // without a full stop or a space
	Term Cell
	Mark string // the same on all parts of the root that are one shared value; else empty
}

// An Outliner is a [Language] whose definitions form a hierarchy.
type Outliner interface {
	// Outline returns the roots of the hierarchy that the sources define.
	Outline(sources []*Source) []Remark
}

// A Functional is a [Language] whose functions are made of clauses, as its predicates
// are. The last argument of each goal and head of the user's is its value, which the
// notation leaves out. A call that is nested in another is a goal of its own before
// that one, and gives its value to a helper variable.
type Functional interface {
	// Arguments returns the ways, by arguments counted from 0, to the first few
	// arguments that a goal or a structure shows.
	Arguments(terms *Terms, term Cell) [][]int
	// WayAsWritten turns a way into a goal as it was called into the way into that
	// goal in its clause, whose form may differ.
	WayAsWritten(terms *Terms, called Cell, way []int, clause *Terms, written Cell) []int
}
