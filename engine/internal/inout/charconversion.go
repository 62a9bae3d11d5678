package inout

// A converter applies the table of char_conversion/2 to a text as it is read.
// What is quoted stays as it is.
type converter struct {
	table    map[rune]rune
	closer   rune // of the quote or the line comment under way, or 0
	escaped  bool
	previous rune
}

func (c *converter) convert(r rune) rune {
	switch {
	case len(c.table) == 0:
		return r
	case c.escaped:
		c.escaped = r == '\\' && c.closer == 0 && c.previous == '\''
	case c.closer == r:
		c.closer = 0
	case c.closer != 0:
		c.escaped = r == '\\' && c.closer != '\n'
	default:
		if converted, ok := c.table[r]; ok {
			r = converted
		}
		c.notice(r)
	}
	c.previous = r
	return r
}

func (c *converter) notice(r rune) {
	switch {
	case r == '\'' && c.previous == '0':
		c.escaped = true
	case r == '\'' || r == '"' || r == '`':
		c.closer = r
	case r == '%':
		c.closer = '\n'
	}
}
