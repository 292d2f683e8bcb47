package parser

import (
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// type-denoter = type-identifier | new-type  (6.4.1)
func (p *parser) typeDenoter() {
	if p.isABC {
		p.abcType()
	} else {
		p.standardType()
	}
}

func (p *parser) standardType() {
	start := p.Mark()
	if p.At(word.Type) && p.Word(1) != "helper" { // a distinct copy of a type
		p.extension("'type' before a type")
		p.Next()
		if p.At(token.Identifier) && p.Peek(1) == token.LParen { // AnsiString(1252)
			p.expression()
			return
		}
	}
	if p.At(word.Packed, word.Bitpacked) || p.Peek(1).IsKeyword() && p.Word(0) == "bitpacked" && !p.isISO { // {$mode delphi} does not reserve it
		p.Next()
		p.Part(role.Type, p.structuredType)
		p.Wrap(start, node.PackedType)
		return
	}
	switch {
	case p.At(token.Caret):
		p.pointerType()
	case p.At(word.Procedure, word.Function), p.Word(0) == "reference" && p.Peek(1) == word.To:
		p.proceduralType()
	case p.At(word.Array, word.Record, word.Set, word.File, word.Type), p.startsClass():
		p.structuredType()
	case p.At(word.String), p.Word(0) == "string" && p.Peek(1) == token.LBracket:
		p.stringType()
	default:
		p.ordinalType()
	}
}

// unpacked-structured-type = array-type | record-type | set-type | file-type  (6.4.3.1)
func (p *parser) structuredType() {
	switch {
	case p.At(word.Array):
		p.arrayType()
	case p.At(word.Record):
		p.recordType()
	case p.At(word.Set):
		p.setType()
	case p.At(word.File):
		p.fileType()
	case p.startsClass(), p.At(word.Type) && !p.isISO:
		p.classType()
	default:
		p.Fail("'array', 'record', 'set' or 'file'", 0)
	}
}

// ordinal-type = enumerated-type | subrange-type | ordinal-type-identifier  (6.4.2.1)
func (p *parser) ordinalType() {
	n := 1
	for p.Peek(n) == token.Dot && p.Peek(n+1) == token.Identifier {
		n += 2
	}
	switch next := p.Peek(n); {
	case p.At(token.Identifier) && next != token.DotDot && next != token.LParen && levelOf(next) <= relationalLevel:
		p.typeName()
	case p.At(token.LParen) && p.startsEnumeration():
		p.enumeratedType()
	case startsOperand(p.Kind()) && !p.At(token.LBracket) || p.At(token.Plus, token.Minus):
		p.subrangeType()
	default:
		p.Fail("a type", token.Identifier)
	}
}

// startsEnumeration tells (red, green) from (n-1)..n.
func (p *parser) startsEnumeration() bool {
	next := p.Peek(2)
	return p.isISO || p.Peek(1) == token.Identifier && levelOf(next) <= relationalLevel && next != token.LParen && next != token.Dot &&
		(next != token.RParen || p.Peek(3) != token.DotDot && levelOf(p.Peek(3)) <= relationalLevel)
}

// enumerated-type = "(" identifier-list ")"  (6.4.2.3)
func (p *parser) enumeratedType() {
	defer p.Node(node.EnumeratedType)()
	open := p.Expect(token.LParen)
	p.Separated(token.Comma, func() {
		p.newName()
		p.hints()
		if p.At(token.Equal) || p.At(token.ColonEqual) && !p.isDelphi {
			p.extension("a value in an enumeration")
			p.Next()
			p.Part(role.Value, p.expression)
		}
	})
	p.Close(token.RParen, open)
}

// subrange-type = constant ".." constant  (6.4.2.4)
func (p *parser) subrangeType() {
	defer p.Node(node.SubrangeType)()
	p.constant(addingLevel)
	p.As(role.From)
	p.Expect(token.DotDot)
	p.constant(addingLevel)
	p.As(role.To)
}

// array-type = "array" "[" index-type { "," index-type } "]" "of" component-type  (6.4.3.2)
func (p *parser) arrayType() {
	defer p.Node(node.ArrayType)()
	p.Expect(word.Array)
	if p.At(word.Of) {
		p.extension("a dynamic array")
	} else {
		open := p.Expect(token.LBracket)
		p.Separated(token.Comma, func() {
			if !p.isABC || !p.At(token.Comma, token.RBracket) { // array [,] is a matrix of any size
				p.Part(role.Index, p.ordinalType)
			}
		})
		p.Close(token.RBracket, open)
	}
	p.Expect(word.Of)
	if p.isISO || !p.Accept(word.Const) {
		p.typeDenoter()
	}
	p.As(role.Element)
}

// record-type = "record" field-list "end"  (6.4.3.3)
func (p *parser) recordType() {
	defer p.Node(node.RecordType)()
	open := p.Expect(word.Record)
	if p.isISO {
		p.fieldList()
	} else {
		p.helperClause()
		p.members()
	}
	p.Close(word.End, open)
	if !p.isISO && !p.startsDeclaration() && p.acceptWord("align") {
		p.Part(role.Value, p.factor)
	}
}

// field-list = [ ( fixed-part [ ";" variant-part ] | variant-part ) [ ";" ] ]  (6.4.3.3)
func (p *parser) fieldList() {
	p.Repeat(func() bool {
		if p.At(word.Case) {
			p.Part(role.Declaration, p.variantPart)
		} else if p.At(token.Identifier) {
			p.recordSection()
			return p.Accept(token.Semicolon)
		}
		return false
	})
}

// record-section = identifier-list ":" type-denoter  (6.4.3.3)
func (p *parser) recordSection() {
	start := p.Mark()
	p.typedNames()
	if p.At(token.Equal) && !p.isABC && p.Peek(1).IsLiteral() {
		p.Reject("a field cannot have a first value; assign it in a statement")
		p.Next()
		p.expression()
	}
	p.Wrap(start, node.RecordSection)
	p.As(role.Declaration)
}

// variant-part = "case" [ tag-field ":" ] tag-type "of" variant { ";" variant }  (6.4.3.3)
// variant = case-constant-list ":" "(" field-list ")"
func (p *parser) variantPart() {
	defer p.Node(node.VariantPart)()
	p.Expect(word.Case)
	if p.Peek(1) == token.Colon {
		p.newName()
		p.Next()
	}
	if p.isISO {
		p.Expect(token.Identifier)
	} else {
		p.ordinalType()
	}
	p.As(role.Type)
	p.Expect(word.Of)
	p.Repeat(func() bool {
		start := p.Mark()
		p.caseConstants()
		open := p.Expect(token.LParen)
		p.fieldList()
		p.Close(token.RParen, open)
		p.Wrap(start, node.Variant)
		p.As(role.Branch)
		return p.Accept(token.Semicolon) && !p.At(word.End, token.RParen)
	})
}

// set-type = "set" "of" base-type  (6.4.3.4)
func (p *parser) setType() {
	defer p.Node(node.SetType)()
	p.Expect(word.Set)
	p.Expect(word.Of)
	if p.isABC {
		p.Part(role.Element, p.abcType)
	} else {
		p.Part(role.Element, p.ordinalType)
	}
}

// file-type = "file" "of" component-type  (6.4.3.5)
func (p *parser) fileType() {
	defer p.Node(node.FileType)()
	p.Expect(word.File)
	if p.Accept(word.Of) {
		p.Part(role.Element, p.typeDenoter)
	} else {
		p.extension("a file without a type")
	}
}

// new-pointer-type = "^" domain-type  (6.4.4)
func (p *parser) pointerType() {
	defer p.Node(node.PointerType)()
	p.Expect(token.Caret)
	switch {
	case p.isABC, !p.isISO && p.At(token.Caret, word.File):
		p.Part(role.Type, p.typeDenoter)
	case p.At(word.Array, word.Record, word.Set, word.Packed):
		p.Reject("only the name of a type can follow '^'; define this one by itself, and write its name here")
		p.Part(role.Type, p.typeDenoter)
	default:
		p.Part(role.Type, p.typeName)
	}
}

// string-type = "string" [ "[" constant "]" ]
func (p *parser) stringType() {
	defer p.Node(node.StringType)()
	p.extension("the type 'string'")
	p.Next()
	if open := p.Mark(); p.Accept(token.LBracket) {
		p.Part(role.Value, p.expression)
		p.Close(token.RBracket, open)
	}
}

// procedural-type = [ "reference" "to" ] ( "procedure" | "function" ) signature [ "of" "object" | "is" "nested" ]
func (p *parser) proceduralType() {
	defer p.Node(node.ProceduralType)()
	p.extension("a procedural type")
	if p.acceptWord("reference") {
		p.Expect(word.To)
	}
	isFunction := p.Accept(word.Function)
	if !isFunction {
		p.Expect(word.Procedure)
	}
	p.signature(isFunction)
	p.procedureDirectives()
	if p.Accept(word.Of) {
		p.Expect(word.Object)
	} else if p.Word(1) == "nested" && p.acceptWord("is") {
		p.Next()
	}
}

// type-name = "string" | [ "specialize" ] identifier [ type-arguments ] [ "." type-name ]
func (p *parser) typeName() {
	start := p.Mark()
	if p.Accept(word.String) {
		p.As(role.Name)
	} else {
		p.typeIdentifier()
		for !p.isISO && !p.halfClosed && p.Accept(token.Dot) {
			p.typeIdentifier()
		}
	}
	p.Wrap(start, node.TypeName)
}

func (p *parser) typeIdentifier() {
	if !p.isISO && p.Peek(1) == token.Identifier {
		p.acceptWord("specialize")
	}
	if !p.Accept(token.Identifier) && (p.Peek(-1) != token.Dot || !p.Accept(word.String)) {
		p.Fail("the name of a type", token.Identifier)
	}
	if p.At(token.Dot) {
		p.As(role.Qualifier)
	} else {
		p.As(role.Name)
	}
	p.Part(role.Arguments, p.typeArguments)
}
