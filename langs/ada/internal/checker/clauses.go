package checker

import (
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/library"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A file that lacks a with or a use clause is told so once. The first message names all the
// clauses that it lacks, and the check goes on as if they were there.

// A lack is a clause that a name needs.
type lack struct {
	clause string // such as "with Ada.Text_IO;"
	advice string
}

// lacks are those that have been told.
type lacks struct {
	message *sema.Message
	opening string   // its text before any were added
	further []string // in quotes
}

// tellLack adds to the first message of its sort, or else reports one.
func (c *checker) tellLack(name syntax.Ref, l lack, report func() *sema.Message) {
	first := &c.lacks
	if first.message == nil {
		c.noteFirstLack(report())
		return
	}
	first.further = append(first.further, "'"+l.clause+"'")
	first.message.Message = first.opening + "; the file also needs " + sema.List(first.further, "and")
	first.message.Note(name.Pos(), sema.Quote(name)+" needs '"+l.clause+"'")
}

func (c *checker) noteFirstLack(m *sema.Message) {
	if c.lacks.message == nil {
		c.lacks = lacks{message: m, opening: m.Message}
	}
}

func (c *checker) notVisible(name syntax.Ref, l lack) {
	c.tellLack(name, l, func() *sema.Message { return c.Undeclared(name, sema.Quote(name)+" is not visible", nil, l.advice) })
}

// adviseClause returns the zero lack if no clause would make a direct name visible.
func (c *checker) adviseClause(name syntax.Ref) lack {
	if l := c.adviseUse(name); l.clause != "" {
		return l
	}
	if l := c.adviseWith(name, ""); l.clause != "" {
		return l
	}
	return c.adviseWithAndUse(name)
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

func (c *checker) pretendUse(p *region) {
	if p != nil {
		c.standard.use(p)
	}
}

// adviseUse names every package at hand that has the name, since the first may not have the overloading that is meant.
func (c *checker) adviseUse(name syntax.Ref) lack {
	var names, clauses []string
	for full, p := range c.packages {
		if len(c.findIn(p, key(name)).entities) > 0 {
			names, clauses = append(names, full), append(clauses, "'use "+full+";'")
			c.pretendUse(p)
		}
	}
	if names == nil {
		return lack{}
	}
	advice := fmt.Sprintf("it is in %s, so add %s, or write %s.%s", sema.List(names, "and"), sema.List(clauses, "or"), names[0], name.Text())
	return lack{"use " + names[0] + ";", advice}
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
func (c *checker) adviseWith(name syntax.Ref, parent string) lack {
	unit, whole := childName(parent, name.Text()), name
	if name.Role() == role.Member {
		whole = name.Parent()
	}
	if !c.unitExists(unit) || whole.Role() == role.Left {
		return lack{}
	}
	for ; whole.Role() == role.Prefix && c.unitExists(unit+"."+whole.Parent().Child(role.Member).Text()); whole = whole.Parent() {
		unit += "." + whole.Parent().Child(role.Member).Text()
	}
	c.pretendWith(unit)
	return lack{"with " + unit + ";", "add 'with " + unit + ";' at the top"}
}

func (c *checker) adviseWithChild(name syntax.Ref, parent *region) lack {
	if parent.unitName == "" || c.Errors() > mostAdvised {
		return lack{}
	}
	return c.adviseWith(name, c.fullName(parent.unitName))
}

func (c *checker) unitExists(unit string) bool {
	full := strings.ToLower(unit)
	return library.Exists(full) || full == "gnat" || parentName(full) == "gnat" || c.ownUnit(full) != nil
}

// withAndUse acts as if the file had both clauses for a unit.
func (c *checker) withAndUse(unit string) (clauses string) {
	c.pretendUse(c.pretendWith(unit).inner)
	return "with " + unit + "; use " + unit + ";"
}

// commonUnits are those whose names a beginner is likely to use without a with clause.
var commonUnits = [...]string{
	"Ada.Text_IO", "Ada.Strings.Unbounded", "Ada.Strings.Fixed", "Ada.Characters.Handling", "Ada.Numerics",
	"Ada.Numerics.Elementary_Functions", "Ada.Command_Line", "Ada.Calendar", "Interfaces", "Ada.Exceptions", "Ada.Strings.Maps",
}

// adviseWithAndUse is for a name from one of those.
func (c *checker) adviseWithAndUse(name syntax.Ref) lack {
	if name.Role() == role.Left && name.Parent().Name() == syntax.Assignment || c.isRuntime {
		return lack{}
	}
	for _, unit := range commonUnits {
		full := strings.ToLower(unit)
		if isInstance := full == "ada.numerics.elementary_functions"; !isInstance && !library.Mentions(full, key(name)) {
			continue
		}
		if p := c.load(full, unit); p.kind == packageKind && suits(c.findIn(p.inner, key(name)), name) {
			clauses := c.withAndUse(unit)
			return lack{clauses, "it is in " + unit + ", so add '" + clauses + "' at the top"}
		}
	}
	return lack{}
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

// misspelledUnit reports a child of Ada that there is not, and returns the one that is meant, if any.
func (c *checker) misspelledUnit(parent string, part syntax.Ref) string {
	full := childName(parent, key(part))
	if c.isQuiet || c.isRuntime || !isUnderAda(parent) || !library.Exists(parent) || c.unitExists(full) {
		return ""
	}
	if p := c.units[parent]; p.inner != nil && p.inner.names[key(part)] != nil {
		c.Error(token.Undeclared, part, fmt.Sprintf("%s is declared inside %s, and is no unit of its own; write only 'with %[2]s;'%s",
			sema.Quote(part), c.fullName(parent), adviceOnNumericIO(key(part))))
		return ""
	}
	meant := c.Nearest(part, childrenInLibrary(parent))
	if !c.IsTold(part) {
		m := c.Undeclared(part, "Ada's library has no unit '"+c.fullName(parent)+"."+part.Text()+"'", meant, "check its spelling")
		if meant == nil { // the unit that was meant will be missed
			c.noteFirstLack(m)
		}
	}
	if meant == nil {
		return ""
	}
	return childName(parent, meant.Name)
}

func adviceOnNumericIO(generic string) string {
	switch generic {
	case "integer_io":
		return ", or 'with Ada.Integer_Text_IO;' for its instance for Integer"
	case "float_io":
		return ", or 'with Ada.Float_Text_IO;' for its instance for Float"
	}
	return ""
}

func childrenInLibrary(parent string) iter.Seq[*scope.Declaration] {
	return func(yield func(*scope.Declaration) bool) {
		for _, unit := range library.Names() {
			if strings.EqualFold(parentName(unit), parent) && !yield(&scope.Declaration{Name: unit[len(parent)+1:]}) {
				return
			}
		}
	}
}
