package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// An association is a branch of a generic selection.
type association struct {
	typ   *typ
	value operand
}

// The result is the value of the one branch whose type is the selector's, or else the default.  (6.5.1.1)
func (c *checker) genericSelection(n syntax.Ref) operand {
	selector := c.unevaluatedOperand(n.Child(role.Selector))
	t := selector.typ.decayed()
	typed, defaults := c.associations(n)
	matches := slices.DeleteFunc(typed, func(a association) bool { return !compatible(a.typ, t) })
	switch {
	case !t.isExact() || selector.entity != nil && selector.entity.isBitField:
	case len(matches) == 1 && matches[0].typ.isExact():
		return matches[0].value
	case len(matches) > 0:
	case len(defaults) > 0:
		return defaults[0]
	default:
		c.Error(token.WrongType, selector.at, "no branch of this '_Generic' fits, since "+describe(selector))
	}
	return operand{}
}

// No two branches have the same type, and at most one is the default.
func (c *checker) associations(n syntax.Ref) (typed []association, defaults []operand) {
	const mostCompared = 100
	for branch := range n.Children(role.Branch) {
		choice := branch.Child(role.Choice)
		t, x := c.typeName(choice), c.unevaluatedOperand(branch.Child(role.Value))
		isSame := func(other association) bool { return other.typ.isExact() && compatible(other.typ, t) }
		switch x.mayChange(); {
		case choice.Token().Kind == word.Default:
			if defaults = append(defaults, x); len(defaults) > 1 {
				c.Error(token.Misuse, choice, "this '_Generic' has a 'default' already")
			}
		case t.isExact() && len(typed) < mostCompared && slices.ContainsFunc(typed, isSame):
			c.Error(token.Misuse, choice, "this '_Generic' has a branch for '"+t.String()+"' already")
		default:
			typed = append(typed, association{t, x})
		}
	}
	return typed, defaults
}

// isExact reports whether compatible is sure when it takes another type for the same as this.
// It looks through one pointer only, since restrict and _Atomic are not kept.
func (t *typ) isExact() bool {
	if t.is(pointer) && t != nullptrType {
		t = t.element
	}
	return t.is(arithmetic|void) && !t.isEnum || t.is(structure) && !t.record.isOpen
}
