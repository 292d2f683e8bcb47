package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// type = simple-type [ "->" type ]
func (p *parser) abcType() {
	defer p.Nest()()
	start := p.Mark()
	if p.abcSimpleType(); p.At(token.MinusGreater) {
		p.As(role.Parameters)
		p.Next()
		p.Part(role.Result, p.abcType)
		p.Wrap(start, node.ProceduralType)
	}
}

// simple-type = "sequence" "of" type | tuple-type | class-type | type-denoter [ "?" ]
func (p *parser) abcSimpleType() {
	switch start := p.Mark(); {
	case p.Accept(word.Sequence):
		p.Expect(word.Of)
		p.Part(role.Element, p.abcType)
		p.Wrap(start, node.SequenceType)
	case p.At(token.LParen) && !p.definesEnumeration():
		p.tupleType()
	case p.At(word.Record), p.followsABCPrefixes(word.Interface), p.At(word.Class), p.startsABCPrefix():
		p.abcClass()
	default:
		p.standardType()
		p.Accept(token.Question) // it may be nil
	}
}

// definesEnumeration guesses, since only the meaning of the names tells (red, green) from (integer, real).
func (p *parser) definesEnumeration() bool {
	n := 1
	for p.Peek(n) == token.Identifier && p.Peek(n+1) == token.Comma {
		n += 2
	}
	return p.Peek(n) == token.Identifier && (p.Peek(n+1) == token.Equal ||
		p.Peek(-1) == token.Equal && p.Peek(n+1) == token.RParen && p.Peek(n+2) != token.MinusGreater)
}

// tuple-type = "(" [ type { "," type } ] ")"
func (p *parser) tupleType() {
	defer p.Node(node.TupleType)()
	open := p.Expect(token.LParen)
	if !p.At(token.RParen) {
		p.Separated(token.Comma, func() { p.Part(role.Element, p.abcType) })
	}
	p.Close(token.RParen, open)
}

// class-type = prefixes ( "class" | "interface" | "record" ) [ "(" ancestors ")" ] { where-clause } [ members "end" ]
func (p *parser) abcClass() {
	start := p.Mark()
	for p.startsABCPrefix() && !p.At(word.Class) {
		p.Take(role.Qualifier)
	}
	name, open := node.ClassType, p.Mark()
	switch {
	case p.Accept(word.Record):
		name = node.RecordType
	case p.Accept(word.Interface):
		name = node.InterfaceType
	default:
		p.Expect(word.Class)
	}
	defer p.Nest()()
	p.ancestors()
	if p.whereClauses(); !p.At(token.Semicolon) {
		p.Repeat(p.abcMember)
		p.Close(word.End, open)
	}
	p.Wrap(start, name)
}

// where-clause = "where" identifier-list ":" constraint { "," constraint } ";"
func (p *parser) whereClauses() {
	for start := p.Mark(); p.Accept(word.Where); start = p.Mark() {
		p.Separated(token.Comma, func() { p.identifier(role.Name) })
		p.Expect(token.Colon)
		p.Separated(token.Comma, func() { p.Part(role.Constraint, p.constraint) })
		p.Expect(token.Semicolon)
		p.Wrap(start, node.WhereClause)
		p.As(role.Constraint)
	}
}

// member = visibility | routine | property | prefixes [ "const" | "event" ] variables ";"
//
// It reports whether another may follow.
func (p *parser) abcMember() bool {
	p.attributes()
	switch start := p.Mark(); {
	case p.acceptWord("private", "protected", "public", "internal"):
		p.As(role.Qualifier)
	case p.startsRoutine():
		p.routine(inClass)
	case p.followsABCPrefixes(word.Property):
		p.Part(role.Declaration, p.abcProperty)
	case p.Accept(word.Const):
		p.Part(role.Declaration, p.constantDefinition)
	case p.followsABCPrefixes(token.Identifier, word.Event):
		p.abcPrefixes()
		p.Accept(word.Event)
		p.abcVariables()
		p.Wrap(start, node.RecordSection)
		p.As(role.Declaration)
		return p.Accept(token.Semicolon)
	default:
		return false
	}
	return true
}

// property = prefixes "property" name [ "[" parameters "]" ] ":" type
// { "read" [ expression ] | "write" statement | ":=" expression } ";" { directive ";" }
func (p *parser) abcProperty() {
	defer p.Node(node.Property)()
	p.abcPrefixes()
	p.Expect(word.Property)
	p.routineName()
	p.formalParameters(token.LBracket, token.RBracket)
	p.Expect(token.Colon)
	p.Part(role.Type, p.abcType)
	if p.Accept(token.ColonEqual) {
		p.Part(role.Value, p.expression)
	}
	for !p.At(token.Semicolon) && p.acceptWord("read", "write") {
		switch next := p.Word(0); {
		case p.At(token.Semicolon), next == "read" && p.Peek(1) != token.LParen, next == "write" && p.Peek(1) != token.LParen:
		case p.Word(-1) == "read":
			p.Part(role.Value, p.expression)
		default:
			p.Part(role.Body, p.unlabelledStatement)
		}
	}
	p.abcDirectives()
	p.Expect(token.Semicolon)
}
