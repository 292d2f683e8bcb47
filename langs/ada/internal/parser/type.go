package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/token"
)

// type_declaration = "type" defining_identifier [ discriminant_part ] [ "is" type_definition ] ";"
//
// That covers full (3.2.1), incomplete (3.10.1) and private ones (7.3).
func (p *parser) typeDeclaration() {
	defer p.Node("type-declaration")()
	p.Expect(word.Type)
	name := p.definedName()
	discriminants, areUnknown := p.Mark(), p.Peek(1) == token.LessGreater
	if p.discriminantPart(); !p.At(token.Semicolon) {
		p.Expect(word.Is)
		if p.typeDefinition(name); areUnknown && p.Peek(-1) != word.Private && p.Peek(-1) != word.Tagged {
			p.RejectAt(discriminants, "only a private or incomplete type can have '(<>)'; name its discriminants")
		}
	}
	p.endDeclaration()
}

// subtype_declaration = "subtype" defining_identifier "is" subtype_indication ";"  (3.2.2)
func (p *parser) subtypeDeclaration() {
	defer p.Node("subtype-declaration")()
	p.Expect(word.Subtype)
	p.Expect(token.Identifier)
	p.Expect(word.Is)
	p.nullExclusion()
	p.subtypeIndication()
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
	defer p.Node("enumeration-type-definition")()
	open := p.Expect(token.LParen)
	p.Separated(token.Comma, func() {
		if !p.Accept(token.Char) {
			p.Expect(token.Identifier)
		}
	})
	p.Close(token.RParen, open)
}

// integer_type_definition = "range" simple_expression ".." simple_expression | "mod" expression  (3.5.4)
func (p *parser) integerTypeDefinition() {
	defer p.Node("integer-type-definition")()
	if p.At(word.Range) {
		p.bounds()
		return
	}
	p.since(word.Ada95, "a modular type")
	p.Expect(word.Mod)
	p.expression()
}

// real_range_specification = "range" simple_expression ".." simple_expression  (3.5.7)
func (p *parser) bounds() {
	p.Expect(word.Range)
	start := p.Mark()
	p.simpleExpression()
	p.upperBound(start)
}

// floating_point_definition = "digits" expression [ real_range_specification ]  (3.5.7)
// fixed_point_definition = "delta" expression real_range_specification
// | "delta" expression "digits" expression [ real_range_specification ]  (3.5.9)
func (p *parser) realTypeDefinition() {
	defer p.Node("real-type-definition")()
	if p.Accept(word.Delta) {
		if p.expression(); !p.At(word.Digits) {
			p.bounds()
			return
		}
		p.since(word.Ada95, "a decimal type")
	}
	p.Expect(word.Digits)
	if p.expression(); p.At(word.Range) {
		p.bounds()
	}
}

// array_type_definition = "array" "(" index { "," index } ")" "of" component_definition  (3.6)
// index = subtype_mark "range" "<>" | discrete_subtype_definition, all of one kind
func (p *parser) arrayTypeDefinition() {
	defer p.Node("array-type-definition")()
	p.Expect(word.Array)
	open := p.Expect(token.LParen)
	index := p.discreteRange
	if p.startsUnconstrainedIndex() {
		index = p.indexSubtypeDefinition
	}
	p.Separated(token.Comma, index)
	p.Close(token.RParen, open)
	p.Expect(word.Of)
	p.componentDefinition()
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
	defer p.Node("index-subtype-definition")()
	p.subtypeMark()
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
	if p.nullExclusion(); p.At(word.Access) {
		p.since(word.Ada2005, "an anonymous access type in this place")
		p.accessDefinition()
	} else {
		subtype()
	}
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
	defer p.Node("access-type-definition")()
	p.nullExclusion()
	if p.Expect(word.Access); p.At(word.Protected, word.Procedure, word.Function) {
		p.since(word.Ada95, "access to a subprogram")
		p.subprogramProfile()
		return
	}
	if p.At(word.All, word.Constant) {
		p.since(word.Ada95, "a general access type")
		p.Next()
	}
	p.nullExclusion()
	p.subtypeIndication()
}

// access_definition = "access" ( [ "constant" ] subtype_mark | subprogram_profile )  (3.10)
func (p *parser) accessDefinition() {
	defer p.Node("access-definition")()
	if p.Expect(word.Access); p.At(word.Protected, word.Procedure, word.Function) {
		p.subprogramProfile()
		return
	}
	p.Accept(word.Constant)
	p.subtypeMark()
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
	if p.Accept(word.Limited); !p.Accept(word.Private) {
		record()
	}
}

// derived_type_definition = [ "abstract" ] [ "limited" ] "new" parent_subtype_indication
// [ [ "and" interface_list ] "with" record_definition ]  (3.4, 3.9.1)
// A private_extension_declaration has "private" in the record's place, and may be "synchronized" (7.3).
func (p *parser) derivedTypeDefinition(record func()) {
	defer p.Node("derived-type-definition")()
	start, isSynchronized := p.Mark(), p.At(word.Synchronized)
	if !p.At(word.New) {
		p.since(word.Ada2005, "a limited or synchronized derived type")
		p.Next()
	}
	p.Expect(word.New)
	p.nullExclusion()
	p.subtypeIndication()
	if p.At(word.And) {
		p.since(word.Ada2005, "a list of interfaces")
		p.Next()
		p.interfaceList()
	} else if !p.At(word.With) || p.Peek(1) == token.Identifier {
		return
	}
	p.since(word.Ada95, "a type extension")
	if p.Expect(word.With); !p.Accept(word.Private) {
		if record(); isSynchronized {
			p.RejectAt(start, "only a private extension can be synchronized; remove that word")
		}
	}
}

// interface_type_definition = [ "limited" | "task" | "protected" | "synchronized" ] "interface"
// [ "and" interface_list ]  (3.9.4)
func (p *parser) interfaceTypeDefinition() {
	defer p.Node("interface-type-definition")()
	if p.since(word.Ada2005, "an interface"); !p.At(word.Interface) {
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
func (p *parser) interfaceList() { p.Separated(word.And, p.subtypeMark) }

// record_definition = "record" component_list "end" "record" [ record_identifier ] | "null" "record"  (3.8)
func (p *parser) recordDefinition(name string) {
	defer p.Node("record-definition")()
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
	p.componentList()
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
	}
	if p.At(word.Case) && p.Peek(-2) != word.Null {
		p.variantPart()
		if p.pragmas(); p.At(token.Identifier) && p.Peek(1) != token.Semicolon {
			p.Reject("the variant part must come last; move this component before 'case'")
			p.Repeat(p.componentItem)
		}
	}
	p.pragmas()
	p.Wrap(start, "component-list")
}

// component_item = component_declaration | aspect_clause  (3.8)
func (p *parser) componentItem() (more bool) {
	if p.At(word.For) {
		p.aspectClause()
	} else {
		p.componentDeclaration()
	}
	p.pragmas()
	return p.At(token.Identifier, word.For)
}

// component_declaration = defining_identifier_list ":" component_definition [ ":=" default_expression ] ";"  (3.8)
func (p *parser) componentDeclaration() {
	start := p.Mark()
	p.identifierList()
	if p.Expect(token.Colon); p.At(word.Constant) {
		p.Correct(1, "", "a component cannot be constant; remove 'constant'")
		p.Next()
	}
	if p.At(word.Array) {
		p.Reject("a component's array type needs a name; declare that type first")
		p.arrayTypeDefinition()
	} else {
		p.componentDefinition()
	}
	p.defaultExpression()
	p.endDeclaration()
	p.Wrap(start, "component-declaration")
}

// variant_part = "case" discriminant_direct_name "is" variant { variant } "end" "case" ";"  (3.8.1)
// variant = "when" discrete_choice_list "=>" component_list
func (p *parser) variantPart() {
	defer p.Node("variant-part")()
	open := p.Expect(word.Case)
	p.Expect(token.Identifier)
	p.Expect(word.Is)
	p.alternatives("variant", p.choiceList, p.componentList)
	p.endOf(word.Case, open)
}

// discriminant_part = "(" "<>" ")" | "(" discriminant_specification { ";" discriminant_specification } ")"  (3.7)
func (p *parser) discriminantPart() {
	if p.At(token.LParen) && p.Peek(1) == token.LessGreater {
		defer p.Node("unknown-discriminant-part")()
		p.since(word.Ada95, "'(<>)' after a type's name")
		p.boxInParentheses()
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
		p.specifications("known-discriminant-part", "discriminant-specification", p.parameterType)
	}
}
