package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// statement also checks a declaration, which may stand among them.  (6.8)
func (c *checker) statement(n syntax.Ref) {
	switch n.Name() {
	case node.ExpressionStatement:
		c.expressionStatement(n)
	case node.Declaration:
		c.declaration(n)
	case node.CompoundStatement:
		c.openBlock("")
		c.blockItems(n)
		c.closeBlock()
	case syntax.If:
		c.ifStatement(n)
	case syntax.Case:
		c.switchStatement(n)
	case syntax.While, node.DoStatement:
		c.whileStatement(n)
	case syntax.For:
		c.forStatement(n)
	case node.JumpStatement:
		c.jumpStatement(n)
	case node.LabeledStatement:
		c.labeledStatement(n)
	default:
		c.rareStatement(n)
	}
}

func (c *checker) rareStatement(n syntax.Ref) {
	switch n.Name() {
	case syntax.Routine:
		c.routine(n)
	case node.StaticAssertDeclaration:
		c.staticAssertion(n)
	case node.AttributedStatement:
		c.statement(n.Child(role.Body))
	case node.LocalLabelDeclaration:
		c.function.hasLocalLabels = true
	case node.AsmStatement:
		for operand := range n.Children(role.Operand) {
			c.expression(operand.Child(role.Value)).mayChange()
		}
	}
}

func (c *checker) blockItems(block syntax.Ref) {
	for n := range block.Children(role.Statement) {
		c.statement(n)
	}
}

func (c *checker) expressionStatement(n syntax.Ref) {
	c.warnOfDiscarded(n, c.expression(n.Child(role.Value)).at)
}

// The condition is a scalar (6.8.4.1). A chain of else-ifs may be of any length, so it is checked in a loop.
func (c *checker) ifStatement(n syntax.Ref) {
	for ; n.Name() == syntax.If; n = n.Child(role.Else) {
		c.condition(n.Child(role.Condition))
		if !n.Child(role.Else).Exists() {
			c.warnOfEmptyBody(n, n.Child(role.Then), "if")
		}
		c.statement(n.Child(role.Then))
	}
	c.statement(n)
}

func (c *checker) condition(n syntax.Ref) operand {
	x := c.value(n)
	if c.need(x, scalar, "a condition must be") && x.typ != nil {
		c.warnOfAssignment(n)
	}
	return x
}

// while and do  (6.8.5)
func (c *checker) whileStatement(n syntax.Ref) {
	if n.Name() == node.DoStatement {
		c.loopBody(n)
		c.condition(n.Child(role.Condition))
		return
	}
	c.condition(n.Child(role.Condition))
	c.warnOfEmptyBody(n, n.Child(role.Body), "while")
	c.loopBody(n)
}

// What a for statement declares lives only within it.  (6.8.5.3)
func (c *checker) forStatement(n syntax.Ref) {
	if first := n.Child(role.From); first.Name() == node.Declaration {
		c.openBlock("")
		defer c.closeBlock()
		c.loopBlocks[c.ordinary.Block()] = true
		c.declaration(first)
		c.checkLoopDeclaration(first)
	} else {
		c.expression(first)
	}
	c.condition(n.Child(role.Condition))
	c.function.loops++ // the step follows the body
	c.expression(n.Child(role.Step))
	c.function.loops--
	c.warnOfEmptyBody(n, n.Child(role.Body), "for")
	c.loopBody(n)
}

// Until C23, a for statement declares only automatic variables.  (6.8.5)
func (c *checker) checkLoopDeclaration(n syntax.Ref) {
	isAutomatic := func(e *entity) bool { return e.Kind == scope.Variable && e.storage != word.Static && !e.hasLinkage }
	declared := slices.Concat(c.declaredHere(&c.ordinary), slices.DeleteFunc(c.declaredHere(&c.tags), func(tag *entity) bool { return !tag.isDefined }))
	if i := slices.IndexFunc(declared, func(e *entity) bool { return !isAutomatic(e) }); i >= 0 && !c.isC23 {
		c.Error(token.Misuse, n, "a 'for' can declare only plain variables; declare '"+declared[i].Name+"' before it")
	}
}

func (c *checker) loopBody(n syntax.Ref) {
	c.function.loops++
	c.statement(n.Child(role.Body))
	c.function.loops--
}

// A selection is a switch statement whose body is being checked.
type selection struct {
	taken       sema.Choices
	defaultCase syntax.Ref
	within      *varyingScope
}

// The selector is an integer, and no two cases have one value.  (6.8.4.2)
func (c *checker) switchStatement(n syntax.Ref) {
	c.need(c.value(n.Child(role.Selector)), integer, "what 'switch' chooses by must be")
	f, s := c.function, &selection{within: c.function.varying}
	f.switches = append(f.switches, s)
	c.statement(n.Child(role.Body))
	f.switches = f.switches[:len(f.switches)-1]
	for first, second := range s.taken.Overlaps() {
		c.Error(token.Misuse, second.At, sema.Quote(second.At)+" has a case already; each value may have only one").Note(first.At.Pos(), "this is the first")
	}
}

// labeled-statement  (6.8.1)
func (c *checker) labeledStatement(n syntax.Ref) {
	for l := range n.Children(role.Label) {
		if name := l.Child(role.Name); name.Exists() {
			c.declareLabel(name)
		} else {
			c.caseLabel(l)
		}
	}
	c.statement(n.Child(role.Body))
}

func (c *checker) caseLabel(n syntax.Ref) {
	f := c.function
	if len(f.switches) == 0 {
		if !f.hasStrayCase && !c.isOpen {
			c.Error(token.Misuse, n, sema.Quote(n)+" can stand only inside the braces of a switch")
		}
		f.hasStrayCase = true
		return
	}
	s := f.switches[len(f.switches)-1]
	if f.varying != nil && f.varying != s.within {
		c.jumpsInto(n, f.varying)
	}
	switch {
	case n.Child(role.Choice).Exists():
		c.caseValue(n, s)
	case s.defaultCase.Exists():
		c.Error(token.Misuse, n, "this switch has a 'default' already").Note(s.defaultCase.Pos(), "this is the first")
	default:
		s.defaultCase = n
	}
}

// GNU C allows a range: case 1 ... 9.
func (c *checker) caseValue(n syntax.Ref, s *selection) {
	choice := n.Child(role.Choice)
	low := c.integerConstant(choice, "the value of a case")
	high := low
	if to := n.Child(role.To); to.Exists() {
		high = c.integerConstant(to, "the value of a case")
	}
	if low.IsKnown && high.IsKnown && !c.conditionals.Holds(n.Pos()) {
		s.taken.Add(sema.Span{Low: low.N, High: high.N, At: choice})
	}
}

// jump-statement  (6.8.6)
func (c *checker) jumpStatement(n syntax.Ref) {
	f, keyword := c.function, n.Child(role.Operator)
	isExcused := f.loops > 0 || f.hasStrayCase || c.conditionals.Skips("for") || c.conditionals.Skips("while")
	switch kind := keyword.Token().Kind; {
	case kind == word.Return:
		c.returnStatement(n)
	case kind == word.Goto && n.Child(role.Label).Exists():
		f.jumps = append(f.jumps, n.Child(role.Label))
	case kind == word.Goto:
		c.value(n.Child(role.Value))
	case kind == word.Break && !isExcused && len(f.switches) == 0:
		c.Error(token.Misuse, keyword, "'break' can stand only inside a loop or a switch")
	case kind == word.Continue && !isExcused:
		c.Error(token.Misuse, keyword, "'continue' can stand only inside a loop")
	}
}

// The value is converted as if by assignment (6.8.6.4). gcc only warns of one too many or too few.
func (c *checker) returnStatement(n syntax.Ref) {
	f, x := c.function, c.value(n.Child(role.Value))
	switch {
	case !f.result.is(void):
		c.give(x, f.result, token.WrongType, func() string { return "'" + f.name + "' returns" })
	case x.typ.isNot(void) && f.name != "main":
		c.Suspect(x.at, "'"+f.name+"' is void, so this value is lost; give the function the type of its result")
	}
}
