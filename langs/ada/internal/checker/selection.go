package checker

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A selected component is an expanded name, a component, or an operation of its prefix.  (4.1.3)
func (c *checker) selection(n syntax.Ref, prefix *expression) *expression {
	name := cmp.Or(n.Child(role.Member), n.Child(role.Name))
	if name.Token().Kind != token.Identifier || name.Inserted() { // an operator may be predefined
		return unknown(n)
	}
	if x := c.expandedName(name, prefix); x != nil {
		return x
	}
	prefix = c.valueNeeded(prefix)
	x := &expression{name: name, operands: []*expression{prefix}}
	x.isUnsure = prefix.mayBeAnything()
	for _, r := range prefix.readings {
		if r.typ != nil && r.typ != noValue {
			c.selectFrom(x, r)
		}
	}
	if len(x.entities) == 0 && !x.isUnsure {
		c.noSuchComponent(name, prefix)
		return unknown(n, prefix)
	}
	return x
}

// expandedName returns nil unless the prefix is a package, or a construct that encloses this place.
func (c *checker) expandedName(name syntax.Ref, prefix *expression) *expression {
	for _, e := range prefix.entities {
		r := c.regionNamed(e)
		if r == nil {
			continue
		}
		m := c.findIn(r, key(name))
		if e.generic != nil {
			m.take(e.formals().names[key(name)], false)
		}
		if m.isNone() && (e.isFunction || e.isObject()) {
			continue // it is called, or selected from
		}
		if c.bind(prefix.name, e); m.isNone() {
			c.notInPackage(name, prefix.at, r)
			if m = c.findIn(r, key(name)); !m.isPackage() {
				return unknown(name)
			}
		}
		return c.named(name, m)
	}
	return nil
}

// regionNamed returns the region that an entity stands for as a prefix, or nil.
func (c *checker) regionNamed(e *entity) *region {
	r := e.inner
	if e.isType() && e.typ != nil {
		r = e.typ.members
	}
	mayBePackage := e.kind == packageKind || e.kind == ""
	if mayBePackage || c.isWithin(r) || e.generic != nil && c.isWithin(e.generic.formals) {
		return r
	}
	return nil
}

// designated follows an access value, which a prefix may leave implicit.  (4.1)
func designated(r reading) operand {
	if r.typ.is(access) && r.typ.isDefinite() && r.typ.profile == nil {
		return operand{typ: r.typ.element}
	}
	return r.operand
}

// selectFrom adds the readings of a selector for one reading of its prefix.
func (c *checker) selectFrom(x *expression, prefix reading) {
	whole := designated(prefix)
	t := whole.typ
	if !t.isDefinite() {
		x.isUnsure = x.isUnsure || !t.isNot(record|access|concurrent)
		return
	}
	if e := c.component(t, x.name); e != nil && e.kind == scope.Field && c.seesComponent(t, e) {
		part := e.asObject()
		if part.wants = []*typ{prefix.typ}; part.usage != readOnly {
			part.usage, part.entity = whole.usage, whole.entity
		}
		x.readings, x.entities = append(x.readings, part), append(x.entities, e)
		return
	}
	operations, isPrefixed := c.operationsOf(t, key(x.name))
	for _, e := range operations {
		if isPrefixed {
			e = withoutFirstParameter(e)
		}
		if r, ok := call(e, nil); ok {
			r.wants, r.passed = []*typ{prefix.typ}, nil
			x.readings = append(x.readings, r)
		}
		x.entities, x.isPrefixed = append(x.entities, e), true
		x.isUnsure = x.isUnsure || e.kind == ""
	}
	x.isUnsure = x.isUnsure || t.isVague
}

// seesComponent reports whether the full view that has a component is visible here. Discriminants always are.  (7.3)
func (c *checker) seesComponent(t *typ, e *entity) bool {
	for ; t != nil; t = t.parent {
		if t.members == e.home {
			return !e.isVariable || !t.isPrivate || c.isWithin(t.home) || c.isQuiet
		}
	}
	return true
}

// operationsOf returns the entries and subprograms of a name that a task has, or that a tagged type's prefixed view gives.  (4.1.3)
func (c *checker) operationsOf(t *typ, name string) (found []*entity, isPrefixed bool) {
	for a := t; a != nil; a = a.parent {
		if a.is(concurrent) && a.members != nil && a.members.names[name] != nil {
			return a.members.names[name], false
		}
		if !t.isTagged || a.home == nil {
			continue
		}
		for _, e := range slices.Backward(a.home.names[name]) {
			if e.kind == "" || e.kind == scope.Routine && len(e.parameters) > 0 && takesAsPrefix(e.parameters[0].typ, t) {
				found = append(found, e)
			}
		}
	}
	return found, true
}

func takesAsPrefix(first, t *typ) bool {
	first = first.orDesignated()
	return !first.isDefinite() || first.isTagged && descends(t, first)
}

func withoutFirstParameter(e *entity) *entity {
	view := *e
	if len(e.parameters) > 0 {
		view.parameters = e.parameters[1:]
	}
	return &view
}

func (c *checker) noSuchComponent(name syntax.Ref, prefix *expression) {
	t := designated(reading{operand: operand{typ: prefix.itsType()}}).typ
	switch {
	case c.isQuiet:
	case c.component(t, name) != nil:
		c.Error(token.Undeclared, name, t.name+" is private, so its components are not visible outside its package")
	case t.is(array) && t.isDefinite() && t.element.is(record):
		c.Error(token.WrongType, prefix.at, fmt.Sprintf("%s is an array; choose one element first, as in %s (I).%s", sema.Quote(prefix.at), sema.Short(prefix.at), name.Text()))
	case t.isNot(record | concurrent | private):
		advice := ""
		if slices.Contains([]string{"length", "first", "last", "image"}, key(name)) {
			advice = "; an attribute follows an apostrophe, as in " + sema.Short(prefix.at) + "'" + name.Text()
		}
		c.Error(token.WrongType, prefix.at, sema.Quote(prefix.at)+" is "+t.noun()+", and only a record has components"+advice)
	case t != nil && !c.IsTold(name):
		c.undeclaredComponent(name, t)
	}
}

func (c *checker) undeclaredComponent(name syntax.Ref, t *typ) {
	var declarations []*scope.Declaration
	var names []string
	for _, e := range allComponents(t) {
		declarations, names = append(declarations, e.Declaration), append(names, e.Name)
	}
	if t.is(concurrent) && t.members != nil {
		declarations = slices.AppendSeq(declarations, c.declaredIn(t.members))
	} else if t.isTagged && t.home != nil {
		declarations = slices.AppendSeq(declarations, c.declaredIn(t.home))
	}
	advice := ""
	if len(names) > 0 && len(names) == len(declarations) {
		advice = "it has " + sema.List(names, "and")
	}
	c.Undeclared(name, t.name+" has no "+sema.Quote(name), c.Nearest(name, slices.Values(declarations)), advice)
}
