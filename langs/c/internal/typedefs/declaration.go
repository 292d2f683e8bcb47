package typedefs

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/role"

	"github.com/tokdump/tokdump/token"
)

// startsDeclaration also accepts "A b", where A must be a type from a header that
// was not found, and "A *T", since a type name T is nothing to multiply by.
func (t *tracker) startsDeclaration() bool {
	switch r := t.role(0); {
	case r != role.Identifier:
		return r.StartsType()
	case t.kind(1) == token.Star:
		return t.role(2) == role.TypedefName && t.endsDeclarator(3)
	}
	return t.kind(1) == token.Identifier && (t.role(1) != role.Filler || t.kind(2).IsName())
}

// endsDeclarator reports whether the token n places ahead can follow the name
// being declared, but not a type.
func (t *tracker) endsDeclarator(n int) bool {
	switch t.kind(n) {
	case token.Semicolon, token.Comma, token.RParen, token.Equal, token.LBracket, token.Colon:
		return true
	}
	return t.kind(n) == token.LParen && t.kind(n+1) != token.Star && t.role(n+1) != role.Filler
}

// declaration parses a declaration or a function definition (C17 6.7, 6.9.1).
func (t *tracker) declaration() {
	isTypedef := t.specifiers()
	for {
		d := t.declarator(named)
		t.declare(d.name, isTypedef) // its scope starts here, before any initializer
		t.attributes()
		if d.isFunction && (t.kind(0) == token.LBrace || d.isOldStyle && t.role(0).StartsType()) {
			t.functionBody(d)
			return
		}
		if t.accept(token.Equal) {
			t.initializer()
		}
		if !t.accept(token.Comma) {
			t.accept(token.Semicolon)
			return
		}
	}
}

// functionBody brings the parameters back into scope.
func (t *tracker) functionBody(d declarator) {
	defer t.leave(t.enter())
	for _, b := range d.parameters {
		t.declare(b.name, b.isType)
	}
	for before := -1; t.role(0).StartsType() && t.taken > before; {
		before = t.taken
		t.nested(t.declaration)
	}
	t.block()
}

// specifiers parses the words before the declarators, and reports whether one
// was typedef. A typedef name is among them only if no type has been named yet
// (C17 6.7.2p2): in "unsigned T", T is being declared.
func (t *tracker) specifiers() (isTypedef bool) {
	for hasType := false; ; {
		t.attributes()
		switch r := t.role(0); {
		case r == role.TypedefName && !hasType:
			t.takeTypeName()
		case r == role.Identifier && !hasType && t.isUnknownType():
			if t.take(); t.role(0) != role.TypedefName || !t.endsDeclarator(1) { // else it is a type: widget node;
				continue
			}
		case r == role.Identifier && isTypedef && t.role(1) == role.Identifier && t.kind(2) == token.Semicolon: // } PACKED S;
			t.take()
		case r == role.Typedef || r == role.Qualifier || r == role.Atomic && t.kind(1) != token.LParen:
			isTypedef = isTypedef || r == role.Typedef
			t.take()
			continue
		case r == role.Alignas:
			t.take()
			t.parentheses()
			continue
		case r == role.ComputedType || r == role.Atomic:
			t.take()
			t.parentheses()
		case r == role.BasicType:
			t.take()
		case r == role.Structure:
			t.nested(t.structure)
		case r == role.Enumeration:
			t.nested(t.enumeration)
		default:
			return isTypedef
		}
		if hasType = true; t.depth >= maxDepth {
			return isTypedef
		}
	}
}

// isUnknownType reports whether the identifier ahead cannot be the name being
// declared, because a declarator follows it.
func (t *tracker) isUnknownType() bool {
	r := t.role(1)
	return r == role.Identifier || r == role.Filler && t.kind(1) == token.Identifier && t.kind(2).IsName() || r.StartsType() || t.kind(1) == token.Star ||
		t.kind(1) == token.LParen && (t.kind(2) == token.Star || t.isModifier(2) && t.kind(4) == token.Identifier && t.kind(5) == token.RParen && t.kind(6) == token.LParen)
}

// isModifier reports whether the token n places ahead is a word such as the far
// of "char far *p" or the WINAPI of "(WINAPI *f)": no declared name comes before a '*'.
func (t *tracker) isModifier(n int) bool {
	return t.kind(n) == token.Identifier && t.kind(n+1) == token.Star && t.role(n) != role.TypedefName
}

// tag parses a struct, union or enum keyword and its tag.
func (t *tracker) tag() {
	t.take()
	t.attributes()
	t.accept(token.Identifier)
}

// structure opens no scope: members have a name space of their own, and an
// enumeration declared among them belongs to the scope outside.
func (t *tracker) structure() {
	if t.tag(); t.accept(token.LBrace) {
		t.list(token.RBrace, t.member)
		t.accept(token.RBrace)
	}
}

func (t *tracker) member() {
	if t.role(0) == role.StaticAssert {
		t.expression(toSemicolon)
		return
	}
	t.specifiers()
	for more := true; more; more = t.accept(token.Comma) {
		t.declarator(named)
		if t.attributes(); t.accept(token.Colon) {
			t.expression(toComma)
		}
	}
	t.accept(token.Semicolon)
}

func (t *tracker) enumeration() {
	if t.tag(); t.kind(0) == token.Colon && t.role(1).StartsType() { // C23: enum E : T
		t.take()
		t.specifiers()
	}
	if t.accept(token.LBrace) {
		t.list(token.Semicolon, t.enumerator)
		if t.kind(0) == token.Semicolon && t.kind(1) == token.RBrace { // ended like a struct, by mistake
			t.take()
		}
		t.accept(token.RBrace)
	}
}

func (t *tracker) enumerator() {
	name := t.Peek(0).Serial
	if !t.accept(token.Identifier) {
		return
	}
	if t.attributes(); t.accept(token.Equal) {
		t.expression(toComma)
	}
	t.declare(name, false) // only now: in "T = sizeof(T)" the second T is the type
}

// A declarator is what the tracker needs to know of one (C17 6.7.6).
type declarator struct {
	name       token.Serial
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

func (t *tracker) declarator(n naming) (d declarator) {
	isPointer := t.pointers()
	switch {
	case t.kind(0) == token.Identifier && n != unnamed:
		d.name = t.Peek(0).Serial
		t.take()
	case t.accept(token.LParen):
		if t.attributes(); n != named && t.startsParameters() {
			t.parameters()
			break
		}
		t.nested(func() { d = t.declarator(n) })
		t.accept(token.RParen)
	}
	t.suffixes(&d)
	d.isDerived = d.isDerived || isPointer
	return d
}

func (t *tracker) pointers() (found bool) {
	for {
		t.attributes()
		switch r := t.role(0); {
		case t.kind(0) == token.Star:
			found = true
		case r != role.Qualifier && r != role.Atomic && !t.isModifier(0):
			return found
		}
		t.take()
	}
}

// startsParameters decides what a '(' opened where a name may be left out. If
// it could be either, as in "int (T)", it is a parameter list (C17 6.7.6.3p11).
func (t *tracker) startsParameters() bool {
	return t.role(0).StartsType() || t.kind(0) == token.RParen || t.kind(0) == token.Ellipsis
}

func (t *tracker) suffixes(d *declarator) {
	for ; ; d.isDerived = true {
		switch t.standardAttributes(); {
		case t.accept(token.LBracket):
			for t.role(0) == role.Qualifier || t.role(0) == role.Atomic {
				t.take()
			}
			t.expression(toSemicolon)
			t.accept(token.RBracket)
		case t.accept(token.LParen):
			isOldStyle := t.role(0) == role.Identifier && (t.kind(1) == token.Comma || t.kind(1) == token.RParen)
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
			t.specifiers()
			t.declare(t.declarator(perhapsNamed).name, false)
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
	t.declarator(unnamed)
}
