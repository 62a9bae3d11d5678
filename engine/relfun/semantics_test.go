package relfun

import (
	"fmt"
	"runtime/debug"
	"strings"
	"testing"

	"github.com/byrd-debugger/byrd/engine"
)

const basics = `
coin(1). coin(2).
toss() :-& head. toss() :-& tail.
no() :-& false.
lost() :-& unknown.
same(X) :-& X.
doubtful() :-& false. doubtful() :-& true.
mixed(a). mixed(b) :-& 7.
needs(X) :- X.
join([], L) :-& L.
join([H | T], L) :-& tup(H | join(T, L)).
`

func TestValuesAndTruth(t *testing.T) {
	check(t, basics, `
		coin(X) => true X=1; true X=2
		tup(toss(), toss()) => [head, head]; [head, tail]; [tail, head]; [tail, tail]
		tup(coin(2), mixed(M)) => [true, true] M=a; [true, 7] M=b
		no() => false
		no(), 1 =>
		X is no(), X => false X=false
		same(no()) => false
		doubtful(), ok => ok
		lost() =>
		same(first([unknown])) =>
		same(unknown) =>
		X is unknown =>
		tup(unknown) => [unknown]
		needs(false) =>
		needs(0) => true
		nothing(1) =>
		coin(1, 2) =>
		<(2, 1) => false
		<(2, 1), 1 =>
		1+(X is 3) => 4 X=3
		[_ | T] is join([a], [b]) => [a, b] T=[b]
		same([A, B] is [B, C]) => [A, A] B=A C=A
		[a, b] is join(X, [b]) ! X => [a] X=[a]
		T is 3 & tup(*[T, T], 1-(8)) => [*[3, 3], 7] T=3
		[same(1), f[same(2)]] => [1, f[2]]
		same(_) => _1
		?- (join '(tup a) (tup (toss))). => (tup a head); (tup a tail)
		(is _x 2) (coin _X) => true _x=2`)
}

func TestCuts(t *testing.T) {
	check(t, basics+`
		neck() !-& toss(). neck() :-& other.
		ankle() :- coin(C) !& tup(C, toss()). ankle() :-& other.
		sole() :-& toss() !. sole() :-& other.
		shin(X) :- coin(X) ! coin(Y). shin(other).
		late() :- doubtful() !& yes.
		kind(0) !-& zero. kind(N) :-& positive.`, `
		neck() => head; tail
		ankle() => [1, head]; [1, tail]
		sole() => head
		shin(X) => true X=1; true X=1
		late() => yes
		positive is kind(0) =>`)
}

func TestBarsAndOperators(t *testing.T) {
	check(t, basics+`
		count() :-& 0. count(_ | R) :-& 1+(count(| R)).
		flip[F](A, B) :-& F(B, A).
		flip(X) :-& flipped[X].
		curry[F][A](| R) :-& F(A | R).
		size(ann) :-& 36. size(bob) :-& 44.
		parts(F[| A]) :-& [F, A].
		rebuild(F, A) :-& F[| A].
		heads(F[G[X] | _]) :-& [F, G, X].
		listy([| R]).
		->(X) :-& X.`, `
		count(a, b, c) => 3
		count(a | [b]) => 2
		+(1 | join([2], [3])) => 6
		tup(a | T) => [a | T]
		flip[-](1, 5) => 4
		flip(a) => flipped[a]
		curry[+][1](2, 3) => 6
		same(same)(same)(3) => 3
		F is coin, F(X) => true F=coin X=1; true F=coin X=2
		F is <, F(2, 1), 1 =>
		44 is size(| A) => 44 A=[bob]
		parts(f[1, 2]) => [f, [1, 2]]
		parts([1, 2]) => [tup, [1, 2]]
		parts([]) => [tup, []]
		parts(a) =>
		heads([[1], 2]) => [tup, tup, 1]
		[1] is rebuild(tup, [1]) => [1]
		g[1] is rebuild(g, [1]) => g[1]
		[F[| A]] is tup([1]), F => tup F=tup A=[1]
		f[1 | R] is f[1, 2] => f[1, 2] R=[2]
		listy(a) =>
		->(1) => 1
		3(4) =>`)
	check(t, "size(ann) :-& 36. age(ann) :-& 7. size(bob) :-& 44. times[N](N, N).", `
		F(W) => 36 F=size W=ann; 7 F=age W=ann; 44 F=size W=bob
		F[1](1, Y) => true F=times Y=1`)
	check(t, "p(1). F(2) :-& F. p(3).", `
		p(X) => true X=1; p X=2; true X=3
		q(X) => q X=2`)
}

func TestPrimitives(t *testing.T) {
	check(t, basics, `
		once(coin(X)) => true X=1
		once(coin(X), >(X, 1), toss()) => head X=2
		once(doubtful()), 1 =>
		tupof(toss()) => [head, tail]
		tupof(coin(X), tupof(coin(Y), [X, Y])) => [[[1, 1], [1, 2]], [[2, 1], [2, 2]]]
		tupof(coin(X), !, toss()) => [head, tail]
		tupof(coin(X) & X) => [1, 2]
		tupof(doubtful()) => [false, true]
		tupof(lost()) => []
		tupof(F is tup, F[1]) => [[1]]
		tup(naf(coin(3)), naf(no())) => [true, true]
		naf(coin(1)) =>
		F is naf, F(coin[3]) => true F=naf
		ecal(1-[1-[0]]) => -2
		call(join[[a], inst[[f[b]]]]) => [a, f[b]]
		G is coin[X], ecal(G) => true G=coin[1] X=1; true G=coin[2] X=2
		ecal(| [coin[X], !, is[[Y], [X]]]) => [1] X=1 Y=1
		ecal(tupof[toss[]]) => [head, tail]
		ecal(no[]), 1 =>
		ecal(a) => a
		clause(hn[coin[X]]), X => 1 X=1; 2 X=2
		clause(Tag[join[[a], []] | Body]), Body => [[a | join[[], []]]] Tag=ft Body=[[a | join[[], []]]]
		clause(join[[a], [b]], Body), ecal(| Body) => [a, b] Body=[[a | join[[], [b]]]]
		(clause (ft (toss) _v)) _v => head _v=head; tail _v=tail`)
}

func TestBuiltins(t *testing.T) {
	check(t, "max(a, b) :-& mine.", `
		tup(+(), *(), -(4), /(4), -(9, 1, 2), /(6, 4), /(6, 3), +(1/2, 1/2), *(2, 0.5)) => [0, 1, -4, 1/4, 6, 3/2, 2, 1, 1.0]
		*(1152921504606846975, 16) => 18446744073709551600
		tup(expt(2, 70), expt(2, -2), expt(2/3, 2), expt(4, 1/2), expt(2.0, 2), sqrt(9)) => [1180591620717411303424, 1/4, 4/9, 2.0, 4.0, 3.0]
		tup(round(5/2), round(3.5), round(-2.5), round(2.6), round(7, 2), floor(-1/2), ceiling(1.2), truncate(-7, 2)) => [2, 4, -2, 3, 4, -1, 2, -3]
		tup(rem(-7, 2), mod(-7, 2), rem(7.5, 2), abs(-1/2), gcd(12, 18), lcm(4, 6), min(3, 1, 2), max(1, 2, 3)) => [-1, 1, 1.5, 1/2, 6, 12, 1, 3]
		tup(sin(0), cos(0), tan(0), asin(0), acos(1), atan(0), atan(0, 1), log(1), log(8, 2), exp(0)) => [0.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 3.0, 1.0]
		tup(float(1/2), numerator(2/3), denominator(2/3)) => [0.5, 2, 3]
		tup(<(1, 2, 3), <(1, 3, 2), =(1, 1.0), /=(1, 2, 1), <=(1, 1), >=(1, 2), >(1)) => [true, false, true, false, true, false, true]
		tup(string<(a, b), string=("a", a), string/=(a, a), string>=("b", "ab"), string<=(b, a), string>(b, a)) => [true, true, false, true, false, true]
		tup(first([a, b]), rest([a, b]), last([a, b]), first([]), length([a, b]), length("abc"), first(f[x]), length(f[x])) => [a, [b], [b], [], 2, 3, f, 2]
		tup(null([]), null(a), atom(1), atom([a]), atom(X), symbolp(a), symbolp("a"), numberp(1/2), integerp(1.0)) => [true, false, true, false, false, true, false, true, false]
		tup(plusp(1), minusp(0), zerop(0.0), evenp(-2), oddp(-3), var(X), nonvar(X), floatp(1), stringp("")) => [true, false, true, true, true, true, false, false, true]
		tup(g1, gensym(), gensym("t"), princ-to-string([a, 1])) => [g1, g2, t3, "[a, 1]"]
		atom(1), atom([]), symbolp([]), numberp(1/2), integerp(2), floatp(1.0), stringp(""), var(X), nonvar(a), naf(atom([a])), naf(symbolp("a")) => true
		X is 15/2, Y is 7, tup(rem(X, 2), mod(X, -2), mod(Y, -2), min(X, Y)) => [3/2, -1/2, -1, 7] X=15/2 Y=7
		rem(1, 0) => goal:1:1: division by zero
		max(a, b) => mine
		max(1, 2) =>
		tup(1, +(pi, 1)) => goal:1:8: pi is not a number
		<(f[1], 1), a => goal:1:1: f[1] is not a number
		1+([1]) => goal:1:1: [1] is not a number
		*(X, 2) => goal:1:1: an argument is a free variable, and this needs its value
		/(1, 0) => goal:1:1: division by zero
		sqrt(-1) => goal:1:1: the result is not a real number
		first(a) => goal:1:1: a is not a list
		length([a | T]) => goal:1:1: [a | _] is not a list with an end
		abs(1, 2) => goal:1:1: abs takes 1 argument, not 2
		+(| L) => goal:1:1: + needs a whole list of arguments after its bar`)
}

func TestPrinting(t *testing.T) {
	s := load(t, "")
	answers := s.answers(`rf-princ("a b"), rf-terpri(), rf-print(f["c"]), rf-pprint([1, 2, 3, long[name]]), rf-princ([d])`, nil)
	if want := "a b\nf[\"c\"]\n[1,\n 2,\n 3,\n long[name]]\n[d]"; s.Output.String() != want || answers != "[d]" {
		t.Errorf("it prints %q and gives %s, want %q and [d]", s.Output.String(), answers, want)
	}
}

func TestLargeAndCyclicTerms(t *testing.T) {
	const program = `
		upto(0) !-& []. upto(N) :-& tup(N | upto(1-(N))).
		peano(0) !-& z. peano(N) :- P is peano(1-(N)) & s[P].`
	check(t, program, `
		X is [a | X], length(X) => goal:1:15: [a | …] is not a list with an end
		X is f[X, Y], Y is [Y], X => f[…, […]] X=f[…, […]] Y=[…]
		X is f[X], ecal(X) => goal:1:12: this structure is cyclic, or too large to be activated
		X is X[1], X(2) =>
		+(| upto(3000)) => 4501500`)
	limit := debug.SetMaxStack(256 << 10)
	got := load(t, program).answers("peano(30000)", nil)
	if debug.SetMaxStack(limit); strings.Count(got, "s[") != 30_000 {
		t.Errorf("a deep value is written as %.60s", got)
	}
	wide := strings.Repeat("1+(0), ", 3000)
	check(t, fmt.Sprintf("wide(F[A]) :- <(0, 1) & +(%s A). many(%s X) :-& X.", wide, strings.Repeat("_, ", 300)), fmt.Sprintf(`
		wide([7]) => 3007
		many(%s 7) => 7`, strings.Repeat("0, ", 300)))
}

func TestAStructureWithAFreeConstructorMayBeAList(t *testing.T) {
	check(t, `
		second([_, B]) :-& B.
		kind([]) :-& empty. kind([_ | _]) :-& list. kind(f[_]) :-& other.
		inner([[], [A]]) :-& A.
		same(X, X).`, `
		second(F[1, 2]) => 2 F=tup
		kind(F[1]) => list F=tup; other F=f
		kind(F[]) => empty F=tup
		inner([F[], G[7]]) => 7 F=tup G=tup
		same(g[F[1]], g[[A]]) => true F=tup A=1
		same(F[1], f[1]), same(F[1], [1]) =>
		X is F[1, 2], F is tup, tup(second(X), length(X), rest(X), kind(X)) => [2, 2, [2], list] X=[1, 2] F=tup
		X is F[| X], X is [1] =>`)
}

func TestAnAnswerIsRedrawnInTheStyle(t *testing.T) {
	for _, c := range [][3]string{
		{"lisp", "[f[a], X | _1]", "(tup (f a) _x | _1)"}, {"prolog", "(tup (f a) _x)", "[f[a], X]"},
		{"prolog", "f[a]", "f[a]"}, {"lisp", "(f a)", "(f a)"}, {"prolog", "_x", "X"}, {"lisp", "1/3", "1/3"}, {"lisp", "f[a", "f[a"},
	} {
		notation := New().(engine.Styler).InStyle(c[0]).Notation(nil).(interface{ Redraw(string) string })
		if got := notation.Redraw(c[1]); got != c[2] {
			t.Errorf("%s in the %s style: got %s, want %s", c[1], c[0], got, c[2])
		}
	}
}
