package checker

import (
	"fmt"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A conversion is between numbers, or types of one form. It is a variable if its operand is.  (4.6)
func (c *checker) conversion(n syntax.Ref, to *typ, operand *expression) *expression {
	x := c.choose(c.valueNeeded(operand), nil, "")
	from := x.typ
	if !mayConvert(to, from) {
		c.Error(token.WrongType, n, fmt.Sprintf("no conversion makes %s of %s%s", to.noun(), from.noun(), adviceOnConversion(to, from, operand.at)))
		return unknown(n)
	}
	if x.typ = to; to.isNot(discrete) || from.isNot(discrete) {
		x.value = sema.Integer{}
	}
	return &expression{readings: []reading{{operand: x}}}
}

func mayConvert(to, from *typ) bool {
	if !to.isDefinite() || from == nil || to.isTagged {
		return true
	}
	return to.is(numeric) && from.is(numeric) || to.is(from.form|private) || from.is(private)
}

func adviceOnConversion(to, from *typ, at syntax.Ref) string {
	switch text := " (" + sema.Short(at) + ")"; {
	case to.is(array) && from.is(scalar) && from.isNot(character):
		return "; write " + typeName(from) + "'Image" + text
	case to.is(scalar) && from.is(array):
		return "; write " + to.name + "'Value" + text
	case to.is(integer) && from.is(discrete) && from.isDefinite():
		return "; write " + from.first.name + "'Pos" + text
	case to.is(discrete) && from.is(integer):
		return "; write " + to.name + "'Val" + text
	}
	return ""
}
