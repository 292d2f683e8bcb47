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

// Overloading is resolved in two passes (8.6). Going up, gather finds each way in which an
// expression can be read, given the ways for its operands. Going down, choose takes the one
// whose type the context wants, which tells it what to want of each operand in turn:
//
//	Put (A + 1)      up:    A is a Float; 1 is any integer; no "+" takes those, so: an error
//	Put (Red)        up:    Red is a Colour, or a Light; two Puts fit, one for each
//	                 down:  a statement wants no type, so that is ambiguous, and left unknown
//	L := Next (Red)  down:  L wants a Light, which chooses the Next, which chooses the Red

// An expression is a node with all the ways in which it can be read.
type expression struct {
	at       syntax.Ref
	readings []reading
	operands []*expression

	meaning            // if it is a name
	name    syntax.Ref // the identifier, or the operator, that a reading's entity is for
	subtype *typ       // that it names, or the range that it is
	isType  bool

	dimension  func(sema.Integer) *expression // gives an array's attribute for another than the first
	isPrefixed bool                           // its entities take the first operand as their first parameter, as in X.Draw
	finish     func(want *typ)                // checks what only the context gives a type to, as it does to an aggregate
}

// A reading is one interpretation of an expression.
type reading struct {
	operand
	callee *entity   // or other declaration that the name then stands for
	wants  []*typ    // of each operand
	passed []*entity // the parameter that each operand is for, if this is a call
}

// An operand is what is known of an expression once its reading is chosen.
type operand struct {
	typ    *typ
	value  sema.Integer
	usage  usage
	entity *entity // the object that it is, or is a part of
}

// usage says whether an operand may be given a value.
type usage uint8

const (
	mayBeVariable usage = iota
	readOnly
)

func (x operand) declaration() *scope.Declaration {
	if x.entity == nil {
		return nil
	}
	return x.entity.Declaration
}

func valueOf(t *typ) reading { return reading{operand: operand{typ: t, usage: readOnly}} }

// unknown returns an expression that fits everywhere.
func unknown(at syntax.Ref, operands ...*expression) *expression {
	return &expression{at: at, operands: operands, meaning: meaning{isUnsure: true}}
}

// only returns the first entity that a name stands for, or nil if it stands for none that is known.
func (x *expression) only() *entity {
	if len(x.entities) == 0 || x.entities[0].kind == "" {
		return nil
	}
	return x.entities[0]
}

func (x *expression) mayBeAnything() bool {
	return x.isUnsure || slices.ContainsFunc(x.readings, func(r reading) bool { return r.typ == nil })
}

// mayBe reports whether some reading fits a type.
func (x *expression) mayBe(want *typ) bool {
	return x.isUnsure || slices.ContainsFunc(x.readings, func(r reading) bool { return fits(want, r.typ) })
}

// soleType returns the type of the one reading that is of a class, or nil.
func (x *expression) soleType(class *typ) (t *typ) {
	for _, r := range x.readings {
		if fits(class, r.typ) {
			if t != nil && !sameType(t, r.typ) {
				return nil
			}
			t = cmp.Or(t, r.typ)
		}
	}
	return t
}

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
	if first == nil {
		first = unknown(n)
	}
	switch n.Name() {
	case "":
		return c.leaf(n)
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

// choose is the pass that goes down. A chain may be of any length, so it follows the first operands in a loop.
func (c *checker) choose(x *expression, want *typ, subject string) operand {
	if !x.mayBe(want) {
		c.refuse(x, want, subject)
		c.giveUp(x)
		return operand{}
	}
	r, isSure := x.best(want)
	c.descend(x, r, isSure, want)
	if !isSure {
		return operand{}
	}
	return r.operand.within(want)
}

// within gives a literal the type that its context wants.
func (x operand) within(want *typ) operand {
	if x.typ == anyCharacter && want.isDefinite() && want.literals != nil {
		x.value = sema.Integer{} // it is not Character's
	}
	if x.typ != nil && x.typ.isWildcard && x.typ.form != anyForm && want.isDefinite() {
		x.typ = want
	}
	return x
}

func (c *checker) descend(x *expression, r reading, isSure bool, want *typ) {
	for {
		c.settle(x, r, isSure, want)
		if len(x.operands) == 0 {
			return
		}
		wanted := func(i int) *typ {
			if !isSure || i >= len(r.wants) {
				return nil
			}
			return r.wants[i].orElse(r.typ, want)
		}
		for i, operand := range x.operands[1:] {
			next, isNextSure := operand.best(wanted(i + 1))
			c.descend(operand, next, isNextSure, wanted(i+1))
		}
		x, want = x.operands[0], wanted(0)
		r, isSure = x.best(want)
	}
}

// orElse passes the context's type on to an operand that has the same wildcard as its operator's result.
func (t *typ) orElse(result, want *typ) *typ {
	if t == result && t != nil && t.isWildcard && want.isDefinite() {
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
		case count == 0, r.typ != nil && r.typ.isWildcard && r.callee == nil && !want.isDefinite() && best.callee != nil: // the root types are preferred
			best, count = r, 1
		case best.callee == nil && best.typ != nil && best.typ.isWildcard && r.callee != nil && !want.isDefinite():
		case !sameType(r.typ, best.typ) || !slices.EqualFunc(r.wants, best.wants, sameType):
			count++
		}
	}
	hasRival := x.isUnsure && (!want.isDefinite() || slices.ContainsFunc(x.operands, (*expression).mayBeAnything))
	return best, count == 1 && !hasRival
}

// settle notes what a node has turned out to be.
func (c *checker) settle(x *expression, r reading, isSure bool, want *typ) {
	if e := cmp.Or(r.callee, x.soleEntity()); e != nil && (isSure || len(x.entities) == 1 && !x.isUnsure || !e.isOverloadable()) {
		c.bind(x.name, e)
	}
	if t := r.within(want).typ; isSure && t != nil && t != noValue && t.form != anyForm && !c.isQuiet {
		c.Typed(x.at, t)
	}
	if x.finish != nil {
		if !isSure || !want.isDefinite() {
			want = nil
		}
		x.finish(want)
	}
	if isSure {
		c.checkModes(x, r)
		c.checkOperatorIsVisible(x, r)
	}
}

func (x *expression) soleEntity() *entity {
	if len(x.entities) == 1 {
		return x.entities[0]
	}
	return nil
}

// giveUp binds what names it can in an expression whose context is unknown or wrong.
func (c *checker) giveUp(x *expression) {
	r, isSure := x.best(nil)
	c.descend(x, r, isSure, nil)
}

func (x *expression) hasValue() bool {
	return slices.ContainsFunc(x.readings, func(r reading) bool { return r.typ != noValue })
}
