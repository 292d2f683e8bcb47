package token

// A Diagnostic reports one mistake in the source.
type Diagnostic struct {
	Severity Severity
	Problem  Problem
	Pos, End Pos    // the offending text
	Message  string // what is wrong and, where it can be told, the fix
	Notes    []Note
	Fixes    []Fix // the edits that repair it, if they are known
}

// A Fix puts Text in place of what stands from Pos up to End.
type Fix struct {
	Pos, End Pos
	Text     string
}

// A Note points at a second place that explains a diagnostic.
type Note struct {
	Pos     Pos
	Message string
}

// A Severity says how bad a diagnostic is.
type Severity uint8

// The severities. Scanners give errors and warnings; notes come from later
// phases whose messages are merged into a listing.
const (
	SeverityError Severity = iota
	SeverityWarning
	SeverityNote
)

// String returns "error", "warning" or "note".
func (s Severity) String() string {
	switch s {
	case SeverityError:
		return "error"
	case SeverityWarning:
		return "warning"
	}
	return "note"
}

// A Problem is the kind of a diagnostic: a fixed name that scripts can test,
// whereas the wording of a message may improve.
type Problem string

// Problems that are errors. IncludeNotFound is only a warning for a system
// header, ErrorDirective for #warning, and Undeclared for a function of C.
const (
	IllegalCharacter      Problem = "illegal-character"
	BadNumber             Problem = "bad-number"
	BadString             Problem = "bad-string"
	BadChar               Problem = "bad-char"
	BadEscape             Problem = "bad-escape"
	BadIdentifier         Problem = "bad-identifier"
	MissingSeparator      Problem = "missing-separator"
	RunawayString         Problem = "runaway-string"
	RunawayComment        Problem = "runaway-comment"
	IncludeNotFound       Problem = "include-not-found"
	IncludeDepth          Problem = "include-depth"
	IncludeRefused        Problem = "include-refused"
	UnbalancedConditional Problem = "unbalanced-conditional"
	BadDirective          Problem = "bad-directive"
	ErrorDirective        Problem = "error-directive"
	BadMacroCall          Problem = "bad-macro-call"
	ExpansionLimit        Problem = "expansion-limit"
	Syntax                Problem = "syntax"
	NestingLimit          Problem = "nesting-limit"
	Undeclared            Problem = "undeclared"
	Redeclared            Problem = "redeclared"
	WrongType             Problem = "type"
	Arguments             Problem = "arguments"
	Misuse                Problem = "misuse"
)

// Problems that are warnings.
const (
	PossibleUnclosedComment Problem = "possible-unclosed-comment"
	NumberRange             Problem = "number-range"
	MultiCharacter          Problem = "multi-character"
	UnevaluatedCondition    Problem = "unevaluated-condition"
	AlmostReserved          Problem = "almost-reserved"
	CommentInString         Problem = "comment-in-string"
	TextAfterEnd            Problem = "text-after-end"
	SuspectCharacter        Problem = "suspect-character"
	SuspectCode             Problem = "suspect-code"
)

// Problems returns every kind of diagnostic that the scanners, parsers and checkers give.
func Problems() []Problem {
	return []Problem{
		IllegalCharacter, BadNumber, BadString, BadChar, BadEscape, BadIdentifier, MissingSeparator, RunawayString,
		RunawayComment, IncludeNotFound, IncludeDepth, IncludeRefused, UnbalancedConditional, BadDirective,
		ErrorDirective, BadMacroCall, ExpansionLimit, Syntax, NestingLimit, Undeclared, Redeclared, WrongType, Arguments, Misuse,
		PossibleUnclosedComment, NumberRange, MultiCharacter, UnevaluatedCondition, AlmostReserved, CommentInString,
		TextAfterEnd, SuspectCharacter, SuspectCode,
	}
}
