% Lists. memberchk/2, length/2 and the sorts are built in.

:- module(lists,
          [ append/2, append/3, clumped/2, delete/3, flatten/2, intersection/3,
            is_set/1, last/2, list_to_set/2, max_list/2, max_member/2,
            max_member/3, member/2, min_list/2, min_member/2, min_member/3,
            nextto/3, nth0/3, nth0/4, nth1/3, nth1/4, numlist/3, permutation/2,
            prefix/2, proper_length/2, reverse/2, same_length/2, select/3,
            select/4, selectchk/3, selectchk/4, subseq/3, subset/2, subtract/3,
            sum_list/2, sumlist/2, union/3
          ]).

:- meta_predicate
    max_member(2, -, +),
    min_member(2, -, +).

% The helpers that take the tail first stay one element ahead, so that indexing
% leaves no choice at the last element.

member(X, [First|Rest]) :- one_of(Rest, First, X).

one_of(_, X, X).
one_of([Next|Rest], _, X) :- one_of(Rest, Next, X).

append([], Back, Back).
append([X|Front], Back, [X|Whole]) :- append(Front, Back, Whole).

append(Lists, Whole) :-
    need_list(Lists),
    joined(Lists, Whole).

joined([], []).
joined([List|Lists], Whole) :-
    append(List, Rest, Whole),
    joined(Lists, Rest).

% Spares the common case from loading library(error).
need_list(List) :- ( is_list(List) -> true ; must_be(list, List) ).

prefix(Front, Whole) :- append(Front, _, Whole).

select(X, [First|Rest], Others) :- take_one(Rest, First, X, Others).

take_one(Rest, X, X, Rest).
take_one([Next|Rest], Passed, X, [Passed|Others]) :- take_one(Rest, Next, X, Others).

selectchk(X, List, Others) :-
    select(X, List, Found),
    !,
    Others = Found.

select(Old, [Old|Rest], New, [New|Rest]).
select(Old, [X|Olds], New, [X|News]) :- select(Old, Olds, New, News).

selectchk(Old, Olds, New, News) :- select(Old, Olds, New, News), !.

nextto(X, Y, [X, Y|_]).
nextto(X, Y, [_|Rest]) :- nextto(X, Y, Rest).

delete([], _, []).
delete([X|Xs], Pattern, Kept) :-
    (   X \= Pattern
    ->  Kept = [X|Kept1]
    ;   Kept = Kept1
    ),
    delete(Xs, Pattern, Kept1).

last([First|Rest], Last) :- final(Rest, First, Last).

final([], Last, Last).
final([Next|Rest], _, Last) :- final(Rest, Next, Last).

same_length([], []).
same_length([_|Xs], [_|Ys]) :- same_length(Xs, Ys).

proper_length(List, Length) :-
    is_list(List),
    length(List, Length).

reverse(List, Reversed) :-
    (   is_list(List)
    ->  stack_onto(List, [], Reversed)
    ;   same_length(Reversed, List),
        stack_onto(List, [], Reversed)
    ).

stack_onto([], Stack, Stack).
stack_onto([X|Xs], Below, Stack) :- stack_onto(Xs, [X|Below], Stack).

% Positions

nth0(Index, List, X) :-
    (   integer(Index)
    ->  Index >= 0,
        element_after(Index, List, X)
    ;   search_position(Index, 0, List, X)
    ).

nth1(Index, List, X) :-
    (   integer(Index)
    ->  Index >= 1,
        Skip is Index - 1,
        element_after(Skip, List, X)
    ;   search_position(Index, 1, List, X)
    ).

element_after(Skip, List, X) :-
    (   Skip >= 8
    ->  List = [_, _, _, _, _, _, _, _|Rest],
        Left is Skip - 8,
        element_after(Left, Rest, X)
    ;   Skip =:= 0
    ->  List = [X|_]
    ;   List = [_|Rest],
        Left is Skip - 1,
        element_after(Left, Rest, X)
    ).

search_position(Index, Base, List, X) :-
    (   var(Index)
    ->  List = [First|Rest],
        numbered_one_of(Rest, First, Base, X, Index)
    ;   must_be(integer, Index)
    ).

numbered_one_of(_, X, Index, X, Index).
numbered_one_of([Next|Rest], _, Here, X, Index) :-
    There is Here + 1,
    numbered_one_of(Rest, Next, There, X, Index).

nth0(Index, List, X, Others) :- take_at(Index, 0, nonneg, List, X, Others).

nth1(Index, List, X, Others) :- take_at(Index, 1, positive_integer, List, X, Others).

take_at(Index, Base, Type, List, X, Others) :-
    (   var(Index)
    ->  take_numbered(List, Base, X, Others, Index)
    ;   integer(Index),
        Index >= Base
    ->  Skip is Index - Base,
        take_after(Skip, List, X, Others)
    ;   must_be(Type, Index)
    ).

take_numbered([X|Others], Index, X, Others, Index).
take_numbered([Passed|Rest], Here, X, [Passed|Others], Index) :-
    There is Here + 1,
    take_numbered(Rest, There, X, Others, Index).

take_after(Skip, List, X, Others) :-
    (   Skip =:= 0
    ->  List = [X|Others]
    ;   List = [Passed|Rest],
        Others = [Passed|Others1],
        Left is Skip - 1,
        take_after(Left, Rest, X, Others1)
    ).

% Rearranging

permutation(Xs, Ys) :-
    (   is_list(Xs)
    ->  same_length(Xs, Ys)
    ;   is_list(Ys),
        open_list(Xs)
    ->  same_length(Ys, Xs)
    ;   open_list(Xs),
        open_list(Ys)
    ->  same_length(Xs, Ys)
    ;   must_be(list, Xs)
    ),
    arrangement(Xs, Ys).

open_list(List) :- '$may_be_list'(List).

arrangement([], []).
arrangement([X|Xs], [Y|Ys]) :-
    take_one(Xs, X, Y, Others),
    arrangement(Others, Ys).

subseq(List, Taken, Left) :-
    (   is_list(List)
    ->  true
    ;   is_list(Taken),
        is_list(Left)
    ->  append(Taken, Left, Both),
        same_length(Both, List)
    ;   must_be(list, List)
    ),
    deal(List, Taken, Left).

deal([], [], []).
deal([X|Xs], Taken, [X|Left]) :- deal(Xs, Taken, Left).
deal([X|Xs], [X|Taken], Left) :- deal(Xs, Taken, Left).

flatten(Nested, Flat) :-
    leaves(Nested, Leaves, []),
    Flat = Leaves.

leaves(Tree, Leaves, Tail) :-
    (   var(Tree)
    ->  Leaves = [Tree|Tail]
    ;   Tree = [First|Rest]
    ->  leaves(First, Leaves, Middle),
        leaves(Rest, Middle, Tail)
    ;   Tree == []
    ->  Leaves = Tail
    ;   Leaves = [Tree|Tail]
    ).

clumped([], []).
clumped([X|Xs], Runs) :- count_run(Xs, X, 1, Runs).

count_run([], X, Count, [X-Count]).
count_run([Y|Ys], X, Count, Runs) :-
    (   Y == X
    ->  More is Count + 1,
        count_run(Ys, X, More, Runs)
    ;   Runs = [X-Count|Runs1],
        count_run(Ys, Y, 1, Runs1)
    ).

% Numbers and extremes. These and the set operations are => rules: given
% anything but a list they raise an error, where they would have to guess.

sum_list(Numbers, Sum) :- sum_list(Numbers, 0, Sum).

sumlist(Numbers, Sum) :- sum_list(Numbers, 0, Sum).

sum_list([X|Xs], SoFar, Sum) => Next is SoFar + X, sum_list(Xs, Next, Sum).
sum_list([], SoFar, Sum) => Sum = SoFar.

max_list([X|Xs], Max) => max_list(Xs, X, Max).
max_list([], _) => fail.

max_list([X|Xs], SoFar, Max) => Next is max(SoFar, X), max_list(Xs, Next, Max).
max_list([], SoFar, Max) => Max = SoFar.

min_list([X|Xs], Min) => min_list(Xs, X, Min).
min_list([], _) => fail.

min_list([X|Xs], SoFar, Min) => Next is min(SoFar, X), min_list(Xs, Next, Min).
min_list([], SoFar, Min) => Min = SoFar.

max_member(Max, [X|Xs]) => standard_extreme(Xs, >, X, Max).
max_member(_, []) => fail.

min_member(Min, [X|Xs]) => standard_extreme(Xs, <, X, Min).
min_member(_, []) => fail.

standard_extreme([X|Xs], Better, SoFar, Best) =>
    compare(Order, X, SoFar),
    (   Order == Better
    ->  standard_extreme(Xs, Better, X, Best)
    ;   standard_extreme(Xs, Better, SoFar, Best)
    ).
standard_extreme([], _, SoFar, Best) => Best = SoFar.

max_member(AtMost, Max, [X|Xs]) => foldl(keep_greater(AtMost), Xs, X, Max).
max_member(_, _, []) => fail.

keep_greater(AtMost, X, SoFar, Kept) :- ( call(AtMost, X, SoFar) -> Kept = SoFar ; Kept = X ).

min_member(AtMost, Min, [X|Xs]) => foldl(keep_lesser(AtMost), Xs, X, Min).
min_member(_, _, []) => fail.

keep_lesser(AtMost, X, SoFar, Kept) :- ( call(AtMost, SoFar, X) -> Kept = SoFar ; Kept = X ).

numlist(Low, High, Numbers) :-
    (   integer(Low),
        integer(High)
    ->  Low =< High,
        count_up(Low, High, Numbers)
    ;   must_be(integer, Low),
        must_be(integer, High)
    ).

count_up(N, High, [N|Numbers]) :-
    (   N < High
    ->  Next is N + 1,
        count_up(Next, High, Numbers)
    ;   Numbers = []
    ).

% Lists as sets

is_set(List) :-
    is_list(List),
    sort(List, Distinct),
    same_length(List, Distinct).

% sort/4 is stable and keeps the first of equal keys, so sorting by element and
% then by position leaves each element's first occurrence.
list_to_set(List, Set) :-
    need_list(List),
    with_positions(List, 0, Placed),
    sort(1, @<, Placed, Firsts),
    sort(2, @<, Firsts, InOrder),
    without_positions(InOrder, Set).

with_positions([], _, []).
with_positions([X|Xs], Here, [X-Here|Placed]) :-
    There is Here + 1,
    with_positions(Xs, There, Placed).

without_positions([], []).
without_positions([X-_|Placed], [X|Xs]) :- without_positions(Placed, Xs).

subset([X|Xs], Set) => memberchk(X, Set), subset(Xs, Set).
subset([], _) => true.

intersection([X|Xs], Ys, Both) =>
    (   memberchk(X, Ys)
    ->  Both = [X|Both1]
    ;   Both = Both1
    ),
    intersection(Xs, Ys, Both1).
intersection([], _, Both) => Both = [].

subtract([X|Xs], Ys, Left) =>
    (   memberchk(X, Ys)
    ->  Left = Left1
    ;   Left = [X|Left1]
    ),
    subtract(Xs, Ys, Left1).
subtract([], _, Left) => Left = [].

union([X|Xs], Ys, Either) =>
    (   memberchk(X, Ys)
    ->  Either = Either1
    ;   Either = [X|Either1]
    ),
    union(Xs, Ys, Either1).
union([], Ys, Either) => Either = Ys.
