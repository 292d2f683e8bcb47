package pl0

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/tokdump/tokdump/langs/pl0/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A checker finds the declaration of each name, and sees that it is used as that allows.
type checker struct {
	syntax.Semantics
	names scope.Table
	told  map[token.Serial]int // for an undeclared name, the number of its diagnostic, from 1
}

func check(u *syntax.Unit) syntax.Semantics {
	c := checker{told: map[token.Serial]int{}}
	c.Types, c.Bindings = map[syntax.Ref]string{}, map[syntax.Ref]*scope.Declaration{}
	c.block(u.Root().Child(role.Body), "")
	c.Declarations = c.names.All()
	return c.Semantics
}

// A name is known from its declaration to the end of its block, and in the blocks within.
func (c *checker) block(n syntax.Ref, owner string) {
	c.names.Open(owner)
	defer c.names.Close()
	for part := range n.Children(role.Declaration) {
		for definition := range part.Children(role.Declaration) {
			c.declare(definition.Child(role.Name), scope.Constant, "integer")
		}
		if name := part.Child(role.Name); part.Name() == syntax.Routine {
			c.declare(name, scope.Routine, "procedure")
			c.block(part.Child(role.Body), name.Text())
			continue
		}
		for name := range part.Children(role.Name) {
			c.declare(name, scope.Variable, "integer")
		}
	}
	c.statement(n.Child(role.Body))
}

// A block declares a name only once. One that a repair has added has no serial.
func (c *checker) declare(name syntax.Ref, kind scope.Kind, itsType string) {
	d := &scope.Declaration{Serial: name.Token().Serial, Name: name.Text(), Pos: name.Pos(), Kind: kind, Type: itsType}
	if d.Serial == 0 {
		return
	}
	c.Bindings[name] = d
	if earlier := c.names.Declare(d); earlier != nil {
		c.report(token.Redeclared, name, earlier, "is declared twice in this block; give one of them another name")
	}
}

// The grammar lets nothing but a name be wrong in a statement, so a walk over it will do.
func (c *checker) statement(statement syntax.Ref) {
	for n := range statement.Walk() {
		switch {
		case n.Token().Kind == token.Identifier && n.Role() != "" && !n.Inserted():
			c.use(n)
		case n.Role() == role.Condition:
			c.Types[n] = "boolean"
		case n.Name() == syntax.Binary, n.Name() == syntax.Unary, n.Name() == node.Parentheses, n.Token().Kind == token.Integer:
			c.Types[n] = "integer"
		}
	}
}

// Only a procedure is called, only a variable is given a value, and a procedure has none.
func (c *checker) use(name syntax.Ref) {
	d := c.names.Lookup(name.Token().Serial)
	if d == nil {
		c.undeclared(name)
		return
	}
	d.Uses, c.Types[name], c.Bindings[name] = append(d.Uses, name.Pos()), d.Type, d
	if problem, complaint := fault(name, d.Kind); problem != "" {
		c.report(problem, name, d, complaint)
	}
}

func fault(name syntax.Ref, kind scope.Kind) (token.Problem, string) {
	isTarget := name.Role() == role.Variable || name.Role() == role.Left && name.Parent().Name() == syntax.Assignment
	switch isCalled := name.Role() == role.Callee; {
	case isCalled && kind != scope.Routine:
		return token.Misuse, fmt.Sprintf("is a %s, and only a procedure can be called", kind)
	case isTarget && kind != scope.Variable:
		return token.Misuse, "is no variable, so it cannot be given a value"
	case !isCalled && kind == scope.Routine:
		return token.WrongType, "is a procedure, which has no value; let it leave its result in a variable"
	}
	return "", ""
}

// An undeclared name is told once. If a visible one is spelled nearly so, each use is respelled.
func (c *checker) undeclared(name syntax.Ref) {
	serial, meant := name.Token().Serial, c.nearest(name)
	switch {
	case c.told[serial] != 0:
	case meant != nil:
		c.report(token.Undeclared, name, meant, "is not declared; did you mean '"+meant.Name+"'?")
	default:
		c.report(token.Undeclared, name, nil, "is not declared; declare it before this, in this block or one around it")
	}
	c.told[serial] = cmp.Or(c.told[serial], len(c.Diagnostics))
	if d := &c.Diagnostics[c.told[serial]-1]; meant != nil {
		d.Fixes = append(d.Fixes, token.Fix{Pos: name.Pos(), End: name.End(), Text: meant.Name})
	}
}

// nearest gives up on a short name, which is one slip from too many, and in a crowded scope.
func (c *checker) nearest(name syntax.Ref) *scope.Declaration {
	spelling, tries := strings.ToLower(name.Text()), 0
	for d := range c.names.Visible() {
		if tries++; len(spelling) < 3 || tries > 500 {
			break
		}
		if problem, _ := fault(name, d.Kind); problem == "" && symtab.Distance(spelling, strings.ToLower(d.Name), 1) == 1 {
			return d
		}
	}
	return nil
}

func (c *checker) report(problem token.Problem, name syntax.Ref, about *scope.Declaration, complaint string) {
	d := token.Diagnostic{Problem: problem, Pos: name.Pos(), End: name.End(), Message: "'" + name.Text() + "' " + complaint}
	if about != nil {
		d.Notes = []token.Note{{Pos: about.Pos, Message: "'" + about.Name + "' is declared here"}}
	}
	c.Diagnostics = append(c.Diagnostics, d)
}
