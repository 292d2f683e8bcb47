package token

// A Kind is a token code. The codes from 1 to [MaxKeyword] are the reserved
// words of the language being scanned, each equal to the word's [Serial];
// the language's package names them. The rest mean the same in every language.
type Kind uint16

// MaxKeyword is the highest code that a reserved word may have.
const MaxKeyword Kind = 255

const (
	firstOperator Kind = 320
	firstNonToken Kind = 1 << 15
)

// Names and literals.
const (
	Identifier Kind = MaxKeyword + 1 + iota // total
	TypeName                                // size_t, in C
	Integer                                 // 42, $2A, 16#2A#, 0x2Au
	Real                                    // 6.02e23
	String                                  // 'it''s', "a\n"
	Char                                    // 'x', in Ada and C
)

// FirstRule is the first of the codes given to the names that the rules of a
// Lex specification return; LastRule is the last.
const (
	FirstRule Kind = 512
	LastRule  Kind = firstNonToken - 1
)

// Records that are not tokens of the program. A scanner returns those other
// than EOF only when its options ask for them.
const (
	EOF       Kind = firstNonToken + iota
	Comment        // { a note }
	Directive      // {$R+}, #include <stdio.h>
	Error          // a diagnostic
	Warning        // a diagnostic

	// Marks tell a listing what the directives did.

	EnterFile // an included file begins here
	LeaveFile // an included file ends here
	Skipped   // a conditional left this text out
	ListOff   // stop listing after this line
	ListOn    // list again from this line
	NewPage   // start a page after this line
	MacroName // a macro is defined, tested or used here; Serial tells macros apart
)

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return k-1 < MaxKeyword }

// IsName reports whether a token of this kind has a serial number.
func (k Kind) IsName() bool { return k-1 < TypeName }

// IsLiteral reports whether a token of this kind has a value.
func (k Kind) IsLiteral() bool { return Integer <= k && k <= Char }

// IsToken reports whether k is part of the program that a parser reads.
func (k Kind) IsToken() bool { return k < firstNonToken }

// IsDiagnostic reports whether k is Error or Warning.
func (k Kind) IsDiagnostic() bool { return k == Error || k == Warning }

// IsMark reports whether k is one of the marks for listings.
func (k Kind) IsMark() bool { return k >= EnterFile }

// Class returns the family that k belongs to.
func (k Kind) Class() Class {
	switch {
	case k <= MaxKeyword:
		return ClassKeyword
	case k <= Char:
		return ClassIdentifier + Class(k-Identifier)
	case k < FirstRule:
		return ClassOperator
	case k <= LastRule:
		return ClassToken
	case k <= Warning:
		return ClassEOF + Class(k-EOF)
	}
	return ClassMark
}

// String returns an operator's standard spelling, or else the name of the
// class. Only the scanner knows how a keyword is spelled.
func (k Kind) String() string {
	if i := int(k - firstOperator); i < len(operatorSpellings) {
		return operatorSpellings[i]
	}
	return k.Class().String()
}

// A Class is a family of kinds.
type Class uint8

// The classes.
const (
	ClassKeyword Class = iota
	ClassIdentifier
	ClassTypeName
	ClassInteger
	ClassReal
	ClassString
	ClassChar
	ClassOperator
	ClassToken // returned by a rule of a Lex specification
	ClassEOF
	ClassComment
	ClassDirective
	ClassError
	ClassWarning
	ClassMark
)

var classNames = [...]string{
	"keyword", "identifier", "typename", "integer", "real", "string", "char",
	"operator", "token", "eof", "comment", "directive", "error", "warning", "mark",
}

// String returns the name that the class has in tokdump's output.
func (c Class) String() string {
	if int(c) >= len(classNames) {
		return "invalid"
	}
	return classNames[c]
}
