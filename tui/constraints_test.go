//go:build unix

package tui_test

// stepThroughFold zooms into a cu-Prolog transformation, and then opens its new predicate.
func stepThroughFold(p *terminal) {
	p.start("--example", "folding", "-g", "; member(A,X), append(X,Y,Z)")
	p.see("step 1/1", "CALL transform member(A, X), append(X, Y, Z)")
	p.keys("c")
	p.see("step 22/22", "⊕ 20 steps", "∴ c0(A, X, Y, Z)")
	p.keys("Cz")
	p.see("step 1/22", "CALL define c0(A, X, Y, Z) <=> member(A, X)")
	p.keys("ccccccccccc")
	p.see("step 12/22", "CALL fold member(A, Xs), append(Xs, Y, Zs)")
	p.keys("c")
	p.see("step 13/22", "EXIT fold member(A, Xs), append(Xs, Y, Zs) => c0(")
	p.keys("CC")
	p.see("step 11/22", "in the past")
	p.keys("\x1b[F\x1b[Zjjjj\r")
	p.see("Constraint", "means  c0(A, X, Y, Z) <=> member(A, X), append(X, Y, Z)", "clause2  c0(A, [X|Xs], Y, [X|Zs]):-c0(A, Xs, Y, Zs).")
}
