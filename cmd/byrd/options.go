package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/charmbracelet/x/term"
	"github.com/spf13/pflag"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/debugger/batch"
)

// options are the flags that every command takes.
type options struct {
	goal, example    string
	language, engine string
	theme, swipl     string
	keys             map[string]string // of the screen, by action
	answers          int
	programArgs      int // how many of the arguments follow "--"
	all, json        bool
	untraced         bool // the command follows no ports

	maxMemory, maxTrace size
	maxSteps            count
}

// An onlyGoal is a flag that refuses a second value, where SWI-Prolog would run both.
type onlyGoal string

func (g *onlyGoal) Type() string   { return "string" }
func (g *onlyGoal) String() string { return string(*g) }

func (g *onlyGoal) Set(text string) error {
	if *g != "" {
		return errors.New("there is a goal already; join the two with a comma")
	}
	*g = onlyGoal(text)
	return nil
}

func (o *options) addFlags(flags *pflag.FlagSet) {
	o.maxMemory, o.maxTrace = 1<<30, 2<<30
	flags.VarP((*onlyGoal)(&o.goal), "goal", "g", "the `GOAL` to run")
	flags.StringVar(&o.example, "example", "", "use the built-in example `NAME` and its goal")
	flags.IntVarP(&o.answers, "answers", "n", 1, "look for `N` answers")
	flags.BoolVar(&o.all, "all", false, "look for all answers")
	flags.BoolVar(&o.json, "json", false, "print JSON Lines")
	flags.StringVar(&o.language, "lang", "", "the `LANGUAGE`: "+strings.Join(languageNames(), ", ")+" (default: by the file)")
	flags.StringVar(&o.engine, "engine", "auto", "the `ENGINE` for Prolog: auto, embedded or swipl")
	flags.Var(&o.maxMemory, "max-memory", "the limit on the program's memory")
	flags.Var(&o.maxSteps, "max-steps", "the limit on a query's steps")
	flags.Var(&o.maxTrace, "max-trace", "the size of a recording past which old steps are purged")
	flags.StringVar(&o.theme, "theme", "", "the screen's colours, by `NAME` (default: dark or light, as the terminal is)")
}

// setUp turns the flags and the files into what a session or a job starts on.
func (o *options) setUp(files []string) (debugger.Config, debugger.Program, error) {
	config := debugger.Config{Examples: examples(), MaxMemory: int64(o.maxMemory), MaxSteps: int64(o.maxSteps), MaxTrace: int64(o.maxTrace)}
	if 0 < o.maxMemory && o.maxMemory < 1<<16 {
		return config, debugger.Program{}, fmt.Errorf("a max-memory of %d bytes is too little for any program; give a size such as 200M or 2G", o.maxMemory)
	}
	if n := len(files) - o.programArgs; o.programArgs > 0 && n >= 0 {
		files, config.Args = files[:n], files[n:]
	}
	program := debugger.Program{Files: files, Goal: strings.TrimSpace(o.goal)}
	if o.example != "" {
		example, err := findExample(o.example)
		if err != nil {
			return config, program, err
		}
		program.Example, program.Goal = &example, cmp.Or(program.Goal, example.Goal)
	}
	err := o.chooseLanguages(&config)
	if len(files) == 0 && program.Example == nil && err == nil {
		preferLanguage(&config, config.LanguageOf(consultedBy(program.Goal)))
	}
	return config, program, err
}

// wantedAnswers returns how many answers to look for; 0 is all.
func (o *options) wantedAnswers() (int, error) {
	switch {
	case o.all:
		return 0, nil
	case o.answers < 1:
		return 0, errors.New("-n takes a number from 1 on; --all looks for every answer")
	default:
		return o.answers, nil
	}
}

func (o *options) job(files []string) (batch.Job, error) {
	answers, err := o.wantedAnswers()
	if err != nil {
		return batch.Job{}, err
	}
	config, program, err := o.setUp(files)
	return batch.Job{
		Config: config, Program: program, Answers: answers, JSON: o.json,
		Stdin: os.Stdin, Stdout: os.Stdout, Stderr: os.Stderr, Terminal: term.IsTerminal(os.Stdout.Fd()),
		Watched: term.IsTerminal(os.Stderr.Fd()),
	}, err
}
