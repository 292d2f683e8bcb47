package typedefs

import (
	"github.com/tokdump/tokdump/langs/c/internal/role"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// role returns the role of the token n places ahead.
func (t *tracker) role(n int) role.Role {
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
func (t *tracker) roleOfVendorWord(index, n int) role.Role {
	switch after := t.kind(n + 1); {
	case index == word.IntegerWords && after == token.LParen:
		return role.Declspec
	case index < word.IntegerWords && after != token.Semicolon:
		return role.BasicType
	case after.IsName() || after == token.LParen && (t.kind(n+2) == token.Star || t.kind(n+3) == token.Star && t.isVendorWord(n+2)):
		return role.Filler
	}
	return role.Identifier
}

func (t *tracker) roleOf(name *token.Token) role.Role {
	switch {
	case !name.Kind.IsName():
		return role.Other
	case name.Kind.IsKeyword():
		return role.Of(name.Kind)
	case t.namesType(name.Serial):
		return role.TypedefName
	case name.Serial <= word.Offsetof && role.Of(token.Kind(name.Serial)) != role.Other && word.IsForCompilers(name.Serial):
		return role.Of(token.Kind(name.Serial)) // headers use __attribute__ in every edition
	}
	return role.Identifier
}

// roleOfMacro looks through a system header's macro that stays in the stream:
// bool acts as a type name, alignas as _Alignas, and an empty macro as nothing.
func (t *tracker) roleOfMacro(name token.Serial) role.Role {
	first, takesArguments := t.Meaning(name)
	switch r := t.roleOf(&first); {
	case first.Kind == 0 && takesArguments:
		return role.Attribute
	case first.Kind == 0 || r == role.Attribute && !takesArguments:
		return role.Filler
	case takesArguments && r != role.Offsetof && r != role.Attribute:
		return role.Identifier
	case r == role.BasicType || r == role.Structure || r == role.Enumeration:
		return role.TypedefName
	case r == role.Other || r == role.Statement:
		return role.Identifier
	default:
		return r
	}
}
