package inout

import (
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
	"github.com/byrd-debugger/byrd/engine/internal/stream"
)

func (o *IO) positionTerm(p stream.Position) Cell {
	return o.m.Build("$stream_position",
		engine.IntCell(p.Chars), engine.IntCell(p.Line), engine.IntCell(p.Column), engine.IntCell(p.Bytes))
}

func (o *IO) position(c Cell) stream.Position {
	if c.IsVar() {
		panic(o.m.InstantiationError())
	}
	var fields [4]int64
	for i := range fields {
		if !o.m.IsNamed(c, "$stream_position", len(fields)) || o.m.Arg(c, i).Kind() != engine.Int || o.m.Arg(c, i).Int() < 0 {
			panic(o.m.DomainError("stream_position", c))
		}
		fields[i] = o.m.Arg(c, i).Int()
	}
	return stream.Position{Chars: fields[0], Line: fields[1], Column: fields[2], Bytes: fields[3]}
}

func (o *IO) positionData(args []Cell) (machine.Retry, bool) {
	o.position(args[1])
	var rows [][]Cell
	for i, name := range [...]string{"char_count", "line_count", "line_position", "byte_count"} {
		rows = append(rows, []Cell{o.m.NewAtom(name), args[1], o.m.Arg(args[1], i)})
	}
	return o.solutions(args, rows)
}

func (o *IO) setPosition(args []Cell) bool {
	if args[1].IsVar() {
		panic(o.m.InstantiationError())
	}
	p := o.port(args[0], 0)
	position := o.position(args[1])
	o.check(p, o.repositionable(p).MoveTo(position))
	return true
}

func (o *IO) repositionable(p port) port {
	if !p.Reposition {
		panic(o.m.PermissionError("reposition", "stream", o.nameOf(p)))
	}
	return p
}

func (o *IO) seek(p port, args []Cell) bool {
	offset := int64(o.m.MustInt(args[0]))
	o.repositionable(p)
	switch o.m.Symbols.Name(o.m.MustAtom(args[1])) {
	case "bof":
	case "current":
		offset += p.Position.Bytes
	case "eof":
		size, err := p.Size()
		o.check(p, err)
		offset += size
	default:
		panic(o.m.DomainError("seek_method", args[1]))
	}
	if offset < 0 || offset > engine.MaxInt {
		panic(o.m.DomainError("position", args[0]))
	}
	o.check(p, p.MoveTo(stream.Position{Chars: offset, Line: 1, Bytes: offset}))
	return o.unifyInt(args[2], offset)
}
