package checker

import (
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/internal/library"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// mostAdvised bounds the errors for which all the names in sight are searched.
const mostAdvised = 200

// undeclared reports a name, with the likeliest fix: a unit to use, a declaration to move, or a near spelling.
func (c *checker) undeclared(name syntax.Ref, isWanted func(*entity) bool) {
	if c.IsTold(name) {
		return
	}
	if key := c.key(name); c.isISO() && (key == "input" || key == "output") {
		c.needsStandardFile(name, key)
		return
	}
	complaint := sema.Quote(name) + " is not declared"
	if c.Errors() > mostAdvised {
		c.Undeclared(name, complaint, nil, "")
		return
	}
	if later := c.laterDeclaration(name); later.Exists() {
		c.Undeclared(name, complaint+" yet", nil, c.adviceOnOrder(name, later)).Note(later.Pos(), sema.Quote(later)+" is declared here")
		return
	}
	if c.isHiddenByDesign(name) {
		return
	}
	if unit := c.unitThatDeclares(name); unit != nil {
		c.lacksUnit(name, unit)
		return
	}
	c.guessAtMeaning(name, complaint, isWanted)
}

// guessAtMeaning prefers a near name of the program's own to a habit from elsewhere, and that to one of the library's.
func (c *checker) guessAtMeaning(name syntax.Ref, complaint string, isWanted func(*entity) bool) {
	meant := c.Nearest(name, c.visible(isWanted))
	if advice := c.adviceOnFamiliarName(name); advice != "" && (meant == nil || meant.Pos == token.NoPos) {
		c.Undeclared(name, complaint, nil, advice)
	} else if meant != nil {
		c.Undeclared(name, complaint, meant, "")
	} else if hidden := c.outOfScope(name); hidden != nil {
		c.Undeclared(name, complaint+" here", nil, "the one in '"+hidden.Block.Name+"' "+adviceOnScope(hidden)).About(hidden)
	} else {
		c.Undeclared(name, complaint, nil, adviceOnDeclaring(name))
	}
}

// fitsPlace returns the test for what a misspelled name could stand for.
func fitsPlace(name syntax.Ref) func(*entity) bool {
	switch {
	case name.Role() == role.Callee:
		mayBeCast := !isStatement(name.Parent())
		return func(e *entity) bool {
			if e.Kind == scope.Type {
				return mayBeCast
			}
			return e.Kind == scope.Routine || e.Kind == unitKind || !e.typ.isNot(procedural)
		}
	case name.Role() == role.Variable, isAssigned(name):
		return func(e *entity) bool {
			isProgramsOwn := e.home != nil && !e.home.isLibrary
			return e.Kind == scope.Variable || isProgramsOwn && e.Kind != scope.Type
		}
	}
	return anything
}

func isStatement(n syntax.Ref) bool {
	return slices.Contains([]string{role.Statement, role.Body, role.Then, role.Else}, n.Role())
}

// lacksUnit takes the unit in, so that its other names need no message. A lost uses clause is one mistake.
func (c *checker) lacksUnit(name syntax.Ref, unit *module) {
	if c.lostUses != nil {
		c.lostUses.Note(name.Pos(), sema.Quote(name)+" needs the unit "+unit.name+" there too")
	} else if m := c.Undeclared(name, sema.Quote(name)+" is not declared", nil, "it is in the unit "+unit.name+", so add that to 'uses'"); len(c.imports) == 1 {
		c.lostUses = m
	}
	c.imports = slices.Insert(c.imports, 1, unit)
}

// unitThatDeclares returns one of the library that the program has likely left out, or nil.
func (c *checker) unitThatDeclares(name syntax.Ref) *module {
	if c.isISO() || c.module.isLibrary || name.Role() == role.Variable || isAssigned(name) {
		return nil
	}
	for _, spelling := range library.Units() {
		key := strings.ToLower(spelling)
		unit := c.libraryUnit(key)
		if e := unit.find(c.key(name)); e != nil && isUsedAs(name, e) && !library.IsRare(key, e.Name) {
			return unit
		}
	}
	return nil
}

// isUsedAs is wary of an everyday word such as Sum, which is more often a variable that was left undeclared.
func isUsedAs(name syntax.Ref, e *entity) bool {
	isCompound := e.Name[1:] != strings.ToLower(e.Name[1:])
	switch {
	case name.Role() == role.Callee:
		return true
	case e.signature != nil:
		return e.signature.fewest() == 0
	}
	return isCompound || e.Kind != ""
}

func (c *checker) adviceOnOrder(name, later syntax.Ref) string {
	switch declaration := later.Parent().Name(); {
	case name.Parent().Parent().Name() == node.PointerType && declaration == node.TypeDefinition:
		return "a pointer may precede its record only behind the same 'type', so join the two parts"
	case c.defining != nil && later.Parent().Child(role.Type).Name() == node.ClassType && !isClassReference(later.Parent().Child(role.Type)):
		return "announce it before this with " + later.Text() + " = class;"
	case strings.HasSuffix(declaration, "-heading"):
		return "move its declaration up, or put its heading before this with 'forward;' behind it"
	case declaration == node.VariableDeclaration && c.frame.routine != nil:
		return "give this routine a variable or a parameter of that name, or move the declaration before it"
	}
	return "move its declaration before this"
}

func adviceOnScope(hidden *scope.Declaration) string {
	if hidden.Kind == scope.Field {
		return "is a field, so write the record and a point before it"
	}
	return "is known only there"
}

func adviceOnDeclaring(name syntax.Ref) string {
	switch parent := name.Parent().Name(); {
	case parent == node.TypeName:
		return "check its spelling, or define it after 'type'"
	case parent == syntax.For && name.Role() == role.Variable, parent == syntax.Assignment && name.Role() == role.Left:
		return "declare it after 'var'"
	}
	return "check its spelling, or declare it before this"
}

// laterDeclaration returns a name that one of the open blocks declares further on.
func (c *checker) laterDeclaration(name syntax.Ref) syntax.Ref {
	for _, later := range c.Declaring(name) {
		region := later.Parent()
		for region.Exists() && region.Name() != node.Block && region.Name() != node.Unit && !isOwnRegion(region) {
			region = region.Parent()
		}
		if later.Pos() > name.Pos() && region.Pos() <= name.Pos() && name.Pos() < region.End() {
			return later
		}
	}
	return syntax.Ref{}
}

func isOwnRegion(n syntax.Ref) bool {
	return n.Name() == node.FormalParameterList || n.Name() == node.RecordType || n.Name() == node.ClassType || n.Name() == node.ObjectType ||
		n.Name() == node.ProgramHeading || strings.HasSuffix(n.Name(), "-heading") && n.Child(role.Qualifier).Exists()
}

// outOfScope returns a declaration of the name in a block or record that has been closed.
func (c *checker) outOfScope(name syntax.Ref) *scope.Declaration {
	if d := c.Latest(name); d != nil && d.Block.Name != "" && d.Block.Level > 0 {
		return d
	}
	return nil
}

// visible yields the declarations in scope that would fit, the innermost first.
func (c *checker) visible(isWanted func(*entity) bool) iter.Seq[*scope.Declaration] {
	return func(yield func(*scope.Declaration) bool) {
		var groups []iter.Seq[*entity]
		for _, o := range slices.Backward(c.opened) {
			groups = append(groups, o.of.typ.allMembers())
		}
		groups = append(groups, c.lexicalEntities)
		if e := c.frame.routine; e != nil && e.signature.isFunction && c.mayBe(delphiMode|objfpcMode) {
			groups = append(groups, slices.Values([]*entity{{Declaration: scope.Declaration{Name: "Result", Kind: scope.Variable}}}))
		}
		for _, unit := range slices.Backward(c.imports) {
			groups = append(groups, slices.Values(unit.all))
		}
		for _, unit := range slices.Backward(c.imports) {
			groups = append(groups, unit.otherEntities)
		}
		for _, group := range groups {
			for e := range group {
				if isWanted(e) && !yield(&e.Declaration) {
					return
				}
			}
		}
	}
}

func (m *module) otherEntities(yield func(*entity) bool) {
	for _, name := range m.otherNames() {
		if !yield(&entity{Declaration: scope.Declaration{Name: name}}) {
			return
		}
	}
}

func (c *checker) lexicalEntities(yield func(*entity) bool) {
	for d := range c.names.Visible() {
		if !yield(c.entities[d]) {
			return
		}
	}
}

// noSuchMember reports a field, a method or a unit's name that is not among some.
func (c *checker) noSuchMember(name syntax.Ref, complaint string, all iter.Seq[*entity]) {
	if c.IsTold(name) || c.conditionals.Skips(c.key(name)) {
		return
	}
	if c.Errors() > mostAdvised {
		c.Undeclared(name, complaint, nil, "")
		return
	}
	var declarations []*scope.Declaration
	var fields []string
	for e := range all {
		if declarations = append(declarations, &e.Declaration); e.Kind == scope.Field && e.home == c.module {
			fields = append(fields, e.Name)
		}
	}
	advice := ""
	if len(fields) == len(declarations) && len(fields) > 0 {
		advice = "it has " + sema.List(fields, "and")
	}
	c.Undeclared(name, complaint, c.Nearest(name, slices.Values(declarations)), advice)
}
