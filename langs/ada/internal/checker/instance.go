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

// mostInstances bounds those of one file, which may instantiate one another without end.
const mostInstances = 2000

// generic_instantiation  (12.3)
func (c *checker) instantiation(n syntax.Ref) {
	name, itsKind := lastPart(n.Child(role.Name)), scope.Routine
	if has(n, word.Package) {
		itsKind = packageKind
	}
	template := c.denoted(n.Child(role.Value), genericKind)
	e := c.christen(name, &entity{isInstance: true}, itsKind, "new "+sema.Text(n.Child(role.Value), longestText))
	switch c.instances++; {
	case template == nil || template.generic == nil:
		for association := range n.Child(role.Arguments).Children(role.Argument) {
			c.anything(cmp.Or(association.Child(role.Value), association))
		}
		e.becomeUnknownInstance(template)
	case c.instances > mostInstances || !c.instantiate(n, template, e):
		e.becomeUnknownInstance(nil)
	}
	if e.kind == "" {
		c.region().add(key(name), e)
	} else {
		c.enter(name, e)
	}
	if c.region().withed != nil && e.kind == packageKind {
		e.inner.unitName = strings.ToLower(spelled(n.Child(role.Name)))
	}
}

// becomeUnknownInstance gives a package the names of its generic, if that has an outline.
func (e *entity) becomeUnknownInstance(template *entity) {
	e.inner = &region{isOpen: true}
	if e.kind != packageKind {
		e.kind = ""
	} else if template != nil && template.inner.isOutline {
		e.inner = &region{names: template.inner.names, all: template.inner.all, genericName: template.inner.unitName}
	}
}

// instantiate fills in an instance, and reports whether it could.
func (c *checker) instantiate(n syntax.Ref, template, e *entity) bool {
	g := template.generic
	if has(g.text, word.Package) != has(n, word.Package) || has(g.text, word.Function) != has(n, word.Function) {
		c.Error(token.Misuse, n.Child(role.Value), sema.Quote(n.Child(role.Value))+" is another kind of generic unit than this declares").About(template.Declaration)
		return false
	}
	actuals, ok := c.associate(n, g)
	if !ok {
		return false
	}
	inside := append(slices.Clone(g.place.regions), &region{block: c.region().block})
	for formal := range g.text.Child(role.Generics).Children(role.Parameter) {
		ok = c.actualParameter(formal, actuals, g, inside) && ok
	}
	c.elsewhere(g.place.unit, inside, func() {
		if e.kind == scope.Routine {
			c.profile(g.text, e)
			return
		}
		r := c.newRegion(e.Name, e)
		c.region().add(key(lastPart(g.text.Child(role.Name))), &entity{Declaration: template.Declaration, kind: packageKind, inner: r})
		c.packageSpecification(g.text, &entity{}, r)
		r.genericName = template.inner.unitName
	})
	return ok
}

// associate pairs the actual parameters with the names of the formal ones, by position or by name.  (12.3)
func (c *checker) associate(n syntax.Ref, g *generic) (actuals map[syntax.Ref]syntax.Ref, ok bool) {
	actuals, formals, unit := map[syntax.Ref]syntax.Ref{}, g.formalNames(), sema.Quote(n.Child(role.Value))
	for i, association := range slices.Collect(n.Child(role.Arguments).Children(role.Argument)) {
		if name := association.Child(role.Name); name.Exists() {
			if i = slices.IndexFunc(formals, func(f syntax.Ref) bool { return key(f) == key(name) }); i < 0 {
				c.noSuchFormal(name, unit, formals)
				return nil, false
			} else if d := c.declarations[formals[i]]; d != nil {
				c.bind(name, &entity{Declaration: d})
			}
		} else if i >= len(formals) {
			c.Error(token.Arguments, association, unit+" takes only "+sema.Count(len(formals), "parameter"))
			return nil, false
		}
		actuals[formals[i]] = cmp.Or(association.Child(role.Value), association)
	}
	i := slices.IndexFunc(formals, func(formal syntax.Ref) bool { return !actuals[formal].Exists() && !hasDefault(formal.Parent()) })
	if i >= 0 {
		c.Error(token.Arguments, n.Child(role.Value), unit+" needs something for its parameter "+sema.Quote(formals[i]))
	}
	return actuals, i < 0
}

func (g *generic) formalNames() (names []syntax.Ref) {
	for formal := range g.text.Child(role.Generics).Children(role.Parameter) {
		if formal.Name() != node.UseClause && formal.Name() != node.Pragma {
			names = slices.AppendSeq(names, formal.Children(role.Name))
		}
	}
	return names
}

func hasDefault(formal syntax.Ref) bool {
	switch formal.Name() {
	case node.FormalSubprogramDeclaration:
		return has(formal, word.Is)
	case node.FormalTypeDeclaration:
		return has(formal, word.Or)
	}
	return formal.Name() == node.FormalObjectDeclaration && formal.Child(role.Value).Exists()
}

func (c *checker) noSuchFormal(name syntax.Ref, unit string, formals []syntax.Ref) {
	var all []*scope.Declaration
	for _, formal := range formals {
		all = append(all, &scope.Declaration{Name: formal.Text()})
	}
	if !c.isQuiet && !c.IsTold(name) {
		c.Undeclared(name, unit+" has no parameter "+sema.Quote(name), c.Nearest(name, slices.Values(all)), "")
	}
}

// actualParameter declares a formal parameter inside an instance, and checks its actual one here.
func (c *checker) actualParameter(formal syntax.Ref, actuals map[syntax.Ref]syntax.Ref, g *generic, inside []*region) bool {
	r, name := inside[len(inside)-1], formal.Child(role.Name)
	switch actual := actuals[name]; formal.Name() {
	case node.FormalTypeDeclaration:
		t, ok := c.actualType(formal, actual)
		r.add(key(name), &entity{Declaration: &scope.Declaration{Name: name.Text()}, kind: subtypeKind, typ: t})
		return ok
	case node.FormalPackageDeclaration:
		p := &entity{Declaration: &scope.Declaration{Name: name.Text()}, kind: packageKind, inner: &region{isOpen: true}}
		if given := c.denoted(actual, packageKind); given != nil {
			p.inner = &region{names: given.inner.names, isOpen: true} // its own formal parameters are visible too
		}
		r.add(key(name), p)
		return true
	}
	count := len(r.all)
	c.elsewhere(g.place.unit, inside, func() { c.formal(formal) })
	for _, e := range r.all[count:] {
		if actual := actuals[e.name]; e.kind == scope.Routine {
			c.anySubprogram(actual, e)
		} else {
			c.expect(actual, e.typ, "the parameter '"+e.Name+"' is")
		}
	}
	return true
}

// The actual type is of the class that the formal one names.  (12.5)
func (c *checker) actualType(formal, actual syntax.Ref) (t *typ, ok bool) {
	before := c.Errors()
	t, forms := c.subtype(actual), formalClass(formal)
	switch formal.Child(role.Type).Name() {
	case node.ArrayTypeDefinition:
		forms = array
	case node.AccessTypeDefinition:
		forms = access
	}
	if forms != 0 && t.isNot(forms) {
		classes := map[form]string{
			signed: "a signed integer", modular: "a modular", floating: "a floating point", fixed: "a fixed point",
			discrete: "a discrete", array: "an array", access: "an access",
		}
		c.Error(token.Arguments, actual, fmt.Sprintf("the parameter %s needs %s type, and %s is none", sema.Quote(formal.Child(role.Name)), classes[forms], t.name))
	}
	return t, c.Errors() == before
}
