package backtrace

import (
	"github.com/byrd-debugger/byrd/backtrace/internal/wire"
	"github.com/byrd-debugger/byrd/engine"
)

func writeSource(b *wire.Buffer, s *engine.Source) {
	b.Text(s.Name)
	b.Text(s.Text)
}

func readSource(r *wire.Reader) *engine.Source { return &engine.Source{Name: r.Text(), Text: r.Text()} }

// The flags of a predicate.
const (
	predLibrary = 1 << iota
	predTabled
)

func writePred(b *wire.Buffer, p engine.Pred) {
	b.Text(p.Module)
	b.Text(p.Name)
	b.Int(int64(p.Arity))
	var flags byte
	if p.Library {
		flags |= predLibrary
	}
	if p.Tabled {
		flags |= predTabled
	}
	b.Byte(flags)
}

func readPred(r *wire.Reader) engine.Pred {
	p := engine.Pred{Module: r.Text(), Name: r.Text(), Arity: int(min(r.Int(), engine.MaxArity))}
	flags := r.Byte()
	p.Library, p.Tabled = flags&predLibrary != 0, flags&predTabled != 0
	return p
}

func writeOperators(b *wire.Buffer, table []engine.Operator) {
	b.Count(len(table))
	for _, op := range table {
		b.Text(op.Name)
		b.Text(op.Type)
		b.Int(int64(op.Priority))
	}
}

// readList reads a length and that many items. An empty list is nil.
func readList[T any](r *wire.Reader, read func() T) (items []T) {
	for n := r.Length(); n > 0 && !r.Failed; n-- {
		items = append(items, read())
	}
	return items
}

func readOperators(r *wire.Reader) []engine.Operator {
	return readList(r, func() engine.Operator { return engine.Operator{Name: r.Text(), Type: r.Text(), Priority: int(r.Int())} })
}

func writeOutput(b *wire.Buffer, o Output) {
	b.Bool(o.Stderr)
	b.Text(o.Text)
}

func readOutput(r *wire.Reader) Output { return Output{Stderr: r.Bool(), Text: r.Text()} }

func writeAnswer(b *wire.Buffer, a engine.Answer) {
	b.Count(len(a.Bindings))
	for _, binding := range a.Bindings {
		b.Text(binding.Name)
		b.Text(binding.Value)
		b.Bool(binding.Loose)
	}
	b.Text(a.Value)
	b.Count(len(a.Constraints))
	for _, goal := range a.Constraints {
		b.Text(goal)
	}
	b.Bool(a.More)
}

func readAnswer(r *wire.Reader) engine.Answer {
	bindings := readList(r, func() engine.Binding { return engine.Binding{Name: r.Text(), Value: r.Text(), Loose: r.Bool()} })
	return engine.Answer{Bindings: bindings, Value: r.Text(), Constraints: readList(r, r.Text), More: r.Bool()}
}

func writeInput(b *wire.Buffer, in engine.Input) {
	b.Count(int(in.Kind))
	b.Text(in.Data)
}

func readInput(r *wire.Reader) engine.Input {
	return engine.Input{Kind: engine.InputKind(r.Count()), Data: r.Text()}
}
