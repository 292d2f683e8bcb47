package typedefs

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/token"
)

// A declarator is what the tracker needs to know of one (C17 6.7.6).
type declarator struct {
	name       token.Serial
	meaning    meaning
	isDerived  bool // something makes the name a pointer, an array or a function
	isFunction bool // the first such thing is a parameter list
	isOldStyle bool // which has names only
	parameters []binding
}

// A naming says whether a declarator has a name.
type naming uint8

const (
	named naming = iota
	perhapsNamed
	unnamed
)

func (t *tracker) declarator(n naming, declares meaning) (d declarator) {
	isPointer := t.pointers()
	switch {
	case t.kind(0) == token.Identifier && n != unnamed:
		d.name, d.meaning = t.declaredName(declares)
	case t.accept(token.LParen):
		if t.attributes(); n != named && t.startsParameters() {
			t.parameters()
			break
		}
		t.nested(func() { d = t.declarator(n, declares) })
		t.accept(token.RParen)
	}
	t.suffixes(&d)
	d.isDerived = d.isDerived || isPointer
	return d
}

// declaredName passes over the name in a declarator. It is a variable only if what follows
// says so: in "int WINAPI f(void)", a macro from a missing header is taken for the name.
func (t *tracker) declaredName(declares meaning) (token.Serial, meaning) {
	if declares == aVariable && (!t.endsDeclarator(1) || t.kind(1) == token.LParen) {
		declares = unclear
	}
	name := t.Peek(0)
	serial := name.Serial
	if declares == aVariable {
		flagAsVariable(name)
	}
	t.take()
	return serial, declares
}

func (t *tracker) pointers() (found bool) {
	for {
		t.attributes()
		switch r := t.category(0); {
		case t.kind(0) == token.Star:
			found = true
		case r != category.Qualifier && r != category.Atomic && !t.isModifier(0):
			return found
		}
		t.take()
	}
}

// startsParameters decides what a '(' opened where a name may be left out. If
// it could be either, as in "int (T)", it is a parameter list (C17 6.7.6.3p11).
func (t *tracker) startsParameters() bool {
	return t.category(0).StartsType() || t.kind(0) == token.RParen || t.kind(0) == token.Ellipsis
}

func (t *tracker) suffixes(d *declarator) {
	for ; ; d.isDerived = true {
		switch t.standardAttributes(); {
		case t.accept(token.LBracket):
			for t.category(0) == category.Qualifier || t.category(0) == category.Atomic {
				t.take()
			}
			t.expression(toSemicolon)
			t.accept(token.RBracket)
		case t.accept(token.LParen):
			isOldStyle := t.category(0) == category.Identifier && (t.kind(1) == token.Comma || t.kind(1) == token.RParen)
			if parameters := t.parameters(); !d.isDerived {
				d.isFunction, d.isOldStyle, d.parameters = true, isOldStyle, parameters
			}
		default:
			return
		}
	}
}

// parameters parses from after a '(' to its ')'. That is a scope; it returns
// what was declared there, in case a function's body follows.
func (t *tracker) parameters() []binding {
	scope := t.enter()
	defer t.leave(scope)
	t.nested(func() {
		for more := true; more; more = t.accept(token.Comma) {
			declares := t.specifiers()
			if declares == aType { // no parameter is one
				declares = unclear
			}
			d := t.declarator(perhapsNamed, declares)
			t.declare(d.name, d.meaning)
			t.attributes()
			t.accept(token.Ellipsis)
			t.expression(toComma) // nothing, unless this is really a call of an unknown macro
		}
	})
	t.accept(token.RParen)
	return slices.Clone(t.log[scope:])
}

// typeName parses a type in a cast, sizeof or the like (C17 6.7.7).
func (t *tracker) typeName() {
	t.specifiers()
	t.declarator(unnamed, unclear)
}
