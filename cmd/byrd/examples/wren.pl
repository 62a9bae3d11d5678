% Wren, a small teaching language.
% Grammar rules turn its text into
% tokens, and those into a tree.
% ?- wren(Tree).

wren(Tree) :-
    sample(Lines),
    atomic_list_concat(Lines, '\n', Text),
    parse(Text, Tree).

parse(Text, Tree) :-
    atom_codes(Text, Codes),
    phrase(tokens(Tokens), Codes),
    phrase(program(Tree), Tokens).

sample([
    'program gcd is',
    '  var m, n : integer;',
    'begin',
    '  read m; read n;',
    '  while m <> n do',
    '    if m < n then n := n - m else m := m - n end if',
    '  end while;',
    '  write m',
    'end'
]).

% The scanner: character codes to tokens.

tokens(Tokens) --> [Code], { Code =< 32 }, !, tokens(Tokens).
tokens([Token | Tokens]) --> token(Token), !, tokens(Tokens).
tokens([]) --> [].

token(Token) -->
    letter(First), !,
    word_rest(Rest),
    { atom_codes(Word, [First | Rest]), classify(Word, Token) }.
token(num(Value)) -->
    digit(First), !,
    digits(Rest),
    { number_codes(Value, [First | Rest]) }.
token(Token) -->
    [A, B], { atom_codes(Sign, [A, B]), sign(Sign, Token) }, !.
token(Token) -->
    [A], { char_code(Sign, A), sign(Sign, Token) }.

word_rest([Code | Codes]) -->
    ( letter(Code) ; digit(Code) ), !, word_rest(Codes).
word_rest([]) --> [].

digits([Code | Codes]) --> digit(Code), !, digits(Codes).
digits([]) --> [].

letter(Code) --> [Code], { Code >= 0'a, Code =< 0'z }.
digit(Code) --> [Code], { Code >= 0'0, Code =< 0'9 }.

classify(Word, Word) :- reserved(Words), memberchk(Word, Words), !.
classify(Word, ide(Word)).

reserved([and, begin, boolean, do, else, end, false, if, integer, is, not,
          or, program, read, skip, then, true, var, while, write]).

sign(':=', assign).  sign(':', colon).    sign(';', semicolon).
sign(',', comma).    sign('(', lparen).   sign(')', rparen).
sign('+', plus).     sign('-', minus).
sign('*', times).    sign('/', divides).
sign('=', equal).    sign('<>', neq).
sign('<', less).     sign('<=', lteq).
sign('>', grtr).     sign('>=', gteq).

% The parser: tokens to a tree.

program(program(Name, Declarations, Body)) -->
    [program, ide(Name), is],
    declarations(Declarations),
    [begin], commands(Body), [end].

declarations([declare(Type, Names) | More]) -->
    [var], !, names(Names), [colon], type(Type), [semicolon],
    declarations(More).
declarations([]) --> [].

names([Name | More]) -->
    [ide(Name)],
    ( [comma] -> names(More) ; { More = [] } ).

type(integer) --> [integer].
type(boolean) --> [boolean].

commands([Command | More]) -->
    command(Command),
    ( [semicolon] -> commands(More) ; { More = [] } ).

command(assign(Name, Value)) --> [ide(Name), assign], !, expression(Value).
command(skip) --> [skip], !.
command(read(Name)) --> [read], !, [ide(Name)].
command(write(Value)) --> [write], !, expression(Value).
command(while(Test, Body)) -->
    [while], !, expression(Test), [do], commands(Body), [end, while].
% Both forms of `if` start alike, so their start is parsed only once.
command(if(Test, Then, Else)) -->
    [if], expression(Test), [then], commands(Then),
    otherwise(Else), [end, if].

otherwise(Else) --> [else], !, commands(Else).
otherwise([skip]) --> [].

% "sum --> sum, [plus], product" would call itself for ever. Instead,
% chain//3 reads the operands from the left, and carries the tree so far.

expression(Tree) --> level(1, Tree).

level(6, Tree) --> !, element(Tree).
level(Level, Tree) -->
    { Tighter is Level + 1 },
    level(Tighter, First),
    chain(Level, First, Tree).

chain(Level, Left, Tree) -->
    [Operator], { binds(Operator, Level) }, !,
    { Tighter is Level + 1 },
    level(Tighter, Right),
    { Node =.. [Operator, Left, Right] },
    chain(Level, Node, Tree).
chain(_, Tree, Tree) --> [].

binds(or, 1).
binds(and, 2).
binds(equal, 3).  binds(less, 3).  binds(grtr, 3).
binds(neq, 3).    binds(lteq, 3).  binds(gteq, 3).
binds(plus, 4).   binds(minus, 4).
binds(times, 5).  binds(divides, 5).

element(Value) --> [num(Value)], !.
element(var(Name)) --> [ide(Name)], !.
element(true) --> [true], !.
element(false) --> [false], !.
element(negative(Tree)) --> [minus], !, element(Tree).
element(not(Tree)) --> [not], !, element(Tree).
element(Tree) --> [lparen], expression(Tree), [rparen].
