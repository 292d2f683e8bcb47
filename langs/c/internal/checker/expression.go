package checker

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// An operand is what is known of an expression. The zero operand is unknown, and fits everywhere.
type operand struct {
	at       syntax.Ref
	typ      *typ
	entity   *entity      // that it names
	pointee  *entity      // the variable or function whose address it is
	value    sema.Integer // if it is an integer constant
	variance variance
	isLvalue bool
	isValue  bool // it is surely no lvalue
}

// A variance says how far from a constant expression an operand surely is.  (6.6)
type variance uint8

const (
	constant variance = iota // or not known
	foldable                 // no constant by the standard, but gcc takes it as an initializer
	varying
)

func (x operand) declaration() *scope.Declaration {
	if x.entity == nil {
		return nil
	}
	return &x.entity.Declaration
}

// variable returns the object or function that an operand names, but no member; or nil.
func (x operand) variable() *entity {
	if x.entity == nil || x.entity.Kind == scope.Field {
		return nil
	}
	return x.entity
}

// result returns a value that is worked out from operands.
func result(t *typ, from ...operand) operand {
	x := operand{typ: t, isValue: true}
	for _, part := range from {
		x.variance = max(x.variance, part.variance)
	}
	return x
}

// expression checks any expression. An array is still an array, and a variable is not yet read.
func (c *checker) expression(n syntax.Ref) (x operand) {
	if !n.Exists() {
		return x
	}
	for link := range sema.Chain(n, firstOperand) {
		x = c.link(link, x)
		if x.at = link; x.typ != nil {
			c.Typed(link, x.typ)
		}
	}
	return x
}

func firstOperand(n syntax.Ref) syntax.Ref {
	switch n.Name() {
	case syntax.Binary:
		return n.Child(role.Left)
	case syntax.Call:
		return n.Child(role.Callee)
	case node.MemberAccess, node.ArraySubscript:
		return n.Child(role.Prefix)
	case syntax.Unary:
		return n.Child(role.Operand)
	}
	return syntax.Ref{}
}

// link checks one node, given what its first operand is.
func (c *checker) link(n syntax.Ref, first operand) operand {
	switch n.Name() {
	case "":
		return c.leaf(n)
	case syntax.Binary:
		return c.binary(n, first)
	case syntax.Unary:
		return c.unary(n, first)
	case syntax.Call:
		return c.call(n, first)
	case node.MemberAccess:
		return c.memberAccess(n, first)
	case node.ArraySubscript:
		return c.subscript(n, first)
	case syntax.Assignment:
		return c.assignment(n)
	case node.ParenthesizedExpression:
		return c.expression(n.Child(role.Value))
	case node.StringLiteral:
		return c.stringLiteral(n)
	case node.CastExpression:
		return c.cast(n)
	case node.ConditionalExpression:
		return c.conditional(n)
	case node.SizeofExpression:
		return c.sizeOf(n)
	}
	return c.rareLink(n)
}

func (c *checker) rareLink(n syntax.Ref) (x operand) {
	switch n.Name() {
	case node.CommaExpression:
		for part := range n.Children(role.Operand) {
			x = c.value(part)
		}
		return result(x.typ.decayed(), x)
	case node.CompoundLiteral:
		isStatic := c.isAtFileScope() && c.unevaluated == 0
		t := c.initializer(n.Child(role.Value), c.typeName(n.Child(role.Type)), isStatic)
		return operand{typ: t, isLvalue: true}
	case node.StatementExpression:
		if c.function != nil {
			c.statement(n.Child(role.Body))
		}
	case node.LabelAddress:
		if c.function != nil {
			c.function.jumps = append(c.function.jumps, n.Child(role.Label))
		}
		return result(pointerTo(voidType))
	case node.GenericSelection:
		return c.genericSelection(n)
	case node.TypeName:
		c.typeName(n)
	}
	return x
}

// value checks an expression whose value is used.
func (c *checker) value(n syntax.Ref) operand { return c.valueOf(c.expression(n)) }

// valueOf reads an object. An array or a function gives its address, which may be a constant.  (6.3.2.1)
func (c *checker) valueOf(x operand) operand {
	if e := x.entity; e != nil && e.isBitField && e.value.IsKnown && e.value.N < 8*intType.size && x.typ != nil {
		x.typ = intType
	}
	if x.typ.is(array | functions) {
		x.pointee = x.variable()
	}
	if x.isLvalue && x.typ.isNot(array|functions) {
		c.read(x)
		if x.variance = varying; x.typ.isConst || x.at.Name() == node.CompoundLiteral {
			x.variance = foldable
		}
	}
	return x
}

// need checks that a value has one of some forms, and reports whether it may.
func (c *checker) need(x operand, forms form, subject string) bool {
	if !x.typ.decayed().isNot(forms) {
		return true
	}
	wanted, complaint := "a number or a pointer", describe(x)
	if forms == integer {
		wanted, complaint = "an integer", c.mismatch(intType, x)
	}
	c.Error(token.WrongType, x.at, subject+" "+wanted+", but "+complaint).About(x.declaration())
	return false
}

// integerConstant checks an expression whose value the compiler must know.  (6.6)
func (c *checker) integerConstant(n syntax.Ref, subject string) sema.Integer {
	x := c.value(n)
	switch {
	case !c.need(x, integer, subject+" must be"):
	case x.variance == varying || x.variance == foldable && x.entity != nil:
		c.Error(token.Misuse, n, subject+" must be a constant, and "+sema.Quote(n)+" is known only when the program runs").About(x.declaration())
	default:
		return x.value
	}
	return sema.Integer{}
}

// leaf is a name or a constant.  (6.5.1)
func (c *checker) leaf(n syntax.Ref) operand {
	switch t := n.Token(); {
	case n.Inserted(), t.Flags&token.Malformed != 0, t.Kind != token.Identifier && c.isFromUnsureMacro(t):
	case t.Kind == token.Identifier:
		return c.identifier(n)
	case t.Kind == token.Integer:
		return c.integerLiteral(t)
	case t.Kind == token.Real:
		return result(floatingLiteralType(c.Unit.Bytes(t)))
	case t.Kind == token.Char:
		return c.characterLiteral(t)
	case t.Kind == word.True, t.Kind == word.False:
		return operand{typ: boolType, value: sema.Truth(t.Kind == word.True), isValue: true}
	case t.Kind == word.Nullptr:
		return result(nullptrType)
	}
	return operand{}
}

func (c *checker) identifier(name syntax.Ref) operand {
	e := c.find(name)
	if e == nil {
		c.undeclared(name)
		c.noteImplicit(name)
	}
	if e == nil || e == onlyAName {
		return operand{}
	}
	c.Bind(name, &e.Declaration)
	switch {
	case e.isVague || e.Kind == scope.Type || c.isUnsure(e):
		return operand{}
	case isSystemMacro(name):
		return operand{typ: e.typ.unqualified(), isValue: e.typ != nil && e.typ.isConst}
	case e.isConstexpr:
		return operand{typ: e.typ, entity: e, value: e.value}
	case e.Kind == scope.Constant:
		return operand{typ: e.typ, entity: e, value: e.value, isValue: true}
	}
	return operand{typ: e.typ, entity: e, isLvalue: true}
}

// noteImplicit remembers the call of a function that is not declared, since a later declaration must agree with it.
func (c *checker) noteImplicit(name syntax.Ref) {
	if serial := name.Token().Serial; name.Role() == role.Callee && c.linked[serial] == nil && !c.mayBeUnseen(name) {
		c.linked[serial] = &entity{isImplicit: true, mention: name}
	}
}

func (c *checker) unevaluatedOperand(n syntax.Ref) operand {
	c.unevaluated++
	defer func() { c.unevaluated-- }()
	return c.expression(n)
}

// The operand of sizeof is not evaluated, and its type is complete.  (6.5.3.4)
func (c *checker) sizeOf(n syntax.Ref) operand {
	t := c.typeName(n.Child(role.Type))
	if operand := n.Child(role.Operand); operand.Exists() {
		t = c.unevaluatedOperand(operand).typ
	}
	x := result(sizeType)
	switch {
	case t.is(structure) && t.isIncomplete():
		c.incompleteStructure(n, t, "there is no size of "+t.noun())
	case t.is(array) && t.isUnsized:
		c.Error(token.WrongType, n, "there is no size of an array whose length is not given")
	case n.Child(role.Operator).Token().Kind == word.Sizeof:
		x.value = t.sizeOf()
	}
	return x
}

// A cast is from a scalar to a scalar, but not between a pointer and a floating type; or to void.  (6.5.4)
func (c *checker) cast(n syntax.Ref) operand {
	to, x := c.typeName(n.Child(role.Type)).unqualified(), c.value(n.Child(role.Operand))
	from := x.typ.decayed()
	switch {
	case to == nil:
		return operand{}
	case to.is(void), from == nil, to.is(structure) && (to.record.isUnion || compatible(to, from)):
	case to.isNot(scalar) || from.isNot(scalar) || to.form|from.form == pointer|floating:
		c.Error(token.WrongType, n, "no cast makes "+to.noun()+" of this: "+describe(x))
		return operand{}
	}
	converted := result(to, x)
	converted.value = to.fit(x.value)
	return converted
}
