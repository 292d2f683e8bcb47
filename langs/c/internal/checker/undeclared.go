package checker

import (
	"cmp"
	"fmt"
	"slices"
	"unicode"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// undeclared reports a name, with the likeliest fix: a header to include, a block that has ended, or a near spelling.
// A function that is called so is only a warning, as it is for gcc 12.
func (c *checker) undeclared(name syntax.Ref) {
	if c.mayBeUnseen(name) || c.isCoveredBySuggestion(name) || c.IsTold(name) {
		return
	}
	m := c.adviseOnUndeclared(name)
	if name.Role() == role.Callee {
		c.Demote(m)
	}
}

// mayBeUnseen reports whether a name could come from the compiler, or from text that the scan has not seen.
func (c *checker) mayBeUnseen(name syntax.Ref) bool {
	text := name.Text()
	isReserved := len(text) > 1 && text[0] == '_' && (text[1] == '_' || unicode.IsUpper(rune(text[1])))
	return c.isOpen || isReserved || isSystemMacro(name) || c.conditionals.Skips(text) || text == "linux" || text == "unix"
}

func (c *checker) adviseOnUndeclared(name syntax.Ref) *sema.Message {
	complaint, isCalled := sema.Quote(name)+" is not declared", name.Role() == role.Callee
	if later := c.laterDeclaration(name); later.Exists() && isCalled {
		advice := "put its heading before this, with ';' behind it, or move the function up"
		return c.Undeclared(name, complaint+" yet", nil, advice).Note(later.Pos(), sema.Quote(later)+" is declared here")
	}
	if header := headerThatDeclares(name); header != "" {
		return c.adviseHeader(name, complaint, header)
	}
	ended := c.endedVariable(name)
	switch meant := c.Nearest(name, c.candidates(name)); {
	case startsCounter(name):
		return c.Undeclared(name, complaint+" here", nil, "declare the counter with 'int' before it").About(ended).InsertBefore(name.Token(), "int ")
	case ended != nil && c.loopBlocks[ended.Block]:
		return c.Undeclared(name, complaint+" here", nil, "it lived only inside its for loop, so declare it again, or once before that loop").About(ended)
	case ended != nil:
		return c.Undeclared(name, complaint+" here", nil, "it lived only until the '}' of its block, so declare it before that block").About(ended)
	case meant != nil:
		return c.Undeclared(name, complaint, meant, "")
	}
	return c.adviseOnSpelling(name, complaint)
}

// endedVariable returns one of this function's whose block has been closed, or nil.
func (c *checker) endedVariable(name syntax.Ref) *scope.Declaration {
	d := c.Latest(name)
	if d == nil || d.Kind != scope.Variable || c.function == nil || d.Pos < c.function.body.Pos() {
		return nil
	}
	return d
}

// startsCounter finds the i of for (i = 0; ...).
func startsCounter(name syntax.Ref) bool {
	first := name.Parent()
	startsLoop := isAssigned(name) && first.Role() == role.From
	return startsLoop && first.Child(role.Right).Token().Kind == token.Integer && len(name.Text()) == 1
}

// laterDeclaration returns a name that one of the open blocks declares further on.
func (c *checker) laterDeclaration(name syntax.Ref) syntax.Ref {
	for _, later := range c.Declaring(name) {
		owner := later.Parent()
		for owner.Name() == node.Declarator || owner.Name() == node.InitDeclarator {
			owner = owner.Parent()
		}
		region := owner.Parent()
		isOrdinary := owner.Name() == node.Declaration || owner.Name() == syntax.Routine
		isOpen := region.Name() == node.TranslationUnit || region.Pos() <= name.Pos() && name.Pos() < region.End()
		if isOrdinary && isOpen && later.Pos() > name.Pos() {
			return later
		}
	}
	return syntax.Ref{}
}

// noSuchMember names the members that there are, if they are few.
func (c *checker) noSuchMember(name syntax.Ref, t *typ) {
	if t.record.isOpen || isSystemMacro(name) || c.conditionals.Skips(name.Text()) || c.IsTold(name) {
		return
	}
	var declarations []*scope.Declaration
	var names []string
	for _, e := range t.record.members {
		if e.Name != "" {
			declarations, names = append(declarations, &e.Declaration), append(names, e.Name)
		}
	}
	complaint := fmt.Sprintf("'%s' has no member %s", t.unqualified(), sema.Quote(name))
	c.Undeclared(name, complaint, c.Nearest(name, slices.Values(declarations)), "it has "+cmp.Or(sema.List(names, "and"), "none"))
}

// noSuchType reports a name that stands for a type, and is none. The entity is what it is instead, or nil.
func (c *checker) noSuchType(name syntax.Ref, e *entity) {
	isExcused := e != nil && e.Kind != scope.Routine || name.Token().Kind == token.TypeName || slices.Contains(word.VendorWords, name.Text())
	if isExcused || c.mayBeUnseen(name) || c.isCoveredBySuggestion(name) || c.IsTold(name) {
		return
	}
	complaint := "the type " + sema.Quote(name) + " is not declared"
	tag, meant := c.visible(&c.tags, name), c.Nearest(name, c.typeCandidates)
	switch header, later := headerThatDeclares(name), c.laterDeclaration(name); {
	case e != nil:
		c.Undeclared(name, sema.Quote(name)+" is a function, and no type", nil, "its arguments stand in parentheses")
	case tag != nil && tag.typ != nil && (meant == nil || meant.Pos == token.NoPos):
		c.Undeclared(name, complaint, nil, "write '"+tag.typ.name+"'").About(&tag.Declaration).Replace(name.Token(), tag.typ.name)
	case later.Exists():
		c.Undeclared(name, complaint+" yet", nil, "move its typedef before this").Note(later.Pos(), sema.Quote(later)+" is declared here")
	case header == "cs50.h":
		c.Undeclared(name, complaint, nil, "use an array of char, or add #include <cs50.h>")
	case header != "":
		c.adviseHeader(name, complaint, header)
	default:
		c.Undeclared(name, complaint, meant, "check its spelling, or declare it before this")
	}
}
