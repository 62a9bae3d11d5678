package debugger

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/byrd-debugger/byrd/debugger/internal/core"
)

func lookCommands() []Command {
	const sought = "[PORT] [TEXT|GOAL]"
	return []Command{
		{Name: "frame", Args: "N", Summary: "Select a frame of the stack; 0 is the cursor's own goal", Off: noSteps, Run: selectFrame},
		{Name: "zoomin", Summary: "Show one level more in the backtrace", Off: fullyZoomedIn, Run: zoomIn},
		{Name: "zoomout", Summary: "Show one level less in the backtrace", Off: fullyZoomedOut, Run: zoomOut},
		{Name: "zoom", Args: "[LEVEL]", Summary: "Show the levels down to this one, or all", Off: noSteps, Run: zoom},
		{Name: "fold", Summary: "Fold or unfold the cursor's box", Off: noSteps, Run: fold},
		{
			Name: "search", Args: sought, Summary: "Go to the next recorded step with this text or goal pattern; alone, repeat",
			Off: noSteps, Run: func(s *Session, args string) error { return s.search(args, false) },
		},
		{Name: "searchback", Args: sought, Summary: "Search the recorded steps backwards", Off: noSteps, Run: func(s *Session, args string) error { return s.search(args, true) }},
		{Name: "mark", Args: "[NAME]", Summary: "Bookmark this step; alone, set or remove a bookmark", Off: noSteps, Run: mark},
		{Name: "unmark", Args: "[BOOKMARK]", Summary: "Remove a bookmark, or all", Off: noSteps, Complete: bookmarkNames, Run: unmark},
		{Name: "marks", Summary: "List the bookmarks", Off: noSteps, Run: listBookmarks},
		{Name: "style", Args: "STYLE", Summary: "Choose the syntax in which a language that has several is shown", Off: noStyles, Complete: styleNames, Run: setStyle},
		{Name: "hierarchy", Summary: "Show the program's classes as a tree", Off: noHierarchy, Run: showHierarchy},
		toggle("text", "Show lists of character codes as text", (*core.Core).CodesAsText, (*core.Core).SetCodesAsText),
		toggle("unify", "Show each unifier as it is made and taken back",
			func(c *core.Core) bool { return c.Unify }, func(c *core.Core, on bool) { c.Unify = on }),
		{Name: "help", Args: "[COMMAND]", Summary: "List the commands, or describe one", Complete: (*Session).commandNames, Run: help},
	}
}

func toggle(name, summary string, get func(*core.Core) bool, set func(*core.Core, bool)) Command {
	states := []string{"off", "on"}
	return Command{
		Name: name, Args: "[on|off]", Summary: summary,
		Complete: func(*Session) []string { return states },
		Run: func(s *Session, state string) error {
			if state != "" && !slices.Contains(states, state) {
				return fmt.Errorf("%s takes on or off", name)
			}
			if state == "" && get(s.core) {
				state = "off"
			}
			set(s.core, state != "off")
			s.core.Notef("%s is %s", name, cmp.Or(state, "on"))
			return nil
		},
	}
}

func selectFrame(s *Session, number string) error {
	n, err := strconv.Atoi(number)
	if err != nil || n < 0 || n >= s.FrameCount() {
		return fmt.Errorf("there is no frame %s; they go from 0 to %d", number, s.FrameCount()-1)
	}
	s.core.Frame = n
	return nil
}
