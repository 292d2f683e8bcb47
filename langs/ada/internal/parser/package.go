package parser

import (
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
)

// package_specification = "package" defining_program_unit_name [ aspect_specification ] "is"
// { basic_declarative_item } [ "private" { basic_declarative_item } ] "end" [ name ]  (7.1)
// package_renaming_declaration = "package" defining_program_unit_name "renames" package_name ";"  (8.5.3)
func (p *parser) packageUnit(where region) form {
	defer p.Nest()()
	start := p.Expect(word.Package)
	if p.Accept(word.Body) {
		return p.packageBody(start, where)
	}
	name := p.unitName(where)
	switch {
	case p.At(word.Renames):
		p.renames()
		p.Wrap(start, node.PackageRenamingDeclaration)
	case p.At(word.Is) && p.Peek(1) == word.New:
		p.instantiation()
		p.Wrap(start, node.GenericInstantiation)
	default:
		p.packageSpecification(start, name)
		p.Wrap(start, node.PackageDeclaration)
	}
	return formUnit
}

func (p *parser) packageSpecification(start syntax.Mark, name string) {
	p.aspects()
	p.Expect(word.Is)
	p.visibleAndPrivate(start, name, packagePart, packagePart)
}

// visibleAndPrivate parses the two parts of a package, task or protected unit, and its end.
func (p *parser) visibleAndPrivate(start syntax.Mark, name string, visible, private region) {
	p.declarations(visible)
	if p.At(word.Private) {
		p.Close(word.Private, start)
		p.declarations(private)
	}
	p.end(start, name)
}

// package_body = "package" "body" defining_program_unit_name [ aspect_specification ] "is" declarative_part
// [ "begin" handled_sequence_of_statements ] "end" [ name ] ";"  (7.2)
func (p *parser) packageBody(start syntax.Mark, where region) form {
	name := p.unitName(where)
	if p.stub(start) {
		return formStub
	}
	p.declarations(declarativePart)
	if p.At(word.Begin) {
		p.Close(word.Begin, start)
		p.Part(role.Body, p.handledStatements)
	}
	p.end(start, name)
	p.Wrap(start, node.PackageBody)
	return formPackageBody
}

// stub parses the rest of a body_stub (10.1.3), or else a proper body as far as its "is".
func (p *parser) stub(start syntax.Mark) bool {
	if !p.isSeparate() {
		p.aspects()
		p.Expect(word.Is)
		return false
	}
	p.endDeclaration()
	p.Wrap(start, node.BodyStub)
	return true
}
