% The list predicates that are built in.
% The values are those of SWI-Prolog 9.0.4, but for the differences in docs/prolog-builtins.md.

:- begin_tests(lists).

test(length, N==2) :- length([a, b], N).
test(length, L=@=[_, _]) :- length(L, 2).
test(length, T=@=[_, _]) :- length([a|T], 3).
test(length, all([L, N]=@=[[[], 0], [[_], 1], [[_, _], 2]])) :- limit(3, length(L, N)).
test(length, all([T, N]=@=[[[], 1], [[_], 2], [[_, _], 3]])) :- limit(3, length([a|T], N)).
test(length_grows_by_one, N==200000) :- length(_, N), N >= 200000, !.
test(length) :- length([], 0).
test(sort, L==[a, b, c]) :- sort([c, a, b, a], L).
test(sort, L==[1]) :- sort([1, 1], L).
test(sort, [U, V, L]=@=[V1, V2, [V1, V2, 1.0, 1, "s", -a, f(V1), f(V2), 1+2]]) :-
    sort([f(U), V, U, 1.0, 1, f(V), -a, 1+2, "s"], L).
test(sort, X==1) :- sort([X, 1], [1, 1]).
test(sort, fail) :- sort([1, 1], [1, 1]).
test(sort, error(instantiation_error)) :- sort(_, _).
test(msort, L==[a, b, b]) :- msort([b, a, b], L).
test(msort, L==[-1, 2, 3, 3]) :- msort([3, -1, 3, 2], L).
test(keysort, L==[a-2, a-1, b-1, b-0]) :- keysort([b-1, a-2, b-0, a-1], L).
test(keysort, L==[1-b, 2-a, 2-a]) :- keysort([2-a, 1-b, 2-a], L).
test(keysort, X==2) :- keysort([X-a, 1-a], [2-a, 1-a]).
test(keysort, error(instantiation_error)) :- keysort([a-1|_], _).
test(sort, L==[3, 3, 2, 1]) :- sort(0, @>=, [1, 3, 2, 3], L).
test(sort, L==[3, 2, 1]) :- sort(0, @>, [1, 3, 2, 3], L).
test(sort, L==[b-1, d-1, a-2, c-2]) :- sort(2, @=<, [a-2, b-1, c-2, d-1], L).
test(sort, L==[b-1, a-2]) :- sort(2, @<, [a-2, b-1, c-2, d-1], L).
test(sort, L==[a-2, c-2, b-1, d-1]) :- sort(2, @>=, [a-2, b-1, c-2, d-1], L).
test(memberchk) :- memberchk(b, [a, b, b]).
test(memberchk, X==a) :- memberchk(X, [a, b]).
test(memberchk, X==3) :- memberchk(f(X, X), [f(1, 2), f(3, 3)]).
test(memberchk, fail) :- memberchk(z, [a]).
test(memberchk) :- memberchk(1.5, [1.0, 1.5]).
test(memberchk, X==b) :- dif(X, a), memberchk(X, [a, b]).
test(length, error(domain_error(not_less_than_zero, -1))) :- length(_, -1).
test(length, error(domain_error(not_less_than_zero, -1))) :- length([a|_], -1).
test(length, error(domain_error(not_less_than_zero, -1))) :- length([a], -1).
test(length, error(type_error(list, a))) :- length(a, _).
test(length, error(type_error(list, [a|b]))) :- length([a|b], _).
test(length, error(type_error(list, [a|b]))) :- length([a|b], 1).
test(length, error(type_error(integer, a))) :- length(_, a).
test(length, error(type_error(integer, a))) :- length([a], a).
test(length, fail) :- length(L, L).
test(length, fail) :- length([a|L], L).
test(length, error(type_error(integer, 1.0))) :- length(_, 1.0).
test(length, fail) :- length([a], 100000000000000000000000).
test(length, error(resource_error(memory))) :- length(_, 100000000000000000000000).
test(length, fail) :- length([a, b|_], 1).
test(sort, error(type_error(list, a))) :- sort(a, _).
test(sort, error(instantiation_error)) :- sort([a|_], _).
test(sort, error(type_error(list, b))) :- sort([a], b).
test(sort, error(type_error(list, [a|b]))) :- sort([a], [a|b]).
test(msort, error(type_error(list, a))) :- msort(a, _).
test(keysort, error(type_error(pair, a))) :- keysort([a], _).
test(keysort, error(instantiation_error)) :- keysort([_], _).
test(keysort, error(type_error(pair, b))) :- keysort([a-1], [b]).
test(keysort, error(type_error(list, b))) :- keysort([a-1], b).
test(sort, error(type_error(compound, a))) :- sort(1, @<, [a], _).
test(sort, error(existence_error(argument, 2, f(a)))) :- sort(2, @<, [f(a)], _).
test(sort, error(domain_error(not_less_than_one, -1))) :- sort(-1, @<, [a], _).
test(sort, error(domain_error(order, foo))) :- sort(0, foo, [a], _).
test(sort, X==[a, b]) :- sort(0, <, [b, a, b], X).
test(sort, X==[f(g(b, 2)), f(g(a, 1))]) :- sort([1, 2], @>=, [f(g(a, 1)), f(g(b, 2))], X).
test(sort, error(type_error(integer, a))) :- sort(a, @<, [f(a)], _).
test(sort, X==[f(2, b), f(1, a)]) :- sort(1, @>, [f(1, a), f(2, b), f(1, c)], X).
test(sort, error(instantiation_error)) :- sort(1, @<, [_, _], _).
test(memberchk, error(type_error(list, b))) :- memberchk(a, b).
test(memberchk, error(type_error(list, c))) :- memberchk(a, [b|c]).
test(memberchk, T=@=[a|_]) :- memberchk(a, [b|T]).
test(memberchk, L=@=[a|_]) :- memberchk(a, L).

:- end_tests(lists).
