package checker

import (
	"cmp"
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

// Records, objects, classes and interfaces are all types with members.

func hasMembers(n syntax.Ref) bool {
	switch n.Name() {
	case node.RecordType, node.ObjectType, node.InterfaceType:
		return true
	}
	return n.Name() == node.ClassType && !isClassReference(n)
}

func isClassReference(n syntax.Ref) bool { return n.Name() == node.ClassType && has(n, "of") }

// has reports whether a reserved word stands directly in a node. It goes by the text, since
// the parser also takes such a word where the scanner's dialect does not reserve it.
func has(n syntax.Ref, reserved string) bool {
	for child := range n.Children("") {
		if strings.EqualFold(child.Text(), reserved) {
			return true
		}
	}
	return false
}

// says reports whether a word that is not reserved stands directly in a node, and has the role.
func (c *checker) says(n syntax.Ref, itsRole string, words ...string) bool {
	for child := range n.Children(itsRole) {
		if slices.Contains(words, c.key(child)) {
			return true
		}
	}
	return false
}

// classDefinition declares the name first, since the members may mention it.
func (c *checker) classDefinition(name, denoter, generics syntax.Ref) {
	e := c.local(name)
	if class := c.classBeingDefined(); class != nil {
		e = class.members.byName[c.key(name)]
	}
	if e != nil && e.typ != nil && e.typ.isAhead && !generics.Exists() {
		c.Bind(name, &e.Declaration)
	} else {
		e = &entity{typ: &typ{name: name.Text(), home: c.module}, isGeneric: generics.Exists()}
		c.declare(name, e, scope.Type, written(denoter, nil))
	}
	t := e.typ
	t.members = newMembers()
	for parameter := range generics.Children(role.Name) {
		t.members.add(c.key(parameter), c.christen(parameter, &entity{isVague: true}, scope.Type, ""))
	}
	c.structure(denoter, t)
}

// structure fills in a type with members.  (6.4.3.3)
func (c *checker) structure(n syntax.Ref, t *typ) *typ {
	if isClassReference(n) {
		return c.pointerTo(classReference, n)
	}
	if t.form, t.members = class, cmp.Or(t.members, newMembers()); n.Name() == node.RecordType || n.Name() == node.ObjectType {
		t.form = record
	}
	t.isInterface, t.isAhead = n.Name() == node.InterfaceType, !has(n, "end") && !n.Child(role.Parent).Exists()
	outer := c.defining
	defer func() { c.defining = outer }()
	defer c.open(operand{mode: aVariable, typ: t})()
	c.defining = &definition{typ: t, start: c.lookups, around: c.names.Block(), block: c.blockFor(n, outer)}
	c.defining.isForeign = c.says(n, "", "external", "objcclass", "objcprotocol", "objccategory", "cppclass")
	c.defining.hasStatics = c.says(n, "", "static") || t.is(record) && c.says(n, "", "class")
	t.isUnsure = c.conditionals.Touch(n.Pos(), n.End())
	c.ancestors(n, t)
	isStrict := false
	for part := range n.Children() {
		switch part.Role() {
		case role.Qualifier:
			c.defining.visibility = visibility{c.key(part), isStrict}
		case role.Declaration:
			c.declaration(part)
		}
		isStrict = c.key(part) == "strict"
	}
	return t
}

// A definition is a type whose members are being declared.
type definition struct {
	*typ
	block, around *scope.Block
	start         int // the count of look-ups when it began
	visibility
	hasStatics bool // fields that belong to no object
	isForeign  bool // its methods are written in another language
}

// blockFor returns the block that the table of scopes shows a type's members in.
func (c *checker) blockFor(n syntax.Ref, outer *definition) *scope.Block {
	around := c.names.Block()
	if outer != nil && outer.around == around {
		around = outer.block
	}
	owner := n.Parent()
	for owner.Exists() && !owner.Child(role.Name).Exists() {
		owner = owner.Parent()
	}
	return &scope.Block{Name: owner.Child(role.Name).Text(), Outer: around, Level: around.Level + 1}
}

// classBeingDefined returns nil within a heading there, whose parameters are no members.
func (c *checker) classBeingDefined() *definition {
	if c.defining != nil && c.defining.around == c.names.Block() {
		return c.defining
	}
	return nil
}

// A class descends from TObject, unless it names another. What a helper or an interface inherits is not modelled.
func (c *checker) ancestors(n syntax.Ref, t *typ) {
	first := n.Child(role.Parent)
	for parent := range n.Children(role.Parent) {
		if ancestor := c.typeName(parent); parent == first {
			c.inherit(parent, t, ancestor)
		}
	}
	if root := c.imports[0].byName["tobject"]; !first.Exists() && t.is(class) && root != nil {
		t.parent = root.typ
	}
	if helped := n.Child(role.Type); helped.Exists() {
		c.typeName(helped)
		c.module.hasHelpers, t.members.isOpen, t.isHelper = true, true, true
	}
	t.members.isOpen = t.members.isOpen || t.isInterface || c.defining.isForeign || t.isUnsure && n.Name() != node.RecordType
}

func (c *checker) inherit(at syntax.Ref, t, ancestor *typ) {
	switch {
	case ancestor.isNot(t.form):
		c.Error(token.WrongType, at, fmt.Sprintf("%s is %s, so this type cannot descend from it", sema.Quote(at), ancestor.noun()))
	case ancestor != nil && !ancestor.isAhead && ancestor != t && ancestor.depth < deepestClass:
		t.parent, t.depth = ancestor, ancestor.depth+1
		return
	}
	t.members.isOpen = true
}

// deepestClass bounds the ancestors that are searched for a member.
const deepestClass = 100

// The members of one type have distinct names.  (6.4.3.3)
func (c *checker) enterMember(name syntax.Ref, e *entity, class *definition) {
	e.Block, e.owner, e.visibility = class.block, class.typ, class.visibility
	if earlier := class.members.byName[c.key(name)]; earlier != nil {
		c.redeclared(name, e, earlier)
	} else if e.Serial != 0 {
		c.checkClash(name, e)
		if c.lastDomain[c.key(name)] > class.start {
			c.declaredTooLate(name)
		} else {
			c.checkDefiningPoint(name, class.start)
		}
		class.members.add(c.key(name), e)
	}
	class.members.isOpen = class.members.isOpen || e.Serial == 0
}
