package engine

// A Command is one that only some language has.
type Command struct {
	Name, Args, Summary string
	// Run returns a reply for the user. What it prints goes to Host.Output. It is
	// nil for a word that [Dialect.CommandLine] turns into one of the debugger's commands.
	Run func(args string) (string, error)
}

// A Commander is an [Engine] with commands of its own.
type Commander interface {
	Commands() []Command
}

// A Dialect is a [Language] that says how a dialogue in it looks.
type Dialect interface {
	Prompt() string
	// Unfinished reports whether a typed text goes on in the next line.
	Unfinished(text string) bool
	// CommandLine turns a text in the language's syntax, such as "(spy a b)" or
	// "spy(a).", into a line for the debugger, if isCommand accepts its name.
	CommandLine(text string, isCommand func(name string) bool) (line string, ok bool)
}

// A Prompter is an [Engine] whose prompt, in place of its dialect's, tells what mode it is in.
type Prompter interface {
	Prompt() string
}

// A Speaker is a [Dialect] with forms of its own for a dialogue's replies.
type Speaker interface {
	// AnswerText may have several lines.
	AnswerText(answer Answer) string
	ListText(words ...string) string
	// Enough is the reply when no further answer is wanted. It may be empty.
	Enough() string
	// Primitives names the built-ins that spy takes when it is given no names; nil is all.
	Primitives() []string
}

// A Style is one of the syntaxes of a language.
type Style struct {
	Name   string
	Ending string // of its files, with the full stop
}

// A Styler is a [Language] that has several syntaxes. Its engines are each [Styled].
type Styler interface {
	Styles() []Style
	// InStyle returns the language as it prompts and shows terms in one of them.
	InStyle(name string) Language
	// Convert returns the text of a file in a style, or with "" in the next after
	// its own. If there are faults, there is no text.
	Convert(path, style string) (text string, faults []*Diagnostic)
}

// A Styled is an [Engine] that lists and answers in one of its language's styles.
type Styled interface {
	// Style follows the program and the queries, until SetStyle has chosen one.
	Style() string
	SetStyle(name string)
}
