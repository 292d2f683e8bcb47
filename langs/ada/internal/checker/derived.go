package checker

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
)

const (
	deepestDerivation = 100     // bounds the ancestors that are searched
	mostInherited     = 200_000 // bounds the operations that are copied for one file
)

// A derived type is a copy of its parent, which inherits the parent's primitive operations.  (3.4, 3.9.1)
func (c *checker) derive(t *typ, n syntax.Ref) {
	parents := slices.Collect(n.Children(role.Parent))
	if len(parents) == 0 {
		return
	}
	parent, isExtension := c.parentSubtype(t, parents[0]), has(n, word.With)
	switch {
	case parent.isDefinite() && parent.depth < deepestDerivation && !isAncestor(t, parent):
		operations := parent.primitives
		if t.parent != nil && t.parent.kind == parent.kind { // the partial view has the earlier ones
			operations = operations[t.inheritedCount:]
		}
		t.inheritedCount = len(parent.primitives)
		c.inherit(t, parent, operations)
		t.copyStructure(parent)
	case isExtension && (parent == nil || !parent.isBeyondModel):
		t.form, t.isWildcard, t.isVague, c.region().inheritsUnknown = record, false, true, true
	default:
		t.isBeyondModel, c.region().inheritsUnknown = true, true
	}
	if t.isTagged = t.isTagged || isExtension; has(n, word.Private) {
		t.isPrivate, t.hasVariants = true, true
	}
	c.progenitors(t, parents[1:])
	if extension := n.Child(role.Body); extension.Exists() {
		c.recordDefinition(t, extension)
	}
}

// The parent's constraint may name the new discriminants.  (3.7)
func (c *checker) parentSubtype(t *typ, n syntax.Ref) *typ {
	if n.Name() != node.SubtypeIndication {
		return c.subtype(n)
	}
	parent := c.subtype(n.Child(role.Type))
	defer c.open(t.members)()
	return c.constrained(parent, n)
}

func isAncestor(ancestor, t *typ) bool {
	for ; t != nil; t = t.parent {
		if t.kind == ancestor.kind {
			return true
		}
	}
	return false
}

func (t *typ) copyStructure(parent *typ) {
	t.form, t.isWildcard, t.parent, t.depth = parent.form, false, parent, parent.depth+1
	t.indexes, t.element, t.profile, t.literals = parent.indexes, parent.element, parent.profile, parent.literals
	t.isTagged, t.isVague = parent.isTagged, t.isVague || parent.isVague
	t.hasVariants = parent.hasVariants || len(t.members.all) > 0 // new discriminants replace the parent's
	t.low, t.high, t.isUnbounded = parent.low, parent.high, parent.isUnbounded
	t.hasPredicate = parent.hasPredicate
}

func (c *checker) progenitors(t *typ, names []syntax.Ref) {
	for _, name := range names {
		t.isVague = true
		if progenitor := c.subtype(name); progenitor != nil {
			c.inherit(t, progenitor, progenitor.primitives)
		} else {
			c.region().inheritsUnknown = true
		}
	}
}

// inherit declares primitive operations of the parent again, for the derived type.  (3.4)
func (c *checker) inherit(t, parent *typ, operations []*entity) {
	if parent.home == nil {
		return
	}
	if c.inherited += len(operations); c.inherited > mostInherited {
		t.isVague, c.region().inheritsUnknown = true, true
		return
	}
	if parent.isVague && parent.home.inheritsUnknown {
		c.region().inheritsUnknown = true
	}
	for _, e := range operations {
		if isPrimitive := e.kind == literalKind || e.isInherited || e.home.isPackage() || parent.isTagged; !isPrimitive {
			continue
		}
		inherited := *e
		inherited.typ, inherited.parameters = substitute(e.typ, parent, t), nil
		inherited.isInherited, inherited.mayHaveBody, inherited.awaits = true, false, syntax.Ref{}
		for _, p := range e.parameters {
			copied := *p
			copied.typ = substitute(p.typ, parent, t)
			inherited.parameters = append(inherited.parameters, &copied)
		}
		c.region().add(nameKey(e.Name), &inherited)
	}
}

func nameKey(name string) string {
	if strings.HasPrefix(name, "'") {
		return name
	}
	return strings.ToLower(name)
}

func (r *region) isPackage() bool {
	return r.owner != nil && (r.owner.kind == packageKind || r.owner.kind == genericKind)
}

// substitute returns a type, or the derived one if it is the parent.
func substitute(t, parent, derived *typ) *typ {
	switch {
	case t != nil && t.kind == parent.kind && !t.isClassWide:
		return derived
	case t.is(access) && t.isAnonymous && t.element != nil && t.element.kind == parent.kind && !t.element.isClassWide:
		pointer := newType(access, "access "+derived.name)
		pointer.isAnonymous, pointer.element = true, derived
		return pointer
	}
	return t
}
