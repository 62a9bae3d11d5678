% A constraint is made modular by
% unfolding. A conjunction that comes
% back is folded, so the work ends.
% Try common(X, [a,b,c,d], [c,d,e]),
% and why common(X, [a], [b]) fails.

member(X, [X|_]).
member(X, [_|Xs]) :- member(X, Xs).

append([], Ys, Ys).
append([X|Xs], Ys, [X|Zs]) :- append(Xs, Ys, Zs).

% One answer, with all the solutions packed in it.
common(X, Xs, Ys) ; member(X, Xs), member(X, Ys).
