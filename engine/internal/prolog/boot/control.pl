% Control, cleanups, attributed variables and grammar bodies.

:- meta_predicate
    \+(0), not(0), once(0), ignore(0), forall(0, 0), apply(:, +),
    findall(?, 0, -), findall(?, 0, -, ?),
    call_cleanup(0, 0), call_cleanup(0, ?, 0), setup_call_cleanup(0, 0, 0), setup_call_catcher_cleanup(0, 0, ?, 0),
    catch_with_backtrace(0, ?, 0), with_mutex(+, 0), $(0), at_halt(0), call_residue_vars(0, -),
    phrase(//, ?), phrase(//, ?, ?), call_dcg(//, ?, ?).

\+ Goal :- call(Goal), !, fail.
\+ _.

not(Goal) :- call(Goal), !, fail.
not(_).

once(Goal) :- call(Goal), !.

ignore(Goal) :- call(Goal), !.
ignore(_).

forall(Condition, Action) :- \+ ( call(Condition), \+ call(Action) ).

apply(Closure, Arguments) :- '$extend'(Closure, Arguments, Goal), call(Goal).

repeat.
repeat :- repeat.

findall(Template, Goal, Solutions) :-
    (   '$may_be_list'(Solutions)
    ->  '$findall'(Template, Goal, Solutions, [])
    ;   throw(error(type_error(list, Solutions), context(system:findall/3, _)))
    ).

findall(Template, Goal, Solutions, Tail) :- '$findall'(Template, Goal, Solutions, Tail).

'$findall'(Template, Goal, Solutions, Tail) :-
    '$bag_new'(Bag),
    (   call(Goal), '$bag_add'(Bag, Template), fail
    ;   '$bag_take'(Bag, Solutions, Tail)
    ).

call_cleanup(Goal, Cleanup) :- setup_call_catcher_cleanup(true, Goal, _, Cleanup).

call_cleanup(Goal, Catcher, Cleanup) :- setup_call_catcher_cleanup(true, Goal, Catcher, Cleanup).

setup_call_cleanup(Setup, Goal, Cleanup) :- setup_call_catcher_cleanup(Setup, Goal, _, Cleanup).

setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup) :-
    once(Setup),
    strip_module(Cleanup, _, Plain),
    (   callable(Plain)
    ->  '$call_cleanup'(Goal, Catcher, Cleanup)
    ;   must_be(callable, Plain)
    ).

% An error of the cleanup goal does not replace one that is already under way.
'$cleanup'(Reason, Catcher, Cleanup) :-
    (   Reason \= Catcher
    ->  true
    ;   Reason = exception(_)
    ->  Catcher = Reason, catch(ignore(Cleanup), _, true)
    ;   Catcher = Reason, ignore(Cleanup)
    ).

catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).

% There is only one thread.
with_mutex(_, Goal) :- once(Goal).

$(Goal) :- call(Goal).
($).

:- dynamic '$at_halt'/1.

at_halt(Goal) :- asserta('$at_halt'(Goal)).

halt :- halt(0).

halt(Status) :-
    ( integer(Status) -> forall(retract('$at_halt'(Goal)), ignore(catch(Goal, _, true))) ; true ),
    '$halt'(Status).

% Attributed variables

'$wakeup'([]).
'$wakeup'([Attributes-Value|Later]) :- '$unify_hooks'(Attributes, Value), '$wakeup'(Later).

'$unify_hooks'([], _).
'$unify_hooks'(att(Module, Attribute, Others), Value) :-
    call(Module:attr_unify_hook(Attribute, Value)),
    '$unify_hooks'(Others, Value).

% put_attr/3 adds its variable to the global '$residue' while that holds a list.
call_residue_vars(Goal, Vars) :-
    ( nb_current('$residue', Outer) -> true ; Outer = none ),
    b_setval('$residue', []),
    call(Goal),
    b_getval('$residue', Touched),
    ( Outer == none -> b_setval('$residue', none) ; b_setval('$residue', [Touched|Outer]) ),
    term_variables(Touched, Newest),
    lists:reverse(Newest, Oldest),
    apply:include(attvar, Oldest, Vars).

% Grammar rules

phrase(Body, List) :- '$grammar_goal'(Body, List, [], Goal), call(Goal).
phrase(Body, List, Rest) :- '$grammar_goal'(Body, List, Rest, Goal), call(Goal).

call_dcg(Body, State0, State) :-
    '$grammar_goal'(Body, Start, End, Goal),
    Start = State0, End = State,
    call(Goal).

'C'([Terminal|Rest], Terminal, Rest).
