package backtrace

import (
	"cmp"
	"slices"

	"github.com/byrd-debugger/byrd/backtrace/internal/store"
	"github.com/byrd-debugger/byrd/engine"
)

// A Writer streams a run to a file. It only copies what it is given, and leaves
// the rest to a goroutine of its own. It must be closed.
type Writer struct {
	recording  *Recording // the goroutine's, unless all batches are back
	batch      *batch
	idle       []*batch
	sent, back chan *batch

	steps, textBytes int
	err              error
	begun, closed    bool
}

const writerBatches = 4

// Create starts a trace file. An existing file is replaced only once the run has begun.
func Create(path string, options Options) (*Writer, error) {
	s, err := store.Create(path)
	if err != nil {
		return nil, inFile(path, err)
	}
	options.Unstored = false
	w := &Writer{
		recording: startRecording(s, path, options), batch: &batch{},
		sent: make(chan *batch, writerBatches), back: make(chan *batch, writerBatches),
	}
	for range writerBatches - 1 {
		w.idle = append(w.idle, &batch{})
	}
	go func(r *Recording, sent <-chan *batch, back chan<- *batch) {
		for b := range sent {
			b.moveTo(r)
			back <- b
		}
	}(w.recording, w.sent, w.back)
	return w, nil
}

// send hands the batch over, and starts another.
func (w *Writer) send() {
	if w.textBytes = 0; w.closed {
		w.batch = &batch{}
		return
	}
	w.sent <- w.batch
	if len(w.idle) == 0 || len(w.back) > 0 {
		w.takeBack()
	}
	w.batch, w.idle = w.idle[len(w.idle)-1], w.idle[:len(w.idle)-1]
}

func (w *Writer) takeBack() {
	b := <-w.back
	w.idle, w.err = append(w.idle, b), cmp.Or(w.err, b.err)
}

// drain waits until the recording has all that was given, and is the caller's to use.
func (w *Writer) drain() {
	for w.send(); len(w.idle) < writerBatches-1; {
		w.takeBack()
	}
}

// later has something of about size bytes added to the recording, in its turn.
func (w *Writer) later(size int, do func(*Recording)) {
	w.batch.notes = append(w.batch.notes, deferred{len(w.batch.events), do})
	if w.textBytes += 128 + size; w.textBytes > 8*batchCells {
		w.send()
	}
}

// Declare takes an engine's declarations.
func (w *Writer) Declare(news *engine.Declarations) {
	copied, size := engine.Declarations{
		Symbols: slices.Clone(news.Symbols), Sources: slices.Clone(news.Sources), Preds: slices.Clone(news.Preds),
		Clauses: slices.Clone(news.Clauses), Retracted: slices.Clone(news.Retracted),
		Operators: slices.Clone(news.Operators), Inputs: slices.Clone(news.Inputs),
	}, 0
	for _, c := range news.Clauses {
		size += 8 * len(c.Cells)
	}
	for _, input := range news.Inputs {
		size += len(input.Data)
	}
	w.later(size, func(r *Recording) { r.Declare(&copied) })
}

// Append takes an engine's event. A fault shows in Err, a little later.
func (w *Writer) Append(e *engine.Event) {
	if w.batch.add(e) {
		w.send()
	}
	if e.Kind.IsPort() {
		if w.steps++; w.steps == 1 {
			w.begin()
		}
	}
}

// begin puts the file in its place, with a first chunk.
func (w *Writer) begin() {
	w.begun = true
	w.later(0, func(r *Recording) {
		r.flush()
		_ = r.tape.store.Publish() // it shows in Err
	})
	w.send()
}

// AddOutput notes what the program printed.
func (w *Writer) AddOutput(output Output) {
	w.later(len(output.Text), func(r *Recording) { r.AddOutput(output) })
}

// AddAnswer notes an answer.
func (w *Writer) AddAnswer(answer engine.Answer) {
	size := len(answer.Value)
	for _, binding := range answer.Bindings {
		size += len(binding.Value)
	}
	w.later(size, func(r *Recording) { r.AddAnswer(answer) })
}

// Finish notes how the run ended.
func (w *Writer) Finish(ending Ending) { w.later(0, func(r *Recording) { r.Finish(ending) }) }

// Steps returns the number of the last step.
func (w *Writer) Steps() int { return w.steps }

// Err returns the first fault met, such as a full disk.
func (w *Writer) Err() error { return w.err }

// Flush writes the steps so far, which otherwise wait until they fill a chunk.
// It is for a run that is slow, or about to wait.
func (w *Writer) Flush() {
	if w.begun && !w.closed {
		w.later(0, (*Recording).flush)
		w.drain()
	}
}

func (r *Recording) flush() {
	if w := r.recorder; !w.stopped && (w.encoder.Chunk.Events > 0 || r.tables.output.unflushed() || r.tables.answers.unflushed()) {
		r.turn(false)
	}
	r.tape.store.Sync()
}

// Close completes the file, and returns the first fault met. If the run had no
// event, it leaves no file.
func (w *Writer) Close() error {
	if w.closed {
		return w.err
	}
	w.drain()
	close(w.sent)
	w.closed = true
	r := w.recording
	if s := r.tape.store; w.begun || r.recorder.encoder.Chunk.Events > 0 {
		r.seal()
		if s.Sync(); s.Size() > r.options.MaxTrace {
			r.purge()
		}
		r.writeEnd(s)
		_ = s.Publish() // it shows in Err
	}
	w.err = cmp.Or(r.Err(), inFile(r.tape.name, r.Close()))
	return w.err
}
