package prolog

import (
	_ "embed"
	"strconv"
	"strings"

	"github.com/byrd-debugger/byrd/engine"
	"github.com/byrd-debugger/byrd/engine/internal/machine"
)

// standardNames lists, as Name/Arity between line ends, the predicates that
// no program may redefine. They are those that SWI-Prolog protects.
//
//go:embed standard.txt
var standardNames string

func (e *Engine) isStandard(functor Cell) bool {
	if p := e.m.System.Own(functor); p != nil {
		return p.Locked
	}
	return isStandardName(e.m.Symbols.Name(functor.Name()), functor.Arity())
}

func isStandardName(name string, arity int) bool {
	return !strings.Contains(name, "\n") && strings.Contains(standardNames, "\n"+name+"/"+strconv.Itoa(arity)+"\n")
}

func (e *Engine) lockStandard(module *machine.Module) {
	for indicator := range strings.FieldsSeq(standardNames) {
		slash := strings.LastIndexByte(indicator, '/')
		name, known := e.m.Symbols.Lookup(indicator[:slash])
		arity, _ := strconv.Atoi(indicator[slash+1:])
		if p := module.Own(engine.HeaderCell(name, arity)); known && p != nil {
			p.Locked = true
		}
	}
}
