bench :- nb_setval(total, 0), sum(1, 50000), nb_getval(total, 1250025000).
sum(N, Last) :- N > Last, !.
sum(N, Last) :- nb_getval(total, Old), New is Old+N, nb_setval(total, New), M is N+1, sum(M, Last).
