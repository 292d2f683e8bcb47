package checker

import (
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// Free Pascal's own modes keep some names apart that other Pascals let one hide the other.

// checkClash is for a name that is about to enter the current block or class.
func (c *checker) checkClash(name syntax.Ref, e *entity) {
	switch class := c.classBeingDefined(); {
	case c.isISO() || c.module.isLibrary || e.Kind == scope.Routine || e.Kind == propertyKind || c.hasScopedEnums && e.typ.is(enumeration):
	case class != nil:
		if e.Kind == scope.Field && class.parent != nil && !class.isUnsure {
			c.clashWithMember(name, class.parent)
		}
	case c.names.Block().Level == 0:
		c.clashWithUnit(name)
	case c.frame.routine != nil && c.names.Block().Level == c.frame.level && (e.Kind == scope.Variable || e.Kind == scope.Parameter):
		c.clashWithRoutine(name)
	}
}

// Only the mode delphi lets a variable take the program's name. Turbo Pascal and Delphi themselves do not.
func (c *checker) clashWithUnit(name syntax.Ref) {
	isIt := func(m *module) bool { return m.isCalled(name.Text()) }
	switch complaint := sema.Quote(name) + " is also the name of this program or unit; give one of the two another name"; {
	case isIt(c.module) && c.modes == anyMode:
		c.Suspect(name, complaint+", as most compilers require")
	case isIt(c.module):
		c.onlyIn(delphiMode, token.Redeclared, name, complaint)
	case slices.ContainsFunc(c.imports, isIt) && !c.conditionals.Any():
		c.onlyIn(delphiMode, token.Redeclared, name, sema.Quote(name)+" is the name of a unit that is used; give this another name")
	}
}

func (c *checker) clashWithRoutine(name syntax.Ref) {
	switch f := c.frame; {
	case f.routine.signature.isFunction && f.routine.Serial == name.Token().Serial:
		c.onlyIn(tpMode|delphiMode, token.Redeclared, name, sema.Quote(name)+" is the function's own name, which stands for its result; give this another name")
	case f.routine.signature.isFunction && c.key(name) == "result" && f.routine.Serial != 0:
		c.onlyIn(anyMode&^objfpcMode, token.Redeclared, name, "every function has a "+sema.Quote(name)+" already; remove this one, or give it another name")
	case f.class != nil && f.routine.owner == f.class:
		c.clashWithMember(name, f.class)
	}
}

func (c *checker) clashWithMember(name syntax.Ref, class *typ) {
	e, _ := c.member(class, c.key(name))
	if e == nil || e.Kind != scope.Field && e.Kind != propertyKind || e.home.isLibrary || e.isStrict || e.Pos > name.Pos() || class.isUnsure || e.owner.isUnsure {
		return
	}
	complaint := fmt.Sprintf("%s is already %s of %s, which {$mode objfpc} lets nothing hide; give this another name", sema.Quote(name), sema.An(e.noun()), e.owner.name)
	if m := c.onlyIn(anyMode&^objfpcMode, token.Redeclared, name, complaint); m != nil {
		m.About(&e.Declaration)
	}
}
