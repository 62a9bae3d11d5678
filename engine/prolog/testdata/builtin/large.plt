% Terms that are very long, very deep, cyclic, or exponential if their sharing is lost.

nest(0, Term, Term) :- !.
nest(N, Inner, Term) :- M is N-1, nest(M, f(Inner, x), Term).

doubled(0, Term, Term) :- !.
doubled(N, Inner, Term) :- M is N-1, doubled(M, f(Inner, Inner), Term).

% shape(?Name, ?Leaf, -Term) builds a term around Leaf.
shape(shared, Leaf, Term) :- doubled(60, Leaf, Term).
shape(cyclic, Leaf, Term) :- Term = f(Term, Leaf).
shape(deep, Leaf, Term) :- nest(60000, Leaf, Term).

:- begin_tests(large).

test(walks, forall(member(Shape, [shared, cyclic, deep]))) :-
    once(shape(Shape, X, Left)),
    once(shape(Shape, Y, Right)),
    Left =@= Right,
    subsumes_term(Left, Right),
    term_variables(Left, [Only]), Only == X,
    \+ unify_with_occurs_check(X, Left),
    unify_with_occurs_check(Left, Right), X == Y,
    numbervars(Left, 0, 1),
    term_hash(Left, Hash), integer(Hash), term_hash(Right, Hash).

test(long_list, Ends == 1-60000) :-
    findall(K-x, (between(1, 60000, N), K is 60001-N), Pairs),
    keysort(Pairs, Sorted),
    length(Sorted, Length),
    memberchk(Length-x, Sorted),
    Sorted = [First-_|_],
    Ends = First-Length.

test(wide_term, Arity == 60000) :-
    length(Arguments, 60000),
    Term =.. [f|Arguments],
    functor(Term, f, Arity).

test(cyclic_list, forall(member(Goal, [length(L, _), msort(L, _), atom_chars(_, L), memberchk(z, L), _ =.. L]))) :-
    L = [a|L],
    catch(Goal, error(type_error(Type, _), _), true),
    Type == list.

:- end_tests(large).
