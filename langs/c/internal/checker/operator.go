package checker

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// spelling returns an operator as C writes it, also if <iso646.h> has a name for it.
func (c *checker) spelling(operator syntax.Ref) string { return c.kindOf(operator).String() }

func (c *checker) binary(n syntax.Ref, left operand) operand {
	operator := n.Child(role.Operator)
	if c.mayEndInCast(left) {
		c.Muted(func() { c.expression(n.Child(role.Right)).mayChange() })
		return operand{}
	}
	left, right := c.valueOf(left), c.value(n.Child(role.Right))
	if operator.Inserted() {
		return operand{}
	}
	x, fits := operation(c.spelling(operator), left, right)
	if !fits {
		c.wrongOperands(n, operator, left, right)
		return operand{}
	}
	c.warnOfOperands(n, operator, left, right)
	return x
}

// mayEndInCast finds the (T) of (T)*p or (T)&x, which was parsed as an operand because a missing header has T.
func (c *checker) mayEndInCast(left operand) bool {
	if !c.isOpen {
		return false
	}
	last := left.at
	for last.Name() == syntax.Binary || last.Name() == syntax.Unary || last.Name() == node.CastExpression {
		last = cmp.Or(last.Child(role.Right), last.Child(role.Operand))
	}
	name := last.Child(role.Value)
	return last.Name() == node.ParenthesizedExpression && name.Token().Kind == token.Identifier && c.find(name) == nil
}

// operation returns the result of a binary operator, and reports whether it takes such operands.  (6.5.5 to 6.5.14)
func operation(operator string, left, right operand) (x operand, fits bool) {
	a, b := left.typ.decayed(), right.typ.decayed()
	x = result(nil, left, right)
	switch operator {
	case "&&", "||":
		return logical(operator, left, right), !a.isNot(scalar) && !b.isNot(scalar)
	case "==", "!=", "<", ">", "<=", ">=":
		if x.typ = intType; a.is(integer) && b.is(integer) {
			x.value = common(a, b).fit(left.value).Apply(operator, common(a, b).fit(right.value))
		}
		if a == nil || b == nil { // those of vectors are vectors
			x.typ = nil
		}
		return x, !a.isNot(scalar) && !b.isNot(scalar) && (a == nil || b == nil || a.form|b.form != pointer|floating)
	}
	if x.typ, fits = resultType(operator, a, b); x.typ.is(integer) && a.is(integer) {
		x.value = x.typ.fit(x.typ.fit(left.value).Apply(operator, x.typ.fit(right.value)))
	}
	return x, fits
}

func resultType(operator string, a, b *typ) (t *typ, fits bool) {
	forms := integer
	switch operator {
	case "+", "-":
		if a.is(pointer) || b.is(pointer) || a == nil || b == nil {
			return pointerArithmetic(operator, a, b)
		}
		forms = arithmetic
	case "*", "/":
		forms = arithmetic
	}
	switch {
	case a.isNot(forms) || b.isNot(forms):
		return nil, false
	case a == nil || b == nil:
		return nil, true
	case operator == "<<" || operator == ">>":
		return promoted(a), true
	}
	return common(a, b), true
}

// An integer may be added to a pointer or taken from it, and two pointers have a difference.  (6.5.6)
func pointerArithmetic(operator string, a, b *typ) (t *typ, fits bool) {
	switch {
	case a == nil || b == nil:
		return nil, !a.isNot(scalar) && !b.isNot(scalar)
	case a.is(pointer) && b.is(integer):
		return a, true
	case operator == "+":
		return b, a.is(integer)
	}
	return longType, a.is(pointer) && b.is(pointer) && compatible(a.element.unqualified(), b.element.unqualified())
}

// logical does not evaluate the right operand if the left one decides.  (6.5.13, 6.5.14)
func logical(operator string, left, right operand) operand {
	x := result(intType, left, right)
	if isTrue := left.value.N != 0; left.value.IsKnown && isTrue == (operator == "||") {
		x.value, x.variance = sema.Truth(isTrue), constant
	} else if left.value.IsKnown {
		x.value = right.value.Apply("!=", sema.Known(0))
	} else if left.variance == constant { // it may decide
		x.variance = constant
	}
	return x
}

// unary-expression  (6.5.3)
func (c *checker) unary(n syntax.Ref, x operand) operand {
	operator := c.spelling(n.Child(role.Operator))
	switch operator {
	case "&":
		return c.address(n, x)
	case "*":
		return c.dereference(n, c.valueOf(x))
	case "++", "--":
		if !c.changes(x, "'"+operator+"'") || !c.need(c.valueOf(x), scalar, "what '"+operator+"' changes must be") {
			return operand{}
		}
		return operand{typ: x.typ.unqualified(), variance: varying, isValue: true}
	case "+", "-", "~", "!":
		return c.sign(n, operator, c.valueOf(x))
	}
	if c.kindOf(n.Child(role.Operator)) == word.GNUExtension {
		return x
	}
	x.mayChange()
	return operand{}
}

// The signs take numbers, '~' an integer, and '!' any scalar.  (6.5.3.3)
func (c *checker) sign(n syntax.Ref, operator string, x operand) operand {
	forms, out := arithmetic, result(promoted(x.typ.unqualified()), x)
	switch operator {
	case "!":
		forms, out.typ, out.value = scalar, intType, x.value.Apply("==", sema.Known(0))
	case "~":
		forms, out.value = integer, out.typ.fit(sema.Known(-1).Apply("-", x.value))
	default:
		out.value = out.typ.fit(sema.Known(0).Apply(operator, x.value))
	}
	if x.typ.decayed().isNot(forms) {
		c.Error(token.WrongType, n, "'"+operator+"' cannot stand before this: "+describe(x)).About(x.declaration())
		return operand{}
	}
	return out
}

// '&' takes an lvalue, but no bit-field and no register.  (6.5.3.2)
func (c *checker) address(n syntax.Ref, x operand) operand {
	x.mayChange()
	switch e := x.entity; {
	case x.isValue:
		c.Error(token.Misuse, n, "'&' needs a variable, and "+sema.Quote(x.at)+" is only a value, which has no address")
	case e != nil && e.isBitField:
		c.Error(token.Misuse, n, "a bit-field has no address").About(x.declaration())
	case e != nil && e.storage == word.Register:
		c.Error(token.Misuse, n, sema.Quote(x.at)+" has no address, since it is declared 'register'").About(x.declaration())
	default:
		return operand{typ: pointerTo(x.typ), pointee: x.variable(), isValue: true}
	}
	return operand{}
}

// '*' takes a pointer.  (6.5.3.2)
func (c *checker) dereference(n syntax.Ref, x operand) operand {
	switch t := x.typ.decayed(); {
	case t.is(pointer):
		return operand{typ: t.element, isLvalue: true}
	case t != nil && x.at.Name() == node.ArraySubscript && n.Role() != role.Argument:
		c.Error(token.WrongType, n, describe(x)+" already, since the index has followed the pointer; remove the '*'").Replace(n.Child(role.Operator).Token(), "")
	case t != nil:
		c.Error(token.WrongType, n, describe(x)+", and only a pointer takes '*' before it").About(x.declaration())
	}
	return operand{}
}

// The two values have a common type (6.5.15). A chain of these may be of any length, so it is checked in a loop.
func (c *checker) conditional(n syntax.Ref) operand {
	type arm struct {
		at              syntax.Ref
		condition, then operand
	}
	var arms []arm
	for ; n.Name() == node.ConditionalExpression; n = n.Child(role.Else) {
		a := arm{at: n, condition: c.condition(n.Child(role.Condition))}
		if a.then = a.condition; n.Child(role.Then).Exists() {
			a.then = c.value(n.Child(role.Then))
		}
		arms = append(arms, a)
	}
	x := c.value(n)
	for _, a := range slices.Backward(arms) {
		x = c.choice(a.at, a.condition, a.then, x)
		if x.at = a.at; x.typ != nil {
			c.Typed(a.at, x.typ)
		}
	}
	return x
}

func (c *checker) choice(n syntax.Ref, condition, yes, no operand) operand {
	a, b, x := yes.typ.decayed(), no.typ.decayed(), result(nil, condition)
	switch {
	case a == nil || b == nil:
	case a.is(arithmetic) && b.is(arithmetic):
		x.typ = common(a, b)
	case a.is(void) || b.is(void):
		x.typ = voidType
	case a.is(pointer) && b.is(integer), a.is(structure|pointer) && compatible(a, b):
		x.typ = a
	case a.is(integer) && b.is(pointer):
		x.typ = b
	case a.is(pointer) && b.is(pointer): // gcc at most warns
	default:
		c.Error(token.WrongType, n, fmt.Sprintf("the two values of '?:' must be alike, but %s and %s", describe(yes), describe(no)))
	}
	if condition.value.Is(0) {
		yes = no
	}
	if condition.value.IsKnown {
		x.value, x.variance = x.typ.fit(yes.value), yes.variance
	}
	return x
}
