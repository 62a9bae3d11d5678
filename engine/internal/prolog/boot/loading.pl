% Loading files, expanding goals, and declarations.

:- meta_predicate
    consult(:), ensure_loaded(:), use_module(:), use_module(:, +), autoload(:), autoload(:, +),
    reexport(:), reexport(:, +), load_files(:), load_files(:, +), '[|]'(:, +),
    source_file(:, ?), expand_goal(:, -), dynamic(:, +).

consult(Files) :- '$load'(Files, true, all, false).
ensure_loaded(Files) :- '$load'(Files, false, all, false).
use_module(Files) :- '$load'(Files, false, all, false).
use_module(File, Imports) :- '$load'(File, false, Imports, false).
autoload(File) :- use_module(File).
autoload(File, Imports) :- use_module(File, Imports).
reexport(Files) :- '$load'(Files, false, all, true).
reexport(File, Imports) :- '$load'(File, false, Imports, true).
[Module:File|Files] :- consult(Module:[File|Files]).

load_files(Files) :- consult(Files).
load_files(Files, Options) :-
    ( memberchk(if(When), Options), When \== true -> Again = false ; Again = true ),
    ( memberchk(imports(Imports), Options) -> true ; Imports = all ),
    (   memberchk(stream(Stream), Options)
    ->  read_string(Stream, _, Text),
        '$load_text'(Files, Text)
    ;   '$load'(Files, Again, Imports, false)
    ).

% consult(user) reads up to the end of the input, or a line "end_of_file."
'$typed_text'(Text) :- '$typed_lines'(Lines), atomics_to_string(Lines, '\n', Text).

'$typed_lines'(Lines) :-
    read_line_to_string(user_input, Line),
    (   ( Line == end_of_file ; normalize_space(atom('end_of_file.'), Line) )
    ->  Lines = []
    ;   Lines = [Line|More], '$typed_lines'(More)
    ).

'$source_paths'(Spec, Paths) :- findall(Path, '$source_path'(Spec, 8, Path), Paths).

'$source_path'(Spec, _, _) :- var(Spec), !, must_be(atom, Spec).
'$source_path'(Spec, _, Spec) :- atomic(Spec), !.
'$source_path'(Directory/Name, Aliases, Path) :- !,
    '$source_path'(Directory, Aliases, Start),
    '$source_path'(Name, Aliases, End),
    atomic_list_concat([Start, End], /, Path).
'$source_path'(Spec, Aliases, Path) :-
    Spec =.. [Alias, Name],
    succ(Left, Aliases),
    (   current_predicate(user:file_search_path/2), user:file_search_path(Alias, Directory)
    ;   Alias == library, current_predicate(user:library_directory/1), user:library_directory(Directory)
    ),
    '$source_path'(Directory/Name, Left, Path).

prolog_load_context(Key, Value) :- '$load_context'(Pairs), '$pair'(Key, Value, Pairs), Key \== line.

source_location(File, Line) :- '$load_context'(Pairs), memberchk(file-File, Pairs), memberchk(line-Line, Pairs).

source_file(File) :- '$source_files'(Files), '$member'(File, Files).
source_file(Head, File) :- predicate_property(Head, file(File)).

expand_goal(Module:Goal, Expanded) :- '$expand_goal'(Module, [], Goal, Expanded).

% Seen holds the goals that led to this one, so that a hook cannot loop.
'$expand_goal'(Module, Seen, Goal, Expanded) :-
    (   \+ callable(Goal)
    ->  Expanded = Goal
    ;   \+ ( '$member'(Earlier, Seen), Earlier =@= Goal ),
        '$goal_expansion'(Module, Goal, Next)
    ->  '$expand_goal'(Module, [Goal|Seen], Next, Expanded)
    ;   Goal = Other:Inner, atom(Other)
    ->  '$expand_goal'(Other, Seen, Inner, New),
        Expanded = Other:New
    ;   '$goal_arguments'(Module:Goal, Specs)
    ->  Goal =.. [Name|Arguments],
        apply:maplist(system:'$expand_argument'(Module, Seen), Specs, Arguments, New),
        Expanded =.. [Name|New]
    ;   Expanded = Goal
    ).

% A module's own hooks come before those of user.
'$goal_expansion'(Module, Goal, Next) :-
    ( Owner = Module ; Module \== user, Owner = user ),
    (   current_predicate(Owner:goal_expansion/4), Owner:goal_expansion(Goal, _, Next, _)
    ;   current_predicate(Owner:goal_expansion/2), Owner:goal_expansion(Goal, Next)
    ).

'$goal_arguments'(_:Goal, [0, 0]) :- memberchk(Goal, [(_, _), (_ ; _), (_ -> _), (_ *-> _)]), !.
'$goal_arguments'(_:catch(_, _, _), [0, ?, 0]) :- !.
'$goal_arguments'(Goal, Specs) :- predicate_property(Goal, meta_predicate(Head)), Head =.. [_|Specs].

'$expand_argument'(Module, Seen, Spec, Argument, New) :-
    (   Spec == (^), nonvar(Argument), Argument = Free^Goal
    ->  New = Free^Inner,
        '$expand_argument'(Module, Seen, ^, Goal, Inner)
    ;   ( Spec == 0 ; Spec == (^) )
    ->  '$expand_goal'(Module, Seen, Argument, New)
    ;   New = Argument
    ).

% These change nothing here.
module_transparent(_).
public(_).
volatile(_).
det(_).
license(_).
license(_, _).
noprofile(_).
require(_).
set_module(_).
compile_predicates(_).
redefine_system_predicate(_).
predicate_options(_, _, _).
expects_dialect(_).
non_terminal(_).

garbage_collect.
garbage_collect_atoms.
garbage_collect_clauses.
trim_stacks.
set_prolog_stack(_, _).
set_prolog_gc_thread(_).

dynamic(Indicators, _) :- dynamic(Indicators).
