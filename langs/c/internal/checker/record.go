package checker

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A record is the members of a structure or a union.
type record struct {
	members       []*entity
	byName        map[string]*entity // those of its anonymous members too
	isUnion       bool
	isComplete    bool
	isOpen        bool // it may have other members, or be completed by a header
	isTransparent bool
	hasConst      bool
}

// tagged returns the type that a specifier's tag stands for. If there is none yet, it declares the fresh one.  (6.7.2.3)
func (c *checker) tagged(n syntax.Ref, keyword string, fresh *typ) *typ {
	name, hasBody := n.Child(role.Name), has(n, token.LBrace)
	if name.Token().Serial == 0 {
		fresh.name = keyword + " (unnamed)"
		return fresh
	}
	fresh.name = keyword + " " + name.Text()
	switch e := c.findTag(n, hasBody); {
	case e == nil:
		c.enter(&c.tags, c.christen(name, &entity{typ: fresh, isDefined: hasBody, mention: name}, tagKind))
		if !hasBody && fresh.record != nil {
			fresh.record.isOpen = c.mayBeUnseen(name)
		}
	case c.isSameTag(name, e, fresh.name, hasBody):
		c.Bind(name, &e.Declaration)
		e.isDefined = e.isDefined || hasBody
		return e.typ
	case !hasBody:
		return nil
	}
	return fresh
}

// A body declares its tag anew in the current block, and so does "struct s;".
func (c *checker) findTag(specifier syntax.Ref, hasBody bool) *entity {
	name := specifier.Child(role.Name)
	standsAlone := name.Declares() && specifier.Parent().Next().Token().Kind == token.Semicolon
	if e := c.local(&c.tags, name); e != nil || hasBody || standsAlone && !c.isAtFileScope() {
		return e
	}
	if e := c.visible(&c.tags, name); e != nil {
		return e
	}
	return c.tagInHeaders(name)
}

// isSameTag reports whether a specifier surely names the type that its tag has been declared for.
func (c *checker) isSameTag(name syntax.Ref, e *entity, typeName string, hasBody bool) bool {
	switch {
	case e.typ == nil || e.isVague || c.isUnsure(e):
	case e.typ.name != typeName:
		c.redeclared(name, e, "is already the tag of "+sema.An(strings.Fields(e.typ.name)[0]))
	case hasBody && e.isDefined && c.isC23: // which allows the same again
		e.isVague = true
	case hasBody && e.isDefined:
		c.redeclared(name, e, "is already defined; remove one of the two, or give it another tag")
	default:
		return true
	}
	return false
}

// struct-or-union-specifier  (6.7.2.1)
func (c *checker) structOrUnion(n syntax.Ref) *typ {
	keyword, r := "struct", &record{isUnion: has(n, word.Union)}
	if r.isUnion {
		keyword = "union"
	}
	t := c.tagged(n, keyword, &typ{form: structure, record: r})
	if t == nil || !has(n, token.LBrace) {
		return t
	}
	r = t.record
	r.byName, r.isOpen = map[string]*entity{}, isRepaired(n)
	around := c.ordinary.Block()
	block := &scope.Block{Name: cmp.Or(n.Child(role.Name).Text(), typedefOf(n), keyword), Outer: around, Level: around.Level + 1}
	for member := range n.Children(role.Declaration) {
		c.memberDeclaration(member, r, block)
	}
	c.checkFlexibleMembers(r)
	r.isComplete, r.isTransparent = true, r.isUnion && c.isHeader
	return t
}

// typedefOf returns the first name that is declared with a structure.
func typedefOf(specifier syntax.Ref) string {
	for n := range specifier.Parent().Parent().Child(role.Declarator).Walk() {
		if n.Declares() {
			return n.Text()
		}
	}
	return ""
}

func (c *checker) memberDeclaration(n syntax.Ref, r *record, block *scope.Block) {
	if n.Name() == node.StaticAssertDeclaration {
		c.staticAssertion(n)
		return
	}
	s := c.specifiers(n.Child(role.Type))
	if r.isOpen = r.isOpen || isRepaired(n); !n.Child(role.Declarator).Exists() {
		r.addAnonymous(s.typ)
	}
	for declarator := range n.Children(role.Declarator) {
		d := c.declarator(declarator.Child(role.Declarator), s.typ)
		e := &entity{typ: c.memberType(d), mention: d.name}
		if width := declarator.Child(role.Width); width.Exists() {
			e.isBitField, e.value = true, c.bitField(width, d.typ)
		}
		r.isOpen = r.isOpen || d.macro.Exists() || d.name.Inserted()
		c.addMember(e, r, block)
	}
}

func (c *checker) addMember(e *entity, r *record, block *scope.Block) {
	if earlier := r.byName[e.mention.Text()]; earlier != nil {
		c.redeclared(e.mention, earlier, "is already a member; remove one of the two, or give it another name")
	} else if e.mention.Exists() {
		c.christen(e.mention, e, scope.Field).Block = block
		r.members, r.byName[e.Name] = append(r.members, e), e
		r.hasConst = r.hasConst || e.typ != nil && e.typ.isConst
	}
}

// Only the last of a structure's several members may be an array without a length.  (6.7.2.1)
func (c *checker) checkFlexibleMembers(r *record) {
	for i, e := range r.members {
		isLastOfSeveral := i > 0 && i == len(r.members)-1 && !r.isUnion
		if e.typ.is(array) && e.typ.isUnsized && !isLastOfSeveral && !r.isOpen && !c.conditionals.Any() {
			c.Error(token.Misuse, e.mention, "the array '"+e.Name+"' needs a length; only the last of a structure's several members may lack one")
			e.typ = nil
		}
	}
}

// The members of a structure that has neither tag nor name count as those of the one around it.  (6.7.2.1)
func (r *record) addAnonymous(t *typ) {
	r.isOpen = r.isOpen || t == nil
	if t.is(structure) && t.alias == "" && strings.HasSuffix(t.name, "(unnamed)") {
		r.members, r.isOpen = append(r.members, &entity{typ: t}), r.isOpen || t.record.isOpen
		maps.Copy(r.byName, t.record.byName)
	}
}

// A member is of a complete type, but for an array at the end.  (6.7.2.1)
func (c *checker) memberType(d declared) *typ {
	switch t := d.typ; {
	case t.is(functions):
		c.Error(token.WrongType, d.name, "a member cannot be a function; make it a pointer to one")
	case t.is(structure) && t.isIncomplete():
		c.Error(token.WrongType, d.name, fmt.Sprintf("%s cannot be %s%s; make it a pointer, with '*'", sema.Quote(d.name), t.noun(), whyIncomplete(t)))
	case t.is(void):
		c.Error(token.WrongType, d.name, "a member cannot be void")
	case t.is(array) && t.isVarying && c.function == nil:
		c.Error(token.Misuse, d.name, "the length of "+sema.Quote(d.name)+" must be a constant; use #define or an enum for it")
	default:
		return t
	}
	return nil
}

func (c *checker) bitField(width syntax.Ref, t *typ) sema.Integer {
	bits := c.integerConstant(width, "a bit-field's width")
	switch {
	case t.isNot(integer):
		c.Error(token.WrongType, width, "only an integer can have a width, and this is "+t.noun())
	case bits.IsKnown && (bits.N < 0 || t != nil && bits.N > 8*t.size && !t.isEnum):
		c.Error(token.Misuse, width, "a bit-field's width must lie between 0 and that of its type")
	}
	return bits
}
