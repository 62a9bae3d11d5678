package main

import (
	"embed"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/byrd-debugger/byrd/debugger"
)

//go:embed examples
var exampleFiles embed.FS

func examples() []debugger.Example {
	list := []debugger.Example{
		{
			Name: "tour", File: "tour.pl", Goal: "trip(paris, zurich, Stops, Fare)", Summary: "Start here: a search that fails and tries again",
			Hints: tourHints(),
		},
		{Name: "cut", File: "cut.pl", Goal: "report(second_try, Grade)", Summary: "A missing cut gives wrong answers", Hints: missingCutHints()},
		{Name: "wren", File: "wren.pl", Goal: "wren(Tree)", Summary: "Grammar rules: a small language, from text to syntax tree", Hints: grammarHints()},
		{Name: "square", File: "square.pl", Goal: "square(Rows)", Summary: "CLP(FD), on SWI-Prolog: watch the domains shrink", Hints: domainHints()},
		{Name: "parcels", File: "parcels.db", Goal: "(delivery gift _carrier _price)", Summary: "LISPLOG: clauses and Lisp functions that call each other", Hints: functionHints()},
		{
			Name: "squeeze", File: "squeeze.db", Goal: "(squeeze (a a b) _short)", Summary: "LISPLOG: a missing cut, found with the manual cutter",
			Hints: manualCutterHints(),
		},
		{Name: "ladder", File: "ladder.rfp", Goal: "route(3, 22, 3)", Summary: "RELFUN: higher-order functions with several values", Hints: valueHints()},
		{Name: "ladder-lisp", File: "ladder.rf", Goal: "(route 3 22 3)", Summary: "RELFUN: the same program in the Lisp-like syntax", Hints: valueHints()},
		{Name: "jpsg", File: "jpsg.p", Goal: "p([ken,ga,ai,suru])", Summary: "cu-Prolog: two readings of a sentence in one constraint", Hints: readingHints()},
		{
			Name: "folding", File: "folding.p", Goal: "@ member(A,X), append(X,Y,Z)", Summary: "cu-Prolog: zoom into a transformation that ends by folding",
			Hints: foldingHints(),
		},
		{Name: "nouns", File: "nouns.lx", Goal: "write_lexicon", Summary: "LeX4: a lexicon of German nouns in six declensions", Hints: missingFormHints()},
	}
	for i := range list {
		text, _ := exampleFiles.ReadFile("examples/" + list[i].File) // a test runs every one
		list[i].Text = string(text)
	}
	return list
}

func exampleNames() []string {
	var names []string
	for _, example := range examples() {
		names = append(names, example.Name)
	}
	return names
}

func findExample(name string) (debugger.Example, error) {
	for _, example := range examples() {
		if example.Name == name {
			return example, nil
		}
	}
	return debugger.Example{}, fmt.Errorf("there is no example %q; there are %s", name, strings.Join(exampleNames(), ", "))
}

func examplesCommand(o *options) *cobra.Command {
	return &cobra.Command{
		Use:       "examples [NAME]",
		Short:     "List the built-in examples, or print one",
		Example:   "  byrd examples tour > tour.pl",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: exampleNames(),
		RunE: func(command *cobra.Command, args []string) error {
			if len(args) == 0 && o.example == "" {
				return listExamples(command.OutOrStdout(), o.json)
			}
			example, err := findExample(append(args, o.example)[0])
			switch {
			case err != nil:
			case o.json:
				err = writeExample(command.OutOrStdout(), example)
			default:
				_, err = io.WriteString(command.OutOrStdout(), example.Text)
			}
			return err
		},
	}
}

func listExamples(out io.Writer, asJSON bool) error {
	table := tabwriter.NewWriter(out, 0, 0, 2, ' ', 0)
	for _, example := range examples() {
		if example.Text = ""; !asJSON {
			fmt.Fprintf(table, "%s\t%s\n", example.Name, example.Summary)
		} else if err := writeExample(out, example); err != nil {
			return err
		}
	}
	return table.Flush()
}

func writeExample(out io.Writer, example debugger.Example) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(struct {
		Name    string `json:"name"`
		Summary string `json:"summary"`
		File    string `json:"file"`
		Text    string `json:"text,omitempty"`
		Goal    string `json:"goal"`
	}{example.Name, example.Summary, example.File, example.Text, example.Goal})
}
