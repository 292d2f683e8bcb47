package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// record_definition = "record" component_list "end" "record" [ record_identifier ] | "null" "record"  (3.8)
func (p *parser) recordDefinition(name string) {
	defer p.Node(node.RecordDefinition)()
	if p.At(word.Null) {
		p.since(word.Ada95, "'null record'")
		p.Next()
		p.Expect(word.Record)
		return
	}
	if !p.At(word.Record) {
		p.Fail("a type's definition", word.Record)
	}
	open := p.Expect(word.Record)
	p.Part(role.Body, p.componentList)
	p.endRecord(open, name)
}

// component_list = component_item { component_item } | { component_item } variant_part | "null" ";"  (3.8)
func (p *parser) componentList() {
	start := p.Mark()
	p.pragmas()
	switch p.Kind() {
	case token.Identifier, word.For:
		p.Repeat(p.componentItem)
	case word.Case:
	default:
		p.nullStatement("a component, or 'null;'")
		p.As(role.Declaration)
	}
	if p.At(word.Case) && p.Peek(-2) != word.Null {
		p.Part(role.Declaration, p.variantPart)
		p.pragmas()
		if p.At(token.Identifier) && p.Peek(1) != token.Semicolon {
			p.Reject("the variant part must come last; move this component before 'case'")
			p.Repeat(p.componentItem)
		}
	}
	p.pragmas()
	p.Wrap(start, node.ComponentList)
}

// component_item = component_declaration | aspect_clause  (3.8)
func (p *parser) componentItem() (more bool) {
	if p.At(word.For) {
		p.aspectClause()
	} else {
		p.componentDeclaration()
	}
	p.As(role.Declaration)
	p.pragmas()
	return p.At(token.Identifier, word.For)
}

// component_declaration = defining_identifier_list ":" component_definition [ ":=" default_expression ] ";"  (3.8)
func (p *parser) componentDeclaration() {
	start := p.Mark()
	p.identifierList()
	p.Expect(token.Colon)
	if p.At(word.Constant) {
		p.Correct(1, "", "a component cannot be constant; remove 'constant'")
		p.Next()
	}
	if p.At(word.Array) {
		p.Reject("a component's array type needs a name; declare that type first")
		p.Part(role.Type, p.arrayTypeDefinition)
	} else {
		p.componentDefinition()
	}
	p.defaultExpression()
	p.endDeclaration()
	p.Wrap(start, node.ComponentDeclaration)
}

// variant_part = "case" discriminant_direct_name "is" variant { variant } "end" "case" ";"  (3.8.1)
// variant = "when" discrete_choice_list "=>" component_list
func (p *parser) variantPart() {
	defer p.Node(node.VariantPart)()
	open := p.Expect(word.Case)
	p.identifier(role.Selector)
	p.Expect(word.Is)
	p.alternatives(node.Variant, p.choiceList, p.componentList)
	p.endOf(word.Case, open)
}

// discriminant_part = "(" "<>" ")" | "(" discriminant_specification { ";" discriminant_specification } ")"  (3.7)
func (p *parser) discriminantPart() {
	if p.At(token.LParen) && p.Peek(1) == token.LessGreater {
		start := p.Mark()
		p.since(word.Ada95, "'(<>)' after a type's name")
		p.boxInParentheses()
		p.Wrap(start, node.UnknownDiscriminantPart)
		p.As(role.Parameters)
	} else {
		p.knownDiscriminantPart()
	}
}

func (p *parser) boxInParentheses() {
	open := p.Expect(token.LParen)
	p.Expect(token.LessGreater)
	p.Close(token.RParen, open)
}

// discriminant_specification = defining_identifier_list ":"
// ( [ null_exclusion ] subtype_mark | access_definition ) [ ":=" default_expression ]  (3.7)
func (p *parser) knownDiscriminantPart() {
	if p.At(token.LParen) {
		p.specifications(node.KnownDiscriminantPart, node.DiscriminantSpecification, p.parameterType)
	}
}
