package pascal

import "github.com/tokdump/tokdump/token"

// features is a set of lexical rules. A dialect is one such set.
type features uint32

const (
	isoRules        features = 1 << iota // mixed comment brackets, no '', no '_', '@' for '^', a separator after a number
	turboSyntax                          // $FF, #13, ^M
	lineComments                         // // to the end of the line
	nestedComments                       // { a { b } c }
	binaryNumbers                        // %101
	octalNumbers                         // &17
	escapedWords                         // &type
	digitSeparators                      // 1_000
	longStrings                          // ''' on a line's end opens a string of several lines
	unicodeNames                         // größe
	fpcOperators                         // += -= *= /= ** >< << >>
	narrowIntegers                       // 32 bits, not 64
	macDirectives                        // {$ifc}, {$setc} and their kin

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
)

const (
	// everyFPCMode is what Free Pascal accepts whichever dialect it imitates.
	everyFPCMode = turboSyntax | lineComments | binaryNumbers | octalNumbers | escapedWords | fpcOperators

	turbo  = turboSyntax | turboWords
	delphi = turbo | lineComments | binaryNumbers | escapedWords | digitSeparators | longStrings | unicodeNames |
		inlineWord | unitSectionWords | propertyWord | storageWords | classWords | exceptionWords
	fpc = everyFPCMode | turbo | nestedComments |
		unitSectionWords | propertyWord | storageWords | fpcWords | otherwiseWord
	objfpc = fpc | classWords | exceptionWords
)

type dialect struct {
	features features
	switches string   // the letters of the switches that start on
	symbols  []string // conditional symbols that it defines
}

// dialects are the values of --std.
var dialects = map[string]dialect{
	"iso7185": {isoRules, "I", nil},
	"tp":      {turbo | inlineWord | narrowIntegers, "ADEILSVX", nil},
	"delphi":  {delphi, "ACDGHILNOPVXY", nil},
	"fpc":     {fpc, "GIJVX", []string{"FPC"}},
	"objfpc":  {objfpc, "GIJVX", []string{"FPC", "FPC_OBJFPC"}},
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
}

func (l *lexer) has(f features) bool { return l.features&f == f }

func (l *lexer) setFeatures(set features) {
	l.lookUpWords() // by the old rules
	l.features, l.plain = set, plainRules(set, l.installed)
	l.updateCareful()
}
