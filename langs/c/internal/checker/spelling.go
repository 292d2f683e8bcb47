package checker

import (
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/library"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// adviseOnSpelling is for a name that is near none by the letters: return0, ab for a * b, o for 0.
func (c *checker) adviseOnSpelling(name syntax.Ref, complaint string) *sema.Message {
	text := name.Text()
	respell := func(advice, meant string) *sema.Message {
		return c.Undeclared(name, complaint, nil, advice).Replace(name.Token(), meant)
	}
	if rest, found := strings.CutPrefix(text, "return"); found && name.Parent().Name() == node.ExpressionStatement && rest != "" {
		return respell("write a blank after 'return'", "return "+rest)
	}
	if later := c.laterDeclaration(name); later.Exists() {
		return c.Undeclared(name, complaint+" yet", nil, "move its declaration before this").Note(later.Pos(), sema.Quote(later)+" is declared here")
	}
	if strings.EqualFold(text, "o") && (name.Role() == role.Right || name.Role() == role.Value || name.Role() == role.Index) {
		return respell("that is the letter o, and the digit 0 may be meant", "0")
	}
	for cut := 1; cut < len(text) && name.Parent().Name() == syntax.Binary && len(text) <= 4; cut++ {
		if product := text[:cut] + " * " + text[cut:]; c.isNumber(text[:cut]) && c.isNumber(text[cut:]) {
			return respell("if a product is meant, write "+product, product)
		}
	}
	return c.Undeclared(name, complaint, c.onlyFit(name), "check its spelling, or declare it before this")
}

// onlyFit returns the one variable in scope whose name is this one cut short or continued, as
// num is to n; or else the one that can be indexed as this name is. It returns nil if there are several.
func (c *checker) onlyFit(name syntax.Ref) *scope.Declaration {
	const mostLookedAt = 50
	var related, all []*scope.Declaration
	written := name.Text()
	for d := range c.candidates(name) {
		if d.Pos == token.NoPos || len(all) > mostLookedAt {
			break
		}
		if d.Kind != scope.Variable && d.Kind != scope.Parameter {
			continue
		}
		if all = append(all, d); strings.HasPrefix(d.Name, written) || len(d.Name) > 2 && strings.HasPrefix(written, d.Name) {
			related = append(related, d)
		}
	}
	switch {
	case len(related) == 1 && (indexesOn(name) > 0 || !isAssigned(name) && !c.entities[related[0]].typ.is(array) || name.Role() == role.Argument):
		return related[0]
	case len(all) == 1 && indexesOn(name) > 0:
		return all[0]
	}
	return nil
}

// isAssigned reports whether a name is given a value, as one is whose declaration has been forgotten.
func isAssigned(name syntax.Ref) bool {
	return name.Role() == role.Left && name.Parent().Name() == syntax.Assignment
}

// indexesOn counts the subscripts that follow a name.
func indexesOn(name syntax.Ref) (count int) {
	for ; name.Role() == role.Prefix && name.Parent().Name() == node.ArraySubscript && count < 10; name = name.Parent() {
		count++
	}
	return count
}

// suits reports whether an entity could stand where a name does.
func suits(e *entity, name syntax.Ref) bool {
	t := e.typ
	for range indexesOn(name) {
		if t.isNot(array | pointer) {
			return false
		} else if t != nil {
			t = t.element
		}
	}
	if name.Role() == role.Callee {
		return e.Kind != scope.Type && !t.isNot(functions|pointer)
	}
	return e.Kind != scope.Type && (indexesOn(name) == 0 || !t.is(array) || name.Parent().Role() == role.Argument)
}

func (c *checker) isNumber(spelling string) bool {
	d := c.ordinary.Lookup(c.Unit.Symbols().Lookup(spelling))
	return d != nil && d.Kind != scope.Type && c.entities[d].typ.is(arithmetic)
}

// candidates yields what a misspelled name could stand for, the innermost first.
func (c *checker) candidates(name syntax.Ref) iter.Seq[*scope.Declaration] {
	return func(yield func(*scope.Declaration) bool) {
		if name.Parent().Parent().Name() == node.SizeofExpression {
			for d := range c.typeCandidates {
				if !yield(d) {
					return
				}
			}
		}
		for d := range c.ordinary.Visible() {
			if e := c.entities[d]; suits(e, name) && !e.isImplicit && !yield(d) {
				return
			}
		}
		for _, macro := range c.macros {
			if !yield(&scope.Declaration{Name: macro}) {
				return
			}
		}
		for _, header := range c.included {
			for other := range library.Names(header) {
				if other.IsFunction == (name.Role() == role.Callee) && !yield(&scope.Declaration{Name: other.Text}) {
					return
				}
			}
		}
	}
}

// typeCandidates is candidates for the name of a type.
func (c *checker) typeCandidates(yield func(*scope.Declaration) bool) {
	for d := range c.ordinary.Visible() {
		if d.Kind == scope.Type && !yield(d) {
			return
		}
	}
	names := slices.Concat(c.macros, strings.Fields("int char float double void long short unsigned"))
	for name := range library.TypeNames() {
		if provide(c.included, name.Text) {
			names = append(names, name.Text)
		}
	}
	if slices.Contains(c.included, "stdbool.h") {
		names = append(names, "bool")
	}
	for _, name := range names {
		if !yield(&scope.Declaration{Name: name}) {
			return
		}
	}
}
