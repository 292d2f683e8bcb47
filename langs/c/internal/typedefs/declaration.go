package typedefs

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"

	"github.com/tokdump/tokdump/token"
)

// startsDeclaration also accepts "A b", where A must be a type from a header that
// was not found, and "A *T", since a type name T is nothing to multiply by.
func (t *tracker) startsDeclaration() bool {
	switch r := t.category(0); {
	case r != category.Identifier:
		return r.StartsType()
	case t.kind(1) == token.Star:
		return t.category(2) == category.TypedefName && t.endsDeclarator(3)
	}
	return t.kind(1) == token.Identifier && (t.category(1) != category.Filler || t.kind(2).IsName())
}

// endsDeclarator reports whether the token n places ahead can follow the name
// being declared, but not a type.
func (t *tracker) endsDeclarator(n int) bool {
	switch t.kind(n) {
	case token.Semicolon, token.Comma, token.RParen, token.Equal, token.LBracket, token.Colon:
		return true
	}
	return t.kind(n) == token.LParen && t.kind(n+1) != token.Star && t.category(n+1) != category.Filler
}

// declaration parses a declaration or a function definition (C17 6.7, 6.9.1).
func (t *tracker) declaration() {
	declares := t.specifiers()
	for {
		d := t.declarator(named, declares)
		t.declare(d.name, d.meaning) // its scope starts here, before any initializer
		t.attributes()
		if d.isFunction && (t.kind(0) == token.LBrace || d.isOldStyle && t.category(0).StartsType()) {
			t.functionBody(d)
			return
		}
		if t.accept(token.Equal) {
			t.initializer()
		}
		if !t.accept(token.Comma) {
			if !t.accept(token.Semicolon) {
				t.afterUnended = t.taken
			}
			return
		}
	}
}

// functionBody brings the parameters back into scope.
func (t *tracker) functionBody(d declarator) {
	defer t.leave(t.enter())
	for _, b := range d.parameters {
		t.declare(b.name, b.now)
	}
	for before := -1; t.category(0).StartsType() && t.taken > before; {
		before = t.taken
		t.nested(t.declaration)
	}
	t.block()
}

// specifiers parses the words before the declarators, and returns what those declare. That is
// unclear where a name may be an unseen macro, as in "struct S {...} PACKED;" and "int f() PURE COLD;".
func (t *tracker) specifiers() meaning {
	isTrailer := t.taken > 0 && t.taken == t.afterUnended
	switch isTypedef, hasType := t.specifierList(); {
	case isTypedef:
		return aType
	case !hasType || isTrailer || t.taken == t.afterBody:
		return unclear
	}
	return aVariable
}

// specifierList takes a typedef name only if no type has been named yet (C17 6.7.2p2):
// in "unsigned T", T is being declared.
func (t *tracker) specifierList() (isTypedef, hasType bool) {
	unknown := 0 // words; of several, as in "Time t UNUSED", the last may be the name being declared
	for {
		t.attributes()
		switch r := t.category(0); {
		case r == category.TypedefName && !hasType:
			t.takeTypeName()
		case r == category.Identifier && !hasType && t.isUnknownType():
			if t.take(); t.category(0) != category.TypedefName || !t.endsDeclarator(1) { // else it is a type: widget node;
				unknown++
				continue
			}
		case r == category.Identifier && isTypedef && t.category(1) == category.Identifier && t.kind(2) == token.Semicolon: // } PACKED S;
			t.take()
		case r == category.Typedef || r == category.Qualifier || r == category.Atomic && t.kind(1) != token.LParen:
			isTypedef = isTypedef || r == category.Typedef
			t.take()
			continue
		case r == category.Alignas:
			t.take()
			t.parentheses()
			continue
		case r == category.ComputedType || r == category.Atomic:
			t.take()
			t.parentheses()
		case r == category.BasicType:
			t.take()
		case r == category.Structure:
			t.nested(t.structure)
		case r == category.Enumeration:
			t.nested(t.enumeration)
		default:
			return isTypedef, hasType || unknown == 1
		}
		if hasType = true; t.depth >= maxDepth {
			return isTypedef, hasType || unknown == 1
		}
	}
}

// isUnknownType reports whether the identifier ahead cannot be the name being
// declared, because a declarator follows it.
func (t *tracker) isUnknownType() bool {
	r := t.category(1)
	return r == category.Identifier || r == category.Filler && t.kind(1) == token.Identifier && t.kind(2).IsName() || r.StartsType() || t.kind(1) == token.Star ||
		t.kind(1) == token.LParen && (t.kind(2) == token.Star || t.isModifier(2) && t.kind(4) == token.Identifier && t.kind(5) == token.RParen && t.kind(6) == token.LParen)
}

// isModifier reports whether the token n places ahead is a word such as the far
// of "char far *p" or the WINAPI of "(WINAPI *f)": no declared name comes before a '*'.
func (t *tracker) isModifier(n int) bool {
	return t.kind(n) == token.Identifier && t.kind(n+1) == token.Star && t.category(n) != category.TypedefName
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
		t.afterBody = t.taken
	}
}

func (t *tracker) member() {
	if t.category(0) == category.StaticAssert {
		t.expression(toSemicolon)
		return
	}
	declares := t.specifiers()
	for more := true; more; more = t.accept(token.Comma) {
		t.declarator(named, declares)
		if t.attributes(); t.accept(token.Colon) {
			t.expression(toComma)
		}
	}
	t.accept(token.Semicolon)
}

func (t *tracker) enumeration() {
	if t.tag(); t.kind(0) == token.Colon && t.category(1).StartsType() { // C23: enum E : T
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
	declares := aVariable
	if t.kind(0) == token.LParen { // a macro that was not seen
		declares = unclear
	}
	if t.attributes(); t.accept(token.Equal) {
		t.expression(toComma)
	}
	t.declare(name, declares) // only now: in "T = sizeof(T)" the second T is the type
}
