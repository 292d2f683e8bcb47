package checker

import (
	"maps"
	"slices"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// handled_sequence_of_statements  (11.2)
func (c *checker) handledStatements(n syntax.Ref) {
	c.statements(n.Child(role.Body))
	for handler := range n.Children(role.Branch) {
		c.handler(handler)
	}
}

// sequence_of_statements  (5.1)
func (c *checker) statements(sequence syntax.Ref) {
	for n := range sequence.Children(role.Label, role.Statement, role.Attribute) {
		c.statement(n)
	}
}

func (c *checker) statement(n syntax.Ref) {
	switch n.Name() {
	case syntax.Assignment:
		c.assignment(n)
	case syntax.Call:
		c.choose(c.gather(n), noValue, "")
	case syntax.If:
		c.ifStatement(n)
	case syntax.Case:
		c.branches(n, c.statements)
	case syntax.While, syntax.For, node.LoopStatement:
		c.loop(n)
	case node.BlockStatement:
		c.block(n)
	case node.ExitStatement:
		c.exitStatement(n)
	case node.SimpleReturnStatement, node.ExtendedReturnStatement:
		c.returnStatement(n)
	case node.RaiseStatement:
		c.raise(n)
	default:
		c.rareStatement(n)
	}
}

func (c *checker) rareStatement(n syntax.Ref) {
	switch n.Name() {
	case node.Label:
		c.declareLabel(n.Child(role.Name))
	case node.GotoStatement:
		c.body.gotos = append(c.body.gotos, n.Child(role.Label))
	case node.ParallelBlockStatement:
		for sequence := range n.Children(role.Body) {
			c.statements(sequence)
		}
	case node.CodeStatement:
		c.body.returns = true
	default:
		c.declaration(n) // the parser has said that it is out of place
		c.taskingStatement(n)
	}
}

// The target is a variable, and the expression is of its type.  (5.2)
func (c *checker) assignment(n syntax.Ref) {
	left := n.Child(role.Left)
	target := c.expect(left, nil, "")
	if target.usage == readOnly {
		c.Error(token.Misuse, left, whyReadOnly(left, target, "it cannot be given a value")).About(target.declaration())
		target.typ = nil
	}
	c.target = target.typ
	c.expectAbout(n.Child(role.Right), target.typ, sema.Quote(left)+" is", target.declaration())
}

func whyReadOnly(at syntax.Ref, x operand, consequence string) string {
	switch e := x.entity; {
	case e == nil:
		return sema.Quote(at) + " is no variable, so " + consequence
	case e.kind == scope.Parameter:
		return "'" + e.Name + "' is an 'in' parameter, so " + consequence + "; declare it 'in out'"
	case e.name.Parent().Name() == node.IteratorSpecification:
		return "'" + e.Name + "' counts a for loop, so " + consequence
	case e.kind == scope.Routine:
		return "'" + e.Name + "' is a function, so " + consequence + "; to give its result, write 'return'"
	case e.kind == scope.Field:
		return "'" + e.Name + "' is a discriminant, so " + consequence
	}
	return "'" + x.entity.Name + "' is " + x.entity.noun() + ", so " + consequence
}

// Each condition is Boolean.  (5.3)
func (c *checker) ifStatement(n syntax.Ref) {
	for part := range n.Children(role.Condition, role.Then, role.Else) {
		if part.Role() == role.Condition {
			c.condition(part)
		} else {
			c.statements(part)
		}
	}
}

func (c *checker) condition(n syntax.Ref) { c.expect(n, anyBoolean, "a condition must be") }

func (c *checker) conditions(n syntax.Ref) {
	for condition := range n.Children(role.Condition) {
		c.condition(condition)
	}
}

// openStatement opens the region of a loop or a block, which its name can expand, and may hide.  (5.1)
func (c *checker) openStatement(n syntax.Ref, text string) (end func()) {
	name := n.Child(role.Name)
	inner := c.newRegion(name.Text(), nil)
	if !name.Exists() {
		return c.open(inner)
	}
	end = c.open(&region{block: c.region().block})
	c.bindEnd(n, c.declare(name, &entity{inner: inner}, scope.Label, text))
	c.open(inner)
	return end
}

// loop_statement  (5.5)
func (c *checker) loop(n syntax.Ref) {
	defer c.openStatement(n, "loop")()
	c.conditions(n)
	c.iterator(n.Child(role.Heading))
	c.body.loops = append(c.body.loops, key(n.Child(role.Name)))
	c.statements(n.Child(role.Body))
	c.body.loops = c.body.loops[:len(c.body.loops)-1]
}

// A loop parameter is a constant of the range's type, or else stands for each element in turn.  (5.5, 5.5.2)
func (c *checker) iterator(n syntax.Ref) {
	value, e := n.Child(role.Value), &entity{}
	switch {
	case n.Name() != node.IteratorSpecification:
		c.region().isOpen = n.Exists()
		return
	case has(n, word.Of):
		e = c.elementOf(value)
	case value.Name() == node.DiscreteChoiceList:
		for choice := range value.Children(role.Choice) {
			c.anything(choice)
		}
	default:
		e.typ = c.rangeOf(value, anyDiscrete)
	}
	if denoter := n.Child(role.Type); denoter.Exists() {
		e.typ = c.subtype(denoter)
	}
	c.declare(n.Child(role.Name), e, scope.Constant, e.typ.String())
	c.conditions(n)
}

// elementOf returns what stands for each element of an array or a container.  (5.5.2)
func (c *checker) elementOf(n syntax.Ref) *entity {
	x := designated(reading{operand: c.expect(n, nil, "")})
	switch {
	case x.typ.is(array) && x.typ.isDefinite():
		return &entity{typ: x.typ.element, isVariable: x.usage != readOnly}
	case x.typ.isSurely(scalar):
		c.Error(token.WrongType, n, "'of' goes through an array, but "+sema.Quote(n)+" is "+x.typ.noun()+"; for a range, write 'in'")
	}
	return &entity{isVariable: true}
}

// block_statement  (5.6)
func (c *checker) block(n syntax.Ref) {
	defer c.openStatement(n, "block")()
	c.declarativeParts(n)
	c.checkCompletions(n)
	c.handledStatements(n.Child(role.Body))
}

// An exit statement stands in a loop of its own body.  (5.7)
func (c *checker) exitStatement(n syntax.Ref) {
	name := n.Child(role.Label)
	switch {
	case len(c.body.loops) == 0:
		c.Error(token.Misuse, n, "'exit' can stand only inside a loop; to leave a subprogram, write 'return'")
	case name.Exists() && c.denoted(name, scope.Label) != nil && !slices.Contains(c.body.loops, key(lastPart(name))):
		c.Error(token.Misuse, name, sema.Quote(name)+" is the name of no loop around this")
	}
	c.conditions(n)
}

// A function returns a value of its result type, and nothing else does.  (6.5)
func (c *checker) returnStatement(n syntax.Ref) {
	b, value := c.body, n.Child(role.Value)
	e := b.owner
	b.returns = true
	switch isExtended := n.Name() == node.ExtendedReturnStatement; {
	case !e.isFunction && (value.Exists() || isExtended):
		c.Error(token.Misuse, n, "'"+e.Name+"' is no function, so it returns no value; write 'return;', or make it a function")
	case isExtended:
		defer c.open(c.newRegion("", nil))()
		c.objects(n)
		b.extendedReturns++
		c.handledStatements(n.Child(role.Body))
		b.extendedReturns--
	case e.isFunction && !value.Exists() && b.extendedReturns == 0:
		c.Error(token.Misuse, n, "the function '"+e.Name+"' must return a value; write it after 'return'")
	default:
		c.expect(value, e.typ, "'"+e.Name+"' returns")
	}
}

// raise_statement and raise_expression  (11.3)
func (c *checker) raise(n syntax.Ref) {
	if name := n.Child(role.Name); name.Exists() {
		c.denoted(name, exceptionKind)
	} else if c.body != nil && c.body.handlers == 0 {
		c.Error(token.Misuse, n, "'raise' needs the name of an exception, except in a handler")
	}
	c.expect(n.Child(role.Value), c.stringType, "an exception's message must be")
}

// exception_handler  (11.2)
func (c *checker) handler(n syntax.Ref) {
	defer c.open(c.newRegion("", nil))()
	for choice := range n.Children(role.Choice) {
		if choice.Token().Kind != word.Others {
			c.denoted(choice, exceptionKind)
		}
	}
	if name := n.Child(role.Name); name.Exists() {
		c.declare(name, &entity{}, scope.Constant, "Exception_Occurrence")
	}
	c.body.handlers++
	c.statements(n.Child(role.Body))
	c.body.handlers--
}

// A label is visible in the whole of its body, before it too.  (5.1)
func (c *checker) declareLabel(name syntax.Ref) {
	if c.body.labels == nil {
		c.body.labels = map[string]*entity{}
	}
	if earlier := c.body.labels[key(name)]; earlier != nil && earlier.home == c.region() {
		c.Error(token.Redeclared, name, "the label "+sema.Quote(name)+" marks two statements; give one another name").About(earlier.Declaration)
	}
	c.body.labels[key(name)] = c.christen(name, &entity{home: c.region()}, scope.Label, "")
}

// goto_statement  (5.8)
func (c *checker) checkGotos() {
	for _, target := range c.body.gotos {
		name := lastPart(target)
		if label := c.body.labels[key(name)]; label != nil {
			c.bind(name, label)
		} else if !c.IsTold(name) {
			var all []*scope.Declaration
			for _, label := range slices.Sorted(maps.Keys(c.body.labels)) {
				all = append(all, c.body.labels[label].Declaration)
			}
			c.Undeclared(name, "this body has no label "+sema.Quote(name), c.Nearest(name, slices.Values(all)), "write <<"+name.Text()+">> before a statement")
		}
	}
}
