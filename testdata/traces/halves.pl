:- use_module(library(clpfd)).

halves(X, Y) :- [X, Y] ins 1..9, X #= 2 * Y, X #> 5, label([X]).
