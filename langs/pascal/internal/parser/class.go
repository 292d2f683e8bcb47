package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/pascal/node"

	"github.com/tokdump/tokdump/scan/syntax/role"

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
	name := node.ClassType
	if p.At(word.Object) {
		name = node.ObjectType
	} else if p.At(word.Interface, word.Dispinterface) {
		name = node.InterfaceType
	}
	defer p.Node(name)()
	open := p.Mark()
	p.Next()
	if p.Accept(word.Of) {
		p.Part(role.Type, p.typeName)
		return
	}
	for !p.startsDeclaration() && p.acceptWord("abstract", "sealed") {
		p.As(role.Qualifier)
	}
	if !p.startsDeclaration() && p.acceptWord("external") {
		for p.Accept(token.String) || p.Peek(1) == token.String && p.acceptWord("name") {
		}
	}
	p.helperClause()
	p.ancestors()
	if !p.At(token.Semicolon) { // else it is declared ahead, or adds nothing
		p.members()
		p.Close(word.End, open)
	}
}

// helper-clause = "helper" [ "(" ancestors ")" ] "for" type-name
func (p *parser) helperClause() {
	if !p.startsDeclaration() && p.acceptWord("helper") {
		p.ancestors()
		p.Expect(word.For)
		p.Part(role.Type, p.typeName)
	}
}

func (p *parser) ancestors() {
	if open := p.Mark(); p.Accept(token.LParen) {
		p.Separated(token.Comma, func() { p.Part(role.Parent, p.typeName) })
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
		p.attributes()
		if p.Word(0) == "class" && (p.Peek(1) == word.Var || p.Peek(1) == word.Threadvar || p.Peek(1) == word.Property) {
			p.Next()
		}
		switch {
		case p.startsVisibility():
			p.acceptWord("strict")
			p.identifier(role.Qualifier)
		case p.startsRoutine():
			p.routine(inClass)
			if p.startsDefinition(inClass) && !p.At(token.LBracket) && p.Word(0) != "class" {
				p.Fail("a method or a new section, since fields come first", word.Var)
			}
		case p.At(token.Identifier):
			p.recordSection()
			p.variableDirectives(inClass)
			return p.Accept(token.Semicolon)
		case p.At(word.Case):
			p.Part(role.Declaration, p.variantPart)
			return false
		default:
			return !p.At(word.Label, word.Exports) && p.declarationPart(inClass)
		}
		return true
	})
}

// property = "property" identifier [ "[" parameters "]" ] [ ":" type-name ] { specifier } ";" [ "default" ";" ]
func (p *parser) property() {
	defer p.Node(node.Property)()
	p.Accept(word.Property)
	p.newName()
	p.formalParameters(token.LBracket, token.RBracket)
	if p.Accept(token.Colon) {
		p.Part(role.Type, p.parameterType)
	}
	for p.propertySpecifier() {
	}
	p.hints()
	if !p.At(word.End) {
		p.Expect(token.Semicolon)
	}
	for (p.Word(0) == "default" || p.Word(0) == "enumerator" || isHint(p.Word(0))) && !p.startsDeclaration() {
		p.Next()
		if p.At(token.Identifier, token.String) {
			p.Next()
		}
		p.Expect(token.Semicolon)
	}
}

func (p *parser) propertySpecifier() bool {
	switch {
	case p.acceptWord("read", "write"):
		p.designator()
		p.As(role.Value)
	case p.acceptWord("index", "dispid"):
		p.Part(role.Value, p.expression)
	case p.acceptWord("default", "stored"):
		if !p.At(token.Semicolon) {
			p.Part(role.Value, p.expression)
		}
	case p.acceptWord("implements"):
		p.Separated(token.Comma, p.typeName)
	default:
		return p.acceptWord("nodefault", "readonly", "writeonly")
	}
	return true
}
