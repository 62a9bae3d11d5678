:- module(script, []).

opt_type(n, count, integer).
opt_type(v, verbose, boolean).
opt_type(name, name, atom).

main(Arguments) :- nb_setval(main_got, Arguments).

:- begin_tests(main).

test(main_finds_the_module, Got == []) :- main, nb_getval(main_got, Got).
test(joined_flags, P-O == [x]-[verbose(true), count(2)]) :- argv_options(['-vn', '2', x], P, O).
test(attached_value, O == [count(3), name('7')]) :- argv_options(['-n3', '--name', '7'], _, O).
test(negated, O == [verbose(false), name('a=b')]) :- argv_options(['--no-v', '--name=a=b'], _, O).

:- end_tests(main).
