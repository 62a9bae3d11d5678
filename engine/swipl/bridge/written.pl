% Loading for a trace. SWI-Prolog rewrites some goals as it loads them and others
% as it compiles them; the user wants to see what they wrote.

:- dynamic
    written/4,          % Ref, Clause, Names, IsGrammarRule
    read_last/2.        % end_of_file or grammar_rule, and the place of the last of those

prepare_tracing :-
    create_prolog_flag(clpfd_goal_expansion, false, []),
    optional(set_prolog_flag(optimise_unify, false)),
    (   current_predicate(system:'$record_clause'/4)
    ->  optional(wrap_predicate(system:'$record_clause'(Clause, Owner, Place), byrd, Record,
                                byrd_bridge:record_clause(Clause, Owner, Place, Record)))
    ;   true
    ).

record_clause(Clause, Owner, Place, Record) :-
    (   user_source(Owner)
    ->  reloaded,
        '$current_source_module'(Module),
        (   term_place(Here),
            read_last(end_of_file, Here)
        ->  optional(note_generated(Owner, Module:Clause)),
            call(Record)
        ;   ground(Clause),
            Clause \= (_ :- _)
        ->  call(Record)
        ;   lambdas_apart(Clause, Kept, Added),
            '$record_clause'(Module:Kept, Owner, Place, Ref),
            optional(note_written(Ref, Module:Kept, Added))
        )
    ;   call(Record)
    ).

note_written(Ref, Clause, Added) :-
    prolog_load_context(variable_names, Read),
    joined(Read, Added, Names),
    bit(( term_place(Place), read_last(grammar_rule, Place) ), Grammar),
    retractall(written(Ref, _, _, _)),
    assertz(written(Ref, Clause, Names, Grammar)).

% What is made at the end of a file, as CHR's predicates are, is not the user's writing.
note_generated(Path, Qualified) :-
    strip_module(Qualified, Context, Clause),
    clause_parts(Clause, QualifiedHead, _),
    strip_module(Context:QualifiedHead, Module, Head),
    functor(Head, Name, Arity),
    (   generated(Name, Arity, Module, Path)
    ->  true
    ;   assertz(generated(Name, Arity, Module, Path))
    ).

system:term_expansion((_ --> _), _) :-
    note_read(grammar_rule).
system:term_expansion(end_of_file, _) :-
    note_read(end_of_file).

note_read(What) :-
    term_place(Place),
    retractall(read_last(What, _)),
    assertz(read_last(What, Place)),
    fail.

term_place(Path-Position) :-
    source_location(Path, _),
    prolog_load_context(term_position, Position).

% library(apply_macros), which library(clpfd) loads, would turn maplist/N into new predicates.
user:message_hook(load_file(done(_, _, _, apply_macros, _, _)), _, _) :-
    forall(( element(Head, [expand_apply(_, _), expand_apply(_, _, _, _)]),
             current_predicate(_, apply_macros:Head)
           ),
           wrap_predicate(apply_macros:Head, byrd, Expand,
                          ( byrd_bridge:reading_user_text -> byrd_bridge:spare_maplist(Head) ; Expand ))),
    fail.

reading_user_text :-
    (   source_location(Path, _)
    ->  user_source(Path)
    ;   true
    ).

% clause_as_written(+Ref, -Head, -Module, -Body, -Names, -Grammar): Module is that of Body.
% A clause that the program made, or that was not noted, is decompiled.
clause_as_written(Ref, Head, Module, Body, Names, Grammar) :-
    (   written(Ref, Qualified, Read, Grammar)
    ->  strip_module(Qualified, Context, Clause),
        clause_parts(Clause, QualifiedHead, Body0),
        used_names(Read, Clause, Used)
    ;   clause(Context:QualifiedHead, Body0, Ref),
        Grammar = 0
    ),
    strip_module(QualifiedHead, _, Head),
    Module = Context,
    Body = Body0,
    term_variables(Head-Body, Variables),
    (   var(Used)
    ->  lettered(Variables, 0, Names)
    ;   Grammar == 1
    ->  with_lists(Head, Body, Used, Names)
    ;   Names = Used
    ).

clause_parts((Head :- Body), Head, Body) :- !.
clause_parts((Head => Body), Head, Body) :- !.
clause_parts(?=>(Head, Body), Head, Body) :- !.
clause_parts(Head, Head, true).

used_names(Read, Clause, Used) :-
    term_variables(Clause, Variables),
    names_among(Read, Variables, Used).

names_among([], _, []).
names_among([Name=Variable|Names], Variables, Used) :-
    (   among(Variable, Variables)
    ->  Used = [Name=Variable|Rest]
    ;   Used = Rest
    ),
    names_among(Names, Variables, Rest).

among(Variable, Variables) :-
    element(Other, Variables),
    Other == Variable,
    !.

lettered([], _, []).
lettered([Variable|Variables], Number, [Name=Variable|Names]) :-
    format(atom(Name), '~W', ['$VAR'(Number), [numbervars(true)]]),
    Next is Number + 1,
    lettered(Variables, Next, Names).

% with_lists(+Head, +Body, +Used, -Names) calls a grammar rule's lists S0, S1 and so on,
% and the last one S. A variable that occurs once is the user's _.
with_lists(Head, Body, Used, Names) :-
    functor(Head, _, Arity),
    arg(Arity, Head, End),
    term_singletons(Head-Body, Singles),
    term_variables(Used-End-Singles, Known),
    term_variables(Known-Head-Body, All),
    joined(Known, Lists, All),
    list_prefix('S', Used, Prefix),
    numbered(Lists, Prefix, 0, End, Added),
    joined(Used, Added, Names).

list_prefix(Try, Used, Prefix) :-
    (   element(Name=_, Used),
        atom_concat(Try, Suffix, Name),
        ( Suffix == '' ; atom_number(Suffix, _) )
    ->  atom_concat(Try, s, Longer),
        list_prefix(Longer, Used, Prefix)
    ;   Prefix = Try
    ).

numbered([], Prefix, _, End, Names) :-
    (   var(End)
    ->  Names = [Prefix=End]
    ;   Names = []
    ).
numbered([List|Lists], Prefix, Number, End, [Name=List|Names]) :-
    atom_concat(Prefix, Number, Name),
    Next is Number + 1,
    numbered(Lists, Prefix, Next, End, Names).
