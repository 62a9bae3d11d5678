package lisp

import (
	"errors"
	"io"
	"path/filepath"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/stream"
	"github.com/byrd-debugger/byrd/engine/lisplog/internal/sexpr"
)

// A port is a stream. Input is taken from it a line at a time.
type port struct {
	*stream.Stream
	name   string
	unread string
	closed bool
}

func (in *Interp) definePorts() {
	in.standard.in = &port{Stream: in.host.Streams.Input, name: "stdin"}
	in.standard.out = &port{Stream: in.host.Streams.Output, name: "stdout"}
	in.action("print prin1 print-external", 1, 2, func(in *Interp, args []Value) Value {
		in.write(optional(args, 1), in.text(args[0], false, 0))
		return nil
	})
	in.action("princ patom", 1, 2, func(in *Interp, args []Value) Value {
		in.write(optional(args, 1), in.printName(args[0]))
		return args[0]
	})
	in.action("terpri terpr", 0, 1, func(in *Interp, args []Value) Value { return in.write(optional(args, 0), "\n") })
	in.action("tyo", 1, 2, func(in *Interp, args []Value) Value {
		in.write(optional(args, 1), string(in.asCode(args[0])))
		return args[0]
	})
	in.action("tab", 1, 2, tab)
	in.action("nwritn", 0, 1, func(in *Interp, args []Value) Value { return Int(in.asPort(optional(args, 0), false).Position.Column) })
	in.action("drain", 0, 1, func(in *Interp, args []Value) Value {
		in.check(in.asPort(optional(args, 0), false).Flush())
		return nil
	})
	in.action("format", 2, many, format)
	in.action("read ratom", 0, 2, read)
	in.action("y-or-n-p", 1, 1, askYesOrNo)
	in.action("readc", 0, 2, func(in *Interp, args []Value) Value {
		if r := in.readChar(optional(args, 0), true); r != stream.EOF {
			return in.character(r)
		}
		return optional(args, 1)
	})
	in.action("tyi", 0, 1, func(in *Interp, args []Value) Value { return Int(in.readChar(optional(args, 0), true)) })
	in.action("tyipeek", 0, 1, func(in *Interp, args []Value) Value { return Int(in.readChar(optional(args, 0), false)) })
	in.action("infile", 1, 1, func(in *Interp, args []Value) Value { return in.open(args[0], stream.Read) })
	in.action("outfile", 1, 2, func(in *Interp, args []Value) Value {
		if strings.HasPrefix(in.printName(optional(args, 1)), "a") {
			return in.open(args[0], stream.Append)
		}
		return in.open(args[0], stream.Write)
	})
	in.action("close", 1, 1, func(in *Interp, args []Value) Value {
		p, isPort := args[0].(*port)
		if !isPort || p.closed {
			in.expected("an open port", args[0])
		}
		p.closed = true
		in.check(in.host.Streams.Close(p.Stream))
		return in.t
	})
	in.test("portp", func(v Value) bool { return typeName(v) == "port" })
}

// FileName returns the name that a symbol or a string gives.
func (in *Interp) FileName(v Value) string {
	if v == nil || isCons(v) {
		in.expected("the name of a file", v)
	}
	return in.printName(v)
}

func (in *Interp) check(err error) {
	if err != nil {
		in.Failf("%v", err)
	}
}

func (in *Interp) open(file Value, mode stream.Mode) Value {
	name := in.FileName(file)
	path, err := filepath.Abs(name)
	in.check(err)
	opened, err := stream.Open(in.host.World, path, mode)
	if err != nil {
		in.Failf("cannot open %s: %v", name, err)
	}
	return &port{Stream: in.host.Streams.Add(opened), name: name}
}

// asPort takes nil and t for the standard ports.
func (in *Interp) asPort(v Value, input bool) *port {
	p, wanted := in.standard.out, "a port that is open for output"
	if input {
		p, wanted = in.standard.in, "a port that is open for input"
	}
	if v == nil || v == in.t {
		return p
	}
	p, isPort := v.(*port)
	if !isPort || p.closed || p.IsInput() != input {
		in.expected(wanted, v)
	}
	return p
}

func (in *Interp) write(to Value, text string) Value {
	in.check(in.asPort(to, false).PutText(text))
	return nil
}

// tab is (tab column [port]). If the line is past the column, it starts a new one.
func tab(in *Interp, args []Value) Value {
	to, column := optional(args, 1), int64(in.asInt(args[0]))
	p := in.asPort(to, false)
	if p.Position.Column > column {
		in.write(to, "\n")
	}
	for range column - p.Position.Column {
		in.spend()
		in.write(to, " ")
	}
	return nil
}

// format is (format port control value...), with ~a, ~d, ~s, ~% and ~~. With nil for a port it returns the text.
func format(in *Interp, args []Value) Value {
	var text strings.Builder
	values, escaped := args[2:], false
	for _, r := range in.printName(args[1]) {
		directive := unicode.ToLower(r)
		switch {
		case !escaped && r == '~':
			escaped = true
			continue
		case !escaped || r == '~':
			text.WriteRune(r)
		case r == '%':
			text.WriteByte('\n')
		case !strings.ContainsRune("ads", directive):
			in.Failf("format has no directive ~%c", r)
		case len(values) == 0:
			in.Failf("no argument is left for ~%c", r)
		default:
			text.WriteString(in.text(values[0], directive != 's', 0))
			values = values[1:]
		}
		escaped = false
	}
	if args[0] == nil {
		return in.newString(text.String())
	}
	return in.write(args[0], text.String())
}

// fill adds lines to what is unread, and reports false at the end of the input.
// From a file it doubles the text, so that a long expression is read in linear time.
func (in *Interp) fill(p *port) bool {
	_ = in.host.Streams.Flush() // the host knows that its own writer has failed
	var text strings.Builder
	for {
		r, err := p.GetChar()
		if errors.Is(err, stream.ErrPastEnd) || err == nil && r == stream.EOF {
			break
		}
		if err != nil {
			in.host.Work(0) // which ends the run, if that is why there is no input
		}
		in.check(err)
		in.spend()
		if text.WriteRune(r); r == '\n' && (p == in.standard.in || text.Len() >= len(p.unread)) {
			break
		}
	}
	in.charge(len(p.unread) + text.Len())
	p.unread += text.String()
	return text.Len() > 0
}

func (in *Interp) readChar(from Value, take bool) rune {
	p := in.asPort(from, true)
	if p.unread == "" && !in.fill(p) {
		return stream.EOF
	}
	r, size := utf8.DecodeRuneInString(p.unread)
	if take {
		p.unread = p.unread[size:]
	}
	return r
}

// read is (read [port [value at the end]]).
func read(in *Interp, args []Value) Value {
	p := in.asPort(optional(args, 0), true)
	for {
		v, size, err := in.parse(p.unread)
		atEnd := errors.Is(err, io.EOF)
		if (atEnd || errors.Is(err, sexpr.ErrUnfinished)) && in.fill(p) {
			continue
		}
		if p.unread = p.unread[size:]; atEnd {
			return optional(args, 1)
		}
		in.checkSyntax(err)
		return v
	}
}

// askYesOrNo asks until it reads y or n. The end of the input is a no.
func askYesOrNo(in *Interp, args []Value) Value {
	for question := in.printName(args[0]); ; {
		in.write(nil, question)
		switch strings.ToLower(in.printName(read(in, nil))) {
		case "y", "yes":
			return in.t
		case "n", "no", "nil":
			return nil
		}
	}
}

func (in *Interp) readText(text string) Value {
	v, _, err := in.parse(text)
	in.checkSyntax(err)
	return v
}

func (in *Interp) checkSyntax(err error) {
	if diagnostic, is := errors.AsType[*engine.Diagnostic](err); is {
		in.Failf("%s", diagnostic.Message)
	}
}

func (in *Interp) parse(text string) (v Value, size int, err error) {
	terms := &engine.Terms{Symbols: in.table}
	reader := sexpr.NewReader(&engine.Source{Text: text}, terms, in.names)
	form, err := reader.Read()
	if err == nil {
		v = in.ImportForm(terms, &form, nil)
	}
	return v, reader.Offset(), err
}
