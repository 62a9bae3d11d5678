% Limits on the inferences and the depth of a goal.

:- meta_predicate
    call_with_depth_limit(0, +, -), call_with_inference_limit(0, +, -).

call_with_inference_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    '$limit_inferences'(0, Outer),
    catch('$within_inferences'(Goal, Limit, Outer, Outcome), Ball,
          '$inferences_ended'(Ball, Outer, Outcome)),
    Result = Outcome.

'$within_inferences'(Goal, Limit, Outer, Outcome) :-
    prolog_current_choice(Entry),
    (   prolog_current_choice(Before),
        '$start_inferences'(Limit, Outer),
        call(Goal),
        '$limit_inferences'(Outer, _),
        prolog_current_choice(After),
        (   Before == After
        ->  prolog_cut_to(Entry), Outcome = !
        ;   Outcome = true
        ;   '$start_inferences'(Limit, Outer), fail
        )
    ;   '$limit_inferences'(Outer, _), fail
    ).

'$start_inferences'(Limit, Outer) :-
    '$inferences'(Now),
    ( Outer == 0 -> End is Now+Limit+1 ; End is min(Outer, Now+Limit+1) ),
    '$limit_inferences'(End, _).

'$inferences_ended'(Ball, Outer, Ball) :-
    '$limit_inferences'(Outer, _),
    ( Ball == inference_limit_exceeded -> true ; throw(Ball) ).

% The machine counts no depth, so this interprets the program's own clauses. A
% library predicate is one level.
call_with_depth_limit(Module:Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    Deepest = deepest(0),
    prolog_current_choice(Entry),
    (   prolog_current_choice(Before),
        '$depth_call'(Goal, Module, 1, Limit, Deepest),
        prolog_current_choice(After),
        ( Before == After -> prolog_cut_to(Entry) ; true ),
        arg(1, Deepest, Depth),
        Result is max(1, Depth)
    ;   arg(1, Deepest, Depth),
        Depth > Limit,
        Result = depth_limit_exceeded
    ).

'$depth_call'(Body, Module, Depth, Limit, Deepest) :-
    prolog_current_choice(Cut),
    '$depth_body'(Body, Module, Cut, Depth, Limit, Deepest).

'$depth_body'(Goal, _, _, _, _, _) :- var(Goal), !, call(Goal).
'$depth_body'(!, _, Cut, _, _, _) :- !, prolog_cut_to(Cut).
'$depth_body'(true, _, _, _, _, _) :- !.
'$depth_body'(M:A, _, Cut, D, L, S) :- !, '$depth_body'(A, M, Cut, D, L, S).
'$depth_body'((A, B), M, Cut, D, L, S) :- !,
    '$depth_body'(A, M, Cut, D, L, S), '$depth_body'(B, M, Cut, D, L, S).
'$depth_body'((A -> B ; C), M, Cut, D, L, S) :- !,
    ( '$depth_call'(A, M, D, L, S) -> '$depth_body'(B, M, Cut, D, L, S) ; '$depth_body'(C, M, Cut, D, L, S) ).
'$depth_body'((A *-> B ; C), M, Cut, D, L, S) :- !,
    ( '$depth_call'(A, M, D, L, S) *-> '$depth_body'(B, M, Cut, D, L, S) ; '$depth_body'(C, M, Cut, D, L, S) ).
'$depth_body'((A ; B), M, Cut, D, L, S) :- !,
    ( '$depth_body'(A, M, Cut, D, L, S) ; '$depth_body'(B, M, Cut, D, L, S) ).
'$depth_body'((A -> B), M, Cut, D, L, S) :- !, '$depth_body'((A -> B ; fail), M, Cut, D, L, S).
'$depth_body'(\+ A, M, _, D, L, S) :- !, \+ '$depth_call'(A, M, D, L, S).
'$depth_body'(call(A), M, _, D, L, S) :- !, '$depth_call'(A, M, D, L, S).
'$depth_body'(Goal, Module, _, Depth, Limit, Deepest) :-
    ( arg(1, Deepest, Reached), Depth > Reached -> nb_setarg(1, Deepest, Depth) ; true ),
    Depth =< Limit,
    (   '$clause_module'(Module:Goal, Owner)
    ->  Inner is Depth+1,
        prolog_current_choice(Cut),
        clause(Owner:Goal, Body),
        '$depth_body'(Body, Owner, Cut, Inner, Limit, Deepest)
    ;   call(Module:Goal)
    ).
