% A missing cut: a mark of 93 gets
% three grades. The first is right,
% and backtracking finds the others.
%
% ?- report(second_try, Grade).

report(Name, Grade) :-
    mark(Name, Mark),
    grade(Mark, Grade).

grade(Mark, distinction) :- Mark >= 90.
grade(Mark, pass) :- Mark >= 50.
grade(_, retake).

mark(first_try, 41).
mark(second_try, 93).
