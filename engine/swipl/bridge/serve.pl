% Jobs, the ways to stop them, and the program's standard streams.

:- use_module(library(prolog_stream), [open_prolog_stream/4]).
:- use_module(library(prolog_wrap), [wrap_predicate/4, current_predicate_wrapper/4]).
:- autoload(library(listing), [listing/2]).
:- autoload(library(terms), [term_factorized/3]).

:- dynamic
    running/1,          % the jobs under way, innermost first
    raised_at/2,        % Path, Line: the clause in which an untraced job's exception arose
    stopping/0.         % they are being given up, and the program is not to be heard

% start(+StackLimit, +Seed, +Arguments) never returns.
start(StackLimit, Seed, Arguments) :-
    open('/dev/fd/4', write, _, [alias(byrd_messages), encoding(utf8), buffer(full)]),
    set_stream(byrd_messages, buffer_size(262144)),
    open('/dev/fd/5', read, Signals, [encoding(utf8), bom(false)]),
    message_queue_create(_, [alias(byrd_input)]),
    thread_create(watch(Signals), _, [alias(byrd_watcher), detached(true), debug(false)]),
    forall(element(Flag-Value, [ stack_limit-StackLimit, encoding-utf8, on_error-print, on_warning-print,
                                 debug_on_error-false, color_term-false, verbose-normal, argv-Arguments ]),
           optional(set_prolog_flag(Flag, Value))),
    flag(byrd_stack_limit, _, StackLimit),
    set_random(seed(Seed)),
    open_streams,
    wrap_predicate(system:halt(Status), byrd, _, byrd_bridge:halting(Status)),
    wrap_predicate(system:shell(_, _), byrd, Shell, byrd_bridge:in_order(Shell)),
    take_over_tracer,
    prepare_tracing,
    current_prolog_flag(version, Version),
    tell_now([started, Version]),
    serve(true).

% optional(:Goal) is for what some version of SWI-Prolog may lack.
optional(Goal) :-
    ignore(catch(Goal, error(_, _), true)).

% The exception that stops jobs is thrown again after every recovery, so the
% next jobs are served inside the recovery.
serve(First) :-
    catch(( First, await(none, _), serve(true) ), _, serve(stopped)).

stopped :-
    retractall(running(_)),
    optional(flush_program),
    retractall(stopping),
    use_streams,
    tell_now([stopped]).

% await(+Scope, -Reply) does jobs until a command comes that is none. Scope tells
% which variables a typed goal can name.
await(Scope, Reply) :-
    repeat,
    sig_atomic(receive(byrd_commands, Command)),
    (   Command = job(Id, Work)
    ->  job(Id, Work, Scope),
        fail
    ;   !,
        Reply = Command
    ).

job(Id, Work, Scope) :-
    \+ \+ ( catch(attempt(Id, Work, Scope, Outcome), Ball, outcome(Ball, Outcome)),
            retractall(running(Id)),
            (   Outcome == [done]
            ->  true
            ;   use_streams
            ),
            tell_now([ended, Id|Outcome])
          ).

attempt(Id, Work, Scope, [done]) :-
    b_setval(byrd_run, off),
    retractall(raised_at(_, _)),
    asserta(running(Id)),
    ignore(work(Work, Scope)),
    retractall(running(Id)).

outcome(Ball, _) :-
    stop_ball(Ball),
    !,
    throw(Ball).
outcome('$byrd'(interrupt, _), [interrupted]) :- !.
outcome('$byrd'(unreadable, Offset-Text), [unreadable, Offset, Text]) :- !.
outcome('$byrd'(steps, _), [steps]) :- !.
outcome(Ball, [raised, Limit, Path, Line|Fields]) :-
    bit(subsumes_term(error(resource_error(_), _), Ball), Limit),
    ( retract(raised_at(Path, Line)) -> true ; Path-Line = ''-0 ),
    described(Ball, Fields).

stop_ball(Ball) :-
    current_prolog_flag(version, Version),
    (   Version >= 90308
    ->  Ball = unwind(abort)
    ;   Ball = '$aborted'
    ).

% stop gives up all jobs.
stop :-
    (   stopping
    ->  true
    ;   assertz(stopping)
    ),
    stop_ball(Ball),
    throw(Ball).

halting(Status) :-
    (   thread_self(main)
    ->  (   stopping
        ->  true
        ;   ( integer(Status) -> Code = Status ; Code = 1 ),
            tell_now([halting, Code])
        ),
        stop
    ;   thread_signal(main, byrd_bridge:halted_elsewhere(Status)),
        thread_exit(halt(Status))
    ).

halted_elsewhere(Status) :-
    (   running(_)
    ->  halting(Status)
    ;   true
    ).

% watch(+Signals) runs in a thread of its own, so that it hears byrd, and sees it
% go, whatever the program does.
watch(Signals) :-
    repeat,
    receive(Signals, Signal),
    (   Signal = input(Text)
    ->  thread_send_message(byrd_input, Text)
    ;   Signal == flush
    ->  optional(flush_messages)
    ;   Signal = interrupt(Id),
        thread_signal(main, byrd_bridge:interrupt(Id))
    ),
    fail.

% A job inside another must end alone, so its exception is one that can be caught.
interrupt(Id) :-
    findall(Job, running(Job), Jobs),
    prolog_current_frame(Frame),
    (   \+ prolog_frame_attribute(Frame, parent_goal, byrd_bridge:job(_, _, _))
    ->  true                                    % they have just ended, and nothing would catch it
    ;   ( Jobs == [Id] ; stopping )
    ->  stop
    ;   Jobs = [Id|_]
    ->  throw('$byrd'(interrupt, Id))
    ;   true
    ).

% die ends this process and those that the program started, without running its hooks.
die :-
    current_prolog_flag(pid, Pid),
    format(atom(Command), 'kill -9 -~d', [Pid]),
    optional(set_prolog_flag(posix_shell, '/bin/sh')),
    shell(Command, _).

% The program's streams

open_streams :-
    forall(element(Alias-Mode, [byrd_keyboard-read, byrd_output-write, byrd_errors-write]),
           ( open_prolog_stream(byrd_bridge, Mode, Stream, []),
             set_stream(Stream, alias(Alias))
           )),
    set_stream(byrd_keyboard, eof_action(reset)),
    set_stream(byrd_output, buffer(line)),
    set_stream(byrd_errors, buffer(false)),
    wrap_predicate(system:close(Stream), byrd, Close, byrd_bridge:closing(Stream, Close)),
    wrap_predicate(system:close(Stream, _), byrd, CloseWith, byrd_bridge:closing(Stream, CloseWith)),
    wrap_predicate(system:seen, byrd, Seen, (current_input(In), byrd_bridge:closing(In, Seen))),
    wrap_predicate(system:told, byrd, Told, (current_output(Out), byrd_bridge:closing(Out, Told))),
    wrap_predicate(system:set_stream(Stream, Setting), byrd, Set, byrd_bridge:setting(Stream, Setting, Set)),
    use_streams.

use_streams :-
    set_stream(byrd_keyboard, alias(user_input)),
    set_stream(byrd_output, alias(user_output)),
    set_stream(byrd_errors, alias(user_error)),
    set_input(user_input),
    set_output(user_output).

% Standard streams stay open, as SWI-Prolog's own do.
closing(Stream, Close) :-
    ( is_standard(Stream) -> true ; call(Close) ).

% They carry characters, and have no encoding to set.
setting(Stream, Setting, Set) :-
    ( subsumes_term(encoding(_), Setting), is_standard(Stream) -> true ; call(Set) ).

is_standard(Stream) :-
    atomic(Stream),
    is_stream(Stream),
    element(Alias, [byrd_keyboard, byrd_output, byrd_errors, byrd_commands, byrd_messages]),
    stream_property(Own, alias(Alias)),
    ( Own == Stream ; atom(Stream), stream_property(Own, alias(Stream)) ).

stream_write(Stream, Text) :-
    (   stopping
    ->  true
    ;   stream_property(Stream, alias(byrd_errors))
    ->  tell_now([errors, Text])
    ;   send([output, Text]),
        flush_messages
    ).

stream_read(_, Text) :-
    (   stopping
    ->  stop
    ;   tell_now([read]),
        thread_get_message(byrd_input, Text)
    ).

stream_close(_).

% A command prints to the process's own streams. Byrd is told when to read those.
in_order(Shell) :-
    (   thread_self(byrd_watcher)
    ->  call(Shell)
    ;   flush_program,
        flush_messages,
        call_cleanup(Shell, tell_now([printed]))
    ).

% SWI-Prolog's own tracer would talk to a terminal that it does not have.

:- multifile user:prolog_trace_interception/4.
user:prolog_trace_interception(_, _, _, nodebug).

take_over_tracer :-
    forall(element(Goal-Line, [trace-trace, notrace-notrace, gtrace-trace, nospyall-nospy]),
           optional(replace(Goal, debugger(Line)))),
    optional(replace(spy(Specs), debugger_each(spy, Specs))),
    optional(replace(nospy(Specs), debugger_each(nospy, Specs))).

% A predicate that is built in is wrapped, and one from a library is overridden.
replace(Goal, Body) :-
    functor(Goal, Name, Arity),
    (   current_predicate(system:Name/Arity)
    ->  wrap_predicate(system:Goal, byrd, _, byrd_bridge:Body)
    ;   assertz(system:(Goal :- byrd_bridge:Body))
    ).

debugger(Line) :-
    (   thread_self(main)
    ->  tell_now([command, Line])
    ;   true
    ).

debugger_each(Command, Qualified) :-
    strip_module(Qualified, _, Specs),
    (   is_list(Specs)
    ->  forall(element(Spec, Specs), debugger_each(Command, Spec))
    ;   (   Specs = Name//Count, integer(Count)
        ->  Arity is Count + 2,
            Spec = Name/Arity
        ;   Spec = Specs
        ),
        format(atom(Line), '~w ~q', [Command, Spec]),
        debugger(Line)
    ).
