package wording

import "math"

// Nearest returns the first of the known names that has the fewest [Slips] from
// a typed one. It reports false if none is near.
func Nearest(typed string, known []string) (nearest string, found bool) {
	fewest := math.MaxInt
	for _, name := range known {
		if slips, near := Slips(typed, name); near && slips < fewest {
			nearest, found, fewest = name, true, slips
		}
	}
	return nearest, found
}

// MeantBuiltin asks whether a name that has no clauses stands for one of some built-ins, or returns "".
func MeantBuiltin(name string, builtins []string) string {
	switch nearest, found := Nearest(name, builtins); {
	case !found:
		return ""
	case nearest == name:
		return "The built-in " + name + " takes another number of arguments."
	default:
		return "Is the built-in " + nearest + " meant?"
	}
}
