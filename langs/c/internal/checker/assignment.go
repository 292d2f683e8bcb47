package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// The left side is a modifiable lvalue (6.5.16). A chain of these may be of any length, so it is checked in a loop.
func (c *checker) assignment(n syntax.Ref) operand {
	var targets []operand
	for ; n.Name() == syntax.Assignment; n = n.Child(role.Right) {
		targets = append(targets, c.expression(n.Child(role.Left)))
	}
	x := c.value(n)
	for _, target := range slices.Backward(targets) {
		whole := target.at.Parent()
		x = c.assign(whole.Child(role.Operator), target, x)
		if x.at = whole; x.typ != nil {
			c.Typed(whole, x.typ)
		}
	}
	return x
}

func (c *checker) assign(operator syntax.Ref, target, x operand) operand {
	spelled := c.spelling(operator)
	if operator.Inserted() || !target.at.Exists() || c.adviseOnAssignment(operator, target, x) || !c.changes(target, "'"+spelled+"'") {
		target.mayChange()
		return operand{}
	}
	if spelled == "=" {
		target.set(operator.Parent())
	} else if combined, fits := operation(strings.TrimSuffix(spelled, "="), c.valueOf(target), x); fits {
		x.typ = combined.typ
	} else {
		c.wrongOperands(operator.Parent(), operator, target, x)
		return operand{}
	}
	if m := c.give(x, target.typ, token.WrongType, func() string { return sema.Quote(target.at) + " is" }); m != nil {
		m.About(target.declaration())
	}
	return operand{typ: target.typ.unqualified(), variance: varying, isValue: true}
}

// changes reports whether an operator may change an operand.  (6.3.2.1)
func (c *checker) changes(x operand, operator string) bool {
	complaint := ""
	switch t := x.typ; {
	case x.isValue && x.entity != nil:
		complaint = "is a constant"
	case x.isValue:
		complaint = "is only a value, and no variable"
	case t.is(array):
		complaint = "is an array, whose elements must be set one by one"
	case t.is(functions):
		complaint = "is a function; to give it a result, write 'return' and the value"
	case t.is(void):
		complaint = "is void"
	case t != nil && (t.isConst || t.is(structure) && t.record.hasConst):
		complaint = "is const"
	default:
		return true
	}
	c.Error(token.Misuse, x.at, operator+" cannot change "+sema.Quote(x.at)+", which "+complaint).About(x.declaration())
	return false
}

// adviseOnAssignment is for two classic mistakes: '=' for '==', and '=' for strcpy. It reports whether it found one.
func (c *checker) adviseOnAssignment(operator syntax.Ref, target, x operand) bool {
	switch {
	case operator.Token().Kind != token.Equal:
		return false
	case target.isValue && isInCondition(operator.Parent()):
		c.Error(token.Misuse, operator, "'=' gives a variable a value, and "+sema.Quote(target.at)+" is none; to compare, write '=='").Replace(operator.Token(), "==")
	case target.typ.is(array) && target.typ.isText() && x.typ.isText():
		advice := fmt.Sprintf("an array cannot be assigned; to copy a string, write strcpy(%s, %s), from <string.h>", sema.Short(target.at), sema.Short(x.at))
		c.Error(token.Misuse, target.at, advice).About(target.declaration())
	default:
		return false
	}
	return true
}

func isInCondition(n syntax.Ref) bool {
	const deepest = 10
	for range deepest {
		if n.Role() == role.Condition {
			return true
		}
		if n = n.Parent(); n.Name() != node.ParenthesizedExpression && n.Name() != syntax.Binary && n.Name() != syntax.Assignment {
			return false
		}
	}
	return false
}
