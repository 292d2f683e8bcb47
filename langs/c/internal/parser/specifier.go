package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/token"
)

// specified is what some specifiers have said.
type specified struct {
	hasAny, hasType, hasTag bool
	base                    token.Kind // int, double, struct or the like, of which there is only one (6.7.2p2)
	isSized                 bool       // by short, long, signed or unsigned
	isLong                  bool
}

// declaration-specifiers = { storage-class-specifier | type-specifier | type-qualifier
// | function-specifier | alignment-specifier }  (6.7)
func (p *parser) specifiers() (found specified) {
	start := p.Mark()
	for {
		before := p.Mark()
		p.attributes()
		if !p.specifier(&found) {
			found.hasAny = found.hasAny || p.Mark() != before
			break
		}
		found.hasAny = true
	}
	if found.hasAny {
		p.Wrap(start, node.DeclarationSpecifiers)
		p.As(role.Type)
	}
	return found
}

// specifier parses one, if one is there and it agrees with those before it.
func (p *parser) specifier(found *specified) bool {
	kind := p.Kind()
	switch r := category.Of(kind); {
	case r == category.Qualifier, r == category.Typedef, r == category.Atomic && p.Peek(1) != token.LParen:
		p.Take(role.Qualifier)
	case r == category.Alignas:
		p.withOperand(node.AlignmentSpecifier)
	case kind == category.Unknown:
		return p.unknownSpecifier(found)
	case !found.hasType && p.isUndeclaredType(0):
		p.Doubt(undeclaredType)
		found.add(token.TypeName)
		p.Take(role.Type)
	case kind == category.CallMacro && !found.hasType && p.precedesDeclarator(p.afterBrackets(1)-1):
		p.Part(role.Type, p.typeSpecifier)
		found.hasType = !p.startsType(0)
	case !p.startsType(0) || !found.admits(kind):
		return false
	default:
		p.extensionIf(kind == word.Long && found.isLong, c99, "'long long'", "write 'long'")
		found.add(kind)
		p.Part(role.Type, p.typeSpecifier)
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
		s.isSized, s.isLong = true, s.isLong || kind == word.Long
	} else {
		s.base, s.hasTag = kind, kind == word.Struct || kind == word.Union || kind == word.Enum || kind == category.TypeMacro
	}
}

// unknownSpecifier takes a name from elsewhere for the type, or for a macro such as
// WINAPI, if it cannot be the name being declared.
func (p *parser) unknownSpecifier(found *specified) bool {
	isAbstract := p.Peek(1) == token.RParen || p.Peek(1) == token.Comma || p.Peek(1) == token.LBracket
	isBeforePointer := p.Peek(1) == token.LParen && (p.Peek(2) == token.Star || p.Peek(3) == token.Star)
	isBeforeName := p.precedesDeclarator(0) || p.Peek(1) == category.CallMacro && (!found.hasType || p.isModifier(0))
	if found.hasType {
		isGuessed := found.base == 0 && !found.isSized // what was taken for the type may be a modifier itself
		if !isGuessed && (!p.isModifier(0) || p.mayLackSemicolon()) || !isBeforeName && (!isBeforePointer || p.Peek(2) != token.Star) {
			return false
		}
	} else if !isAbstract && !isBeforePointer && !isBeforeName {
		return false
	}
	found.hasType = true
	p.Take(role.Type)
	return true
}

// mayLackSemicolon reports whether a new declaration seems to start at or after the current name.
func (p *parser) mayLackSemicolon() bool {
	return p.Peek(-1) == token.RBrace && p.StartsLine(0) || p.startsType(1) && p.StartsLine(1)
}

// type-specifier = "void" | "char" | "int" | ... | typedef-name | struct-or-union-specifier | enum-specifier
// | ( "_Atomic" | "typeof" | "_BitInt" ) "(" ( type-name | expression ) ")"  (6.7.2)
func (p *parser) typeSpecifier() {
	switch r := p.category(0); {
	case r == category.Structure:
		p.structSpecifier()
	case r == category.Enumeration:
		p.enumSpecifier()
	case r == category.ComputedType, r == category.Atomic:
		p.withOperand(node.TypeSpecifier)
	case p.At(category.TypeMacro, category.CallMacro):
		defer p.Node(node.TypeSpecifier)()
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
			p.Part(role.Operand, p.expression)
		}
	})
}

// tag parses a struct, union or enum keyword and its tag, and reports whether it has one.
func (p *parser) tag() bool {
	p.Next()
	p.attributes()
	if p.At(token.LBrace, token.Colon) {
		return false
	}
	p.memberName()
	if isName(p.Kind()) && p.Peek(-1) == category.Unknown && p.Peek(1) == token.LBrace { // struct PACKED S {
		p.Next()
	}
	p.As(role.Name)
	if p.At(token.LBrace, token.Semicolon) {
		p.Declare()
	}
	return true
}

// struct-or-union-specifier = ( "struct" | "union" ) ( [ identifier ] "{" { struct-declaration } "}" | identifier )  (6.7.2.1)
func (p *parser) structSpecifier() {
	defer p.Node(node.StructOrUnionSpecifier)()
	if p.tag() && !p.At(token.LBrace) {
		return
	}
	p.extensionIf(p.At(token.LBrace) && p.Peek(1) == token.RBrace, gnuC, "a structure or union with no members", "give it one")
	open := p.Expect(token.LBrace)
	p.Repeat(func() bool {
		if !p.At(token.Semicolon, category.Unknown, category.CallMacro) && !p.startsDeclaration() {
			return false
		}
		p.Part(role.Declaration, p.structDeclaration)
		return true
	})
	p.Close(token.RBrace, open)
}

// struct-declaration = specifier-qualifier-list [ struct-declarator { "," struct-declarator } ] ";"
// | static_assert-declaration  (6.7.2.1)
func (p *parser) structDeclaration() {
	start := p.Mark()
	if p.category(p.afterAttributes(0)) == category.StaticAssert {
		p.staticAssertion()
		return
	}
	if p.At(word.Static, word.Extern, word.Typedef, word.Register, word.Auto) {
		p.Reject("a member cannot be '" + p.Text(0) + "'; remove that")
	}
	p.extensionIf(p.At(token.Semicolon), gnuC, "a ';' that ends no member", "remove it")
	isUntagged := p.At(word.Struct, word.Union) && p.Peek(1) == token.LBrace
	found := p.specifiers()
	if p.At(token.Semicolon) {
		p.extensionIf(isUntagged && p.Peek(-1) == token.RBrace, c11, "a member without a name", "name it")
		p.judgeEmptyDeclaration(found)
	} else {
		p.Separated(token.Comma, func() { p.Part(role.Declarator, p.structDeclarator) })
	}
	p.Expect(token.Semicolon)
	p.Wrap(start, node.StructDeclaration)
}

// struct-declarator = declarator | [ declarator ] ":" constant-expression  (6.7.2.1)
func (p *parser) structDeclarator() {
	start := p.Mark()
	if !p.At(token.Colon) {
		p.extensionIf(p.Peek(1) == token.LBracket && p.Peek(2) == token.RBracket, c99, "a member that is an array of no given size", "give it one")
		p.judgeMember(p.declarator(named))
	}
	p.afterDeclarator()
	if p.Accept(token.Colon) {
		width := p.conditionalExpression()
		p.As(role.Width)
		p.doubtIf(width >= operation, computedWidth)
		p.attributes()
	}
	p.Wrap(start, node.StructDeclarator)
}

// enum-specifier = "enum" ( [ identifier ] [ ":" specifier-qualifier-list ] "{" enumerator { "," enumerator } [ "," ] "}"
// | identifier )  (6.7.2.2)
func (p *parser) enumSpecifier() {
	defer p.Node(node.EnumSpecifier)()
	hasTag := p.tag()
	if p.At(token.Colon) && p.startsType(1) {
		p.extension(c23, "a type for an enumeration", "leave it out")
		p.Next()
		p.specifiers()
	}
	if hasTag && !p.At(token.LBrace) {
		return
	}
	open := p.Expect(token.LBrace)
	p.Repeat(func() bool {
		p.Part(role.Declaration, p.enumerator)
		p.extensionIf(p.At(token.Comma) && p.Peek(1) == token.RBrace, c99, "a ',' after the last enumerator", "remove it")
		return p.Accept(token.Comma) && !p.At(token.RBrace)
	})
	p.Close(token.RBrace, open)
}

// enumerator = enumeration-constant [ "=" constant-expression ]  (6.7.2.2)
func (p *parser) enumerator() {
	start := p.Mark()
	p.identifier()
	p.Declare()
	p.attributes()
	if p.Accept(token.Equal) {
		p.conditionalExpression()
		p.As(role.Value)
	}
	p.Wrap(start, node.Enumerator)
}
