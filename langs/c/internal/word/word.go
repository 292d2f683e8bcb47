// Package word holds the vocabulary that the parts of the C front end share:
// editions, keywords, the operators' precedence, and the names that the
// preprocessor and the typedef tracker give a meaning to.
//
// When directives are obeyed, those parts work on a symbol table of their own,
// which starts with all these names, so each has a constant serial. It keeps
// macros and the contents of system headers out of the table that users see.
package word

import (
	"slices"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// An Edition is a version of the language.
type Edition struct {
	Year int
	GNU  bool
}

// Editions are the values of --std.
var Editions = map[string]Edition{
	"c89": {Year: 1989}, "c99": {Year: 1999}, "c11": {Year: 2011}, "c17": {Year: 2017}, "c23": {Year: 2023},
	"gnu17": {Year: 2017, GNU: true},
}

// Trigraphs reports whether ??= and its kin are replaced.
func (e Edition) Trigraphs() bool { return !e.GNU && e.Year < 2023 }

// LastKeyword returns the highest code of a keyword in the edition.
func (e Edition) LastKeyword() token.Kind {
	switch {
	case e.Year >= 2023:
		return Decimal128
	case e.GNU:
		return GNUImag
	case e.Year >= 2011:
		return UnderscoreThreadLocal
	case e.Year >= 1999:
		return Imaginary
	}
	return While
}

// Reserves reports whether a keyword belongs to the edition.
func (e Edition) Reserves(keyword token.Kind) bool {
	return keyword <= e.LastKeyword() && (keyword != Asm || e.GNU)
}

// KindOf returns the kind of a name. A keyword's kind is its serial.
func (e Edition) KindOf(name token.Serial) token.Kind {
	if name <= token.Serial(Decimal128) && e.Reserves(token.Kind(name)) {
		return token.Kind(name)
	}
	return token.Identifier
}

// Names that are no keywords, but mean something.
const (
	Define token.Serial = token.Serial(Decimal128) + 1 + iota
	Undef
	Include
	IncludeNext
	Embed
	Ifdef
	Ifndef
	Elif
	Elifdef
	Elifndef
	Endif
	Line
	Error
	Warning
	Pragma
	Ident
	Sccs

	Defined
	VaArgs
	VaOpt

	// Macros whose values are worked out at each use.

	PragmaOperator
	FileMacro
	FileNameMacro
	BaseFileMacro
	LineMacro
	CounterMacro
	IncludeLevelMacro
	HasInclude
	HasIncludeNext
	HasEmbed
	HasCAttribute
	HasAttribute
	HasBuiltin

	Offsetof

	// Types that compilers build in.

	VaList
	Int128T
	Uint128T
	Float16
	Float32
	Float64
	Float128
	Float32x
	Float64x
	GNUFloat128

	// FirstVendorWord is the serial of the first of VendorWords.
	FirstVendorWord
)

var others = []string{
	"define", "undef", "include", "include_next", "embed", "ifdef", "ifndef", "elif", "elifdef", "elifndef",
	"endif", "line", "error", "warning", "pragma", "ident", "sccs",
	"defined", "__VA_ARGS__", "__VA_OPT__",
	"_Pragma", "__FILE__", "__FILE_NAME__", "__BASE_FILE__", "__LINE__", "__COUNTER__", "__INCLUDE_LEVEL__",
	"__has_include", "__has_include_next", "__has_embed", "__has_c_attribute", "__has_attribute", "__has_builtin",
	"__builtin_offsetof",
	"__builtin_va_list", "__int128_t", "__uint128_t",
	"_Float16", "_Float32", "_Float64", "_Float128", "_Float32x", "_Float64x", "__float128",
}

// VendorWords mean something to Microsoft's or Borland's compilers, or in their
// headers. The first IntegerWords are types, the next takes arguments, and the
// rest stand in declarations without changing what is declared.
var VendorWords = []string{
	"__int8", "__int16", "__int32", "__int64", "_int64", "__declspec",
	"__cdecl", "__stdcall", "__fastcall", "__thiscall", "__vectorcall", "__pascal", "_cdecl", "_stdcall", "_fastcall", "_pascal",
	"cdecl", "pascal", "far", "near", "huge", "interrupt", "_far", "_near", "_huge", "_interrupt", "__far", "__near", "__huge",
	"__interrupt", "_export", "__export", "_loadds", "_seg", "__forceinline", "_inline", "__unaligned", "__ptr32", "__ptr64", "__w64",
	"WINAPI", "APIENTRY", "CALLBACK", "PASCAL", "FAR", "NEAR",
}

// IntegerWords is the number of VendorWords that are types.
const IntegerWords = 5

// NewTable returns a symbol table that holds the keywords and these names.
func NewTable() *symtab.Table {
	return symtab.New(slices.Concat(Keywords, others, VendorWords), symtab.MatchCase)
}

// Flags that tokens carry between the parts of the front end.
const (
	Suspect     token.Flags = 1 << (15 - iota) // package literal must check it
	SpaceBefore                                // blanks or a comment come before it
	NoExpand                                   // a macro's name that may never be replaced
	Hidden                                     // from a system header that is not shown
	Unexpanded                                 // the name of a system header's macro, left as it is
	Blank                                      // a no-break space, which travels as a comment
)

// Kinds that never leave the front end.
const (
	Stray       token.Kind = token.FirstRule + iota // characters that begin no token
	Parameter                                       // in a macro's body; Serial is its index
	Optional                                        // __VA_OPT__; Serial is the distance to its ')'
	Placemarker                                     // an empty operand of ##
)

// IsForCompilers reports whether a keyword or built-in name starts with an
// underscore, so that no program may use it for anything else.
func IsForCompilers(name token.Serial) bool {
	return int(name) > len(Keywords) || Keywords[name-1][0] == '_'
}
