package engine

// An Explainer is a [Language] that helps to say why a run went as it did. It
// reads only recorded terms, and changes none, so it serves stored traces too.
// Each method may return its zero value.
type Explainer interface {
	// Traits describes a built-in goal or a control construct, as called or as written.
	Traits(terms *Terms, goal Cell) Traits
	// Account tells why a goal failed without entering a clause, or raised an error.
	Account(mishap Mishap) Account
	// Remark says what is amiss with a value that is seldom meant, in words that follow "… is".
	Remark(terms *Terms, value Cell) string
	// Input tells whether a clause is a grammar rule, and which argument of its
	// head, counted from 0, is the list that it reads.
	Input(clause *Clause) (arg int, isRule bool)
}

// Traits are what is known of a built-in goal.
type Traits uint16

// The traits.
const (
	Repeatable  Traits = 1 << iota // it does the same whenever it is called so; it may print
	Endless                        // called so, it has answers without end
	Negates                        // it fails when its goal succeeds
	Gathers                        // it makes one result of all the answers of its goal
	Unifies                        // it unifies its two arguments
	Commits                        // it drops choices: a cut, or a construct with a condition
	Conditional                    // a construct whose first argument is a condition
	Escapes                        // it leaves the search, as throw and halt do
	Refuses                        // it always fails
	Differs                        // it succeeds if its two arguments are different terms
	Tests                          // it gives no variable a value
)

// A Mishap is a goal that failed or raised an error.
type Mishap struct {
	Terms  *Terms
	Goal   Cell
	Pred   Pred
	Raised bool
	Error  Cell // if Raised
	// Undefined tells that the predicate is not built in, and had no clauses.
	Undefined bool

	Caller *Clause // the clause in which the goal is written at Site, or nil
	Site   Site
	// Show writes a term of Terms, cut short, with the names of the caller's variables.
	Show func(term Cell) string
}

// An Account is a language's own words for a [Mishap], as whole sentences.
type Account struct {
	Reason, Hint string
	// Blame is the way to the part of the goal whose value is at fault, as
	// arguments counted from 0. It is empty if no one part is.
	Blame []int
}

// A Remark is one line of what a language has to say about a program.
type Remark struct {
	Text   string
	Term   string  // in the language's own syntax, shown after Text
	Source *Source // nil if it has no place
	Span   Span
	Below  func() []Remark // the lines that it unfolds to; nil for none
}

// A Narrator is a [Language] whose recorded terms know where they were written.
// sources are those of the run.
type Narrator interface {
	// Mismatch tells why a goal failed, or returns nil if it has nothing to add.
	// Its first remark names the cause, and the others lead to the places involved.
	Mismatch(terms *Terms, goal Cell, sources []*Source) []Remark
	// Supplier tells which definitions gave a term, not dereferenced, or with a
	// name that [Part] of it. It returns nil if the term does not know.
	Supplier(terms *Terms, term Cell, part string, sources []*Source) []Remark
}

// A Surveyor is a [Language] that adds findings of its own to a profile.
type Surveyor interface {
	Survey(sources []*Source) Survey
}

// A Survey follows one run.
type Survey interface {
	// Port is told each CALL and EXIT, with the goal of its box.
	Port(port EventKind, terms *Terms, goal Cell)
	// Findings returns headings, with their items below them.
	Findings() []Remark
}

// A Borrower is a [Survey] of a language that uses clauses without entering them.
type Borrower interface {
	// Uses reports whether the run has used those of a predicate so.
	Uses(pred Pred) bool
}
