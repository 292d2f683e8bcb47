package checker

import (
	"fmt"
	"strings"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// wrongOperands reports a binary operator, with the likely fix.
func (c *checker) wrongOperands(n, operator syntax.Ref, left, right operand) {
	spelled := strings.TrimSuffix(c.spelling(operator), "=")
	if n.Name() == syntax.Binary {
		spelled = c.spelling(operator)
	}
	if spelled == "&" && c.adviseComma(n, left) {
		return
	}
	culprit := left
	if _, fits := operation(spelled, left, result(intType)); fits || left.typ == nil {
		culprit = right
	}
	complaint := "'" + c.spelling(operator) + "' cannot take this: " + c.mismatch(intType, culprit)
	switch a, b := left.typ.decayed(), right.typ.decayed(); {
	case spelled == "%" && culprit.typ.is(floating):
		complaint = fmt.Sprintf("'%%' takes only integers, but %s; use an int, or write fmod(%s, %s), from <math.h>", describe(culprit), sema.Short(left.at), sema.Short(right.at))
	case spelled == "^" && culprit.typ.is(floating):
		c.adviseOnPower(n, operator, right)
		return
	case spelled == "+" && a.isText() && b.isText():
		complaint = "'+' does not join strings in C; use strcat, from <string.h>"
	case a.is(structure) && b.is(structure):
		complaint = "'" + spelled + "' cannot take whole structures; do that member by member"
	case a.is(pointer) && b.is(pointer) && (spelled == "+" || spelled == "-"):
		complaint = fmt.Sprintf("'%s' cannot join these: %s, and %s", spelled, describe(left), describe(right))
	case a.is(pointer) && b.is(floating):
		complaint = "'" + spelled + "' cannot join these: " + c.mismatch(b, left) + ", and " + describe(right)
	}
	c.Error(token.WrongType, n, complaint).About(culprit.declaration())
}

// adviseOnPower mends r^2, though '^' binds loosely and so has more than r on its left.
func (c *checker) adviseOnPower(n, operator syntax.Ref, right operand) {
	const complaint = "'^' is no power in C, and takes only integers; "
	base, exponent := n.Child(role.Left), right.at
	for base.Name() == syntax.Binary {
		base = base.Child(role.Right)
	}
	for exponent.Name() == syntax.Binary {
		exponent = exponent.Child(role.Left)
	}
	if base.Name() != "" || exponent.Text() != "2" || n.Name() != syntax.Binary {
		c.Error(token.WrongType, operator, complaint+"write pow(x, y), from <math.h>")
		return
	}
	advice := fmt.Sprintf("write %s * %[1]s, or pow(%[1]s, 2) from <math.h>", base.Text())
	c.Error(token.WrongType, operator, complaint+advice).Replace(operator.Token(), "*").Replace(exponent.Token(), base.Text())
}

// adviseComma is for scanf("%d" &n) and scanf("%d%d", &a &b), which read as a bitwise and.
func (c *checker) adviseComma(n syntax.Ref, left operand) bool {
	isAddress := left.at.Name() == node.StringLiteral || left.at.Name() == syntax.Unary && c.spelling(left.at.Child(role.Operator)) == "&"
	whole := n
	for whole.Role() == role.Left && c.spelling(whole.Parent().Child(role.Operator)) == "&" {
		whole = whole.Parent()
	}
	if !isAddress || whole.Role() != role.Argument {
		return false
	}
	m := c.Error(token.WrongType, n.Child(role.Operator), "a ',' is missing before this '&'; add it")
	for link := n; link != whole.Parent(); link = link.Parent() {
		m.InsertBefore(link.Child(role.Operator).Token(), ",")
		c.Muted(func() { c.expression(link.Child(role.Right)).mayChange() })
	}
	return true
}
