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

func (c *checker) declarations(parent syntax.Ref) {
	for n := range parent.Children(role.Declaration) {
		c.declaration(n)
	}
}

func (c *checker) declaration(n syntax.Ref) {
	if n.Child(role.Type).Exists() && c.defining == nil { // its type may declare fields and constants
		defer c.Reorder(c.Mark())
	}
	switch n.Name() {
	case node.UsesClause:
		c.usesClause(n)
	case node.LabelDeclarationPart:
		c.declareLabels(n)
	case node.ConstantDefinitionPart, node.VariableDeclarationPart:
		c.declarations(n)
	case node.TypeDefinitionPart:
		c.typePart(n)
	case node.ConstantDefinition:
		c.constantDefinition(n)
	case node.TypeDefinition:
		c.typeDefinition(n)
	case node.VariableDeclaration:
		c.variables(n)
	case node.RecordSection:
		c.fields(n)
	case node.VariantPart:
		c.defining.variants = c.variantPart(n)
	case node.Property:
		c.property(n)
	case syntax.Routine, node.RoutineDeclaration:
		c.routine(n)
	}
}

// written returns a type as the program writes it, for the table of scopes.
func written(denoter syntax.Ref, t *typ) string {
	if name := denoter.Name(); name == node.RecordType || name == node.ClassType || name == node.ObjectType || name == node.InterfaceType {
		return strings.Fields(sema.Text(denoter, 20))[0]
	}
	return cmp.Or(sema.Text(denoter, 200), t.String())
}

// A constant's name stands for its value (6.3). One with a type is a variable with a first value.
func (c *checker) constantDefinition(n syntax.Ref) {
	name, denoter := n.Child(role.Name), n.Child(role.Type)
	if !denoter.Exists() {
		x := c.constant(n.Child(role.Value))
		c.declare(name, &entity{typ: x.typ, value: x.value}, scope.Constant, x.typ.String())
		return
	}
	e := &entity{typ: c.typeDenoter(denoter), passing: byValue, usage: usage{isSet: true}}
	c.declare(name, e, scope.Constant, written(denoter, e.typ))
	c.initializer(n.Child(role.Value), e.typ)
}

// constant checks an expression whose value the compiler must know.
func (c *checker) constant(n syntax.Ref) operand {
	x := c.value(n)
	if x.varies {
		c.Error(token.Misuse, n, sema.Quote(n)+" is not a constant, and the value here must be known before the program runs").About(x.declaration())
		return operand{at: n}
	}
	if c.isChosen(n) {
		return operand{at: n}
	}
	return x
}

// An initializer has a value for each element of an array, and names the fields of a record.
func (c *checker) initializer(n syntax.Ref, t *typ) {
	switch {
	case n.Name() != node.StructuredConstant:
		c.give(c.expression(n), t, token.WrongType, "this value must be")
	case n.Child(role.Member).Exists():
		c.recordConstant(n, t)
	default:
		c.arrayConstant(n, t)
	}
}

func (c *checker) recordConstant(n syntax.Ref, t *typ) {
	var field *typ
	var last *entity
	for part := range n.Children(role.Member, role.Value) {
		switch e, _ := c.member(t, c.key(part)); {
		case part.Role() == role.Value:
			c.initializer(part, field)
		case e == nil && c.whyInvisible(t, part) != "": // a constant may name those too
			field = nil
		default:
			field = c.selectMember(operand{at: n, typ: t, mode: aValue}, part).typ
			if e != nil && last != nil && e.owner == last.owner && e.Pos != token.NoPos && e.Pos <= last.Pos && !e.owner.isUnsure {
				c.Error(token.Misuse, part, "the fields come once each, in the order of the record; "+sema.Quote(part)+" cannot follow '"+last.Name+"'")
			}
			last = e
		}
	}
}

func (c *checker) arrayConstant(n syntax.Ref, t *typ) {
	elements := slices.Collect(n.Children(role.Element))
	var element *typ
	switch given := len(elements); {
	case t.is(array):
		isMiscounted := t.index.count().Apply("!=", sema.Known(int64(given))).Is(1)
		if element = t.element; isMiscounted && !c.conditionals.Touch(n.Pos(), n.End()) {
			c.Error(token.WrongType, n, fmt.Sprintf("the array has %s, but this list has %d", sema.Count(int(t.index.count().N), "element"), given))
		}
	case given == 1: // only an expression in parentheses
		element = t
	case given > 1 && t != nil:
		c.Error(token.WrongType, n, "a list in parentheses is for an array, but this is "+t.noun())
	}
	for _, e := range elements {
		c.initializer(e, element)
	}
}

// A pointer's domain may be defined later in the same part.  (6.2.2.9)
func (c *checker) typePart(n syntax.Ref) {
	outer := c.pointers
	c.pointers = []pointerAhead{}
	c.declarations(n)
	for _, p := range c.pointers {
		p.typ.element = c.typeName(p.domain)
	}
	c.pointers = outer
}

type pointerAhead struct {
	typ    *typ
	domain syntax.Ref
}

// A type's name is known after its definition (6.4.1), and that of a class or a record within it too.
func (c *checker) typeDefinition(n syntax.Ref) {
	name, denoter, generics := n.Child(role.Name), n.Child(role.Type), n.Child(role.Generics)
	if inner := denoter.Child(role.Type); denoter.Name() == node.PackedType && hasMembers(inner) && !c.isISO() {
		denoter = inner
	}
	if hasMembers(denoter) && !c.isISO() {
		c.classDefinition(name, denoter, generics)
		return
	}
	end := c.typeParameters(generics, name.Text())
	t := c.typeDenoter(denoter)
	if end(); generics.Exists() {
		t = nil
	} else if t != nil && denoter.Name() != node.TypeName {
		t.name = name.Text()
	}
	c.declare(name, &entity{typ: t, isGeneric: generics.Exists()}, scope.Type, written(denoter, t))
}

// typeParameters opens a block in which they stand for unknown types, and returns what closes it.
func (c *checker) typeParameters(generics syntax.Ref, owner string) (end func()) {
	if !generics.Exists() {
		return func() {}
	}
	c.names.Open(owner)
	for name := range generics.Children(role.Name) {
		c.enter(name, c.christen(name, &entity{isVague: true}, scope.Type, ""))
	}
	return c.names.Close
}

// variable-declaration = identifier-list ":" type-denoter  (6.5.1)
func (c *checker) variables(n syntax.Ref) {
	denoter, value := n.Child(role.Type), n.Child(role.Value)
	t, isSet := c.typeDenoter(denoter), value.Exists() || c.isExporting || c.classBeingDefined() != nil
	for alias := range n.Children(role.Variable) { // absolute
		c.mayChange(c.expression(alias))
		isSet = true
	}
	for part := range n.Children("") { // external, and the like
		isSet = isSet || part.Token().Kind == token.Identifier
	}
	for name := range n.Children(role.Name) {
		c.watched = append(c.watched, c.declare(name, &entity{typ: t, usage: usage{isSet: isSet}}, scope.Variable, written(denoter, t)))
	}
	if value.Exists() && c.isForOneName(n) {
		c.initializer(value, t)
	}
}

// isForOneName reports a first value that several names would share.
func (c *checker) isForOneName(declaration syntax.Ref) bool {
	isOne := lastChild(declaration, role.Name) == declaration.Child(role.Name)
	if !isOne && !c.isISO() {
		c.Error(token.Misuse, declaration.Child(role.Value), "a value here is for one name only; declare each by itself")
	}
	return isOne
}

// A variable among the statements may take its type from its first value.
func (c *checker) inlineDeclaration(n syntax.Ref) {
	denoter, value := n.Child(role.Type), n.Child(role.Value)
	t, x := c.typeDenoter(denoter), c.expression(value)
	if denoter.Exists() {
		c.give(x, t, token.WrongType, "this value must be")
	} else if t = c.valueOf(x).typ; t != nil && (t.isLiteral || t.is(number|char|pointer)) {
		t = nil // the compiler widens it
	}
	for name := range n.Children(role.Name) {
		c.declare(name, &entity{typ: t, usage: usage{isSet: true}}, scope.Variable, written(denoter, t))
	}
}
