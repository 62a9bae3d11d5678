same(X, X).
prefixed(X, [a|X]).
twice(f(X, X)).
nested(f(g(X), X)).
equal_in_body(X, Y) :- X = f(Y).

:- begin_tests(occurs_check, [occurs_check(true)]).

test(unification, fail) :- X = f(X).
test(repeated_argument, fail) :- same(X, f(X)).
test(list_tail, fail) :- prefixed(X, X).
test(within_a_structure, fail) :- twice(f(X, g(X))).
test(across_structures, fail) :- nested(f(X, X)).
test(in_a_body, fail) :- equal_in_body(X, X).
test(in_the_library, fail) :- member(X, [f(X)]).
test(in_a_built_in, fail) :- arg(1, f(g(X)), X).
test(compiled_facts, fail) :- between(1, 20, _), prefixed(X, X).
test(not_unifiable) :- X \= f(X).
test(no_cycle, X == [a|b]) :- prefixed(b, X).
test(a_long_list_is_not_searched_at_each_step, N == 50001) :- numlist(1, 50000, L), append(L, [x], M), length(M, N).
test(as_an_error, [occurs_check(error), error(occurs_check(X, f(X)))]) :- same(Y, f(Y)).
test(off_again, occurs_check(false)) :- same(X, f(X)), cyclic_term(X).

:- end_tests(occurs_check).
