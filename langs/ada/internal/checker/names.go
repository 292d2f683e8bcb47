package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// The kinds of name beyond those of package scope.
const (
	subtypeKind   scope.Kind = "subtype"
	packageKind   scope.Kind = "package"
	genericKind   scope.Kind = "generic"
	exceptionKind scope.Kind = "exception"
	literalKind   scope.Kind = "literal"
	entryKind     scope.Kind = "entry"
)

// An entity is what a name stands for. One without a kind is known only by its name.
type entity struct {
	*scope.Declaration
	kind  scope.Kind
	typ   *typ         // of an object or a type; a function's result
	value sema.Integer // if it is static
	home  *region
	inner *region // of its own names, if it is a package, a subprogram, a task or the like

	parameters []*entity
	generic    *generic
	passing    passing
	resultText string // of a function whose result type is not known
	isFunction bool
	isInstance bool
	isNoReturn bool
	hasDefault bool
	isVariable bool

	isHidden    bool // it stands in a private part or a body
	mayHaveBody bool
	isFamily    bool // of entries
	index       *typ // of such a family
	name        syntax.Ref
	isInherited bool       // or is otherwise declared implicitly
	awaits      syntax.Ref // the declaration that a body or a full view must complete
}

// isOverloadable reports whether others of its name may stand beside it.  (8.3)
func (e *entity) isOverloadable() bool {
	return e.kind == scope.Routine || e.kind == literalKind || e.kind == entryKind
}

func (e *entity) isType() bool { return e.kind == scope.Type || e.kind == subtypeKind }

// noun says what an entity is, for a message.
func (e *entity) noun() string {
	switch {
	case e.kind == scope.Routine && e.isFunction:
		return "a function"
	case e.kind == scope.Routine:
		return "a procedure"
	case e.kind == scope.Field:
		return "a component"
	}
	return sema.An(cmp.Or(string(e.kind), "name"))
}

// A region is a declarative region (8.1). That of a package holds the names of its body too.
type region struct {
	block    *scope.Block
	owner    *entity
	names    map[string][]*entity
	all      []*entity
	isHiding bool // what is declared from now on is not visible outside

	used            []*region // by use clauses
	usedTypes       []*kind
	whollyUsedTypes []*kind            // by "use all type"
	withed          map[string]*entity // by full name, in the region of a context clause
	declaredUnit    string             // by the compilation unit that the context clause belongs to
	unitName        string             // of a library package, in lower case
	genericName     string             // of the library unit that it is an instance of
	around          []*region          // a library unit's own context, and its ancestors'

	isOutline       bool // only the names that it declares are known
	isOpen          bool // it may declare any name
	inheritsUnknown bool // it may declare any subprogram
	usesUnknownType bool // which may be a subtype of any
	hasImports      bool // a pragma may stand in for a body
}

// key returns a name in lower case. That of a character literal keeps its case.
func key(name syntax.Ref) string {
	if name.Inserted() {
		return ""
	} else if name.Token().Kind == token.Char {
		return name.Text()
	}
	return strings.ToLower(name.Text())
}

func (c *checker) region() *region { return c.regions[len(c.regions)-1] }

func (c *checker) isWithin(r *region) bool { return slices.Contains(c.regions, r) }

// newRegion returns one within the current one, without opening it.
func (c *checker) newRegion(name string, owner *entity) *region {
	around := c.region().block
	r := &region{owner: owner, block: &scope.Block{Name: name, Outer: around, Level: around.Level + 1}}
	if owner != nil {
		owner.inner = r
	}
	return r
}

// open makes a region the current one, and returns the function that closes it.
func (c *checker) open(r *region) (end func()) {
	depth := len(c.regions)
	c.regions = append(c.regions, r)
	return func() { c.regions = slices.Clip(c.regions[:depth]) }
}

func (r *region) add(name string, e *entity) {
	if r.names == nil {
		r.names = map[string][]*entity{}
	}
	e.home, e.isHidden = r, r.isHiding
	r.names[name], r.all = append(r.names[name], e), append(r.all, e)
	if e.isOverloadable() {
		e.notePrimitive()
	}
	if r.declaredUnit != "" { // a child unit may name itself in full
		r.withed[r.declaredUnit] = e
	}
}

// christen gives an entity its name, and lists it if it is the file's own.
func (c *checker) christen(name syntax.Ref, e *entity, itsKind scope.Kind, itsType string) *entity {
	if e.name, e.kind = name, itsKind; c.unit == c.Unit && c.declarations[name] != nil {
		e.Declaration = c.declarations[name]
		return e
	}
	e.Declaration = &scope.Declaration{Name: name.Text(), Kind: itsKind, Type: itsType, Block: c.region().block}
	if !c.isQuiet && name.Exists() && !name.Inserted() {
		e.Serial, e.Pos, c.declarations[name] = name.Token().Serial, name.Pos(), e.Declaration
		c.Declare(name, e.Declaration)
	}
	return e
}

// declare enters a name into the current region.
func (c *checker) declare(name syntax.Ref, e *entity, itsKind scope.Kind, itsType string) *entity {
	c.enter(name, c.christen(name, e, itsKind, itsType))
	return e
}

// No two declarations of a region are homographs (8.3). Those of an instance may be (12.3).
func (c *checker) enter(name syntax.Ref, e *entity) {
	r, itsKey := c.region(), key(name)
	for _, earlier := range r.latest(itsKey) {
		mayRepeat := itsKey == "" || c.isQuiet && e.isOverloadable() && earlier.isOverloadable()
		if !mayRepeat && areHomographs(earlier, e) {
			c.redeclared(name, earlier)
			return
		}
	}
	r.add(itsKey, e)
}

// areHomographs leaves out what a declaration may override.
func areHomographs(earlier, e *entity) bool {
	return !earlier.isInherited && earlier.kind != "" && (!e.isOverloadable() || !earlier.isOverloadable() || surelyConform(earlier, e))
}

// redeclared makes the name an unknown one, since either declaration may be the one that is meant.
func (c *checker) redeclared(name syntax.Ref, earlier *entity) {
	c.Error(token.Redeclared, name, fmt.Sprintf("%s is already declared, as %s; remove one of the two, or give it another name", sema.Quote(name), earlier.noun())).
		Note(earlier.Pos, "the first '"+earlier.Name+"' is declared here")
	earlier.kind, earlier.awaits = "", syntax.Ref{}
}

// latest returns as many of the declarations of a name as are compared.
func (r *region) latest(name string) []*entity {
	all := r.names[name]
	return all[max(len(all)-mostOverloads, 0):]
}

func (c *checker) bind(name syntax.Ref, e *entity) {
	if !c.isQuiet && name.Exists() {
		c.Bind(name, e.Declaration)
	}
}

// bindEnd binds the name that may follow the "end" of a construct.
func (c *checker) bindEnd(n syntax.Ref, e *entity) {
	if c.isQuiet {
		return
	}
	var last syntax.Ref
	isPastEnd := false
	for child := range n.Children() {
		itsKind := child.Token().Kind
		if isPastEnd = isPastEnd || itsKind == word.End; isPastEnd && (itsKind == token.Identifier || itsKind == token.String) {
			last = child
		}
	}
	c.bind(last, e)
}
