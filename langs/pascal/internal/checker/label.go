package checker

import (
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A label is declared in a block, and prefixes one of that block's own statements.  (6.2.1, 6.8.1)
type label struct {
	scope.Declaration
	name      syntax.Ref
	statement syntax.Ref // that it prefixes
	gotos     []syntax.Ref
	isAstray  bool // it prefixes a statement of an inner block
}

// labelKey makes one label of 7 and 007.
func (c *checker) labelKey(name syntax.Ref) string {
	if value, ok := c.Unit.Value(name.Token()); ok {
		return value
	}
	return c.key(name)
}

func (c *checker) declareLabels(n syntax.Ref) {
	const mostDigits = 4
	for name := range n.Children(role.Name) {
		key := c.labelKey(name)
		l := &label{name: name, Declaration: scope.Declaration{Serial: name.Token().Serial, Name: name.Text(), Pos: name.Pos(), Kind: scope.Label, Block: c.names.Block()}}
		c.Declare(name, &l.Declaration)
		if earlier := c.frame.labels[key]; earlier != nil {
			c.Error(token.Redeclared, name, "the label "+name.Text()+" is already declared; remove one").About(&earlier.Declaration)
			continue
		}
		if c.isISO() && len(key) > mostDigits {
			c.Error(token.Misuse, name, "a label is a number from 0 to 9999")
		}
		if c.frame.labels == nil {
			c.frame.labels = map[string]*label{}
		}
		c.frame.labels[key], c.frame.declared = l, append(c.frame.declared, l)
	}
}

// findLabel returns nil for one that is not declared, which it reports once.
func (c *checker) findLabel(name syntax.Ref) (*label, *frame) {
	key := c.labelKey(name)
	for f := c.frame; f != nil; f = f.outer {
		if l := f.labels[key]; l != nil {
			c.Bind(name, &l.Declaration)
			return l, f
		}
	}
	if !c.module.isOpen && !c.conditionals.Skips(key) && !name.Inserted() && !slices.Contains(c.strayLabels, key) {
		c.Error(token.Undeclared, name, "the label "+name.Text()+" is not declared; declare it after 'label'")
		c.strayLabels = append(c.strayLabels[max(len(c.strayLabels)-100, 0):], key)
	}
	return nil, nil
}

func (c *checker) labelledStatement(n syntax.Ref) {
	for name := range n.Children(role.Label) {
		switch l, owner := c.findLabel(name); {
		case l == nil:
		case owner != c.frame:
			c.Error(token.Misuse, name, "the label "+name.Text()+" belongs to an outer block; declare it in this one").About(&l.Declaration)
			l.isAstray = true
		case l.statement.Exists():
			c.Error(token.Redeclared, name, "the label "+name.Text()+" marks two statements; remove one").Note(l.statement.Pos(), "this is the first")
		default:
			l.statement = n
		}
	}
	c.statement(n.Child(role.Body))
}

func (c *checker) gotoStatement(n syntax.Ref) {
	if l, _ := c.findLabel(n.Child(role.Label)); l != nil {
		l.gotos = append(l.gotos, n)
	}
}

func (c *checker) checkLabels() {
	for _, l := range c.frame.declared {
		if l.isAstray {
			continue
		}
		if l.statement.Exists() {
			c.checkGotos(l)
		} else if (c.isISO() || l.gotos != nil) && !c.module.isOpen && !c.conditionals.SkipsAny() && c.strayLabels == nil {
			at := l.name
			if l.gotos != nil {
				at = l.gotos[0].Child(role.Label)
			}
			c.Error(token.Misuse, at, fmt.Sprintf("no statement has the label %s; write '%[1]s:' before one", l.Name))
		}
	}
}

// A goto leads into no structured statement, and from an inner block only to the outermost level.  (6.8.1)
func (c *checker) checkGotos(l *label) {
	reach := l.statement
	switch sequence := reach.Parent(); {
	case !c.isISO(), sequence == c.frame.body:
		return
	case sequence.Name() == node.CompoundStatement, sequence.Name() == node.RepeatStatement:
		reach = sequence
	}
	for _, jump := range l.gotos {
		if jump.Pos() < reach.Pos() || jump.Pos() >= reach.End() {
			c.Error(token.Misuse, jump, "this goto leads into the middle of another statement").Note(l.statement.Pos(), "the label is here")
		}
	}
}
