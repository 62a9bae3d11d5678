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
