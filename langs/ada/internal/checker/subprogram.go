package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// passing is the mode of a parameter.  (6.1)
type passing uint8

const (
	in passing = iota
	inOut
	out
)

func (p passing) String() string { return [...]string{in: "in", inOut: "in out", out: "out"}[p] }

// A body is the one whose statements are being checked.
type body struct {
	outer           *body
	owner           *entity
	loops           []string // the names of those that are open; "" for none
	handlers        int
	labels          map[string]*entity
	gotos           []syntax.Ref
	returns         bool
	extendedReturns int // that are open
}

// profile declares the parameters in a region of the subprogram's own.  (6.1)
func (c *checker) profile(heading syntax.Ref, e *entity) {
	defer c.open(c.newRegion(e.Name, e))()
	for n := range heading.Child(role.Parameters).Children(role.Parameter) {
		denoter := n.Child(role.Type)
		model := entity{typ: c.subtype(denoter), hasDefault: n.Child(role.Value).Exists(), isVariable: has(n, word.Out)}
		if model.isVariable && has(n, word.In) {
			model.passing = inOut
		} else if model.isVariable {
			model.passing = out
		}
		if !c.isQuiet {
			c.expect(n.Child(role.Value), model.typ, "the parameter is")
		}
		for name := range n.Children(role.Name) {
			p := model
			e.parameters = append(e.parameters, c.declare(name, &p, scope.Parameter, written(denoter, p.typ)))
		}
	}
	if e.isFunction = has(heading, word.Function); e.isFunction {
		denoter := cmp.Or(heading.Child(role.Result), heading.Child(role.Type))
		if e.typ = c.subtype(denoter); !e.typ.isKnown() {
			e.resultText = written(denoter, nil)
		}
	}
}

// profileText returns a heading without its name.
func (c *checker) profileText(heading syntax.Ref) string {
	if c.isQuiet && c.unit != c.Unit && c.Unit.Goal().NoTree {
		return ""
	}
	text := "procedure"
	if has(heading, word.Function) {
		text = "function"
	} else if has(heading, word.Entry) {
		text = "entry"
	}
	text = strings.TrimSpace(text + " " + sema.Text(heading.Child(role.Parameters), longestText))
	if result := heading.Child(role.Result); result.Exists() {
		text += " return " + sema.Text(result, longestText)
	}
	return text
}

// subprogram checks a subprogram or an entry, in any of its forms. A body completes the
// declaration that has its profile, if there is one.  (6.1, 6.3, 9.5.2)
func (c *checker) subprogram(n syntax.Ref) {
	heading := cmp.Or(n.Child(role.Heading), n)
	name, itsKind := lastPart(heading.Child(role.Name)), scope.Routine
	if has(n, word.Entry) {
		itsKind = entryKind
	}
	if g := c.announcedGeneric(name); g != nil {
		c.genericBody(n, name, g)
		return
	}
	mark := c.Mark()
	e := c.christen(name, &entity{}, itsKind, c.profileText(heading))
	c.entryFamily(n, e)
	c.profile(heading, e)
	switch n.Name() {
	case node.SubprogramDeclaration, node.EntryDeclaration:
		c.announce(n, name, e)
	case node.AbstractSubprogramDeclaration:
		c.enter(name, e)
	default:
		c.enterOrComplete(name, e, mark)
		c.subprogramBody(n, e)
	}
}

// announce enters a declaration, which needs a body unless it is a task's entry, or an aspect imports it.
func (c *checker) announce(n, name syntax.Ref, e *entity) {
	if e.mayHaveBody = true; !n.Child(role.Attribute).Exists() && n.Parent().Parent().Name() != node.TaskDeclaration {
		e.awaits = n
	}
	e.isNoReturn = hasAspect(n, "no_return") || n.Next().Name() == node.Pragma && key(n.Next().Child(role.Name)) == "no_return"
	c.enter(name, e)
}

// enterOrComplete takes a body's heading off the list, back to a mark, if it only repeats a declaration.
func (c *checker) enterOrComplete(name syntax.Ref, e *entity, mark int) {
	if earlier := c.announced(name, e); earlier != nil {
		c.Forget(mark)
		c.completeSubprogram(name, earlier, e)
	} else {
		c.enter(name, e)
	}
}

func (c *checker) subprogramBody(n syntax.Ref, e *entity) {
	if c.isQuiet {
		return
	}
	switch value := n.Child(role.Value); n.Name() {
	case node.SubprogramRenamingDeclaration:
		c.anySubprogram(value, e)
	case node.ExpressionFunctionDeclaration:
		defer c.open(e.inner)()
		c.expect(value, e.typ, "'"+e.Name+"' returns")
	case syntax.Routine, node.EntryBody:
		defer c.open(e.inner)()
		c.entryBarrier(n)
		c.bodyOf(n, e)
	}
}

// announced returns the declaration that a body surely completes, or nil. Since an unknown type
// matches any, there may be others that it might complete, which then need no other body.
func (c *checker) announced(name syntax.Ref, e *entity) *entity {
	var possible []*entity
	for _, earlier := range c.region().latest(key(name)) {
		if !earlier.mayHaveBody || !earlier.isOverloadable() || !conform(earlier, e) {
			continue
		}
		if surelyConform(earlier, e) {
			return earlier
		}
		possible = append(possible, earlier)
	}
	for _, earlier := range possible {
		earlier.awaits = syntax.Ref{}
	}
	return nil
}

// A body's parameters have the names and modes of its declaration's.  (6.3.1)
func (c *checker) completeSubprogram(name syntax.Ref, earlier, e *entity) {
	c.complete(name, earlier)
	declaration := earlier.Declaration
	earlier.mayHaveBody, earlier.inner = false, e.inner
	e.isNoReturn = earlier.isNoReturn
	if earlier.Pos != token.NoPos {
		e.Declaration = earlier.Declaration
	} else { // this is the file's first mention of it
		c.adopt(earlier, e)
	}
	c.repeatParameters(earlier, e)
	for i, p := range e.parameters {
		first := earlier.parameters[i]
		if !strings.EqualFold(first.Name, p.Name) || first.passing != p.passing {
			c.Error(token.Redeclared, name, fmt.Sprintf("this heading does not match the declaration of %s, where parameter %d is '%s : %s %s'",
				sema.Quote(name), i+1, first.Name, first.passing, first.Type)).About(declaration)
			e.inner.add(strings.ToLower(first.Name), &entity{Declaration: first.Declaration})
			p.isVariable = true
			return
		}
	}
}

// repeatParameters makes those of a body uses of its declaration's. If that is in another file, the body's are listed.
func (c *checker) repeatParameters(earlier, e *entity) {
	for i, p := range e.parameters {
		if first := earlier.parameters[i]; first.Pos != token.NoPos && strings.EqualFold(first.Name, p.Name) {
			c.bind(p.name, first)
			p.Declaration = first.Declaration
		} else if p.Pos != token.NoPos && !c.isQuiet {
			c.Declare(p.name, p.Declaration)
		}
	}
}

// bodyOf checks the declarations and statements of a body, in its own region.
func (c *checker) bodyOf(n syntax.Ref, e *entity) {
	c.body = &body{outer: c.body, owner: e}
	c.declarativeParts(n)
	c.checkCompletions(n)
	before := c.Errors()
	c.handledStatements(n.Child(role.Body))
	c.checkGotos()
	c.bindEnd(n, e)
	if e.isFunction && !c.body.returns && before == c.Errors() && n.Child(role.Body).Exists() && !neverReturns(n, e) {
		c.Error(token.Misuse, definedName(n), "the function '"+e.Name+"' has no return statement; end it with 'return' and its result")
	}
	c.body = c.body.outer
}

// neverReturns reports whether a function's body or its declaration may have the aspect No_Return.  (6.5.1)
func neverReturns(body syntax.Ref, e *entity) bool {
	return hasAspect(body, "no_return") || e.isNoReturn
}

// anySubprogram checks a name that must stand for a subprogram with a profile, as in a renaming.  (8.5.4, 12.6)
func (c *checker) anySubprogram(name syntax.Ref, profile *entity) {
	if lastPart(name).Token().Kind != token.Identifier { // an operator, which may be predefined
		return
	}
	x := c.gather(name)
	i := slices.IndexFunc(x.entities, func(e *entity) bool { return e.kind == "" || e.isOverloadable() && conform(e, profile) })
	switch {
	case i >= 0:
		c.bind(x.name, x.entities[i])
	case len(x.entities) > 0 && !x.isUnsure && !x.isPrefixed && name.Name() != node.AttributeReference:
		c.Error(token.WrongType, name, sema.Quote(name)+" is no subprogram with the parameters and result that are needed here").About(x.entities[0].Declaration)
	}
}
