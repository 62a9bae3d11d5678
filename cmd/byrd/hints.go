package main

import "github.com/byrd-debugger/byrd/debugger"

// tourHints lead through tour.pl. Each says what its key is about to do.
func tourHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "creep", Label: "to take a step: trip CALLs route, as Source shows."},
		{Command: "over", Label: "to skip to the end of route: it EXITs with a fare."},
		{Command: "creep", Label: "to go on. ◇ is a choice: route has another clause."},
		{Command: "creep", Label: "to see whether 95 is affordable."},
		{Command: "up", Label: "to finish affordable, which FAILs."},
		{Command: "why", Label: "to ask why. Each line of the reply leads to its step."},
		{Command: "creep", Label: "to backtrack: REDO goes back into route, to its choice."},
		{Command: "answer", Label: "to run on to an answer."},
		{Command: "back", Label: "to step back. Every pane follows, to any step."},
		{Command: "zoomout", Label: "to zoom out: boxes fold into one line each (⊕)."},
		{Command: "zoomin", Label: "to zoom in by one level."},
		{Command: "first", Label: "to return to the first step, and try a cut."},
		{Command: "creep", Label: "to reach route once more."},
		{Command: "over", Label: "to reach its first EXIT, with the open choice."},
		{Command: "cuthere", Label: "to cut here, as a ! after route would."},
		{Command: "answer", Label: "to run on. The cut has cost the cheap trip."},
		{Command: "undo", Label: "to undo the cut, and have the first run back."},
		{Command: "help", Label: "for all the keys. That was the tour; E has more examples."},
	}
}

// missingCutHints lead from a wrong second answer to the cut that prevents it.
func missingCutHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "answer", Label: "to run to the first answer, which is right."},
		{Command: "more", Label: "to get a second answer, which is wrong."},
		{Command: "cuts", Label: "to list the cuts worth trying, and then Enter to try one."},
	}
}

func missingFormHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "answer", Label: "to write the lexicon out. Milch has no plural in it."},
		{Command: "query", Label: "and type realize('Milch', Form, nom_pl) to ask for one."},
		{Command: "answer", Label: "to run that query, which fails."},
		{Command: "why", Label: "to see the two definitions that clash."},
	}
}

func manualCutterHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "answer", Label: "to run to the first answer, which is right."},
		{Command: "more", Label: "to get a second answer, which is wrong."},
		{Command: "cut", Label: "to switch the manual cutter on."},
		{Command: "restart", Label: "to run the query again."},
		{Command: "answer", Label: "to reach the right answer once more."},
		{Command: "more", Label: "to backtrack. The cutter asks two questions: say y, then n."},
		{Command: "cuts", Label: "to see the cut that would mend the program."},
	}
}

func grammarHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "goto", Label: "and type 10: the scanner gets a list of character codes."},
		{Command: "text", Label: "to have such lists shown as text."},
		{Command: "spy command", Label: "to spy on the rule for Wren's commands."},
		{Command: "leap", Label: "to leap to its first CALL, with the tokens that are left."},
		{Command: "leap", Label: "to see the command that it has read."},
		{Command: "answer", Label: "to run to the answer, past the spy point."},
		{Command: "tree", Label: "to open the syntax tree."},
	}
}

func domainHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "goto", Label: "and type 5: in Bindings, each cell has the domain 1..9."},
		{Command: "goto", Label: "and type 9: E is 5, so the others have lost that value."},
		{Command: "answer", Label: "to run to the answer. Stepping back widens the domains."},
	}
}

func functionHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "creep", Label: "to reach the goal that calls Lisp."},
		{Command: "creep", Label: "to reach an EVAL: a function is a box too."},
		{Command: "creep", Label: "to see the function call the clauses of item."},
		{Command: "up", Label: "to finish the function, and see its VALUE."},
		{Command: "answer", Label: "to run to an answer."},
	}
}

func valueHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "creep", Label: "to reach the nested call of moves, which comes first."},
		{Command: "over", Label: "to skip to its first VALUE. ◇ says that it may have more."},
		{Command: "answer", Label: "to backtrack through them until a way leads to 22."},
		{Command: "more", Label: "to get the other way."},
	}
}

func readingHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "answer", Label: "to parse the sentence. A constraint remains, marked ∴."},
		{Command: "paneback", Label: "to reach Bindings."},
		{Command: "open", Label: "to open the constraint: each clause is one reading."},
	}
}

func foldingHints() []debugger.Offer {
	return []debugger.Offer{
		{Command: "creep", Label: "to reach the transformation, which is one box."},
		{Command: "zoomin", Label: "to zoom in, so that steps go into it."},
		{Command: "creep", Label: "to see the conjunction get a name."},
		{Command: "goto", Label: "and type 14: after unfolding it is back, and is folded."},
		{Command: "answer", Label: "to run to the modular constraint."},
	}
}
