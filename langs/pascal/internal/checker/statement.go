package checker

import (
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

func (c *checker) statements(parent syntax.Ref, roles ...string) {
	hasOwnNames := false
	for n := range parent.Children(roles...) {
		if n.Name() == node.InlineDeclaration && !hasOwnNames {
			hasOwnNames = true
			c.names.Open("")
		}
		c.statement(n)
	}
	if hasOwnNames {
		c.names.Close()
	}
}

func (c *checker) statement(n syntax.Ref) {
	switch n.Name() {
	case syntax.Assignment:
		c.assignment(n)
	case syntax.Call, node.Inherited, node.IndexedVariable, node.IdentifiedVariable:
		c.procedureStatement(n)
	case node.CompoundStatement:
		c.statements(n, role.Statement)
	case syntax.If:
		c.ifStatement(n)
	case syntax.Case:
		c.caseStatement(n)
	case syntax.While:
		c.whileStatement(n)
	case node.RepeatStatement:
		c.repeatStatement(n)
	case syntax.For:
		c.forStatement(n)
	case node.WithStatement:
		c.withStatement(n)
	case node.LabelledStatement:
		c.labelledStatement(n)
	case node.GotoStatement:
		c.gotoStatement(n)
	default:
		c.extendedStatement(n)
	}
}

func (c *checker) extendedStatement(n syntax.Ref) {
	switch n.Name() {
	case node.InlineDeclaration:
		c.inlineDeclaration(n)
	case node.TryStatement:
		c.tryStatement(n)
	case node.ExceptionHandler:
		c.handler(n)
	case node.RaiseStatement:
		c.raiseStatement(n)
	case node.ReturnStatement, node.AsmStatement:
		c.frame.hasResult, c.hasAssembler = true, true
	case node.ParenthesizedExpression:
		c.expression(n)
	}
}

// The value is assignment-compatible with the variable.  (6.8.2.2)
func (c *checker) assignment(n syntax.Ref) {
	target := c.target(n.Child(role.Left))
	x := c.expression(n.Child(role.Right))
	if operator := n.Child(role.Operator); operator.Token().Kind != token.ColonEqual && x.at.Exists() { // n += 1
		x = c.operation(n, strings.TrimSuffix(operator.Text(), "="), target, c.valueOf(x))
	}
	if m := c.give(x, target.typ, token.WrongType, sema.Quote(target.at)+" is"); m != nil {
		m.About(target.declaration())
	}
}

// target checks what a statement gives a value to.
func (c *checker) target(n syntax.Ref) operand {
	x := c.expression(n)
	if complaint := c.whyUnchangeable(x); complaint != "" {
		c.Error(token.Misuse, n, complaint+", so it cannot be given a value").About(x.declaration())
		return operand{at: n}
	}
	c.change(x)
	return x
}

// whyUnchangeable returns "" for a variable, and for what may be one.
func (c *checker) whyUnchangeable(x operand) string {
	switch e := x.entity; {
	case c.isISO() && x.typ.is(procedural):
		return sema.Quote(x.at) + " is a routine"
	case x.mode == aVariable && x.isPart && !x.isIndirect && e != nil && e.Kind == propertyKind:
		return "'" + e.Name + "' is a property, which changes only as a whole"
	case x.mode == unknown, x.mode == aVariable && (e == nil || !e.isReadOnly || x.isIndirect):
		return ""
	case x.mode == aVariable && e.Kind == propertyKind:
		return "'" + e.Name + "' is a property without 'write'"
	case x.mode == aVariable:
		return "'" + e.Name + "' is a const parameter"
	case e != nil && x.at.Name() == "":
		return sema.Quote(x.at) + " is " + sema.An(e.noun())
	}
	return sema.Quote(x.at) + " is no variable"
}

// whyNoVariable is whyUnchangeable for an argument, which needs a place in memory.
func (c *checker) whyNoVariable(x operand) string {
	if e := x.entity; x.mode == aVariable && e != nil && e.Kind == propertyKind && !x.isIndirect {
		return "'" + e.Name + "' is a property, which only ':=' can change"
	}
	return c.whyUnchangeable(x)
}

// change notes that a variable is given a value, which must not be the counter of a loop.  (6.8.3.9)
func (c *checker) change(x operand) {
	c.mayChange(x)
	e := x.entity
	if e == nil || e.home != c.module || x.at.Name() != "" {
		return
	}
	if e.Block != c.names.Block() && !e.threat.Exists() {
		e.threat = x.at
	}
	if e.isCounting {
		c.changeCounter(x)
	}
}

func (c *checker) changeCounter(x operand) {
	complaint := sema.Quote(x.at) + " is the counter of a for loop, which nothing inside the loop may change"
	if c.mayBe(tpMode) {
		c.Suspect(x.at, complaint+"; only Turbo Pascal allows it")
	} else {
		c.Error(token.Misuse, x.at, complaint+"; use another variable, or a while loop")
	}
}

// A procedure statement calls a procedure (6.8.2.3). Other dialects let it drop a function's result.
func (c *checker) procedureStatement(n syntax.Ref) {
	x := c.expression(n)
	c.frame.hasResult = c.frame.hasResult || c.neverReturns(n)
	switch {
	case n.Name() == node.Inherited:
		c.called(x)
	case n.Name() != syntax.Call && x.typ.isNot(procedural):
		c.Error(token.Misuse, n, sema.Quote(n)+" does nothing by itself; is ':=' and a value missing?")
	case c.isISO() && x.mode == aValue && x.typ != nil:
		c.Error(token.Misuse, n, "a function cannot be called as a statement; give its result to a variable")
	}
}

// The condition is Boolean (6.8.3.4). A chain of else-ifs may be of any length, so it is checked in a loop.
func (c *checker) ifStatement(n syntax.Ref) {
	for ; n.Name() == syntax.If; n = n.Child(role.Else) {
		c.condition(n)
		if !n.Child(role.Else).Exists() {
			c.warnOfEmptyBody(n, n.Child(role.Then), "then")
		}
		c.statement(n.Child(role.Then))
	}
	c.statement(n)
}

func (c *checker) condition(statement syntax.Ref) {
	c.give(c.expression(statement.Child(role.Condition)), booleanType, token.WrongType, "a condition must be")
}

// The condition is Boolean.  (6.8.3.8)
func (c *checker) whileStatement(n syntax.Ref) {
	c.condition(n)
	c.warnOfEmptyBody(n, n.Child(role.Body), "do")
	c.loopBody(n)
}

// The condition is Boolean.  (6.8.3.7)
func (c *checker) repeatStatement(n syntax.Ref) {
	c.frame.loops++
	c.statements(n, role.Body)
	c.condition(n)
	c.frame.loops--
}

func (c *checker) loopBody(n syntax.Ref) {
	c.frame.loops++
	c.statement(n.Child(role.Body))
	c.frame.loops--
}

// Each variable is a record, whose fields are visible in the statement.  (6.8.3.10)
func (c *checker) withStatement(n syntax.Ref) {
	depth := len(c.opened)
	for variable := range n.Children(role.Variable) {
		x := c.expression(variable)
		c.mayChange(x)
		if x = c.valueOf(x); !c.need(x, record|class|classReference, "what 'with' opens must be") || len(c.opened) > syntax.MaxNesting {
			x, c.opened = operand{}, c.opened[:depth]
		}
		c.open(x)
	}
	c.statement(n.Child(role.Body))
	c.opened = c.opened[:depth]
}
