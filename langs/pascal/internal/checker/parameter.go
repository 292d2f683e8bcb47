package checker

import (
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// passing is how a parameter gets its argument.
type passing uint8

const (
	notPassed passing = iota
	byValue
	byVariable // var, or out
	asConstant
)

// formal-parameter-section  (6.6.3.1)
func (c *checker) parameterSection(n syntax.Ref, section int) (parameters []*entity) {
	denoter, value, model := n.Child(role.Type), n.Child(role.Value), entity{passing: byValue, section: section}
	text := ""
	if n.Name() == node.FormalParameterSection {
		model.typ = c.typeDenoter(denoter)
		text = written(denoter, model.typ)
	} else {
		text = signatureText(n)
		model.typ = &typ{form: procedural, name: text, home: c.module, signature: c.headingAlone(n, n.Child(role.Name).Text())}
	}
	switch c.key(n.Child(role.Mode)) {
	case "var", "out":
		model.passing = byVariable
	case "const", "constref":
		model.passing, model.isReadOnly = asConstant, true
	default:
		if t := model.typ; t != nil && t.hasFile && (c.isISO() || t.is(file)) && !c.module.isLibrary {
			c.Error(token.WrongType, denoter, "a file cannot be passed by value; write 'var' before the parameter")
			model.passing = byVariable
		}
	}
	if model.hasDefault = value.Exists(); model.hasDefault && !c.module.isLibrary {
		c.defaultValue(n, &model)
	}
	for name := range n.Children(role.Name) {
		p := model
		parameters = append(parameters, c.declare(name, &p, scope.Parameter, text))
	}
	return parameters
}

func (c *checker) defaultValue(section syntax.Ref, p *entity) {
	value := section.Child(role.Value)
	c.give(c.expression(value), p.typ, token.WrongType, "the default must be")
	next := section.Next().Next()
	switch {
	case c.isISO():
	case p.passing == byVariable:
		c.Error(token.Misuse, value, "a var parameter cannot have a default")
	case next.Role() == role.Parameter && !next.Child(role.Value).Exists() && next.Child(role.Type).Name() != node.ConformantArraySchema:
		c.Error(token.Misuse, value, "a parameter with a default must stand behind all those without one")
	case c.isForOneName(section):
		c.onlyIn(objfpcMode|delphiMode, token.Misuse, value, "a default needs {$mode objfpc} or {$mode delphi}")
	}
}
