// Package checker checks the names and types of a Pascal program, in one walk over its tree.
// Clause numbers are those of ISO 7185. Read statement.go first, and then:
//
//	names.go        what a name stands for
//	types.go        what a type is; compatible.go says when two fit
//	declaration.go  constants, types and variables; with type.go, record.go, class.go, routine.go and clash.go
//	member.go       who may use a member of a class; with property.go
//	expression.go   the type of an expression; with operator.go, designator.go, call.go and procedural.go
//	required.go     the routines that no heading can describe, such as write
//	units.go        the program's units; with library.go
//	dialect.go      which rules hold; directives.go says what a conditional leaves unsure
//	undeclared.go   the likely fix; with familiar.go, mismatch.go and operands.go
package checker

import (
	"cmp"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

type checker struct {
	*sema.Report
	dialect
	lookup
	*program
	module *module // what is being checked
	frame  *frame  // the innermost routine, or else the module

	defining       *definition        // the innermost record or class whose text this is
	pointers       []pointerAhead     // whose domains the current type part may yet declare
	watched        []*entity          // variables that should be given a value somewhere
	bounds         []*entity          // of the conformant arrays in the current heading
	strayLabels    []string           // the last few that are not declared
	lastBracketed  syntax.Ref         // the expression that was last told to lack parentheses
	parameters     map[string]bool    // of the program
	awaitedMethods map[string]*entity // the last of each name
	isStrange      map[string]bool    // the names that only something unknown could declare
	lostUses       *sema.Message      // of the first unit that is missing from a program without any
	carets         carets
	hasStrayBodies bool // a method's class is unknown
	hasAssembler   bool // which may set any variable
	isImported     bool // only what the unit exports is wanted
}

// A frame is what belongs to one block of statements.
type frame struct {
	outer    *frame
	routine  *entity // nil for a module
	method           // that it is, or lies within
	level    int     // of its block
	errors   int     // that were reported before it
	body     syntax.Ref
	labels   map[string]*label
	declared []*label  // the same, in order
	awaited  []*entity // routines whose bodies must follow
	loops    int       // that are open
	handlers int       // likewise
	start    int       // the count of look-ups when the block began

	hasResult bool // or ends in a way that needs none
}

// Check implements syntax.Grammar's Checker.
func Check(u *syntax.Unit) syntax.Semantics {
	c := newChecker(u, &program{main: u, units: map[string]*module{}})
	if name := c.unknownDialect; name != "" {
		return syntax.Semantics{Declined: true, Unchecked: "names and types are not checked in " + name}
	}
	c.checkModule(firstModule(u.Root()))
	c.warnOfUnsetVariables()
	c.warnOfMissingCarets()
	c.WithdrawUnder(&c.conditionals)
	result := c.Finish()
	if firstModule(u.Root()) != u.Root() {
		result.Unchecked = "only the names and types of the first program or unit in the file are checked"
	}
	return result
}

func newChecker(u *syntax.Unit, p *program) *checker {
	c := &checker{Report: sema.NewReport(u), dialect: dialectOf(u), program: p, module: &module{members: newMembers()}, frame: &frame{}}
	c.awaitedMethods, c.lastUse, c.lastDomain = map[string]*entity{}, map[*entity]int{}, map[string]int{}
	c.isStrange = map[string]bool{}
	c.entities, c.keys = map[*scope.Declaration]*entity{}, make([]string, u.Symbols().Len()+1)
	return c
}

// firstModule is the one that a compiler reads, where several share a file.
func firstModule(root syntax.Ref) syntax.Ref {
	for child := range root.Children() {
		if child.Name() == node.Program || child.Name() == node.Unit {
			return child
		}
	}
	return root
}

func (c *checker) checkModule(n syntax.Ref) {
	heading := cmp.Or(n.Child(role.Heading), n)
	c.module.name, c.module.isNameUnsure = heading.Child(role.Name).Text(), heading.Child(role.Qualifier).Exists() || c.conditionals.Holds(heading.Child(role.Name).Pos())
	if key := strings.ToLower(c.module.name); c.units[key] == nil && n.Name() == node.Unit {
		c.units[key] = unknownUnit(c.module.name) // for those that use it in turn; a second reading would make other types
	}
	c.names.Open(c.module.name)
	c.importSystem()
	for _, file := range c.Unit.Unseen() {
		c.miss(file.Name)
	}
	c.doubtSkippedUnits()
	if n.Name() == node.Unit {
		c.unit(n)
		return
	}
	c.programParameters(heading)
	c.declarations(n)
	c.block(n.Child(role.Body))
	c.externalVariables(heading)
}

// A unit exports what its interface declares.
func (c *checker) unit(n syntax.Ref) {
	for section := range n.Children(role.Declaration) {
		if c.isExporting = section.Name() == node.InterfaceSection; c.isExporting || !c.isImported {
			c.declarations(section)
		} else {
			c.noteKeptNames(section)
		}
	}
	if c.isExporting = false; c.isImported {
		return
	}
	for part := range n.Children(role.Body) {
		c.statements(part, role.Statement)
	}
	c.endOfBlock()
}

// block = declarations, and then the statement part  (6.2.1)
func (c *checker) block(n syntax.Ref) {
	c.frame.body, c.frame.start = n.Child(role.Body), c.lookups
	c.declarations(n)
	c.statement(c.frame.body)
	c.endOfBlock()
}

func (c *checker) endOfBlock() {
	c.checkLabels()
	c.checkAwaited()
}

// The program's parameters are distinct, and input and output are declared by being among them.  (6.10)
func (c *checker) programParameters(heading syntax.Ref) {
	c.parameters = map[string]bool{}
	for name := range heading.Children(role.Parameter) {
		switch key := c.key(name); {
		case !c.isISO():
		case c.parameters[key]:
			c.Error(token.Redeclared, name, sema.Quote(name)+" is a parameter of the program twice; remove one")
		case key == "input" || key == "output":
			c.declare(name, &entity{typ: textType}, scope.Variable, textType.name)
		}
		c.parameters[c.key(name)] = true
	}
}

// Each of the others is a variable of the program's block.  (6.10)
func (c *checker) externalVariables(heading syntax.Ref) {
	for name := range heading.Children(role.Parameter) {
		if e := c.local(name); e != nil && e.Kind == scope.Variable {
			c.Bind(name, &e.Declaration)
			e.isSet = true
		} else if c.isISO() && !c.IsTold(name) {
			c.Undeclared(name, sema.Quote(name)+" is a parameter of the program, but no variable of it", nil, "declare it after 'var'")
		}
	}
}
