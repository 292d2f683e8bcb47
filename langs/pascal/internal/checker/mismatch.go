package checker

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// mismatch says why a value does not fit a type, with the likely fix if there is one.
func (c *checker) mismatch(to *typ, x operand) string {
	if to.is(array) && c.stranger(to, x.typ) != nil {
		return sema.Quote(x.at) + " holds " + c.stranger(to, x.typ).noun()
	}
	complaint := sema.Quote(x.at) + " is " + x.typ.noun()
	if x.typ == nilType {
		complaint = "nil is a pointer"
	}
	c.distrust(x)
	if advice := c.adviceOnMismatch(to, x); advice != "" {
		return complaint + "; " + advice
	}
	return complaint
}

// distrust forgets the type of a constant that does not fit, since the mistake may be in its definition.
func (c *checker) distrust(x operand) {
	if e := c.own(x); e != nil && e.Kind == scope.Constant && e.passing == notPassed && e.typ.isNot(enumeration) {
		e.isVague = true
	}
}

func (c *checker) adviceOnMismatch(to *typ, x operand) string {
	switch from, written := x.typ, sema.Short(x.at); {
	case to.isOfConst:
		return "put the values in square brackets"
	case to.is(class) && (from.is(classReference) || x.at.Role() == role.Argument && from.is(str)) && !to.isPseudo:
		return "an object is made by a constructor, as in " + cmp.Or(from.element, to).name + ".Create"
	case to.is(class) && from.is(class) && !to.isPseudo && descends(to, from):
		return "if it is sure to be one, write " + written + " as " + to.name
	case from.is(pointer) && from.element != nil && (to.isPseudo && from.element.is(to.form) || c.compatible(to, from.element)):
		return "write " + written + "^ for what it points to"
	case from.is(array) && from.element != nil && to.isNot(array) && c.compatible(to, from.element):
		return "choose one element, as in " + written + "[i]"
	case c.isISO() && lengthsDiffer(to, from) != "":
		return lengthsDiffer(to, from)
	case to.form == char && from.is(str):
		return "a char holds just one character"
	case to.form == boolean && from.is(number) && x.varies:
		return "compare it with something, as in " + written + " <> 0"
	case to.hasFile && c.same(to, from):
		return "a file cannot be copied"
	case to.form == from.form && to.is(array|record|pointer) && to.name == from.name:
		return "types that are written out twice are two types, so define one after 'type' and use its name"
	}
	return c.adviceOnConverting(to, x)
}

// adviceOnConverting is wary of the places where no call may stand, and of a call that is itself the conversion.
func (c *checker) adviceOnConverting(to *typ, x operand) string {
	place, callee := x.at.Role(), ""
	if place == role.Argument {
		callee = c.key(x.at.Parent().Parent().Child(role.Callee))
	}
	isDeclared := x.at.Parent().Name() == node.SubrangeType || place == role.Choice
	switch from := x.typ; {
	case to.is(number) && isQuotedNumber(x.at):
		return "leave out the quotes if the number is meant"
	case place == role.Variable && from.is(float):
		return "declare it as an integer"
	case place == role.Width && x.at.Token().Kind == token.Real:
		return "a colon stands before the decimal places, as in x:8:2"
	case callee == "inttostr" && from.is(float):
		return "FloatToStr takes a real"
	case to.is(integer) && from.is(float) && x.isQuotient:
		return "'/' always gives a real, so write 'div' to divide whole numbers"
	case isDeclared, strings.HasPrefix(callee, "strto"), strings.HasSuffix(callee, "tostr"):
	case to.is(integer) && from.is(float):
		return "round or trunc makes an integer of it"
	case to.is(str) && from.is(number) && x.at.Token().Kind.IsLiteral():
		return "write '" + sema.Short(x.at) + "' in quotes if text is meant"
	case to.is(str) && from.is(number):
		return "the procedure Str makes text of a number"
	case to.is(number) && to.form != ordinal && from.is(str) && x.varies:
		return "the procedure Val makes a number of text"
	}
	return ""
}

// lengthsDiffer is the advice for two of ISO 7185's strings, or "".
func lengthsDiffer(a, b *typ) string {
	first, isFirstString := a.stringLength()
	second, isSecondString := b.stringLength()
	if !isFirstString || !isSecondString || !first.Apply("!=", second).Is(1) {
		return ""
	}
	return fmt.Sprintf("the lengths, %d and %d, must be equal, so fill the shorter with blanks", first.N, second.N)
}

func isQuotedNumber(n syntax.Ref) bool {
	if n.Token().Kind != token.String {
		return false
	}
	text := strings.Trim(n.Text(), "'")
	return strings.ContainsAny(text, "0123456789") && strings.Trim(text, "-.0123456789") == ""
}
