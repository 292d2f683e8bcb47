package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/token"
)

func (p *parser) startsClass() bool {
	return p.At(word.Class, word.Object, word.Interface, word.Dispinterface) ||
		!p.isISO && p.At(token.Identifier) && slices.Contains([]string{"objcclass", "objcprotocol", "objccategory", "cppclass"}, p.Word(0))
}

// class-type = ( "class" | "object" | "interface" ) [ "abstract" | "sealed" ] [ "(" ancestors ")" ]
// [ members "end" ] | "class" "of" type-name
func (p *parser) classType() {
	name := "class-type"
	if p.At(word.Object) {
		name = "object-type"
	} else if p.At(word.Interface, word.Dispinterface) {
		name = "interface-type"
	}
	defer p.Node(name)()
	open := p.Mark()
	if p.Next(); p.Accept(word.Of) {
		p.typeName()
		return
	}
	for !p.startsDeclaration() && p.acceptWord("abstract", "sealed") {
	}
	if !p.startsDeclaration() && p.acceptWord("external") {
		for p.Accept(token.String) || p.Peek(1) == token.String && p.acceptWord("name") {
		}
	}
	p.helperClause()
	if p.ancestors(); !p.At(token.Semicolon) { // else it is declared ahead, or adds nothing
		p.members()
		p.Close(word.End, open)
	}
}

// helper-clause = "helper" [ "(" ancestors ")" ] "for" type-name
func (p *parser) helperClause() {
	if !p.startsDeclaration() && p.acceptWord("helper") {
		p.ancestors()
		p.Expect(word.For)
		p.typeName()
	}
}

func (p *parser) ancestors() {
	if open := p.Mark(); p.Accept(token.LParen) {
		p.Separated(token.Comma, p.typeName)
		p.Close(token.RParen, open)
	}
}

func (p *parser) startsVisibility() bool {
	switch p.Word(0) {
	case "strict", "private", "protected", "public", "published", "automated", "required", "optional":
		return !p.startsDeclaration()
	}
	return false
}

// members = { visibility | field | method | property | part } [ variant-part ]
func (p *parser) members() {
	p.Repeat(func() bool {
		if p.attributes(); p.Word(0) == "class" && (p.Peek(1) == word.Var || p.Peek(1) == word.Threadvar || p.Peek(1) == word.Property) {
			p.Next()
		}
		switch {
		case p.startsVisibility():
			p.acceptWord("strict")
			p.Expect(token.Identifier)
		case p.startsRoutine():
			if p.routine(inClass); p.startsDefinition(inClass) && !p.At(token.LBracket) && p.Word(0) != "class" {
				p.Fail("a method or a new section, since fields come first", word.Var)
			}
		case p.At(token.Identifier):
			p.recordSection()
			p.variableDirectives(inClass)
			return p.Accept(token.Semicolon)
		case p.At(word.Case):
			p.variantPart()
			return false
		default:
			return !p.At(word.Label, word.Exports) && p.declarationPart(inClass)
		}
		return true
	})
}

// property = "property" identifier [ "[" parameters "]" ] [ ":" type-name ] { specifier } ";" [ "default" ";" ]
func (p *parser) property() {
	defer p.Node("property")()
	p.Accept(word.Property)
	p.Expect(token.Identifier)
	if p.formalParameters(token.LBracket, token.RBracket); p.Accept(token.Colon) {
		p.parameterType()
	}
	for p.propertySpecifier() {
	}
	p.hints()
	if !p.At(word.End) {
		p.Expect(token.Semicolon)
	}
	for (p.Word(0) == "default" || p.Word(0) == "enumerator" || isHint(p.Word(0))) && !p.startsDeclaration() {
		if p.Next(); p.At(token.Identifier, token.String) {
			p.Next()
		}
		p.Expect(token.Semicolon)
	}
}

func (p *parser) propertySpecifier() bool {
	switch {
	case p.acceptWord("read", "write"):
		p.designator()
	case p.acceptWord("index", "dispid"):
		p.expression()
	case p.acceptWord("default", "stored"):
		if !p.At(token.Semicolon) {
			p.expression()
		}
	case p.acceptWord("implements"):
		p.Separated(token.Comma, p.typeName)
	default:
		return p.acceptWord("nodefault", "readonly", "writeonly")
	}
	return true
}

// type-parameters = "<" identifier-list [ ":" constraint { "," constraint } ] { ";" ... } ">"
func (p *parser) typeParameters() {
	if !p.At(token.Less) {
		return
	}
	defer p.Node("type-parameters")()
	p.extension("a generic")
	p.angles++
	for p.Next(); ; p.Next() {
		p.Accept(word.Const)
		p.Expect(token.Identifier)
		if p.Accept(token.Colon) {
			for p.constraint(); !p.halfClosed && p.Accept(token.Comma); {
				p.constraint()
			}
		}
		if p.halfClosed || !p.At(token.Comma, token.Semicolon) {
			break
		}
	}
	p.closeAngle()
}

func (p *parser) constraint() {
	if !p.Accept(word.Class) && !p.Accept(word.Record) && !p.Accept(word.Constructor) {
		p.typeName()
	}
}

// type-arguments = "<" type-name { "," type-name } ">"
func (p *parser) typeArguments() {
	if !p.At(token.Less) || p.isISO {
		return
	}
	defer p.Node("type-arguments")()
	p.angles++
	for more := p.Accept(token.Less); more; more = !p.halfClosed && p.Accept(token.Comma) {
		if !p.Accept(token.Integer) && !p.Accept(token.String) {
			p.typeName()
		}
	}
	p.closeAngle()
}

// closeAngle takes a ">", which the scanner may have joined with what follows.
func (p *parser) closeAngle() {
	switch p.angles--; {
	case p.halfClosed:
		p.halfClosed = false
	case p.angles > 0 && p.Accept(token.GreaterGreater):
		p.halfClosed = true
	case p.angles > 0 || !p.Accept(token.GreaterEqual):
		p.Expect(token.Greater)
	}
}

// atEqual reports whether "=" follows a type, perhaps as the end of List<T>=.
func (p *parser) atEqual() bool { return p.At(token.Equal) || p.Peek(-1) == token.GreaterEqual }

func (p *parser) expectEqual() {
	if p.Peek(-1) != token.GreaterEqual {
		p.Expect(token.Equal)
	}
}

// startsTypeArguments tells the "<" of List<T>.Create from that of a < b, by what
// stands between the brackets and after them.
func (p *parser) startsTypeArguments() bool {
	const longest = 64
	for n, depth := 0, 0; n < longest; n++ {
		switch p.Peek(n) {
		case token.Less:
			depth++
		case token.Greater:
			depth--
		case token.GreaterGreater:
			depth -= 2
		case token.Identifier, token.Comma, token.Dot, word.String:
		default:
			return false
		}
		if next := p.Peek(n + 1); depth <= 0 {
			return depth == 0 && (next == token.LParen || !startsOperand(next) && next != token.Minus && next != token.Plus)
		}
	}
	return false
}
