% The interpreter. It gives each goal a box, and tells byrd which site is called and
% which clause is entered; byrd repeats the unifications on terms of its own.
%
% The global variable byrd_run is off, or holds
%
%   run(Path, Top, Givens, Doubt, Credit, Allowance)
%
% Path lists the running boxes, innermost first; Top is the number of slots; Givens
% counts the goals that library predicates have started on this branch. The others
% belong to ports.pl and views.pl. A box is
%
%   box(Slot, Goal, Host, Cut, Doom, Intent, Shown)
%
% Host is host(Slot, ClauseId, Module, Vars) for the nearest clause, the box's own once
% it has entered one. Cut is cut(Choice, Top, IsLocal): what a cut before the goal
% would go back to. Doom and Intent hold what the user has asked of the box.

trace_query(Goal, Names) :-
    forget_program,
    abolish_all_tables,
    declare_program,
    (   plan(Goal, user, [], Plain, Plan)
    ->  true
    ;   plan(call(Goal), user, [], Plain, Plan)
    ),
    names_values(Names, _, Values),
    send_clause([0, last, '', 0, 1], ?-(Values), Plain, Names, Id, Vars),
    tell_now([ready]),
    await(names(Names), next(Credit)),
    Query = box(0, true, host(0, Id, user, Vars), none, none, none, none),
    allowance(Allowance),
    optional(set_prolog_stack(global, min_free(262144))),
    Run = run([Query], 1, 0, 0, Credit, Allowance),
    b_setval(byrd_run, Run),
    b_setval(byrd_ground, []),
    send([query, Id]),
    flag(byrd_stack_limit, Limit, Limit),
    Doubled is 2 * Limit,                       % the boxes take room that is not the program's
    setup_call_cleanup(
        set_prolog_flag(stack_limit, Doubled),
        answers(byrd_bridge:solve_query(Plan, Query), Names, names(Names), nb_setarg(5, Run)),
        ( stop_listening, mend_tables, optional(set_prolog_flag(stack_limit, Limit)) )).

solve_query(Plan, Query) :-
    catch(( barrier(0, Cut), solve(Plan, in(Query, 0), Cut) ), '$byrd'(fail, 0), fail).

% barrier(+IsLocal, -Cut) is where a cut after this point goes back to.
barrier(Local, cut(Choice, Top, Local)) :-
    prolog_current_choice(Choice),
    top(Top).

% solve(+Plan, +Place, +Cut): Place is in(Box, Given), where Given is 0 for the box's
% clause, and else numbers the goal that it was given.
solve(true, _, _).
solve(and(First, Second), Place, Cut) :-
    solve(First, Place, Cut),
    solve(Second, Place, Cut).
solve(goal(Site, Module, Goal), in(Box, Given), Cut) :-
    b_getval(byrd_run, Run),
    (   Run = run([Current|_], Slot, Givens, Doubt, Credit, _),
        same_term(Box, Current)
    ->  kind(Goal, Module, Pred, Kind),
        (   Credit /\ 511 > 2,
            Doubt == 0,
            at_once(Kind, [Slot, Pred, Given, Site], Givens, Holds)
        ->  Left is Credit - 2,
            nb_setarg(5, Run, Left),
            Holds == true
        ;   box(Run, Goal, call(Pred, Given, Site, Kind), Cut)
        )
    ;   give(Module:Goal, [])
    ).
solve(same(Site, X, X), Place, _) :-
    (   here(Place, _)
    ->  send([same, Site])
    ;   true
    ).
solve(cut(Site), Place, Cut) :-
    (   here(Place, Given)
    ->  cut_to(Cut),
        Cut = cut(_, Top, Local),
        ( Given == 0 -> Shown = Site ; Shown = 0 ),
        port(cut, [Shown, Top, Local], inside(Cut), _)
    ;   true
    ).
solve(or(First, Site, Second), Place, Cut) :-
    top(Slot),
    (   branch(Place, Slot, Site),
        solve(First, Place, Cut)
    ;   otherwise(Place, Slot),
        solve(Second, Place, Cut)
    ).
solve(if(Cond, Then, Site, Else), Place, Cut) :-
    top(Slot),
    (   branch(Place, Slot, Site),
        barrier(1, Local),
        solve(Cond, Place, Local)
    ->  commit(Place, Slot),
        solve(Then, Place, Cut)
    ;   otherwise(Place, Slot),
        solve(Else, Place, Cut)
    ).
solve(if(Cond, Then), Place, Cut) :-
    top(Slot),
    (   barrier(1, Local),
        solve(Cond, Place, Local)
    ->  commit(Place, Slot),
        solve(Then, Place, Cut)
    ).
solve(soft(Cond, Then, Site, Else), Place, Cut) :-
    (   Else == none
    ->  barrier(1, Local),
        solve(Cond, Place, Local),
        solve(Then, Place, Cut)
    ;   top(Slot),
        Proved = proved(false),
        soft_condition(Cond, Place, Slot, Site, Proved),
        (   arg(1, Proved, true)
        ->  solve(Then, Place, Cut)
        ;   otherwise(Place, Slot),
            solve(Else, Place, Cut)
        )
    ).

% Unlike *->, this keeps the choice that a cut in the condition goes back to, for as
% long as the condition can be re-entered.
soft_condition(Cond, Place, Slot, Site, Proved) :-
    branch(Place, Slot, Site),
    barrier(1, Local),
    solve(Cond, Place, Local),
    nb_setarg(1, Proved, true),
    soften(Place, Slot),
    prolog_current_choice(Now),
    ( arg(1, Local, Now) -> ! ; true ).
soft_condition(_, _, _, _, proved(false)).

% here(+Place, -Given) fails in a continuation that tabling has resumed: its boxes
% are copies, which have left the path.
here(in(Box, Given), Given) :-
    current(Box).

current(Box) :-
    b_getval(byrd_run, run([Current|_], _, _, _, _, _)),
    same_term(Box, Current).

top(Top) :-
    b_getval(byrd_run, Run),
    (   Run = run(_, Top, _, _, _, _)
    ->  true
    ;   Top = 0
    ).

set_top(Top) :-
    b_getval(byrd_run, Run),
    setarg(2, Run, Top).

tracing(Run) :-
    nb_current(byrd_run, Run),
    Run \== off.

cut_to(cut(Choice, Top, _)) :-
    prolog_cut_to(Choice),
    set_top(Top).

branch(Place, Slot, Site) :-
    (   here(Place, Given)
    ->  ( Given == 0 -> Shown = Site ; Shown = 0 ),
        send([branch, Slot, Shown]),
        Top is Slot + 1,
        set_top(Top)
    ;   true
    ).

otherwise(Place, Slot) :-
    (   here(Place, _)
    ->  send([else, Slot])
    ;   true
    ).

commit(Place, Slot) :-
    (   here(Place, _)
    ->  send([prune, Slot]),
        set_top(Slot)
    ;   true
    ).

soften(Place, Slot) :-
    (   here(Place, _)
    ->  send([soften, Slot]),
        top(Top),
        ( Top =:= Slot + 1 -> set_top(Slot) ; true )
    ;   true
    ).

% run(+Kind, +Box) runs the inside of a box.
run(clauses(Module, Goal, Qualified), box(Slot, _, _, _, _, _, _)) :-
    (   Qualified == none
    ->  Head = Goal,
        Fields = [0]
    ;   qualify(Qualified, Goal, Head, Fields)
    ),
    Top is Slot + 1,
    prolog_current_choice(Choice),
    clause(Module:Head, _, Ref),
    prolog_current_choice(Now),
    ( current_prolog_flag(occurs_check, false) -> true ; no_cycle(Head) ),
    rule(Ref, Id, Head, Home, Vars, Plan, _),
    enter(cut(Choice, Top, 0), Now, host(_, Id, Home, Vars), Fields, Plan).
run(rules(Module, Goal, Qualified), _) :-
    qualify(Qualified, Goal, Head, Fields),
    functor(Head, Name, Arity),
    functor(Any, Name, Arity),
    barrier(0, Cut),
    (   clause(Module:Any, _, Ref),
        rule(Ref, Id, Pattern, Home, Vars, Plan, Commits),
        subsumes_term(Pattern, Head),
        Pattern = Head,
        ( Commits == 1 -> cut_to(Cut) ; true ),
        prolog_current_choice(Now),
        enter(Cut, Now, host(_, Id, Home, Vars), Fields, Plan)
    ;   ( Module == user -> Shown = Head ; Shown = Module:Head ),
        throw(error(existence_error(matching_rule, Shown), context(Module:Name/Arity, _)))
    ).
run(det(Kind, Indicator), Box) :-
    (   prolog_current_choice(Before),
        run(Kind, Box),
        prolog_current_choice(After),
        ( Before == After -> Found = det ; Found = nondet )
    ->  true
    ;   Found = fail
    ),
    (   Found == det
    ->  true
    ;   ( Indicator = user:Shown -> true ; Shown = Indicator ),
        throw(error(determinism_error(Shown, det, Found, property), _))
    ).
run(wrapped(Goal, Shown), Box) :-
    watch_arguments(Shown, none, Box),
    call(Goal).
run(test(Goal), _) :-
    call(Goal).
run(unify(X, X), _).
run(sum(Goal), Box) :-
    call(Goal),
    arg(1, Goal, Value),
    setarg(7, Box, Value is '$byrd_known'()).
run(library(Goal, Shown, Effect), Box) :-
    watch_arguments(Shown, Effect, Box),
    ( Effect == risky -> flush_messages ; true ),
    call(Goal),
    after_effect(Effect, Shown).
run(resumed, _).

% clause/3 does not heed the flag occurs_check.
no_cycle(Head) :-
    (   acyclic_term(Head)
    ->  true
    ;   current_prolog_flag(occurs_check, error),
        throw(error(occurs_check(_, _), _))
    ).

rule(Ref, Id, Head, Module, Vars, Plan, Commits) :-
    (   rule_of(Ref, Id, Head, Module, Vars, Plan, Commits)
    ->  true
    ;   declare_news,
        declare_added(Ref, last),
        rule_of(Ref, Id, Head, Module, Vars, Plan, Commits)
    ->  true
    ).

% qualify(+Qualified, +Goal, -Head, -Fields) gives a meta-predicate's goal arguments their module.
qualify(none, Goal, Goal, [0]).
qualify(Module-Indexes, Goal, Head, [Count|Fields]) :-
    Goal =.. Parts,
    Head =.. Parts,
    findall(Index, ( element(Index, Indexes), arg(Index, Goal, Argument), \+ subsumes_term(_:_, Argument) ), Bare),
    qualify_arguments(Bare, Module, Goal, Head, Fields),
    length(Bare, Count).

qualify_arguments([], _, _, _, []).
qualify_arguments([Index|Indexes], Module, Goal, Head, [Index, Module|Fields]) :-
    arg(Index, Goal, Argument),
    setarg(Index, Head, Module:Argument),
    qualify_arguments(Indexes, Module, Goal, Head, Fields).

enter(Cut, Now, Host, Fields, Plan) :-
    b_getval(byrd_run, Run),
    Run = run([Box|_], _, Givens, Doubt, _, _),
    Box = box(Slot, _, _, _, _, _, _),
    Host = host(Slot, Id, _, Vars),
    (   Cut = cut(Now, _, _)
    ->  More = 0
    ;   More = 1,
        (   true
        ;   port(reject, [Slot], inside(Cut), _),
            fail
        )
    ),
    setarg(3, Box, Host),
    (   Doubt == 0
    ->  Rest = Fields
    ;   entry_view(Doubt, Slot, Vars, View),
        joined(Fields, View, Rest)
    ),
    send([enter, Id, More, Givens|Rest]),
    solve(Plan, in(Box, 0), Cut).

% worker(+Kind) stands for a wrapped predicate's own definition.
worker(Kind) :-
    b_getval(byrd_run, Run),
    start_given(Run, [true], in(Box, _)),
    run(Kind, Box).

% give(:Closure, +Extra) runs a goal for a library predicate, or one that a binding has woken.
give(Closure, Extra) :-
    strip_module(Closure, Module, Bare),
    (   tracing(Run),
        callable(Bare),
        extended(Bare, Extra, Goal),
        plan(Goal, Module, [], Plain, Plan)
    ->  (   Plain == Goal
        ->  start_given(Run, [Bare|Extra], Place)
        ;   start_given(Run, [Plain], Place)
        ),
        barrier(1, Cut),
        solve(Plan, Place, Cut)
    ;   Call =.. [call, Closure|Extra],
        call(Call)
    ).

extended(Goal, [], Goal) :- !.
extended(Closure, Extra, Goal) :-
    (   compound(Closure)
    ->  compound_name_arguments(Closure, Name, Arguments)
    ;   Name-Arguments = Closure-[]
    ),
    joined(Arguments, Extra, All),
    compound_name_arguments(Goal, Name, All).

start_given(Run, Parts, in(Box, Given)) :-
    Run = run([Box|_], Top, Givens, _, _, _),
    flush_program,
    Given is Givens + 1,
    setarg(3, Run, Given),
    length(Parts, Count),
    given_view(Run, Box, Parts, View),
    send([given, Givens, Top, Count|View]).

% resumed(+Box, +Pred) shows the answer with which a suspended box goes on, as a box of its own.
resumed(Box, Pred) :-
    (   tracing(Run)
    ->  arg(2, Box, Goal),
        start_given(Run, [Goal], in(_, Given)),
        barrier(1, Cut),
        box(Run, Goal, call(Pred, Given, 1, resumed), Cut)
    ;   true
    ).

% box_names(+Path, +Slot, -Module, -Names) gives the variables of the clause in a slot.
box_names(Path, Slot, Module, Names) :-
    (   element(box(Slot, _, host(Slot, Id, Module, Vars), _, _, _, _), Path)
    ->  ( names_of(Id, Keys) -> true ; Keys = [] ),
        Vars =.. [_|Values],
        names_values(Names, Keys, Values)
    ;   Module-Names = user-[]
    ).
