package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// discriminants starts a type's region of members. A full view repeats those of the partial one.  (3.7)
func (c *checker) discriminants(t *typ, n syntax.Ref) {
	earlier := t.members
	t.members = c.newRegion(n.Child(role.Name).Text(), nil)
	defer c.open(t.members)()
	for specification := range n.Child(role.Parameters).Children(role.Parameter) {
		denoter := specification.Child(role.Type)
		itsType := c.subtype(denoter)
		c.expect(specification.Child(role.Value), itsType, "the discriminant is")
		for name := range specification.Children(role.Name) {
			if earlier != nil && earlier.names[key(name)] != nil {
				first := earlier.names[key(name)][0]
				c.bind(name, first)
				t.members.add(key(name), first)
			} else {
				c.declare(name, &entity{typ: itsType}, scope.Field, written(denoter, itsType))
			}
		}
	}
}

// record_definition  (3.8)
func (c *checker) recordDefinition(t *typ, n syntax.Ref) {
	t.members.owner = &entity{typ: t, kind: scope.Type}
	defer c.open(t.members)()
	c.componentList(t, n.Child(role.Body))
}

func (c *checker) componentList(t *typ, list syntax.Ref) {
	for n := range list.Children(role.Declaration) {
		if n.Name() != node.VariantPart {
			c.declaration(n)
			continue
		}
		t.hasVariants = true
		c.branches(n, func(variant syntax.Ref) { c.componentList(t, variant) })
	}
}

// component_declaration  (3.8)
func (c *checker) components(n syntax.Ref) {
	denoter, r := n.Child(role.Type), c.region()
	t := c.definite(denoter, "a component")
	if owner := r.owner; t != nil && owner != nil && owner.typ != nil && t.kind == owner.typ.kind {
		c.Error(token.WrongType, denoter, "a record cannot hold one of its own type; give the component an access type")
		t = nil
	}
	c.expect(n.Child(role.Value), t, "the component is")
	for name := range n.Children(role.Name) {
		c.declare(name, &entity{typ: t, isVariable: true}, scope.Field, written(denoter, t))
	}
}

// component returns a type's own or inherited one, or nil.
func (c *checker) component(t *typ, name syntax.Ref) *entity {
	for ; t != nil; t = t.parent {
		if t.members != nil && t.members.names[key(name)] != nil {
			return t.members.names[key(name)][0]
		}
	}
	return nil
}

// allComponents returns them in the order of a positional aggregate, the inherited ones first.
func allComponents(t *typ) (all []*entity) {
	for ; t != nil; t = t.parent {
		if t.members != nil {
			all = append(slices.DeleteFunc(slices.Clone(t.members.all), func(e *entity) bool { return e.kind != scope.Field }), all...)
		}
	}
	return all
}
