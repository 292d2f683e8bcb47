package checker

import (
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// The selector is ordinal, and the constants are distinct and of its type.  (6.8.3.5)
func (c *checker) caseStatement(n syntax.Ref) {
	selector, forms := c.value(n.Child(role.Selector)), ordinal
	if c.mayBe(fpcMode|objfpcMode) && selector.typ.is(str) {
		forms = str
	}
	if !c.need(selector, forms, "what 'case' chooses by must be") {
		selector.typ = nil
	}
	taken := choiceSet{typ: selector.typ}
	for branch := range n.Children(role.Branch) {
		c.choices(branch, &taken)
		c.statement(branch.Child(role.Body))
	}
	c.distinct(&taken)
	c.statements(n.Child(role.Else), role.Statement)
}

// A choiceSet has those of one case statement or variant part. Their type is forgotten once one does not fit.
type choiceSet struct {
	sema.Choices
	typ *typ
}

// choices checks the constants of a case statement's branch or of a variant, and returns their values.
func (c *checker) choices(branch syntax.Ref, taken *choiceSet) (values []sema.Span) {
	choice := func(n syntax.Ref) sema.Integer {
		x := c.constant(n)
		if branch.Name() == node.Variant && !c.isISO() { // Free Pascal makes nothing of them
			return sema.Integer{}
		}
		t := taken.typ
		if c.give(x, t, token.WrongType, "this choice must be") != nil {
			taken.typ = nil
			return sema.Integer{}
		}
		if t.isNot(ordinal) || x.typ.isNot(ordinal) || c.conditionals.Holds(n.Pos()) {
			return sema.Integer{}
		}
		if branch.Name() == node.Variant && t.excludes(x.value) {
			c.Error(token.WrongType, n, sema.Quote(n)+" is no value of the tag's type, "+t.name)
		}
		return x.value
	}
	for n := range branch.Children(role.Choice) {
		var low, high sema.Integer
		if n.Name() == node.Range {
			low, high = choice(n.Child(role.From)), choice(n.Child(role.To))
		} else {
			low = choice(n)
			high = low
		}
		if low.IsKnown && high.IsKnown {
			values = append(values, sema.Span{Low: low.N, High: high.N, At: n})
			taken.Add(values[len(values)-1])
		}
	}
	return values
}

func (c *checker) distinct(taken *choiceSet) {
	isTold := map[token.Pos]bool{}
	for first, second := range taken.Overlaps() {
		if branch := second.At.Parent().Pos(); !isTold[branch] {
			isTold[branch] = true
			c.Error(token.Misuse, second.At, sema.Quote(second.At)+" has a branch already; each value may have only one").Note(first.At.Pos(), "this is the first")
		}
	}
}
