package checker

import (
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
	e := &entity{typ: d.typ, storage: s.storage, isDefined: hasBody, isInline: s.isInline, isSet: true}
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
	mark := c.Mark()
	d := c.declarator(n.Child(role.Declarator), s.typ)
	f := &function{outer: c.function, name: d.name.Text(), body: n.Child(role.Body), labels: map[token.Serial]*label{}}
	if d.typ.is(functions) && d.name.Token().Serial != 0 {
		before := c.Mark()
		if c.declareFunction(d, s, true); c.Mark() > before {
			c.MoveLast(mark)
		}
		f.result = d.typ.element
	}
	c.function = f
	c.openBlock(f.name)
	f.block = c.ordinary.Block()
	c.enterParameters(d, n)
	c.macroDeclares(d)
	c.blockItems(f.body)
	c.checkJumps()
	c.closeBlock()
	c.function = f.outer
}

// enterParameters puts them in the body's own block. In the old style, declarations after the heading give their types.
func (c *checker) enterParameters(d declared, routine syntax.Ref) {
	for _, tag := range d.tags {
		c.enter(&c.tags, tag)
	}
	for _, p := range d.parameters {
		if c.enter(&c.ordinary, p); p.typ.isIncomplete() && p.Serial != 0 {
			c.Error(token.WrongType, d.name, "the parameter '"+p.Name+"' cannot be "+p.typ.noun()+whyIncomplete(p.typ))
			p.typ = nil
		}
	}
	for n := range routine.Children(role.Parameter) {
		s := c.specifiers(n.Child(role.Type))
		for declarator := range n.Children(role.Declarator) {
			typed := c.declarator(declarator, s.typ)
			if p := c.local(&c.ordinary, typed.name); p != nil {
				p.typ = adjusted(typed.typ)
				p.Type = p.typ.String()
				c.Bind(typed.name, &p.Declaration)
			} else if typed.name.Exists() && !c.isOpen {
				c.Error(token.Undeclared, typed.name, sema.Quote(typed.name)+" is no parameter of this function; is a '{' missing before it?")
			}
		}
	}
}
