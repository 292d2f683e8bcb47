package role

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// A system header's macro stays in the stream as a name. For the parser it carries a
// guise in its flags: the kind of token that it acts as. That is a keyword, an operator,
// a string, or one of these.
const (
	FillerMacro    token.Kind = word.Decimal128 + 1 + iota // stands for nothing, or for an attribute
	AttributeMacro                                         // the same, with arguments
	TypeMacro                                              // TAILQ_HEAD(name, type)
	LoopMacro                                              // TAILQ_FOREACH(item, list, link)
	CallMacro                                              // va_arg(list, int)
	Unknown                                                // no macro: a name that may be a type from elsewhere
	Variable                                               // no macro: a name that is evidently no type, and seldom called

	firstSign
)

// signs are the guises that are no words; most are those of <iso646.h>.
var signs = [...]token.Kind{
	token.String, token.AmpAmp, token.AmpEqual, token.Amp, token.Bar, token.Tilde, token.Bang, token.BangEqual,
	token.BarBar, token.BarEqual, token.Caret, token.CaretEqual,
}

const guiseShift, guiseMask = 3, 0x7F

// LacksDeclarations marks EOF if a header was not found, or is built in only in part.
const LacksDeclarations token.Flags = 1 << guiseShift

// GuiseOf returns the kind that a name acts as, or 0 if it acts as a name.
func GuiseOf(name token.Token) token.Kind {
	guise := token.Kind(name.Flags >> guiseShift & guiseMask)
	if guise >= firstSign {
		return signs[guise-firstSign]
	}
	return guise
}

// Disguise returns the flags for a macro whose text begins with first, which has kind 0 if
// there is no text. isAll says that nothing follows it.
func Disguise(first token.Token, isAll, takesArguments bool) token.Flags {
	kind := first.Kind
	if kind == token.Identifier && first.Serial <= token.Serial(word.Decimal128) && word.IsForCompilers(first.Serial) {
		kind = token.Kind(first.Serial)
	}
	if takesArguments {
		return token.Flags(guiseOfCall(kind)) << guiseShift
	}
	return token.Flags(guiseOfName(kind, isAll)) << guiseShift
}

func guiseOfCall(first token.Kind) token.Kind {
	switch r := Of(first); {
	case first == 0 || r == Attribute || r == Assembly:
		return AttributeMacro
	case first == word.For || first == word.While:
		return LoopMacro
	case r.StartsType():
		return TypeMacro
	}
	return CallMacro
}

func guiseOfName(first token.Kind, isAll bool) token.Kind {
	switch r := Of(first); {
	case first == 0 || r == Attribute || r == Filler && isAll:
		return FillerMacro
	case r == Qualifier || r == BasicType || isAll && first.IsKeyword():
		return first
	}
	for i, sign := range signs {
		if sign == first && (isAll || sign == token.String) {
			return firstSign + token.Kind(i)
		}
	}
	return 0
}
