package pascal

import (
	"github.com/tokdump/tokdump/token"
)

// features is a set of lexical rules. A dialect is one such set.
type features uint64

const (
	isoRules          features = 1 << iota // mixed comment brackets, no '', no '_', '@' for '^', a separator after a number
	hexAndCodes                            // $FF, #13
	controlCharacters                      // ^M
	barePoint                              // 5.
	controlBlanks                          // every control character is a blank
	wideBlank                              // and so is U+3000
	lineComments                           // // to the end of the line
	nestedComments                         // { a { b } c }
	binaryNumbers                          // %101
	octalNumbers                           // &17
	escapedWords                           // &type
	looseAmpersands                        // &&name, and &17 for 17
	digitSeparators                        // 1_000
	longStrings                            // ''' on a line's end opens a string of several lines
	unicodeNames                           // größe
	cOperators                             // += -= *= /= **
	fpcOperators                           // >< << >>
	abcSyntax                              // ## -> ? | $'{x}' 1bi, and see abc.go
	narrowIntegers                         // 32 bits, not 64
	macDirectives                          // {$ifc}, {$setc} and their kin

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
	turboSyntax = hexAndCodes | controlCharacters | barePoint
	// everyFPCMode is what Free Pascal accepts whichever dialect it imitates.
	everyFPCMode = turboSyntax | lineComments | binaryNumbers | octalNumbers | escapedWords | cOperators | fpcOperators

	turbo  = turboSyntax | turboWords
	delphi = turbo | lineComments | binaryNumbers | escapedWords | digitSeparators | longStrings | unicodeNames |
		inlineWord | unitSectionWords | propertyWord | storageWords | classWords | exceptionWords
	fpc = everyFPCMode | turbo | nestedComments |
		unitSectionWords | propertyWord | storageWords | fpcWords | otherwiseWord
	objfpc = fpc | classWords | exceptionWords
	pabc   = hexAndCodes | lineComments | escapedWords | digitSeparators | longStrings | unicodeNames | cOperators | abcSyntax |
		unitSectionWords | propertyWord | exceptionWords | abcWords
)

type dialect struct {
	features features
	switches string   // the letters of the switches that start on
	symbols  []string // conditional symbols that it defines
}

// dialects are the values of --std.
var dialects = map[string]dialect{
	"iso7185": {isoRules, "I", nil},
	"tp":      {turbo | controlBlanks | inlineWord | narrowIntegers, "ADEILSVX", nil},
	"delphi":  {delphi | controlBlanks | wideBlank | looseAmpersands, "ACDGHILNOPVXY", nil},
	"fpc":     {fpc, "GIJVX", []string{"FPC"}},
	"objfpc":  {objfpc, "GIJVX", []string{"FPC", "FPC_OBJFPC"}},
	"pabc":    {pabc, "", []string{"PASCALABC"}},
}

// modes are the arguments of {$MODE}. Only Free Pascal knows that directive,
// so each is that compiler's imitation of a dialect, which is more lenient.
var modes = map[string]dialect{
	"FPC":            {fpc, "", nil},
	"DEFAULT":        {fpc, "", nil},
	"OBJFPC":         {objfpc, "", []string{"FPC_OBJFPC"}},
	"DELPHI":         {everyFPCMode | delphi, "H", []string{"FPC_DELPHI"}},
	"DELPHIUNICODE":  {everyFPCMode | delphi, "H", []string{"FPC_DELPHI"}},
	"TP":             {everyFPCMode | turbo, "", []string{"FPC_TP"}},
	"MACPAS":         {everyFPCMode | turbo | otherwiseWord | macDirectives, "", []string{"FPC_MACPAS"}},
	"ISO":            {everyFPCMode, "", []string{"FPC_ISO"}},
	"EXTENDEDPASCAL": {everyFPCMode | otherwiseWord, "", nil},
}

// modeSwitches are the arguments of {$MODESWITCH} that bear on scanning.
var modeSwitches = map[string]features{
	"NESTEDCOMMENTS":        nestedComments,
	"CLASS":                 classWords,
	"EXCEPTIONS":            exceptionWords,
	"INITFINAL":             unitSectionWords,
	"PROPERTIES":            propertyWord,
	"UNDERSCOREISSEPARATOR": digitSeparators,
	"MULTILINESTRINGS":      longStrings,
}

// wordGroups gives the reserved words that each feature brings.
var wordGroups = [...]struct {
	feature     features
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
	{abcWords, As, Class}, {abcWords, Is, Is}, {abcWords, Operator, Operator}, {abcWords, Auto, Yield},
}

// reserves reports whether a dialect with these features reserves a word.
func (set features) reserves(word token.Kind) bool {
	for _, group := range wordGroups {
		if group.first <= word && word <= group.last && set&group.feature == group.feature {
			return word != Packed || set&abcWords == 0
		}
	}
	return false
}

func (l *lexer) has(f features) bool { return l.features&f == f }
