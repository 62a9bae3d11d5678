package syntax

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/byrd-debugger/byrd/engine/internal/scan"
)

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

func isInteger(text string) bool { return isDigits(scan.WithoutSign(text)) }

// looksLikeNumber accepts Common Lisp's decimal integers, ratios and floats.
func looksLikeNumber(word string) bool {
	word = scan.WithoutSign(word)
	if word == "" || !scan.IsDigit(rune(word[0])) && word[0] != '.' {
		return false
	}
	if numerator, denominator, isRatio := strings.Cut(word, "/"); isRatio {
		return isDigits(numerator) && isDigits(denominator)
	}
	if i := strings.IndexAny(word, "eEdD"); i >= 0 {
		if !isInteger(word[i+1:]) {
			return false
		}
		word = word[:i]
	}
	return isDigits(strings.Replace(word, ".", "", 1))
}

// maxDigits bounds a written number, whose conversion takes quadratic time.
const maxDigits = 200_000

// shortestNumber returns the form of a number that both styles read.
func shortestNumber(word string) (string, error) {
	numerator, denominator, isRatio := strings.Cut(strings.TrimSuffix(word, "."), "/")
	switch {
	case len(word) > maxDigits:
		return "", errors.New("this number has too many digits")
	case isRatio && strings.Trim(denominator, "0") == "":
		return "", errors.New("this ratio divides by zero")
	case isRatio:
		return new(big.Rat).SetFrac(decimal(numerator), decimal(denominator)).RatString(), nil
	case isDigits(numerator) && (numerator[0] != '0' || numerator == "0"):
		return numerator, nil
	case isInteger(numerator):
		return decimal(numerator).String(), nil
	}
	f, err := strconv.ParseFloat(strings.Replace(strings.ToLower(word), "d", "e", 1), 64)
	if err != nil {
		return "", errors.New("this number is too large for a float")
	}
	return FloatText(f), nil
}

func decimal(digits string) *big.Int {
	n, _ := new(big.Int).SetString(digits, 10) // they have been checked
	return n
}

// FloatText writes a float so that it reads back the same.
func FloatText(f float64) string {
	format := byte('f')
	if size := math.Abs(f); size != 0 && (size < 1e-4 || size >= 1e15) {
		format = 'E'
	}
	digits, exponent, hasExponent := strings.Cut(strconv.FormatFloat(f, format, -1, 64), "E")
	if !strings.Contains(digits, ".") {
		digits += ".0"
	}
	if power, _ := strconv.Atoi(exponent); hasExponent {
		return digits + "E" + strconv.Itoa(power)
	}
	return digits
}

// escapeInner puts a backslash before each character that would end a word.
func escapeInner(style Style, word string) string {
	ends := func(r rune) bool {
		return r == '\\' || scan.IsBlank(r) || unicode.IsControl(r) || isDelimiter(style, r) || style == Prolog && r == '!'
	}
	if strings.ContainsFunc(word, ends) {
		var text strings.Builder
		for _, r := range word {
			if ends(r) {
				text.WriteByte('\\')
			}
			text.WriteRune(r)
		}
		word = text.String()
	}
	if style == Prolog {
		return strings.ReplaceAll(word, ":-", `\:-`)
	}
	return word
}

// symbolText spells a symbol so that it is not read as anything else.
func symbolText(style Style, name string) string {
	text := escapeInner(style, name)
	first, _ := utf8.DecodeRuneInString(text)
	switch {
	case first == '\\':
		return text
	case first == '_', unicode.IsUpper(first), scan.IsTypographicQuote(first), looksLikeNumber(text), startsBlockComment(style, text), strings.HasPrefix(text, "?-"),
		style == Lisp && (name == "id" || name == "." || name == "#" || first == '%'):
		return `\` + text
	default:
		return text
	}
}

// VariableText spells a variable in a style.
func VariableText(style Style, spelling string) string {
	name := strings.TrimPrefix(spelling, "_")
	first, size := utf8.DecodeRuneInString(name)
	switch upper := unicode.ToUpper(first); {
	case name == "":
		return [...]string{"id", Anonymous}[style]
	case style == Lisp:
		return "_" + escapeInner(style, strings.ToLower(name))
	case unicode.IsUpper(upper) && unicode.ToLower(upper) == unicode.ToLower(first):
		return string(upper) + escapeInner(style, name[size:])
	default:
		return "_" + escapeInner(style, name)
	}
}

func stringText(text string) string {
	return `"` + strings.ReplaceAll(strings.ReplaceAll(text, `\`, `\\`), `"`, `\"`) + `"`
}
