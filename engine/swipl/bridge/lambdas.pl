% Once library(yall) is loaded, SWI-Prolog compiles a lambda to a predicate, which sees
% only the variables of its {Free}. For a trace the lambda stays as it was written,
% and gets variables of its own in place of the others.

:- dynamic spared/1.                            % a lambda of the clause that is being read

user:message_hook(load_file(done(_, _, _, yall, _, _)), _, _) :-
    current_predicate(yall:expand_lambda/2),
    wrap_predicate(yall:expand_lambda(Goal, _), byrd, Expand,
                   ( byrd_bridge:reading_user_text, Goal =.. [>>|_] -> byrd_bridge:spare(Goal) ; Expand )),
    fail.

% spare(+Call) and spare_maplist(+Expansion) fail, as an expansion that does not apply.
spare(Call) :-
    Call =.. [>>, Parameters, Body|Arguments],
    callable(Body),
    free_and_formal(Parameters, _, Formal),
    is_list(Formal),
    length(Formal, Count),
    length(Arguments, Count),
    copy_term_nat(Parameters>>Body, Lambda),
    assertz(spared(Lambda)),
    expand_goal(Body, _),                       % for the lambdas inside it
    fail.

spare_maplist(Expansion) :-
    arg(1, Expansion, Goal),
    compound(Goal),
    compound_name_arguments(Goal, maplist, [Lambda|Lists]),
    yall:is_lambda(Lambda),
    Lambda = (Parameters>>Body),
    Call =.. [>>, Parameters, Body|Lists],
    spare(Call).

free_and_formal(Parameters, Free, Formal) :-
    (   subsumes_term(_/_, Parameters)
    ->  Parameters = Free/Formal
    ;   Free-Formal = {}-Parameters
    ).

% lambdas_apart(+Clause, -Kept, -Names): Names are those of the new variables.
lambdas_apart(Clause, Kept, Names) :-
    findall(Lambda, retract(spared(Lambda)), Spared),
    (   Spared == []
    ->  Kept-Names = Clause-[]
    ;   apart(Spared, Clause, Kept, Names, [])
    ).

apart(Spared, Term, Kept) -->
    { holes(Spared, Term, Kept, Holes, []),
      term_variables(Kept, Outside)
    },
    fill(Holes, Spared, Outside).

% holes(+Spared, +Term, -Rest)// takes the lambdas out, and lists each with its hole.
holes(Spared, Term, Rest) -->
    (   { \+ compound(Term) }
    ->  { Rest = Term }
    ;   { Term = (_>>_), copy_term_nat(Term, Plain), element(Lambda, Spared), Lambda =@= Plain }
    ->  [Term-Rest]
    ;   { compound_name_arguments(Term, Name, Arguments) },
        holes_each(Arguments, Spared, Others),
        { compound_name_arguments(Rest, Name, Others) }
    ).

holes_each([], _, []) --> [].
holes_each([Term|Terms], Spared, [Rest|Others]) -->
    holes(Spared, Term, Rest),
    holes_each(Terms, Spared, Others).

fill([], _, _) --> [].
fill([Lambda-(Head>>Body)|Holes], Spared, Outside) -->
    { Lambda = (Parameters>>_),
      free_and_formal(Parameters, Free, Formal),
      term_variables(Lambda, Variables),
      copy_term_nat(Variables-Lambda, Copies-(OwnHead>>OwnBody)),
      term_variables(Free, Shared),
      term_variables(Formal, Formals)
    },
    part(Variables, Copies, Outside, Shared, Formals),
    apart(Spared, OwnHead-OwnBody, Head-Body),
    fill(Holes, Spared, Outside).

part([], [], _, _, _) --> [].
part([Variable|Variables], [Copy|Copies], Outside, Shared, Formals) -->
    (   { among(Variable, Outside),
          \+ among(Variable, Shared),
          prolog_load_context(variable_names, Names),
          element(Name=Named, Names),
          Named == Variable
        }
    ->  { atom_concat('_', Name, Own),
          ( among(Variable, Formals) -> true ; warn_of_lambda(Name) )
        },
        [Own=Copy]
    ;   { Copy = Variable }
    ),
    part(Variables, Copies, Outside, Shared, Formals).

warn_of_lambda(Name) :-
    print_message(warning, format("this lambda does not see the clause's ~w, since SWI-Prolog compiles it; write {~w}/ before its parameters",
                                  [Name, Name])).
