package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// attribute gathers the readings of the common attributes (4.1.4, K.2). Any other is unknown.
func (c *checker) attribute(n syntax.Ref, prefix *expression) *expression {
	name := n.Child(role.Member)
	if !name.Exists() { // the dimension of a range
		return c.application(n, prefix)
	}
	switch key(name) {
	case "first", "last", "length", "range":
		return c.boundAttribute(n, prefix)
	case "class", "base":
		return c.subtypeAttribute(n, prefix)
	case "image", "img", "value", "pos", "val", "succ", "pred", "min", "max", "floor", "ceiling", "rounding", "truncation":
		return c.functionAttribute(n, prefix)
	}
	c.giveUp(prefix)
	switch key(name) {
	case "size", "width", "digits", "modulus", "count", "aft", "fore":
		return &expression{readings: []reading{valueOf(universalInteger)}}
	case "access", "unchecked_access", "unrestricted_access":
		return &expression{readings: []reading{valueOf(anyAccess)}}
	}
	c.misspelledAttribute(name)
	return unknown(n)
}

func (c *checker) misspelledAttribute(name syntax.Ref) {
	var common []*scope.Declaration
	for _, attribute := range strings.Fields("First Last Length Range Class Image Value Succ Pred Floor Ceiling Rounding Truncation Size Access") {
		common = append(common, &scope.Declaration{Name: attribute})
	}
	if c.isQuiet || name.Token().Kind != token.Identifier {
		return
	}
	if meant := c.Nearest(name, slices.Values(common)); meant != nil && !c.IsTold(name) {
		c.Undeclared(name, "there is no attribute "+sema.Quote(name), meant, "")
	}
}

// prefixType returns the subtype that a prefix names, or else that of its value.
func (c *checker) prefixType(prefix *expression) *typ {
	if prefix.isType {
		return prefix.subtype
	}
	return designated(reading{operand: c.choose(prefix, nil, "")}).typ
}

// boundAttribute serves a scalar subtype (3.5), and an array or its subtype (3.6.2).
func (c *checker) boundAttribute(n syntax.Ref, prefix *expression) *expression {
	name, t := n.Child(role.Member), c.prefixType(prefix)
	ofDimension := func(dimension sema.Integer) *expression {
		var index *typ
		if t.is(array) && dimension.N >= 1 && dimension.N <= int64(len(t.indexes)) {
			index = t.indexes[dimension.N-1].named(t.indexes[dimension.N-1].String())
		}
		if index != nil { // an object may have other bounds than its type's index
			index.low, index.high = sema.Integer{}, sema.Integer{}
		}
		return bound(key(name), index)
	}
	switch {
	case t.is(scalar) && t.isDefinite() && prefix.isType && key(name) != "length":
		return bound(key(name), t)
	case prefix.isType && t != nil && t.isUnbounded && !prefix.isUnsure:
		c.Error(token.Misuse, n, fmt.Sprintf("%s has no bounds of its own; take '%s of an object of that type", sema.Quote(prefix.at), name.Text()))
		t = nil
	case t.isNot(array) && t.isNot(private):
		c.Error(token.WrongType, n, fmt.Sprintf("'%s is for an array%s, but %s is %s", name.Text(), orScalarType(key(name)), sema.Quote(prefix.at), describe(prefix, t)))
		t = nil
	}
	x := ofDimension(sema.Known(1))
	x.dimension = ofDimension
	return x
}

func orScalarType(attribute string) string {
	if attribute == "length" {
		return ""
	}
	return " or a scalar type"
}

func describe(prefix *expression, t *typ) string {
	if prefix.isType {
		return "another kind of type"
	}
	return t.noun()
}

func bound(attribute string, t *typ) *expression {
	r := valueOf(t)
	switch {
	case attribute == "range":
		return &expression{isType: true, subtype: t}
	case attribute == "length":
		r.typ = universalInteger
	case t != nil && attribute == "first":
		r.value = t.low
	case t != nil:
		r.value = t.high
	}
	return &expression{readings: []reading{r}}
}

func (c *checker) subtypeAttribute(n syntax.Ref, prefix *expression) *expression {
	name := n.Child(role.Member)
	t := c.prefixType(prefix)
	if t = t.named(t.String() + "'" + name.Text()); t != nil {
		t.low, t.high, t.isClassWide = sema.Integer{}, sema.Integer{}, key(name) == "class"
	}
	return &expression{isType: true, subtype: t}
}

// functionAttribute returns a function of a scalar subtype, made for the occasion.  (3.5, 3.5.5, A.5.3)
func (c *checker) functionAttribute(n syntax.Ref, prefix *expression) *expression {
	name, t := n.Child(role.Member), c.prefixType(prefix)
	isImage := key(name) == "image" || key(name) == "img"
	switch {
	case prefix.isUnsure && !prefix.isType:
		return unknown(n)
	case isImage && !prefix.isType:
		return &expression{readings: []reading{valueOf(c.stringType)}}
	case !prefix.isType || !isImage && t.isNot(scalar):
		if t != nil {
			c.Error(token.WrongType, prefix.at, fmt.Sprintf("'%s follows the name of a scalar type, which %s is not", name.Text(), sema.Quote(prefix.at)))
		}
		return unknown(n)
	}
	return &expression{meaning: meaning{entities: []*entity{c.attributeFunction(name, t)}}}
}

func (c *checker) attributeFunction(name syntax.Ref, t *typ) *entity {
	parameters, result := []*typ{t}, t
	switch key(name) {
	case "image", "img":
		result = c.stringType
	case "value":
		parameters = []*typ{c.stringType}
	case "pos":
		result = universalInteger
	case "val":
		parameters = []*typ{universalInteger}
	case "min", "max":
		parameters = []*typ{t, t}
	}
	e := &entity{Declaration: &scope.Declaration{Name: name.Text()}, kind: scope.Routine, isFunction: true, typ: result}
	for _, p := range parameters {
		e.parameters = append(e.parameters, &entity{Declaration: &scope.Declaration{Name: "Arg"}, typ: p})
	}
	return e
}

// dimension returns the number in the parentheses behind an array's attribute.
func (c *checker) dimension(list syntax.Ref) sema.Integer {
	return c.expect(list.Child(role.Argument), universalInteger, "a dimension must be").value
}
