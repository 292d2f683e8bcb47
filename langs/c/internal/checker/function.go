package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A function is the one whose body is being checked.
type function struct {
	outer  *function // GNU C lets them nest
	name   string
	result *typ
	body   syntax.Ref

	block *scope.Block

	labels   map[token.Serial]*label
	jumps    []syntax.Ref  // the names of the labels that goto and && refer to
	varying  *varyingScope // the innermost
	loops    int           // that are open
	switches []*selection

	hasLocalLabels bool
	hasStrayCase   bool
}

func (c *checker) declareFunction(d declared, s specified, hasBody bool) *entity {
	e := &entity{typ: d.typ, storage: s.storage, isDefined: hasBody, isInline: s.isInline}
	for _, p := range d.parameters {
		e.parameters = append(e.parameters, p.Name)
	}
	switch {
	case c.isAtFileScope():
	case hasBody || s.storage == word.Auto: // GNU C's, within another
		if earlier := c.local(&c.ordinary, d.name); earlier != nil && earlier.storage == word.Auto {
			return earlier
		}
		return c.declareOnce(d.name, e, scope.Routine)
	case s.storage == word.Static:
		c.Error(token.Misuse, d.name, "a function cannot be declared static inside another; move this out, or remove 'static'")
		e.storage = 0
	}
	e.hasLinkage = true
	return c.declareLinked(d.name, e, scope.Routine)
}

// function-definition = declaration-specifiers declarator { declaration } compound-statement  (6.9.1)
func (c *checker) routine(n syntax.Ref) {
	s := c.specifiers(n.Child(role.Type))
	d := c.declarator(n.Child(role.Declarator), s.typ)
	f := &function{outer: c.function, name: d.name.Text(), body: n.Child(role.Body), labels: map[token.Serial]*label{}}
	var e *entity
	if d.typ.is(functions) && d.name.Token().Serial != 0 {
		e, f.result = c.declareFunction(d, s, true), c.resultOf(d)
	}
	c.openBlock(f.name)
	c.function, f.block = f, c.ordinary.Block()
	c.enterParameters(d)
	for declaration := range n.Children(role.Parameter) {
		c.oldStyleDeclaration(declaration)
	}
	if e != nil {
		c.checkAgainstPrototype(d, e)
	}
	c.macroDeclares(d)
	c.blockItems(f.body)
	c.checkJumps()
	c.closeBlock()
	c.function = f.outer
}

// A function that is defined returns void or a complete type.  (6.9.1)
func (c *checker) resultOf(d declared) *typ {
	t := d.typ.element
	if t.is(structure) && t.isIncomplete() {
		c.incompleteStructure(d.name, t, sema.Quote(d.name)+" cannot return "+t.noun())
	}
	return t
}

// enterParameters puts them in the body's own block. Only those of a definition are listed among the declarations.
func (c *checker) enterParameters(d declared) {
	for _, tag := range d.tags {
		c.enter(&c.tags, tag)
	}
	for _, p := range d.parameters {
		if p.Serial == 0 {
			continue
		}
		c.enter(&c.ordinary, p)
		if c.Declare(p.mention, &p.Declaration); p.typ.isIncomplete() {
			c.Error(token.WrongType, p.mention, "the parameter '"+p.Name+"' cannot be "+p.typ.noun()+whyIncomplete(p.typ))
			p.typ = nil
		}
	}
}

// In the old style, declarations after the heading give the parameters their types.  (6.9.1)
func (c *checker) oldStyleDeclaration(n syntax.Ref) {
	s := c.specifiers(n.Child(role.Type))
	for part := range n.Children(role.Declarator) {
		declarator, value := splitInitDeclarator(part)
		d := c.declarator(declarator, s.typ)
		switch p := c.local(&c.ordinary, d.name); {
		case !d.name.Exists(), p == nil && c.isOpen:
		case p == nil:
			c.Error(token.Undeclared, d.name, sema.Quote(d.name)+" is no parameter of this function; is a '{' missing before it?")
		case p.isDefined:
			c.redeclared(d.name, p, "has been given a type already")
		case value.Exists():
			c.Error(token.Misuse, value, "a parameter cannot have an initializer")
		default:
			p.typ, p.isDefined = adjusted(d.typ), true
			p.Type = p.typ.String()
			c.Bind(d.name, &p.Declaration)
		}
	}
}

// A definition without a prototype agrees with an earlier one, once its parameters are promoted or, for gcc, as they are.  (6.7.6.3)
func (c *checker) checkAgainstPrototype(d declared, e *entity) {
	if d.typ.isProto || !e.typ.is(functions) || !e.typ.isProto || c.isOpen {
		return
	}
	agrees := func(wanted *typ, p *entity) bool {
		t := p.typ.unqualified()
		return compatible(wanted.unqualified(), t) || compatible(wanted.unqualified(), promotedArgument(t))
	}
	if !slices.EqualFunc(e.typ.parameters, d.parameters, agrees) {
		c.redeclared(d.name, e, "has other parameters here than in its prototype, '"+e.typ.String()+"'; make the two agree")
	}
}
