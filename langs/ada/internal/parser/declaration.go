package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// A form is what a declaration turns out to be. Forms are bits, to make sets of them.
type form uint16

const (
	formObject     form = 1 << iota // or a number
	formType                        // or a subtype, exception, task or protected unit
	formRenaming                    // of an object
	formSubprogram                  // a declaration with no body
	formShortBody                   // a null procedure or an expression function
	formUnit                        // a package, generic unit, instance, or a renaming of one
	formRoutineBody
	formPackageBody
	formTaskBody // or a protected body
	formStub
	formEntry
	formEntryBody
	formClause // an aspect clause
	formUse
	formPragma

	properBodies = formRoutineBody | formPackageBody | formTaskBody
	basicItems   = formObject | formType | formRenaming | formSubprogram | formShortBody | formUnit | formClause | formUse | formPragma
)

// A region is a place for declarations, and the forms that may stand there.
type region struct {
	name  string
	takes form
}

var (
	declarativePart  = region{"a declarative part", basicItems | properBodies | formStub}                                                     // 3.11
	packagePart      = region{"a package's specification", basicItems}                                                                        // 7.1
	taskPart         = region{"a task's declaration", formEntry | formClause | formPragma}                                                    // 9.1
	protectedVisible = region{"the visible part of a protected unit", formSubprogram | formEntry | formClause | formPragma}                   // 9.4
	protectedPrivate = region{"a protected unit", protectedVisible.takes | formObject}                                                        // 9.4
	protectedBody    = region{"a protected body", formSubprogram | formShortBody | formRoutineBody | formEntryBody | formClause | formPragma} // 9.4
	declareItems     = region{"a declare expression", formObject | formRenaming | formPragma}                                                 // 4.5.9
	library          = region{"the outermost level of a file", formSubprogram | formUnit | formRoutineBody | formPackageBody}                 // 10.1.1
	privateLibrary   = region{"a private unit", formSubprogram | formUnit}                                                                    // 10.1.1
	subunits         = region{"a subunit", properBodies}                                                                                      // 10.1.3
)

func (f form) refusal(where region) string {
	switch {
	case f&(properBodies|formStub) != 0 && where == packagePart:
		return "a body cannot stand in a package's specification; declare it here, and put the body in the package body"
	case f&(formEntry|formEntryBody) != 0:
		return "an entry cannot stand in " + where.name + " in this form; it is declared in a task or protected unit"
	case f == formObject && where == protectedVisible:
		return "a protected unit's data cannot stand in its visible part; put it after 'private'"
	case where == subunits:
		return "a subunit must be a body; write the body here"
	}
	return "this kind of declaration cannot stand in " + where.name + "; move it"
}

// declarative_part = { basic_declarative_item | body }  (3.11)
func (p *parser) declarations(where region) {
	start, hasAny := p.Mark(), p.startsDeclaration()
	p.Repeat(func() bool {
		return p.startsDeclaration() && (p.declaration(where)&(properBodies|formStub) == 0 || p.edition > word.Ada83)
	})
	if p.startsDeclaration() {
		p.Repeat(func() bool { return p.laterDeclaration(where) })
	}
	if hasAny {
		p.Wrap(start, node.DeclarativePart)
		p.As(role.Declaration)
	}
}

// laterDeclaration follows a body in Ada 83, which allows only program units there (Ada 83's 3.9).
func (p *parser) laterDeclaration(where region) (more bool) {
	if p.At(token.Identifier, word.Type, word.Subtype, word.For) {
		p.since(word.Ada95, "a basic declaration after a body")
	}
	p.declaration(where)
	return p.startsDeclaration()
}

func (p *parser) startsDeclaration() bool {
	return p.At(token.Identifier, word.Procedure, word.Function, word.Type, word.Subtype, word.Pragma, word.Package, word.Generic, word.Use, word.For, word.Task, word.Protected, word.Entry, word.Overriding) ||
		p.At(word.Not) && p.Peek(1) == word.Overriding
}

func (p *parser) declaration(where region) form {
	start, before := p.Mark(), p.lastMisplaced
	f := p.declarativeItem(where)
	p.As(role.Declaration)
	if f&where.takes == 0 {
		p.misplaced(start, before, f.refusal(where))
	} else {
		p.lastMisplaced = ""
	}
	return f
}

// misplaced rejects an item, unless the one before it was rejected for the same reason.
func (p *parser) misplaced(start syntax.Mark, before, message string) {
	if p.lastMisplaced = message; message != before {
		p.RejectAt(start, message)
	}
}

// basic_declarative_item = basic_declaration | aspect_clause | use_clause  (3.1, 3.11)
func (p *parser) declarativeItem(where region) form {
	switch p.Kind() {
	case token.Identifier:
		if where != protectedPrivate {
			return p.objectDeclaration()
		}
		p.componentDeclaration()
		return formObject
	case word.Type:
		p.typeDeclaration()
	case word.Subtype:
		p.subtypeDeclaration()
	case word.Package:
		return p.packageUnit(where)
	case word.Generic:
		p.genericDeclaration(where)
		return formUnit
	case word.Task, word.Protected:
		return p.concurrentUnit()
	case word.For:
		p.aspectClause()
		return formClause
	case word.Use:
		p.useClause()
		return formUse
	case word.Pragma:
		p.pragma()
		return formPragma
	default:
		return p.callable(where)
	}
	return formType
}

// endDeclaration = [ aspect_specification ] ";"
func (p *parser) endDeclaration() {
	p.aspects()
	p.Expect(token.Semicolon)
}

// defining_identifier_list = defining_identifier { "," defining_identifier }  (3.3.1)
func (p *parser) identifierList() { p.Separated(token.Comma, p.newName) }

// object_declaration = defining_identifier_list ":" [ "aliased" ] [ "constant" ]
// ( subtype_indication | access_definition | array_type_definition ) [ ":=" expression ] ";"  (3.3.1)
// number_declaration = defining_identifier_list ":" "constant" ":=" static_expression ";"  (3.3.2)
// exception_declaration = defining_identifier_list ":" "exception" ";"  (11.1)
func (p *parser) objectDeclaration() form {
	start := p.Mark()
	if p.startsRenaming() {
		return p.objectRenaming()
	}
	p.identifierList()
	p.Expect(token.Colon)
	f, name := formObject, node.ObjectDeclaration
	switch {
	case p.Accept(word.Exception):
		f, name = formType, node.ExceptionDeclaration
	case p.At(word.Constant) && p.Peek(1) == token.ColonEqual:
		name = node.NumberDeclaration
		p.Next()
		p.defaultExpression()
	default:
		p.option(word.Aliased)
		if p.At(word.Constant) {
			p.Take(role.Qualifier)
		}
		p.Part(role.Type, p.objectSubtype)
		p.defaultExpression()
	}
	p.endDeclaration()
	p.Wrap(start, name)
	return f
}

func (p *parser) objectSubtype() {
	if p.At(word.Array) {
		p.arrayTypeDefinition()
	} else {
		p.subtypeOrAccess(p.subtypeIndication)
	}
}

// default_expression = expression, after its ":="  (3.7)
func (p *parser) defaultExpression() {
	if p.Accept(token.ColonEqual) {
		p.Part(role.Value, p.expression)
	}
}

// startsRenaming looks past the type, which has no constraint in a renaming.
func (p *parser) startsRenaming() bool {
	for n, depth := 1, 0; ; n++ {
		switch p.Peek(n) {
		case word.Renames:
			return true
		case token.LParen:
			if depth++; depth == 1 && p.Peek(n-1) != word.Procedure && p.Peek(n-1) != word.Function {
				return false
			}
		case token.RParen:
			depth--
		case token.Semicolon, token.Comma, token.ColonEqual, word.With:
			if depth <= 0 {
				return false
			}
		case token.EOF, 0, word.Is, word.Begin, word.End:
			return false
		}
	}
}

// object_renaming_declaration = defining_identifier
// [ ":" ( [ null_exclusion ] subtype_mark | access_definition ) ] "renames" object_name ";"  (8.5.1)
// exception_renaming_declaration = defining_identifier ":" "exception" "renames" exception_name ";"  (8.5.2)
func (p *parser) objectRenaming() form {
	start, f, name := p.Mark(), formRenaming, node.ObjectRenamingDeclaration
	p.newName()
	switch {
	case p.At(word.Renames):
		p.since(word.Ada2022, "a renaming without a type")
	case p.At(token.Colon) && p.Peek(1) == word.Exception:
		f, name = formType, node.ExceptionRenamingDeclaration
		p.Next()
		p.Next()
	default:
		p.Expect(token.Colon)
		p.subtypeOrAccess(p.subtypeMark)
	}
	p.renames()
	p.Wrap(start, name)
	return f
}

// renames is the end of every renaming_declaration (8.5).
func (p *parser) renames() {
	p.Expect(word.Renames)
	p.name()
	p.As(role.Value)
	p.endDeclaration()
}
