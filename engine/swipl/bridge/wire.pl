% The bridge runs inside the user's SWI-Prolog. Its files are loaded as one text,
% which this one starts.
%
% It reads commands, as terms, from the stream byrd_commands, and writes messages
% to byrd_messages. A message is one line: a list of its name, its fields and then
% the tokens of its terms.

:- module(byrd_bridge, []).
:- set_module(base(system)).
:- set_module(class(system)).
:- set_prolog_flag(optimise, true).
:- set_prolog_flag(generate_debug_info, false).

% send(+Message) makes one call, so that no thread splits a line. Nor may a signal,
% which can only come while a full buffer is written: port/4 flushes before brief
% messages could fill it.
send(Message) :-
    Message = [Name|Fields],
    (   brief(Name, Fields, Format)
    ->  format(byrd_messages, Format, Fields)
    ;   sig_atomic(format(byrd_messages, '~W~n',
                          [Message, [quoted(true), ignore_ops(true), attributes(ignore), module(byrd_bridge)]]))
    ).

% brief(+Name, +Fields, -Format) is for the commonest messages, which have only integers.
brief(call, [_, _, _, _, _], '[call,~d,~d,~d,~d,~d]~n').
brief(exit, [_, _, _, _, _], '[exit,~d,~d,~d,~d,~d]~n').
brief(redo, [_, _], '[redo,~d,~d]~n').
brief(fail, [_, _], '[fail,~d,~d]~n').
brief(cut, [_, _, _, _], '[cut,~d,~d,~d,~d]~n').
brief(enter, [_, _, _, _], '[enter,~d,~d,~d,~d]~n').
brief(reject, [_, _], '[reject,~d,~d]~n').
brief(branch, [_, _], '[branch,~d,~d]~n').
brief(else, [_], '[else,~d]~n').
brief(prune, [_], '[prune,~d]~n').

flush_messages :-
    sig_atomic(flush_output(byrd_messages)).

% tell_now(+Message) sends what the program has printed, and then Message, at once.
tell_now(Message) :-
    flush_program,
    send(Message),
    flush_messages.

flush_program :-
    flush_output(byrd_output).

receive(Stream, Command) :-
    read_term(Stream, Command, [module(byrd_bridge)]),
    (   Command == end_of_file
    ->  die
    ;   true
    ).

% term(+Term, +Room0, -Room)// gives a term's tokens in prefix order. Variables,
% numbers and texts stand for themselves, and all other tokens are lists:
%
%   [N], Name   a structure with N arguments     [h]   a hole: a part left out
%   [p]         a list cell                      [k]   a part that is known already
%
% Room counts the arguments that may still be given. It ends negative if a hole was made.
term(Term, Room0, Room, Tokens0, Tokens) :-
    (   compound(Term)
    ->  (   Term = [Head|Tail],
            Room0 > 0
        ->  Tokens0 = [[p]|Tokens1],
            Room1 is Room0 - 1,
            term(Head, Room1, Room2, Tokens1, Tokens2),
            term(Tail, Room2, Room, Tokens2, Tokens)
        ;   compound(Term, Room0, Room, Tokens0, Tokens)
        )
    ;   ( number(Term) ; var(Term) ; Term == [] )
    ->  Room = Room0,
        Tokens0 = [Term|Tokens]
    ;   ( atom(Term) ; string(Term) )
    ->  string_length(Term, Length),
        (   Length < 256
        ->  Room = Room0,
            Tokens0 = [Term|Tokens]
        ;   Room is Room0 - Length // 64,
            (   Room >= 0
            ->  Tokens0 = [Term|Tokens]
            ;   Tokens0 = [[h]|Tokens]
            )
        )
    ;   Room = Room0,
        blob_name(Term, Name),
        Tokens0 = [[1], '$blob', Name|Tokens]
    ).

compound(_, Room, -1) -->
    { Room =< 0 },
    !,
    [[h]].
compound('$byrd_known'(), Room, Room) -->
    !,
    [[k]].
compound(Module:Wrapper, Room0, Room) -->
    { Module == byrd_bridge, compound(Wrapper), Wrapper = given(Goal) },
    !,
    term(Goal, Room0, Room).
compound(Dict, Room0, Room) -->
    { is_dict(Dict, Tag) },
    !,
    { dict_pairs(Dict, _, Pairs) },
    compound('$dict'(Tag, Pairs), Room0, Room).
compound(Term, Room0, Room) -->
    { compound_name_arity(Term, Functor, Arity) },
    (   { Arity > Room0 + 32 }
    ->  [[h]],
        { Room = -1 }
    ;   { ( atom(Functor) -> Name = Functor ; blob_name(Functor, Name) ),
          Room1 is max(0, Room0 - Arity)
        },
        [[Arity], Name],
        arguments(0, Arity, Term, Room1, Room)
    ).

arguments(Done, Arity, Term, Room0, Room) -->
    (   { Done < Arity }
    ->  { Next is Done + 1, arg(Next, Term, Argument) },
        term(Argument, Room0, Room1),
        arguments(Next, Arity, Term, Room1, Room)
    ;   { Room = Room0 }
    ).

blob_name(Blob, Name) :-
    format(atom(Name), '~w', [Blob]).

% whole(+Term)// is for a term without cycles.
whole(Term) -->
    term(Term, 1 000 000 000 000, _).

bit(Goal, Bit) :-
    (   call(Goal)
    ->  Bit = 1
    ;   Bit = 0
    ).

% element/2 and joined/3 are member/2 and append/3, whose library takes too long to load.
element(Element, [First|Rest]) :-
    (   Element = First
    ;   element(Element, Rest)
    ).

joined([], List, List).
joined([Item|Items], List, [Item|Rest]) :-
    joined(Items, List, Rest).
