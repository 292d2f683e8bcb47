package checker

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/library"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
)

// undeclared reports a direct name, with the likeliest fix: a use clause, a with clause, a declaration
// to move, or a near spelling. After advising a clause, it acts as if that were there.
func (c *checker) undeclared(name syntax.Ref) {
	if c.isQuiet || c.IsTold(name) {
		return
	}
	complaint := sema.Quote(name) + " is not declared"
	if later := c.laterDeclaration(name); later.Exists() {
		c.Undeclared(name, complaint+" yet", nil, "move its declaration before this").Note(later.Pos(), sema.Quote(later)+" is declared here")
	} else if advice := c.adviseClause(name); advice != "" {
		c.Undeclared(name, sema.Quote(name)+" is not visible", nil, advice)
	} else if meant := c.Nearest(name, c.visible); meant != nil {
		c.Undeclared(name, complaint, meant, "")
	} else if ended := c.Latest(name); ended != nil && ended.Kind != scope.Field {
		c.Undeclared(name, complaint+" here", nil, "the one above is known only within its own "+regionNoun(ended)).About(ended)
	} else {
		c.Undeclared(name, complaint, nil, cmp.Or(c.adviseUnknownUse(), "check its spelling, or declare it before this"))
	}
}

func (c *checker) adviseClause(name syntax.Ref) string {
	if advice := c.adviseUse(name); advice != "" {
		return advice
	}
	if advice := c.adviseWith(name, ""); advice != "" {
		return advice
	}
	return c.adviseWithAndUse(name)
}

func regionNoun(d *scope.Declaration) string {
	if d.Block.Name == "" {
		return "loop or block"
	}
	return "'" + d.Block.Name + "'"
}

// laterDeclaration returns a name that one of the open declarative parts declares further on.
func (c *checker) laterDeclaration(name syntax.Ref) syntax.Ref {
	for _, later := range c.Declaring(name) {
		part := later.Parent().Parent()
		if later.Parent().Name() == node.SubprogramSpecification {
			part = part.Parent()
		}
		if part.Name() == node.DeclarativePart && later.Pos() > name.Pos() && part.Pos() <= name.Pos() {
			return later
		}
	}
	return syntax.Ref{}
}

// packages yields those that can be named here and are not in use, with their names.
func (c *checker) packages(yield func(string, *region) bool) {
	isUsed := func(p *region) bool {
		return c.isWithin(p) || slices.ContainsFunc(c.regions, func(r *region) bool { return slices.Contains(r.used, p) })
	}
	for _, r := range slices.Backward(c.regions) {
		for _, e := range r.all {
			if e.inner != nil && (e.kind == packageKind || e.kind == "") && r != c.standard && !isUsed(e.inner) && !yield(e.Name, e.inner) {
				return
			}
		}
		for _, full := range slices.Sorted(maps.Keys(r.withed)) {
			if e := r.withed[full]; e.inner != nil && (e.kind == packageKind || e.kind == "") && !isUsed(e.inner) && !yield(c.fullName(full), e.inner) {
				return
			}
		}
	}
}

func (c *checker) fullName(full string) string {
	e := c.units[full]
	if e == nil {
		return full
	} else if parentName(full) == "" || strings.Contains(e.Name, ".") {
		return e.Name
	}
	return c.fullName(parentName(full)) + "." + e.Name
}

func (c *checker) pretendUse(p *region) { c.standard.used = append(c.standard.used, p) }

// adviseUse names every package at hand that has the name, since the first may not have the overloading that is meant.
func (c *checker) adviseUse(name syntax.Ref) string {
	var names, clauses []string
	for full, p := range c.packages {
		if len(c.findIn(p, key(name)).entities) > 0 {
			names, clauses = append(names, full), append(clauses, "'use "+full+";'")
			c.pretendUse(p)
		}
	}
	if names == nil {
		return ""
	}
	return fmt.Sprintf("it is in %s, so add %s, or write %s.%s", sema.List(names, "and"), sema.List(clauses, "or"), names[0], name.Text())
}

func (c *checker) adviseUnknownUse() string {
	var names []string
	for full, p := range c.packages {
		if p.isOpen && !c.hasWithedChild(p) {
			names = append(names, full)
			c.pretendUse(p)
		}
	}
	if names == nil {
		return ""
	}
	return "check its spelling or, if it is from " + sema.List(names, "or") + ", add a use clause"
}

func (c *checker) hasWithedChild(p *region) bool {
	for full := range c.units {
		if p.unitName != "" && parentName(full) == p.unitName {
			return true
		}
	}
	return false
}

// adviseWith is for the name of a unit that there is, but that no with clause mentions.
func (c *checker) adviseWith(name syntax.Ref, parent string) string {
	exists := func(unit string) bool {
		full := strings.ToLower(unit)
		return library.Exists(full) || library.Specification(full) != nil || full == "gnat" || strings.HasPrefix(full, "gnat.") && strings.Count(full, ".") == 1 || c.ownUnit(full) != nil
	}
	unit, whole := childName(parent, name.Text()), name
	if name.Role() == role.Member {
		whole = name.Parent()
	}
	if !exists(unit) || whole.Role() == role.Left {
		return ""
	}
	for ; whole.Role() == role.Prefix && exists(unit+"."+whole.Parent().Child(role.Member).Text()); whole = whole.Parent() {
		unit += "." + whole.Parent().Child(role.Member).Text()
	}
	c.pretendWith(unit)
	return "add 'with " + unit + ";' at the top"
}

// adviseWithAndUse is for a name from one of the library's common packages.
func (c *checker) adviseWithAndUse(name syntax.Ref) string {
	if name.Role() == role.Left && name.Parent().Name() == syntax.Assignment || c.isRuntime {
		return ""
	}
	for _, unit := range library.Units() {
		full := strings.ToLower(unit)
		if !isCommon(full) || !library.Mentions(full, key(name)) && full != "ada.numerics.elementary_functions" {
			continue
		}
		if p := c.load(full, unit); p.kind == packageKind && suits(c.findIn(p.inner, key(name)), name) {
			c.pretendUse(c.pretendWith(unit).inner)
			return fmt.Sprintf("it is in %s, so add 'with %[1]s; use %[1]s;' at the top", unit)
		}
	}
	return ""
}

func isCommon(unit string) bool {
	const names = " text_io strings.unbounded strings.fixed characters.handling numerics numerics.elementary_functions command_line calendar exceptions "
	return strings.Contains(names, " "+strings.TrimPrefix(unit, "ada.")+" ") && strings.HasPrefix(unit, "ada.") || unit == "interfaces"
}

// suits reports whether a library's name could stand here. Count or Line is more likely a variable that was forgotten.
func suits(m meaning, name syntax.Ref) bool {
	if len(m.entities) == 0 {
		return false
	}
	e := m.entities[0]
	switch {
	case e.isType():
		return name.Role() == role.Type || name.Role() == role.Result
	case e.kind == scope.Routine && !strings.Contains(e.Name, "_"):
		return name.Role() == role.Callee && len(name.Text()) > 2 || e.Name == "Clock"
	}
	return len(name.Text()) > 1 && (e.kind != literalKind || strings.Contains(e.Name, "_"))
}

// visible yields the declarations that a misspelled name could stand for, the innermost first.
func (c *checker) visible(yield func(*scope.Declaration) bool) {
	var regions []*region
	for _, r := range slices.Backward(c.regions) {
		regions = append(regions, r)
	}
	for _, r := range c.regions {
		regions = append(regions, r.used...)
	}
	for _, r := range regions {
		for d := range c.declaredIn(r) {
			if !yield(d) {
				return
			}
		}
	}
}

func (c *checker) declaredIn(r *region) iter.Seq[*scope.Declaration] {
	return func(yield func(*scope.Declaration) bool) {
		isWithin := c.isWithin(r)
		for _, e := range r.all {
			if (isWithin || !e.isHidden) && !yield(e.Declaration) {
				return
			}
		}
		for _, full := range slices.Sorted(maps.Keys(c.units)) {
			isChild := parentName(full) == r.unitName && (r.unitName != "" || r == c.standard)
			if name := c.units[full].Name; isChild && c.withedUnit(full) != nil && !yield(&scope.Declaration{Name: name[strings.LastIndexByte(name, '.')+1:]}) {
				return
			}
		}
	}
}

// notInPackage reports the last part of an expanded name.
func (c *checker) notInPackage(name, prefix syntax.Ref, r *region) {
	if c.isQuiet || c.IsTold(name) {
		return
	}
	complaint := sema.Quote(prefix) + " has no " + sema.Quote(name)
	if hidden := r.names[key(name)]; hidden != nil {
		c.Undeclared(name, sema.Quote(name)+" is not visible outside "+sema.Quote(prefix), nil, "declare it in the visible part of the specification").About(hidden[0].Declaration)
	} else if advice := c.adviseWithChild(name, r); advice != "" {
		c.Undeclared(name, sema.Quote(name)+" is not visible", nil, advice)
	} else {
		c.Undeclared(name, complaint, c.Nearest(name, c.declaredIn(r)), "")
	}
}

func (c *checker) adviseWithChild(name syntax.Ref, parent *region) string {
	if parent.unitName == "" {
		return ""
	}
	return c.adviseWith(name, c.fullName(parent.unitName))
}
