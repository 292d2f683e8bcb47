package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A generic is a template. An instance is made by checking its text again, in the place where that
// stands, with each formal parameter's name standing for the actual one.  (12.3)
type generic struct {
	text    syntax.Ref
	place   place
	formals *region
}

// formals returns the region of a generic's formal parameters, and else an empty one.
func (e *entity) formals() *region {
	if e.generic == nil {
		return &region{block: e.inner.block}
	}
	return e.generic.formals
}

// generic_declaration  (12.1)
func (c *checker) genericDeclaration(n syntax.Ref) {
	name := lastPart(n.Child(role.Name))
	g := &generic{text: n, place: place{unit: c.unit, regions: slices.Clone(c.regions)}}
	e := c.declare(name, &entity{generic: g}, genericKind, "generic")
	g.formals = c.newRegion(name.Text(), e)
	e.mayHaveBody = !has(n, word.Package)
	if e.mayHaveBody && !n.Child(role.Attribute).Exists() {
		e.awaits = n
	}
	if c.isLibrarys() {
		return // only its instances matter
	}
	defer c.open(g.formals)()
	for formal := range n.Child(role.Generics).Children(role.Parameter) {
		c.formal(formal)
	}
	if r := c.newRegion("", e); has(n, word.Package) {
		r.block = g.formals.block
		c.packageSpecification(n, e, r)
	} else {
		c.profile(n, e)
	}
}

// announcedGeneric returns the generic subprogram that a body would complete, or nil.
func (c *checker) announcedGeneric(name syntax.Ref) *entity {
	if all := c.region().names[key(name)]; len(all) > 0 && all[0].kind == genericKind && all[0].mayHaveBody {
		return all[0]
	}
	return nil
}

// formal declares a formal parameter as the generic's own text sees it.  (12.4 to 12.7)
func (c *checker) formal(n syntax.Ref) {
	name := n.Child(role.Name)
	switch n.Name() {
	case node.FormalObjectDeclaration:
		t := c.subtype(n.Child(role.Type))
		c.expect(n.Child(role.Value), t, "the parameter is")
		for name := range n.Children(role.Name) {
			c.declare(name, &entity{typ: t, isVariable: has(n, word.Out)}, scope.Parameter, written(n.Child(role.Type), t))
		}
	case node.FormalTypeDeclaration:
		c.formalType(n, c.declare(name, &entity{typ: wildcard(anyForm, name.Text())}, scope.Type, "formal").typ)
	case node.FormalSubprogramDeclaration:
		e := c.christen(name, &entity{}, scope.Routine, c.profileText(n))
		c.profile(n, e)
		c.enter(name, e)
	case node.FormalPackageDeclaration:
		c.denoted(n.Child(role.Value), genericKind)
		c.declare(name, &entity{inner: &region{isOpen: true}}, packageKind, "package")
	default:
		c.declaration(n)
	}
}

func (c *checker) formalType(n syntax.Ref, t *typ) {
	if t == nil {
		return
	}
	t.home = c.region()
	c.discriminants(t, n)
	switch class := formalClass(n); {
	case class == discrete: // it has no more operations than an enumeration
		t.form, t.isWildcard = enumeration, false
	case class != 0:
		t.form, t.isWildcard = class, false
	case has(n, word.Private):
		t.form, t.isWildcard, t.isTagged = private, false, has(n, word.Tagged)
	default:
		c.define(t, n.Child(role.Type))
	}
	t.isVague = t.isVague || t.isTagged
	c.heedAspects(t, n)
}

// formalClass returns the forms that a formal scalar type takes, and 0 for any other.  (12.5.2)
func formalClass(n syntax.Ref) form {
	switch {
	case !has(n, token.LessGreater):
		return 0
	case has(n, word.Range):
		return signed
	case has(n, word.Mod):
		return modular
	case has(n, word.Delta):
		return fixed
	case has(n, word.Digits):
		return floating
	}
	return discrete
}

// Within its own body, a generic subprogram's name stands for the current instance.  (12.2)
func (c *checker) genericBody(n, name syntax.Ref, g *entity) {
	c.complete(name, g)
	if g.mayHaveBody = false; c.isQuiet || n.Name() == node.BodyStub {
		return
	}
	defer c.open(g.formals())()
	defer c.open(&region{block: c.region().block})()
	mark := c.Mark()
	e := c.christen(name, &entity{}, scope.Routine, "")
	c.profile(n.Child(role.Heading), e)
	if conform(g, e) {
		c.Forget(mark)
		c.completeSubprogram(name, g, e)
	}
	c.region().add(key(name), e)
	c.subprogramBody(n, e)
}
