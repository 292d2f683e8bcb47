package checker

import (
	"fmt"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// One operand is a pointer, and the other an integer.  (6.5.2.1)
func (c *checker) subscript(n syntax.Ref, base operand) operand {
	base, index := c.valueOf(base), c.value(n.Child(role.Index))
	if index.typ.decayed().is(pointer) && !base.typ.isNot(integer) { // 2[a] is a[2]
		base, index = index, base
	}
	switch t := base.typ.decayed(); {
	case t == nil:
	case t.isNot(pointer) && base.at.Name() == node.ArraySubscript:
		c.Error(token.WrongType, n, "there is an index too many, since "+describe(base)).About(c.indexed(n))
	case t.isNot(pointer):
		c.Error(token.WrongType, n, describe(base)+", and only an array or a pointer takes an index").About(base.declaration())
	case t.element.is(functions):
		c.Error(token.WrongType, n, sema.Quote(base.at)+" is a function, and no array; its arguments stand in parentheses").About(base.declaration())
	case t.element.is(structure) && t.element.isIncomplete():
		c.incompleteStructure(n, t.element, "an array's element cannot be "+t.element.noun())
	case c.need(index, integer, "an index must be"):
		c.warnOfIndex(n, base, index)
		return operand{typ: t.element, isLvalue: true}
	}
	return operand{}
}

// indexed returns the declaration of the a in a[i][j], or nil.
func (c *checker) indexed(n syntax.Ref) *scope.Declaration {
	for n.Name() == node.ArraySubscript {
		n = n.Child(role.Prefix)
	}
	return operand{entity: c.visible(&c.ordinary, n)}.declaration()
}

// '.' selects from a structure, and '->' from one that is pointed to.  (6.5.2.3)
func (c *checker) memberAccess(n syntax.Ref, x operand) operand {
	operator, name, t := n.Child(role.Operator), n.Child(role.Member), x.typ
	isArrow := operator.Token().Kind == token.MinusGreater
	if isArrow {
		t = c.valueOf(x).typ.decayed()
	}
	switch {
	case t == nil:
		return operand{}
	case isArrow && t.is(pointer) && !t.element.isNot(structure):
		t, x.isValue = t.element, false
	case isArrow || t.isNot(structure):
		c.wrongSelection(operator, name, x)
		return operand{}
	}
	if t.isIncomplete() {
		c.incompleteStructure(name, t, sema.Quote(name)+" cannot be found in "+t.noun())
		return operand{}
	}
	e := c.member(t, name)
	if e == nil || e.isVague || c.isUnsure(e) {
		return operand{}
	}
	isValue := x.isValue && !e.typ.is(array)
	return operand{typ: e.typ.with(t.qualifiers), entity: e, isLvalue: isArrow || x.isLvalue, isValue: isValue}
}

// member returns nil for one that is not known, which it reports if it surely is none.
func (c *checker) member(t *typ, name syntax.Ref) *entity {
	if t == nil || !t.record.isComplete || name.Token().Serial == 0 {
		return nil
	}
	e := t.record.byName[string(c.Unit.Bytes(name.Token()))]
	if e == nil {
		c.noSuchMember(name, t)
	} else {
		c.Bind(name, &e.Declaration)
	}
	return e
}

func (c *checker) wrongSelection(operator, name syntax.Ref, x operand) {
	t, written, meant := x.typ, sema.Short(x.at), ""
	complaint := describe(x) + ", and only a structure has members"
	switch {
	case x.at.Name() == node.StringLiteral && operator.Token().Kind == token.Dot:
		complaint, meant = "a ',' parts the arguments, not a '.'; write that in its place", ","
	case t.is(structure):
		complaint, meant = fmt.Sprintf("%s is a structure, not a pointer; write %s.%s", sema.Quote(x.at), written, name.Text()), "."
	case t.is(pointer) && !t.element.isNot(structure):
		complaint, meant = fmt.Sprintf("%s is a pointer; write %s->%s", sema.Quote(x.at), written, name.Text()), "->"
	case t.is(array) && t.element.is(structure):
		complaint = fmt.Sprintf("%s is an array; choose one element first, as in %s[i].%s", sema.Quote(x.at), written, name.Text())
	case t.is(pointer) && t.element.is(pointer):
		complaint = fmt.Sprintf("%s is a pointer to a pointer; write (*%s)->%s", sema.Quote(x.at), written, name.Text())
	}
	if above := operator.Parent().Parent(); meant == "->" && above.Name() == syntax.Unary && c.spelling(above.Child(role.Operator)) == "*" {
		meant = "" // *p.x, where (*p).x may be meant
	}
	line := c.Unit.Position(operator.Pos()).Line
	if c.lastSelection.line != line || c.lastSelection.meant != meant || meant == "" {
		c.lastSelection = selectionFault{c.Error(token.WrongType, operator.Parent(), complaint).About(x.declaration()), line, meant}
	}
	if meant != "" {
		c.lastSelection.message.Replace(operator.Token(), meant)
	}
}

// A selectionFault is a '.' for a '->' or the reverse, which is told once for a line.
type selectionFault struct {
	message *sema.Message
	line    int
	meant   string
}
