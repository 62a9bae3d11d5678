package show

import (
	"crypto/sha256"
	"fmt"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/cuprolog/internal/reader"
	"github.com/byrd-debugger/byrd/engine/internal/wording"
)

// SpellOut returns the text of an answer, which was found in terms, in a form that
// can be compared with one of another run. Its new predicates are numbered as they
// occur, and their clauses follow. Of a long list there is the start, and a digest.
func (n Notation) SpellOut(terms *engine.Terms, answer string) string {
	const shown = 100
	v := viewOf(terms)
	s := speller{clausesOf: map[string]Cell{}, numbers: map[string]string{}}
	for definition := range v.structures(v.stored(StoreDefinitions), Definition, 2) {
		if meaning := v.Arg(definition, 0); v.Is(meaning, Means, 2) {
			name, _ := v.Functor(v.Arg(meaning, 0))
			s.clausesOf[name] = v.Arg(definition, 1)
		}
	}
	if answer = s.rename(answer, nil); len(s.met) == 0 {
		return answer
	}
	var clauses []string
	for i := 0; i < len(s.met); i++ {
		for clause := range v.Items(s.clausesOf[s.met[i]]) {
			clauses = append(clauses, s.rename(n.Format(terms, clause, engine.FormatOptions{}), map[string]string{}))
		}
	}
	meaning := strings.Join(clauses, " ")
	if start := wording.Clip(meaning, shown); start != meaning {
		meaning = fmt.Sprintf("%s (%.6x)", start, sha256.Sum256([]byte(meaning)))
	}
	return answer + " where " + meaning
}

// A speller renames the new predicates in texts.
type speller struct {
	clausesOf map[string]Cell
	numbers   map[string]string
	met       []string
}

// rename also numbers the variables, if it is given a table for them.
func (s *speller) rename(text string, variables map[string]string) string {
	var renamed strings.Builder
	done := int32(0)
	for _, token := range reader.Tokens(text) {
		word := text[token.Span.Start:token.Span.End]
		switch _, isNew := s.clausesOf[word]; {
		case isNew:
			if s.numbers[word] == "" {
				s.numbers[word], s.met = strings.TrimRight(word, "0123456789")+strconv.Itoa(len(s.met)), append(s.met, word)
			}
			word = s.numbers[word]
		case token.Class == engine.TokenVariable && variables != nil && word != "_":
			if variables[word] == "" {
				variables[word] = "X" + strconv.Itoa(len(variables)+1)
			}
			word = variables[word]
		}
		renamed.WriteString(text[done:token.Span.Start] + word)
		done = token.Span.End
	}
	return renamed.String() + text[done:]
}
