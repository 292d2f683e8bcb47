package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// type_declaration = "type" defining_identifier [ discriminant_part ] [ "is" type_definition ] ";"
//
// That covers full (3.2.1), incomplete (3.10.1) and private ones (7.3).
func (p *parser) typeDeclaration() {
	defer p.Node(node.TypeDeclaration)()
	p.Expect(word.Type)
	name := p.definedName()
	discriminants, areUnknown := p.Mark(), p.Peek(1) == token.LessGreater
	p.discriminantPart()
	if !p.At(token.Semicolon) {
		p.Expect(word.Is)
		p.typeDefinition(name)
		p.As(role.Type)
		if areUnknown && p.Peek(-1) != word.Private && p.Peek(-1) != word.Tagged {
			p.RejectAt(discriminants, "only a private or incomplete type can have '(<>)'; name its discriminants")
		}
	}
	p.endDeclaration()
}

// subtype_declaration = "subtype" defining_identifier "is" subtype_indication ";"  (3.2.2)
func (p *parser) subtypeDeclaration() {
	defer p.Node(node.SubtypeDeclaration)()
	p.Expect(word.Subtype)
	p.newName()
	p.Expect(word.Is)
	p.nullExclusion()
	p.Part(role.Type, p.subtypeIndication)
	p.endDeclaration()
}

// type_definition = enumeration_type_definition | integer_type_definition | real_type_definition
// | array_type_definition | record_type_definition | access_type_definition
// | derived_type_definition | interface_type_definition  (3.2.1)
func (p *parser) typeDefinition(name string) {
	switch p.Kind() {
	case token.LParen:
		p.enumerationTypeDefinition()
	case word.Range, word.Mod:
		p.integerTypeDefinition()
	case word.Digits, word.Delta:
		p.realTypeDefinition()
	case word.Array:
		p.arrayTypeDefinition()
	case word.Access, word.Not:
		p.accessTypeDefinition()
	default:
		p.compositeDefinition(func() { p.recordDefinition(name) })
	}
}

// enumeration_type_definition = "(" enumeration_literal { "," enumeration_literal } ")"  (3.5.1)
func (p *parser) enumerationTypeDefinition() {
	defer p.Node(node.EnumerationTypeDefinition)()
	open := p.Expect(token.LParen)
	p.Separated(token.Comma, func() {
		if !p.Accept(token.Char) {
			p.Expect(token.Identifier)
		}
		p.Declare()
	})
	p.Close(token.RParen, open)
}

// integer_type_definition = "range" simple_expression ".." simple_expression | "mod" expression  (3.5.4)
func (p *parser) integerTypeDefinition() {
	defer p.Node(node.IntegerTypeDefinition)()
	if p.At(word.Range) {
		p.bounds()
		return
	}
	p.since(word.Ada95, "a modular type")
	p.Expect(word.Mod)
	p.Part(role.Value, p.expression)
}

// real_range_specification = "range" simple_expression ".." simple_expression  (3.5.7)
func (p *parser) bounds() {
	p.Expect(word.Range)
	start := p.Mark()
	p.simpleExpression()
	p.upperBound(start)
	p.As(role.Constraint)
}

// floating_point_definition = "digits" expression [ real_range_specification ]  (3.5.7)
// fixed_point_definition = "delta" expression real_range_specification
// | "delta" expression "digits" expression [ real_range_specification ]  (3.5.9)
func (p *parser) realTypeDefinition() {
	defer p.Node(node.RealTypeDefinition)()
	if p.Accept(word.Delta) {
		p.Part(role.Value, p.expression)
		if !p.At(word.Digits) {
			p.bounds()
			return
		}
		p.since(word.Ada95, "a decimal type")
	}
	p.Expect(word.Digits)
	p.Part(role.Value, p.expression)
	if p.At(word.Range) {
		p.bounds()
	}
}

// array_type_definition = "array" "(" index { "," index } ")" "of" component_definition  (3.6)
// index = subtype_mark "range" "<>" | discrete_subtype_definition, all of one kind
func (p *parser) arrayTypeDefinition() {
	defer p.Node(node.ArrayTypeDefinition)()
	p.Expect(word.Array)
	open := p.Expect(token.LParen)
	index := p.discreteRange
	if p.startsUnconstrainedIndex() {
		index = p.indexSubtypeDefinition
	}
	p.Separated(token.Comma, func() { p.Part(role.Index, index) })
	p.Close(token.RParen, open)
	p.Expect(word.Of)
	p.Part(role.Element, p.componentDefinition)
}

func (p *parser) startsUnconstrainedIndex() bool {
	n := 1
	for p.Peek(n) == token.Dot || p.Peek(n) == token.Tick {
		n += 2
	}
	return p.Peek(n) == word.Range && p.Peek(n+1) == token.LessGreater
}

// index_subtype_definition = subtype_mark "range" "<>"  (3.6)
func (p *parser) indexSubtypeDefinition() {
	defer p.Node(node.IndexSubtypeDefinition)()
	p.Part(role.Type, p.subtypeMark)
	p.Expect(word.Range)
	p.Expect(token.LessGreater)
}

// component_definition = [ "aliased" ] ( subtype_indication | access_definition )  (3.6)
func (p *parser) componentDefinition() {
	p.option(word.Aliased)
	p.subtypeOrAccess(p.subtypeIndication)
}

// subtypeOrAccess = [ null_exclusion ] ( subtype | access_definition )
func (p *parser) subtypeOrAccess(subtype func()) {
	p.nullExclusion()
	if p.At(word.Access) {
		p.since(word.Ada2005, "an anonymous access type in this place")
		p.accessDefinition()
	} else {
		subtype()
	}
	p.As(role.Type)
}

// null_exclusion = "not" "null"  (3.10)
func (p *parser) nullExclusion() {
	if p.At(word.Not) {
		p.since(word.Ada2005, "'not null'")
		p.Next()
		p.Expect(word.Null)
	}
}

// access_type_definition = [ null_exclusion ] "access"
// ( [ "all" | "constant" ] subtype_indication | subprogram_profile )  (3.10)
func (p *parser) accessTypeDefinition() {
	defer p.Node(node.AccessTypeDefinition)()
	p.nullExclusion()
	p.Expect(word.Access)
	if p.At(word.Protected, word.Procedure, word.Function) {
		p.since(word.Ada95, "access to a subprogram")
		p.subprogramProfile()
		return
	}
	if p.At(word.All, word.Constant) {
		p.since(word.Ada95, "a general access type")
		p.Take(role.Qualifier)
	}
	p.nullExclusion()
	p.Part(role.Type, p.subtypeIndication)
}

// access_definition = "access" ( [ "constant" ] subtype_mark | subprogram_profile )  (3.10)
func (p *parser) accessDefinition() {
	defer p.Node(node.AccessDefinition)()
	p.Expect(word.Access)
	if p.At(word.Protected, word.Procedure, word.Function) {
		p.subprogramProfile()
		return
	}
	p.Accept(word.Constant)
	p.Part(role.Type, p.subtypeMark)
}

// subprogram_profile = [ "protected" ] ( "procedure" parameter_profile | "function" parameter_and_result_profile )
func (p *parser) subprogramProfile() {
	p.Accept(word.Protected)
	isFunction := p.Accept(word.Function)
	if !isFunction {
		p.Expect(word.Procedure)
	}
	p.profile(isFunction)
}

// compositeDefinition parses the types that begin with a row of modifiers. A generic's
// formal types have the same ones, but no record.
//
// record_type_definition = [ [ "abstract" ] "tagged" ] [ "limited" ] record_definition  (3.8)
// A private type has "private" in the record's place (7.3); an incomplete one is just "tagged" (3.10.1).
func (p *parser) compositeDefinition(record func()) {
	isAbstract := p.option(word.Abstract)
	switch {
	case p.At(word.New), p.At(word.Limited, word.Synchronized) && p.Peek(1) == word.New:
		p.derivedTypeDefinition(record)
		return
	case isAbstract && !p.At(word.Tagged):
		p.Fail("'tagged' or 'new'", word.New)
	case p.At(word.Interface, word.Task, word.Protected, word.Synchronized), p.At(word.Limited) && p.Peek(1) == word.Interface:
		p.interfaceTypeDefinition()
		return
	case !isAbstract && p.At(word.Tagged) && (p.Peek(1) == token.Semicolon || p.Peek(1) == word.Or):
		p.since(word.Ada2005, "an incomplete tagged type")
		p.Next()
		return
	}
	if !isAbstract {
		p.option(word.Tagged)
	} else {
		p.Next()
	}
	p.Accept(word.Limited)
	if !p.Accept(word.Private) {
		record()
	}
}

// derived_type_definition = [ "abstract" ] [ "limited" ] "new" parent_subtype_indication
// [ [ "and" interface_list ] "with" record_definition ]  (3.4, 3.9.1)
// A private_extension_declaration has "private" in the record's place, and may be "synchronized" (7.3).
func (p *parser) derivedTypeDefinition(record func()) {
	defer p.Node(node.DerivedTypeDefinition)()
	start, isSynchronized := p.Mark(), p.At(word.Synchronized)
	if !p.At(word.New) {
		p.since(word.Ada2005, "a limited or synchronized derived type")
		p.Next()
	}
	p.Expect(word.New)
	p.nullExclusion()
	p.Part(role.Parent, p.subtypeIndication)
	if p.At(word.And) {
		p.since(word.Ada2005, "a list of interfaces")
		p.Next()
		p.interfaceList()
	} else if !p.At(word.With) || p.Peek(1) == token.Identifier {
		return
	}
	p.since(word.Ada95, "a type extension")
	p.Expect(word.With)
	if !p.Accept(word.Private) {
		p.Part(role.Body, record)
		if isSynchronized {
			p.RejectAt(start, "only a private extension can be synchronized; remove that word")
		}
	}
}

// interface_type_definition = [ "limited" | "task" | "protected" | "synchronized" ] "interface"
// [ "and" interface_list ]  (3.9.4)
func (p *parser) interfaceTypeDefinition() {
	defer p.Node(node.InterfaceTypeDefinition)()
	p.since(word.Ada2005, "an interface")
	if !p.At(word.Interface) {
		p.Next()
	}
	if !p.Accept(word.Interface) {
		p.Fail("'interface'", 0)
	}
	if p.Accept(word.And) {
		p.interfaceList()
	}
}

// interface_list = interface_subtype_mark { "and" interface_subtype_mark }  (3.9.4)
func (p *parser) interfaceList() {
	p.Separated(word.And, func() { p.Part(role.Parent, p.subtypeMark) })
}
