package debugger

// A Report is a reply with a structure: entries that lead to their steps, fold, or stand in a table.
type Report struct {
	Title   string
	Columns []string // the headings of the entries' Figures, if it is a table; a front end may sort by them
	Entries []Entry
	Offers  []Offer // what the user may want to do next
	Margin  []Line  // a few characters for the gutter of each Place, such as "3/2"; Kind Warning stands out
	Legend  string  // what Margin shows, such as "tried/succeeded"
}

// An Entry is one line of a report. Its Text may be long: a front end wraps it,
// and adds its Place and Step.
type Entry struct {
	Line                    // Kind: Note plain, Answer good or added, Fault bad or removed, Warning, Question a heading
	Term     string         // text in the program's language, shown highlighted after Text
	Figures  []int          // one for each column
	Command  string         // what choosing the entry runs; if empty, that goes to Step and Place
	Children func() []Entry // the entries below it, made when it is unfolded; nil for none
	Unfolded bool           // at first
}

// An Offer is a command line with a few words for it, such as {"write the cut", "writecut"}.
type Offer struct{ Label, Command string }

// Show hands a report to the front end. A command calls it, also from its background work.
func (s *Session) Show(report *Report) { s.report = report }

// Report returns, once, the newest report shown, or nil.
func (s *Session) Report() *Report {
	report := s.report
	s.report = nil
	return report
}
