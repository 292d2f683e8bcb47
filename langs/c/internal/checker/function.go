package checker

import (
	"maps"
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

	labels   map[token.Serial]*scope.Declaration
	gotos    []syntax.Ref // the names that they jump to
	loops    int          // that are open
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
	f := &function{outer: c.function, name: d.name.Text(), body: n.Child(role.Body), labels: map[token.Serial]*scope.Declaration{}}
	if d.typ.is(functions) && d.name.Token().Serial != 0 {
		before := c.Mark()
		if c.declareFunction(d, s, true); c.Mark() > before {
			c.MoveLast(mark)
		}
		f.result = d.typ.element
	}
	c.function = f
	c.openBlock(f.name)
	c.enterParameters(d, n)
	c.macroDeclares(d)
	c.blockItems(f.body)
	c.checkGotos()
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

func (c *checker) declareLabel(name syntax.Ref) {
	serial := name.Token().Serial
	if earlier := c.function.labels[serial]; earlier != nil && !c.function.hasLocalLabels {
		c.Error(token.Redeclared, name, "the label "+sema.Quote(name)+" marks two statements; give one another name").About(earlier)
	} else if serial != 0 {
		l := &scope.Declaration{Serial: serial, Name: name.Text(), Pos: c.Place(name), Kind: scope.Label, Block: c.ordinary.Block()}
		c.function.labels[serial] = l
		c.Declare(name, l)
	}
}

// A goto names a label of its function.  (6.8.6.1)
func (c *checker) checkGotos() {
	f := c.function
	for _, name := range f.gotos {
		switch l := f.labels[name.Token().Serial]; {
		case l != nil:
			c.Bind(name, l)
		case f.outer == nil && !c.mayBeUnseen(name) && !c.IsTold(name):
			var all []*scope.Declaration
			for _, serial := range slices.Sorted(maps.Keys(f.labels)) {
				all = append(all, f.labels[serial])
			}
			c.Undeclared(name, "this function has no label "+sema.Quote(name), c.Nearest(name, slices.Values(all)), "write '"+name.Text()+":' before a statement")
		}
	}
}
