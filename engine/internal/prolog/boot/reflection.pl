% Looking at the program.

:- meta_predicate
    current_predicate(:), current_predicate(?, :), predicate_property(:, ?), rule(:, ?), nth_clause(:, ?, ?).

current_module(Module) :- module_property(Module, class(_)).

module_property(Module, Property) :-
    '$modules'(Modules),
    '$pair'(Module, Properties, Modules),
    '$property'(Property, Properties).

current_predicate(Qualified) :-
    '$split_indicator'(Qualified, Module, Name, Arity),
    ( var(Module) -> current_module(Module) ; true ),
    '$known_preds'(Module, Name, Arity, Indicators),
    '$member'(Name/Arity, Indicators).

'$split_indicator'(_:Inner, Module, Name, Arity) :-
    nonvar(Inner), Inner = _:_, !,
    '$split_indicator'(Inner, Module, Name, Arity).
'$split_indicator'(_:(Inner/Count), Module, Name, Arity) :-
    nonvar(Inner), Inner = Owner:Plain, !,
    '$split_indicator'(Owner:(Plain/Count), Module, Name, Arity).
'$split_indicator'(Module:(Name/Arity), Module, Name, Arity) :-
    ( var(Name) -> true ; atom(Name) ),
    ( var(Arity) -> true ; integer(Arity), Arity >= 0 ), !.
'$split_indicator'(Module:(Name//Count), Module, Name, Arity) :-
    integer(Count), !,
    Arity is Count+2.
'$split_indicator'(_:Indicator, _, _, _) :-
    throw(error(type_error(predicate_indicator, Indicator), context(system:current_predicate/1, _))).

current_predicate(Name, Qualified) :-
    strip_module(Qualified, Context, Plain),
    ( nonvar(Plain), Plain = Module:Head -> true ; Module = Context, Head = Plain ),
    ( var(Head) -> true ; functor(Head, Name, Arity) ),
    current_predicate(Module:Name/Arity),
    functor(Head, Name, Arity).

predicate_property(Qualified, Property) :-
    strip_module(Qualified, Context, Plain),
    ( nonvar(Plain), Plain = Module:Head -> true ; Module = Context, Head = Plain ),
    ( nonvar(Module), nonvar(Head) -> true ; current_predicate(_, Module:Head) ),
    '$pred_properties'(Module:Head, Property, Properties),
    '$property'(Property, Properties).

clause_property(Reference, Property) :- '$clause_properties'(Reference, Properties), '$property'(Property, Properties).

rule(Head, Rule) :- clause(Head, _, Reference), instance(Reference, Rule).

nth_clause(Qualified, N, Reference) :-
    strip_module(Qualified, Module, Head),
    (   nonvar(Reference)
    ->  clause_property(Reference, predicate(Owner:Name/Arity))
    ;   Owner = Module
    ),
    functor(Head, Name, Arity),
    functor(General, Name, Arity),
    findall(Each, clause(Owner:General, _, Each), References),
    ( nonvar(Reference) -> once(lists:nth1(N, References, Reference)) ; lists:nth1(N, References, Reference) ).

'$property'(Property, Properties) :-
    ( var(Property) -> '$member'(Property, Properties) ; memberchk(Property, Properties) ).

'$pair'(Key, Value, Pairs) :- ( var(Key) -> '$member'(Key-Value, Pairs) ; memberchk(Key-Value, Pairs) ).

'$member'(Item, [First|Others]) :- '$member'(Others, First, Item).

'$member'(_, Item, Item).
'$member'([Next|Others], _, Item) :- '$member'(Others, Next, Item).
