package engine

// A Language reads, runs and shows one kind of program. Only NewEngine runs
// anything: the other methods serve stored traces too.
type Language interface {
	// Name is the value of --lang, such as "prolog".
	Name() string
	NewEngine(host Host) Engine
	// Tokens divides text for highlighting, in order. It accepts any text, and
	// leaves out white space.
	Tokens(text string) []Token
	// Notation shows terms under the operators that a run declared.
	Notation(operators []Operator) Notation
}

// A Notation writes terms as their language does.
type Notation interface {
	// Format returns a term on one line, quoted where needed. It ends on a cyclic
	// term, and with a limit its cost does not grow with the term.
	Format(terms *Terms, term Cell, options FormatOptions) string
	// VarName returns the name to show for a clause's variable. applied counts
	// the clauses entered on the branch up to that clause, and is 0 for the query.
	VarName(name string, applied int) string
	// NoAnswer and Success are the words for no answer, and for one that binds nothing.
	NoAnswer() string
	Success() string
}

// FormatOptions say how to show a term.
type FormatOptions struct {
	// Limit is the number of characters near which the term is cut short, with
	// "…" for what is left out. 0 is no limit.
	Limit int
	// NameOf names the unbound variable at an address. If it is nil or returns
	// "", the notation makes a name from the address.
	NameOf func(addr int) string
	// CodesAsText shows lists of character codes as text.
	CodesAsText bool
}

// TokenClass is the part that a token plays.
type TokenClass uint8

// The classes of token.
const (
	TokenName       TokenClass = iota // an atom or symbol
	TokenFunctor                      // a name that has arguments
	TokenDefinition                   // the name that a clause or definition defines
	TokenKeyword                      // control: a neck, a cut, a special form
	TokenOperator
	TokenPunctuation
	TokenVariable
	TokenNumber
	TokenString
	TokenComment
	TokenInvalid
)

// A Token is a stretch of source text with one class.
type Token struct {
	Span  Span
	Class TokenClass
}
