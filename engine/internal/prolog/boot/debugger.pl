% What a program tells the debugger.

:- meta_predicate
    notrace(0), spy(:), nospy(:).

trace :- '$debugger'(trace).
notrace :- '$debugger'(notrace).
gtrace :- trace.
notrace(Goal) :- once(Goal).
nospyall :- '$debugger'(nospy).
spy(_:Specs) :- '$debugger_each'(spy, Specs).
nospy(_:Specs) :- '$debugger_each'(nospy, Specs).
leash(_).
visible(_).
debug.
nodebug.
tracing :- fail.

'$debugger_each'(Command, Specs) :-
    (   is_list(Specs)
    ->  forall('$member'(Spec, Specs), '$debugger_each'(Command, Spec))
    ;   must_be(ground, Specs),
        ( Specs = Name//Count -> Arity is Count+2, Spec = Name/Arity ; Spec = Specs ),
        format(atom(Line), '~w ~q', [Command, Spec]),
        '$debugger'(Line)
    ).
