package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A field-designator selects a field of a record (6.5.3.3). Elsewhere it also selects from a class or a unit.
func (c *checker) selectMember(x operand, name syntax.Ref) operand {
	if name.Name() != "" { // a generic, with its arguments
		return operand{at: name}
	}
	if x.mode == aUnit {
		return c.selectFromUnit(x.entity.imported, name)
	}
	if x.mode == aRoutine || x.mode == noValue || x.typ.is(procedural) {
		x = c.valueOf(x)
	}
	if x.mode == aType && c.isISO() {
		x = c.valueOf(x)
	}
	if x.typ.is(pointer) && x.mode != aType && !x.typ.element.isNot(record|class) {
		x = c.withoutCaret(x, sema.Short(x.at)+"^."+name.Text())
	}
	e, isOpen := c.member(x.typ, c.key(name))
	if x.typ.is(class) && x.mode == aVariable && (e == nil || e.isOfObject || e.signature == nil || e.signature.isMaker) {
		c.read(x)
	}
	if e == nil {
		if c.mayChange(x); !isOpen && !c.mayHaveHelper(x.typ) {
			c.lacksMember(x, name)
		}
		return operand{at: name}
	}
	if c.bind(name, e); c.lacksObject(x, name, e) {
		return operand{at: name}
	}
	return c.partOf(x, c.named(name, e))
}

// partOf makes a field a part of its record. That of an object on the heap is not.
func (c *checker) partOf(whole, part operand) operand {
	if part.receiver = whole.typ; whole.typ.is(classReference) {
		part.receiver = nil
	}
	if part.entity.Kind != scope.Field || whole.typ.isNot(record) || whole.mode == aType {
		if whole.typ.is(record) {
			c.mayChange(whole)
		}
		return part
	}
	part.entity, part.isIndirect, part.varies, part.isPart = whole.entity, whole.isIndirect, whole.varies, true
	part.isPacked = whole.isPacked || whole.typ.isPacked
	return part
}

func (c *checker) lacksMember(x operand, name syntax.Ref) {
	t := x.typ
	if t.is(classReference) {
		t = t.element
	}
	if complaint := c.whyInvisible(t, name); complaint != "" {
		c.Error(token.Undeclared, name, complaint)
		return
	}
	isIt := func(e *entity) bool { return strings.EqualFold(e.Name, name.Text()) }
	switch helped := c.helperMembers(t); {
	case slices.ContainsFunc(helped, isIt), t.isDynamic && x.mode == aType && c.key(name) == "create":
	case helped != nil:
		c.noSuchMember(name, fmt.Sprintf("%s is %s, which has no %s", sema.Quote(x.at), t.noun(), sema.Quote(name)), slices.Values(helped))
	case x.at.Name() == node.Inherited:
		c.noSuchMember(name, "no ancestor has "+sema.Quote(name), t.allMembers())
	case t.members != nil && (t.isNot(enumeration) || x.mode == aType):
		c.noSuchMember(name, fmt.Sprintf("%s is %s, which has no %s", sema.Quote(x.at), x.typ.noun(), sema.Quote(name)), t.allMembers())
	case t.is(array) && t.element.is(record|class):
		c.Error(token.WrongType, x.at, fmt.Sprintf("%s is an array; choose one element first, as in %s[i].%s", sema.Quote(x.at), sema.Short(x.at), name.Text()))
	case !name.Inserted():
		c.Error(token.WrongType, x.at, sema.Quote(x.at)+" is "+t.noun()+", and only a record has fields").About(x.declaration())
	}
}

func (c *checker) selectFromUnit(unit *module, name syntax.Ref) operand {
	if e := unit.find(c.key(name)); e != nil {
		c.bind(name, e)
		return c.named(name, e)
	}
	if e := c.entities[c.names.Lookup(name.Token().Serial)]; e != nil && unit.isOpen { // it may be this very module's
		c.mayChange(operand{entity: e})
	} else if !unit.isOpen && c.key(name) != "string" {
		c.noSuchMember(name, "the unit "+unit.name+" has no "+sema.Quote(name), slices.Values(unit.all))
	}
	return operand{at: name}
}

// inherited selects from the parent of a method's class.
func (c *checker) inherited(n syntax.Ref) operand {
	f, name := c.frame, n.Child(role.Member)
	if f.class == nil || f.class.parent == nil || f.class.members.isOpen {
		return operand{}
	}
	return c.selectMember(operand{at: n, mode: aValue, typ: f.class.parent}, name)
}

// Each index is assignment-compatible with the array's index type.  (6.5.3.2)
func (c *checker) indexed(n syntax.Ref, x operand) operand {
	indexes := n.Child(role.Arguments)
	if e := x.entity; e != nil && e.Kind == propertyKind && e.signature != nil && x.mode == unknown && x.at.Name() != node.IndexedVariable {
		return c.indexedProperty(n, x.at, e)
	}
	if x.mode != aVariable || x.typ.is(procedural) {
		x = c.valueOf(x)
	}
	if e := c.defaultProperty(x.typ); e != nil && x.mode != aType {
		c.mayChange(c.valueOf(x))
		return c.indexedProperty(n, x.at, e)
	}
	for index := range indexes.Children(role.Index, role.To) {
		if index.Role() == role.To { // a slice
			c.value(index)
			x.typ = nil
		} else {
			x = c.element(x, c.value(index))
		}
	}
	return x
}

func (c *checker) element(x, index operand) operand {
	t := x.typ
	x.value, x.isTag, x.routine, x.varies, x.isPart = sema.Integer{}, false, nil, x.varies || index.varies, true
	switch {
	case t.is(array):
		c.index(x, index)
		x.typ, x.isPacked, x.isIndirect = t.element, x.isPacked || t.isPacked, x.isIndirect || t.isDynamic
	case t.is(str) && !c.isISO():
		c.give(index, integerType, token.WrongType, "an index must be")
		x.typ = charType
	case t.is(pointer) && !c.isISO() && t.element.isNot(array):
		c.give(index, integerType, token.WrongType, "an index must be")
		x = c.dereference(x)
	case t == nil, t.is(pointer) && !c.isISO(), t.is(char) && !x.varies, t.is(class|record) && c.mayBeIndexed(t):
		c.mayChange(x)
		return operand{at: x.at}
	default:
		c.Error(token.WrongType, index.at, c.whyNoIndex(x, index)).About(x.declaration())
		return operand{at: x.at}
	}
	if !c.isISO() {
		x.mode = aVariable
	}
	return x
}

func (c *checker) whyNoIndex(x, index operand) string {
	if index.at.Parent().Child(role.Index) != index.at {
		return "there is an index too many, since an element of " + sema.Quote(x.at) + " is " + x.typ.noun()
	}
	if x.typ.is(pointer) {
		return sema.Quote(x.at) + " is a pointer; write '^' before the index"
	}
	return sema.Quote(x.at) + " is " + x.typ.noun() + ", and only an array takes an index"
}

func (c *checker) index(x, index operand) {
	t := x.typ.index
	if c.give(index, t.base(), token.WrongType, "an index of "+sema.Quote(x.at)+" must be") != nil {
		return
	}
	if t.excludes(index.value) && t.count().N > 2 && !x.typ.isConformant { // array [0..0] is a way to say "of any length"
		c.Suspect(index.at, fmt.Sprintf("%s has no element %s, since its index is %s", sema.Quote(x.at), sema.Short(index.at), t.name)).About(x.declaration())
	}
}

// What stands before '^' is a variable (6.5.4). Elsewhere it may be any value or, as in SizeOf(PNode^), a type.
func (c *checker) identified(n syntax.Ref, x operand) operand {
	if x.mode == aType && n.Role() == role.Argument && !c.isISO() {
		return operand{}
	}
	if x = c.valueOf(x); c.isISO() && x.mode == aValue && x.typ.is(pointer) {
		c.Error(token.WrongType, x.at, "in ISO 7185 only a variable takes '^'; give "+sema.Quote(x.at)+" to one first")
	}
	return c.dereference(x)
}

// '^' follows a pointer (6.5.4), or stands for a file's buffer (6.5.5).
func (c *checker) dereference(x operand) operand {
	c.carets.written++
	switch {
	case x.typ.is(pointer), x.typ.is(file) && c.hasBuffers:
		return operand{at: x.at, mode: aVariable, typ: x.typ.element, isIndirect: true, varies: x.varies}
	case x.typ != nil && x.typ.isNot(procedural):
		c.Error(token.WrongType, x.at, sema.Quote(x.at)+" is "+x.typ.noun()+", and only a pointer takes '^'").About(x.declaration())
	}
	return operand{at: x.at}
}

// withoutCaret follows a pointer where '^' is left out, as only Delphi allows.
func (c *checker) withoutCaret(x operand, meant string) operand {
	complaint := sema.Quote(x.at) + " is a pointer; write " + meant + " for the field of what it points to"
	switch {
	case x.typ.element == nil:
	case !c.mayBe(delphiMode):
		c.Error(token.WrongType, x.at, complaint).About(x.declaration())
	case c.modes != delphiMode:
		c.carets.leftOut = append(c.carets.leftOut, omission{x.at, complaint})
	}
	c.read(x)
	return operand{at: x.at, mode: aVariable, typ: x.typ.element, isIndirect: true, varies: true}
}
