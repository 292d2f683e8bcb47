package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// refuse says why no reading of an expression fits its context.
func (c *checker) refuse(x *expression, want *typ, subject string) {
	e, name := x.only(), x.at
	if x.name.Exists() && x.name.Role() != role.Operator {
		name = x.name
	}
	switch {
	case want == noValue && x.hasValue() && slices.ContainsFunc(x.readings, func(r reading) bool { return r.callee != nil && r.callee.kind == scope.Routine }):
		c.Error(token.Misuse, name, sema.Quote(name)+" is a function, so its result must be used; give it to a variable").About(x.readings[0].declaration())
	case want == noValue && x.hasValue():
		c.Error(token.Misuse, x.at, sema.Quote(x.at)+" is no procedure; to give it a value, write ':=' and the value")
	case x.hasValue():
		c.mismatch(x, want, token.WrongType, subject)
	case len(x.readings) > 0:
		c.Error(token.WrongType, name, sema.Quote(name)+" is a procedure, which has no value; only a function can stand here").About(x.readings[0].declaration())
	case e != nil && e.isOverloadable():
		c.noneFits(x.at, x, nil)
	case x.isType && e == nil:
		c.Error(token.WrongType, x.at, sema.Quote(x.at)+" is a type or a range, but a value is needed here")
	case e != nil && want == noValue:
		c.Error(token.Misuse, name, sema.Quote(name)+" is "+e.noun()+", and no procedure").About(e.Declaration)
	case e != nil:
		c.Error(token.WrongType, name, sema.Quote(name)+" is "+e.noun()+", but a value is needed here").About(e.Declaration)
	}
}

// valueNeeded reports an operand that has no value, and makes an unknown one of it.
func (c *checker) valueNeeded(x *expression) *expression {
	if x.isUnsure || x.hasValue() {
		return x
	}
	c.choose(x, nil, "")
	return unknown(x.at)
}

// itsType returns the type to name in a message.
func (x *expression) itsType() *typ {
	for _, r := range x.readings {
		if r.typ != noValue && (r.callee == nil || len(x.operands) == 0) {
			return r.typ
		}
	}
	for _, r := range x.readings {
		if r.typ != noValue {
			return r.typ
		}
	}
	return nil
}

// mismatch reports a value of the wrong type, with the likely fix.
func (c *checker) mismatch(x *expression, want *typ, problem token.Problem, subject string) *sema.Message {
	complaint := cmp.Or(subject, "this must be") + " " + want.noun() + ", but " + sema.Quote(x.at) + " is " + x.itsType().noun()
	advice, fix := c.adviceOnMismatch(x, want)
	m := c.Error(problem, x.at, strings.TrimSuffix(complaint+"; "+advice, "; "))
	if fix != "" {
		m.Replace(x.at.Token(), fix)
	}
	c.distrust(x)
	return m
}

// distrust forgets the type of a named number that does not fit, since the mistake may be in its declaration.
func (c *checker) distrust(x *expression) {
	if e := x.only(); e != nil && e.Pos != token.NoPos && e.name.Parent().Name() == node.NumberDeclaration {
		e.typ = nil
	}
}

func (c *checker) adviceOnMismatch(x *expression, want *typ) (advice, fix string) {
	have, text := x.itsType(), sema.Short(x.at)
	switch {
	case want.is(boolean) && want.isNot(integer) && have.is(numeric) && !want.isDefinite():
		return "compare it with something, as in " + text + " /= 0", ""
	case !want.isDefinite():
		return "", ""
	case want.is(fraction) && x.at.Token().Kind == token.Integer && !strings.ContainsAny(text, "#eE"):
		return "write " + text + ".0", text + ".0"
	case want.is(integer) && x.at.Token().Kind == token.Real:
		return "write it without a point", ""
	case want.is(numeric) && have.is(numeric):
		return "convert it: " + want.first.name + " (" + text + ")", ""
	case x.at.Token().Kind == word.Null:
		return "only an access type has the value null", ""
	case have.is(access) && have.element != nil && fits(want, have.element):
		return "write " + text + ".all for what it designates", ""
	case have.is(array) && have.isDefinite() && have.element != nil && fits(want, have.element):
		return "choose one element, as in " + text + " (I)", ""
	}
	return c.adviceOnText(have, want, text), ""
}

// adviceOnText is for a mismatch with a string or a character.
func (c *checker) adviceOnText(have, want *typ, text string) string {
	switch wantsString := want.kind == c.stringType.kind; {
	case wantsString && have == anyCharacter:
		return "a string stands in double quotes"
	case wantsString && have.is(character):
		return "make a string of it: (1 => " + text + ")"
	case wantsString && have.is(scalar):
		return "make text of it: " + typeName(have) + "'Image (" + text + ")"
	case wantsString && have.String() == "Unbounded_String":
		return "convert it: To_String (" + text + ")"
	case want.is(character) && have == anyString:
		return "one character stands in single quotes"
	case want.name == "Unbounded_String" && fits(c.stringType, have):
		return "convert it: To_Unbounded_String (" + text + ")"
	}
	return ""
}

func typeName(t *typ) string {
	switch t {
	case universalInteger:
		return "Integer"
	case universalReal:
		return "Float"
	}
	return t.first.name
}

// wrongOperands reports an operator, with the likely fix.
func (c *checker) wrongOperands(n syntax.Ref, symbol string, left, right *expression) {
	a, b := left.itsType(), right.itsType()
	if left == right {
		c.Error(token.WrongType, n, "'"+symbol+"' cannot stand before "+a.noun())
		return
	}
	complaint, culprit, other := fmt.Sprintf("'%s' cannot take %s and %s", symbol, a.noun(), b.noun()), right, left
	if c.blamesLeft(symbol, a, b) {
		culprit, other = left, right
	}
	advice, fix := c.adviceOnOperand(symbol, culprit, other.itsType())
	if m := c.Error(token.WrongType, n, strings.TrimSuffix(complaint+"; "+advice, "; ")); fix != "" {
		m.Replace(culprit.at.Token(), fix)
	}
	c.distrust(left)
	c.distrust(right)
}

// blamesLeft blames what is no string, an integer beside a real, or else a literal.
func (c *checker) blamesLeft(symbol string, a, b *typ) bool {
	if symbol == "&" {
		return fits(c.stringType, b)
	}
	if a.is(numeric) && b.is(numeric) && a.is(integer) != b.is(integer) {
		return a.is(integer)
	}
	return a.isWildcard && b.isDefinite()
}

func (c *checker) adviceOnOperand(symbol string, culprit *expression, other *typ) (advice, fix string) {
	t := culprit.itsType()
	switch areNumbers := t.is(numeric) && other.is(numeric); {
	case symbol == "&" && (fits(c.stringType, other) || other.is(character)):
		return c.adviceOnMismatch(culprit, c.stringType)
	case symbol == "+" && fits(c.stringType, t) && fits(c.stringType, other):
		return "strings are joined by '&'", ""
	case symbol == "**" && t.is(fraction) && other.is(fraction):
		return "its exponent is an integer, unless Ada.Numerics.Elementary_Functions is in use", ""
	case (symbol == "mod" || symbol == "rem") && areNumbers && (t.isNot(integer) || other.isNot(integer)):
		return "it takes only integers", ""
	case symbol == "**" || symbol == "&" || fits(t, other):
		return "", ""
	case other == universalReal && areNumbers && t.isDefinite():
		return "convert the integer: Float (" + sema.Short(culprit.at) + ")", ""
	}
	return c.adviceOnMismatch(culprit, other)
}
