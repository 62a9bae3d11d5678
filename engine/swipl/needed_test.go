package swipl

import (
	"flag"
	"os/exec"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/needs"
	"github.com/byrd-debugger/byrd/engine/internal/prolog"
)

var update = flag.Bool("update", false, "rewrite the list of package needs from the installed SWI-Prolog")

// listNames prints the built-ins, and with all also what autoloads. It leaves out the
// tools of the top level, which no run needs, and whose names are a program's as often.
const listNames = `
names(Which) :- forall(name(Which, Name, Arity), format("~w/~d~n", [Name, Arity])).

name(_, Name, Arity) :-
    predicate_property(system:Head, static),
    functor(Head, Name, Arity),
    \+ memberchk(Name, [break, module, prolog, version]),
    \+ sub_atom(Name, 0, _, _, $).
name(all, Name, Arity) :-
    '$in_library'(Name, Arity, Path),
    file_base_name(Path, Library),
    \+ memberchk(Library, [check, edit, explain, help]),
    \+ sub_atom(Name, 0, _, _, $).
`

// The libraries differ from one installation to the next, so only -update looks at them.
func TestEachBuiltInIsEmbeddedOrNeeded(t *testing.T) {
	t.Parallel()
	embedded := map[string]bool{}
	for _, p := range newWorld(t, prolog.Language{}, engine.Host{}, "").Preds() {
		embedded[p.String()] = true
		if _, lacking := needs.Pred(p.Name, p.Arity); lacking && !*update {
			t.Errorf("%s is embedded, and listed as absent: run this test with -update", p)
		}
	}
	needSwipl(t)
	which := map[bool]string{false: "built_in", true: "all"}[*update]
	plain := exec.Command("swipl", "-f", "none", "-q", "-g", "load_files(names, [stream(user_input)]), (current_prolog_flag(version, 90004) -> names("+which+") ; true)", "-t", "halt")
	plain.Stdin = strings.NewReader(listNames)
	output, err := plain.Output()
	if err != nil || len(output) == 0 {
		t.Skip("the list is that of SWI-Prolog 9.0.4:", err)
	}
	absent := slices.DeleteFunc(strings.Split(strings.TrimSpace(string(output)), "\n"), func(name string) bool { return embedded[name] })
	slices.Sort(absent)
	if *update {
		writeFile(t, "../internal/needs/absent.txt", "\n"+strings.Join(slices.Compact(absent), "\n")+"\n")
		return
	}
	for _, indicator := range absent {
		slash := strings.LastIndexByte(indicator, '/')
		arity, _ := strconv.Atoi(indicator[slash+1:])
		if _, lacking := needs.Pred(indicator[:slash], arity); !lacking {
			t.Errorf("%s is neither embedded nor listed as absent: run this test with -update", indicator)
		}
	}
}
