package checker

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

func (c *checker) operatorOf(n syntax.Ref) string {
	return strings.ToLower(lastChild(n, role.Operator).Text())
}

func (c *checker) binary(n syntax.Ref, left operand) operand {
	operator := c.operatorOf(n)
	if operator == "is" || operator == "as" || operator == "not" { // the last of "is not"
		return c.typeTest(operator, left, c.expression(n.Child(role.Right)))
	}
	right := c.expression(n.Child(role.Right))
	if operator == "<" && left.typ == nil && right.mode == aType && !c.isISO() { // a generic, as in From<Integer>(x)
		return operand{}
	}
	return c.operation(n, operator, left, c.valueOf(right))
}

func (c *checker) typeTest(operator string, x, t operand) operand {
	switch {
	case x.typ.isNot(class | classReference | pointer):
		c.need(x, class, "what stands before '"+operator+"' must be")
		return operand{}
	case t.typ.isNot(class | classReference | pointer | record), t.mode == aVariable && t.typ.is(class) && !t.typ.isInterface:
		c.Error(token.WrongType, t.at, "behind '"+operator+"' stands the name of a class, which "+sema.Quote(t.at)+" is not").About(t.declaration())
		return operand{}
	case operator != "as":
		return operand{mode: aValue, typ: booleanType, varies: true}
	case t.mode == aType && t.typ.is(class):
		return operand{mode: aVariable, typ: t.typ, varies: true}
	}
	return operand{}
}

// operation gives the type of an operator's result, and its value if that is known.  (6.7.2)
func (c *checker) operation(n syntax.Ref, operator string, left, right operand) operand {
	x := operand{at: n, mode: aValue, varies: left.varies || right.varies}
	isComparison := slices.Contains([]string{"=", "<>", "<", ">", "<=", ">=", "in"}, operator)
	switch {
	case left.typ == nil || right.typ == nil:
		if isComparison && !c.mayOverload(operator) {
			x.typ = booleanType
		}
		return x
	case isComparison && c.comparable(operator, left, right):
		x.typ = booleanType
	case !isComparison:
		x.typ = c.resultOf(operator, left.typ, right.typ)
	}
	if x.typ == nil {
		c.wrongOperands(n, operator, left, right)
		return operand{at: n}
	}
	if (operator == "div" || operator == "mod") && right.value.Is(0) && !c.isISO() {
		c.Error(token.Misuse, right.at, "this divides by zero")
	}
	if x.typ.is(ordinal) {
		x.value = left.value.Apply(inGo(operator), right.value)
	}
	isWhole := func(x operand) bool { return x.typ.is(integer) || x.isQuotient }
	x.isQuotient = x.typ.is(float) && isWhole(left) && isWhole(right)
	return x
}

func inGo(operator string) string {
	switch operator {
	case "div":
		return "/"
	case "mod":
		return "%"
	case "and":
		return "&"
	case "or":
		return "|"
	case "xor":
		return "^"
	case "shl":
		return "<<"
	case "shr":
		return ">>"
	case "=":
		return "=="
	case "<>":
		return "!="
	}
	return operator
}

// resultOf returns the type that an operator gives, or nil if it does not take such operands.  (6.7.2.2 to 6.7.2.4)
func (c *checker) resultOf(operator string, a, b *typ) *typ {
	both := func(forms form) bool { return a.is(forms) && b.is(forms) }
	switch operator {
	case "+", "-", "*", "><":
		return c.sumOf(operator, a, b)
	case "**": // the unit Math defines it
	case "/":
		if both(number) {
			return realType
		}
	case "and", "or", "xor":
		if both(boolean) {
			return booleanType
		}
		if both(integer) && !c.isISO() {
			return integerType
		}
	default:
		if both(integer) {
			return integerType
		}
	}
	return nil
}

func (c *checker) sumOf(operator string, a, b *typ) *typ {
	switch {
	case a.is(integer) && b.is(integer):
		return integerType
	case a.is(number) && b.is(number):
		return realType
	case a.is(set) && b.is(set) && c.compatible(a, b):
		if a.isLiteral && (a.element == nil || !b.isLiteral) {
			return b
		}
		return a
	case c.isISO():
		return nil
	case operator == "+" && a.isText() && b.isText():
		return &typ{form: str, name: "string"}
	}
	return nil
}

// isBeyondModel reports whether some mode has an operation whose type is not worked out here: on
// pointers, on dynamic arrays, or on what the program overloads it for.
func (c *checker) isBeyondModel(operator string, a, b *typ) bool {
	isAddress := func(t *typ) bool { return t.is(pointer) || t.is(array) && t.isText() }
	movesPointer := isAddress(a) && (b.is(integer) || isAddress(b)) || a.is(integer) && isAddress(b)
	joinsArrays := a.isDynamic || b.isDynamic || a.isList() && b.isList()
	switch {
	case c.isISO():
		return false
	case (operator == "mod" || operator == "**") && a.is(number) && b.is(number) && slices.ContainsFunc(c.imports, func(m *module) bool { return m.realOperators }):
		return true
	case c.mayOverload(operator), operator == "**" && c.isOpen():
		return true
	}
	return operator == "+" && (movesPointer || joinsArrays) || operator == "-" && movesPointer
}

// comparable says which operands a relational operator takes.  (6.7.2.5)
func (c *checker) comparable(operator string, left, right operand) bool {
	a, b, isEquality := left.typ, right.typ, operator == "=" || operator == "<>"
	_, isString := a.stringLength()
	switch {
	case operator == "in":
		return a.is(ordinal) && b.is(set) && c.compatible(a, b.element)
	case a.is(number) && b.is(number), !c.isISO() && a.isText() && b.isText():
		return true
	case a.is(ordinal), isString && c.isISO():
		return c.compatible(a, b)
	case a.is(set):
		return operator != "<" && operator != ">" && c.compatible(a, b)
	case c.isISO():
		return a.is(pointer) && isEquality && c.compatible(a, b)
	}
	isReference := func(t *typ) bool { return t.is(pointer|class|classReference|procedural) || t.isDynamic }
	return isReference(a) && (isReference(b) || b.isList())
}

// A sign takes a number (6.7.2.2), and not a Boolean (6.7.2.3) or, elsewhere, an integer.
func (c *checker) unary(n syntax.Ref) operand {
	operator, x := c.operatorOf(n), c.expression(n.Child(role.Operand))
	if operator == "@" {
		c.mayChange(x)
		c.bindAny(x)
		if x.mode == aVariable && x.typ.isNot(procedural) && x.routine == nil {
			return operand{mode: aValue, typ: pointerType}
		}
		return operand{addressed: x.routine}
	}
	forms := number
	if operator == "not" && c.isISO() {
		forms = boolean
	} else if operator == "not" {
		forms = boolean | integer
	}
	if x = c.valueOf(x); x.typ.isNot(forms) {
		if !c.mayOverload(operator) {
			c.wrongOperand(n, operator, x)
		}
		return operand{}
	}
	result := operand{mode: aValue, typ: x.typ.base(), varies: x.varies, isQuotient: x.isQuotient}
	switch {
	case operator != "not":
		result.value = sema.Known(0).Apply(operator, x.value)
	case x.typ.is(boolean):
		result.value = sema.Known(1).Apply("-", x.value)
	}
	return result
}
