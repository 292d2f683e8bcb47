package ada

import "github.com/tokdump/tokdump/token"

// type_declaration = "type" defining_identifier [ discriminant_part ] [ "is" type_definition ] ";"
//
// That covers full (3.2.1), incomplete (3.10.1) and private ones (7.3).
func (p *parser) typeDeclaration() {
	defer p.Node("type-declaration")()
	p.Expect(Type)
	name := p.definedName()
	discriminants, areUnknown := p.Mark(), p.Peek(1) == token.LessGreater
	if p.discriminantPart(); !p.At(token.Semicolon) {
		p.Expect(Is)
		if p.typeDefinition(name); areUnknown && p.Peek(-1) != Private && p.Peek(-1) != Tagged {
			p.RejectAt(discriminants, "only a private or incomplete type can have '(<>)'; name its discriminants")
		}
	}
	p.endDeclaration()
}

// subtype_declaration = "subtype" defining_identifier "is" subtype_indication ";"  (3.2.2)
func (p *parser) subtypeDeclaration() {
	defer p.Node("subtype-declaration")()
	p.Expect(Subtype)
	p.Expect(token.Identifier)
	p.Expect(Is)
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
	case Range, Mod:
		p.integerTypeDefinition()
	case Digits, Delta:
		p.realTypeDefinition()
	case Array:
		p.arrayTypeDefinition()
	case Access, Not:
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
	if p.At(Range) {
		p.bounds()
		return
	}
	p.since(ada95, "a modular type")
	p.Expect(Mod)
	p.expression()
}

// real_range_specification = "range" simple_expression ".." simple_expression  (3.5.7)
func (p *parser) bounds() {
	p.Expect(Range)
	start := p.Mark()
	p.simpleExpression()
	p.upperBound(start)
}

// floating_point_definition = "digits" expression [ real_range_specification ]  (3.5.7)
// fixed_point_definition = "delta" expression real_range_specification
// | "delta" expression "digits" expression [ real_range_specification ]  (3.5.9)
func (p *parser) realTypeDefinition() {
	defer p.Node("real-type-definition")()
	if p.Accept(Delta) {
		if p.expression(); !p.At(Digits) {
			p.bounds()
			return
		}
		p.since(ada95, "a decimal type")
	}
	p.Expect(Digits)
	if p.expression(); p.At(Range) {
		p.bounds()
	}
}

// array_type_definition = "array" "(" index { "," index } ")" "of" component_definition  (3.6)
// index = subtype_mark "range" "<>" | discrete_subtype_definition, all of one kind
func (p *parser) arrayTypeDefinition() {
	defer p.Node("array-type-definition")()
	p.Expect(Array)
	open := p.Expect(token.LParen)
	index := p.discreteRange
	if p.startsUnconstrainedIndex() {
		index = p.indexSubtypeDefinition
	}
	p.Separated(token.Comma, index)
	p.Close(token.RParen, open)
	p.Expect(Of)
	p.componentDefinition()
}

func (p *parser) startsUnconstrainedIndex() bool {
	n := 1
	for p.Peek(n) == token.Dot || p.Peek(n) == token.Tick {
		n += 2
	}
	return p.Peek(n) == Range && p.Peek(n+1) == token.LessGreater
}

// index_subtype_definition = subtype_mark "range" "<>"  (3.6)
func (p *parser) indexSubtypeDefinition() {
	defer p.Node("index-subtype-definition")()
	p.subtypeMark()
	p.Expect(Range)
	p.Expect(token.LessGreater)
}

// component_definition = [ "aliased" ] ( subtype_indication | access_definition )  (3.6)
func (p *parser) componentDefinition() {
	p.option(Aliased)
	p.subtypeOrAccess(p.subtypeIndication)
}

// subtypeOrAccess = [ null_exclusion ] ( subtype | access_definition )
func (p *parser) subtypeOrAccess(subtype func()) {
	if p.nullExclusion(); p.At(Access) {
		p.since(ada2005, "an anonymous access type in this place")
		p.accessDefinition()
	} else {
		subtype()
	}
}

// null_exclusion = "not" "null"  (3.10)
func (p *parser) nullExclusion() {
	if p.At(Not) {
		p.since(ada2005, "'not null'")
		p.Next()
		p.Expect(Null)
	}
}

// access_type_definition = [ null_exclusion ] "access"
// ( [ "all" | "constant" ] subtype_indication | subprogram_profile )  (3.10)
func (p *parser) accessTypeDefinition() {
	defer p.Node("access-type-definition")()
	p.nullExclusion()
	if p.Expect(Access); p.At(Protected, Procedure, Function) {
		p.since(ada95, "access to a subprogram")
		p.subprogramProfile()
		return
	}
	if p.At(All, Constant) {
		p.since(ada95, "a general access type")
		p.Next()
	}
	p.nullExclusion()
	p.subtypeIndication()
}

// access_definition = "access" ( [ "constant" ] subtype_mark | subprogram_profile )  (3.10)
func (p *parser) accessDefinition() {
	defer p.Node("access-definition")()
	if p.Expect(Access); p.At(Protected, Procedure, Function) {
		p.subprogramProfile()
		return
	}
	p.Accept(Constant)
	p.subtypeMark()
}

// subprogram_profile = [ "protected" ] ( "procedure" parameter_profile | "function" parameter_and_result_profile )
func (p *parser) subprogramProfile() {
	p.Accept(Protected)
	isFunction := p.Accept(Function)
	if !isFunction {
		p.Expect(Procedure)
	}
	p.profile(isFunction)
}

// compositeDefinition parses the types that begin with a row of modifiers. A generic's
// formal types have the same ones, but no record.
//
// record_type_definition = [ [ "abstract" ] "tagged" ] [ "limited" ] record_definition  (3.8)
// A private type has "private" in the record's place (7.3); an incomplete one is just "tagged" (3.10.1).
func (p *parser) compositeDefinition(record func()) {
	isAbstract := p.option(Abstract)
	switch {
	case p.At(New), p.At(Limited, Synchronized) && p.Peek(1) == New:
		p.derivedTypeDefinition(record)
		return
	case isAbstract && !p.At(Tagged):
		p.Fail("'tagged' or 'new'", New)
	case p.At(Interface, Task, Protected, Synchronized), p.At(Limited) && p.Peek(1) == Interface:
		p.interfaceTypeDefinition()
		return
	case !isAbstract && p.At(Tagged) && (p.Peek(1) == token.Semicolon || p.Peek(1) == Or):
		p.since(ada2005, "an incomplete tagged type")
		p.Next()
		return
	}
	if !isAbstract {
		p.option(Tagged)
	} else {
		p.Next()
	}
	if p.Accept(Limited); !p.Accept(Private) {
		record()
	}
}

// derived_type_definition = [ "abstract" ] [ "limited" ] "new" parent_subtype_indication
// [ [ "and" interface_list ] "with" record_definition ]  (3.4, 3.9.1)
// A private_extension_declaration has "private" in the record's place, and may be "synchronized" (7.3).
func (p *parser) derivedTypeDefinition(record func()) {
	defer p.Node("derived-type-definition")()
	start, isSynchronized := p.Mark(), p.At(Synchronized)
	if !p.At(New) {
		p.since(ada2005, "a limited or synchronized derived type")
		p.Next()
	}
	p.Expect(New)
	p.nullExclusion()
	p.subtypeIndication()
	if p.At(And) {
		p.since(ada2005, "a list of interfaces")
		p.Next()
		p.interfaceList()
	} else if !p.At(With) || p.Peek(1) == token.Identifier {
		return
	}
	p.since(ada95, "a type extension")
	if p.Expect(With); !p.Accept(Private) {
		if record(); isSynchronized {
			p.RejectAt(start, "only a private extension can be synchronized; remove that word")
		}
	}
}

// interface_type_definition = [ "limited" | "task" | "protected" | "synchronized" ] "interface"
// [ "and" interface_list ]  (3.9.4)
func (p *parser) interfaceTypeDefinition() {
	defer p.Node("interface-type-definition")()
	if p.since(ada2005, "an interface"); !p.At(Interface) {
		p.Next()
	}
	if !p.Accept(Interface) {
		p.Fail("'interface'", 0)
	}
	if p.Accept(And) {
		p.interfaceList()
	}
}

// interface_list = interface_subtype_mark { "and" interface_subtype_mark }  (3.9.4)
func (p *parser) interfaceList() { p.Separated(And, p.subtypeMark) }

// record_definition = "record" component_list "end" "record" [ record_identifier ] | "null" "record"  (3.8)
func (p *parser) recordDefinition(name string) {
	defer p.Node("record-definition")()
	if p.At(Null) {
		p.since(ada95, "'null record'")
		p.Next()
		p.Expect(Record)
		return
	}
	if !p.At(Record) {
		p.Fail("a type's definition", Record)
	}
	open := p.Expect(Record)
	p.componentList()
	p.endRecord(open, name)
}

// component_list = component_item { component_item } | { component_item } variant_part | "null" ";"  (3.8)
func (p *parser) componentList() {
	start := p.Mark()
	p.pragmas()
	switch p.Kind() {
	case token.Identifier, For:
		p.Repeat(p.componentItem)
	case Case:
	default:
		p.nullStatement("a component, or 'null;'")
	}
	if p.At(Case) && p.Peek(-2) != Null {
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
	if p.At(For) {
		p.aspectClause()
	} else {
		p.componentDeclaration()
	}
	p.pragmas()
	return p.At(token.Identifier, For)
}

// component_declaration = defining_identifier_list ":" component_definition [ ":=" default_expression ] ";"  (3.8)
func (p *parser) componentDeclaration() {
	start := p.Mark()
	p.identifierList()
	if p.Expect(token.Colon); p.At(Constant) {
		p.Correct(1, "", "a component cannot be constant; remove 'constant'")
		p.Next()
	}
	if p.At(Array) {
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
	open := p.Expect(Case)
	p.Expect(token.Identifier)
	p.Expect(Is)
	p.alternatives("variant", p.choiceList, p.componentList)
	p.endOf(Case, open)
}

// discriminant_part = "(" "<>" ")" | "(" discriminant_specification { ";" discriminant_specification } ")"  (3.7)
func (p *parser) discriminantPart() {
	if p.At(token.LParen) && p.Peek(1) == token.LessGreater {
		defer p.Node("unknown-discriminant-part")()
		p.since(ada95, "'(<>)' after a type's name")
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
