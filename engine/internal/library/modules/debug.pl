% Assertions, and messages that are switched on by topic.

:- module(prolog_debug,
          [ assertion/1, debug/1, debug/3, debug_message_context/1, debugging/1,
            debugging/2, list_debug_topics/0, nodebug/1
          ]).

:- meta_predicate assertion(0).

% topic(Topic, Outputs): the topic is on unless Outputs is empty.
:- dynamic topic/2.

assertion(Goal) :-
    (   \+ catch(Goal, Error, not_upheld(Error, Goal))
    ->  not_upheld(fail, Goal)
    ;   true
    ).

not_upheld(Reason, Goal) :-
    print_message(error, error(assertion_error(Reason, Goal), _)),
    throw(error(assertion_error(Reason, Goal), _)).

debug(Spec) :-
    topic_output(Spec, Topic, Output),
    ( var(Output) -> Output = user_error ; true ),
    change_outputs(Topic, union([Output])).

nodebug(Spec) :-
    topic_output(Spec, Topic, Output),
    change_outputs(Topic, exclude(subsumes_term(Output))).

topic_output(Spec, Topic, Output) :- ( nonvar(Spec), Spec = (Topic > Output) -> true ; Topic = Spec ).

change_outputs(Topic, Change) :-
    ( \+ topic(Topic, _) -> assertz(topic(Topic, [])) ; true ),
    forall(retract(topic(Topic, Old)),
           ( call(Change, Old, New), assertz(topic(Topic, New)) )).

debugging(Topic) :- topic(Topic, [_|_]).

debugging(Topic, IsOn) :-
    topic(Topic, Outputs),
    ( Outputs == [] -> IsOn = false ; IsOn = true ).

debug(Topic, Format, Args) :-
    (   topic(Topic, Outputs),
        Outputs \== []
    ->  format(string(Text), Format, Args),
        forall(member(Output, Outputs), send(Output, Text))
    ;   true
    ).

send(Output, Text) :-
    (   is_stream(Output)
    ->  format(Output, "% ~w~n", [Text])
    ;   setup_call_cleanup(open(Output, append, Stream), send(Stream, Text), close(Stream))
    ).

list_debug_topics :-
    forall(topic(Topic, Outputs), format(user_error, "% ~p~t~26|~w~n", [Topic, Outputs])).

% There are no threads to name, and the recording has the time.
debug_message_context(_).
