% A small Japanese Phrase Structure Grammar.
%
% p([ken,ga,naomi,wo,ai,suru])  Ken loves Naomi.
% p([ken,ga,ai,suru,hito])      the person whom Ken loves
% p([ken,ga,ai,suru])           Ken loves (someone); or:
%                               (someone) whom Ken loves
% The last has one tree. Its two readings are the two
% solutions of the constraint that remains.
%
% In cat(Pos, Form, Adjacent, Adjoins, Subcat, Meaning):
%   Adjacent  what must stand directly before it
%   Adjoins   what it modifies
%   Subcat    the arguments that it lacks, in any order

p(Words) :-
    parse(Category, History, Words, []),
    tree(History), nl,
    write("cat   "), write(Category), nl,
    write("cond  "), pcon, nl.

% The parser works from the left corner. A head comes last in its phrase.

parse(Goal, History, [Word|Words], Rest) :-
    word(Word, Category),
    climb(Category, t(Category, [Word], []), Goal, History, Words, Rest).

climb(Category, History, Category, History, Words, Words).
climb(Left, LeftHistory, Goal, History, Words, Rest) :-
    parse(Head, HeadHistory, Words, After),
    rule(Left, Head, Mother, Name),
    climb(Mother, t(t(Mother, [Name], []), LeftHistory, HeadHistory), Goal, History, After, Rest).

% rule(Left, Head, Mother, Name)

rule(cat(n, Form, [], [], [], Meaning),
     cat(p, Case, [cat(n, Form, [], [], [], Meaning)], [], [], Meaning),
     cat(p, Case, [], [], [], Meaning), adjacent_p).

rule(cat(p, Case, [], [], [], Argument),
     cat(v, vs2, [], [], Wanted, Meaning),
     cat(v, vs2, [], [], Left, Meaning), subcat_p)
    ; take(cat(p, Case, [], [], [], Argument), Wanted, Left).

rule(cat(v, Stem, [], [], Lacks, Event),
     cat(v, Form, [cat(v, Stem, [], [], Lacks, Event)], Adjoins, Subcat, Meaning),
     cat(v, Form, [], Adjoins, Subcat, Meaning), suff_p).

rule(cat(v, rentai, [], [Noun], [], Meaning), Noun, cat(n, n, [], [], [], Meaning), adjunct_p).

take(X, [X|Xs], Xs).
take(X, [Y|Xs], [Y|Ys]) :- take(X, Xs, Ys).

% The words.

word(ken,   cat(n, n, [], [], [], ken)).
word(naomi, cat(n, n, [], [], [], naomi)).
word(hito,  cat(n, n, [], [], [], inst(X, [person,X]))).

word(ga, cat(p, ga, [cat(n, n, [], [], [], X)], [], [], X)).
word(wo, cat(p, wo, [cat(n, n, [], [], [], X)], [], [], X)).

word(ai, cat(v, vs2, [], [], [cat(p, ga, [], [], [], Lover), cat(p, wo, [], [], [], Loved)], [love,Lover,Loved])).

% "suru" has two forms that sound alike. The constraint leaves open which this is.
word(suru, cat(v, Form, [cat(v, vs2, [], [], Lacks, Event)], Adjoins, Subcat, Meaning))
    ; ending(Form, Subcat, Lacks, Adjoins, Meaning, Event).

% It ends a sentence, in which an argument may be left out.
ending(syusi, Lacks, Lacks, [], Event, Event).
% Or it modifies a noun, which stands for the argument that is left out.
ending(rentai, [], [cat(p, _, [], [], [], Gap)], [cat(n, n, [], [], [], inst(Gap, Kind))], inst(Gap, [and,Kind,Event]), Event).
