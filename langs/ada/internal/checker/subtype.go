package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// subtype returns what a subtype indication, a subtype mark or an anonymous definition stands for.  (3.2.2)
func (c *checker) subtype(n syntax.Ref) *typ {
	switch n.Name() {
	case node.SubtypeIndication:
		return c.constrained(c.subtype(n.Child(role.Type)), n)
	case node.ArrayTypeDefinition, node.AccessDefinition:
		t := newType(anyForm, written(n, nil))
		t.isAnonymous = true
		return c.define(t, n)
	}
	if !n.Exists() {
		return nil
	}
	x := c.gather(n)
	if e := x.only(); !x.isType && e != nil && !x.isUnsure {
		c.bind(x.name, e)
		c.Error(token.Misuse, n, sema.Quote(n)+" is "+e.noun()+", but a type is needed here").About(e.Declaration)
	}
	return x.subtype
}

// constrained applies a constraint: a range, the bounds of an array, or the values of discriminants.  (3.2.2)
func (c *checker) constrained(t *typ, n syntax.Ref) *typ {
	constraint := n.Child(role.Constraint)
	c.expect(n.Child(role.Value), nil, "")
	switch {
	case !constraint.Exists():
		return t
	case constraint.Name() == node.CompositeConstraint:
		return c.compositeConstraint(t, constraint)
	case t.isNot(scalar):
		c.Error(token.WrongType, constraint, "only a scalar type takes a range, and "+t.name+" is none")
		t = nil
	}
	bounds := c.rangeOf(constraint, t)
	if t = t.named(t.String()); t != nil {
		if t.low, t.high = (sema.Integer{}), (sema.Integer{}); bounds != nil && !t.hasPredicate {
			t.low, t.high = bounds.low, bounds.high
		}
	}
	return t
}

// index_constraint (3.6.1) and discriminant_constraint (3.7.1)
func (c *checker) compositeConstraint(t *typ, list syntax.Ref) *typ {
	items := slices.Collect(list.Children(role.Argument))
	switch {
	case t.is(array) && t.isDefinite() && !t.isPrivate && (len(items) != len(t.indexes) || !t.isUnbounded):
		c.Error(token.Misuse, list, t.name+" "+whyNoBounds(t))
		return nil
	case t.isNot(array|record|access|private|concurrent) && !t.isPrivate:
		c.Error(token.WrongType, list, t.name+" takes no bounds in parentheses; for a range, write 'range' and no parentheses")
		return nil
	}
	for i, item := range items {
		if t.is(array) && i < len(t.indexes) && !t.isPrivate {
			c.rangeOf(item, t.indexes[i])
		} else {
			c.discriminantValue(t, item)
		}
	}
	if t = t.named(t.String()); t != nil {
		t.isUnbounded = false
	}
	return t
}

func whyNoBounds(t *typ) string {
	if !t.isUnbounded {
		return "has its bounds already; leave these out"
	}
	return "has " + sema.Count(len(t.indexes), "dimension") + ", and needs a range for each"
}

func (c *checker) discriminantValue(t *typ, item syntax.Ref) {
	if item.Name() != node.DiscriminantAssociation {
		c.anything(item)
		return
	}
	var want *typ
	for name := range item.Children(role.Name) {
		if e := c.component(t, name); e != nil && t.is(record|concurrent) {
			c.bind(name, e)
			want = e.typ
		}
	}
	c.expect(item.Child(role.Value), want, "the discriminant is")
}

// rangeOf checks a range, which may be given by a subtype, and returns it as one. The type wanted may be nil.  (3.5, 3.6)
func (c *checker) rangeOf(n syntax.Ref, want *typ) *typ {
	if n.Name() == node.Range {
		return c.bounds(n, want)
	}
	var t *typ
	if n.Name() == node.SubtypeIndication {
		t = c.subtype(n)
	} else if x := c.gather(n); x.isType {
		t = x.subtype
	} else if value := c.choose(x, nil, ""); value.typ.isSurely(scalar) && !x.isUnsure {
		c.Error(token.WrongType, n, sema.Quote(n)+" is one value, but a range is needed here, such as "+rangeUpTo(n))
	}
	if !fits(want, t) {
		c.Error(token.WrongType, n, "this must be a range of "+want.name+", but is one of "+t.name)
		return nil
	}
	return t
}

func rangeUpTo(value syntax.Ref) string {
	if value.Name() == node.AttributeReference && key(value.Child(role.Member)) == "length" {
		return sema.Short(value.Child(role.Prefix)) + "'Range"
	}
	return "1 .. " + sema.Short(value)
}

// The two bounds are of one type, which is Integer if both are literals.  (3.5, 3.6)
func (c *checker) bounds(n syntax.Ref, want *typ) *typ {
	from, to := c.gather(n.Child(role.From)), c.gather(n.Child(role.To))
	if !want.isDefinite() {
		want = c.commonType(from, to, want)
	}
	low, high := c.choose(from, want, "the range's bounds must be"), c.choose(to, want, "the range's bounds must be")
	if !want.isDefinite() {
		return nil
	}
	t := want.named(want.name)
	t.low, t.high = low.value, high.value
	return t
}

func (c *checker) commonType(a, b *expression, class *typ) *typ {
	var found *typ
	for _, x := range a.readings {
		for _, y := range b.readings {
			if t := narrower(x.typ, y.typ); fits(x.typ, y.typ) && fits(class, t) && x.typ != nil && y.typ != nil {
				if found.isDefinite() && t.isDefinite() && found.kind != t.kind {
					return nil
				}
				found = narrower(found, t)
			}
		}
	}
	switch {
	case a.mayBeAnything() || b.mayBeAnything():
		return nil
	case found == nil:
		return narrower(a.soleType(class), class)
	case found == universalInteger && class != universalInteger:
		return c.integerType
	case found == anyCharacter:
		return c.characterType
	}
	return found
}

func (c *checker) subtypeDeclaration(n syntax.Ref) {
	name, indication := n.Child(role.Name), n.Child(role.Type)
	t := c.subtype(indication).named(name.Text())
	if t != nil {
		t.heedPredicate(n)
	}
	c.declare(name, &entity{typ: t}, subtypeKind, written(indication, t))
}
