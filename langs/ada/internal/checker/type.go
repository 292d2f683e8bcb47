package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A full type declaration may complete an incomplete or a private one, whose type it then fills in.  (3.2.1, 3.10.1, 7.3)
func (c *checker) typeDeclaration(n syntax.Ref) {
	name, definition := n.Child(role.Name), n.Child(role.Type)
	e := c.awaiting(name, scope.Type)
	if e != nil {
		c.complete(name, e)
	} else {
		e = c.declare(name, &entity{typ: wildcard(anyForm, name.Text())}, scope.Type, definitionText(definition))
		e.typ.home = c.region()
	}
	t, isPartial := e.typ, !definition.Exists() || has(n, word.Private) || has(definition, word.Private) || definition.Token().Kind == word.Tagged
	if isPartial {
		e.awaits = n
	}
	if t == nil {
		return
	}
	c.discriminants(t, n)
	t.isTagged = t.isTagged || has(n, word.Tagged)
	if has(n, word.Private) {
		t.form, t.isWildcard, t.isPrivate = private, false, true
	} else {
		c.define(t, definition)
	}
	c.bindEnd(definition, e)
	c.heedAspects(t, n)
}

func definitionText(definition syntax.Ref) string {
	if definition.Name() == node.RecordDefinition {
		return "record"
	}
	text, _, _ := strings.Cut(sema.Text(definition, longestText), " with record")
	return text
}

// heedAspects makes a wildcard of a type that they let be indexed, or be written as a literal.
func (c *checker) heedAspects(t *typ, n syntax.Ref) {
	if hasAspect(n, "constant_indexing", "variable_indexing", "implicit_dereference", "integer_literal", "real_literal", "string_literal", "aggregate", "iterable") {
		t.isBeyondModel = true
	}
	if t.isBeyondModel {
		t.form, t.isWildcard, t.element, t.isVague = anyForm, true, nil, true
	}
	t.heedPredicate(n)
}

// heedPredicate forgets the bounds of a subtype whose declaration may leave out some of its values.  (3.2.4)
func (t *typ) heedPredicate(n syntax.Ref) {
	if hasAspect(n, "static_predicate", "dynamic_predicate", "predicate") || n.Next().Name() == node.Pragma {
		t.low, t.high, t.hasPredicate = sema.Integer{}, sema.Integer{}, true
	}
}

// define fills in a type from its definition, and returns it.  (3.2.1)
func (c *checker) define(t *typ, n syntax.Ref) *typ {
	become := func(f form) { t.form, t.isWildcard = f, false }
	switch n.Name() {
	case node.EnumerationTypeDefinition:
		become(enumeration)
		c.enumerationLiterals(t, n)
	case node.IntegerTypeDefinition:
		become(c.integerBounds(t, n))
	case node.RealTypeDefinition:
		become(c.realBounds(n))
	case node.ArrayTypeDefinition:
		c.arrayDefinition(t, n)
		become(array)
	case node.RecordDefinition:
		become(record)
		c.recordDefinition(t, n)
	case node.AccessTypeDefinition, node.AccessDefinition:
		become(access)
		c.accessDefinition(t, n)
	case node.DerivedTypeDefinition:
		c.derive(t, n)
	case node.InterfaceTypeDefinition:
		become(record)
		t.isTagged, t.isVague = true, true
		c.progenitors(t, slices.Collect(n.Children(role.Parent)))
	}
	return t
}

// Each literal is a function without parameters, which may be overloaded.  (3.5.1)
func (c *checker) enumerationLiterals(t *typ, n syntax.Ref) {
	for name := range n.Children(role.Name) {
		if name.Token().Kind == token.Char {
			t.form |= character
		}
		e := &entity{typ: t, isFunction: true, value: sema.Known(int64(len(t.literals)))}
		t.literals = append(t.literals, c.declare(name, e, literalKind, t.name))
	}
	t.low, t.high = sema.Known(0), sema.Known(int64(len(t.literals)-1))
}

// integer_type_definition  (3.5.4)
func (c *checker) integerBounds(t *typ, n syntax.Ref) form {
	if modulus := n.Child(role.Value); modulus.Exists() {
		t.low, t.high = sema.Known(0), c.expect(modulus, universalInteger, "a modulus must be").value.Apply("-", sema.Known(1))
		return modular
	}
	bounds := n.Child(role.Constraint)
	t.low = c.expect(bounds.Child(role.From), universalInteger, "a bound must be").value
	t.high = c.expect(bounds.Child(role.To), universalInteger, "a bound must be").value
	return signed
}

// real_type_definition  (3.5.6)
func (c *checker) realBounds(n syntax.Ref) form {
	isDelta := has(n, word.Delta)
	for value := range n.Children(role.Value) {
		if isDelta {
			c.expect(value, universalReal, "a delta must be")
		} else {
			c.expect(value, universalInteger, "the number of digits must be")
		}
		isDelta = false
	}
	for bound := range n.Child(role.Constraint).Children(role.From, role.To) {
		c.expect(bound, universalReal, "a bound must be")
	}
	if has(n, word.Delta) {
		return fixed
	}
	return floating
}

// array_type_definition  (3.6)
func (c *checker) arrayDefinition(t *typ, n syntax.Ref) {
	t.indexes = nil
	for index := range n.Children(role.Index) {
		if t.isUnbounded = index.Name() == node.IndexSubtypeDefinition; t.isUnbounded {
			index = index.Child(role.Type)
		}
		t.indexes = append(t.indexes, c.rangeOf(index, anyDiscrete))
	}
	if t.indexes == nil { // a syntax error has taken them
		t.indexes = []*typ{nil}
	}
	t.element = c.definite(cmp.Or(n.Child(role.Element), n.Child(role.Type)), "an array's element")
}

// definite returns the subtype of a component, which must have its bounds.  (3.6, 3.8)
func (c *checker) definite(n syntax.Ref, what string) *typ {
	t := c.subtype(n)
	if t != nil && t.isUnbounded {
		c.Error(token.Misuse, n, fmt.Sprintf("%s needs its bounds; write them, as in %s (1 .. 10)", what, t.name))
	}
	return t
}

// access_type_definition  (3.10)
func (c *checker) accessDefinition(t *typ, n syntax.Ref) {
	if has(n, word.Procedure) || has(n, word.Function) {
		t.profile = c.christen(syntax.Ref{}, &entity{}, scope.Routine, "")
		c.profile(n, t.profile)
		return
	}
	t.element = c.subtype(n.Child(role.Type))
}
