package parser

import (
	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// A naming says whether a declarator has a name.
type naming uint8

const (
	named naming = iota
	perhapsNamed
	unnamed
)

// declared says what a declarator makes of its name first.
type declared struct {
	isDerived, isArray, isFunction bool
	isOldStyle                     bool // its parameters are names only
	isAbstract                     bool // it has no name
	lacksParameterName             bool
	isMacro                        bool // a system header's macro makes the declarator, which may be anything
}

// declarator = [ pointer ] direct-declarator  (6.7.6); an abstract-declarator lacks the name (6.7.7)
// direct-declarator = ( identifier | "(" declarator ")" ) { array-suffix | "(" parameters ")" }
func (p *parser) declarator(n naming) (d declared) {
	p.Part(role.Declarator, func() { d = p.declaratorNode(n) })
	return d
}

func (p *parser) declaratorNode(n naming) (d declared) {
	defer p.Node(node.Declarator)()
	isPointer := p.pointer()
	switch {
	case p.At(category.CallMacro, category.TypeMacro) && n != unnamed:
		p.Next()
		p.macroText()
		d = declared{isDerived: true, isFunction: true, isMacro: true}
	case isName(p.Kind()) && n != unnamed:
		if p.At(category.LostType) {
			p.Reject("'" + p.Text(0) + "' is used as a type below, but this declares a variable; begin the declaration with 'typedef'")
		}
		p.Next()
		p.Declare()
	case p.At(token.LParen) && (n == named || !p.startsParameters(p.afterAttributes(1))):
		p.inParentheses(func() { d = p.declarator(n) })
	case n == named:
		p.Expect(token.Identifier)
	default:
		d.isAbstract = true
	}
	p.suffixes(&d)
	d.isDerived = d.isDerived || isPointer
	return d
}

// pointer = "*" { type-qualifier } { "*" { type-qualifier } }  (6.7.6)
func (p *parser) pointer() (found bool) {
	for {
		p.attributes()
		switch {
		case p.At(token.Star):
			found = true
		case found && (p.category(0) == category.Qualifier || p.category(0) == category.Atomic):
		case p.At(category.Unknown) && (p.Peek(1) == token.Star || found && p.isModifier(0) && (isName(p.Peek(1)) || p.Peek(1) == category.CallMacro)): // char far *p
		default:
			return found
		}
		p.Next()
	}
}

// startsParameters decides what a "(" opened where a name may be left out. If it could
// be either, as in "int (T)", it is a parameter list (6.7.6.3p11).
func (p *parser) startsParameters(n int) bool {
	return p.startsType(n) || p.Peek(n) == token.RParen || p.Peek(n) == token.Ellipsis
}

func (p *parser) suffixes(d *declared) {
	for last := token.Kind(0); p.At(token.LParen, token.LBracket); d.isDerived = true {
		if p.startsAttribute(0) {
			p.attributes()
			continue
		}
		p.judgeSuffix(last)
		if last = p.Kind(); last == token.LBracket {
			d.isArray = d.isArray || !d.isDerived
			p.arraySuffix()
			continue
		}
		isOldStyle, lacksName := p.parameters()
		if !d.isDerived {
			d.isFunction, d.isOldStyle, d.lacksParameterName = true, isOldStyle, lacksName
		}
	}
}

// array-suffix = "[" { type-qualifier | "static" } [ assignment-expression | "*" ] "]"  (6.7.6.2)
func (p *parser) arraySuffix() {
	open := p.Expect(token.LBracket)
	p.checkArraySize()
	for p.category(0) == category.Qualifier || p.category(0) == category.Atomic || p.At(category.FillerMacro) {
		p.Next()
	}
	if p.At(token.Star) && p.Peek(1) == token.RBracket {
		p.Next()
	} else if !p.At(token.RBracket) {
		p.assignmentExpression()
		p.As(role.Index)
	}
	p.Close(token.RBracket, open)
}

// parameters = "(" [ parameter-type-list | identifier-list ] ")"  (6.7.6)
// parameter-type-list = parameter-declaration { "," parameter-declaration } [ "," "..." ] | "..."
func (p *parser) parameters() (isOldStyle, lacksName bool) {
	start := p.Expect(token.LParen)
	p.extensionIf(p.At(token.Ellipsis), c23, "'...' with no parameter before it", "add one")
	switch isOldStyle = p.isIdentifierList(); {
	case isOldStyle:
		p.Separated(token.Comma, func() {
			p.identifier()
			p.Declare()
		})
	case !p.At(token.RParen):
		p.Repeat(func() bool {
			if p.Accept(token.Ellipsis) {
				return false
			}
			lacksName = p.parameterDeclaration() || lacksName
			return p.Accept(token.Comma)
		})
	}
	p.Close(token.RParen, start)
	p.Wrap(start, node.ParameterList)
	p.As(role.Parameters)
	return isOldStyle, lacksName
}

func (p *parser) isIdentifierList() bool {
	n := 0
	for p.Peek(n) == category.Unknown && p.Peek(n+1) == token.Comma {
		n += 2
	}
	return isName(p.Peek(n)) && (p.Peek(n+1) == token.Comma || p.Peek(n+1) == token.RParen)
}

// parameter-declaration = declaration-specifiers [ declarator | abstract-declarator ]  (6.7.6)
func (p *parser) parameterDeclaration() (lacksName bool) {
	start := p.Mark()
	found := p.specifiers()
	if !found.hasAny {
		p.Fail("a parameter's type", token.TypeName)
	}
	mayBeVoid := !found.hasType || found.base == word.Void || found.base == token.TypeName || p.mayBeMacro(-1) // as in f(void)
	d := p.declarator(perhapsNamed)
	p.afterDeclarator()
	p.Wrap(start, node.ParameterDeclaration)
	p.As(role.Parameter)
	return d.isAbstract && (d.isDerived || !mayBeVoid)
}

// startsTypeName is for the token n ahead, which follows a "(" or a ",".
func (p *parser) startsTypeName(n int) bool {
	if n = p.afterAttributes(n); p.Peek(n) != category.Unknown {
		return p.startsType(n) || p.isUndeclaredType(n) && p.Peek(n+1) == token.Star && !isName(p.Peek(n+2))
	}
	after := p.afterAttributes(n + 1)
	stars := after
	for p.Peek(after) == token.Star {
		after++
	}
	switch next := p.Peek(after); {
	case after > stars:
		return next == token.RParen || next == token.Comma || next == token.LBracket || category.Of(next) == category.Qualifier
	case next == token.RParen && p.Peek(n-1) == token.LParen: // a cast, if only an operand can follow
		return p.startsOnlyOperand(after + 1)
	default:
		return p.startsType(after) || next == token.LParen && p.Peek(after+1) == token.Star && p.Peek(after+2) == token.RParen ||
			next == token.LBracket && p.Peek(p.afterBrackets(after)+1) == token.LBrace || next == category.Unknown && p.Peek(after+1) == token.Star
	}
}

// startsOnlyOperand reports whether the token n ahead cannot continue an expression.
func (p *parser) startsOnlyOperand(n int) bool {
	switch kind := p.Peek(n); kind {
	case token.LParen: // another cast
		return p.startsType(n+1) || p.Peek(n+1) == category.Unknown && (p.Peek(n+2) == token.RParen || p.Peek(n+2) == token.Star && p.Peek(n+3) == token.RParen)
	case token.PlusPlus, token.MinusMinus:
		return isName(p.Peek(n + 1))
	case token.LBrace, token.Tilde, token.Bang, category.CallMacro:
		return true
	default:
		return isName(kind) || kind.IsLiteral() || isSizeof(kind)
	}
}

// type-name = specifier-qualifier-list [ abstract-declarator ]  (6.7.7)
func (p *parser) typeName() {
	start := p.Mark()
	found := p.specifiers()
	p.declarator(unnamed)
	p.Wrap(start, node.TypeName)
	if found.hasAny {
		p.As(role.Type)
	}
}
