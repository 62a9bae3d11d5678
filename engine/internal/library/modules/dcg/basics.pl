% Grammar rules over character codes, for white space, words and numbers. Those
% for numbers also generate.

:- module(dcg_basics,
          [ alpha_to_lower//1, atom//1, blank//0, blanks//0, blanks_to_nl//0,
            csym//1, csymf//1, digit//1, digits//1, eol//0, eos//0, float//1,
            integer//1, nonblank//1, nonblanks//1, number//1, prolog_symbol//1,
            prolog_var_name//1, remainder//1, string//1, string_without//2,
            white//0, whites//0, xdigit//1, xdigits//1, xinteger//1
          ]).

eos([], []).

remainder(Rest, Rest, []).

eol --> ( `\n` -> [] ; `\r\n` -> [] ; eos ).

string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

string_without(Stops, Codes) -->
    { string(Stops) -> string_codes(Stops, List) ; List = Stops },
    up_to(List, Codes).

up_to(Stops, Codes) -->
    (   [Code],
        { \+ memberchk(Code, Stops) }
    ->  { Codes = [Code|More] },
        up_to(Stops, More)
    ;   { Codes = [] }
    ).

blank --> [Code], { nonvar(Code), code_type(Code, space) }.

blanks --> ( blank -> blanks ; [] ).

blanks_to_nl --> ( [Code], { Code == 0'\n } -> [] ; blank -> blanks_to_nl ; eos ).

white --> [Code], { nonvar(Code), code_type(Code, white) }.

whites --> ( white -> whites ; [] ).

nonblank(Code) --> typed(graph, Code).

nonblanks(Codes) --> run(graph, Codes).

csym(Code) --> typed(csym, Code).

csymf(Code) --> typed(csymf, Code).

digit(Code) --> typed(digit, Code).

digits(Codes) --> run(digit, Codes).

typed(Type, Code) --> [Code], { code_type(Code, Type) }.

% The longest run, or as much of it as Codes asks for.
run(Type, Codes) -->
    ( { Codes = [Code|More] }, typed(Type, Code) -> run(Type, More) ; { Codes = [] } ).

alpha_to_lower(Lower) -->
    [Code],
    (   { var(Code) }
    ->  { Code = Lower }
    ;   { is_alpha(Code), to_lower(Code, Lower) }
    ).

prolog_var_name(Name) -->
    typed(prolog_var_start, First),
    !,
    run(prolog_identifier_continue, Rest),
    { atom_codes(Name, [First|Rest]) }.

prolog_symbol(Symbol) -->
    run(prolog_symbol, [First|Rest]),
    { atom_codes(Symbol, [First|Rest]) }.

atom(Term) -->
    { var(Term) -> instantiation_error(Term) ; true },
    written("~w", Term).

written(Format, Term, Codes, Rest) :-
    format(codes(Text), Format, [Term]),
    append(Text, Rest, Codes).

integer(Integer) -->
    (   { nonvar(Integer) }
    ->  written("~d", Integer)
    ;   whole(Codes, []),
        { number_codes(Integer, Codes) }
    ).

float(Float) -->
    (   { float(Float) }
    ->  written("~w", Float)
    ;   number(Number),
        { float(Number), Float = Number }
    ).

number(Number) -->
    (   { nonvar(Number) }
    ->  written("~w", Number)
    ;   whole(Codes, Fraction),
        fraction(Fraction, Exponent),
        exponent(Exponent),
        { number_codes(Number, Codes) }
    ).

% These copy a part of a number into a difference list.
whole(Codes, Tail) --> sign(Codes, Digits), some_digits(Digits, Tail).

sign(Codes, Tail) --> ( `-` -> { Codes = [0'-|Tail] } ; `+` -> { Codes = Tail } ; { Codes = Tail } ).

some_digits([Code|Codes], Tail) -->
    [Digit],
    {   integer(Digit)
    ->  Digit >= 0'0, Digit =< 0'9, Code = Digit
    ;   atom(Digit), atom_length(Digit, 1), char_code(Digit, Code), Code >= 0'0, Code =< 0'9
    },
    ( some_digits(Codes, Tail) -> [] ; { Codes = Tail } ).

fraction(Codes, Tail) --> ( `.`, some_digits(Digits, Tail) -> { Codes = [0'.|Digits] } ; { Codes = Tail } ).

exponent(Codes) --> ( ( `e` ; `E` ) -> whole(Digits, []), { Codes = [0'e|Digits] } ; { Codes = [] } ).

xdigit(Weight) --> [Code], { code_type(Code, xdigit(Weight)) }.

xdigits(Weights) --> ( { Weights = [Weight|More] }, xdigit(Weight) -> xdigits(More) ; { Weights = [] } ).

xinteger(Integer) -->
    (   { nonvar(Integer) }
    ->  written("~16r", Integer)
    ;   sign(Sign, []),
        xdigits([First|Rest]),
        {   foldl(append_xdigit, Rest, First, Size),
            ( Sign == [] -> Integer = Size ; Integer is -Size )
        }
    ).

append_xdigit(Weight, SoFar, Value) :- Value is SoFar * 16 + Weight.
