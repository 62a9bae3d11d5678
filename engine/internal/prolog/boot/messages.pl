% Messages, and their hooks.

print_message(Kind, Message) :-
    '$message_lines'(Message, Lines),
    (   current_predicate(user:message_hook/3),
        \+ \+ user:message_hook(Message, Kind, Lines)
    ->  true
    ;   '$message_prefix'(Kind, Prefix)
    ->  print_message_lines(user_error, Prefix, Lines)
    ;   true
    ).

'$message_prefix'(error, 'ERROR: ').
'$message_prefix'(warning, 'Warning: ').
'$message_prefix'(informational, '% ').
'$message_prefix'(information, '% ').
'$message_prefix'(debug(_), '% ').
'$message_prefix'(help, '').

'$message_lines'(Message, Lines) :-
    nonvar(Message),
    (   current_predicate(prolog:message/3), prolog:message(Message, Lines, [])
    ;   Message = error(Formal, _), nonvar(Formal),
        current_predicate(prolog:error_message/3), prolog:error_message(Formal, Lines, [])
    ;   Message = format(Format, Arguments), Lines = [Format-Arguments]
    ;   '$error_text'(Message, Text), Lines = ['~w'-[Text]]
    ), !.
'$message_lines'(Message, ['Unknown message: ~p'-[Message]]).

print_message_lines(Stream, kind(Kind), Lines) :- !,
    ( '$message_prefix'(Kind, Prefix) -> print_message_lines(Stream, Prefix, Lines) ; true ).
print_message_lines(Stream, Prefix, Lines) :-
    flush_output(user_output),
    format(Stream, Prefix, []),
    '$message_parts'(Lines, Stream, Prefix),
    nl(Stream).

'$message_parts'([], _, _).
'$message_parts'([Part|Parts], Stream, Prefix) :-
    (   Part == nl -> nl(Stream), format(Stream, Prefix, [])
    ;   ( Part == flush ; Part == at_same_line ) -> true
    ;   ( Part = Format-Arguments ; Part = ansi(_, Format, Arguments) ) -> format(Stream, Format, Arguments)
    ;   Part = url(Place) -> write(Stream, Place)
    ;   format(Stream, Part, [])
    ),
    '$message_parts'(Parts, Stream, Prefix).

message_to_text(Message, Text) :-
    '$message_lines'(Message, Lines),
    with_output_to(string(Text), ( current_output(Stream), '$message_parts'(Lines, Stream, '') )).

message_to_string(Message, Text) :- message_to_text(Message, Text).
