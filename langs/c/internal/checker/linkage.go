package checker

import (
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/library"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// All the declarations of a name with linkage are of one object or function, and must agree.  (6.2.2, 6.2.7)
func (c *checker) declareLinked(name syntax.Ref, e *entity, kind scope.Kind) *entity {
	local, earlier := c.local(&c.ordinary, name), c.linked[name.Token().Serial]
	switch {
	case local != nil && !local.hasLinkage:
		return c.declareOnce(name, e, kind)
	case earlier == nil:
		c.checkAgainstLibrary(name, e)
	case earlier.isImplicit:
		c.checkAgainstCall(name, e, earlier)
	default:
		return c.declareAgain(name, e, kind, earlier)
	}
	c.linked[name.Token().Serial] = c.christen(name, e, kind)
	c.enter(&c.ordinary, e)
	return e
}

// declareAgain returns the earlier entity, which stands for both.
func (c *checker) declareAgain(name syntax.Ref, e *entity, kind scope.Kind, earlier *entity) *entity {
	if complaint := conflict(earlier, e, kind); complaint != "" {
		c.redeclared(name, earlier, complaint)
	} else {
		c.Bind(name, &earlier.Declaration)
		earlier.merge(e)
	}
	c.bringIntoScope(earlier)
	return earlier
}

// bringIntoScope shows an entity with linkage in the current block, by a stand-in for its declaration.
func (c *checker) bringIntoScope(e *entity) {
	standIn := &scope.Declaration{Serial: e.Serial, Name: e.Name, Pos: e.Pos, Kind: e.Kind}
	c.entities[standIn] = e
	c.ordinary.Declare(standIn)
}

func conflict(earlier, e *entity, kind scope.Kind) string {
	switch {
	case earlier.typ == nil || e.typ == nil:
	case earlier.Kind != kind:
		return "is already declared, as " + earlier.noun() + "; give one of the two another name"
	case !compatible(earlier.typ, e.typ):
		return fmt.Sprintf("is declared here as '%s', but earlier as '%s'; make the two agree", e.typ, earlier.typ)
	case earlier.isDefined && e.isDefined && !earlier.isInline:
		return "is defined twice; remove one of the two, or give it another name"
	case e.storage == word.Static && earlier.storage != word.Static && !earlier.isInline:
		return "is static here, but was not where it was first declared"
	case kind == scope.Variable && earlier.storage == word.Static && e.storage == 0:
		return "was static where it was first declared, but is not here"
	}
	return ""
}

// merge keeps the type that says more.  (6.2.7)
func (e *entity) merge(later *entity) {
	t := e.typ
	saysLess := t.is(functions) && !t.isProto || t.is(array) && t.isUnsized
	namesParameters := later.isDefined && later.typ.is(functions) && later.typ.isProto
	if later.typ == nil || t != nil && (saysLess || namesParameters) {
		e.typ, e.parameters = later.typ, later.parameters
	}
	e.isDefined = e.isDefined || later.isDefined
}

// checkAgainstLibrary is for a program's own pow or div, when it includes the header that has one.
func (c *checker) checkAgainstLibrary(name syntax.Ref, e *entity) {
	if c.isHeader || isSystemMacro(name) || c.Unit.Dialect() == "c89" { // which lacks round and others
		return
	}
	text := name.Text()
	i := slices.IndexFunc(c.included, func(header string) bool { return library.IsStandard(header, text) })
	if i < 0 {
		return
	}
	if own := c.library().ordinary[text]; own != nil && !compatible(own.typ, e.typ) {
		c.Error(token.Redeclared, name, fmt.Sprintf("<%s> declares '%s' already, as '%s'; choose another name", c.included[i], text, own.typ))
	}
}

// A function that was called undeclared was taken to return int, unless gcc knows it from the library.
func (c *checker) checkAgainstCall(name syntax.Ref, e, earlier *entity) {
	isKnownToGCC := library.Provides("stdlib.h", name.Text()) || headerThatDeclares(earlier.mention) != ""
	if !c.isOpen && !isKnownToGCC && !agreesWithImplicit(e) {
		c.Error(token.Redeclared, name, sema.Quote(name)+" is called before it is declared, so it was taken to return int and to take plain values; put its heading before the call, with ';' behind it").
			Note(earlier.mention.Pos(), "this is the call")
	}
}

// agreesWithImplicit lets void pass for int, as gcc does.
func agreesWithImplicit(e *entity) bool {
	switch t := e.typ; {
	case !t.is(functions):
		return t == nil
	case t.element == nil || slices.Contains(t.parameters, nil):
		return true
	default:
		return e.storage != word.Static && (t.element.is(void) || compatible(t, &typ{form: functions, element: intType}))
	}
}
