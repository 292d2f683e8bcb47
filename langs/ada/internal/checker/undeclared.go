package checker

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// mostAdvised bounds the errors that are worth a search for advice.
const mostAdvised = 200

// undeclared reports a direct name, with the likeliest fix: a use clause, a with clause, a declaration
// to move, or a near spelling. After advising a clause, it acts as if that were there.
func (c *checker) undeclared(name syntax.Ref) {
	if c.isQuiet || c.IsTold(name) {
		return
	}
	complaint := sema.Quote(name) + " is not declared"
	if c.Errors() > mostAdvised {
		c.Undeclared(name, complaint, nil, "")
		return
	}
	meant := c.Nearest(name, c.visible)
	if later := c.laterDeclaration(name); later.Exists() {
		c.Undeclared(name, complaint+" yet", nil, "move its declaration before this").Note(later.Pos(), sema.Quote(later)+" is declared here")
	} else if isSwapOfOwn(name, meant) {
		c.Undeclared(name, complaint, meant, "")
	} else if l := c.adviseClause(name); l.clause != "" {
		c.notVisible(name, l)
	} else if meant != nil {
		c.Undeclared(name, complaint, meant, "")
	} else if ended := c.Latest(name); ended != nil && ended.Kind != scope.Field {
		c.Undeclared(name, complaint+" here", nil, "the one above is known only within its own "+regionNoun(ended)).About(ended)
	} else {
		c.Undeclared(name, complaint, nil, cmp.Or(c.adviseUnknownUse(), "check its spelling, or declare it before this"))
	}
}

// isSwapOfOwn prefers the program's From to the library's Form.
func isSwapOfOwn(name syntax.Ref, meant *scope.Declaration) bool {
	return meant != nil && meant.Pos != token.NoPos && symtab.IsSwap(key(name), strings.ToLower(meant.Name))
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
	} else if l := c.adviseWithChild(name, r); l.clause != "" {
		c.notVisible(name, l)
	} else {
		c.Undeclared(name, complaint, c.Nearest(name, c.declaredIn(r)), "")
	}
}
