package engine

// An Editor is an [Engine] whose loaded program can be shown and changed, also
// while a tracer holds up a run. It changes no file. A fault in a text is a
// *Diagnostic.
type Editor interface {
	// Listing returns the predicates as a text that loads back the same. With
	// none it returns the whole program.
	Listing(preds ...Pred) (string, error)
	// Assert adds a clause at the end of its predicate.
	Assert(clause string) error
	// Retract removes the first clause that matches, and reports whether there was one.
	Retract(clause string) (bool, error)
	// Abolish removes predicates with their clauses. With none it removes the whole program.
	Abolish(preds ...Pred) error
	// AddCut puts a cut into a clause of the traced run, after the goal at a site,
	// or after the head if that is 0. The run declares the result as a new clause.
	AddCut(clause ClauseID, after Site) error
}

// A TextEdit replaces a stretch of a source's text.
type TextEdit struct {
	Span Span
	Text string
}

// A CutWriter is a [Language] that can write cuts into a source. A clause has
// a Source, and uses the given symbols. An error says why the language allows no
// such change there.
type CutWriter interface {
	// InsertCut puts a cut after the goal at a site, or after the head if that is 0.
	InsertCut(clause *Clause, symbols *Symbols, after Site) ([]TextEdit, error)
	// RemoveCut takes out the cut at a site.
	RemoveCut(clause *Clause, symbols *Symbols, cut Site) ([]TextEdit, error)
	// Rewrite makes edits, which are in the order of the text, in the bytes of a
	// file, and leaves the rest alone. It fails unless they still give the loaded text.
	Rewrite(file []byte, loaded string, edits []TextEdit) ([]byte, error)
}
