package view

import (
	"errors"

	"github.com/byrd-debugger/byrd/backtrace"
	"github.com/byrd-debugger/byrd/debugger/internal/plain"
	"github.com/byrd-debugger/byrd/engine"
)

// EndingOf tells how the error of a run ended it.
func EndingOf(err error) backtrace.Ending {
	var halt *engine.Halt
	var raised *engine.RunError
	switch {
	case errors.Is(err, engine.ErrAborted):
		return backtrace.Ending{Outcome: backtrace.Aborted}
	case errors.As(err, &halt):
		return backtrace.Ending{Outcome: backtrace.Halted, Status: halt.Status}
	case errors.As(err, &raised) && raised.Limit:
		return backtrace.Ending{Outcome: backtrace.Limited, Message: DiagnosticOf(err).Error()}
	default:
		return backtrace.Ending{Outcome: backtrace.Raised, Message: DiagnosticOf(err).Error()}
	}
}

// NoMoreAnswers is what Ending says after the last answer.
const NoMoreAnswers = "no more answers"

// Ending says how a run ended, or "" if it has not, or was only asked for no more.
func Ending(ending backtrace.Ending, answers int, notation engine.Notation) string {
	switch ending.Outcome {
	case backtrace.Exhausted:
		if answers == 0 {
			return notation.NoAnswer()
		}
		return NoMoreAnswers
	case backtrace.Halted:
		return (&engine.Halt{Status: ending.Status}).Error()
	case backtrace.Aborted:
		return "aborted"
	default:
		return ending.Message
	}
}

// Error returns an error as it is shown: one that has a place comes with its
// line and a caret.
func Error(err error) string { return plain.Listing(DiagnosticOf(err)) }

// DiagnosticOf returns the message of an error, with its place if it has one.
func DiagnosticOf(err error) *engine.Diagnostic {
	var diagnostic *engine.Diagnostic
	var raised *engine.RunError
	switch {
	case errors.As(err, &raised) && raised.Source != nil && raised.Source.Name == "":
		return &engine.Diagnostic{Severity: raised.Severity, Message: raised.Message} // a place in the query says nothing
	case errors.As(err, &raised):
		return &raised.Diagnostic
	case errors.As(err, &diagnostic):
		return diagnostic
	default:
		return &engine.Diagnostic{Severity: engine.Error, Message: err.Error()}
	}
}

// Complaint is Error for a line that stands by itself: one with no place names byrd.
func Complaint(err error) string {
	if DiagnosticOf(err).Source == nil {
		return "byrd: " + Error(err)
	}
	return Error(err)
}
