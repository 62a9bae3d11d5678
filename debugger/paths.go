package debugger

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/files"
)

// paths splits a list of files. A name with spaces may stand in quotes, or alone.
func paths(args string) []string {
	if _, err := os.Stat(args); err == nil {
		return []string{args}
	}
	var list []string
	for args != "" {
		word, rest := firstWord(args)
		if quote := args[:1]; (quote == "'" || quote == `"`) && strings.Contains(args[1:], quote) {
			word, rest, _ = strings.Cut(args[1:], quote)
		}
		list, args = append(list, inHome(word)), strings.TrimSpace(rest)
	}
	return list
}

// onePath reads the name of a file that need not exist.
func onePath(args string) string {
	if list := paths(args); len(list) == 1 {
		return list[0]
	}
	return inHome(args)
}

func inHome(path string) string {
	if rest, found := strings.CutPrefix(path, "~/"); found {
		if home, err := os.UserHomeDir(); err == nil {
			return filepath.Join(home, rest)
		}
	}
	return path
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && !info.IsDir()
}

// filesToRead splits a list of files, and gives a name that is no file's the ending of a style.
func (s *Session) filesToRead(args string) []string {
	language := s.core.Language
	if s.core.World == nil || s.core.World.Untouched() { // the first file is to decide
		language, _ = files.LanguageOf(paths(args)[0], s.core.LanguageOf, s.core.Languages) // loading says what is wrong
	}
	list := paths(withoutComment(language, args))
	for i, path := range list {
		for _, style := range s.stylesOf(language) {
			if !isFile(list[i]) && isFile(path+style.Ending) {
				list[i] = path + style.Ending
			}
		}
	}
	return list
}

// fileToWrite gives a name without an ending that of the present style.
func (s *Session) fileToWrite(path string) string {
	if styles := s.styles(); len(styles) > 0 && filepath.Ext(path) == "" {
		return path + styles[0].Ending
	}
	return path
}
