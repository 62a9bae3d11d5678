// Package wording holds the phrases that every language's messages share.
package wording

import (
	"fmt"
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Ellipsis stands for what is left out.
const Ellipsis = "…"

// Clip cuts a text short after so many characters.
func Clip(text string, most int) string {
	if len(text) <= most {
		return text
	}
	for at := range text {
		if most--; most < 0 {
			return text[:at] + Ellipsis
		}
	}
	return text
}

// OneLine is Clip for a stretch of a source, which it gives single spaces.
func OneLine(text string, most int) string {
	const widestIndent = 16 // so that a long text is not divided whole
	return Clip(strings.Join(strings.Fields(Clip(text, most*widestIndent)), " "), most)
}

// Many is the most arguments of what takes any number.
const Many = 1 << 30

// WrongCount says that something was given too few arguments, or too many.
func WrongCount(name string, least, most, given int) string {
	wanted := fmt.Sprint(least, " arguments")
	if least == 1 {
		wanted = "1 argument"
	}
	switch most {
	case least:
	case Many:
		wanted = "at least " + wanted
	case least + 1:
		wanted = fmt.Sprintf("%d or %d arguments", least, most)
	default:
		wanted = fmt.Sprintf("%d to %d arguments", least, most)
	}
	return fmt.Sprintf("%s takes %s, not %d", name, wanted, given)
}

// OutOfMemory says that a limit in bytes was reached. Either may be left zero.
func OutOfMemory(limit int64, culprit string) string {
	text := "out of memory"
	if limit > 0 {
		text += ": the limit of " + size(limit) + " was reached"
	}
	if culprit != "" {
		text += " while " + culprit + " was growing"
	}
	return text
}

// size writes bytes as --max-memory takes them.
func size(bytes int64) string {
	unit := 0
	for ; unit < 3 && bytes%1024 == 0; unit++ {
		bytes /= 1024
	}
	return fmt.Sprint(bytes, []string{" bytes", "K", "M", "G"}[unit])
}

// Slips counts the typing errors that lie between two names, whatever their letter
// case. A letter in the wrong place is one. It reports false if they are too many
// for the one to be meant by the other.
func Slips(typed, known string) (count int, near bool) {
	const longest = 200
	most := min(2, (len(typed)+1)/3)
	if len(typed) > longest || max(len(typed)-len(known), len(known)-len(typed)) > most {
		return 0, false
	}
	typed, known = strings.ToLower(typed), strings.ToLower(known)
	if count = levenshtein.ComputeDistance(typed, known); count == 2 && slices.Equal(sortedLetters(typed), sortedLetters(known)) {
		count = 1
	}
	return count, count <= most
}

func sortedLetters(text string) []rune { return slices.Sorted(slices.Values([]rune(text))) }
