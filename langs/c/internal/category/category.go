// Package category sorts C's words by the part that they play in the grammar. The typedef
// tracker and the parser both go by it, so they agree on where a declaration starts.
package category

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// A Category is the part that a word plays in the grammar.
type Category uint8

// The categories.
const (
	Other        Category = iota // punctuation, literals, sizeof
	Identifier                   // that is no typedef name here
	Statement                    // if, return
	Offsetof                     // (type, member)
	Assembly                     // asm (...)
	StaticAssert                 // (expression, message)
	Attribute                    // __attribute__((...))
	Declspec                     // __declspec(...)
	Filler                       // means nothing here: __extension__

	// The rest start a declaration or a type.

	TypedefName
	Typedef
	Qualifier    // const; also static and inline
	Alignas      // (type or expression)
	BasicType    // int
	ComputedType // typeof(...), _BitInt(...)
	Atomic       // a qualifier, or with (type) a specifier
	Structure    // struct, union
	Enumeration
)

// StartsType reports whether a word of this category starts a declaration or a type.
func (r Category) StartsType() bool { return r >= TypedefName }

// Of returns the category of a keyword, or of a name that compilers build in.
func Of(kind token.Kind) Category {
	if int(kind) < len(categories) {
		return categories[kind]
	}
	return Other
}

var categories = func() (table [word.Offsetof + 1]Category) {
	for r, keywords := range [...][]token.Kind{
		Statement: {word.If, word.Else, word.Switch, word.Case, word.While, word.Do, word.For, word.Goto, word.Return, word.Break, word.Continue, word.GNULabel},
		Offsetof:  {token.Kind(word.Offsetof)},
		Assembly:  {word.Asm, word.GNUAsm, word.GNUAsmShort},
		Attribute: {word.GNUAttribute, word.GNUAttributeShort},
		Filler:    {word.GNUExtension},
		Qualifier: {
			word.Const, word.Volatile, word.Restrict, word.Auto, word.Extern, word.Register, word.Static, word.Inline,
			word.Noreturn, word.UnderscoreThreadLocal, word.ThreadLocal, word.Constexpr, word.Complex, word.Imaginary,
			word.GNUInline, word.GNUInlineShort, word.GNURestrict, word.GNURestrictShort, word.GNUConst, word.GNUConstShort,
			word.GNUVolatile, word.GNUVolatileShort, word.GNUThread, word.GNUComplex,
		},
		BasicType: {
			word.Void, word.Char, word.Short, word.Int, word.Long, word.Float, word.Double, word.Signed, word.Unsigned,
			word.UnderscoreBool, word.Bool, word.Decimal32, word.Decimal64, word.Decimal128,
			word.GNUSigned, word.GNUSignedShort, word.GNUInt128, word.GNUAutoType,
		},
		ComputedType: {word.Typeof, word.TypeofUnqual, word.GNUTypeof, word.GNUTypeofShort, word.BitInt},
		StaticAssert: {word.UnderscoreStaticAssert, word.StaticAssert},
		Alignas:      {word.UnderscoreAlignas, word.Alignas},
		Typedef:      {word.Typedef},
		Atomic:       {word.Atomic},
		Structure:    {word.Struct, word.Union},
		Enumeration:  {word.Enum},
	} {
		for _, keyword := range keywords {
			table[keyword] = Category(r)
		}
	}
	return table
}()
