package word

import (
	"github.com/tokdump/tokdump/token"
)

// Features is a set of lexical rules. A dialect is one such set.
type Features uint64

// The features.
const (
	ISORules          Features = 1 << iota // mixed comment brackets, no '', no '_', '@' for '^', a separator after a number
	HexAndCodes                            // $FF, #13
	ControlCharacters                      // ^M
	BarePoint                              // 5.
	ControlBlanks                          // every control character is a blank
	WideBlank                              // and so is U+3000
	LineComments                           // // to the end of the line
	NestedComments                         // { a { b } c }
	BinaryNumbers                          // %101
	OctalNumbers                           // &17
	EscapedWords                           // &type
	LooseAmpersands                        // &&name, and &17 for 17
	DigitSeparators                        // 1_000
	LongStrings                            // ''' on a line's end opens a string of several lines
	UnicodeNames                           // größe
	COperators                             // += -= *= /= **
	FPCOperators                           // >< << >>
	ABCSyntax                              // ## -> ? | $'{x}' 1bi, and see the lexer's abc.go
	NarrowIntegers                         // 32 bits, not 64
	MacDirectives                          // {$ifc}, {$setc} and their kin

	// Groups of reserved words, beyond those of ISO 7185.
	turboWords
	inlineWord
	unitSectionWords
	propertyWord
	storageWords
	classWords
	exceptionWords
	fpcWords
	otherwiseWord
	abcWords
)

const (
	turboSyntax = HexAndCodes | ControlCharacters | BarePoint
	// everyFPCMode is what Free Pascal accepts whichever dialect it imitates.
	everyFPCMode = turboSyntax | LineComments | BinaryNumbers | OctalNumbers | EscapedWords | COperators | FPCOperators

	turbo  = turboSyntax | turboWords
	delphi = turbo | LineComments | BinaryNumbers | EscapedWords | DigitSeparators | LongStrings | UnicodeNames |
		inlineWord | unitSectionWords | propertyWord | storageWords | classWords | exceptionWords
	fpc = everyFPCMode | turbo | NestedComments |
		unitSectionWords | propertyWord | storageWords | fpcWords | otherwiseWord
	objfpc = fpc | classWords | exceptionWords
	pabc   = HexAndCodes | LineComments | EscapedWords | DigitSeparators | LongStrings | UnicodeNames | COperators | ABCSyntax |
		unitSectionWords | propertyWord | storageWords | exceptionWords | abcWords
)

// A Dialect is what --std or {$MODE} chooses.
type Dialect struct {
	Features Features
	Switches string   // the letters of the switches that start on
	Symbols  []string // conditional symbols that it defines
}

// Dialects are the values of --std.
var Dialects = map[string]Dialect{
	"iso7185": {ISORules, "I", nil},
	"tp":      {turbo | ControlBlanks | inlineWord | NarrowIntegers, "ADEILSVX", nil},
	"delphi":  {delphi | ControlBlanks | WideBlank | LooseAmpersands, "ACDGHILNOPVXY", nil},
	"fpc":     {fpc, "GIJVX", []string{"FPC"}},
	"objfpc":  {objfpc, "GIJVX", []string{"FPC", "FPC_OBJFPC"}},
	"pabc":    {pabc, "", []string{"PASCALABC"}},
}

// Modes are the arguments of {$MODE}. Only Free Pascal knows that directive,
// so each is that compiler's imitation of a dialect, which is more lenient.
var Modes = map[string]Dialect{
	"FPC":            {fpc, "", nil},
	"DEFAULT":        {fpc, "", nil},
	"OBJFPC":         {objfpc, "", []string{"FPC_OBJFPC"}},
	"DELPHI":         {everyFPCMode | delphi, "H", []string{"FPC_DELPHI"}},
	"DELPHIUNICODE":  {everyFPCMode | delphi, "H", []string{"FPC_DELPHI"}},
	"TP":             {everyFPCMode | turbo, "", []string{"FPC_TP"}},
	"MACPAS":         {everyFPCMode | turbo | otherwiseWord | MacDirectives, "", []string{"FPC_MACPAS"}},
	"ISO":            {everyFPCMode, "", []string{"FPC_ISO"}},
	"EXTENDEDPASCAL": {everyFPCMode | otherwiseWord, "", nil},
}

// ModeSwitches are the arguments of {$MODESWITCH} that bear on scanning.
var ModeSwitches = map[string]Features{
	"NESTEDCOMMENTS":        NestedComments,
	"CLASS":                 classWords,
	"EXCEPTIONS":            exceptionWords,
	"INITFINAL":             unitSectionWords,
	"PROPERTIES":            propertyWord,
	"UNDERSCOREISSEPARATOR": DigitSeparators,
	"MULTILINESTRINGS":      LongStrings,
}

// wordGroups gives the reserved words that each feature brings.
var wordGroups = [...]struct {
	feature     Features
	first, last token.Kind
}{
	{0, And, With},
	{turboWords, Asm, Xor},
	{inlineWord, Inline, Inline},
	{unitSectionWords, Finalization, Initialization},
	{propertyWord, Property, Property},
	{storageWords, Resourcestring, Threadvar},
	{classWords, As, Is},
	{exceptionWords, Except, Try},
	{fpcWords, Bitpacked, Operator},
	{otherwiseWord, Otherwise, Otherwise},
	{abcWords, Constructor, Destructor}, {abcWords, Implementation, Library}, {abcWords, Shl, Shr}, {abcWords, Unit, Xor},
	{abcWords, As, Class}, {abcWords, Is, Is}, {abcWords, Operator, Operator}, {abcWords, Auto, Typeof}, {abcWords, When, Virtual},
}

// reserves reports whether a dialect with these features reserves a word.
func (set Features) reserves(word token.Kind) bool {
	for _, group := range wordGroups {
		if group.first <= word && word <= group.last && set&group.feature == group.feature {
			return word != Packed || set&abcWords == 0
		}
	}
	return false
}

// KindOf looks at the words that the table began with, of which a dialect reserves some.
func (set Features) KindOf(word token.Serial, installed int) token.Kind {
	if int(word) <= installed && set.reserves(token.Kind(word)) {
		return token.Kind(word)
	}
	return token.Identifier
}

// Words returns those of the features that reserve words.
func (set Features) Words() Features { return set &^ (turboWords - 1) }

// Has reports whether all of some features are in the set.
func (set Features) Has(some Features) bool { return set&some == some }
