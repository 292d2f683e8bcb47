package checker

import (
	"cmp"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// The counter is an ordinal variable, and the first and last values are of its type.  (6.8.3.9)
func (c *checker) forStatement(n syntax.Ref) {
	if n.Child(role.Name).Exists() { // for var i
		c.names.Open("")
		defer c.names.Close()
	}
	counter := c.counter(n)
	for bound := range n.Children(role.From, role.To) {
		c.give(c.expression(bound), counter.typ, token.WrongType, "the counter "+sema.Quote(counter.at)+" is")
	}
	if x := c.expression(n.Child(role.Value)); x.mode != aType {
		c.forIn(counter, c.valueOf(x))
	}
	c.warnOfEmptyBody(n, n.Child(role.Body), "do")
	if e := counter.entity; e != nil && e.home == c.module && !e.isCounting && counter.at.Name() == "" && e.Kind != scope.Field {
		e.isCounting = n.Child(role.From).Exists()
		defer func() { e.isCounting = false }()
	}
	c.loopBody(n)
}

// "for ... in" runs through a string's characters, or the innermost elements of an array or a set.
func (c *checker) forIn(counter, x operand) {
	const simple = ordinal | float | str
	if c.mayOverload(":=") || c.mayHaveHelper(cmp.Or(x.typ, integerType)) || !c.need(x, ^(number|boolean), "what a loop runs through must be") {
		return
	}
	element := x.typ
	if element.is(str) {
		element = charType
	}
	for element.is(array|set) && !element.isText() {
		element = element.element
	}
	if x.typ.is(str|array|set) && element.is(simple) && counter.typ.is(simple) && !c.assignable(counter.typ, operand{typ: element}) {
		c.Error(token.WrongType, counter.at, sema.Quote(counter.at)+" is "+counter.typ.noun()+", but each element of "+sema.Quote(x.at)+" is "+element.noun()).About(counter.declaration())
	}
}

func (c *checker) counter(n syntax.Ref) (x operand) {
	name, isCounted := n.Child(role.Variable), n.Child(role.From).Exists()
	switch {
	case n.Child(role.Name).Exists():
		denoter := n.Child(role.Type)
		x = operand{at: n.Child(role.Name), typ: c.typeDenoter(denoter)}
		c.declare(x.at, &entity{typ: x.typ}, scope.Variable, written(denoter, x.typ))
	case n.Child(role.Qualifier).Exists():
		c.mayChange(c.expression(n.Child(role.Qualifier)))
		return operand{at: name}
	default:
		x = c.target(name)
	}
	if isCounted && !c.need(x, ordinal, "the counter of a for loop must be") {
		return operand{at: x.at}
	}
	if c.isISO() && x.entity != nil {
		c.isoCounter(x)
	}
	return x
}

// The counter is declared after "var" in this block, and no routine within it threatens it.  (6.8.3.9)
func (c *checker) isoCounter(x operand) {
	switch e := x.entity; {
	case e.Kind != scope.Variable || e.Block != c.names.Block():
		c.Error(token.Misuse, x.at, "the counter of a for loop must be a variable of this very block; declare "+sema.Quote(x.at)+" after its 'var'").About(&e.Declaration)
		if e.threat == x.at {
			e.threat = syntax.Ref{}
		}
	case e.threat.Exists():
		c.Error(token.Misuse, x.at, sema.Quote(x.at)+" cannot count a for loop, since an inner routine changes it").Note(e.threat.Pos(), "it is changed here")
		e.threat = syntax.Ref{}
	}
}
