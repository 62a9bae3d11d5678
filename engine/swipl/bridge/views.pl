% A view shows byrd the terms that it cannot work out itself. It is a list of
% sections, whose terms share their variables:
%
%   goal, Slot, Term    the goal of a box             vars, Slot, Term    the values of its clause's variables
%   link, Slot, Term    the same, if only in part     residual, Term      the goals suspended on them
%   rest, Slot, N       its last argument is the Nth tail of the one before
%
% Usually only a library predicate's results are shown. The run's Doubt tells when
% byrd's terms may lag behind, so that every port needs a view. It is a sum of
% 1, for terms that were cut short or changed in place, and 2, for constraints.

% An argument of a result always has room for this much,
result_room(256).
% and for more while the run's allowance lasts. Each result adds this much to that.
allowance(500 000).
allowance_gain(64).

% The room for each argument in the views that doubt adds.
doubt_room(Doubt, Room) :-
    (   Doubt >= 2
    ->  Room = 1000
    ;   Room = 12
    ).

doubt(run(_, _, _, Doubt, _, _), Doubt).

add_doubt(Run, Bits) :-
    arg(4, Run, Old),
    New is Old \/ Bits,
    (   New == Old
    ->  true
    ;   setarg(4, Run, New)
    ).

% watch_arguments(+Shown, +Effect, +Box) notes which arguments a library predicate may bind.
watch_arguments(Shown, Effect, Box) :-
    (   compound(Shown),
        Effect \== changes,
        Effect \== lasting
    ->  compound_name_arguments(Shown, Name, Arguments),
        unknown(Arguments, Masked),
        compound_name_arguments(Watched, Name, Masked),
        setarg(7, Box, Watched)
    ;   setarg(7, Box, Shown)
    ).

unknown([], []).
unknown([Argument|Arguments], [Shown|Rest]) :-
    (   var(Argument)
    ->  Shown = Argument
    ;   atomic(Argument)
    ->  Shown = '$byrd_known'()
    ;   ( is_past_showing(Argument) ; is_ground(Argument) )
    ->  Shown = '$byrd_known'()
    ;   Shown = Argument
    ),
    unknown(Arguments, Rest).

% is_past_showing(+Term): it is large, and every port shows its top in any case.
is_past_showing(Term) :-
    b_getval(byrd_run, Run),
    doubt(Run, Doubt),
    Doubt /\ 1 =:= 1,
    \+ size(Term, 2048, _).

% is_ground(+Term) fails also if finding that out does not fit the allowance. The latest
% large terms that were ground are remembered, since a loop passes the same ones on.
is_ground(Term) :-
    (   size(Term, 256, _)
    ->  ground(Term)
    ;   b_getval(byrd_ground, Known),
        near_known(Term, Known)
    ->  remember_ground(Term)
    ;   b_getval(byrd_run, Run),
        arg(6, Run, Allowance),
        within(Term, 4096 + 16 * Allowance, Run),
        ground(Term),
        remember_ground(Term)
    ).

% near_known(+Term, +Known): it is one of them, or a list's tail, or has one more element.
near_known(Term, Known) :-
    element(Large, Known),
    (   same_term(Term, Large)
    ;   Large = [_|Tail],
        same_term(Term, Tail)
    ;   Term = [Head|Tail],
        same_term(Tail, Large),
        ground(Head)
    ),
    !.
near_known(Term, Known) :-
    element(Large, Known),
    tail_at(Large, Term, _),
    !.

% tail_at(+List, +Tail, -Count): Tail is the very cells that follow the first Count of
% List. That is what a grammar leaves, which is thus shown without being copied.
tail_at(List, Tail, Count) :-
    nonvar(Tail),
    Tail = [_|_],
    is_list(Tail),
    is_list(List),
    length(List, Whole),
    length(Tail, Left),
    Count is Whole - Left,
    Count >= 0,
    dropped(Count, List, Rest),
    same_term(Rest, Tail).

dropped(Count, List, Rest) :-
    (   Count >= 8
    ->  List = [_, _, _, _, _, _, _, _|More],
        Fewer is Count - 8,
        dropped(Fewer, More, Rest)
    ;   length(Front, Count),
        joined(Front, Rest, List)
    ).

% input_tail(+Box, +Part, -Index, -Count) finds Part in the last argument but one, if byrd has that whole.
input_tail(box(_, Goal, _, _, _, _, Shown), Part, Index, Count) :-
    compound(Part),
    compound(Shown),
    compound_name_arity(Shown, _, Arity),
    Index is Arity - 1,
    Index > 0,
    arg(Index, Shown, Input),
    Input == '$byrd_known'(),
    arg(Index, Goal, List),
    b_getval(byrd_run, Run),
    doubt(Run, 0),
    tail_at(List, Part, Count),
    ( size(Part, 256, _) -> true ; remember_ground(Part) ).

remember_ground(Term) :-
    b_getval(byrd_ground, Known),
    (   element(Large, Known),
        same_term(Term, Large)
    ->  true
    ;   Known = [A, B, C, D, E, F, G, _]
    ->  b_setval(byrd_ground, [Term, A, B, C, D, E, F, G])
    ;   b_setval(byrd_ground, [Term|Known])
    ).

% within(+Term, +Cells, +Run): Term takes at most so many cells. Finding that out costs
% a sixteenth of showing it.
within(Term, Cells, Run) :-
    Most is Cells,
    (   size(Term, Most, Size)
    ->  spend(Run, (Size - 4096) // 16)
    ;   spend(Run, (Most - 4096) // 16),
        fail
    ).

:- if(current_predicate(system:'$term_size'/3)).
size(Term, Most, Size) :-
    '$term_size'(Term, Most, Size).
:- else.
size(_, _, 0).
:- endif.

spend(Run, Cost) :-
    (   Cost > 0
    ->  arg(6, Run, Allowance),
        Left is max(0, Allowance - Cost),
        nb_setarg(6, Run, Left)
    ;   true
    ).

earn(Run) :-
    Run = run(_, _, _, _, _, Allowance),
    allowance(Most),
    (   Allowance < Most
    ->  allowance_gain(Gain),
        More is Allowance + Gain,
        nb_setarg(6, Run, More)
    ;   true
    ).

after_effect(none, _).
after_effect(risky, _).
after_effect(changes, _) :-
    b_setval(byrd_ground, []).
after_effect(lasting, _) :-
    b_getval(byrd_run, Run),
    doubt(Run, Doubt),
    Lasting is Doubt \/ 1,
    nb_setarg(4, Run, Lasting).
after_effect(fetches, Goal) :-
    (   is_ground(Goal)
    ->  true
    ;   b_getval(byrd_run, Run),
        add_doubt(Run, 1)
    ).

call_view(Run, View) :-
    doubt(Run, Doubt),
    doubted(Run, Doubt, Tokens, []),
    with_residual(Run, Tokens, View).

entry_view(Doubt, Slot, Vars, View) :-
    doubt_room(Doubt, Room),
    section(vars, Slot, Vars, Room, View, []).

exit_view(Run, Slot, Shown, View) :-
    (   Shown == none
    ->  Result = Doubted
    ;   flush_program,
        declare_news,
        ( Shown = op(_, _, _) -> send_operators ; true ),
        earn(Run),
        result_view(Run, Slot, Shown, Result, Doubted)
    ),
    doubt(Run, Doubt),
    (   Doubt == 0
    ->  Doubted = []
    ;   doubted(Run, Doubt, Doubted, [])
    ),
    with_residual(Run, Result, View).

result_view(run([Box|_], _, _, _, _, _), Slot, Shown) -->
    (   { compound(Shown),
          compound_name_arity(Shown, _, Arity),
          arg(Arity, Shown, Last),
          nonvar(Last),
          Last = [_|_],
          input_tail(Box, Last, _, Count)
        }
    ->  { Shown =.. Parts,
          joined(Front, [_], Parts),
          joined(Front, ['$byrd_known'()], Masked),
          Others =.. Masked
        },
        [rest, Slot, Count, goal, Slot],
        each_argument(Others, result)
    ;   [goal, Slot],
        each_argument(Shown, result)
    ).

% doubted(+Run, +Doubt)// shows the innermost goal, and the variables of the clause that it is in.
doubted(run([Box, Parent|_], _, _, _, _, _), Doubt) -->
    { Box = box(Slot, Goal, _, _, _, _, _),
      arg(3, Parent, host(Host, _, _, Vars)),
      doubt_room(Doubt, Room)
    },
    section(goal, Slot, Goal, Room),
    section(vars, Host, Vars, Room).

section(Name, Slot, Term, Room) -->
    [Name, Slot],
    each_argument(Term, room(Room)).

% each_argument(+Term, +How)// gives each argument its own room. How is room(Room), or
% result for an argument that may spend the allowance, and casts doubt if it is cut short.
each_argument(Term, How) -->
    (   { compound(Term), compound_name_arity(Term, Name, Arity), Name \== '[|]' }
    ->  { compound_name_arguments(Term, _, Arguments) },
        [[Arity], Name],
        each(Arguments, How)
    ;   argument(How, Term)
    ).

each([], _) -->
    [].
each([Term|Terms], How) -->
    (   { Term == '$byrd_known'() }
    ->  [[k]]
    ;   { var(Term) ; integer(Term) }
    ->  [Term]
    ;   argument(How, Term)
    ),
    each(Terms, How).

argument(room(Room), Term) -->
    term(Term, Room, _).
argument(result, Term, Tokens0, Tokens) :-
    result_room(Room),
    (   term(Term, Room, Left, Tokens0, Tokens),
        Left >= 0
    ->  true
    ;   b_getval(byrd_run, Run),
        arg(6, Run, Allowance),
        (   within(Term, 3 * Allowance, Run),
            acyclic_term(Term)
        ->  Larger is Room + Allowance,
            term(Term, Larger, Left, Tokens0, Tokens),
            spend(Run, Allowance - Left),
            ( ground(Term) -> remember_ground(Term) ; true )
        ;   term(Term, Room, Left, Tokens0, Tokens)
        ),
        ( Left < 0 -> add_doubt(Run, 1) ; true )
    ).

% given_view(+Run, +Box, +Parts, -View) shows a closure and its further arguments. The
% token [a], N, Count stands for argument N of the box's goal, less its first Count
% elements, or with -1 less its modules.
given_view(Run, Box, [Closure|Extra], View) :-
    Box = box(Slot, Goal, _, _, _, _, Shown),
    doubt(Run, Doubt),
    (   ( Doubt == 0 ; \+ control(Closure, _, _, _, _, _) ),
        ( own_argument(Closure, Goal, View, Parts) ; qualified_argument(Closure, Goal, View, Parts) )
    ->  true
    ;   body(Closure, View, Parts)
    ),
    extra(Extra, Box, Parts, Link),
    (   Shown == none
    ->  section(link, Slot, Goal, 32, Link, [])
    ;   Shown =.. [_|Arguments],
        \+ ( element(Argument, Arguments), Argument \== '$byrd_known'() )
    ->  Link = []
    ;   section(link, Slot, Shown, 32, Link, [])
    ).

extra([], _) -->
    [].
extra([Part|Parts], Box) -->
    (   { arg(2, Box, Goal) },
        own_argument(Part, Goal)
    ->  []
    ;   { input_tail(Box, Part, Index, Count) }
    ->  [[a], Index, Count]
    ;   argument(result, Part)
    ),
    extra(Parts, Box).

own_argument(Part, Goal) -->
    { \+ atomic(Part),
      compound(Goal),
      arg(Index, Goal, Argument),
      same_term(Argument, Part)
    },
    [[a], Index, 0].

qualified_argument(Closure, Goal) -->
    { compound(Closure),
      compound(Goal),
      arg(Index, Goal, Argument),
      strip_module(Argument, _, Bare),
      same_term(Bare, Closure)
    },
    [[a], Index, -1].

% body(+Goal)// never leaves out a goal, only parts of its arguments.
body(Goal) -->
    (   { control(Goal, Left, Right, _, _, _) ; Goal = Left:Right }
    ->  { functor(Goal, Name, _) },
        [[2], Name],
        body(Left),
        body(Right)
    ;   each_argument(Goal, result)
    ).
