% The expected values are those of SWI-Prolog 9.0.4.

:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

parse(Rule, Text, Rest) :- string_codes(Text, Codes), phrase(Rule, Codes, Left), string_codes(Rest, Left).
generate(Rule, Text) :- phrase(Rule, Codes), string_codes(Text, Codes).

:- begin_tests(grammars).

test(number, N-R == 1-".e") :- parse(number(N), "1.e", R).
test(number_2, N-R == 1500.0-"x") :- parse(number(N), "1.5e3x", R).
test(number_3, fail) :- parse(number(_), "-1e", _).
test(number_4, N-R == 100000.0-"") :- parse(number(N), "+1E5", R).
test(number_5, N-R == -0.25-"") :- parse(number(N), "-2.5e-1", R).
test(number_6, fail) :- parse(number(_), ".5", _).
test(number_7, N-R == 0-"x1A") :- parse(number(N), "0x1A", R).
test(float, fail) :- parse(float(_), "12", _).
test(float_2, F-R == 1.25-",") :- parse(float(F), "1.25,", R).
test(integer_in_chars, N-R == 12-[a]) :- phrase(integer(N), ['1', '2', a], R).
test(integer, N-R == 12-"a") :- parse(integer(N), "+12a", R).
test(integer_2, N-R == -7-"") :- parse(integer(N), "-007", R).
test(integer_3, fail) :- parse(integer(_), "-", _).
test(integer_4, fail) :- parse(integer(12), "012", _).
test(integer_5, N-R == 123456789012345678901234567890-"") :-
    parse(integer(N), "123456789012345678901234567890", R).
test(integer_6, T == "-3") :- generate(integer(-3), T).
test(float_3, T == "1.5") :- generate(float(1.5), T).
test(number_8, T == "2") :- generate(number(2), T).
test(xinteger, T == "ff") :- generate(xinteger(255), T).
test(atom, T == "f(x)") :- generate(atom(f(x)), T).
test(xinteger_2, N-R == 255-"") :- parse(xinteger(N), "fF", R).
test(xinteger_3, N-R == -15-"") :- parse(xinteger(N), "-f", R).
test(xdigits, L-R == [10,15]-"g") :- parse(xdigits(L), "aFg", R).
test(eol, R == "x") :- parse(eol, "\r\nx", R).
test(eol_2, R == "") :- parse(eol, "", R).
test(eol_3, fail) :- parse(eol, "\rx", _).
test(eos, fail) :- parse(eos, "x", _).
test(blanks, R == "x") :- parse(blanks, " \n\tx", R).
test(whites, R == "\n") :- parse(whites, " \t\n", R).
test(blanks_to_nl, R == " x") :- parse(blanks_to_nl, "  \n x", R).
test(blanks_to_nl_2, fail) :- parse(blanks_to_nl, " x", _).
test(alpha_to_lower, C-R == 97-"b") :- parse(alpha_to_lower(C), "Ab", R).
test(alpha_to_lower_2, fail) :- parse(alpha_to_lower(_), "_", _).
test(string, all(S-R == [[]-"ab",[97]-"b",[97,98]-""])) :- parse(string(S), "ab", R).
test(string_without, S-R == [97]-";b") :- parse(string_without(",;", S), "a;b", R).
test(string_without_2, S-R == [97,98]-"") :- parse(string_without(`,`, S), "ab", R).
test(remainder, S-R == [97,98]-"") :- parse(remainder(S), "ab", R).
test(prolog_var_name, V-R == '_a1'-" b") :- parse(prolog_var_name(V), "_a1 b", R).
test(digits, R == "12") :- parse(digits([]), "12", R).
test(digits_2, D-R == [49,50]-"a") :- parse(digits(D), "12a", R).
test(digit, D-R == 49-"2") :- parse(digit(D), "12", R).
test(nonblanks, S-R == [97]-" b") :- parse(nonblanks(S), "a b", R).
test(nonblank, fail) :- parse(nonblank(_), " ", _).
test(sequence, all(L-R == [[49,50]-"a",[49]-"2a",[]-"12a"])) :- parse(sequence(digit, L), "12a", R).
test(sequence_2, L-R == [49,50]-"a") :- parse(sequence(digit, `,`, L), "1,2a", R).
test(sequence_3, L-R == [49]-"a") :- parse(sequence(digit, `,`, L), "1a", R).
test(sequence_4, fail) :- parse(sequence(digit, `,`, _), "1,2,a", _).
test(sequence_5, fail) :- parse(sequence(digit, `,`, _), "1,a", _).
test(sequence_6, L-R == []-"a") :- parse(sequence(digit, `,`, L), "a", R).
test(sequence_7, L-R == [1,22,3]-"") :- parse(sequence(integer, ",", L), "1,22,3", R).
test(sequence_8, L-R == [49,50]-"a") :- parse(sequence(`[`, digit, `,`, `]`, L), "[1,2]a", R).
test(sequence_9, L-R == []-"") :- parse(sequence(`[`, digit, `,`, `]`, L), "[]", R).
test(sequence_10, T == "1,2") :- generate(sequence(integer, `,`, [1,2]), T).
test(sequence_11, T == "12") :- generate(sequence(integer, [1,2]), T).
test(optional, X-R == 49-"") :- parse(optional(digit(X), {X = no}), "1", R).
test(optional_2, X-R == no-"a") :- parse(optional(digit(X), {X = no}), "a", R).
test(foreach, T == "1, 2") :- generate(foreach(member(X, [1,2]), integer(X), `, `), T).
test(phrase_from_stream, L == [1,2]) :-
    open_string("1 2", S), phrase_from_stream(sequence(integer, blank, L), S).
test(utf8_codes, B == [65,195,169,226,130,172,240,159,152,128]) :-
    phrase(utf8_codes([0x41,0xe9,0x20ac,0x1f600]), B).
test(utf8_codes_2, C == [65,233,8364,128512]) :-
    phrase(utf8_codes(C), [65,195,169,226,130,172,240,159,152,128]).
test(csv, Rows == [row(a,1,'x "y',2.5),row('',b,' c','')]) :-
    phrase(csv(Rows), `a,1,"x ""y",2.5\r\n,b, c,\n`).
test(csv_2, Rows == [r(a,'1')]) :-
    phrase(csv(Rows, [separator(0';),convert(false),functor(r),strip(true)]), `a ; 1`).
test(csv_3, error(domain_error(row_arity(2),1))) :- phrase(csv(_), `a,b\nc\n`).
test(csv_4, T == "a,\"b,c\",1,\"q\"\"\"\r\n") :- generate(csv([row(a,'b,c',1,"q\"")]), T).

:- end_tests(grammars).
