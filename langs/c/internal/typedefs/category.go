package typedefs

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// category returns the category of the token n places ahead.
func (t *tracker) category(n int) category.Category {
	next := t.Peek(n)
	if next.Flags&word.Unexpanded != 0 {
		return t.categoryOfMacro(next.Serial)
	}
	if t.namesVendorWord(next) {
		return t.categoryOfVendorWord(int(next.Serial-word.FirstVendorWord), n)
	}
	return t.categoryOf(next)
}

func (t *tracker) isVendorWord(n int) bool { return t.namesVendorWord(t.Peek(n)) }

func (t *tracker) namesVendorWord(name *token.Token) bool {
	return uint(name.Serial-word.FirstVendorWord) < uint(len(word.VendorWords)) && name.Kind == token.Identifier && !t.namesType(name.Serial)
}

// categoryOfVendorWord goes by the next token, since other compilers do not reserve
// these words: "far" is a name in "int far;", and __int64 may be getting a typedef.
func (t *tracker) categoryOfVendorWord(index, n int) category.Category {
	switch after := t.kind(n + 1); {
	case index == word.IntegerWords && after == token.LParen:
		return category.Declspec
	case index < word.IntegerWords && after != token.Semicolon:
		return category.BasicType
	case after.IsName() || after == token.LParen && (t.kind(n+2) == token.Star || t.kind(n+3) == token.Star && t.isVendorWord(n+2)):
		return category.Filler
	}
	return category.Identifier
}

func (t *tracker) categoryOf(name *token.Token) category.Category {
	switch {
	case !name.Kind.IsName():
		return category.Other
	case name.Kind.IsKeyword():
		return category.Of(name.Kind)
	case t.namesType(name.Serial):
		return category.TypedefName
	case name.Serial <= word.Offsetof && category.Of(token.Kind(name.Serial)) != category.Other && word.IsForCompilers(name.Serial):
		return category.Of(token.Kind(name.Serial)) // headers use __attribute__ in every edition
	}
	return category.Identifier
}

// categoryOfMacro looks through a system header's macro that stays in the stream:
// bool acts as a type name, alignas as _Alignas, and an empty macro as nothing.
func (t *tracker) categoryOfMacro(name token.Serial) category.Category {
	first, takesArguments := t.Meaning(name)
	switch r := t.categoryOf(&first); {
	case first.Kind == 0 && takesArguments:
		return category.Attribute
	case first.Kind == 0 || r == category.Attribute && !takesArguments:
		return category.Filler
	case takesArguments && r != category.Offsetof && r != category.Attribute:
		return category.Identifier
	case r == category.BasicType || r == category.Structure || r == category.Enumeration:
		return category.TypedefName
	case r == category.Other || r == category.Statement:
		return category.Identifier
	default:
		return r
	}
}
