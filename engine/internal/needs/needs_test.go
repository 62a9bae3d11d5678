package needs_test

import (
	"fmt"
	"os"
	"path/filepath"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/needs"
)

func first(goal string, sources ...*engine.Source) string {
	need, found := needs.First(sources, goal)
	if !found {
		return ""
	}
	line, column := need.Source.Position(need.Span.Start)
	return fmt.Sprintf("%s %s:%d:%d", need.Feature, filepath.Base(need.Source.Name), line, column)
}

func TestFirst(t *testing.T) {
	for _, c := range []struct{ text, goal, want string }{
		{"p(1).\n:- use_module(library(clpfd)).\nq(X) :- X #> 1.", "", "CLP(FD) a.pl:2:4"},
		{":- use_module([library(lists), library('clp/clpr')]).", "", "CLP(R) a.pl:1:4"},
		{":- ensure_loaded(library(http/json)).", "", "library(http/json) a.pl:1:4"},
		{":- [library(chr)].", "", "CHR a.pl:1:1"},
		{":- table p/1.\np(1).", "", "tabling a.pl:1:4"},
		{"p(X) :-\n  X = _{a:1}.", "", "dicts a.pl:2:8"},
		{"p(D, X) :- X = D.key.", "", "dicts a.pl:1:17"},
		{"p :- forall(q, user:thread_create(q, _)).", "", "threads a.pl:1:21"},
		{"p --> [a], { shift(1) }.", "", "delimited continuations a.pl:1:14"},
		{":- op(700, xfx, ~>).\np :- a ~> b, tnot(q).", "", "tabling a.pl:2:14"},
		{":- use_foreign_library(foreign(x)).", "", "foreign code a.pl:1:4"},
		{"p.", "use_module(library(clpb))", "CLP(B) .:1:1"},
		{"p.", "X = point{x:1}", "dicts .:1:10"},
		{":- set_prolog_flag(var_prefix, true).", "", "the flag var_prefix a.pl:1:4"},
		{"p(X) :- uri_encoded(path, 'a b', X).", "", "uri_encoded/3 a.pl:1:9"},
		{"p(L) :- maplist(re_match(a), L).", "", "regular expressions a.pl:1:17"},
		{"p(L) :- maplist([X]>>gethostname(X), L).", "", "gethostname/1 a.pl:1:22"},
		{"p(S) :- open(pipe(ls), read, S).", "", "pipes a.pl:1:9"},
		{":- module(m, []).\n:- module_transparent p/1.", "", "module_transparent/1 a.pl:2:4"},
		{"p({|string(X)||text|}).", "", "quasi quotations a.pl:1:4"},

		{":- set_prolog_flag(var_prefix, false).", "engine_size(X)", ""},
		{":- module_transparent p/1.", "", ""},
		{"p :- assertz(undo(move)), undo(_).", "", ""},
		{"p :- help, break, undefined_thing.", "", ""},
		{":- use_module(library(lists)).\n:- use_module(library(dcg/basics)).", "p", ""},
		{"table(oak).\np(X) :- table(X).", "table(X)", ""},
		{":- dynamic a/1, shift/1.\np :- shift(night).", "", ""},
		{"p --> table(a).", "", ""},
		{"p :- write(thread_create(a, b)). % library(clpfd)", "", ""},
		{":- thread_local p/1.", "", ""},
		{":- catch(use_module(library(clpfd)), _, true).", "", ""},
		{":- if(exists_source(library(clpfd))).\n:- use_module(library(clpfd)).\n:- endif.", "", ""},
		{"p :- q(.\n:- use_module(library(X)).", "r(", ""},
	} {
		if got := first(c.goal, &engine.Source{Name: "a.pl", Text: c.text}); got != c.want {
			t.Errorf("%q with the goal %q needs %q, want %q", c.text, c.goal, got, c.want)
		}
	}
}

func TestFirstFollowsFiles(t *testing.T) {
	directory := t.TempDir()
	for name, text := range map[string]string{
		"main.pl": ":- [main, facts].\n:- use_module(sub/b).\np :- table(_).", "facts.pl": "table(oak).",
		"sub/b.pl": ":- include('c.pl').", "sub/c.pl": "\n:- use_module(library(clpfd)).",
		"own.pl": ":- [facts].\np :- table(_).",
	} {
		path := filepath.Join(directory, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for name, want := range map[string]string{"main": "CLP(FD) c.pl:2:4", "own.pl": ""} {
		if got := first("", needs.ReadFile(filepath.Join(directory, name))); got != want {
			t.Errorf("%s needs %q, want %q", name, got, want)
		}
	}
}
