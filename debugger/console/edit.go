package console

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/internal/core"
	"github.com/byrd-debugger/byrd/debugger/internal/preds"
	"github.com/byrd-debugger/byrd/engine"
)

// A draft is what the editor is opened on.
type draft struct {
	name string // of a file, or of a text that is in none
	line int

	text     string        // unless empty, the text that is in no file
	replaces []engine.Pred // the predicates that the text lists
}

// edit opens the user's editor, and loads what that has changed.
func (d *dialogue) edit(what string) error {
	if d.core.World == nil {
		return core.ErrStored
	}
	draft, err := d.findDraft(strings.Trim(what, `'"`))
	switch {
	case err != nil:
		return err
	case draft.text != "" || draft.replaces != nil:
		return d.editText(draft)
	}
	if _, changed, err := d.change(draft.name, draft); !changed {
		return err
	}
	consult, _ := d.command("consult")
	return d.run(consult, draft.name)
}

// editText edits clauses that are in no file. The new text stays a source under
// its name, faults and all, so that the next edit goes on from it.
func (d *dialogue) editText(draft draft) error {
	if draft.replaces != nil {
		var err error
		d.perform(func() { draft.text, err = d.core.World.Listing(draft.replaces) })
		if err != nil {
			return err
		}
	}
	folder, err := os.MkdirTemp("", "byrd-edit-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "clauses."+d.core.Language.Name())
	if err := os.WriteFile(path, []byte(draft.text), 0o600); err != nil {
		return err
	}
	text, changed, err := d.change(path, draft)
	if !changed {
		return err
	}
	d.perform(func() {
		d.core.Question = nil
		err = d.core.World.Load(func(e engine.Engine) error {
			if draft.replaces != nil {
				if err := e.(engine.Editor).Abolish(draft.replaces...); err != nil {
					return err
				}
			}
			return e.ConsultText(draft.name, text)
		})
	})
	if d.toTop(); err == nil {
		d.out.line("[load " + draft.name + "]")
	}
	return err
}

// change runs the editor, and returns the file's text if it is another afterwards.
func (d *dialogue) change(path string, draft draft) (text string, changed bool, err error) {
	before, _ := os.ReadFile(path) // it may be new
	err = d.runEditor(path, draft.line)
	if after, unread := os.ReadFile(path); unread == nil && !bytes.Equal(before, after) {
		return string(after), true, nil
	}
	if err == nil {
		d.out.line(draft.name + " has not changed")
	}
	return "", false, err
}

func (d *dialogue) runEditor(name string, line int) error {
	path, err := filepath.Abs(name)
	if err != nil {
		return err
	}
	editor := debugger.EditorCommand(path, line)
	editor.Stdout, editor.Stderr = d.out.target, d.out.target
	if terminalOf(d.in.source) != nil { // the rest of a script is not for the editor
		editor.Stdin = d.in.source
	}
	d.out.flush()
	err = editor.Run()
	d.in.interrupted() // a ctrl+c was meant for the editor
	if err != nil {
		return fmt.Errorf("the editor ended with %w; VISUAL or EDITOR names the editor", err)
	}
	return nil
}

// findDraft finds a file or a predicate. With no name it is the actual goal's
// place, or else the source loaded last.
func (d *dialogue) findDraft(what string) (draft, error) {
	sources := d.core.Sources()
	if what == "" {
		if frames := d.session.Frames(d.core.Frame, 1, 1); d.level != atTop && len(frames) > 0 && frames[0].Place.InFile() {
			return d.draftOf(frames[0].Place.Source, frames[0].Place.Line()), nil
		}
		if len(sources) == 0 {
			return draft{}, errors.New("no file is loaded; name one")
		}
		return d.draftOf(sources[len(sources)-1], 1), nil
	}
	if i := slices.IndexFunc(sources, func(source *engine.Source) bool { return source.Name == what }); i >= 0 {
		return d.draftOf(sources[i], 1), nil
	}
	name, err := preds.Find(what, d.core.Preds())
	if err == nil {
		return d.draftFor(name)
	}
	if _, missing := os.Stat(what); missing == nil || filepath.Ext(what) != "" {
		return draft{name: what, line: 1}, nil
	}
	return draft{}, err
}

func (d *dialogue) draftOf(source *engine.Source, line int) draft {
	example := d.session.Example()
	if _, missing := os.Stat(source.Name); missing != nil || example != nil && example.File == source.Name {
		return draft{name: source.Name, line: line, text: cmp.Or(source.Text, "\n")}
	}
	return draft{name: source.Name, line: line}
}

func (d *dialogue) draftFor(name preds.Name) (draft, error) {
	own := slices.DeleteFunc(d.core.Preds(), func(pred engine.Pred) bool { return pred.Library || !name.Selects(pred) })
	if len(own) == 0 {
		return draft{}, fmt.Errorf("%s is built in, and has no clauses of yours", name)
	}
	for _, source := range slices.Backward(d.core.Sources()) {
		if line := d.definition(source, own[0].Name); line > 0 {
			return d.draftOf(source, line), nil
		}
	}
	if _, editable := d.core.World.Engine.(engine.Editor); !editable {
		return draft{}, fmt.Errorf("%s is in no file", name)
	}
	return draft{name: "<" + name.String() + ">", line: 1, replaces: own}, nil
}

// definition returns the first line of a source that defines a name, or 0.
func (d *dialogue) definition(source *engine.Source, name string) int {
	for _, token := range d.core.Language.Tokens(source.Text) {
		if token.Class == engine.TokenDefinition && strings.EqualFold(strings.Trim(source.Text[token.Span.Start:token.Span.End], "'"), name) {
			line, _ := source.Position(token.Span.Start)
			return line
		}
	}
	return 0
}

func (d *dialogue) editables(*debugger.Session) []string {
	var names []string
	for _, source := range d.core.Sources() {
		names = append(names, source.Name)
	}
	for _, pred := range d.core.Preds() {
		if !pred.Library {
			names = append(names, pred.Name)
		}
	}
	return names
}
