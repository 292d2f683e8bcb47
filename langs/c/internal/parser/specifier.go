package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/role"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// specified is what some specifiers have said.
type specified struct {
	hasAny, hasType, hasTag bool
	base                    token.Kind // int, double, struct or the like, of which there is only one (6.7.2p2)
	isSized                 bool       // by short, long, signed or unsigned
}

// declaration-specifiers = { storage-class-specifier | type-specifier | type-qualifier
// | function-specifier | alignment-specifier }  (6.7)
func (p *parser) specifiers() (found specified) {
	start := p.Mark()
	for {
		before := p.Mark()
		if p.attributes(); !p.specifier(&found) {
			found.hasAny = found.hasAny || p.Mark() != before
			break
		}
		found.hasAny = true
	}
	p.Wrap(start, "declaration-specifiers")
	return found
}

// specifier parses one, if one is there and it agrees with those before it.
func (p *parser) specifier(found *specified) bool {
	kind := p.Kind()
	switch r := role.Of(kind); {
	case r == role.Qualifier, r == role.Typedef, r == role.Atomic && p.Peek(1) != token.LParen:
		p.Next()
	case r == role.Alignas:
		p.withOperand("alignment-specifier")
	case kind == role.Unknown:
		return p.unknownSpecifier(found)
	case kind == role.CallMacro && !found.hasType && p.precedesDeclarator(p.afterBrackets(1)-1):
		p.typeSpecifier()
		found.hasType = !p.startsType(0)
	case !p.startsType(0) || !found.admits(kind):
		return false
	default:
		found.add(kind)
		p.typeSpecifier()
	}
	return true
}

func isSize(kind token.Kind) bool {
	return slices.Contains([]token.Kind{word.Short, word.Long, word.Signed, word.Unsigned, word.GNUSigned, word.GNUSignedShort}, kind)
}

func takesSize(kind token.Kind) bool {
	return slices.Contains([]token.Kind{0, word.Int, word.Char, word.Double, word.GNUInt128, word.BitInt}, kind)
}

func (s *specified) admits(kind token.Kind) bool {
	if isSize(kind) {
		return takesSize(s.base)
	}
	return s.base == 0 && (!s.isSized || takesSize(kind))
}

func (s *specified) add(kind token.Kind) {
	if s.hasType = true; isSize(kind) {
		s.isSized = true
	} else {
		s.base, s.hasTag = kind, kind == word.Struct || kind == word.Union || kind == word.Enum || kind == role.TypeMacro
	}
}

// unknownSpecifier takes a name from elsewhere for the type, or for a macro such as
// WINAPI, if it cannot be the name being declared.
func (p *parser) unknownSpecifier(found *specified) bool {
	isAbstract := p.Peek(1) == token.RParen || p.Peek(1) == token.Comma || p.Peek(1) == token.LBracket
	isBeforePointer := p.Peek(1) == token.LParen && (p.Peek(2) == token.Star || p.Peek(3) == token.Star)
	isBeforeName := p.precedesDeclarator(0) || p.Peek(1) == role.CallMacro && (!found.hasType || p.isModifier(0))
	if found.hasType {
		isGuessed := found.base == 0 && !found.isSized // what was taken for the type may be a modifier itself
		if !isGuessed && (!p.isModifier(0) || p.mayLackSemicolon()) || !isBeforeName && (!isBeforePointer || p.Peek(2) != token.Star) {
			return false
		}
	} else if !isAbstract && !isBeforePointer && !isBeforeName {
		return false
	}
	found.hasType = true
	p.Next()
	return true
}

// mayLackSemicolon reports whether a new declaration seems to start at or after the current name.
func (p *parser) mayLackSemicolon() bool {
	return p.Peek(-1) == token.RBrace && p.StartsLine(0) || p.startsType(1) && p.StartsLine(1)
}

// type-specifier = "void" | "char" | "int" | ... | typedef-name | struct-or-union-specifier | enum-specifier
// | ( "_Atomic" | "typeof" | "_BitInt" ) "(" ( type-name | expression ) ")"  (6.7.2)
func (p *parser) typeSpecifier() {
	switch r := p.role(0); {
	case r == role.Structure:
		p.structSpecifier()
	case r == role.Enumeration:
		p.enumSpecifier()
	case r == role.ComputedType, r == role.Atomic:
		p.withOperand("type-specifier")
	case p.At(role.TypeMacro, role.CallMacro):
		defer p.Node("type-specifier")()
		p.Next()
		p.macroText()
	default:
		p.Next()
	}
}

// withOperand = word "(" ( type-name | expression ) ")"
func (p *parser) withOperand(name string) {
	defer p.Node(name)()
	p.Next()
	p.inParentheses(func() {
		if p.startsTypeName(0) {
			p.typeName()
		} else {
			p.expression()
		}
	})
}

// tag parses a struct, union or enum keyword and its tag, and reports whether it has one.
func (p *parser) tag() bool {
	p.Next()
	if p.attributes(); p.At(token.LBrace, token.Colon) {
		return false
	}
	if p.memberName(); isName(p.Kind()) && p.Peek(-1) == role.Unknown && p.Peek(1) == token.LBrace { // struct PACKED S {
		p.Next()
	}
	return true
}

// struct-or-union-specifier = ( "struct" | "union" ) ( [ identifier ] "{" { struct-declaration } "}" | identifier )  (6.7.2.1)
func (p *parser) structSpecifier() {
	defer p.Node("struct-or-union-specifier")()
	if p.tag() && !p.At(token.LBrace) {
		return
	}
	open := p.Expect(token.LBrace)
	p.Repeat(func() bool {
		if !p.At(token.Semicolon, role.Unknown, role.CallMacro) && !p.startsDeclaration() {
			return false
		}
		p.structDeclaration()
		return true
	})
	p.Close(token.RBrace, open)
}

// struct-declaration = specifier-qualifier-list [ struct-declarator { "," struct-declarator } ] ";"
// | static_assert-declaration  (6.7.2.1)
func (p *parser) structDeclaration() {
	start := p.Mark()
	if p.role(p.afterAttributes(0)) == role.StaticAssert {
		p.staticAssertion()
		return
	}
	if p.At(word.Static, word.Extern, word.Typedef, word.Register, word.Auto) {
		p.Reject("a member cannot be '" + p.Text(0) + "'; remove that")
	}
	if found := p.specifiers(); p.At(token.Semicolon) {
		p.doubtEmptyDeclaration(found)
	} else {
		p.Separated(token.Comma, p.structDeclarator)
	}
	p.Expect(token.Semicolon)
	p.Wrap(start, "struct-declaration")
}

// struct-declarator = declarator | [ declarator ] ":" constant-expression  (6.7.2.1)
func (p *parser) structDeclarator() {
	start := p.Mark()
	if !p.At(token.Colon) {
		if d := p.declarator(named); d.isFunction && !d.isMacro {
			p.Doubt(2)
		}
	}
	if p.afterDeclarator(); p.Accept(token.Colon) {
		if p.conditionalExpression() >= operation {
			p.Doubt(2)
		}
		p.attributes()
	}
	p.Wrap(start, "struct-declarator")
}

// enum-specifier = "enum" ( [ identifier ] [ ":" specifier-qualifier-list ] "{" enumerator { "," enumerator } [ "," ] "}"
// | identifier )  (6.7.2.2)
func (p *parser) enumSpecifier() {
	defer p.Node("enum-specifier")()
	hasTag := p.tag()
	if p.At(token.Colon) && p.startsType(1) {
		p.Next()
		p.specifiers()
	}
	if hasTag && !p.At(token.LBrace) {
		return
	}
	open := p.Expect(token.LBrace)
	p.Repeat(func() bool {
		p.enumerator()
		return p.Accept(token.Comma) && !p.At(token.RBrace)
	})
	p.Close(token.RBrace, open)
}

// enumerator = enumeration-constant [ "=" constant-expression ]  (6.7.2.2)
func (p *parser) enumerator() {
	start := p.Mark()
	p.identifier()
	if p.attributes(); p.Accept(token.Equal) {
		p.conditionalExpression()
	}
	p.Wrap(start, "enumerator")
}
