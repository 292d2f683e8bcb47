package checker

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// An operand is what is known of an expression.
type operand struct {
	at     syntax.Ref
	mode   mode
	typ    *typ
	entity *entity      // that it names, or is a part of
	value  sema.Integer // if it is an ordinal constant

	varies     bool // it is surely no constant
	isPart     bool // it is a field or an element of the entity
	isIndirect bool // it is reached through a pointer, and so is no part of the entity
	isPacked   bool // it is a part of a packed variable
	isTag      bool
	isDoubted  bool       // an unknown unit may overload it for types of its own
	isQuotient bool       // only '/' makes it real
	routine    *entity    // that a call of it would be to, with those that this overloads
	addressed  *entity    // the routine behind its '@'
	receiver   *typ       // the class that a constructor would make
	name       syntax.Ref // of that routine
}

// A mode says what sort of thing an operand is.
type mode uint8

const (
	unknown mode = iota // or already reported
	aValue
	aVariable
	aRoutine // not yet called
	aType
	aUnit
	noValue // the call of a procedure
)

func (x operand) declaration() *scope.Declaration {
	if x.entity == nil {
		return nil
	}
	return &x.entity.Declaration
}

// expression checks any expression, which may turn out to be the name of a type or a routine.
func (c *checker) expression(n syntax.Ref) (x operand) {
	for link := range sema.Chain(n, firstOperand) {
		x = c.link(link, x)
		if x.at = link; x.typ != nil && (x.mode == aValue || x.mode == aVariable) {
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
	case node.FieldDesignator, node.IndexedVariable, node.IdentifiedVariable:
		return n.Child(role.Prefix)
	}
	return syntax.Ref{}
}

// link checks one node, given what its first operand is.
func (c *checker) link(n syntax.Ref, first operand) operand {
	switch n.Name() {
	case "":
		return c.leaf(n)
	case syntax.Binary:
		return c.binary(n, c.valueOf(first))
	case syntax.Unary:
		return c.unary(n)
	case syntax.Call:
		return c.call(n, first, slices.Collect(n.Child(role.Arguments).Children(role.Argument)))
	case node.FieldDesignator:
		return c.selectMember(first, n.Child(role.Member))
	case node.IndexedVariable:
		return c.indexed(n, first)
	case node.IdentifiedVariable:
		return c.identified(n, first)
	case node.ParenthesizedExpression, node.StructuredConstant:
		return c.parenthesized(n)
	case node.SetConstructor:
		return c.setConstructor(n)
	}
	return c.extendedLink(n)
}

func (c *checker) extendedLink(n syntax.Ref) operand {
	switch n.Name() {
	case node.TypeName:
		return c.qualifiedName(n, anything)
	case node.Inherited:
		return c.inherited(n)
	case syntax.Routine:
		c.anonymousRoutine(n)
	case node.IfExpression:
		c.condition(n)
		c.value(n.Child(role.Then))
		c.value(n.Child(role.Else))
	case node.NamedArgument, node.WriteParameter:
		c.mayChange(c.expression(n.Child(role.Value)))
	}
	return operand{}
}

// value checks an expression that must have a value.
func (c *checker) value(n syntax.Ref) operand { return c.valueOf(c.expression(n)) }

// valueOf reads a variable, and calls a function that is only named.
func (c *checker) valueOf(x operand) operand {
	if x.mode == aRoutine || x.mode == aVariable && x.routine == nil && x.typ.is(procedural) && x.typ.signature.isFunction {
		x = c.called(x)
	}
	switch x.mode {
	case unknown:
		c.lacksIndex(x)
	case aVariable:
		c.read(x)
	case aType:
		if x.typ.is(class) {
			return operand{at: x.at, mode: aValue, typ: c.referenceTo(x.typ)}
		} else if x.typ != nil {
			c.Error(token.WrongType, x.at, sema.Quote(x.at)+" is a type, but a value is needed here").About(x.declaration())
		}
		return operand{at: x.at}
	case noValue:
		c.Error(token.WrongType, x.at, sema.Quote(x.name)+" is a procedure, which has no value; only a function can stand here").About(x.declaration())
		return operand{at: x.at}
	case aUnit:
		c.Error(token.Undeclared, x.at, sema.Quote(x.at)+" is the name of a unit or of the program, and no variable")
		return operand{at: x.at}
	}
	return x
}

// called is for a routine without arguments. A procedural variable may as well stand for itself, but not in arithmetic.
func (c *checker) called(x operand) operand {
	isReckonedWith := x.at.Parent().Name() == syntax.Binary && strings.Contains("+-*/", c.operatorOf(x.at.Parent()))
	if x.mode != aRoutine && !c.isISO() && (!isReckonedWith || c.mayOverload(c.operatorOf(x.at.Parent()))) {
		c.read(x)
		return operand{at: x.at}
	}
	result := c.call(x.at, x, nil)
	if result.at = x.at; result.typ != nil {
		c.Typed(x.at, result.typ)
	}
	return result
}

// give checks that a value can be given to something of a type, which the subject names: "'n' is".
// It returns the message if not.
func (c *checker) give(x operand, to *typ, problem token.Problem, subject string) *sema.Message {
	if c.standsForRoutine(x, to) {
		c.bindAny(x)
		return c.giveRoutine(x, to, problem, subject)
	}
	if x = c.valueOf(x); c.assignable(to, x) {
		return nil
	}
	return c.Error(problem, x.at, subject+" "+to.noun()+", but "+c.mismatch(to, x))
}

// need checks that a value has one of some forms, and reports whether it may.
func (c *checker) need(x operand, forms form, subject string) bool {
	if !x.typ.isNot(forms) || c.mayOverload(":=") && x.typ.is(record) {
		return true
	}
	wanted := &typ{form: forms, name: forms.String(), isPseudo: true}
	switch forms {
	case ordinal:
		wanted.name = "ordinal value, such as an integer or a char"
	case number:
		wanted.name = "number"
	case ^(number | boolean):
		wanted.name = "string, an array or a set"
	}
	c.Error(token.WrongType, x.at, subject+" "+wanted.noun()+", but "+c.mismatch(wanted, x)).About(x.declaration())
	return false
}

// leaf is a name or a literal.  (6.1.5, 6.1.7)
func (c *checker) leaf(n syntax.Ref) operand {
	switch t := n.Token(); {
	case n.Inserted():
	case t.Kind == token.Identifier:
		return c.identifier(n, fitsPlace(n))
	case t.Kind == token.Integer:
		digits, _ := c.Unit.Value(t)
		value, err := strconv.ParseInt(digits, 10, 64)
		if err != nil {
			return operand{} // it may be taken for a real
		}
		return operand{mode: aValue, typ: integerType, value: sema.Integer{N: value, IsKnown: value <= math.MaxInt32 || n.Text()[0] != '$'}}
	case t.Kind == token.Real:
		return operand{mode: aValue, typ: realType}
	case t.Kind == token.String:
		return c.stringLiteral(t)
	case t.Kind == word.Nil:
		return operand{mode: aValue, typ: nilType}
	case t.Kind == word.String:
		return operand{mode: aType, typ: stringType}
	}
	return operand{}
}

// A string of one character is a char. How many one beyond ASCII takes depends on the code page.
func (c *checker) stringLiteral(t token.Token) operand {
	text, ok := c.Unit.Value(t)
	count := utf8.RuneCountInString(text)
	switch {
	case !ok:
		return operand{}
	case count == 1:
		return operand{mode: aValue, typ: charType, value: sema.Integer{N: int64(text[0]), IsKnown: len(text) == 1}}
	}
	length := sema.Integer{N: int64(count), IsKnown: count == len(text)}
	return operand{mode: aValue, typ: &typ{form: str, name: "string", high: length, isLiteral: true}}
}

// What stands in parentheses is no variable (6.7.1), though other dialects let it be one.
func (c *checker) parenthesized(n syntax.Ref) operand {
	x := c.expression(cmp.Or(n.Child(role.Value), n.Child(role.Element)))
	if c.isISO() {
		if x = c.valueOf(x); x.mode == aVariable {
			x.mode = aValue
		}
	}
	return x
}

// The members of a set are of one ordinal type (6.7.1). Elsewhere the brackets may also make an array, of anything.
func (c *checker) setConstructor(n syntax.Ref) operand {
	t := &typ{form: set, name: "set", isLiteral: true}
	x := operand{mode: aValue, typ: t}
	isSet := c.isISO() || n.Parent().Name() == syntax.Binary && c.operatorOf(n.Parent()) == "in"
	for element := range n.Children(role.Element) {
		ends := []syntax.Ref{element}
		if element.Name() == node.Range {
			ends = []syntax.Ref{element.Child(role.From), element.Child(role.To)}
		}
		for _, end := range ends {
			member := c.setMember(end, t.element, isSet || element != end)
			x.varies = x.varies || member.varies
			c.addMember(t, member.typ)
		}
	}
	if t.element != nil {
		t.name = "set of " + t.element.name
	}
	return x
}

// addMember leaves a list's element type unknown unless all its members agree.
func (c *checker) addMember(list, member *typ) {
	if list.samples == nil {
		list.element = member.base()
	} else if member == nil || !c.compatible(list.element, member) {
		list.element = nil
	}
	if !slices.ContainsFunc(list.samples, func(t *typ) bool { return t == member || member != nil && t.is(member.form) }) {
		list.samples = append(list.samples, member)
	}
}

func (c *checker) setMember(n syntax.Ref, others *typ, isSet bool) operand {
	x := c.expression(n)
	if !isSet && c.standsForRoutine(x, nil) && (x.routine == nil || x.routine.rule == nil) {
		c.bindAny(x)
		return operand{}
	}
	if x = c.valueOf(x); !isSet || c.mayOverload("in") {
		return x
	}
	if !c.need(x, ordinal, "a member of a set must be") || others.is(ordinal) && c.give(x, others, token.WrongType, "the set's first member is") != nil {
		return operand{}
	}
	return x
}
