package main

import (
	"cmp"
	"fmt"
	"os"
	"slices"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/swipl"
)

// swiplVariable is the environment variable that names the swipl to run.
const swiplVariable = "BYRD_SWIPL"

// chooseEngine makes a configuration run Prolog on the engine that --engine asks for.
func (o *options) chooseEngine(config *debugger.Config) error {
	if err := checkEngine(o.engine); err != nil {
		return err
	}
	config.EngineFor = o.engineFor
	_, _, err := o.engineFor(config.Languages[0], debugger.Program{}) // so that a missing swipl is told at once
	return err
}

func engineNames() []string { return []string{"auto", "embedded", "swipl"} }

func checkEngine(name string) error {
	if !slices.Contains(engineNames(), name) {
		return fmt.Errorf("there is no engine %q; there are auto, embedded and swipl", name)
	}
	return nil
}

// engineFor returns a program's language with the engine to run it on, and a
// line that says why if that is not what the user would assume.
func (o *options) engineFor(language engine.Language, program debugger.Program) (engine.Language, string, error) {
	if language.Name() != "prolog" || o.engine == "embedded" {
		return language, "", nil
	}
	options := swipl.Options{Path: cmp.Or(os.Getenv(swiplVariable), o.swipl), Untraced: o.untraced}
	if o.engine == "swipl" {
		_, err := swipl.Find(options)
		return swipl.New(options), "", err
	}
	var texts []*engine.Source
	if program.Example != nil {
		texts = append(texts, &engine.Source{Name: program.Example.File, Text: program.Example.Text})
	}
	need := swipl.Needed(texts, program.Files, program.Goal)
	if need == "" {
		return language, "", nil
	}
	if _, err := swipl.Find(options); err != nil {
		return language, "", fmt.Errorf("%s, which only SWI-Prolog has, but %w; --engine embedded tries without it", need, err)
	}
	return swipl.New(options), "running on SWI-Prolog, since " + need, nil
}
