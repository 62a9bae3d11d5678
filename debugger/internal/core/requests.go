package core

import (
	"strings"

	"github.com/byrd-debugger/byrd/debugger/internal/points"
)

// requests are what the program itself has asked of the debugger.
type requests struct {
	stopNext bool // trace: stop at the next port
	leapOn   bool // notrace
}

func (c *Core) obeyProgram(line string) error {
	command, args, _ := strings.Cut(strings.TrimSpace(line), " ")
	switch command {
	case "trace":
		c.requests = requests{stopNext: true}
	case "notrace":
		c.requests = requests{leapOn: true}
	case "paging":
		c.Unpaged = strings.TrimSpace(args) == "off"
	case "unify":
		c.Unify = strings.TrimSpace(args) != "off"
	default:
		scope := points.Scope{Lenient: true, Primitives: c.Primitives(), Sources: c.Sources()}
		if strings.TrimSpace(args) == "" {
			scope.Known = c.Preds()
		}
		return c.Points.Obey(command, args, scope)
	}
	return nil
}
