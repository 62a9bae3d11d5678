% What the jobs do: loading, queries and their answers.

:- dynamic
    consulting/0,
    user_source/1,      % a file whose text byrd gave
    generated/4,        % Name, Arity, Module, Path: a predicate that expansion made
    operators_sent/1.

work(consult(Path, Text, Query), _) :-
    reserve(Query),
    setup_call_cleanup(
        ( assertz(consulting), source_stream(Path, Text, Stream) ),
        catch(load_files(user:Path, [stream(Stream), silent(true)]),
              error(Formal, Context),
              print_message(error, error(Formal, Context))),
        ( retractall(consulting), close(Stream, [force(true)]) )),
    (   ( catch(system:'$init_goal'(when(main), Qualified, _), error(_, _), fail) ; held_back(Qualified) )
    ->  ( Qualified = user:Main -> true ; Main = Qualified ),
        format(string(Goal), '~q', [Main]),
        send([main, Goal])
    ;   true
    ).
work(query(Text, Steps), _) :-
    read_goal(Text, user, Goal, Names),
    tell_now([ready]),
    await(names(Names), next(_)),
    send_operators,
    answers(limited(Steps, user:Goal), Names, names(Names), _).
work(trace(Text), _) :-
    read_goal(Text, user, Goal, Names),
    trace_query(Goal, Names).
work(evaluate(Text, Slot), Scope) :-
    scope_names(Scope, Slot, Module, Known),
    read_goal(Text, Module, Goal, Names),
    share_names(Names, Known),
    answers(Module:Goal, Names, none, _).
work(preds, _) :-
    forall(callable_pred(Module, Name, Arity, Library), send([listed, Module, Name, Arity, Library])).
work(edit(Edit), _) :-
    edit(Edit).
work(finish, _) :-
    optional('$run_at_halt'),
    forall(stream_property(Stream, output), optional(flush_output(Stream))).

% Queries

read_goal(Text, Module, Goal, Names) :-
    read_typed(Text, Module, Typed, Names),
    (   sub_atom(Text, _, _, _, '.')            % only the functions on dicts need expanding
    ->  expand_goal(Module:Typed, Expanded),
        ( Expanded = Module:Goal -> true ; Goal = Expanded )
    ;   Goal = Typed
    ).

read_typed(Text, Module, Typed, Names) :-
    read_one(Text, Module, Read, Names),
    (   subsumes_term((?- _), Read)
    ->  Read = (?- Typed)
    ;   Typed = Read
    ).

% read_one(+Text, +Module, -Term, -Names) takes a term with or without its full stop.
read_one(Text, Module, Term, Names) :-
    (   catch(read_all(Text, Module, Term, Names), error(syntax_error(_), _), fail)
    ->  true
    ;   string_concat(Text, "\n.", Closed),
        catch(read_all(Closed, Module, Term, Names), error(syntax_error(What), Where), unreadable(What, Where))
    ->  true
    ;   throw('$byrd'(unreadable, 0-"syntax error: expected one goal"))
    ).

read_all(Text, Module, Term, Names) :-
    setup_call_cleanup(
        open_string(Text, Stream),
        ( read_term(Stream, Term, [module(Module), variable_names(Names)]),
          read_term(Stream, Rest, [module(Module)])
        ),
        close(Stream)),
    Term \== end_of_file,
    Rest == end_of_file.

unreadable(What, Where) :-
    ( subsumes_term(stream(_, _, _, _), Where) -> arg(4, Where, Offset) ; Offset = 0 ),
    error_text(error(syntax_error(What), _), Text),
    send_operators,
    throw('$byrd'(unreadable, Offset-Text)).

scope_names(none, _, user, []).
scope_names(names(Names), _, user, Names).
scope_names(boxes(Path), Slot, Module, Names) :-
    box_names(Path, Slot, Module, Names).

share_names([], _).
share_names([Name=Value|Names], Known) :-
    ignore(memberchk(Name=Value, Known)),
    share_names(Names, Known).

limited(0, Goal) :-
    !,
    call(Goal).
limited(Steps, Goal) :-
    call_with_inference_limit(Goal, Steps, Result),
    (   Result == inference_limit_exceeded
    ->  throw('$byrd'(steps, Steps))
    ;   true
    ).

% answers(:Goal, +Names, +Scope, ?Asked) offers the answers of Goal until byrd has had
% enough. Unless it is unbound, Asked is called with the credit of each request for more.
answers(Goal, Names, Scope, Asked) :-
    First = first(true),
    prolog_current_choice(Before),
    call(Goal),
    prolog_current_choice(After),
    (   arg(1, First, true)
    ->  nb_setarg(1, First, false),
        send_operators
    ;   true
    ),
    bit(Before \== After, More),
    offer(Names, More, 1000, Scope, Reply),
    (   Reply = next(Credit)
    ->  nonvar(Asked),
        call(Asked, Credit),
        fail
    ;   !
    ).

offer(Names, More, Room, Scope, Reply) :-
    \+ \+ ( b_setval(byrd_run, off), send_answer(Names, More, Room) ),
    await(Scope, Command),
    (   Command = describe(Larger)
    ->  offer(Names, More, Larger, Scope, Reply)
    ;   Reply = Command
    ).

% An answer is its names with their values, its constraints, and the equations that close its cycles.
send_answer(Names, More, Room) :-
    (   catch(phrase(prolog:residual_goals, Stored), error(_, _), fail)    % such as CHR's
    ->  true
    ;   Stored = []
    ),
    (   \+ term_attvars(Names-Stored, []),
        catch(copy_term(Names-Stored, All-Copied, Suspended), error(_, _), fail)
    ->  joined(Copied, Suspended, Qualified)
    ;   All-Qualified = Names-Stored
    ),
    unqualified(Qualified, Goals),
    shown_values(All, Values),
    (   cyclic_term(Values)
    ->  term_factorized(Values-Goals, Plain-PlainGoals, Cycles)
    ;   Plain-PlainGoals-Cycles = Values-Goals-[]
    ),
    items(Plain, Room, 0, Cut0, Tokens, Tokens1),
    items(PlainGoals, Room, Cut0, Cut1, Tokens1, Tokens2),
    items(Cycles, Room, Cut1, Cut, Tokens2, []),
    tell_now([answer, More, Cut|Tokens]).

% A name that starts with _ is wanted only to name a variable.
shown_values([], []).
shown_values([Name=Value|Pairs], Shown) :-
    (   nonvar(Value),
        sub_atom(Name, 0, _, _, '_')
    ->  Shown = Rest
    ;   Shown = [Name=Value|Rest]
    ),
    shown_values(Pairs, Rest).

% unqualified(+Goals, -Plain) takes the module off constraints, and user: off their arguments.
unqualified([], []).
unqualified([Qualified|Goals], [Plain|Rest]) :-
    strip_module(Qualified, _, Goal),
    Goal =.. [Name|Arguments],
    without_user(Arguments, Bare),
    Plain =.. [Name|Bare],
    unqualified(Goals, Rest).

without_user([], []).
without_user([Argument|Arguments], [Bare|Rest]) :-
    (   element(Form, [byrd_bridge:given(user:Bare), user:Bare]),
        subsumes_term(Form, Argument)
    ->  Form = Argument
    ;   Bare = Argument
    ),
    without_user(Arguments, Rest).

% items(+List, +Room, +Cut0, -Cut)// gives each element its own room.
items([], _, Cut, Cut) -->
    [[]].
items([Item|Items], Room, Cut0, Cut) -->
    [[p]],
    term(Item, Room, Left),
    { Left < 0 -> Cut1 = 1 ; Cut1 = Cut0 },
    items(Items, Room, Cut1, Cut).
