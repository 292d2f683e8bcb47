package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A task or a protected unit is a type whose members are its entries and operations. A
// single one is an object of such a type.  (9.1, 9.4)
func (c *checker) concurrentDeclaration(n syntax.Ref) {
	name, text := n.Child(role.Name), "protected"
	if n.Name() == node.TaskDeclaration {
		text = "task"
	}
	e := c.awaiting(name, scope.Type)
	switch {
	case e != nil && e.typ != nil:
		c.complete(name, e)
		e.typ.form, e.typ.isWildcard = concurrent, false
	case has(n, word.Type):
		e = c.declare(name, &entity{typ: newType(concurrent, name.Text())}, scope.Type, text)
	default:
		e = c.declare(name, &entity{typ: newType(concurrent, text), isVariable: true}, scope.Variable, text)
	}
	t := e.typ
	t.home, e.awaits = c.region(), n
	if c.discriminants(t, n); n.Child(role.Parent).Exists() {
		t.isTagged, t.isBeyondModel = true, true
		c.progenitors(t, slices.Collect(n.Children(role.Parent)))
		c.heedAspects(t, n)
	}
	e.inner, t.members.owner = t.members, e
	defer c.open(e.inner)()
	c.declarativeParts(n)
	c.bindEnd(n, e)
	e.inner.isHiding = true
}

func (c *checker) concurrentBody(n syntax.Ref) {
	if c.isQuiet {
		return
	}
	e := c.specified(n.Child(role.Name), scope.Type, scope.Variable)
	defer c.open(e.inner)()
	c.bodyOf(n, e)
}

// entryFamily notes an index, with which an entry's calls are left unchecked.  (9.5.2)
func (c *checker) entryFamily(n syntax.Ref, e *entity) {
	if index := n.Child(role.Index); index.Exists() {
		e.isFamily, e.index = true, c.rangeOf(index.Child(role.Value), anyDiscrete)
	}
}

// entryBarrier declares the index of an entry's body, and checks its condition.  (9.5.2)
func (c *checker) entryBarrier(n syntax.Ref) {
	if name := n.Child(role.Index).Child(role.Name); name.Exists() {
		c.declare(name, &entity{typ: c.region().owner.index}, scope.Constant, "")
	}
	c.conditions(n)
}

// An accept statement is for an entry of its task, whose parameters it repeats.  (9.5.2)
func (c *checker) acceptStatement(n syntax.Ref) {
	name := n.Child(role.Name)
	x := c.gather(name)
	c.anything(n.Child(role.Index).Child(role.Value))
	e := c.christen(syntax.Ref{}, &entity{}, entryKind, "")
	e.Name = name.Text()
	mark := c.Mark()
	c.profile(n, e)
	if i := slices.IndexFunc(x.entities, func(entry *entity) bool { return entry.kind == entryKind && conform(entry, e) }); i >= 0 {
		c.bind(name, x.entities[i])
		c.Forget(mark)
		c.repeatParameters(x.entities[i], e)
		e.Declaration, x.entities[i].inner = x.entities[i].Declaration, e.inner
	} else if first := x.only(); first != nil && !x.isUnsure {
		c.Error(token.Misuse, name, sema.Quote(name)+" is no entry of this task with these parameters").About(first.Declaration)
	}
	defer c.open(e.inner)()
	c.body = &body{outer: c.body, owner: e}
	c.handledStatements(n.Child(role.Body))
	c.checkGotos()
	c.bindEnd(n, e)
	c.body = c.body.outer
}

func (c *checker) taskingStatement(n syntax.Ref) {
	switch n.Name() {
	case node.AcceptStatement:
		c.acceptStatement(n)
	case node.DelayStatement:
		want := c.duration
		if has(n, word.Until) {
			want = nil
		}
		c.expect(n.Child(role.Value), want, "a delay must be")
	case node.SelectStatement:
		for part := range n.Children(role.Condition, role.Branch, role.Else, role.Body) {
			c.conditions(part)
			c.statements(part)
		}
	case node.AbortStatement, node.RequeueStatement:
		for name := range n.Children(role.Name) {
			c.anything(name)
		}
	}
}
