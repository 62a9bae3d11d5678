package inout

import (
	"slices"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/stream"
	"github.com/byrd-debugger/byrd/engine/internal/term"
)

func (o *IO) defineProperties() {
	o.m.DefineNondet("stream_property", 2, o.streamProperty)
	o.m.DefineNondet("current_stream", 3, o.currentStream)
	o.m.DefineNondet("stream_position_data", 3, o.positionData)
	o.m.Define("set_stream_position", 2, o.setPosition)
	o.defineWithPort("set_stream", 2, 0, o.setStream)
	o.defineWithPort("seek", 4, 0, o.seek)
	o.defineWithPort("character_count", 2, 0, func(p port, args []Cell) bool { return o.unifyInt(args[0], p.Position.Chars) })
	o.defineWithPort("line_count", 2, 0, func(p port, args []Cell) bool { return o.unifyInt(args[0], p.Position.Line) })
	o.defineWithPort("line_position", 2, 0, func(p port, args []Cell) bool { return o.unifyInt(args[0], p.Position.Column) })
	o.defineWithPort("byte_count", 2, 0, func(p port, args []Cell) bool { return o.unifyInt(args[0], p.Position.Bytes) })
	o.m.Define("prompt", 2, func(args []Cell) bool {
		if !o.unifyAtom(args[0], o.prompt) {
			return false
		}
		o.prompt = o.text(args[1])
		return true
	})
	o.m.Define("prompt1", 1, func(args []Cell) bool { o.text(args[0]); return true })
}

func propertyNames() []string {
	return []string{
		"file_name", "mode", "input", "output", "alias", "position", "end_of_stream", "eof_action",
		"reposition", "type", "file_no", "buffer", "encoding", "bom", "newline",
	}
}

// absentProperties are SWI-Prolog's that no stream has here.
func absentProperties() []string {
	return []string{
		"tty", "error", "buffer_size", "close_on_abort", "close_on_exec", "locale", "nlink",
		"representation_errors", "timeout", "write_errors",
	}
}

// properties returns those of a stream that have this name.
func (o *IO) properties(s *stream.Stream, name string) []Cell {
	m := o.m
	if name == direction(s.IsInput()) {
		return []Cell{m.NewAtom(name)}
	}
	var found []Cell
	if name == "alias" {
		for _, alias := range o.streams.Aliases(s) {
			found = append(found, m.Build(name, m.NewAtom(alias)))
		}
	} else if value := o.propertyValue(s, name); value != 0 {
		found = append(found, m.Build(name, value))
	}
	return found
}

// propertyValue returns 0 if the stream has no such property.
func (o *IO) propertyValue(s *stream.Stream, name string) Cell {
	m := o.m
	switch {
	case name == "file_name" && s.FileName != "":
		return m.NewAtom(s.FileName)
	case name == "mode":
		return m.NewAtom(modeNames()[s.Mode])
	case name == "position":
		return o.positionTerm(s.Position)
	case name == "end_of_stream" && s.IsInput():
		return m.NewAtom(s.End())
	case name == "eof_action":
		return m.NewAtom(eofActionNames()[s.EOFAction])
	case name == "reposition":
		return term.Bool(s.Reposition)
	case name == "type" && s.Binary:
		return m.NewAtom("binary")
	case name == "type":
		return m.NewAtom("text")
	case name == "file_no" && o.streams.IsStandard(s):
		return term.Int(s.ID)
	case name == "buffer" && !s.IsInput():
		return m.NewAtom(bufferingNames()[s.Buffering])
	case name == "encoding":
		return m.NewAtom(s.Encoding.String())
	case name == "bom" && s.BOM:
		return term.Bool(true)
	case name == "newline" && s.DOS:
		return m.NewAtom("dos")
	case name == "newline":
		return m.NewAtom("posix")
	default:
		return 0
	}
}

func (o *IO) streamProperty(args []Cell) (machine.Retry, bool) {
	m, streams := o.m, o.streams.All()
	if !args[0].IsVar() {
		if streams = []*stream.Stream{o.lookup(args[0])}; streams[0] == nil {
			panic(m.DomainError("stream", args[0]))
		}
	}
	names := o.wantedProperties(args[1])
	var rows [][]Cell
	for _, s := range streams {
		name := args[0]
		if name.IsVar() {
			name = o.streamTerm(s)
		}
		for _, wanted := range names {
			for _, property := range o.properties(s, wanted) {
				rows = append(rows, []Cell{name, property})
			}
		}
	}
	return o.solutions(args, rows)
}

func (o *IO) wantedProperties(c Cell) []string {
	if c.IsVar() {
		return propertyNames()
	}
	for _, name := range slices.Concat(propertyNames(), absentProperties()) {
		arity := 1
		if name == "input" || name == "output" {
			arity = 0
		}
		if o.m.IsNamed(c, name, arity) {
			return []string{name}
		}
	}
	panic(o.m.DomainError("stream_property", c))
}

// solutions unifies the arguments with each row in turn, and leaves no choice
// after the last one that fits.
func (o *IO) solutions(args []Cell, rows [][]Cell) (machine.Retry, bool) {
	m := o.m
	var fitting []term.Stored
	for _, row := range rows {
		if list := m.NewList(row, engine.Nil); m.Unifiable(m.NewList(args, engine.Nil), list) {
			fitting = append(fitting, m.Store(list))
		}
	}
	return machine.Each(len(fitting), func(i int, args []Cell) bool {
		return m.Unify(m.NewList(args, engine.Nil), m.Load(fitting[i]))
	})
}

func (o *IO) currentStream(args []Cell) (machine.Retry, bool) {
	var rows [][]Cell
	for _, s := range o.streams.All() {
		object, mode := engine.Nil, "write"
		if s.FileName != "" {
			object = o.m.NewAtom(s.FileName)
		} else if o.streams.IsStandard(s) {
			object = term.Int(s.ID)
		}
		if s.IsInput() {
			mode = "read"
		}
		rows = append(rows, []Cell{object, o.m.NewAtom(mode), o.streamTerm(s)})
	}
	return o.solutions(args, rows)
}

func (o *IO) setStream(p port, args []Cell) bool {
	switch opt := o.option(args[0], "stream_property"); opt.name {
	case "alias":
		o.setAlias(p, opt.atom())
	case "line_position":
		p.Position.Column = int64(max(opt.int(), 0))
	case "file_name":
		p.FileName = o.text(opt.value)
	default:
		set := setting(opt)
		if set == nil {
			panic(o.m.DomainError(opt.domain, opt.whole))
		}
		set(p.Stream)
	}
	return true
}

func (o *IO) setAlias(p port, alias string) {
	switch alias {
	case stream.UserInput:
		o.fitFor(p, forInput)
	case stream.UserOutput, stream.UserError:
		o.fitFor(p, forOutput)
	}
	o.streams.SetAlias(p.Stream, alias)
}
