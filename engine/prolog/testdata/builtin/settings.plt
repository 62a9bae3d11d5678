% Operators and Prolog flags.
% The values are those of SWI-Prolog 9.0.4, but for the differences in docs/prolog-builtins.md.

:- begin_tests(settings).

with_flag(Flag, Value, Goal) :-
    current_prolog_flag(Flag, Old),
    setup_call_cleanup(set_prolog_flag(Flag, Value), once(Goal), set_prolog_flag(Flag, Old)).

test(current_op, [P, T]==[30, xfy]) :- op(30, xfy, ++), current_op(P, T, ++), op(0, yfx, ++).
test(current_op, fail) :- op(30, xfy, ++), op(0, yfx, ++), current_op(_, _, ++).
test(current_op, [P, T]==[40, xfx]) :- op(30, xfy, ++), op(40, xfx, ++), current_op(P, T, ++), op(0, xfx, ++).
test(current_op, [P, T]==[30, xfy]) :- op(30, xfy, [aa, bb]), current_op(P, T, bb), op(0, xfy, [aa, bb]).
test(current_op, fail) :- catch(op(30, xfy, [cc, ',']), _, true), current_op(_, _, cc).
test(op, error(type_error(integer, max))) :- op(max, xfy, ++).
test(op, error(domain_error(operator_priority, -30))) :- op(-30, xfy, ++).
test(op, error(instantiation_error)) :- op(_, xfy, ++).
test(op, error(instantiation_error)) :- op(30, _, ++).
test(op, error(instantiation_error)) :- op(30, xfy, _).
test(op, error(domain_error(operator_specifier, yfy))) :- op(30, yfy, ++).
test(op, error(instantiation_error)) :- op(30, xfy, [a|_]).
test(op, error(instantiation_error)) :- op(30, xfy, [a, _]).
test(op, error(type_error(atom, a+b))) :- op(30, xfy, [a, a+b]).
test(op, error(permission_error(create, operator, +))) :- op(200, xf, +).
test(op, error(permission_error(create, operator, {}))) :- op(200, xfy, {}).
test(op, error(permission_error(create, operator, []))) :- op(200, xfy, [[]]).
test(op, error(permission_error(create, operator, '|'))) :- op(1000, xfy, '|').
test(op, error(permission_error(create, operator, '|'))) :- op(1100, fx, '|').
test(op, error(permission_error(modify, operator, ','))) :- op(0, xfy, ',').
test(current_op, all([P, T]==[[200, fy], [500, yfx]])) :- current_op(P, T, -).
test(current_op, all(N==[:-, ?-])) :- current_op(1200, fx, N).
test(current_op, P==1000) :- current_op(P, xfy, ',').
test(op, error(domain_error(operator_priority, 1201))) :- op(1201, xfx, a).
test(op, error(type_error(integer, a))) :- op(a, xfx, a).
test(op, error(domain_error(operator_specifier, foo))) :- op(1, foo, a).
test(op, error(type_error(atom, 1))) :- op(1, 1, a).
test(op, error(type_error(list, 1))) :- op(1, xfx, 1).
test(op, error(type_error(atom, 1))) :- op(1, xfx, [1]).
test(op, error(permission_error(modify, operator, ','))) :- op(1, xfx, ',').
test(op, error(permission_error(create, operator, '|'))) :- op(1, xfx, '|').
test(op) :- op(1, xfx, []).
test(op, error(type_error(list, f(x)))) :- op(1, xfx, f(x)).
test(current_op, error(domain_error(operator_priority, 1201))) :- current_op(1201, _, _).
test(current_op, error(domain_error(operator_priority, a))) :- current_op(a, _, _).
test(current_op, error(domain_error(operator_specifier, foo))) :- current_op(_, foo, _).
test(current_op, error(type_error(atom, 1))) :- current_op(_, 1, _).
test(current_op, error(type_error(atom, 1))) :- current_op(_, _, 1).
test(current_op, [P, T]==[600, xfy]) :- current_op(P, T, :).
test(current_op, [P, T]==[400, yfx]) :- current_op(P, T, user:(mod)).
test(current_op, [P, T]==[1150, fx]) :- current_op(P, T, dynamic).
test(current_prolog_flag, X==false) :- current_prolog_flag(bounded, X).
test(current_prolog_flag, X==unbounded) :- current_prolog_flag(max_arity, X).
test(current_prolog_flag, X==toward_zero) :- current_prolog_flag(integer_rounding_function, X).
test(current_prolog_flag, X==string) :- current_prolog_flag(double_quotes, X).
test(current_prolog_flag) :- current_prolog_flag(debug, off).
test(current_prolog_flag, F==integer_rounding_function) :- current_prolog_flag(F, toward_zero).
test(current_prolog_flag, fail) :- current_prolog_flag(nope, _).
test(current_prolog_flag, error(type_error(atom, 1))) :- current_prolog_flag(1, _).
test(set_prolog_flag, error(instantiation_error)) :- set_prolog_flag(_, off).
test(set_prolog_flag, error(instantiation_error)) :- set_prolog_flag(debug, _).
test(set_prolog_flag, error(type_error(atom, 5))) :- set_prolog_flag(5, off).
test(set_prolog_flag, error(domain_error(flag_value, debug+trace))) :- set_prolog_flag(debug, trace).
test(set_prolog_flag, error(domain_error(flag_value, unknown+foo))) :- set_prolog_flag(unknown, foo).
test(set_prolog_flag, error(permission_error(modify, flag, max_arity))) :- set_prolog_flag(max_arity, 40).
test(current_prolog_flag, X==f(a)) :- set_prolog_flag(own, f(a)), current_prolog_flag(own, X).
test(current_prolog_flag, X==1) :-
    create_prolog_flag(kept, 1, []), create_prolog_flag(kept, 2, [keep(true)]), current_prolog_flag(kept, X).
test(set_prolog_flag, error(permission_error(modify, flag, fixed))) :-
    create_prolog_flag(fixed, 1, [access(read_only)]), set_prolog_flag(fixed, 2).
test(set_prolog_flag, error(domain_error(flag_value, typed+a))) :-
    create_prolog_flag(typed, 1, [type(integer)]), set_prolog_flag(typed, a).
test(unknown, fail) :- with_flag(unknown, fail, no_such_thing).
test(double_quotes, X==[97]) :- with_flag(double_quotes, codes, term_to_atom(X, '"a"')).
test(double_quotes, X==[a]) :- with_flag(double_quotes, chars, term_to_atom(X, '"a"')).
test(double_quotes, X==a) :- with_flag(double_quotes, atom, term_to_atom(X, '"a"')).
test(prefer_rationals, X==1r2) :- with_flag(prefer_rationals, true, (E=1/2, X is E)).
test(float_zero_div, X==1.0Inf) :- with_flag(float_zero_div, infinity, (E=1/0.0, X is E)).
test(iso, error(type_error(atom, 1.5))) :- with_flag(iso, true, atom_length(1.5, _)).
test(iso, error(type_error(atom, 1))) :- with_flag(iso, true, sub_atom(a1, _, _, _, 1)).
test(iso, error(instantiation_error)) :- with_flag(iso, true, arg(_, f(a), _)).
test(iso, error(domain_error(prolog_flag, date))) :- with_flag(iso, true, set_prolog_flag(date, today)).
test(iso, X==2.0) :- with_flag(iso, true, (E=4/2, X is E)).

:- end_tests(settings).
