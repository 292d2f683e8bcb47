package checker

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// Overloading is resolved in two passes over an expression (8.6). Going up, gather finds each way
// in which a node can be read, given the ways for its operands. Going down, choose takes the
// reading whose type the context wants, and that says what to want of each operand in turn.
//
// Let Red be a Colour and also a Light, let each type have a function Next, and let L be a Light:
//
//	L := Next (Red);   up:    Red is a Colour or a Light, so Next (Red) is a Colour or a Light
//	                   down:  L wants a Light; that chooses the Next, whose parameter chooses the Red
//	L := Next (1);     up:    1 is any integer, and no Next takes one: an error
//	N := Next (Red);   down:  N wants an Integer, and no reading is one: an error
//
// If several readings fit, or one that is not known might, none is chosen and nothing is reported.
// The readings of names are gathered in name.go and selection.go, of calls in call.go, and of
// operators in operator.go. The wording of errors is in mismatch.go and nofit.go.

// expect checks an expression against the type that its context wants, which may be nil for any.
// The subject says why, for a message: "'N' is".
func (c *checker) expect(n syntax.Ref, want *typ, subject string) operand {
	if !n.Exists() {
		return operand{}
	}
	return c.choose(c.gather(n), want, subject)
}

// expectAbout is expect with a note at a declaration, if it fails.
func (c *checker) expectAbout(n syntax.Ref, want *typ, subject string, about *scope.Declaration) {
	if x := c.gather(n); !x.mayBe(want) && x.hasValue() {
		c.mismatch(x, want, token.WrongType, subject).About(about)
		c.giveUp(x)
	} else {
		c.choose(x, want, subject)
	}
}

// anything checks the names in what may be a value, a type or a subprogram.
func (c *checker) anything(n syntax.Ref) {
	switch {
	case n.Name() == node.Range || n.Name() == node.SubtypeIndication:
		c.rangeOf(n, nil)
	case n.Exists() && n.Token().Kind != token.String:
		c.giveUp(c.gather(n))
	}
}

// gather is the pass that goes up.
func (c *checker) gather(n syntax.Ref) (x *expression) {
	for link := range sema.Chain(n, firstOperand) {
		x = c.link(link, x)
		x.at = link
	}
	return x
}

func firstOperand(n syntax.Ref) syntax.Ref {
	switch n.Name() {
	case syntax.Binary:
		return n.Child(role.Left)
	case syntax.Call, node.Name, node.Slice:
		return n.Child(role.Callee)
	case node.SelectedComponent, node.AttributeReference, node.RangeAttributeReference, node.ExplicitDereference:
		return n.Child(role.Prefix)
	}
	return syntax.Ref{}
}

// link gathers the readings of one node, given those of its first operand.
func (c *checker) link(n syntax.Ref, first *expression) *expression {
	if n.Name() == "" {
		return c.leaf(n)
	}
	if first == nil { // it has none, or has lost it to a syntax error
		first = unknown(n)
	}
	switch n.Name() {
	case syntax.Binary:
		return c.binary(n, first)
	case syntax.Unary:
		return c.operation(n, n.Child(role.Operator), c.gather(n.Child(role.Operand)))
	case syntax.Call, node.Name, node.Slice:
		return c.application(n, first)
	case node.SelectedComponent:
		return c.selection(n, first)
	case node.AttributeReference, node.RangeAttributeReference:
		return c.attribute(n, first)
	case node.ExplicitDereference:
		return c.dereference(n, first)
	case node.ParenthesizedExpression:
		return c.parenthesized(n)
	}
	return c.contextual(n)
}

// choose is the pass that goes down. It returns the unknown operand unless one reading is sure.
func (c *checker) choose(x *expression, want *typ, subject string) operand {
	if !x.mayBe(want) {
		c.refuse(x, want, subject)
		c.giveUp(x)
		return operand{}
	}
	c.descend(x, want)
	if r, isSure := x.best(want); isSure {
		return r.within(want)
	}
	return operand{}
}

// giveUp binds what names it can in an expression whose context is unknown or wrong.
func (c *checker) giveUp(x *expression) { c.descend(x, nil) }

// descend settles a node and then its operands. A chain may be of any length, so it takes the first operand in a loop.
func (c *checker) descend(x *expression, want *typ) {
	for {
		r, isSure := x.best(want)
		if isSure {
			c.settle(x, r, want)
		} else {
			c.leaveOpen(x)
			r = reading{}
		}
		if len(x.operands) == 0 {
			return
		}
		for i := 1; i < len(x.operands); i++ {
			c.descend(x.operands[i], x.wantOf(i, r, want))
		}
		x, want = x.operands[0], x.wantOf(0, r, want)
	}
}

// wantOf returns the type that a reading wants of an operand. In 1 + 2, and in
// parentheses, that is the one which the context wants of the whole.
func (x *expression) wantOf(operand int, r reading, want *typ) *typ {
	if operand >= len(r.wants) {
		return nil
	}
	t := r.wants[operand]
	isLeftToContext := t == r.typ && (t != nil && t.isWildcard || t == nil && x.at.Name() == node.ParenthesizedExpression)
	if isLeftToContext && want.isDefinite() {
		return want
	}
	return t
}

// best returns the reading that fits, the innermost declaration first. It is not sure if several fit
// that differ, or if something unknown might.
func (x *expression) best(want *typ) (best reading, isSure bool) {
	count := 0
	for _, r := range x.readings {
		switch {
		case !fits(want, r.typ):
		case count == 0, !want.isDefinite() && r.isPreferredTo(best):
			best, count = r, 1
		case !want.isDefinite() && best.isPreferredTo(r):
		case !r.hasTypesOf(best):
			count++
		}
	}
	hasRival := x.isUnsure && (!want.isDefinite() || slices.ContainsFunc(x.operands, (*expression).mayBeAnything))
	return best, count == 1 && !hasRival
}

// Where any type will do, the predefined operators of literals are preferred to a program's own.  (8.6)
func (r reading) isPreferredTo(other reading) bool {
	return r.callee == nil && r.typ != nil && r.typ.isWildcard && other.callee != nil
}

// Of two readings with the same types, the first hides the other.  (8.3)
func (r reading) hasTypesOf(other reading) bool {
	return sameType(r.typ, other.typ) && slices.EqualFunc(r.wants, other.wants, sameType)
}

// settle notes what a node has turned out to be, and checks the rules that depend on that.
func (c *checker) settle(x *expression, r reading, want *typ) {
	if e := cmp.Or(r.callee, x.soleEntity()); e != nil {
		c.bind(x.name, e)
	}
	if t := r.within(want).typ; t.is(anyForm) && t.form != anyForm && !c.isQuiet {
		c.Typed(x.at, t)
	}
	if x.finish != nil {
		x.finish(want.ifDefinite())
	}
	c.checkModes(x, r)
	c.checkOperatorIsVisible(x, r)
}

// leaveOpen does what can be done for a node without choosing a reading.
func (c *checker) leaveOpen(x *expression) {
	if e := x.soleEntity(); e != nil && (!x.isUnsure || !e.isOverloadable()) {
		c.bind(x.name, e)
	}
	if x.finish != nil {
		x.finish(nil)
	}
}
