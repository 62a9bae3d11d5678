% What a traced run knows of the program: it declares predicates and clauses, and
% decides how each goal is run.

:- dynamic
    pred_id/4,          % Name, Arity, Module, Id
    rule_of/7,          % Ref, Id, Head, Module, Vars, Plan, Commits
    names_of/2,         % clause Id, the names of its Vars
    kind_of/4,          % Head, calling Module, pred Id, Kind
    listening/1,
    news/2.             % Action, Ref: a change to the program that is still to be declared

stop_listening :-
    forall(retract(listening(Pred)), optional(prolog_unlisten(Pred, byrd_bridge:changed))).

forget_program :-
    stop_listening,
    forall(element(Head, [pred_id(_, _, _, _), rule_of(_, _, _, _, _, _, _), names_of(_, _), kind_of(_, _, _, _), news(_, _)]),
           retractall(Head)),
    flag(byrd_preds, _, 0),
    flag(byrd_clauses, _, 0).

declare_program :-
    send_operators,
    findall(Place-(Module:Head), ( own_pred(Module, Head), pred_place(Module:Head, Place) ), Found),
    keysort(Found, Sorted),
    forall(element(_-(Module:Head), Sorted), declare_own(Module, Head, _)).

pred_place(Pred, Path-Line) :-
    (   predicate_property(Pred, file(Path)),
        predicate_property(Pred, line_count(Line))
    ->  true
    ;   Path-Line = []-0
    ).

declare_pred(Module, Head, Library, Id) :-
    functor(Head, Name, Arity),
    (   pred_id(Name, Arity, Module, Id)
    ->  true
    ;   flag(byrd_preds, Last, Last + 1),
        Id is Last + 1,
        assertz(pred_id(Name, Arity, Module, Id)),
        ( Library == 1 -> Shown = '' ; shown_module(Module, Shown) ),
        ( Library == 0, current_predicate(Module:Name/Arity), predicate_property(Module:Head, tabled) -> Tabled = 1 ; Tabled = 0 ),
        send([pred, Shown, Name, Arity, Library, Tabled])
    ).

declare_own(Module, Head, Id) :-
    declare_pred(Module, Head, 0, Id),
    functor(Head, Name, Arity),
    (   current_prolog_flag(iso, true)          % which hides static clauses
    ->  optional('$set_predicate_attribute'(Module:Head, clausable, true))
    ;   true
    ),
    (   predicate_property(Module:Head, dynamic),
        \+ listening(Module:Name/Arity)
    ->  assertz(listening(Module:Name/Arity)),
        optional(prolog_listen(Module:Name/Arity, byrd_bridge:changed))
    ;   true
    ),
    forall(catch(clause(Module:Head, _, Ref), error(permission_error(_, _, _), _), fail),
           declare_clause(Ref, Id, last)).

% declare_clause(+Ref, +Pred, +Where): Where is first, last, or the Id of the clause that it replaces.
declare_clause(Ref, _, _) :-
    rule_of(Ref, _, _, _, _, _, _),
    !.
declare_clause(Ref, Pred, Where) :-
    clause_as_written(Ref, Head, Module, Body, Names, Grammar),
    !,
    grammar_lists(Grammar, Ref, Names, Lists),
    (   Body == true,
        \+ written(Ref, _:(_ :- _), _, _)
    ->  Plain-Plan = true-true
    ;   plan(Body, Module, Lists, Plain, Plan)
    ),
    (   clause_property(Ref, file(Path)),
        clause_property(Ref, line_count(Line))
    ->  true
    ;   Path-Line = ''-0
    ),
    bit(Plan \== true, HasGoals),
    send_clause([Pred, Where, Path, Line, HasGoals], Head, Plain, Names, Id, Vars),
    bit(commits(Ref), Commits),
    assertz(rule_of(Ref, Id, Head, Module, Vars, Plan, Commits)).
declare_clause(_, _, _).

% The names that with_lists/4 has added come after the user's.
grammar_lists(0, _, _, []).
grammar_lists(1, Ref, Names, Lists) :-
    written(Ref, _, Read, _),
    added_variables(Names, Read, Lists).

added_variables([], _, []).
added_variables([Name=Variable|Names], Read, Lists) :-
    (   memberchk(Name=_, Read)
    ->  Lists = Rest
    ;   Lists = [Variable|Rest]
    ),
    added_variables(Names, Read, Rest).

% commits(+Ref): it is a => rule without a guard.
commits(Ref) :-
    clause_property(Ref, predicate(Module:Name/Arity)),
    functor(Head, Name, Arity),
    predicate_property(Module:Head, ssu),
    rule(Module:Head, (Pre => _), Ref),
    Pre \= (_, _).

send_clause(Fields, Head, Body, Names, Id, Vars) :-
    flag(byrd_clauses, Last, Last + 1),
    Id is Last + 1,
    names_values(Names, Keys, Values),
    Vars =.. [v|Values],
    (   Keys == []
    ->  true
    ;   assertz(names_of(Id, Keys))
    ),
    whole(Head, Tokens, Tokens1),
    whole(Body, Tokens1, Tokens2),
    name_tokens(Names, Tokens2),
    joined(Fields, Tokens, Message),
    send([clause|Message]).

name_tokens([], []).
name_tokens([Name=Variable|Names], [Name, Variable|Tokens]) :-
    name_tokens(Names, Tokens).

names_values([], [], []).
names_values([Name=Value|Pairs], [Name|Names], [Value|Values]) :-
    names_values(Pairs, Names, Values).

% Changes. Any thread may make one; the run declares them after the goal that is under way.

changed(Action, Ref) :-
    (   memberchk(Action, [asserta, assertz, retract])
    ->  assertz(news(Action, Ref))
    ;   true
    ).

reloaded :-
    (   news(load, _)
    ->  true
    ;   assertz(news(load, all))
    ).

declare_news :-
    (   news(_, _)
    ->  forall(retract(news(Action, Ref)), declare_change(Action, Ref))
    ;   true
    ).

declare_change(asserta, Ref) :-
    declare_added(Ref, first).
declare_change(assertz, Ref) :-
    declare_added(Ref, last).
declare_change(retract, Ref) :-
    forall(rule_of(Ref, Id, _, _, _, _, _), send([retracted, Id])).
declare_change(load, _) :-
    retractall(kind_of(_, _, _, _)),
    forall(( rule_of(Ref, Id, _, _, _, _, _), clause_property(Ref, erased) ), send([retracted, Id])),
    declare_program.

declare_added(Ref, Where) :-
    (   clause_property(Ref, predicate(Module:Name/Arity)),
        pred_id(Name, Arity, Module, Pred)
    ->  declare_clause(Ref, Pred, Where)
    ;   true
    ).

% kind(+Goal, +Module, -Pred, -Kind) tells how to run a goal:
%
%   clauses(Module, Head, Qualified)   by interpreting its clauses
%   rules(Module, Head, Qualified)     the same, for => rules
%   det(Kind, Indicator)               the same, with the check of det/1
%   wrapped(Goal, Shown)               by a wrapper, such as tabling's, around its clauses
%   test(Goal)                         natively; it binds and prints nothing
%   unify(X, Y)                        byrd can repeat it
%   sum(Goal)                          natively; it binds only its first argument
%   library(Goal, Shown, Effect)       natively; Shown has what it may bind
kind(Goal, Module, Pred, Kind) :-
    (   kind_of(Goal, Module, Pred, Kind)
    ->  true
    ;   (   compound(Goal)
        ->  compound_name_arity(Goal, Name, Arity),
            compound_name_arity(Head, Name, Arity)
        ;   Head = Goal
        ),
        (   predicate_property(Module:Head, defined)
        ->  predicate_property(Module:Head, implementation_module(Home)),
            defined_kind(Head, Module, Home, Pred, Kind),
            assertz(kind_of(Head, Module, Pred, Kind))
        ;   declare_pred(Module, Head, 0, Pred),
            Kind = library(Module:Head, Head, none)
        ),
        Head = Goal
    ).

defined_kind(Head, Module, Home, Pred, Kind) :-
    is_program_module(Home),
    is_own(Home, Head),
    catch(\+ \+ ignore(clause(Home:Head, _)), error(_, _), fail),
    \+ ( predicate_property(Home:Head, transparent), \+ predicate_property(Home:Head, meta_predicate(_)) ),
    !,
    \+ \+ declare_own(Home, Head, _),
    declare_pred(Home, Head, 0, Pred),
    own_kind(Head, Module, Home, Kind).
defined_kind(Head, Module, Home, Pred, Kind) :-
    declare_pred(Home, Head, 1, Pred),
    library_kind(Head, Module, Home, Kind).

own_kind(Head, Module, Home, Kind) :-
    (   predicate_property(Home:Head, meta_predicate(Spec))
    ->  findall(Index, ( arg(Index, Spec, Mode), module_sensitive(Mode) ), Indexes),
        Qualified = Module-Indexes
    ;   Qualified = none
    ),
    (   predicate_property(Home:Head, ssu)
    ->  Clauses = rules(Home, Head, Qualified)
    ;   Clauses = clauses(Home, Head, Qualified)
    ),
    (   predicate_property(Home:Head, det)
    ->  functor(Head, Functor, Arity),
        Inner = det(Clauses, Home:Functor/Arity)
    ;   Inner = Clauses
    ),
    findall(Name, catch(current_predicate_wrapper(Home:Head, Name, _, _), error(_, _), fail), Wrappers),
    (   Wrappers == [],
        \+ predicate_property(Home:Head, tabled)
    ->  Kind = Inner
    ;   Wrappers = [Name],
        \+ predicate_property(Home:Head, monotonic),
        current_predicate_wrapper(Home:Head, Name, byrd_bridge:worker(Inner), Body)
    ->  Kind = wrapped(Home:Body, Head)
    ;   Kind = library(Module:Head, Head, none)
    ).

module_sensitive(Mode) :-
    (   integer(Mode)
    ->  true
    ;   memberchk(Mode, [:, ^, //])
    ).
