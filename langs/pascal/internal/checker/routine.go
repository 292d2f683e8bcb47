package checker

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A signature is what a heading says of a routine.
type signature struct {
	parameters []*entity
	bounds     []*entity // of its conformant arrays
	result     *typ
	form       string // the words that start it, such as class procedure
	isFunction bool
	isMaker    bool // a constructor
	isVariadic bool
}

// fewest returns how many arguments a call must have.
func (s *signature) fewest() int {
	if i := slices.IndexFunc(s.parameters, func(p *entity) bool { return p.hasDefault }); i >= 0 {
		return i
	}
	return len(s.parameters)
}

// routine checks a heading, and its block if it has one.  (6.6.1, 6.6.2)
func (c *checker) routine(n syntax.Ref) {
	heading := n.Child(role.Heading)
	name, hasBody := heading.Child(role.Name), n.Name() == syntax.Routine
	if heading.Child(role.Value).Exists() || !hasBody && heading.Child(role.Qualifier).Exists() { // it maps an interface's method to another
		return
	}
	if heading.Name() == node.OperatorHeading {
		c.noteOperator(name)
	}
	of := c.methodOf(n)
	if of.isMethod {
		c.bodyDirectives(n)
	} else if stray := c.strayMethod(n); stray != nil {
		of = method{isMethod: true, class: stray.owner}
	}
	if of.isMethod {
		defer c.open(operand{mode: aVariable, typ: of.class})()
	}
	e, mark := &entity{isGeneric: heading.Child(role.Generics).Exists()}, c.Mark()
	c.christen(name, e, scope.Routine, signatureText(heading))
	e.signature = c.headingAlone(heading, name.Text())
	e.signature.form = formOf(n)
	e.signature.isVariadic = c.says(n, role.Qualifier, "varargs")
	if isCalledByName(n) {
		if earlier := c.announced(n, e, of); earlier != nil {
			c.Forget(mark)
			e = c.complete(heading, earlier, e)
		} else if !of.isMethod {
			c.needsResultType(heading)
			c.enterRoutine(n, e)
		} else if of.class != nil {
			c.Forget(mark)
		}
	}
	if hasBody && !c.isImported {
		c.body(n, e, of)
	}
}

// Only the heading that follows a forward one leaves out the result's type.  (6.6.2)
func (c *checker) needsResultType(heading syntax.Ref) {
	if name := heading.Child(role.Name); c.isISO() && heading.Name() == node.FunctionHeading && !heading.Child(role.Result).Exists() {
		c.Error(token.Misuse, name, "the function "+sema.Quote(name)+" needs a result type; add ':' and its name")
	}
}

func (c *checker) noteOperator(name syntax.Ref) {
	operator := strings.ToLower(name.Text())
	if name.Token().Kind == token.Identifier { // Delphi's Add or Implicit, which may be any
		operator = ":="
	}
	if !slices.Contains(c.module.operators, operator) {
		c.module.operators = append(c.module.operators, operator)
	}
}

// isCalledByName is false for an operator, and for the constructor and destructor of a class itself.
func isCalledByName(routine syntax.Ref) bool {
	switch routine.Child(role.Heading).Name() {
	case node.OperatorHeading:
		return false
	case node.ConstructorHeading, node.DestructorHeading:
		return !isOfTheClass(routine)
	}
	return true
}

// isOfTheClass reports whether a method belongs to its class, and to no object.
func isOfTheClass(routine syntax.Ref) bool {
	return has(routine, "class") || has(routine.Child(role.Heading), "class")
}

func formOf(routine syntax.Ref) string {
	form := strings.TrimSuffix(routine.Child(role.Heading).Name(), "-heading")
	if isOfTheClass(routine) {
		return "class " + form
	}
	return form
}

// signatureText returns a heading without its name, which is how a procedural type is written.
func signatureText(heading syntax.Ref) string {
	text := strings.TrimSuffix(heading.Name(), "-heading") + sema.Text(heading.Child(role.Parameters), 200)
	if result := heading.Child(role.Result); result.Exists() {
		text += ": " + sema.Text(result, 200)
	}
	return text
}

// A method is what a body has from the class that its heading names.
type method struct {
	isMethod    bool
	class, self *typ // nil if they are unknown
}

// methodOf looks up the part of a routine's name that stands before the last point.
func (c *checker) methodOf(routine syntax.Ref) (m method) {
	heading := routine.Child(role.Heading)
	var x operand
	for name := range heading.Children(role.Qualifier) {
		if m.isMethod {
			x = c.selectMember(x, name)
		} else {
			x, m.isMethod = c.identifier(name, isType), true
		}
	}
	switch {
	case x.entity != nil && x.entity.isGeneric && x.entity.typ.is(record|class):
		m.class = x.entity.typ
	case x.mode == aType && x.typ.is(record|class):
		m.class = x.typ
	case x.mode != unknown && x.mode != aUnit && (x.mode != aType || x.typ != nil):
		c.Error(token.Misuse, x.at, sema.Quote(x.at)+" is no class or object type, so it has no methods").About(x.declaration())
	}
	switch {
	case m.class == nil || m.class.isHelper:
	case !isOfTheClass(routine):
		m.self = m.class
	case m.class.is(class):
		m.self = c.referenceTo(m.class)
	}
	return m
}

// headingAlone declares the parameters in a block of their own, which ends with the heading.  (6.6.3.1)
func (c *checker) headingAlone(heading syntax.Ref, owner string) *signature {
	s := &signature{isFunction: heading.Name() == node.FunctionHeading, isMaker: heading.Name() == node.ConstructorHeading}
	outerBounds, outerStart := c.bounds, c.frame.start
	c.bounds, c.frame.start = nil, c.lookups
	end := c.typeParameters(lastChild(heading, role.Generics), "")
	c.names.Open(owner)
	section := 0
	for n := range heading.Child(role.Parameters).Children(role.Parameter) {
		section++
		s.parameters = append(s.parameters, c.parameterSection(n, section)...)
	}
	c.names.Close()
	if result := heading.Child(role.Result); result.Exists() {
		s.result, s.isFunction = c.resultType(result), true
	}
	end()
	s.bounds, c.bounds, c.frame.start = c.bounds, outerBounds, outerStart
	return s
}

func lastChild(n syntax.Ref, itsRole string) (last syntax.Ref) {
	for last = range n.Children(itsRole) {
	}
	return last
}

// A function's result is of a simple type or a pointer.  (6.6.2)
func (c *checker) resultType(n syntax.Ref) *typ {
	t := c.typeDenoter(n)
	if c.isISO() && t.isNot(ordinal|float|pointer) {
		c.Error(token.WrongType, n, "a function cannot return "+t.noun()+" in ISO 7185; use a var parameter")
		return nil
	}
	return t
}

// enterRoutine declares a routine, which may overload others of its name.
func (c *checker) enterRoutine(n syntax.Ref, e *entity) {
	class, earlier := c.classBeingDefined(), c.local(e.name)
	if class != nil {
		e.Block, e.owner, e.visibility, earlier = class.block, class.typ, class.visibility, class.members.byName[c.key(e.name)]
		c.methodDirectives(n, e, class)
		c.awaitedMethods[c.key(e.name)] = e
	}
	if e.isAwaited = n.Name() == node.RoutineDeclaration && c.awaitsBody(n, class); e.isAwaited {
		c.frame.awaited = append(c.frame.awaited, e)
	}
	e.isOverload = c.says(n, role.Qualifier, "overload")
	if earlier != nil && earlier.Kind == scope.Routine && earlier.signature != nil && !c.isISO() && !c.hasTwin(earlier, e) {
		if class == nil && !earlier.isAwaited && !earlier.isOverload && !e.isOverload && !c.conditionals.Holds(earlier.Pos) && !c.module.isLibrary {
			c.onlyIn(fpcMode|objfpcMode, token.Redeclared, e.name, sema.Quote(e.name)+" is already declared; to have two routines of one name, add 'overload;' to both headings")
		}
		earlier.overloadBy(e)
		return
	}
	if earlier == nil && (e.isOverload || c.overridesOverload(n, e)) {
		e.overloads = uncovered(c.find(e.name, anything))
	}
	if class != nil {
		c.enterMember(e.name, e, class)
	} else {
		c.enter(e.name, e)
	}
}

// overloadBy adds a routine to the first of its name in a block.
func (e *entity) overloadBy(other *entity) {
	other.overloads, e.overloads = e.overloads, other
	if other.isOverload && !e.isOverload && other.overloads == nil {
		other.overloads = &entity{} // it uncovers what the first one hid
	}
}

// overridesOverload reports whether a method may override an overloaded one, and so hide none.
func (c *checker) overridesOverload(n syntax.Ref, e *entity) bool {
	if !c.says(n, role.Qualifier, "override") {
		return false
	}
	inherited := c.find(e.name, anything).entity
	return inherited == nil || inherited.overloads != nil || inherited.isOverload
}

// uncovered returns the outer routine that an overload leaves visible, which may be an unknown one.
func uncovered(outer meaning) *entity {
	switch {
	case outer.entity != nil && outer.Kind == scope.Routine && outer.signature != nil && !outer.isUnsure:
		return outer.entity
	case outer.entity != nil || outer.isUnsure:
		return &entity{}
	}
	return nil
}

// awaitsBody reports whether a heading without a block promises one. In ISO 7185 that takes forward.  (6.1.4)
func (c *checker) awaitsBody(n syntax.Ref, class *definition) bool {
	switch {
	case c.isISO():
		directive := n.Child(role.Qualifier)
		if c.key(directive) != "forward" && directive.Exists() {
			c.Error(token.Misuse, directive, "the only directive of ISO 7185 is 'forward'")
		}
		return c.key(directive) == "forward"
	case class != nil:
		return !class.isInterface && !class.isForeign && !c.says(n, role.Qualifier, "abstract", "external")
	}
	return !c.says(n, role.Qualifier, "external", "weakexternal", "internproc", "syscall", "systrap", "compilerproc") &&
		(c.isExporting || c.says(n, role.Qualifier, "forward"))
}
