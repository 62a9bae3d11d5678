package explain_test

import (
	"context"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/debugger/batch"
)

// mutate changes one word of a working program: a number by one, a variable to
// another of its clause, or a name by doubling a letter.
func mutate(f fault, random *rand.Rand) fault {
	places := regexp.MustCompile(`\w+`).FindAllStringIndex(f.working, -1)
	at := places[random.IntN(len(places))]
	word := f.working[at[0]:at[1]]
	f.breaks = ""
	f.first, f.last = clauseAround(f.working, strings.Count(f.working[:at[0]], "\n")+1)
	switch number, err := strconv.Atoi(word); {
	case err == nil:
		word = strconv.Itoa(number + 1)
	case word[0] >= 'a':
		doubled := random.IntN(len(word))
		word = word[:doubled+1] + word[doubled:]
	default:
		clause := strings.Join(strings.Split(f.working, "\n")[f.first-1:f.last], " ")
		others := append(regexp.MustCompile(`\b[A-Z]\w*`).FindAllString(clause, -1), "_")
		word = others[random.IntN(len(others))]
	}
	f.faulty = f.working[:at[0]] + word + f.working[at[1]:]
	return f
}

// TestRandomFaultsAreExplained measures a figure of docs/why.md; -v prints it.
func TestRandomFaultsAreExplained(t *testing.T) {
	t.Parallel()
	for size, sets := range map[string][]string{"small": {"first", "second", "third"}, "large": {"fourth", "fifth", "sixth"}} {
		faults := slices.DeleteFunc(readFaults(t, sets...), fault.needsSWIProlog)
		var s score
		for seed := range *seeds {
			random := rand.New(rand.NewPCG(uint64(seed), 8))
			if f := mutate(faults[random.IntN(len(faults))], random); f.shows(t) && perform(f.job(t, f.faulty), firstSteps).out != "" {
				s.add(t, f)
			}
		}
		t.Logf("%s programs: %v", size, s)
	}
}

// firstSteps prints nothing for a program that cannot be read.
func firstSteps(ctx context.Context, job batch.Job) int {
	job.Config.MaxSteps = 100
	return trace(ctx, job)
}
