package parser

import (
	"slices"

	"github.com/tokdump/tokdump/langs/pascal/node"

	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/token"
)

// A setting is the kind of place that declarations stand in.
type setting uint8

const (
	withBodies   setting = iota // a block, or a unit's implementation
	headingsOnly                // a unit's interface
	inClass
)

// block = label-declaration-part constant-definition-part type-definition-part
// variable-declaration-part procedure-and-function-declaration-part statement-part  (6.2.1)
func (p *parser) block() {
	defer p.Node(node.Block)()
	p.declarations(withBodies)
	if p.At(word.Asm) {
		p.Part(role.Body, p.asmStatement)
	} else {
		p.Part(role.Body, p.compoundStatement)
	}
}

// declarations come in any order, but in ISO 7185.
func (p *parser) declarations(where setting) {
	for _, keyword := range []token.Kind{word.Label, word.Const, word.Type, word.Var} {
		if p.isISO && p.At(keyword) {
			p.declarationPart(where)
		}
	}
	p.Repeat(func() bool {
		p.attributes()
		if p.startsRoutine() {
			p.routine(where)
			return true
		}
		if p.isISO && p.At(word.Label, word.Const, word.Type, word.Var) {
			p.Reject("declarations in this order are an extension; ISO 7185 has one part each of label, const, type and var, in that order, before any routine")
		}
		return p.declarationPart(where)
	})
}

// declarationPart reports whether there is one.
func (p *parser) declarationPart(where setting) bool {
	switch p.Kind() {
	case word.Label:
		p.labelPart()
	case word.Const, word.Resourcestring:
		p.part(node.ConstantDefinitionPart, where, p.constantDefinition)
	case word.Type:
		p.part(node.TypeDefinitionPart, where, p.typeDefinition)
	case word.Var, word.Threadvar:
		p.part(node.VariableDeclarationPart, where, func() { p.variableDeclaration(where) })
	case word.Exports:
		p.exportsClause()
	case word.Property:
		p.property()
		for where != inClass && p.At(token.Identifier) {
			p.As(role.Declaration)
			p.property()
		}
	default:
		return false
	}
	p.As(role.Declaration)
	return true
}

// part = word definition ";" { definition ";" }  (6.2.1)
func (p *parser) part(name string, where setting, definition func()) {
	start := p.Mark()
	p.Next()
	if where != inClass || p.startsDefinition(where) {
		p.Repeat(func() bool {
			p.attributes()
			p.Part(role.Declaration, definition)
			p.attributes()
			return p.startsDefinition(where)
		})
	}
	p.Wrap(start, name)
}

func (p *parser) startsDefinition(where setting) bool {
	return (p.At(token.Identifier, token.LBracket) || p.isABC && p.At(token.LParen)) && !p.startsRoutine() && (where != inClass || !p.startsVisibility())
}

// label-declaration-part = "label" label { "," label } ";"  (6.2.1)
func (p *parser) labelPart() {
	defer p.Node(node.LabelDeclarationPart)()
	p.Expect(word.Label)
	p.Separated(token.Comma, func() {
		p.label()
		p.Declare()
	})
	p.Expect(token.Semicolon)
}

// label = digit-sequence  (6.1.6)
func (p *parser) label() {
	if p.At(token.Identifier) {
		p.extension("a name as a label")
		p.Next()
	} else {
		p.Expect(token.Integer)
	}
}

// constant-definition = identifier "=" constant  (6.3)
func (p *parser) constantDefinition() {
	start := p.Mark()
	p.newName()
	if p.At(token.Colon) {
		p.extension("a typed constant")
		p.Next()
		p.Part(role.Type, p.typeDenoter)
		p.procedureDirectives()
		p.expectEqual()
		p.Part(role.Value, p.initializer)
		p.variableDirectives(inClass)
	} else {
		p.Expect(token.Equal)
		p.Part(role.Value, p.constantValue)
	}
	p.hints()
	p.Wrap(start, node.ConstantDefinition)
	p.Expect(token.Semicolon)
}

func (p *parser) constantValue() {
	if p.isABC {
		p.initializer()
	} else {
		p.constant(relationalLevel)
	}
}

// constant = [ sign ] ( unsigned-number | constant-identifier ) | character-string  (6.3)
//
// Other dialects take an expression, with no operator looser than the given level.
func (p *parser) constant(loosest level) {
	size := 1
	if p.At(token.Plus, token.Minus) {
		size++
	}
	if last, next := p.Peek(size-1), p.Peek(size); p.isISO && startsOperand(last) {
		isSimple := last == token.Identifier || last == token.Integer || last == token.Real || last == token.String && size == 1
		if !isSimple || levelOf(next) >= loosest || next == token.LParen || next == token.LBracket || next == token.Dot || next == token.Caret {
			p.extension("an expression as a constant")
		}
	}
	p.operation(loosest)
}

// initializer = expression | "(" initializer { "," initializer } ")"
// | "(" field ":" initializer { ";" field ":" initializer } ")"
func (p *parser) initializer() {
	start := p.Mark()
	if !p.At(token.LParen) || p.isABC && p.startsLambda() {
		p.expression()
		return
	}
	p.structuredConstant()
	p.selectors(start)
	p.operators(start, relationalLevel) // it may have been only the (1+2) of (1+2)*3
	p.abcConditional(start)
}

func (p *parser) structuredConstant() {
	defer p.Node(node.StructuredConstant)()
	open := p.Expect(token.LParen)
	switch {
	case p.At(token.Identifier) && p.Peek(1) == token.Colon:
		p.Repeat(func() bool {
			p.identifier(role.Member)
			p.Expect(token.Colon)
			p.Part(role.Value, p.initializer)
			return p.Accept(token.Semicolon) && !p.At(token.RParen)
		})
	case !p.At(token.RParen):
		p.Separated(token.Comma, func() { p.Part(role.Element, p.initializer) })
	}
	p.Close(token.RParen, open)
}

// type-definition = identifier "=" type-denoter  (6.4.1)
func (p *parser) typeDefinition() {
	start := p.Mark()
	if !p.isISO && p.Peek(1) == token.Identifier {
		p.acceptWord("generic")
	}
	p.newName()
	p.Part(role.Generics, p.typeParameters)
	p.expectEqual()
	p.Part(role.Type, p.typeDenoter)
	p.procedureDirectives()
	p.hints()
	p.Wrap(start, node.TypeDefinition)
	p.Expect(token.Semicolon)
}

// variable-declaration = identifier-list ":" type-denoter  (6.5.1)
func (p *parser) variableDeclaration(where setting) {
	start := p.Mark()
	if p.isABC {
		p.abcVariables()
		p.Wrap(start, node.VariableDeclaration)
		p.Expect(token.Semicolon)
		return
	}
	p.typedNames()
	if p.Word(0) == "absolute" && !p.startsDeclaration() {
		p.extension("'absolute'")
		p.Next()
		p.Part(role.Variable, p.expression)
		if p.Accept(token.Colon) { // a segment and an offset
			p.Part(role.Variable, p.expression)
		}
	} else if p.atEqual() {
		p.extension("a variable with a first value")
		p.expectEqual()
		p.Part(role.Value, p.initializer)
	}
	p.hints()
	p.variableDirectives(where)
	p.Wrap(start, node.VariableDeclaration)
	if where != inClass || !p.At(word.End) {
		p.Expect(token.Semicolon)
	}
}

// typedNames is what a variable declaration and a record section have in common.
func (p *parser) typedNames() {
	p.identifierList()
	p.Expect(token.Colon)
	p.Part(role.Type, p.typeDenoter)
	p.procedureDirectives()
	p.hints()
}

// variable-directives = { [ ";" ] ( "cvar" | "static" | "export" | "public" | "external" | "section" ) ... }
func (p *parser) variableDirectives(where setting) {
	for !p.isISO {
		n := 0
		if p.At(token.Semicolon) {
			n++
		}
		keyword, next := p.Word(n), p.Peek(n+1)
		isKnown := slices.Contains([]string{"cvar", "static", "export", "external", "weakexternal", "section"}, keyword) ||
			keyword == "public" && (where != inClass || p.Word(n+1) == "name" && p.Peek(n+2) == token.String)
		if !isKnown || next == token.Colon || next == token.Comma {
			return
		}
		p.Accept(token.Semicolon)
		p.Next()
		p.directiveArguments()
	}
}

// exports-clause = "exports" entry { "," entry } ";"
func (p *parser) exportsClause() {
	defer p.Node(node.ExportsClause)()
	p.Expect(word.Exports)
	p.Separated(token.Comma, func() {
		p.qualifiedName()
		p.formalParameters(token.LParen, token.RParen)
		for p.acceptWord("name", "index") {
			p.Part(role.Value, p.expression)
		}
		p.acceptWord("resident")
	})
	p.Expect(token.Semicolon)
}

// attributes = { "[" attribute { "," attribute } "]" }
func (p *parser) attributes() {
	for p.At(token.LBracket) && !p.isISO {
		open := p.Expect(token.LBracket)
		p.Separated(token.Comma, func() {
			if p.Peek(1) == token.Colon { // [Result: Unsafe]
				p.Next()
				p.Next()
			}
			p.Part(role.Element, p.expression)
		})
		p.Close(token.RBracket, open)
		p.Wrap(open, node.Attributes)
		p.As(role.Attribute)
	}
}
