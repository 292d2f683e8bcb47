package checker

import (
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

func (c *checker) tryStatement(n syntax.Ref) {
	c.statements(n, role.Body)
	if has(n, "except") {
		c.frame.handlers++
		defer func() { c.frame.handlers-- }()
	}
	c.statements(n, role.Statement, role.Handler, role.Else)
}

// A handler names a class, and may give the exception a name.
func (c *checker) handler(n syntax.Ref) {
	denoter := n.Child(role.Type)
	t := c.typeName(denoter)
	if t.isNot(class) {
		c.Error(token.WrongType, denoter, sema.Quote(denoter)+" is no class of exceptions")
		t = nil
	}
	c.names.Open("")
	if name := n.Child(role.Name); name.Exists() {
		c.declare(name, &entity{typ: t}, scope.Variable, written(denoter, t))
	}
	c.statement(n.Child(role.Body))
	c.names.Close()
}

// Alone, raise passes on the exception that is being handled.
func (c *checker) raiseStatement(n syntax.Ref) {
	c.frame.hasResult = true
	if value := n.Child(role.Value); value.Exists() {
		c.need(c.value(value), class, "what is raised must be")
	} else if c.frame.handlers == 0 && !c.conditionals.SkipsAny() {
		c.Error(token.Misuse, n, "'raise' can stand alone only behind 'except'; say what to raise, as in Exception.Create('why')")
	}
}
