package term

import "github.com/byrd-debugger/byrd/engine"

// The symbols that every [Heap] starts with.
const (
	SymNil engine.Symbol = iota
	SymCons
	SymCurly
	SymTrue
	SymFalse
	SymFail
	SymCut
	SymComma
	SymSemicolon
	SymBar
	SymArrow
	SymSoftArrow
	SymNot
	SymNeck
	SymQuery
	SymRule
	SymCommit
	SymColon
	SymCaret
	SymSlash
	SymSlashes
	SymPlus
	SymMinus
	SymStar
	SymEqual
	SymLess
	SymGreater
	SymCall
	SymError
	SymContext
	SymEndOfFile
	SymUser
	SymSystem
	SymAtt
	SymNumberedVar
	SymVars
	SymStructure // with two arguments, a structure whose name is the first, and may be a variable
	SymTuple     // the name that such a structure has if it is a list
)

func newSymbols() *engine.Symbols {
	symbols := engine.NewSymbols()
	for _, name := range [...]string{
		SymNil: "[]", SymCons: "[|]", SymCurly: "{}", SymTrue: "true", SymFalse: "false",
		SymFail: "fail", SymCut: "!", SymComma: ",", SymSemicolon: ";", SymBar: "|",
		SymArrow: "->", SymSoftArrow: "*->", SymNot: "\\+", SymNeck: ":-", SymQuery: "?-",
		SymRule: "-->", SymCommit: "=>", SymColon: ":", SymCaret: "^", SymSlash: "/",
		SymSlashes: "//", SymPlus: "+", SymMinus: "-", SymStar: "*", SymEqual: "=",
		SymLess: "<", SymGreater: ">", SymCall: "call", SymError: "error", SymContext: "context",
		SymEndOfFile: "end_of_file", SymUser: "user", SymSystem: "system", SymAtt: "att", SymNumberedVar: "$VAR",
		SymVars: "vars", SymStructure: "Structure", SymTuple: "tup",
	} {
		symbols.Intern(name)
	}
	return symbols
}
