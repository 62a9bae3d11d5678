// Package engine is the vocabulary that engines and the debugger share: terms
// as they are recorded, source spans, box-model events, and the small
// interfaces that a language and an engine meet.
//
// An [Engine] runs a query and sends each [Event] to a [Tracer], which answers
// with a [Verdict]. What an engine or a language can do beyond that is an
// optional interface, such as [Evaluator] or [Reader].
package engine
