package category

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// A name may carry in its flags the kind of token that the parser is to take it for, as a
// system header's macro does, which stays in the stream. That is a keyword, an operator,
// a string, or one of these pseudo-kinds.
const (
	FillerMacro    token.Kind = word.Decimal128 + 1 + iota // stands for nothing, or for an attribute
	AttributeMacro                                         // the same, with arguments
	TypeMacro                                              // TAILQ_HEAD(name, type)
	LoopMacro                                              // TAILQ_FOREACH(item, list, link)
	CallMacro                                              // va_arg(list, int)
	Unknown                                                // no macro: a name that may be a type from elsewhere
	Variable                                               // no macro: a name that is declared as one where it stands
	LostType                                               // no macro: one that is declared as a variable here, and then used only as a type

	firstSign
)

// signs are the kinds that are no words; most are those of <iso646.h>.
var signs = [...]token.Kind{
	token.String, token.AmpAmp, token.AmpEqual, token.Amp, token.Bar, token.Tilde, token.Bang, token.BangEqual,
	token.BarBar, token.BarEqual, token.Caret, token.CaretEqual,
}

const kindShift, kindMask = 3, 0x7F

// IsVariable is the flag of a name that acts as a Variable.
const IsVariable = token.Flags(Variable) << kindShift

// ActsAs returns the kind that a name acts as, or 0 if it acts as a name.
func ActsAs(name token.Token) token.Kind {
	kind := token.Kind(name.Flags >> kindShift & kindMask)
	if kind >= firstSign {
		return signs[kind-firstSign]
	}
	return kind
}

// ForMacro returns the flags for a macro whose text begins with first, which has kind 0 if
// there is no text. isAll says that nothing follows it.
func ForMacro(first token.Token, isAll, takesArguments bool) token.Flags {
	kind := first.Kind
	if kind == token.Identifier && first.Serial <= token.Serial(word.Decimal128) && word.IsForCompilers(first.Serial) {
		kind = token.Kind(first.Serial)
	}
	if takesArguments {
		return token.Flags(kindOfCall(kind)) << kindShift
	}
	return token.Flags(kindOfName(kind, isAll)) << kindShift
}

func kindOfCall(first token.Kind) token.Kind {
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

func kindOfName(first token.Kind, isAll bool) token.Kind {
	switch r := Of(first); {
	case first == 0 || r == Attribute || r == Filler && isAll:
		return FillerMacro
	case r == Qualifier || r == BasicType || isAll && first.IsKeyword():
		return first
	case first == token.Integer || first == token.LParen: // a value, as NULL is
		return Variable
	}
	for i, sign := range signs {
		if sign == first && (isAll || sign == token.String) {
			return firstSign + token.Kind(i)
		}
	}
	return 0
}
