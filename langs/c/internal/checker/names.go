package checker

import (
	"cmp"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// The kinds of name beyond those of package scope.
const tagKind scope.Kind = "tag"

// An entity is what an ordinary identifier or a tag stands for. One without a kind is known only by its name.
type entity struct {
	scope.Declaration
	typ        *typ
	value      sema.Integer // of a constant; or the width of a bit-field
	storage    token.Kind   // static, extern, register, or 0
	parameters []string     // their names, for messages

	hasLinkage  bool
	isDefined   bool // by a body or an initializer
	isImplicit  bool // a function that was called before it was declared
	isInline    bool
	isBitField  bool
	isConstexpr bool
	isVague     bool // it is declared twice

	mention syntax.Ref // the first, of a tag, a member, a parameter, or a function that is not declared
	history *history   // nil unless it may be read without a value
}

// nameSpaces holds two of the four (6.2.3). Members belong to their structure, and labels to their function.
type nameSpaces struct {
	ordinary, tags scope.Table
	entities       map[*scope.Declaration]*entity
	linked         map[token.Serial]*entity // objects and functions with linkage, wherever they were declared (6.2.2)
	loopBlocks     map[*scope.Block]bool    // those of for statements
}

func (c *checker) openBlock(name string) {
	c.ordinary.Open(name)
	c.tags.Open(name)
}

func (c *checker) closeBlock() {
	c.function.closeVaryingScopes(c.ordinary.Block())
	c.ordinary.Close()
	c.tags.Close()
}

func (c *checker) isAtFileScope() bool { return c.ordinary.Block().Level == 0 }

// name gives an entity its name and its kind.
func (c *checker) name(n syntax.Ref, e *entity, kind scope.Kind) *entity {
	e.Declaration = scope.Declaration{
		Serial: n.Token().Serial, Name: n.Text(), Pos: c.Place(n), Kind: kind, Type: e.typ.String(), Block: c.ordinary.Block(),
	}
	return e
}

// christen is name for an entity that is listed among the unit's declarations.
func (c *checker) christen(name syntax.Ref, e *entity, kind scope.Kind) *entity {
	if c.name(name, e, kind); e.Serial != 0 {
		c.Declare(name, &e.Declaration)
	}
	return e
}

// enter makes an entity visible until the end of the current block.
func (c *checker) enter(table *scope.Table, e *entity) {
	if e.Serial != 0 {
		c.entities[&e.Declaration] = e
		table.Declare(&e.Declaration)
	}
}

// visible returns the innermost declaration of a name, or nil.  (6.2.1)
func (c *checker) visible(table *scope.Table, name syntax.Ref) *entity {
	if d := table.Lookup(name.Token().Serial); d != nil {
		return c.entities[d]
	}
	return nil
}

// local is visible for the current block alone.
func (c *checker) local(table *scope.Table, name syntax.Ref) *entity {
	if d := table.Lookup(name.Token().Serial); d != nil && d.Block == table.Block() {
		return c.entities[d]
	}
	return nil
}

// declaredHere returns what the current block has declared.
func (c *checker) declaredHere(table *scope.Table) (all []*entity) {
	for d := range table.Visible() {
		if d.Block != table.Block() {
			break
		}
		all = append(all, c.entities[d])
	}
	return all
}

// find returns what an ordinary identifier stands for, in the file or in its headers; or nil.
func (c *checker) find(name syntax.Ref) *entity {
	if e := c.visible(&c.ordinary, name); e != nil {
		return e
	}
	return c.findInHeaders(name)
}

// redeclared leaves the name's meaning unknown, since either declaration may be the one that is meant.
func (c *checker) redeclared(name syntax.Ref, earlier *entity, complaint string) *sema.Message {
	m := new(sema.Message)
	if !earlier.isVague && !c.conditionals.Holds(earlier.Pos) {
		m = c.Error(token.Redeclared, name, sema.Quote(name)+" "+complaint).Note(earlier.Pos, "the first '"+earlier.Name+"' is declared here")
	}
	if earlier.Pos != token.NoPos {
		earlier.isVague = true
	}
	return m
}

// noun says what an entity is, for a message.
func (e *entity) noun() string {
	if e.Kind == scope.Routine {
		return "a function"
	}
	return sema.An(cmp.Or(string(e.Kind), "name"))
}
