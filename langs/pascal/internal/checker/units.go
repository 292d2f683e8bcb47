package checker

import (
	"cmp"
	"maps"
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

// A module is a program or a unit, with the names that it exports.
type module struct {
	name string
	*members
	others       *nameList       // of a library's unit: those that are known only by name
	kept         map[string]bool // the names in its implementation
	isLibrary    bool
	isNameUnsure bool // it is only the last part, or a conditional chooses it
	isLost       bool // it is neither beside the file nor in the library
	leniency
}

// leniency is what a unit declares that makes more programs right, in ways that are not modelled.
type leniency struct {
	operators        []string // that it overloads, in lower case
	hasHelpers       bool     // which give any type more members
	realOperators    bool     // mod and **, as Math has
	helpsSimpleTypes bool     // as SysUtils does
}

// A program is what the checkers of all its units share.
type program struct {
	main  *syntax.Unit
	units map[string]*module // by name in lower case
}

// mostUnits bounds those that are read for one program.
const mostUnits = 500

func (m *module) isCalled(name string) bool {
	return !m.isNameUnsure && strings.EqualFold(m.name, name)
}

func unknownUnit(name string) *module {
	return &module{name: name, members: &members{isOpen: true}}
}

func (c *checker) importSystem() {
	switch {
	case c.module.isLibrary && c.main == nil: // System itself, or what stands in for it
		c.imports = []*module{universe(), pseudoTypes()}
	case c.module.isLibrary:
		c.imports = []*module{c.libraryUnit("system"), pseudoTypes()}
	case c.isISO():
		c.imports = []*module{c.libraryUnit("iso7185")}
	case c.hasBuffers:
		c.imports = []*module{c.libraryUnit("system"), bufferRoutines()}
	default:
		c.imports = []*module{c.libraryUnit("system")}
	}
}

// miss takes in something that may declare any name.
func (c *checker) miss(name string) {
	c.Miss(name)
	c.imports, c.module.isOpen = append(c.imports, unknownUnit("")), true
}

// doubtSkippedUnits makes unsure the names of the units that a compiler may use, though tokdump does not.
func (c *checker) doubtSkippedUnits() {
	isOpen := c.skipsInclude
	for _, name := range slices.Compact(slices.Sorted(slices.Values(c.skippedUnits))) {
		unit := c.load(name)
		if isOpen = isOpen || unit.isOpen || len(c.imports) > mostUnits; isOpen {
			break
		}
		c.conditionals.SkipWords(name)
		c.conditionals.SkipWords(slices.Collect(maps.Keys(unit.byName))...)
		for _, other := range unit.otherNames() {
			c.conditionals.SkipWords(strings.ToLower(other))
		}
		c.imports = append(c.imports, &module{members: &members{}, isLibrary: unit.isLibrary, leniency: unit.leniency})
	}
	if isOpen {
		c.miss("a branch that a conditional leaves out")
	}
}

// A later unit hides the names of an earlier one.
func (c *checker) usesClause(n syntax.Ref) {
	var name strings.Builder
	for part := range n.Children(role.Qualifier, role.Name) {
		if len(c.imports) > mostUnits {
			c.miss("further units")
			return
		}
		if name.WriteString(part.Text()); part.Role() == role.Qualifier {
			name.WriteByte('.')
			continue
		}
		c.use(part, name.String())
		name.Reset()
	}
}

func (c *checker) use(at syntax.Ref, name string) {
	unit := c.load(name)
	if unit.isOpen {
		c.Miss(name)
	}
	if unit.isLost && at.Text() == name {
		c.warnOfMisspelledUnit(at)
	}
	if c.module.isCalled(name) {
		c.Error(token.Redeclared, at, "this program or unit has the name of the unit "+name+"; give it another")
	} else if slices.Contains(c.imports[1:], unit) && !c.conditionals.Any() {
		c.Error(token.Redeclared, at, "the unit "+name+" is used twice; remove one")
	}
	c.imports = append(c.imports, unit)
}

// load returns a unit's interface. A unit that uses itself, by way of others, finds an unknown one.
func (c *checker) load(name string) *module {
	key := strings.ToLower(name)
	if c.units[key] == nil {
		c.units[key] = unknownUnit(name)
		c.units[key].isLost = true
		if unit := cmp.Or(c.ownUnit(name), c.libraryUnit(key)); unit != nil {
			c.units[key] = unit
		}
	}
	return c.units[key]
}

func (c *checker) ownUnit(name string) *module {
	if c.module.isLibrary || len(c.units) > mostUnits {
		return nil
	}
	u := sema.ReadBeside(c.main, syntax.Goal{NoRepair: true}, name+".pp", name+".pas", name+".p")
	if u == nil || u.Root().Name() != node.Unit {
		return nil
	}
	other := newChecker(u, c.program)
	if other.unknownDialect != "" || lastChild(u.Root(), role.Declaration).Name() != node.ImplementationSection { // a mistake cuts its interface short
		return unknownUnit(name)
	}
	unit := other.exports()
	unit.name, unit.isOpen = name, unit.isOpen || !other.IsSound() || other.conditionals.Any()
	return unit
}

func (c *checker) exports() *module {
	c.isImported = true
	c.checkModule(c.Unit.Root())
	for _, e := range c.module.all {
		e.isVague = e.isVague || c.conditionals.Holds(e.Pos)
	}
	c.Disown()
	return c.module
}

func (m *module) find(key string) *entity {
	if e := m.byName[key]; e != nil || m.others == nil {
		return e
	}
	if name := m.others.spelling(key); name != "" {
		return &entity{Declaration: scope.Declaration{Name: name}}
	}
	return nil
}

// findImported looks through the units, the last first, and then at their own names.
func (c *checker) findImported(key string) (m meaning) {
	for _, unit := range slices.Backward(c.imports) {
		e := unit.find(key)
		switch {
		case m.entity == nil && e == nil:
			m.isUnsure = m.isUnsure || unit.isOpen
		case m.entity == nil:
			if m.entity = e; e.signature == nil {
				return m
			}
		case e != nil: // the routines of two units may overload one another
			m.isUnsure = true
			return m
		}
	}
	if m.entity == nil {
		m.entity = c.unitNamed(key)
	}
	return m
}

// unitNamed takes the first part of a name such as System.Classes for an unknown unit.
func (c *checker) unitNamed(key string) *entity {
	for _, unit := range append([]*module{c.module}, c.imports...) {
		first, _, isDotted := strings.Cut(unit.name, ".")
		if !strings.EqualFold(first, key) || key == "" || c.isISO() {
			continue
		}
		if isDotted || unit == c.module || c.isOpen() {
			unit = unknownUnit(first)
		}
		return &entity{Declaration: scope.Declaration{Name: first, Kind: unitKind}, imported: unit}
	}
	return nil
}

// isOpen reports whether something that the program uses is not known whole.
func (c *checker) isOpen() bool {
	return slices.ContainsFunc(c.imports, func(m *module) bool { return m.isOpen })
}

// mayOverload reports whether the program or one of its units gives an operator another meaning.
func (c *checker) mayOverload(operator string) bool {
	has := func(m *module) bool {
		return slices.Contains(m.operators, operator) || slices.Contains(m.operators, ":=")
	}
	return has(c.module) || slices.ContainsFunc(c.imports, has)
}

// mayHaveHelper reports whether a type could have members that its definition does not show.
func (c *checker) mayHaveHelper(t *typ) bool {
	helps := func(m *module) bool { return m.hasHelpers || m.isOpen && t.home != c.module }
	return c.module.hasHelpers || slices.ContainsFunc(c.imports, helps)
}

// helperMembers returns those that SysUtils gives to a simple type. They are known only by name.
func (c *checker) helperMembers(t *typ) (all []*entity) {
	if t.is(number|boolean|char|str) && slices.ContainsFunc(c.imports, func(m *module) bool { return m.helpsSimpleTypes }) {
		for _, name := range library.HelperMembers(t.is(char | str)) {
			all = append(all, &entity{Declaration: scope.Declaration{Name: name}})
		}
	}
	return all
}
