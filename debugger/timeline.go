package debugger

// A Column is a stretch of the run, for drawing a timeline.
type Column struct {
	First, Last int // its steps
	Depth       int // the deepest level in it
	Answer      bool
	Bookmark    bool
}

// Timeline divides the whole run into at most width columns.
func (s *Session) Timeline(width int) []Column {
	defer s.core.Survive()
	if s.core.Steps() == 0 || width <= 0 {
		return nil
	}
	var columns []Column
	marks := s.core.Recording.Bookmarks()
	for _, stretch := range s.core.Recording.Timeline(width) {
		column := Column{First: stretch.First, Last: stretch.Last, Depth: stretch.MaxDepth, Answer: stretch.Answers > 0}
		for ; len(marks) > 0 && marks[0].Step <= stretch.Last; marks = marks[1:] {
			column.Bookmark = true
		}
		columns = append(columns, column)
	}
	return columns
}
