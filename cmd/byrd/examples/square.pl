% A magic square: put 1 to 9 into
% three rows, so that rows, columns
% and diagonals have the same sum.
% CLP(FD) runs on SWI-Prolog.
% ?- square(Rows).

:- use_module(library(clpfd)).

square([[A, B, C], [D, E, F], [G, H, I]]) :-
    Cells = [A, B, C, D, E, F, G, H, I],
    Cells ins 1..9,
    all_distinct(Cells),
    E #= 5,                         % four lines cross in the middle
    A #< C, C #< G,                 % leave out rotations and mirror images
    line(A, B, C), line(D, E, F), line(G, H, I),
    line(A, D, G), line(B, E, H), line(C, F, I),
    line(A, E, I), line(C, E, G),
    label(Cells).

line(X, Y, Z) :-
    X + Y + Z #= 15.
