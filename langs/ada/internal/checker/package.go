package checker

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// package_specification  (7.1)
func (c *checker) packageDeclaration(n syntax.Ref) {
	name := n.Child(role.Name)
	e := c.declare(lastPart(name), &entity{}, packageKind, "package")
	c.packageSpecification(n, e, c.newRegion(lastPart(name).Text(), e))
}

func (c *checker) packageSpecification(n syntax.Ref, e *entity, r *region) {
	if context := e.home; context != nil && context.withed != nil {
		r.unitName = strings.ToLower(spelled(n.Child(role.Name)))
	}
	defer c.open(r)()
	c.declarativeParts(n)
	c.checkFullViews(r)
	c.bindEnd(n, e)
	r.isHiding = true
}

// A package's body goes on with the region of its specification.  (7.2)
func (c *checker) packageBody(n syntax.Ref) {
	if c.isQuiet {
		return
	}
	name := lastPart(n.Child(role.Name))
	e := c.specified(name, packageKind, genericKind)
	defer c.open(e.formals())()
	defer c.open(e.inner)()
	c.bodyOf(n, e)
}

// specified returns the unit that a body belongs to, which is an open one if its specification was not seen.
func (c *checker) specified(name syntax.Ref, kinds ...scope.Kind) *entity {
	for _, e := range c.region().names[key(name)] {
		if slices.Contains(kinds, e.kind) && e.inner != nil && e.inner.block != nil {
			if c.complete(name, e); e.Pos == token.NoPos {
				c.relist(name, e)
			}
			return e
		}
	}
	switch {
	case c.region().withed != nil:
		c.Miss("the specification of " + name.Text())
	case !c.region().isOpen && c.region().names[key(name)] == nil && !c.IsTold(name):
		c.Undeclared(name, "this body has no specification, since "+sema.Quote(name)+" is not declared", c.Nearest(name, c.declaredIn(c.region())), "declare it before this")
	}
	e := c.christen(name, &entity{}, kinds[0], "")
	c.newRegion(name.Text(), e).isOpen = true
	if c.region().names[key(name)] == nil {
		c.region().add(key(name), e)
	}
	e.kind = packageKind
	return e
}

// A stub stands for a body that is in a file of its own.  (10.1.3)
func (c *checker) stub(n syntax.Ref) {
	if n.Child(role.Heading).Exists() {
		c.subprogram(n)
	} else if name := n.Child(role.Name); c.region().names[key(name)] != nil {
		c.complete(name, c.region().names[key(name)][0])
	}
}
