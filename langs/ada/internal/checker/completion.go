package checker

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// awaiting returns the current region's declaration of a name that is not yet complete, or nil.
func (c *checker) awaiting(name syntax.Ref, kinds ...scope.Kind) *entity {
	for _, e := range c.region().names[key(name)] {
		if e.awaits.Exists() && slices.Contains(kinds, e.kind) {
			return e
		}
	}
	return nil
}

// complete makes a second declaration a use of the first.  (3.11.1)
func (c *checker) complete(name syntax.Ref, earlier *entity) {
	c.bind(name, earlier)
	earlier.awaits = syntax.Ref{}
}

// Whatever needs a body or a full view has one by the end of its region.  (3.11.1)
func (c *checker) checkCompletions(body syntax.Ref) {
	if r := c.region(); !r.hasImports && !r.isOpen {
		for _, e := range r.all {
			if e.awaits.Exists() && e.kind != scope.Constant && !e.awaitsFullView() {
				c.incomplete(e, definedName(body))
			}
		}
	}
}

// A private type and a deferred constant are completed in the private part.  (7.3, 7.4)
func (c *checker) checkFullViews(r *region) {
	for _, e := range r.all {
		if e.awaitsFullView() || e.awaits.Exists() && e.kind == scope.Constant && !r.hasImports && !e.awaits.Child(role.Attribute).Exists() {
			c.incomplete(e, e.name)
		}
	}
}

func (e *entity) awaitsFullView() bool {
	return e.awaits.Name() == node.TypeDeclaration && (has(e.awaits, word.Private) || has(e.awaits.Child(role.Type), word.Private))
}

// incomplete reports a declaration, or the body of its package if it stands in another file.
func (c *checker) incomplete(e *entity, body syntax.Ref) {
	if c.isQuiet || !c.IsSound() {
		return
	}
	at, name := e.name, "'"+e.Name+"'"
	if e.Pos == token.NoPos {
		at = body
	}
	if other := c.meantToComplete(e); other != nil {
		c.Error(token.Misuse, at, name+" is declared, but never completed; is '"+other.Name+"' a misspelling of it?").
			About(other.Declaration).Replace(other.name.Token(), e.Name)
		return
	}
	c.Error(token.Misuse, at, name+" is declared, but "+whatCompletes(e))
}

func whatCompletes(e *entity) string {
	switch {
	case e.kind == scope.Constant:
		return "has no value; give it one here, or in the private part"
	case e.awaitsFullView():
		return "never defined; give its full declaration in the package's private part"
	case e.awaits.Name() == node.TypeDeclaration:
		return "never defined; give its full declaration further on"
	}
	return "has no body here; add one with the same heading"
}

// meantToComplete returns a later declaration of the same kind with nearly the same name, or nil.
func (c *checker) meantToComplete(e *entity) *entity {
	for _, other := range e.home.all[slices.Index(e.home.all, e)+1:] {
		isSwap := symtab.IsSwap(strings.ToLower(other.Name), strings.ToLower(e.Name))
		if isSwap && other.kind == e.kind && other.Pos != token.NoPos && len(other.Uses) == 0 && !other.awaits.Exists() {
			return other
		}
	}
	return nil
}

// adopt lists a body in place of its declaration, which stands in another file.
func (c *checker) adopt(earlier, body *entity) {
	if body.Pos != token.NoPos && !c.isQuiet {
		earlier.Declaration = body.Declaration
		c.Declare(body.name, body.Declaration)
	}
}

// relist lists the body of a package or a task in place of its declaration in another file.
func (c *checker) relist(name syntax.Ref, e *entity) {
	e.Declaration = c.christen(name, &entity{}, e.kind, e.Type).Declaration
}
