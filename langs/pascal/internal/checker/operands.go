package checker

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// wrongOperands reports an operator, with the likely fix.
func (c *checker) wrongOperands(n syntax.Ref, operator string, left, right operand) {
	if c.isBeyondModel(operator, left.typ, right.typ) {
		return
	}
	if c.adviseParentheses(n, left) {
		return
	}
	complaint := fmt.Sprintf("'%s' cannot join %s and %s", operator, left.typ.noun(), right.typ.noun())
	if slices.Contains([]string{"=", "<>", "<", ">", "<=", ">="}, operator) {
		complaint = fmt.Sprintf("'%s' cannot compare %s with %s", operator, left.typ.noun(), right.typ.noun())
	} else if operator == "in" && right.typ.is(set) && right.typ.element != nil {
		complaint = fmt.Sprintf("'in' cannot look for %s in a set of %s", left.typ.noun(), right.typ.element.name)
	}
	if advice := c.adviceOnOperands(operator, left, right); advice != "" {
		complaint += "; " + advice
	}
	m := c.Error(token.WrongType, n, complaint)
	for _, x := range []operand{left, right} {
		if c.distrust(x); x.at.Name() == "" {
			m.About(x.declaration())
		}
	}
}

func (c *checker) adviceOnOperands(operator string, left, right operand) string {
	switch a, b := left.typ, right.typ; {
	case operator == "div" && a.is(number) && b.is(number):
		return "it takes only integers, so write '/' to divide reals"
	case operator == "**":
		return "it is in the unit Math, so add that to 'uses'"
	case a.is(set) && b.is(ordinal) && operator != "in":
		return "put the member in brackets, as in [" + sema.Short(right.at) + "]"
	case operator == "mod" && a.is(number) && b.is(number):
		return "it takes only integers, which round or trunc makes of a real"
	case c.isISO() && operator != "+" && lengthsDiffer(a, b) != "":
		return lengthsDiffer(a, b)
	case a.is(record|array) && a.form == b.form && !a.isText():
		return "do that part by part"
	case a.is(pointer|array) && b.isNot(a.form):
		return c.adviceOnMismatch(b, left)
	case b.is(pointer|array) && a.isNot(b.form), operator == "+" && a.is(str), isQuotedNumber(right.at):
		return c.adviceOnMismatch(a, right)
	}
	return ""
}

// adviseParentheses is for a > 0 and b > 0, which is a > (0 and b) > 0, and for 0 < x < 9.
func (c *checker) adviseParentheses(n syntax.Ref, left operand) bool {
	const longest = 200
	whole := n
	for whole.Parent().Name() == syntax.Binary && whole.End()-whole.Pos() < longest {
		whole = whole.Parent()
	}
	terms, joiners, hasComparison := splitAtAndOr(whole)
	if !hasComparison || joiners == nil {
		return c.adviseTwoComparisons(n, left)
	}
	meant := bracketed(terms[0])
	for i, joiner := range joiners {
		meant += " " + joiner + " " + bracketed(completed(terms[i+1], terms[0]))
	}
	if whole != c.lastBracketed {
		c.Error(token.WrongType, whole, "'"+strings.ToLower(joiners[0])+"' binds more tightly than a comparison; put each in parentheses: "+meant)
	}
	c.lastBracketed = whole
	return true
}

// splitAtAndOr reads an expression as its author did.
func splitAtAndOr(n syntax.Ref) (terms, joiners []string, hasComparison bool) {
	term := ""
	for part := range flattened(n) {
		kind, isOperator := part.Token().Kind, part.Role() == role.Operator
		if isOperator && (kind == word.And || kind == word.Or) {
			terms, joiners, term = append(terms, term), append(joiners, part.Text()), ""
			continue
		}
		hasComparison = hasComparison || isOperator && isRelational(kind)
		term = strings.TrimSpace(term + " " + sema.Short(part))
	}
	return append(terms, term), joiners, hasComparison
}

// completed makes c = 'b' of the 'b' in c = 'a' or 'b'.
func completed(term, first string) string {
	parts := strings.SplitN(first, " ", 3)
	if len(parts) == 3 && strings.Trim(parts[1], "<=>") == "" && !strings.Contains(term, " ") && strings.IndexAny(term, "'0123456789") == 0 {
		return parts[0] + " " + parts[1] + " " + term
	}
	return term
}

func bracketed(term string) string {
	isAlready := strings.LastIndex(term, "(") == 0 && strings.HasSuffix(term, ")")
	if isAlready || !strings.Contains(term, " ") {
		return term
	}
	return "(" + term + ")"
}

func isRelational(kind token.Kind) bool {
	return slices.Contains([]token.Kind{token.Equal, token.LessGreater, token.Less, token.Greater, token.LessEqual, token.GreaterEqual, word.In}, kind)
}

// flattened yields the operands and operators of a short expression, in the order written.
func flattened(n syntax.Ref) iter.Seq[syntax.Ref] {
	return func(yield func(syntax.Ref) bool) {
		const most = 400
		count := 0
		for part := range n.Walk() {
			if count++; count > most {
				return
			}
			isTopLevel := part.Name() != syntax.Binary && part != n
			for above := part.Parent(); isTopLevel && above != n; above = above.Parent() {
				isTopLevel = above.Name() == syntax.Binary
			}
			if isTopLevel && !yield(part) {
				return
			}
		}
	}
}

func (c *checker) adviseTwoComparisons(n syntax.Ref, left operand) bool {
	first := left.at
	if first.Name() != syntax.Binary || !isRelational(first.Child(role.Operator).Token().Kind) || !isRelational(n.Child(role.Operator).Token().Kind) {
		return false
	}
	c.Error(token.WrongType, n, fmt.Sprintf("one comparison cannot follow another; write (%s) and (%s %s %s)",
		sema.Short(first), sema.Short(first.Child(role.Right)), c.operatorOf(n), sema.Short(n.Child(role.Right))))
	return true
}

func (c *checker) wrongOperand(n syntax.Ref, operator string, x operand) {
	complaint := fmt.Sprintf("'%s' cannot stand before %s", operator, x.typ.noun())
	if parent := n.Parent(); operator == "not" && parent.Name() == syntax.Binary && n.Role() == role.Left {
		complaint += fmt.Sprintf("; it binds most tightly, so write not (%s %s %s)", sema.Short(x.at), c.operatorOf(parent), sema.Short(parent.Child(role.Right)))
	}
	c.Error(token.WrongType, n, complaint).About(x.declaration())
}
