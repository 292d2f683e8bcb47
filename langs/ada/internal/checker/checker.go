// Package checker checks the names and types of Ada's compilation units, in one walk over their
// tree. Clause numbers are those of the Ada 2022 manual. Read statement.go first, and then:
//
//	names.go        declarative regions, and what is declared in them; visibility.go looks names up
//	types.go        what a type is, and when two fit
//	resolve.go      the two passes that resolve overloading; with expression.go, name.go, operator.go and call.go
//	declaration.go  with type.go, subprogram.go, package.go, generic.go and task.go
//	units.go        the library, and the program's own packages; with clauses.go
package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

type checker struct {
	*sema.Report
	place
	libraryUnits
	predefined
	lacks        lacks
	target       *typ                              // of the current assignment, for which '@' stands
	inherited    int                               // operations, so far
	declarations map[syntax.Ref]*scope.Declaration // the file's own, which an instance of a generic shares
}

// A place is where the checker stands. It moves to another to read a package, or to instantiate a generic.
type place struct {
	unit    *syntax.Unit
	regions []*region // that are open, Standard first
	body    *body     // the innermost, or nil
	isQuiet bool      // the text is not the file's own, or has been checked already
}

// Check implements syntax.Grammar's Checker.
func Check(u *syntax.Unit) syntax.Semantics {
	c := &checker{Report: sema.NewReport(u), declarations: map[syntax.Ref]*scope.Declaration{}}
	c.unit, c.units = u, map[string]*entity{}
	c.declareStandard()
	for n := range u.Root().Children(role.Declaration) {
		c.compilationUnit(n)
	}
	return c.Finish()
}

// elsewhere runs a check in another place, from which nothing is reported or listed.
func (c *checker) elsewhere(u *syntax.Unit, regions []*region, check func()) {
	here := c.place
	c.place = place{unit: u, regions: slices.Clip(regions), isQuiet: true}
	c.Muted(check)
	c.place = here
}

// has reports whether a reserved word or a delimiter stands directly in a node.
func has(n syntax.Ref, kind token.Kind) bool {
	for child := range n.Children() {
		if child.Token().Kind == kind {
			return true
		}
	}
	return false
}

// hasAspect reports whether a declaration has one of some aspects, given in lower case.
func hasAspect(declaration syntax.Ref, names ...string) bool {
	for aspect := range declaration.Child(role.Attribute).Children(role.Element) {
		if slices.Contains(names, key(aspect.Child(role.Name))) {
			return true
		}
	}
	return false
}
