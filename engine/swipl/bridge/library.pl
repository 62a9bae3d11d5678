% How built-in and library predicates are run. They run natively, with the goals
% that they are given wrapped in given/N, which brings those back to the interpreter.

library_kind(X = Y, _, system, unify(X, Y)) :- !.
library_kind(X is Y, _, system, sum(X is Y)) :- !.
library_kind(Head, _, system, test(Head)) :-
    functor(Head, Name, Arity),
    memberchk(Name/Arity,
              [ true/0, fail/0, false/0, var/1, nonvar/1, atom/1, number/1, integer/1, float/1, atomic/1,
                compound/1, callable/1, is_list/1, string/1, ground/1, (==)/2, (\==)/2, (@<)/2, (@>)/2,
                (@=<)/2, (@>=)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, (=:=)/2, (=\=)/2, (\=)/2 ]),
    !.
library_kind(Head, Module, Home, Kind) :-
    special(Home, Head, Module, Kind),
    !.
library_kind(Head, Module, Home, library(Module:Call, Shown, Effect)) :-
    functor(Head, Name, Arity),
    (   effect(Home, Name, Arity, Effect)
    ->  true
    ;   Home \== system,
        predicate_property(Home:Head, foreign)
    ->  Effect = risky
    ;   Effect = none
    ),
    (   \+ opaque(Name),
        predicate_property(Home:Head, meta_predicate(Spec))
    ->  Head =.. [Name|Arguments],
        Spec =.. [_|Modes],
        bit(passes_bindings(Name), Known),
        wrap_arguments(Modes, Arguments, Module, Known, Wrapped, Seen),
        Call =.. [Name|Wrapped],
        Shown =.. [Name|Seen]
    ;   Call = Head,
        Shown = Head
    ).

special(system, catch(Goal, Catcher, Recovery), Module,
        library(byrd_bridge:catching(Module:Goal, Catcher, Module:Recovery), catch(Known, Catcher, Known), none)) :-
    known(Known).
special(system, catch_with_backtrace(Goal, Catcher, Recovery), Module,
        library(byrd_bridge:catching(Module:Goal, Catcher, Module:Recovery), catch_with_backtrace(Known, Catcher, Known), none)) :-
    known(Known).
special(system, Head, Module, library(byrd_bridge:give(Module:Closure, Extra), Shown, none)) :-
    Head =.. [call, Closure|Extra],
    functor(Head, _, Arity),
    findall(Known, ( between(1, Arity, _), known(Known) ), Seen),
    Shown =.. [call|Seen].
special(_, apply(Closure, Extra), Module,
        library(byrd_bridge:applying(Module:Closure, Extra), apply(Closure, Extra), none)).
special(yall, Head, Module, library(yall:Call, Head, none)) :-
    Head =.. [>>, Parameters, Body|Extra],
    Call =.. [>>, Parameters, byrd_bridge:given(Module:Body)|Extra].
special(pure_input, Head, Module, library(byrd_bridge:parsing(Module, Head), Head, none)) :-
    functor(Head, phrase_from_file, _).
special(prolog_main, main, Module, library((current_prolog_flag(argv, Argv), byrd_bridge:given(Module:main, Argv)), main, none)).
special(_, Head, Module, library(byrd_bridge:collecting(Module, Head, Index), Head, none)) :-
    predicate_property(Module:Head, meta_predicate(Spec)),
    arg(Index, Spec, ^).
special(system, Head, Module, library(Module:Call, Head, none)) :-
    cleans_up(Head, Module, Call).

known('$byrd_known'()).

% A cleanup runs in the middle of a cut or an exit, where no box can open.
cleans_up(call_cleanup(Goal, Cleanup), Module,
          call_cleanup(byrd_bridge:given(Module:Goal), byrd_bridge:untraced(Module:Cleanup))).
cleans_up(setup_call_cleanup(Setup, Goal, Cleanup), Module,
          setup_call_cleanup(byrd_bridge:given(Module:Setup), byrd_bridge:given(Module:Goal),
                             byrd_bridge:untraced(Module:Cleanup))).
cleans_up(setup_call_catcher_cleanup(Setup, Goal, Catcher, Cleanup), Module,
          setup_call_catcher_cleanup(byrd_bridge:given(Module:Setup), byrd_bridge:given(Module:Goal), Catcher,
                                     byrd_bridge:untraced(Module:Cleanup))).

untraced(Goal) :-
    (   tracing(Run)
    ->  b_setval(byrd_run, off),
        ignore(Goal),
        b_setval(byrd_run, Run)
    ;   call(Goal)
    ).

% opaque(+Name): it looks at its goals, counts their work, or runs them where no box can be.
opaque(Name) :-
    memberchk(Name,
              [ @, notrace, reset, tnot, not_exists, tabled_call, call_delays, call_residual_program, assertion,
                call_with_depth_limit, call_with_inference_limit, call_cleanup, initialization, at_halt, undo,
                thread_create, thread_signal, thread_initialization, thread_at_exit, engine_create,
                first_solution, concurrent_forall, concurrent_and, concurrent_maplist, prolog_listen,
                alarm, alarm_at, listen, lazy_list, lazy_findall ]).

% passes_bindings(+Name): all that it binds in its goals is bound by running them.
passes_bindings(Name) :-
    memberchk(Name, [\+, not, once, ignore, forall, findall, aggregate_all, time]).

% effect(+Home, +Name, +Arity, -Effect): it changes a term in place, for good if the
% effect is lasting, or it fetches one whose variables may be in use elsewhere.
% Other foreign code is risky: byrd gets all steps before it, in case it crashes.
effect(system, Name, _, changes) :-
    memberchk(Name, [setarg, b_set_dict]).
effect(system, Name, _, lasting) :-
    memberchk(Name, [nb_setarg, nb_linkarg, nb_set_dict, nb_link_dict]).
effect(system, Name, _, fetches) :-
    memberchk(Name, [b_getval, nb_getval, nb_current]).
effect(hashtable, _, _, changes).
effect(nb_set, _, _, lasting).
effect(nb_rbtrees, _, _, lasting).

wrap_arguments([], [], _, _, [], []).
wrap_arguments([Mode|Modes], [Argument|Arguments], Module, Known, [Wrapped|Rest], [Seen|Shown]) :-
    (   integer(Mode)
    ->  Wrapped = byrd_bridge:given(Module:Argument)
    ;   Mode == (//)
    ->  Wrapped = byrd_bridge:given_grammar(Module:Argument)
    ;   Wrapped = Argument
    ),
    (   Mode-Known == 0-1
    ->  known(Seen)
    ;   Seen = Argument
    ),
    wrap_arguments(Modes, Arguments, Module, Known, Rest, Shown).

% The program must not catch what the bridge throws.
catching(Goal, Catcher, Recovery) :-
    catch(given(Goal), Ball, recover(Ball, Catcher, Recovery)).

recover(Ball, Catcher, Recovery) :-
    (   \+ subsumes_term('$byrd'(_, _), Ball),
        \+ stopping,
        (   subsumes_term(error(_, context(byrd_bridge:_, _)), Ball)
        ->  presentable(Ball, Error),
            Error = Catcher
        ;   Ball = Catcher
        )
    ->  given(Recovery)
    ;   throw(Ball)
    ).

applying(Closure, Extra) :-
    (   is_list(Extra)
    ->  give(Closure, Extra)
    ;   apply(Closure, Extra)
    ).

% collecting(+Module, +Goal, +Index) runs bagof/3 or its like, whose argument Index may start with Var^.
collecting(Module, Goal, Index) :-
    Goal =.. [Name|Arguments],
    Before is Index - 1,
    length(Front, Before),
    joined(Front, [Quantified|Back], Arguments),
    under_quantifiers(Quantified, Module, Wrapped),
    joined(Front, [Wrapped|Back], Changed),
    Call =.. [Name|Changed],
    call(Module:Call).

under_quantifiers(Qualified, Context, Wrapped) :-
    strip_module(Context:Qualified, Module, Goal),
    (   nonvar(Goal),
        Goal = Variables^Inner
    ->  Wrapped = Variables^Rest,
        under_quantifiers(Inner, Module, Rest)
    ;   Wrapped = byrd_bridge:given(Module:Goal)
    ).

given(G) :- give(G, []).
given(G, A) :- give(G, [A]).
given(G, A, B) :- give(G, [A, B]).
given(G, A, B, C) :- give(G, [A, B, C]).
given(G, A, B, C, D) :- give(G, [A, B, C, D]).
given(G, A, B, C, D, E) :- give(G, [A, B, C, D, E]).
given(G, A, B, C, D, E, F) :- give(G, [A, B, C, D, E, F]).
given(G, A, B, C, D, E, F, H) :- give(G, [A, B, C, D, E, F, H]).
given(G, A, B, C, D, E, F, H, I) :- give(G, [A, B, C, D, E, F, H, I]).
given(G, A, B, C, D, E, F, H, I, J) :- give(G, [A, B, C, D, E, F, H, I, J]).

% A lazy list would show as a constraint, and not as text. So a small file is read
% at once, unless the program asks for a place in it, which only a lazy list knows.
parsing(Module, Goal) :-
    Goal =.. [Name, Body, File|Options],
    (   \+ ( rule_of(_, _, _, _, _, Plan, _), asks_for_place(Plan) ),
        catch(size_file(File, Size), error(_, _), fail),
        between(1, 100 000, Size)
    ->  Grammar = byrd_bridge:read_ahead(Module:Body)
    ;   Grammar = byrd_bridge:given_grammar(Module:Body)
    ),
    Call =.. [Name, Grammar, File|Options],
    call(pure_input:Call).

asks_for_place(Term) :-
    compound(Term),
    (   compound_name_arity(Term, Name, _),
        memberchk(Name, [syntax_error, lazy_list_location, lazy_list_character_count])
    ;   arg(_, Term, Part),
        asks_for_place(Part)
    ).

read_ahead(Body, Lazy, Rest) :-
    forced(Lazy, Codes),
    given_grammar(Body, Codes, Rest).

forced(Lazy, Codes) :-
    (   Lazy = [Code|More]
    ->  Codes = [Code|Others],
        forced(More, Others)
    ;   Codes = []
    ).

given_grammar(Qualified, List, Rest) :-
    strip_module(Qualified, Module, Body),
    (   \+ callable(Body), \+ string(Body), Body \== []
    ->  phrase(Qualified, List, Rest)
    ;   dcg_translate_rule((body --> Body), (body(Start, End) :- Goal)),
        Start-End = List-Rest,
        (   callable(Body),
            extended(Body, [List, Rest], Plain),
            Plain == Goal
        ->  give(Qualified, [List, Rest])
        ;   give(Module:Goal, [])
        )
    ).
