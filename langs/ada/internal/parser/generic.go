package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// generic_declaration = generic_formal_part ( subprogram_specification | package_specification ) ";"  (12.1)
// generic_renaming_declaration = "generic" ( "package" | "procedure" | "function" ) name "renames" name ";"  (8.5.5)
func (p *parser) genericDeclaration(where region) {
	defer p.Nest()()
	start := p.Expect(word.Generic)
	p.Repeat(p.genericFormal)
	hasFormals := p.Peek(-1) != word.Generic
	p.Wrap(start, node.GenericFormalPart)
	p.As(role.Generics)
	unit, isPackage, isFunction, name := p.Mark(), p.Accept(word.Package), false, ""
	if isPackage {
		name = p.unitName(where)
	} else {
		name, isFunction = p.designator(where)
	}
	switch {
	case p.At(word.Renames) && !hasFormals:
		p.since(word.Ada95, "the renaming of a generic unit")
		p.renames()
		p.Wrap(start, node.GenericRenamingDeclaration)
		return
	case isPackage:
		p.packageSpecification(unit, name)
	default:
		p.profile(isFunction)
		p.endDeclaration()
	}
	p.Wrap(start, node.GenericDeclaration)
}

// generic_formal_part = "generic" { generic_formal_parameter_declaration | use_clause }  (12.1)
func (p *parser) genericFormal() (more bool) {
	switch {
	case p.At(token.Identifier):
		p.formalObject()
	case p.At(word.Type):
		p.formalType()
	case p.At(word.With) && p.Peek(1) == word.Package:
		p.formalPackage()
	case p.At(word.With):
		p.formalSubprogram()
	case p.At(word.Use):
		p.useClause()
	case p.At(word.Pragma):
		p.pragma()
	default:
		return false
	}
	p.As(role.Parameter)
	return true
}

// formal_object_declaration = defining_identifier_list ":" mode
// ( [ null_exclusion ] subtype_mark | access_definition ) [ ":=" default_expression ] ";"  (12.4)
func (p *parser) formalObject() {
	defer p.Node(node.FormalObjectDeclaration)()
	p.identifierList()
	p.Expect(token.Colon)
	if p.At(word.In) {
		p.mode()
	}
	p.subtypeOrAccess(p.subtypeMark)
	p.defaultExpression()
	p.endDeclaration()
}

// formal_type_declaration = "type" defining_identifier [ discriminant_part ] [ "is" formal_type_definition ]
// [ "or" "use" default_subtype_mark ] ";"  (12.5)
func (p *parser) formalType() {
	defer p.Node(node.FormalTypeDeclaration)()
	p.Expect(word.Type)
	p.newName()
	p.discriminantPart()
	if p.At(token.Semicolon, word.Or) || p.Peek(1) == word.Tagged && p.Peek(2) == token.Semicolon {
		p.since(word.Ada2012, "an incomplete formal type")
	}
	if !p.At(token.Semicolon, word.Or) {
		p.Expect(word.Is)
		p.Part(role.Type, p.formalTypeDefinition)
	}
	if p.At(word.Or) {
		p.since(word.Ada2022, "a default for a formal type")
		p.Next()
		p.Expect(word.Use)
		p.Part(role.Value, p.subtypeMark)
	}
	p.endDeclaration()
}

// formal_type_definition = "(" "<>" ")" | ( "range" | "mod" | "digits" ) "<>" | "delta" "<>" [ "digits" "<>" ]  (12.5.2)
// | array_type_definition (12.5.3) | access_type_definition (12.5.4) | interface_type_definition (12.5.5)
// | formal_private_type_definition | formal_derived_type_definition  (12.5.1)
func (p *parser) formalTypeDefinition() {
	switch p.Kind() {
	case token.LParen:
		p.boxInParentheses()
	case word.Range, word.Mod, word.Digits, word.Delta:
		p.formalNumber()
	case word.Array:
		p.arrayTypeDefinition()
	case word.Access, word.Not:
		p.accessTypeDefinition()
	default:
		if p.At(word.New) {
			p.since(word.Ada95, "a derived formal type")
		}
		p.compositeDefinition(func() { p.Expect(word.Private) })
	}
}

func (p *parser) formalNumber() {
	isFixed := p.At(word.Delta)
	if p.At(word.Mod) {
		p.since(word.Ada95, "a modular type")
	}
	p.Next()
	p.Expect(token.LessGreater)
	if isFixed && p.At(word.Digits) {
		p.since(word.Ada95, "a decimal type")
		p.Next()
		p.Expect(token.LessGreater)
	}
}

// formal_subprogram_declaration = "with" subprogram_specification [ "is" [ "abstract" ] [ subprogram_default ] ] ";"  (12.6)
// subprogram_default = default_name | "<>" | "null"
func (p *parser) formalSubprogram() {
	defer p.Node(node.FormalSubprogramDeclaration)()
	p.Expect(word.With)
	_, isFunction := p.designator(declarativePart)
	p.profile(isFunction)
	if p.Accept(word.Is) {
		if p.At(word.Abstract, word.Null) {
			p.since(word.Ada2005, "an abstract or null formal subprogram")
		}
		isComplete := p.Accept(word.Abstract) && p.At(token.Semicolon, word.With)
		if !isComplete && !p.Accept(token.LessGreater) && (isFunction || !p.Accept(word.Null)) {
			p.name()
			p.As(role.Value)
		}
	}
	p.endDeclaration()
}

// formal_package_declaration = "with" "package" defining_identifier "is" "new" generic_package_name
// formal_package_actual_part ";"  (12.7)
// formal_package_actual_part = "(" [ "others" "=>" ] "<>" ")" | [ generic_actual_part ]
// | "(" formal_package_association { "," formal_package_association } [ "," "others" "=>" "<>" ] ")"
func (p *parser) formalPackage() {
	defer p.Node(node.FormalPackageDeclaration)()
	p.since(word.Ada95, "a formal package")
	p.Expect(word.With)
	p.Expect(word.Package)
	p.newName()
	p.Expect(word.Is)
	p.Expect(word.New)
	p.Part(role.Value, p.dottedName)
	if p.At(token.LParen) && p.Peek(1) == token.LessGreater && p.Peek(2) == token.RParen {
		p.boxInParentheses()
	} else if p.At(token.LParen) {
		p.argumentList(node.FormalPackageActualPart, p.formalPackageAssociation)
	}
	p.endDeclaration()
}

// formal_package_association = generic_association | generic_formal_parameter_selector_name "=>" "<>"  (12.7)
func (p *parser) formalPackageAssociation() (isNamed bool) {
	if p.Accept(token.LessGreater) { // GNAT allows it by position, and its library relies on that
		return false
	}
	if !p.At(word.Others) && (p.Peek(1) != token.EqualGreater || p.Peek(2) != token.LessGreater) {
		return p.genericAssociation()
	}
	start := p.Mark()
	p.since(word.Ada2005, "'<>' for some of a formal package's parameters")
	if !p.Accept(word.Others) && !p.Accept(token.String) {
		p.Expect(token.Identifier)
	}
	p.As(role.Name)
	p.Expect(token.EqualGreater)
	p.Expect(token.LessGreater)
	p.Wrap(start, node.FormalPackageAssociation)
	return true
}

// generic_instantiation = ( "package" | "procedure" | "function" ) name "is" "new" generic_name [ generic_actual_part ] ";"  (12.3)
//
// instantiation parses from "is" on.
func (p *parser) instantiation() {
	p.Expect(word.Is)
	p.Expect(word.New)
	p.Part(role.Value, p.dottedName)
	if p.At(token.LParen) {
		p.argumentList(node.GenericActualPart, p.genericAssociation)
	}
	p.endDeclaration()
}

// generic_association = [ generic_formal_parameter_selector_name "=>" ] explicit_generic_actual_parameter  (12.3)
func (p *parser) genericAssociation() (isNamed bool) {
	start := p.Mark()
	isNamed = p.selectorName()
	p.Part(role.Value, p.expression)
	p.Wrap(start, node.GenericAssociation)
	return isNamed
}
