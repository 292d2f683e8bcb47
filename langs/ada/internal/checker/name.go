package checker

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// leaf is a direct name (4.1) or a literal (4.2).
func (c *checker) leaf(n syntax.Ref) *expression {
	literal := func(r reading) *expression { return &expression{readings: []reading{r}} }
	switch t := n.Token(); {
	case n.Inserted() || t.Flags&token.Malformed != 0:
	case t.Kind == token.Identifier:
		return c.directName(n)
	case t.Kind == token.Integer:
		digits, _ := c.unit.Value(t)
		value, err := strconv.ParseInt(digits, 10, 64)
		return literal(reading{operand: operand{typ: universalInteger, usage: readOnly, value: sema.Integer{N: value, IsKnown: err == nil}}})
	case t.Kind == token.Real:
		return literal(valueOf(universalReal))
	case t.Kind == token.Char:
		text := n.Text()
		return literal(reading{operand: operand{typ: anyCharacter, usage: readOnly, value: sema.Integer{N: int64(text[1]), IsKnown: len(text) == len("'x'")}}})
	case t.Kind == token.String && n.Role() != role.Callee && n.Role() != role.Prefix:
		return literal(valueOf(anyString))
	case t.Kind == word.Null:
		return literal(valueOf(anyAccess))
	case t.Kind == token.At:
		return literal(valueOf(c.target))
	}
	return unknown(n)
}

func (c *checker) directName(name syntax.Ref) *expression {
	m := c.find(key(name))
	if m.isNone() && !mayNameNoEntity(name) {
		c.undeclared(name)
		if m = c.find(key(name)); !m.isPackage() { // a clause that is advised may bring a package
			return unknown(name)
		}
	}
	m.isUnsure = m.isUnsure || len(m.entities) == 0
	return c.named(name, m)
}

// mayNameNoEntity reports whether an attribute follows that GNAT also takes for a label or a check.
func mayNameNoEntity(name syntax.Ref) bool {
	attribute := key(name.Parent().Child(role.Member))
	return name.Parent().Name() == node.AttributeReference && (attribute == "enabled" || attribute == "address")
}

// named returns the readings of a name by itself: an object, or a call that needs no arguments.
func (c *checker) named(name syntax.Ref, m meaning) *expression {
	x := &expression{name: name, meaning: m}
	for _, e := range m.entities {
		switch {
		case e.kind == "" || m.isUnsure && !e.isOverloadable():
			c.bind(name, e)
			x.isUnsure, x.entities = true, nil
			if e.kind == "" && e.inner != nil {
				x.entities = []*entity{e}
			}
		case e.isType():
			c.bind(name, e)
			x.isType, x.subtype = true, e.typ
			x.isUnsure = e.typ != nil && e.typ.members != nil && c.isWithin(e.typ.members) // there it is the current instance
		case e.isOverloadable():
			if r, ok := call(e, nil); ok {
				x.readings = append(x.readings, r)
			}
		case e.isObject():
			x.readings = []reading{e.asObject()}
		default:
			c.bind(name, e)
		}
	}
	return x
}

func (e *entity) isObject() bool {
	return e.kind == scope.Variable || e.kind == scope.Constant || e.kind == scope.Parameter || e.kind == scope.Field
}

func (e *entity) asObject() reading {
	r := reading{operand: operand{typ: e.typ, value: e.value, entity: e}, callee: e}
	if isReference := e.typ != nil && e.typ.isBeyondModel; !e.isVariable && !isReference {
		r.usage = readOnly
	}
	return r
}

// denoted checks a name that must be of one kind, such as an exception, and returns its entity if that is known.
func (c *checker) denoted(name syntax.Ref, want scope.Kind) *entity {
	if !name.Exists() {
		return nil
	}
	x := c.gather(name)
	e := x.only()
	switch {
	case e == nil || x.isUnsure && e.kind != want:
	case e.kind == want, want == packageKind && e.kind == genericKind && c.isWithin(e.inner):
		return e
	case want == genericKind && (e.kind == packageKind || e.kind == scope.Routine) && c.isWithin(e.inner): // its own name hides it there
	default:
		c.bind(x.name, e)
		message := fmt.Sprintf("%s is %s, but %s is needed here", sema.Quote(name), e.noun(), sema.An(string(want)))
		if e.kind == genericKind && want == packageKind {
			message += "; make an instance with 'package ... is new " + sema.Short(name) + " (...);', and name that"
		}
		c.Error(token.Misuse, name, message).About(e.Declaration)
	}
	return nil
}

// explicit_dereference  (4.1)
func (c *checker) dereference(n syntax.Ref, prefix *expression) *expression {
	prefix = c.valueNeeded(prefix)
	x := &expression{operands: []*expression{prefix}}
	x.isUnsure = prefix.mayBeAnything()
	for _, r := range prefix.readings {
		if r.typ.is(access) && (r.typ.profile != nil || r.typ.isWildcard) {
			x.isUnsure = true
		} else if r.typ.is(access) {
			x.readings = append(x.readings, reading{operand: operand{typ: r.typ.element}, wants: []*typ{r.typ}})
		}
	}
	if len(x.readings) == 0 && !x.isUnsure {
		c.Error(token.WrongType, n, sema.Quote(prefix.at)+" is "+prefix.itsType().noun()+", and only an access value takes '.all'")
		return unknown(n, prefix)
	}
	return x
}

// What stands in parentheses is no variable.  (4.4)
func (c *checker) parenthesized(n syntax.Ref) *expression {
	inner := c.valueNeeded(c.gather(n.Child(role.Value)))
	x := &expression{operands: []*expression{inner}}
	x.isUnsure = inner.isUnsure
	for _, r := range inner.readings {
		if !slices.ContainsFunc(x.readings, func(other reading) bool { return other.typ == r.typ }) {
			x.readings = append(x.readings, reading{operand: operand{typ: r.typ, value: r.value, usage: readOnly}, wants: []*typ{r.typ}})
		}
	}
	return x
}
