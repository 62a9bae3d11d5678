% An engine that never traces loads this in place of the interpreter.

prepare_tracing.

% A trace knows where an exception arose. Here it is the nearest of the user's clauses on the stack.
:- multifile user:prolog_exception_hook/4.
:- dynamic user:prolog_exception_hook/4.
user:prolog_exception_hook(_, _, Frame, Catcher) :-
    integer(Catcher),
    prolog_frame_attribute(Catcher, predicate_indicator, byrd_bridge:job/3),
    note_place(Frame, 64),
    fail.

note_place(Frame, Left) :-
    (   prolog_frame_attribute(Frame, clause, Ref),
        clause_property(Ref, file(Path)),
        user_source(Path),
        clause_property(Ref, line_count(Line))
    ->  assertz(raised_at(Path, Line))
    ;   succ(Fewer, Left),
        prolog_frame_attribute(Frame, parent, Parent),
        note_place(Parent, Fewer)
    ).
