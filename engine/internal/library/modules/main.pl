% Scripts: main/0 calls the program's main/1 with the command line's arguments.

:- module(prolog_main, [argv_options/3, argv_options/4, argv_usage/1, main/0]).

:- meta_predicate
    argv_options(:, -, -),
    argv_options(:, -, -, +),
    argv_usage(:).

main :-
    current_prolog_flag(argv, Arguments),
    (   current_module(Module),
        predicate_property(Module:main(_), implementation_module(Module))
    ->  true
    ;   Module = user
    ),
    call(Module:main(Arguments)).

argv_options(Arguments, Positional, Options, _) :- argv_options(Arguments, Positional, Options).

% A program with opt_type/3 takes only the options that it declares.
argv_options(Module:Arguments, Positional, Options) :-
    (   current_predicate(Module:opt_type/3)
    ->  Known = declared(Module)
    ;   Known = any
    ),
    divide(Arguments, Known, Positional, Options).

divide([], _, [], []).
divide([Argument|Arguments], Known, Positional, Options) :-
    (   Argument == (--)
    ->  Positional = Arguments,
        Options = []
    ;   argument_options(Known, Argument, Arguments, Rest, Options, Later)
    ->  divide(Rest, Known, Positional, Later)
    ;   Positional = [Argument|Positional1],
        divide(Arguments, Known, Positional1, Options)
    ).

% argument_options(+Known, +Argument, +Arguments, -Rest)// fails for an argument that is positional.
argument_options(any, Argument, Rest, Rest) -->
    {   long_option(Argument, Key, Text),
        ( var(Text) -> Value = true ; atom_number(Text, Value) -> true ; Value = Text ),
        Option =.. [Key, Value]
    },
    [Option].
argument_options(declared(Module), Argument, Arguments, Rest) -->
    (   { long_option(Argument, Key, Text) }
    ->  declared_option(Module, Argument, Key, Text, Arguments, Rest)
    ;   { atom_chars(Argument, [-, First|Letters]) },
        short_options([First|Letters], Module, Arguments, Rest)
    ).

% Text stays unbound if the option has no value of its own.
long_option(Argument, Key, Text) :-
    atom_concat(--, Long, Argument),
    atomic_list_concat([Flag|Parts], =, Long),
    (   Parts \== []
    ->  atomic_list_concat(Parts, =, Text),
        Dashed = Flag
    ;   atom_concat('no-', Dashed, Flag)
    ->  Text = false
    ;   Dashed = Flag
    ),
    atomic_list_concat(Words, -, Dashed),
    atomic_list_concat(Words, '_', Key).

% The letters after one that takes a value are that value.
short_options([], _, Rest, Rest) --> [].
short_options([Letter|Letters], Module, Arguments, Rest) -->
    { atom_concat(-, Letter, Argument) },
    (   { Letters \== [], declared(Module, Letter, _, Type), \+ switch(Type, _) }
    ->  { atom_chars(Text, Letters) },
        declared_option(Module, Argument, Letter, Text, Arguments, Rest)
    ;   declared_option(Module, Argument, Letter, _, Arguments, Others),
        short_options(Letters, Module, Others, Rest)
    ).

declared_option(Module, Argument, Key, Text, Arguments, Rest, [Option|Later], Later) :-
    (   declared(Module, Key, Name, Type)
    ->  true
    ;   memberchk(Key, [h, ?, help])
    ->  argv_usage(Module:debug),
        halt(0)
    ;   refuse("there is no option ~w; --help lists the options", [Argument])
    ),
    (   ( nonvar(Text) ; switch(Type, Text) )
    ->  Rest = Arguments
    ;   Arguments = [Text|Rest]
    ->  true
    ;   refuse("the option ~w needs a value", [Argument])
    ),
    (   typed_value(Type, Text, Value)
    ->  Option =.. [Name, Value]
    ;   refuse("the option ~w needs a value of type ~w, not ~w", [Argument, Type, Text])
    ).

% By clause/2, so that a fact of the program's is no box here.
declared(Module, Key, Name, Type) :- fact(Module:opt_type(Key, Name, Type)).

fact(Module:Head) :-
    clause(Module:Head, Body),
    ( Body == true -> true ; call(Module:Body) ).

switch(boolean, true).
switch(boolean(Value), Value).

refuse(Format, Arguments) :-
    print_message(error, format(Format, Arguments)),
    halt(1).

typed_value(string, Text, Value) :- !, atom_string(Text, Value).
typed_value(term, Text, Value) :- !, term_to_atom(Value, Text).
typed_value(float, Text, Value) :- !, atom_number(Text, Number), Value is float(Number).
typed_value(natural, Text, Value) :- !, typed_value(positive_integer, Text, Value).
typed_value(oneof(Choices), Text, Text) :- !, memberchk(Text, Choices).
typed_value((A | B), Text, Value) :- !, ( typed_value(A, Text, Value) -> true ; typed_value(B, Text, Value) ).
typed_value(Type, Text, Value) :-
    (   memberchk(Type, [integer, nonneg, positive_integer, number, between(_, _)])
    ->  atom_number(Text, Value),
        is_of_type(Type, Value)
    ;   Value = Text
    ).

argv_usage(Module:_) :-
    format(user_error, "Options:~n", []),
    forall(declared(Module, Key, Name, Type), describe_option(Module, Key, Name, Type)).

describe_option(Module, Key, Name, Type) :-
    ( atom_length(Key, 1) -> Dashes = (-) ; Dashes = (--) ),
    ( switch(Type, _) -> Value = '' ; Value = Type ),
    ( fact(Module:opt_help(Name, Help)) -> true ; Help = '' ),
    format(user_error, "  ~w~w ~w~t~24| ~w~n", [Dashes, Key, Value, Help]).
