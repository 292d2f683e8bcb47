package typedefs

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// A role is the part that a word plays in the grammar.
type role uint8

const (
	other        role = iota // punctuation, literals, sizeof
	identifier               // that is no typedef name here
	statement                // if, return
	offsetof                 // (type, member)
	assembly                 // asm (...)
	staticAssert             // (expression, message)
	attribute                // __attribute__((...))
	declspec                 // __declspec(...)
	filler                   // means nothing here: __extension__

	// The rest start a declaration or a type.

	typedefName
	typedefKeyword
	qualifier    // const; also static and inline
	alignas      // (type or expression)
	basicType    // int
	computedType // typeof(...), _BitInt(...)
	atomic       // a qualifier, or with (type) a specifier
	structure    // struct, union
	enumeration
)

func (r role) startsType() bool { return r >= typedefName }

var roles = func() (table [word.Offsetof + 1]role) {
	for r, keywords := range [...][]token.Kind{
		statement: {word.If, word.Else, word.Switch, word.Case, word.While, word.Do, word.For, word.Goto, word.Return, word.Break, word.Continue, word.GNULabel},
		offsetof:  {token.Kind(word.Offsetof)},
		assembly:  {word.Asm, word.GNUAsm, word.GNUAsmShort},
		attribute: {word.GNUAttribute, word.GNUAttributeShort},
		filler:    {word.GNUExtension},
		qualifier: {
			word.Const, word.Volatile, word.Restrict, word.Auto, word.Extern, word.Register, word.Static, word.Inline,
			word.Noreturn, word.UnderscoreThreadLocal, word.ThreadLocal, word.Constexpr, word.Complex, word.Imaginary,
			word.GNUInline, word.GNUInlineShort, word.GNURestrict, word.GNURestrictShort, word.GNUConst, word.GNUConstShort,
			word.GNUVolatile, word.GNUVolatileShort, word.GNUThread, word.GNUComplex,
		},
		basicType: {
			word.Void, word.Char, word.Short, word.Int, word.Long, word.Float, word.Double, word.Signed, word.Unsigned,
			word.UnderscoreBool, word.Bool, word.Decimal32, word.Decimal64, word.Decimal128,
			word.GNUSigned, word.GNUSignedShort, word.GNUInt128, word.GNUAutoType,
		},
		computedType:   {word.Typeof, word.TypeofUnqual, word.GNUTypeof, word.GNUTypeofShort, word.BitInt},
		staticAssert:   {word.UnderscoreStaticAssert, word.StaticAssert},
		alignas:        {word.UnderscoreAlignas, word.Alignas},
		typedefKeyword: {word.Typedef},
		atomic:         {word.Atomic},
		structure:      {word.Struct, word.Union},
		enumeration:    {word.Enum},
	} {
		for _, keyword := range keywords {
			table[keyword] = role(r)
		}
	}
	return table
}()

// role returns the role of the token n places ahead.
func (t *tracker) role(n int) role {
	next := t.Peek(n)
	if next.Flags&word.Unexpanded != 0 {
		return t.roleOfMacro(next.Serial)
	}
	if t.namesVendorWord(next) {
		return t.roleOfVendorWord(int(next.Serial-word.FirstVendorWord), n)
	}
	return t.roleOf(next)
}

func (t *tracker) isVendorWord(n int) bool { return t.namesVendorWord(t.Peek(n)) }

func (t *tracker) namesVendorWord(name *token.Token) bool {
	return uint(name.Serial-word.FirstVendorWord) < uint(len(word.VendorWords)) && name.Kind == token.Identifier && !t.namesType(name.Serial)
}

// roleOfVendorWord goes by the next token, since other compilers do not reserve
// these words: "far" is a name in "int far;", and __int64 may be getting a typedef.
func (t *tracker) roleOfVendorWord(index, n int) role {
	switch after := t.kind(n + 1); {
	case index == word.IntegerWords && after == token.LParen:
		return declspec
	case index < word.IntegerWords && after != token.Semicolon:
		return basicType
	case after.IsName() || after == token.LParen && (t.kind(n+2) == token.Star || t.kind(n+3) == token.Star && t.isVendorWord(n+2)):
		return filler
	}
	return identifier
}

func (t *tracker) roleOf(name *token.Token) role {
	switch {
	case !name.Kind.IsName():
		return other
	case name.Kind.IsKeyword():
		return roles[name.Kind]
	case t.namesType(name.Serial):
		return typedefName
	case name.Serial <= word.Offsetof && roles[name.Serial] != other && word.IsForCompilers(name.Serial):
		return roles[name.Serial] // headers use __attribute__ in every edition
	}
	return identifier
}

// roleOfMacro looks through a system header's macro that stays in the stream:
// bool acts as a type name, alignas as _Alignas, and an empty macro as nothing.
func (t *tracker) roleOfMacro(name token.Serial) role {
	first, takesArguments := t.Meaning(name)
	switch r := t.roleOf(&first); {
	case first.Kind == 0 && takesArguments:
		return attribute
	case first.Kind == 0 || r == attribute && !takesArguments:
		return filler
	case takesArguments && r != offsetof && r != attribute:
		return identifier
	case r == basicType || r == structure || r == enumeration:
		return typedefName
	case r == other || r == statement:
		return identifier
	default:
		return r
	}
}
