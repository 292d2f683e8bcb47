package checker

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// The kinds of name beyond those of package scope.
const (
	propertyKind scope.Kind = "property"
	boundKind    scope.Kind = "bound" // of a conformant array
	unitKind     scope.Kind = "unit"
)

// An entity is what a name stands for. One without a kind is known only by its name.
type entity struct {
	scope.Declaration
	typ   *typ
	value sema.Integer // of an ordinal constant
	home  *module

	signature  *signature // of a routine, or of a property with an index
	overloads  *entity    // an earlier routine of this name, which it does not hide
	rule       rule       // of a required routine, in place of a signature
	imported   *module    // that a unit's name stands for
	passing    passing
	section    int // a parameter's place among the formal-parameter-sections
	hasDefault bool
	isReadOnly bool
	isTag      bool
	isGeneric  bool
	isVague    bool // it is declared twice
	isOverload bool // it says that it hides no routine of its name
	isAwaited  bool // its body is yet to come
	name       syntax.Ref
	membership
	usage
}

// usage is what the statements have done with one of the unit's own variables.
type usage struct {
	isSet      bool
	firstRead  syntax.Ref
	isCounting bool       // a for statement controls it just now
	threat     syntax.Ref // where an inner routine may change it
}

// members are the names of a record, a class or a unit, in lower case.
type members struct {
	byName map[string]*entity
	all    []*entity
	isOpen bool // there may be others
}

func newMembers() *members { return &members{byName: map[string]*entity{}} }

func (m *members) add(key string, e *entity) { m.byName[key], m.all = e, append(m.all, e) }

// lookup is where a name may be found: in a block, among the members of what is opened within
// that block, or else in a unit that is used.
type lookup struct {
	names    scope.Table
	entities map[*scope.Declaration]*entity
	opened   []opening
	imports  []*module // System first
	keys     []string  // by serial

	lookups      int             // so far, which serves as a clock
	lastUse      map[*entity]int // by that clock; for ISO 7185 only
	lastDomain   map[string]int  // likewise, for the names behind '^' that are looked up later
	isExporting  bool
	lastRepeated syntax.Ref // the last declaration that was told to repeat a name
}

// An opening makes a type's members visible, in a with statement, a method, or the type's own text.
type opening struct {
	of    operand
	level int // it hides the blocks up to this one
}

// key returns a name in lower case.
func (c *checker) key(name syntax.Ref) string {
	serial := name.Token().Serial
	if serial != 0 && c.keys[serial] == "" {
		c.keys[serial] = strings.ToLower(c.Unit.Symbols().Name(serial))
	}
	return c.keys[serial]
}

// open makes the members of x visible, and returns the function that ends that.
func (c *checker) open(x operand) (end func()) {
	c.opened = append(c.opened, opening{x, c.names.Block().Level})
	return func() { c.opened = c.opened[:len(c.opened)-1] }
}

// A meaning is the result of a look-up.
type meaning struct {
	*entity
	owner       *operand // if it is a member of something opened
	isUnsure    bool     // something unknown could hide it, or declare it
	mayBeMember bool     // and that is a record or a class
}

// find returns the innermost declaration of a name.  (6.2.2)
func (c *checker) find(name syntax.Ref, isWanted func(*entity) bool) (m meaning) {
	key, lexical := c.key(name), c.entities[c.names.Lookup(name.Token().Serial)]
	for i := len(c.opened) - 1; i >= 0 && (lexical == nil || c.opened[i].level >= lexical.Block.Level); i-- {
		e, isOpen := c.member(c.opened[i].of.typ, key)
		if e != nil && isWanted(e) {
			m.entity, m.owner = e, &c.opened[i].of
			return m
		}
		m.mayBeMember = m.mayBeMember || isOpen
		m.isUnsure = m.mayBeMember
	}
	if m.entity = lexical; lexical == nil {
		imported := c.findImported(key)
		m.entity, m.isUnsure = imported.entity, m.isUnsure || imported.isUnsure
	}
	if c.conditionals.Skips(key) && (m.entity == nil || m.home != c.module || c.conditionals.Holds(m.Pos)) {
		m.isUnsure = true
	}
	return m
}

func anything(*entity) bool { return true }

func isType(e *entity) bool { return e.Kind == scope.Type || e.Kind == "" || e.Kind == unitKind }

// resolve is find for a name that is used, which it binds or reports.
func (c *checker) resolve(name syntax.Ref, isWanted func(*entity) bool) meaning {
	isMemberWanted := isWanted
	if c.isISO() || name.Parent().Name() != node.TypeName { // elsewhere a field does not hide a type
		isMemberWanted = anything
	}
	m := c.find(name, isMemberWanted)
	switch {
	case m.entity != nil:
		c.bind(name, m.entity)
	case !m.isUnsure || isClassOfMethod(name) && len(c.Unit.Unseen()) == 0 && !c.skipsInclude && !c.conditionals.Skips(c.key(name)):
		c.undeclared(name, isWanted)
	default:
		c.warnOfSwappedLetters(name)
	}
	return m
}

// isClassOfMethod reports whether a name starts that of a method's body. No other unit can declare it.
func isClassOfMethod(name syntax.Ref) bool {
	return name.Role() == role.Qualifier && name.Parent().Role() == role.Heading
}

func (c *checker) bind(name syntax.Ref, e *entity) {
	if e.signature == nil || e.overloads == nil { // else the call decides
		c.Bind(name, &e.Declaration)
	}
	if c.lookups++; c.isISO() {
		c.lastUse[e] = c.lookups
	}
}

// local returns the current block's own declaration of a name, or nil.
func (c *checker) local(name syntax.Ref) *entity {
	if d := c.names.Lookup(name.Token().Serial); d != nil && d.Block == c.names.Block() {
		return c.entities[d]
	}
	return nil
}

// christen gives an entity its name, and lists it among the unit's declarations.
func (c *checker) christen(name syntax.Ref, e *entity, kind scope.Kind, itsType string) *entity {
	e.Declaration = scope.Declaration{Serial: name.Token().Serial, Name: name.Text(), Pos: name.Pos(), Kind: kind, Type: itsType, Block: c.names.Block()}
	if e.home, e.name = c.module, name; e.Serial != 0 {
		c.Declare(name, &e.Declaration)
	}
	return e
}

// declare enters a name into the current block or, in the text of a class, among its members.
func (c *checker) declare(name syntax.Ref, e *entity, kind scope.Kind, itsType string) *entity {
	c.christen(name, e, kind, itsType)
	if class := c.classBeingDefined(); class != nil {
		c.enterMember(name, e, class)
	} else {
		c.enter(name, e)
	}
	return e
}

// A block declares a name only once, and not after it has used an outer one of that name.  (6.2.2.7, 6.2.2.9)
func (c *checker) enter(name syntax.Ref, e *entity) {
	if e.Serial == 0 {
		return
	}
	if c.local(name) == nil {
		c.checkClash(name, e)
		c.checkDefiningPoint(name, c.frame.start)
	}
	c.entities[&e.Declaration] = e
	if earlier := c.entities[c.names.Declare(&e.Declaration)]; earlier != nil {
		c.redeclared(name, e, earlier)
	} else if c.isExporting && c.names.Block().Level == 0 {
		c.module.add(c.key(name), e)
	}
}

func (c *checker) checkDefiningPoint(name syntax.Ref, regionStart int) {
	if !c.isISO() {
		return
	}
	if outer := c.find(name, anything).entity; outer != nil && c.lastUse[outer] > regionStart {
		c.declaredTooLate(name).About(&outer.Declaration)
	}
}

func (c *checker) declaredTooLate(name syntax.Ref) *sema.Message {
	return c.Error(token.Misuse, name, sema.Quote(name)+" is declared here after it has been used with its outer meaning; give this one another name")
}

// redeclared leaves the name's meaning unknown, since either declaration may be the one that is meant.
func (c *checker) redeclared(name syntax.Ref, e, earlier *entity) {
	isScoped := c.hasScopedEnums && (e.typ.is(enumeration) || earlier.typ.is(enumeration))
	isAllowed := e.isGeneric || earlier.isGeneric || earlier.Kind == "" || isScoped
	isTold := earlier.isVague || name.Parent() == c.lastRepeated
	if !isAllowed && !isTold && !c.conditionals.Holds(earlier.Pos) {
		advice := "give one of the two another name"
		if e.Kind == earlier.Kind {
			advice = "remove one of the two, or give it another name"
		}
		c.lastRepeated = name.Parent()
		c.Error(token.Redeclared, name, fmt.Sprintf("%s is already declared, as %s; %s", sema.Quote(name), sema.An(earlier.noun()), advice)).
			Note(earlier.Pos, "the first '"+earlier.Name+"' is declared here")
	}
	earlier.typ, earlier.signature, earlier.value = nil, nil, sema.Integer{}
	earlier.isGeneric, earlier.isSet, earlier.isVague = isAllowed, true, true
	earlier.isAwaited, e.isAwaited = false, false
}

// noun says what an entity is, for a message.
func (e *entity) noun() string {
	switch {
	case e.Kind == scope.Routine && e.signature != nil && e.signature.isFunction:
		return "function"
	case e.Kind == scope.Routine && e.signature != nil:
		return "procedure"
	}
	return cmp.Or(string(e.Kind), "name")
}
