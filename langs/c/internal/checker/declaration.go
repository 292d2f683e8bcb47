package checker

import (
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// declaration = declaration-specifiers [ init-declarator { "," init-declarator } ] ";"  (6.7)
func (c *checker) declaration(n syntax.Ref) {
	s, isSound := c.specifiers(n.Child(role.Type)), !isRepaired(n)
	for part := range n.Children(role.Declarator) {
		declarator, value := splitInitDeclarator(part)
		d := c.declarator(declarator, s.typ)
		if after := declarator.Next(); !isSound || after.Name() == node.AttributeSpecifier && changesType(after) {
			d.typ = nil
		}
		c.initDeclarator(d, s, value)
	}
}

func splitInitDeclarator(n syntax.Ref) (declarator, value syntax.Ref) {
	if n.Name() == node.InitDeclarator {
		return n.Child(role.Declarator), n.Child(role.Value)
	}
	return n, syntax.Ref{}
}

func (c *checker) initDeclarator(d declared, s specified, value syntax.Ref) {
	switch {
	case d.name.Token().Serial == 0:
		c.macroDeclares(d)
		c.Muted(func() { c.initializer(value, nil, false) })
	case s.storage == word.Typedef:
		c.typedef(d)
	case d.typ.is(functions):
		c.declareFunction(d, s, false)
	default:
		c.object(d, s, value)
	}
}

// macroDeclares takes in a declarator that looks like a macro's, and so may declare any name.
func (c *checker) macroDeclares(d declared) {
	if d.macro.Exists() {
		c.miss("the macro " + d.macro.Text())
	}
}

// A typedef name may be defined again, as the same type.  (6.7)
func (c *checker) typedef(d declared) {
	e := &entity{}
	if d.typ != nil {
		aliased := *d.typ
		aliased.alias, e.typ = d.name.Text(), &aliased
	}
	if earlier := c.local(&c.ordinary, d.name); earlier != nil && earlier.Kind == scope.Type && compatible(earlier.typ, d.typ) {
		c.Bind(d.name, &earlier.Declaration)
		return
	}
	c.declareOnce(d.name, e, scope.Type)
	e.Type = d.typ.String()
}

// A name without linkage is declared only once in a block.  (6.7)
func (c *checker) declareOnce(name syntax.Ref, e *entity, kind scope.Kind) *entity {
	if earlier := c.local(&c.ordinary, name); earlier != nil {
		c.declaredTwice(name, e, earlier)
	}
	c.enter(&c.ordinary, c.christen(name, e, kind))
	c.openVaryingScope(e)
	return e
}

// declaredTwice has a fix if the second declaration adds nothing to the first but, perhaps, a value.
func (c *checker) declaredTwice(name syntax.Ref, e, earlier *entity) {
	complaint := "is already declared, as " + earlier.noun()
	declarator := name.Parent()
	isSame := earlier.Kind == scope.Variable && e.typ.is(arithmetic) && e.typ == earlier.typ && name.Token().Flags&token.FromMacro == 0
	switch whole := declarator.Parent().Parent(); {
	case isSame && declarator.Parent().Name() == node.InitDeclarator && !has(whole, token.Comma):
		c.redeclared(name, earlier, complaint+"; to give it a new value, leave the type out").Remove(whole.Pos(), name.Pos())
	case isSame && declarator.Next().Token().Kind == token.Comma:
		c.redeclared(name, earlier, complaint+"; remove this one, or give it another name").Remove(name.Pos(), declarator.Next().End())
	case isSame && has(declarator.Parent(), token.Comma) && declarator.Parent().Name() == node.Declaration:
		c.redeclared(name, earlier, complaint+"; remove this one, or give it another name").Remove(lastComma(declarator.Parent()), name.End())
	default:
		c.redeclared(name, earlier, complaint+"; remove one of the two, or give it another name")
	}
}

func lastComma(n syntax.Ref) (pos token.Pos) {
	for child := range n.Children() {
		if child.Token().Kind == token.Comma {
			pos = child.Pos()
		}
	}
	return pos
}

func (c *checker) object(d declared, s specified, value syntax.Ref) {
	e := &entity{typ: d.typ, storage: s.storage, isDefined: value.Exists(), isConstexpr: s.isConstexpr}
	e.hasLinkage = c.isAtFileScope() || s.storage == word.Extern
	if !c.checkStorage(d, e) {
		e.typ, s, value = nil, specified{storage: s.storage}, syntax.Ref{}
	}
	if e.hasLinkage {
		e = c.declareLinked(d.name, e, scope.Variable)
	} else {
		c.declareOnce(d.name, e, scope.Variable)
	}
	if !e.isStatic() && !value.Exists() && e.typ.is(scalar) {
		c.watch(e)
	}
	switch {
	case value.Exists():
		c.initialValue(e, s, value)
	case s.isInferred || s.isConstexpr:
		c.Error(token.Misuse, d.name, sema.Quote(d.name)+" needs an initializer; add '=' and its value")
	case c.isAtFileScope() && s.storage != word.Extern && e.typ.is(structure) && e.typ.isIncomplete():
		c.tentative = append(c.tentative, d)
	}
}

func (e *entity) isStatic() bool { return e.hasLinkage || e.storage == word.Static }

// initialValue checks an initializer, which may give its object a type, a length or a constant value.
func (c *checker) initialValue(e *entity, s specified, value syntax.Ref) {
	t, mustBeConstant := e.typ, e.isStatic() || s.isConstexpr
	if (s.isInferred || s.isConstexpr && t.is(scalar)) && value.Name() != node.InitializerList {
		x := c.value(value)
		if s.isInferred {
			t = x.typ.decayed().with(s.qualifiers)
		}
		c.initialize(x, t, mustBeConstant)
		e.value = t.fit(x.value)
	} else {
		t = c.initializer(value, t, mustBeConstant)
	}
	if t != e.typ {
		e.typ, e.Type = t, t.String()
	}
}

// A definition without an initializer may come before the members of its type, but those must follow.  (6.9.2)
func (c *checker) checkTentativeDefinitions() {
	for _, d := range c.tentative {
		if d.typ.isIncomplete() {
			c.incompleteStructure(d.name, d.typ, sema.Quote(d.name)+" cannot be "+d.typ.noun())
		}
	}
}

// An object's size is known when it is defined, and is constant unless the object is automatic.  (6.7, 6.7.6.2)
func (c *checker) checkStorage(d declared, e *entity) bool {
	name, isDefinition := sema.Quote(d.name), !e.hasLinkage || e.isDefined
	switch t := d.typ; {
	case t.is(void) && e.storage != word.Extern && !e.hasLinkage:
		c.Error(token.WrongType, d.name, name+" cannot be void; give it a type such as int")
	case t.is(structure) && t.isIncomplete() && isDefinition:
		c.incompleteStructure(d.name, t, name+" cannot be "+t.noun())
	case t.is(array) && t.isUnsized && !e.hasLinkage && !e.isDefined:
		c.Error(token.Misuse, d.name, "the array "+name+" needs a length; write one between '[' and ']'")
	case t.is(array) && t.isVarying && e.isStatic():
		c.Error(token.Misuse, d.name, "the length of "+name+" must be a constant, since it is made before the program runs; use #define or an enum for it")
	case t.is(array) && t.isVarying && e.isDefined && !c.isC23:
		c.Error(token.Misuse, d.name, name+" cannot have an initializer, since its length is no constant; set its elements in a loop")
	case e.storage == word.Extern && e.isDefined && !c.isAtFileScope():
		c.Error(token.Misuse, d.name, name+" is extern, so it cannot have an initializer here")
	default:
		return true
	}
	return false
}

// incompleteStructure is told once for each tag, which is likely to be misspelled.
func (c *checker) incompleteStructure(at syntax.Ref, t *typ, complaint string) {
	e := c.entities[c.tags.Lookup(c.Unit.Symbols().Lookup(t.name[strings.IndexByte(t.name, ' ')+1:]))]
	complaint += ", whose members have not been declared"
	if e == nil || e.typ.record != t.record {
		c.Error(token.WrongType, at, complaint)
	} else if meant := c.Nearest(e.mention, c.completeTags); meant != nil {
		c.Undeclared(e.mention, "'"+t.name+"' is not declared", meant, "")
	} else {
		c.Error(token.WrongType, at, complaint).Note(e.Pos, "the tag is first used here")
	}
	if e == nil || e.Pos != token.NoPos {
		t.record.isOpen = true
	}
}

func (c *checker) completeTags(yield func(*scope.Declaration) bool) {
	for d := range c.tags.Visible() {
		if c.entities[d].isDefined && !yield(d) {
			return
		}
	}
}

// The condition of a static assertion is a constant, and is not zero.  (6.7.10)
func (c *checker) staticAssertion(n syntax.Ref) {
	if condition := n.Child(role.Condition); c.integerConstant(condition, "what is asserted").Is(0) {
		c.Error(token.Misuse, condition, "this static assertion fails")
	}
}
