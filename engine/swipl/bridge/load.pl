% Loading, and the messages that come of it.

source_stream(Path, Text, Stream) :-
    (   user_source(Path)
    ->  true
    ;   assertz(user_source(Path))
    ),
    retractall(generated(_, _, _, Path)),
    open_string(Text, Stream),
    set_stream(Stream, file_name(Path)).

% The files that a program loads are read by byrd too, so that both see the same text.
:- multifile prolog:open_source_hook/3.
prolog:open_source_hook(Path, Stream, _) :-
    thread_self(main),
    running(_),
    \+ library_file(Path),
    sig_atomic(( tell_now([source, Path]), receive(byrd_commands, Reply) )),
    Reply = text(Text),
    source_stream(Path, Text, Stream).

% The text is decoded already.
:- multifile system:term_expansion/2.
system:term_expansion((:- Directive), []) :-
    subsumes_term(encoding(_), Directive),
    source_location(Path, _),
    user_source(Path).

% A directive that would run the query is left to it, with the halt that may follow.
:- dynamic reserved/1, held_back/1.

% The query is read before loading, since reading moves the place of the term being loaded.
reserve(Text) :-
    retractall(reserved(_)),
    (   Text \== "",
        catch(read_typed(Text, user, Typed, _), '$byrd'(unreadable, _), fail)
    ->  strip_module(Typed, _, Query),
        assertz(reserved(Query))
    ;   true
    ).

system:term_expansion(Directive, []) :-
    nonvar(Directive),
    ( Directive = (:- Goal) ; Directive = (?- Goal) ),
    reserved(Query),
    source_location(Path, _),
    user_source(Path),
    ( subsumes_term(initialization(_), Goal) -> arg(1, Goal, Run) ; Run = Goal ),
    holds_back(Run, Query).

holds_back(Goal, _) :-
    halts(Goal),
    !,
    held_back(_).
holds_back(Run, Query) :-
    ( nonvar(Run), Run = (First, Last), halts(Last) -> true ; First = Run ),
    prolog_load_context(module, Context),
    strip_module(Context:First, Module, Goal),
    Query =@= Goal,
    assertz(held_back(Module:Goal)).

halts(Goal) :-
    ( Goal == halt -> true ; subsumes_term(halt(_), Goal) ).

library_file(Path) :-
    (   current_prolog_flag(home, Directory)
    ;   absolute_file_name(pack(.), Directory, [solutions(all), file_type(directory), file_errors(fail)])
    ),
    atom_concat(Directory, /, Prefix),
    sub_atom(Path, 0, _, _, Prefix),
    !.

:- multifile user:message_hook/3.
:- dynamic user:message_hook/3.
user:message_hook(Message, Kind, Lines) :-
    thread_self(main),
    running(_),
    (   stopping
    ->  true
    ;   ( Kind == error ; Kind == warning ),
        ( consulting ; source_location(_, _) )
    ->  report(Message, Kind, Lines)
    ).

report(error(syntax_error(What), Where), _, _) :-
    nonvar(Where),
    (   Where = file(Path, _, _, Offset)
    ;   Where = stream(Stream, _, _, Offset),
        stream_property(Stream, file_name(Path))
    ),
    user_source(Path),
    !,
    error_text(error(syntax_error(What), _), Text),
    send_operators,
    tell_now([report, unreadable, Path, 0, Offset, Text, none]).
report(initialization_error(_, Ball, Path:Line), Kind, _) :-
    !,
    described(Ball, Fields),
    tell_now([report, Kind, Path, Line, 0|Fields]).
report(initialization_failure(Qualified, Path:Line), Kind, _) :-
    !,
    ( Qualified = user:Goal -> true ; Goal = Qualified ),
    format(string(Text), 'the directive failed: ~q', [Goal]),
    tell_now([report, Kind, Path, Line, 0, Text, none]).
report(discontiguous(Indicator, _, _), Kind, _) :-
    source_location(Path, Line),
    !,
    ( Indicator = user:Shown -> true ; Shown = Indicator ),
    format(string(Text), 'the clauses of ~q are not together; if that is meant, add :- discontiguous ~q.', [Shown, Shown]),
    tell_now([report, Kind, Path, Line, 0, Text, none]).
report(Message, Kind, Lines) :-
    (   source_location(Path, Line)
    ->  true
    ;   Path = '',
        Line = 0
    ),
    (   subsumes_term(error(_, _), Message)
    ->  described(Message, Fields)
    ;   lines_text(Lines, Text),
        Fields = [Text, none]
    ),
    tell_now([report, Kind, Path, Line, 0|Fields]).

described(Ball, [Text|Tokens]) :-
    presentable(Ball, Error),
    error_text(Error, Text),
    term(Error, 1000, _, Tokens, []).

% presentable(+Ball, -Error) takes the bridge and the stack out of an error's context.
presentable(Ball, Error) :-
    (   subsumes_term(error(resource_error(_), _), Ball),
        Ball = error(_, Context),
        is_dict(Context)
    ->  Error = error(resource_error(memory), _)
    ;   subsumes_term(error(_, context(_, _)), Ball),
        Ball = error(Formal, context(Culprit, Comment)),
        (   subsumes_term(existence_error(procedure, _), Formal)
        ;   subsumes_term(byrd_bridge:_, Culprit)
        ;   subsumes_term(prolog_stack(_), Culprit)
        )
    ->  Error = error(Formal, context(_, Comment))
    ;   Error = Ball
    ).

error_text(Error, Text) :-
    (   subsumes_term(error(_, _), Error),
        catch(phrase(prolog:translate_message(Error), Lines), error(_, _), fail)
    ->  lines_text(Lines, Text)
    ;   format(string(Text), 'nothing caught the exception ~W', [Error, [quoted(true), max_depth(12)]])
    ).

lines_text(Lines, Text) :-
    with_output_to(string(Text), print_message_lines(current_output, '', Lines)).
