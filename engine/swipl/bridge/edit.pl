% Showing and changing the loaded program. It fails if there is nothing to change.

edit(listing(Preds)) :-
    with_output_to(string(Text), forall(chosen(Preds, Pred), listing(Pred, [variable_names(generated)]))),
    send([text, Text]).
edit(assert(Text)) :-
    read_one(Text, user, Read, _),
    expand_term(Read, Expanded),
    forall(( is_list(Expanded) -> element(Clause, Expanded) ; Clause = Expanded ),
           (   Clause = (:- Directive)
           ->  call(user:Directive)
           ;   changeable(Clause),
               assertz(user:Clause)
           )),
    reloaded.
edit(retract(Text)) :-
    read_one(Text, user, Clause, _),
    changeable(Clause),
    retract(user:Clause),
    reloaded,
    send([text, "retracted"]).
edit(abolish(Preds)) :-
    forall(chosen(Preds, Module:Name/Arity),
           ( functor(Head, Name, Arity),
             dynamic(Module:Name/Arity),
             retractall(Module:Head)
           )),
    reloaded.
edit(cut(Id, Site)) :-
    rule_of(Ref, Id, _, _, _, _, _),
    clause_property(Ref, predicate(Home:Name/Arity)),
    pred_id(Name, Arity, Home, Pred),
    clause_as_written(Ref, Head, Module, Body, Names, _),
    plain(Body, Module, Module, Plain),
    (   Plain == true,
        \+ written(Ref, _:(_ :- _), _, _)
    ->  Changed = !
    ;   with_cut(Site, Plain, Changed)
    ),
    retractall(written(Ref, _, _, _)),
    assertz(written(Ref, Module:(Head :- Changed), Names, 0)),
    retractall(rule_of(Ref, _, _, _, _, _, _)),
    declare_clause(Ref, Pred, Id),
    send([text, "cut"]).

chosen([], Module:Name/Arity) :-
    !,
    findall(Module:Head, own_pred(Module, Head), Preds),
    element(Module:Head, Preds),
    functor(Head, Name, Arity).
chosen(Preds, Pred) :-
    element(Pred, Preds).

changeable(Clause) :-
    clause_parts(Clause, Qualified, _),
    strip_module(user:Qualified, Module, Head),
    (   callable(Head),
        current_predicate(_, Module:Head),
        is_own(Module, Head)
    ->  functor(Head, Name, Arity),
        dynamic(Module:Name/Arity)
    ;   true
    ).

with_cut(0, Body, (!, Body)) :- !.
with_cut(Site, Body, Changed) :-
    cut_after(Body, Site, 1, _, Changed).

% cut_after(+Body, +Site, +Next0, -Next, -Changed) counts sites as plan/5 does.
cut_after((A, B), Site, Next0, Next, (C, D)) :-
    !,
    cut_after(A, Site, Next0, Next1, C),
    cut_after(B, Site, Next1, Next, D).
cut_after(Goal, Site, Own, Next, Changed) :-
    Next1 is Own + 1,
    (   Goal = (Left ; Right),
        control(Left, If, Then, NewLeft, NewIf, NewThen),
        ( Left = (_ -> _) ; Left = (_ *-> _) )
    ->  cut_after((If, Then, Right), Site, Next1, Next, (NewIf, NewThen, NewRight)),
        New = (NewLeft ; NewRight)
    ;   control(Goal, Left, Right, New, NewLeft, NewRight)
    ->  cut_after((Left, Right), Site, Next1, Next, (NewLeft, NewRight))
    ;   New-Next = Goal-Next1
    ),
    (   Own == Site
    ->  Changed = (New, !)
    ;   Changed = New
    ).
