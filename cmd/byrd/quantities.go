package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
)

const units = "KMGT"

// A size is a number of bytes, written as 200M or 1.5G.
type size int64

func (s *size) Type() string { return "SIZE" }

func (s *size) String() string {
	n, unit := int64(*s), ""
	for i := 0; i < len(units) && n != 0 && n%1024 == 0; i++ {
		n, unit = n/1024, units[i:i+1]
	}
	return fmt.Sprint(n, unit)
}

func (s *size) Set(text string) error {
	n, ok := scaled(strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I"), 1024)
	if !ok || n == 0 {
		return errors.New("give a size such as 200M or 1.5G")
	}
	*s = size(n)
	return nil
}

// A count is a number, written as 5000, 10M or 1e6.
type count int64

func (c *count) Type() string   { return "N" }
func (c *count) String() string { return strconv.FormatInt(int64(*c), 10) }

func (c *count) Set(text string) error {
	n, ok := scaled(strings.ToUpper(text), 1000)
	if !ok {
		return errors.New("give a number such as 5000 or 10M")
	}
	*c = count(n)
	return nil
}

// scaled reads a number that may end in one of the units, each base times the one before.
func scaled(text string, base float64) (int64, bool) {
	factor := 1.0
	for i := range units {
		if number, found := strings.CutSuffix(text, units[i:i+1]); found {
			text, factor = number, math.Pow(base, float64(i+1))
			break
		}
	}
	n, err := strconv.ParseFloat(strings.ReplaceAll(text, "_", ""), 64)
	n *= factor
	return int64(n), err == nil && n >= 0 && n < 1<<62
}
