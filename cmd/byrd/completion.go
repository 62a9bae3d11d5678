package main

import (
	"slices"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/themes"
)

// completeFlags tells the shells what the values of a command's own flags may be.
// Those that it leaves out are files.
func completeFlags(command *cobra.Command) {
	words := func(list func() []string) cobra.CompletionFunc {
		return func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return list(), cobra.ShellCompDirectiveNoFileComp
		}
	}
	completions := map[string]cobra.CompletionFunc{
		"example": words(describedExamples), "lang": words(languageNames), "engine": words(engineNames), "theme": words(themes.Names),
		"goal": completePred, "spy": completePred, "skip": completePred,
	}
	for _, name := range []string{"answers", "max-memory", "max-steps", "max-trace", "key", "depth", "from", "to"} {
		completions[name] = cobra.NoFileCompletions
	}
	for name, complete := range completions {
		if command.LocalFlags().Lookup(name) != nil {
			_ = command.RegisterFlagCompletionFunc(name, complete) // the flag exists, and has no other
		}
	}
}

func describedExamples() []string {
	var list []string
	for _, example := range examples() {
		list = append(list, cobra.CompletionWithDesc(example.Name, example.Summary))
	}
	return list
}

// completePred offers the names that the files define. It reads only their
// tokens, since loading them would run their directives.
func completePred(_ *cobra.Command, files []string, typed string) ([]string, cobra.ShellCompDirective) {
	const enough = 1 << 20
	before := typed[:strings.LastIndexAny(typed, ",( ")+1]
	var names []string
	for _, path := range files {
		all, name, text := dialects(), languageOf(path), startOf(path, enough)
		i := slices.IndexFunc(all, func(d dialect) bool { return d.language.Name() == name })
		for _, token := range all[max(i, 0)].language.Tokens(text) {
			word := before + text[token.Span.Start:token.Span.End]
			if token.Class == engine.TokenDefinition && strings.HasPrefix(word, typed) && isPlainName(word[len(before):]) {
				names = append(names, word)
			}
		}
	}
	slices.Sort(names)
	return slices.Compact(names), cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
}

// isPlainName reports whether a name means nothing to a shell.
func isPlainName(name string) bool {
	return !strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && r != '-' })
}
