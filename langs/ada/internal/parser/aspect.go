package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// aspect_specification = "with" aspect_mark [ "=>" aspect_definition ] { "," ... }  (13.1.1)
func (p *parser) aspects() {
	if !p.At(word.With) || p.Peek(1) != token.Identifier {
		return
	}
	start := p.Mark()
	p.since(word.Ada2012, "an aspect")
	p.Next()
	p.Separated(token.Comma, func() {
		aspect := p.Mark()
		p.aspectMark()
		if p.Accept(token.EqualGreater) {
			p.Part(role.Value, p.aspectDefinition)
		}
		p.Wrap(aspect, node.Aspect)
		p.As(role.Element)
	})
	p.Wrap(start, node.AspectSpecification)
	p.As(role.Attribute)
}

// newestAspects is for the places that could have none before Ada 2022.
func (p *parser) newestAspects() {
	if p.At(word.With) && p.edition == word.Ada2012 {
		p.since(word.Ada2022, "an aspect in this place")
	}
	p.aspects()
}

// aspect_mark = aspect_identifier [ "'" "Class" ]  (13.1.1)
func (p *parser) aspectMark() {
	p.identifier(role.Name)
	if p.Accept(token.Tick) {
		p.identifier(role.Member)
	}
}

// aspect_definition = name | expression | identifier | aggregate | global_aspect_definition  (13.1.1)
// global_aspect_definition = global_mode global_designator | "(" global_mode global_set { ";" ... } ")"  (6.1.2)
func (p *parser) aspectDefinition() {
	start := p.Mark()
	switch {
	case isGlobalMode(p.Kind()):
		p.globalMode()
		p.globalDesignator()
	case p.At(word.All): // formal_group_designator (H.7.1)
		p.since(word.Ada2022, "'all' as an aspect's value")
		p.Next()
	case p.At(token.LParen) && isGlobalMode(p.Peek(1)):
		p.Next()
		p.Separated(token.Semicolon, func() {
			p.globalMode()
			p.Separated(token.Comma, p.globalDesignator)
		})
		p.Close(token.RParen, start)
	default:
		p.expression()
		return
	}
	p.Wrap(start, node.GlobalAspectDefinition)
}

func isGlobalMode(kind token.Kind) bool {
	return kind == word.In || kind == word.Out || kind == word.Overriding
}

// global_mode = [ "overriding" ] ( "in" | "in" "out" | "out" )  (6.1.2, H.7)
func (p *parser) globalMode() {
	p.since(word.Ada2022, "a mode in the aspect Global")
	p.Accept(word.Overriding)
	if p.Accept(word.In) {
		p.Accept(word.Out)
	} else {
		p.Expect(word.Out)
	}
}

// global_designator = "all" | "synchronized" | global_name  (6.1.2)
func (p *parser) globalDesignator() {
	if !p.Accept(word.All) && !p.Accept(word.Synchronized) {
		p.name()
	}
}

// attribute_definition_clause = "for" local_name "'" attribute_designator "use" ( expression | name ) ";"  (13.3)
// enumeration_representation_clause = "for" first_subtype_local_name "use" enumeration_aggregate ";"  (13.4)
// at_clause = "for" direct_name "use" "at" expression ";"  (J.7)
func (p *parser) aspectClause() {
	start, name := p.Expect(word.For), node.AttributeDefinitionClause
	typeName, _ := p.nameAhead()
	if !p.Accept(token.String) {
		p.dottedName()
	}
	p.As(role.Name)
	hasAttribute := p.At(token.Tick)
	for p.Accept(token.Tick) {
		p.Part(role.Member, p.attributeDesignator)
	}
	p.Expect(word.Use)
	switch {
	case hasAttribute:
		p.Part(role.Value, p.expression)
	case p.At(word.Record):
		name = node.RecordRepresentationClause
		p.recordRepresentation(typeName)
	case p.Accept(word.At):
		name = node.AtClause
		p.Part(role.Value, p.expression)
	default:
		name = node.EnumerationRepresentationClause
		p.Part(role.Value, p.aggregate)
	}
	p.Expect(token.Semicolon)
	p.Wrap(start, name)
}

// record_representation_clause = "for" first_subtype_local_name "use"
// "record" [ mod_clause ] { component_clause } "end" "record" [ local_name ] ";"  (13.5.1)
// mod_clause = "at" "mod" static_expression ";"  (J.8)
func (p *parser) recordRepresentation(typeName string) {
	open := p.Expect(word.Record)
	p.pragmas()
	if start := p.Mark(); p.Accept(word.At) {
		p.Expect(word.Mod)
		p.Part(role.Value, p.expression)
		p.Expect(token.Semicolon)
		p.Wrap(start, node.ModClause)
	}
	p.Repeat(func() bool {
		p.pragmas()
		if !p.At(token.Identifier) {
			return false
		}
		p.Part(role.Element, p.componentClause)
		return true
	})
	p.endRecord(open, typeName)
}

// component_clause = component_local_name "at" position "range" first_bit ".." last_bit ";"  (13.5.1)
func (p *parser) componentClause() {
	defer p.Node(node.ComponentClause)()
	p.attributedName(func(string) bool { return true }) // a compiler may name its own components so
	p.As(role.Name)
	p.Expect(word.At)
	p.Part(role.Value, p.expression)
	p.bounds()
	p.Expect(token.Semicolon)
}

func (p *parser) endRecord(open syntax.Mark, typeName string) {
	p.Close(word.End, open)
	p.Expect(word.Record)
	if p.edition < word.Ada2022 && p.At(token.Identifier) && p.Peek(1) == token.Semicolon {
		p.since(word.Ada2022, "a name after 'end record'")
	}
	p.endName(typeName)
}
