package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/byrd-debugger/byrd/debugger"
	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog"
	"github.com/byrd-debugger/byrd/engine/lex4"
	"github.com/byrd-debugger/byrd/engine/lisplog"
	"github.com/byrd-debugger/byrd/engine/prolog"
	"github.com/byrd-debugger/byrd/engine/relfun"
)

// A dialect is a language with the signs by which its files are known.
type dialect struct {
	language engine.Language
	endings  []string
	content  string // a pattern for the start of a file, without its NUL bytes; empty for none
}

// dialects returns the languages. The first is the default.
func dialects() []dialect {
	return []dialect{
		{prolog.New(), []string{".pl", ".pro", ".prolog", ".plt"}, ""},
		{lisplog.New(), []string{".db", ".lisplog"}, `(?im)^\s*\((ass|defun|def|defmacro)\s`},
		{relfun.New(), []string{".rf", ".rfp"}, `(?im)^\s*\((hn|ft)\s+\(|^[^%\n]*\)\s*[:!]-\s*&`},
		{cuprolog.New(), []string{".p"}, `(?m)^(@\s*[a-z]\w*\(|%C\s*\[|[a-z]\w*\([^%\n:'"]*\)\s*;\s*[a-z]\w*\(.*\)\.\s*$)`},
		{lex4.New(), []string{".lx"}, `(?m)^\s*(class\s+\S+\s*:<|base\s+\S+\s*:<<|#\s*\w+(\(.*\))?\s*::)`},
	}
}

func languageNames() []string {
	var names []string
	for _, d := range dialects() {
		names = append(names, d.language.Name())
	}
	return names
}

// chooseLanguages fills in a configuration's languages, as --lang and --engine ask.
func (o *options) chooseLanguages(config *debugger.Config) error {
	for _, d := range dialects() {
		config.Languages = append(config.Languages, d.language)
	}
	config.LanguageOf = languageOf
	if err := o.chooseEngine(config); err != nil || o.language == "" {
		return err
	}
	name := strings.ToLower(o.language)
	if !slices.Contains(languageNames(), name) {
		return fmt.Errorf("there is no language %q; there are %s", o.language, strings.Join(languageNames(), ", "))
	}
	preferLanguage(config, name)
	config.LanguageOf = func(string) string { return name }
	return nil
}

// preferLanguage makes the language of a name, if there is one, the default.
func preferLanguage(config *debugger.Config, name string) {
	if i := slices.IndexFunc(config.Languages, func(l engine.Language) bool { return l.Name() == name }); i > 0 {
		config.Languages[0], config.Languages[i] = config.Languages[i], config.Languages[0]
	}
}

// consultedBy returns the file that a goal starts by loading, or "".
func consultedBy(goal string) string {
	if match := regexp.MustCompile(`^(?:\?-)?\s*(?:consult\(\s*\[?|\[)\s*['"]([^'"]+)`).FindStringSubmatch(goal); match != nil {
		return match[1]
	}
	return ""
}

// languageOf names a file's language by its ending, else by its content.
func languageOf(path string) string {
	all := dialects()
	for _, d := range all {
		if slices.Contains(d.endings, strings.ToLower(filepath.Ext(path))) {
			return d.language.Name()
		}
	}
	if _, err := os.Stat(path); err != nil { // an engine may add its ending to the name
		for _, d := range all {
			if slices.ContainsFunc(d.endings, func(ending string) bool { _, err := os.Stat(path + ending); return err == nil }) {
				return d.language.Name()
			}
		}
	}
	start := startOf(path, 16<<10)
	for _, d := range all {
		if d.content != "" && regexp.MustCompile(d.content).MatchString(start) {
			return d.language.Name()
		}
	}
	return ""
}

// startOf returns the first part of a regular file. Leaving out NUL bytes and
// the byte order mark makes UTF-16 look like the others.
func startOf(path string, size int64) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return "" // a pipe can be read only once
	}
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close()
	data, _ := io.ReadAll(io.LimitReader(file, size)) // loading reports what is wrong
	return strings.TrimPrefix(strings.ToValidUTF8(strings.ReplaceAll(string(data), "\x00", ""), ""), "\ufeff")
}
