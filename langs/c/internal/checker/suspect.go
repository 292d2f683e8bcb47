package checker

import (
	"fmt"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// These warnings are for what is legal, and nearly always a beginner's mistake.

func isFromMacro(n syntax.Ref) bool { return n.Token().Flags&token.FromMacro != 0 }

// warnOfEmptyBody is for a ";" right after a heading, where the next statement looks like the body that was meant.
func (c *checker) warnOfEmptyBody(statement, body syntax.Ref, keyword string) {
	if body.Name() != node.EmptyStatement {
		return
	}
	semicolon, closer := childOfKind(body, token.Semicolon), childOfKind(statement, token.RParen)
	line := c.Unit.Position(semicolon.Pos()).Line
	isRightBehind := line == c.Unit.Position(closer.Pos()).Line && semicolon.Pos() <= closer.End()+1
	if !semicolon.Exists() || semicolon.Inserted() || isFromMacro(closer) || !isRightBehind {
		return
	}
	after := statement.Next()
	here, there := c.Unit.Position(statement.Pos()), c.Unit.Position(after.Pos())
	isIndented := after.Role() == role.Statement && there.Line > line && there.Col > here.Col && c.indent(after) > c.indent(statement)
	if after.Name() == node.CompoundStatement || isIndented || keyword == "if" && !hasEffect(statement.Child(role.Condition)) {
		c.Suspect(semicolon, "this ';' ends the statement, so '"+keyword+"' governs nothing; remove it")
	}
}

// indent returns the width of the blanks before a statement's line, where a tab counts for eight.
func (c *checker) indent(n syntax.Ref) (width int) {
	file := c.Unit.File(n.Pos())
	number, _ := file.Locate(n.Pos())
	start, end := file.Line(number)
	for _, b := range file.Text()[start:end] {
		if b == '\t' {
			width += 8 - width%8
		} else if width++; b != ' ' {
			break
		}
	}
	return width
}

func hasEffect(expression syntax.Ref) bool {
	for n := range expression.Walk() {
		if kind := n.Token().Kind; n.Name() == syntax.Call || n.Name() == syntax.Assignment || kind == token.PlusPlus || kind == token.MinusMinus {
			return true
		}
	}
	return false
}

// warnOfAssignment is for if (a = 1). An assignment of what a call or a pointer yields is an idiom.
func (c *checker) warnOfAssignment(condition syntax.Ref) {
	operator, right := condition.Child(role.Operator), condition.Child(role.Right)
	if condition.Name() != syntax.Assignment || operator.Token().Kind != token.Equal || isFromMacro(operator) {
		return
	}
	isPlain := right.Token().Kind.IsLiteral() || right.Name() == node.StringLiteral || right.Name() == "" && condition.Parent().Name() == syntax.If
	if isPlain || right.Name() == syntax.Assignment && !hasEffect(right.Child(role.Right)) {
		c.Suspect(operator, "'=' gives "+sema.Quote(condition.Child(role.Left))+" a value; to compare, write '=='")
	}
}

// warnOfDiscarded is for the statement a == 1, where a = 1 is meant.
func (c *checker) warnOfDiscarded(statement, value syntax.Ref) {
	if value.Name() != syntax.Binary {
		return
	}
	operator, mayBeResult := value.Child(role.Operator), statement.Parent().Parent().Name() == node.StatementExpression
	if operator.Token().Kind == token.EqualEqual && !isFromMacro(operator) && !mayBeResult {
		c.Suspect(operator, "'==' only compares, and the result is lost; to give a value, write '='")
	}
}

func isOrdering(kind token.Kind) bool {
	return kind == token.Less || kind == token.Greater || kind == token.LessEqual || kind == token.GreaterEqual
}

func (c *checker) warnOfOperands(n, operator syntax.Ref, left, right operand) {
	kind := operator.Token().Kind
	isEquality := kind == token.EqualEqual || kind == token.BangEqual
	switch {
	case !isEquality && !isOrdering(kind) || isFromMacro(operator):
	case isOrdering(kind) && left.at.Name() == syntax.Binary && isOrdering(left.at.Child(role.Operator).Token().Kind):
		c.Suspect(n, fmt.Sprintf("this compares the result of %s, which is 0 or 1; write %s && %s %s %s",
			sema.Quote(left.at), sema.Short(left.at), sema.Short(left.at.Child(role.Right)), kind, sema.Short(right.at)))
	case right.at.Name() == node.StringLiteral && left.typ.is(integer):
		c.Suspect(right.at, "this compares a character with the address of a string; one character stands in single quotes")
	case (left.at.Name() == node.StringLiteral || right.at.Name() == node.StringLiteral) && left.typ.isText() && right.typ.isText(),
		isEquality && left.typ.is(array) && left.typ.isText() && right.typ.is(array) && right.typ.isText():
		c.Suspect(n, fmt.Sprintf("'%s' compares where two strings lie, not their text; write strcmp(%s, %s) %[1]s 0", kind, sema.Short(left.at), sema.Short(right.at)))
	}
}

// warnOfIndex is for a constant past the end of a variable. A member may be longer than it says.
func (c *checker) warnOfIndex(n syntax.Ref, base, index operand) {
	isOutside := base.typ.is(array) && (index.value.IsKnown && index.value.N < 0 || index.value.Apply(">=", base.typ.length).Is(1))
	if isOutside && base.at.Name() == "" && c.unevaluated == 0 && n.Parent().Name() != syntax.Unary && !isFromMacro(base.at) {
		c.Suspect(index.at, fmt.Sprintf("%s has no element %s; its indexes run from 0 to one less than its length", sema.Quote(base.at), sema.Short(index.at))).About(base.declaration())
	}
}
