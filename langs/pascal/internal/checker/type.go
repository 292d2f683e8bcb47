package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// typeDenoter returns the type that a part of the tree stands for.  (6.4.1)
func (c *checker) typeDenoter(n syntax.Ref) *typ {
	t := c.denotedType(n)
	if t != nil && (t.members == nil || n.Name() == node.TypeName) && c.isChosen(n) {
		return nil
	}
	return t
}

func (c *checker) denotedType(n syntax.Ref) *typ {
	switch n.Name() {
	case node.TypeName:
		return c.typeName(n)
	case "":
		if n.Token().Kind == token.Identifier {
			return c.typeName(n)
		}
	case node.PackedType:
		return packed(c.typeDenoter(n.Child(role.Type)), n)
	case node.EnumeratedType:
		return c.enumeratedType(n)
	case node.SubrangeType:
		return c.subrangeType(n)
	case node.ArrayType, node.ConformantArraySchema:
		return c.arrayType(n)
	case node.RecordType, node.ClassType, node.ObjectType, node.InterfaceType:
		return c.structure(n, c.newType(0, n))
	case node.SetType:
		return c.setType(n)
	case node.FileType:
		return c.fileType(n)
	case node.PointerType:
		return c.pointerTo(pointer, n)
	case node.StringType:
		return c.stringType(n)
	case node.ProceduralType:
		t := c.newType(procedural, n)
		t.signature = c.headingAlone(n, "")
		return t
	}
	return nil
}

func (c *checker) newType(f form, n syntax.Ref) *typ {
	return &typ{form: f, name: written(n, nil), home: c.module}
}

// packed array [a, b] of T is packed array [a] of packed array [b] of T.  (6.4.3.2)
func packed(t *typ, n syntax.Ref) *typ {
	if t == nil {
		return nil
	}
	t.isPacked, t.name = true, "packed "+t.name
	part := t
	for range n.Child(role.Type).Children(role.Index) {
		part.isPacked, part = true, part.element
	}
	return t
}

// typeName looks a type up. That of a generic with its arguments is unknown.
func (c *checker) typeName(n syntax.Ref) *typ {
	x := c.qualifiedName(n, isType)
	if x.entity != nil && x.entity.Kind == scope.Parameter && !c.isISO() && c.mayHideType(x.entity) {
		return nil // Free Pascal looks past parameters for a type, as in (hwnd: HWND; parent: HWND)
	}
	if x.mode != aType && x.entity != nil && x.entity.Kind != "" && x.mode != unknown {
		c.Error(token.Misuse, n, fmt.Sprintf("%s is %s, but a type is needed here", sema.Quote(n), sema.An(x.entity.noun()))).About(x.declaration())
	}
	if x.mode != aType {
		return nil
	}
	return x.typ
}

// mayHideType reports whether something outside a heading has the name of a parameter, or may have.
func (c *checker) mayHideType(parameter *entity) bool {
	m := c.findImported(c.key(parameter.name))
	isOther := func(n syntax.Ref) bool { return n.Parent().Name() == node.TypeDefinition }
	return m.entity != nil || m.isUnsure || len(c.opened) > 0 || c.conditionals.SkipsAny() || slices.ContainsFunc(c.Declaring(parameter.name), isOther)
}

func (c *checker) qualifiedName(n syntax.Ref, isWanted func(*entity) bool) (x operand) {
	if n.Name() == "" {
		return c.identifier(n, isWanted)
	}
	for part := range n.Children(role.Qualifier, role.Name, role.Arguments) {
		switch {
		case part.Role() == role.Arguments:
			for argument := range part.Children(role.Argument) {
				c.qualifiedName(argument, anything)
			}
			x = operand{at: n}
		case part.Token().Kind == word.String:
			x = operand{at: n, mode: aType, typ: stringType}
		case part.Name() != "":
			x = c.expression(part)
		case x.at.Exists():
			x = c.selectMember(x, part)
		default:
			x = c.identifier(part, isWanted)
		}
	}
	return x
}

// The constants of an enumeration belong to the block, even from within a record.  (6.4.2.3)
func (c *checker) enumeratedType(n syntax.Ref) *typ {
	t, next := c.newType(enumeration, n), sema.Known(0)
	var last *entity
	for part := range n.Children(role.Name, role.Value) {
		if part.Role() == role.Value && last != nil {
			last.value = c.constant(part).value
		} else {
			last = &entity{typ: t, value: next}
			c.enumerationConstant(part, last, n)
		}
		next = last.value.Apply("+", sema.Known(1))
	}
	if last != nil && !n.Child(role.Value).Exists() && !c.conditionals.Touch(n.Pos(), n.End()) {
		t.low, t.high = sema.Known(0), last.value
	}
	return t
}

func (c *checker) enumerationConstant(name syntax.Ref, e *entity, n syntax.Ref) {
	definition := n.Parent()
	if definition.Name() != node.TypeDefinition {
		c.enter(name, c.christen(name, e, scope.Constant, e.typ.name))
		return
	}
	c.declare(name, e, scope.Constant, definition.Child(role.Name).Text())
	if block := e.Block; c.classBeingDefined() != nil && !c.hasScopedEnums && c.local(name) == nil {
		c.enter(name, e)
		e.Block = block
	}
	if e.typ.members == nil {
		e.typ.members = newMembers()
	}
	e.typ.members.add(c.key(name), e)
}

// The bounds are of one ordinal type, and the first is not above the second.  (6.4.2.4)
func (c *checker) subrangeType(n syntax.Ref) *typ {
	from, to := c.constant(n.Child(role.From)), c.constant(n.Child(role.To))
	switch {
	case !c.need(from, ordinal, "a bound must be") || !c.need(to, ordinal, "a bound must be") || from.typ == nil || to.typ == nil:
	case !c.compatible(from.typ, to.typ):
		c.Error(token.WrongType, n, fmt.Sprintf("the bounds must be of one type, but %s and %s", c.mismatch(to.typ, from), c.mismatch(from.typ, to)))
	case from.value.Apply(">", to.value).Is(1):
		c.Error(token.Misuse, n, sema.Quote(n)+" is an empty range; the lower bound comes first")
	default:
		t := c.newType(from.typ.form, n)
		t.host, t.low, t.high = from.typ.base(), from.value, to.value
		return t
	}
	return nil
}

func (c *checker) ordinalType(n syntax.Ref, purpose string) *typ {
	t := c.typeDenoter(n)
	if t.isNot(ordinal) {
		c.Error(token.WrongType, n, fmt.Sprintf("%s must be an ordinal type, such as 1..10 or char, but %s is not", purpose, sema.Quote(n)))
		return nil
	}
	return t
}

// array [a, b] of T is array [a] of array [b] of T.  (6.4.3.2, 6.6.3.7.1)
func (c *checker) arrayType(n syntax.Ref) *typ {
	var indexes []*typ
	isSchema := n.Name() == node.ConformantArraySchema
	for index := range n.Children(role.Index) {
		if isSchema {
			indexes = append(indexes, c.boundIdentifiers(index))
		} else {
			indexes = append(indexes, c.ordinalType(index, "an index"))
		}
	}
	t, isDynamic := c.typeDenoter(n.Child(role.Element)), indexes == nil
	if isDynamic {
		indexes = []*typ{{form: integer, name: "integer"}}
	}
	for i, index := range slices.Backward(indexes) {
		t = &typ{form: array, name: "array of " + t.String(), home: c.module, index: index, element: t, hasFile: t != nil && t.hasFile, isManaged: isDynamic || t != nil && t.isManaged}
		if t.isDynamic, t.isConformant = isDynamic && !isSchema, isSchema; i == 0 || len(t.name) > 200 {
			t.name = written(n, nil)
		}
	}
	t.isOfConst = n.Child(role.Element).Token().Kind == word.Const
	t.isPacked = isSchema && strings.HasPrefix(strings.ToLower(t.name), "packed")
	return t
}

// The bounds of a conformant array are values, but neither constants nor variables.  (6.6.3.7.1)
func (c *checker) boundIdentifiers(n syntax.Ref) *typ {
	t := c.ordinalType(n.Child(role.Type), "an index")
	for name := range n.Children(role.Name) {
		c.bounds = append(c.bounds, c.declare(name, &entity{typ: t}, boundKind, t.String()))
	}
	return t
}

// A set's base type is ordinal (6.4.3.4), and in Free Pascal lies within 0..255.
func (c *checker) setType(n syntax.Ref) *typ {
	t := c.newType(set, n)
	t.element = c.ordinalType(n.Child(role.Element), "a set's base")
	if e := t.element; !c.isISO() && e != nil && (e == integerType || e.mayTake(8) || e.low.N < 0 || e.high.N > 255) {
		c.Error(token.WrongType, n.Child(role.Element), "a set holds only values from 0 to 255; write a range within that, or byte")
	}
	return t
}

// No part of a file is a file.  (6.4.3.5)
func (c *checker) fileType(n syntax.Ref) *typ {
	t := c.newType(file, n)
	if t.element, t.hasFile = c.typeDenoter(n.Child(role.Element)), true; t.element != nil && t.element.hasFile && c.isISO() {
		c.Error(token.WrongType, n.Child(role.Element), "a file cannot hold files")
	} else if t.element != nil && t.element.isManaged {
		c.Error(token.WrongType, n.Child(role.Element), "a file cannot hold long strings or dynamic arrays; give each a size, as in string[40]")
	}
	return t
}

// pointerTo serves "^T" and "class of T".  (6.4.4)
func (c *checker) pointerTo(f form, n syntax.Ref) *typ {
	t, domain := c.newType(f, n), n.Child(role.Type)
	switch known := c.find(domain.Child(role.Name), isType); {
	case domain.Child(role.Arguments).Exists():
	case c.pointers == nil || domain.Name() != node.TypeName || known.owner != nil || c.isISO() && c.find(domain.Child(role.Name), anything).owner != nil || known.entity != nil && known.isVague:
		t.element = c.typeDenoter(domain)
	default:
		c.pointers = append(c.pointers, pointerAhead{t, domain})
		if c.lookups++; c.isISO() {
			c.lastDomain[c.key(domain.Child(role.Name))] = c.lookups
		}
	}
	return t
}

// referenceTo returns the type that a class has as a value.
func (c *checker) referenceTo(t *typ) *typ {
	return &typ{form: classReference, name: "class of " + t.name, element: t, home: c.module}
}

func (c *checker) stringType(n syntax.Ref) *typ {
	const longest = 255
	size := n.Child(role.Value)
	if !size.Exists() {
		t := *stringType
		t.isManaged = c.longStringsFrom != token.NoPos && c.longStringsFrom < n.Pos()
		return &t
	}
	if x := c.constant(size); c.need(x, integer, "a string's length must be") && x.value.IsKnown && (x.value.N < 1 || x.value.N > longest) {
		c.Error(token.Misuse, size, "a string's length must be from 1 to 255; write ansistring for a longer one")
	}
	return c.newType(str, n)
}
