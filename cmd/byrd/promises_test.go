package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/pflag"

	"github.com/byrd-debugger/byrd/debugger"
)

// keepsPromises compares lines with those of a file in testdata/promises.
// -update adds the new ones, and never takes one away.
func keepsPromises(t *testing.T, name string, present []string) {
	t.Helper()
	path := "../../testdata/promises/" + name
	promised := strings.FieldsFunc(readDoc(t, path), func(r rune) bool { return r == '\n' || r == '\r' })
	for _, line := range promised {
		if !slices.Contains(present, line) {
			t.Errorf("%s promises what is gone: %s", name, line)
		}
	}
	for _, line := range present {
		if !slices.Contains(promised, line) && !*update {
			t.Errorf("%s lacks %s; if it is to be a promise for good, go test ./cmd/byrd -update adds it", name, line)
		}
	}
	if all := slices.Compact(slices.Sorted(slices.Values(append(promised, present...)))); *update {
		if err := os.WriteFile(path, []byte(strings.Join(all, "\n")+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestSubcommandsAndFlagsStay(t *testing.T) {
	var lines []string
	root := rootCommand()
	for _, command := range append(root.Commands(), root) {
		lines = append(lines, command.CommandPath())
		command.LocalFlags().VisitAll(func(flag *pflag.Flag) {
			lines = append(lines, fmt.Sprintf("%s --%s %s", command.CommandPath(), flag.Name, flag.Value.Type()))
			if flag.Shorthand != "" {
				lines = append(lines, fmt.Sprintf("%s -%s is --%s", command.CommandPath(), flag.Shorthand, flag.Name))
			}
		})
	}
	keepsPromises(t, "flags.txt", lines)
}

func TestTypedCommandsStay(t *testing.T) {
	var lines []string
	err := (&options{engine: "embedded"}).withSession(nil, func(session *debugger.Session) error {
		for _, command := range session.Commands() {
			lines = append(append(lines, command.Name), command.Aliases...)
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	keepsPromises(t, "commands.txt", lines)
}

// jsonFields returns the path and the type of each member of a JSON value.
func jsonFields(path string, value json.RawMessage) (lines []string) {
	var object map[string]json.RawMessage
	var list []json.RawMessage
	kind := map[byte]string{'{': "object", '[': "list", '"': "text", 't': "boolean", 'f': "boolean", 'n': "null"}[value[0]]
	if json.Unmarshal(value, &object) == nil && !strings.HasSuffix(path, ".bindings") {
		for name, member := range object {
			lines = append(lines, jsonFields(path+"."+name, member)...)
		}
	} else if json.Unmarshal(value, &list) == nil {
		for _, item := range list {
			lines = append(lines, jsonFields(path+"[]", item)...)
		}
	}
	return append(lines, path+" "+cmp.Or(kind, "number"))
}

func TestJSONFieldsStay(t *testing.T) {
	const program = "p(X) :- q(X), X > 1, !.\nq(1).\nq(2).\nq(3).\nsay(X) :- q(X), write(X).\nspin :- spin.\nunused.\n" +
		"turn(X) :- findall(Y, q(Y), L), (L = [_] -> member(X, [a, b]) ; member(X, [b, a])).\n"
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "p.pl"), []byte(program), 0o600); err != nil {
		t.Fatal(err)
	}
	const partial, typed = "swipl-partial.byrd", "query say(X)\ncreep\ncreep\ncuthere\nsave manual.byrd\n"
	if err := os.WriteFile(filepath.Join(folder, partial), []byte(readDoc(t, filepath.Join(storedTraces, "1", partial))), 0o600); err != nil {
		t.Fatal(err)
	}
	var lines []string
	for _, line := range []string{
		"run p.pl -g say(X),dif(Y,a)", "run --example ladder", "examples", "examples tour",
		"trace p.pl -g p(X) --unify", "trace p.pl -g throw(up)", "trace --example ladder",
		"record p.pl -g between(1,2000,_),fail --max-trace 1K -o purged.byrd", "trace purged.byrd --to 1000",
		"console p.pl", "trace manual.byrd", "trace " + partial, "why " + partial, "profile purged.byrd",
		"why p.pl -g p(1)", "why p.pl -g p(X)", "why p.pl -g spin", "why p.pl -g atom_length(_,_)", "profile p.pl -g p(X)",
		"cuts p.pl -g turn(X) --try p.pl:2:0", "cuts p.pl -g say(X)", "cuts p.pl -g q(X),throw(up) --try p.pl:2:0", "cuts p.pl -g p(X) --try p.pl:1:3", "cuts p.pl -g q(X),spin --try p.pl:2:0 --write",
	} {
		args := strings.Fields(line)
		command := exec.CommandContext(t.Context(), "byrd", append(args, "--json")...)
		if command.Dir = folder; args[0] == "console" {
			command.Args, command.Stdin = command.Args[:len(command.Args)-1], strings.NewReader(typed)
			if err := command.Run(); err != nil {
				t.Fatal(err)
			}
			continue
		}
		output, _ := command.Output() // some of the goals fail
		for record := range bytes.Lines(output) {
			lines = append(lines, jsonFields(args[0], record)...)
		}
	}
	keepsPromises(t, "json.txt", slices.Compact(slices.Sorted(slices.Values(lines))))
}

// eachSource parses the files of the module that are not tests, and gives each with its folder.
func eachSource(t *testing.T, visit func(folder string, file *ast.File)) {
	t.Helper()
	err := fs.WalkDir(os.DirFS("../.."), ".", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), "../../"+path, nil, parser.SkipObjectResolution)
		if err == nil {
			visit(filepath.ToSlash(filepath.Dir(path)), file)
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestExportedNamesStay(t *testing.T) {
	var lines []string
	eachSource(t, func(folder string, file *ast.File) {
		if file.Name.Name == "main" || strings.Contains(folder, "internal") {
			return
		}
		ast.FileExports(file)
		for _, declaration := range file.Decls {
			for _, line := range exported(declaration) {
				lines = append(lines, folder+": "+line)
			}
		}
	})
	keepsPromises(t, "api.txt", lines)
}

func exported(declaration ast.Decl) (lines []string) {
	if function, ok := declaration.(*ast.FuncDecl); ok {
		receiver := ""
		if function.Recv != nil {
			if receiver = strings.TrimPrefix(types.ExprString(function.Recv.List[0].Type), "*") + "."; !ast.IsExported(receiver) {
				return nil
			}
		}
		return []string{receiver + function.Name.Name + " " + signature(function.Type)}
	}
	group := declaration.(*ast.GenDecl)
	for _, spec := range group.Specs {
		switch spec := spec.(type) {
		case *ast.ValueSpec:
			for _, name := range spec.Names {
				lines = append(lines, name.Name+" "+group.Tok.String())
			}
		case *ast.TypeSpec:
			lines = append(lines, exportedType(spec.Name.Name, spec.Type)...)
		}
	}
	return lines
}

// exportedType gives a structure a line for each field, since it may gain some. An interface may not.
func exportedType(name string, kind ast.Expr) []string {
	switch kind := kind.(type) {
	case *ast.StructType:
		lines := []string{name + " struct"}
		for _, member := range members(kind.Fields, true) {
			lines = append(lines, name+"."+member)
		}
		return lines
	case *ast.InterfaceType:
		return []string{name + " interface{" + strings.Join(members(kind.Methods, true), "; ") + "}"}
	default:
		return []string{name + " " + signature(kind)}
	}
}

// signature writes a type without the names of its parameters.
func signature(kind ast.Expr) string {
	function, ok := kind.(*ast.FuncType)
	if !ok {
		return types.ExprString(kind)
	}
	text := "func(" + strings.Join(members(function.Params, false), ", ") + ")"
	if function.Results != nil {
		text += " (" + strings.Join(members(function.Results, false), ", ") + ")"
	}
	return text
}

func members(fields *ast.FieldList, named bool) (list []string) {
	if fields == nil {
		return nil
	}
	for _, field := range fields.List {
		for i := range max(1, len(field.Names)) {
			if text := signature(field.Type); named && len(field.Names) > 0 {
				list = append(list, field.Names[i].Name+" "+text)
			} else {
				list = append(list, text)
			}
		}
	}
	return list
}
