package parser

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/node"

	"github.com/tokdump/tokdump/scan/syntax/role"

	"github.com/tokdump/tokdump/langs/ada/internal/word"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// callable parses a subprogram or an entry, in any of its forms.
//
// overriding_indicator = [ "not" ] "overriding"  (8.3.1)
func (p *parser) callable(where region) form {
	defer p.Nest()()
	start := p.Mark()
	p.Accept(word.Not)
	p.option(word.Overriding)
	if p.At(word.Entry) {
		return p.entry(start)
	}
	f, nodeName := p.subprogram(start, where)
	p.Wrap(start, nodeName)
	return f
}

// subprogram_declaration = subprogram_specification [ aspect_specification ] ";"  (6.1)
// subprogram_renaming_declaration = subprogram_specification "renames" callable_entity_name ";"  (8.5.4)
// subprogram_body = subprogram_specification [ aspect_specification ] "is" declarative_part
// "begin" handled_sequence_of_statements "end" [ designator ] ";"  (6.3)
func (p *parser) subprogram(start syntax.Mark, where region) (form, string) {
	specification := p.Mark()
	name, isFunction := p.designator(where)
	if p.At(word.Is) && p.Peek(1) == word.New {
		p.instantiation()
		return formUnit, node.GenericInstantiation
	}
	p.profile(isFunction)
	p.Wrap(specification, node.SubprogramSpecification)
	p.As(role.Heading)
	if p.At(word.Renames) {
		if where == library {
			p.since(word.Ada95, "a renaming as a library unit")
		}
		p.renames()
		return formUnit, node.SubprogramRenamingDeclaration
	}
	f, nodeName := p.inPlaceOfBody(isFunction)
	if f != 0 {
		p.endDeclaration()
		return f, nodeName
	}
	p.aspects()
	if !p.Accept(word.Is) {
		p.Expect(token.Semicolon)
		return formSubprogram, node.SubprogramDeclaration
	}
	if where == packagePart && !strings.EqualFold(path.Ext(p.Scanner().Main().Name), ".ads") {
		p.Fail("only a declaration in a package's specification", 0) // so that repair looks for a lost "body"
	}
	p.body(start, name)
	return formRoutineBody, syntax.Routine
}

// body = declarative_part "begin" handled_sequence_of_statements "end" [ name ] ";"
func (p *parser) body(start syntax.Mark, name string) {
	p.declarations(declarativePart)
	p.beginToEnd(start)
	p.endName(name)
	p.Expect(token.Semicolon)
}

// inPlaceOfBody parses "is" and the short text after it, if that is there.
//
// abstract_subprogram_declaration = subprogram_specification "is" "abstract" ";"  (3.9.3)
// null_procedure_declaration = procedure_specification "is" "null" ";"  (6.7)
// expression_function_declaration = function_specification "is" ( "(" expression ")" | aggregate ) ";"  (6.8)
// subprogram_body_stub = subprogram_specification "is" "separate" ";"  (10.1.3)
func (p *parser) inPlaceOfBody(isFunction bool) (form, string) {
	if !p.At(word.Is) {
		return 0, ""
	}
	switch next := p.Peek(1); {
	case p.isSeparate():
		return formStub, node.BodyStub
	case next == word.Abstract:
		p.Next()
		p.option(word.Abstract)
		return formSubprogram, node.AbstractSubprogramDeclaration
	case next == word.Null && !isFunction:
		p.Next()
		p.since(word.Ada2005, "a null procedure")
		p.Next()
		return formShortBody, node.NullProcedureDeclaration
	case (next == token.LParen || next == token.LBracket) && isFunction:
		p.Next()
		p.since(word.Ada2012, "an expression function")
		p.Part(role.Value, p.parenthesized)
		return formShortBody, node.ExpressionFunctionDeclaration
	}
	return 0, ""
}

// isSeparate parses the "is" "separate" of a body_stub (10.1.3), if that is there.
func (p *parser) isSeparate() bool {
	return p.At(word.Is) && p.Peek(1) == word.Separate && p.Accept(word.Is) && p.Accept(word.Separate)
}

// subprogram_specification = "procedure" defining_program_unit_name parameter_profile
// | "function" ( defining_program_unit_name | defining_operator_symbol ) parameter_and_result_profile  (6.1)
//
// designator parses as far as the profile.
func (p *parser) designator(where region) (name string, isFunction bool) {
	isFunction = p.Accept(word.Function)
	if !isFunction {
		p.Expect(word.Procedure)
	}
	if !isFunction || !p.At(token.String) {
		return p.unitName(where), isFunction
	}
	if where == library || where == privateLibrary {
		p.Reject("a library unit cannot be an operator; put it in a package")
	}
	if name = p.Text(0); !isOperatorSymbol(name) {
		p.Reject(name + " is no operator that can be defined; give the function a name")
	}
	p.Next()
	p.Declare()
	return name, true
}

// operator_symbol = string_literal, which must hold an operator  (6.1(10))
func isOperatorSymbol(literal string) bool {
	operators := []string{"and", "or", "xor", "=", "/=", "<", "<=", ">", ">=", "+", "-", "&", "*", "/", "mod", "rem", "**", "abs", "not"}
	return len(literal) > 2 && slices.Contains(operators, strings.ToLower(literal[1:len(literal)-1]))
}

// defining_program_unit_name = [ parent_unit_name "." ] defining_identifier  (6.1)
func (p *parser) unitName(where region) string {
	name, count := p.nameAhead()
	if count > 1 && where != library && where != privateLibrary {
		p.Reject("only a library unit can be a child unit; write a name without a point")
	} else if count > 1 {
		p.since(word.Ada95, "a child unit")
	}
	p.dottedNameEndingIn(p.Declare)
	p.As(role.Name)
	return cmp.Or(name, anyName)
}

// parameter_profile = [ formal_part ]  (6.1)
// parameter_and_result_profile = [ formal_part ] "return" ( [ null_exclusion ] subtype_mark | access_definition )
func (p *parser) profile(isFunction bool) {
	if p.At(token.LParen) {
		p.formalPart()
	}
	if isFunction {
		p.Expect(word.Return)
		p.subtypeOrAccess(p.subtypeMark)
		p.As(role.Result)
	}
}

// formal_part = "(" parameter_specification { ";" parameter_specification } ")"  (6.1)
// parameter_specification = defining_identifier_list ":"
// ( [ "aliased" ] mode [ null_exclusion ] subtype_mark | access_definition ) [ ":=" default_expression ]
func (p *parser) formalPart() {
	p.specifications(node.FormalPart, node.ParameterSpecification, func() {
		if p.At(word.Aliased) {
			p.since(word.Ada2012, "an aliased parameter")
			p.Next()
		}
		if !p.At(word.In, word.Out) {
			p.parameterType()
			return
		}
		p.mode()
		p.nullExclusion()
		p.Part(role.Type, p.subtypeMark)
	})
}

func (p *parser) parameterType() {
	switch {
	case p.At(word.Access) && p.Peek(1) == token.Identifier:
		p.since(word.Ada95, "an anonymous access type")
		p.Part(role.Type, p.accessDefinition)
	case p.At(word.Array):
		p.Reject("a parameter's array type needs a name; declare that type first")
		p.Part(role.Type, p.arrayTypeDefinition)
	default:
		p.subtypeOrAccess(p.subtypeMark)
	}
}

// mode = [ "in" ] [ "out" ]  (6.1)
func (p *parser) mode() {
	if p.At(word.In) {
		p.Take(role.Mode)
	}
	if p.At(word.Out) {
		p.Take(role.Mode)
	}
}

// specifications parses parameters or discriminants, which differ only in their types.
func (p *parser) specifications(name, itemName string, itemType func()) {
	defer p.Nest()()
	open := p.Mark()
	if !p.emptyParentheses() {
		p.Expect(token.LParen)
		p.Separated(token.Semicolon, func() { p.specification(itemName, itemType) })
		p.Close(token.RParen, open)
	}
	p.Wrap(open, name)
	p.As(role.Parameters)
}

func (p *parser) specification(name string, itsType func()) {
	for p.At(word.Pragma) {
		p.Reject("a pragma cannot stand among parameters or discriminants; move it behind the declaration")
		p.pragma()
	}
	start := p.Mark()
	p.identifierList()
	p.Expect(token.Colon)
	itsType()
	if p.At(token.LParen, word.Range) && p.Peek(-1) == token.Identifier {
		p.Reject("a constraint cannot stand here; declare a subtype that has it")
		p.constraint()
	}
	p.defaultExpression()
	p.newestAspects()
	p.Wrap(start, name)
	p.As(role.Parameter)
}
