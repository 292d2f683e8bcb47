package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/library"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// adviseNumericIO is for Put or Get of a number, when no package for its type is in use. It reports whether it has advised one.
func (c *checker) adviseNumericIO(name syntax.Ref, callee *expression, arguments []argument) bool {
	t := itemType(name, callee, arguments)
	if !t.is(numeric) || t.form == anyForm || takesItem(callee, t) {
		return false
	}
	complaint, unit := fmt.Sprintf("no %s here takes %s; ", sema.Quote(name), t.noun()), "Ada."+typeName(t)+"_Text_IO"
	switch {
	case !library.Exists(unit) || t.isDefinite() && t.home != c.standard:
		generic := map[form]string{signed: "Integer_IO", modular: "Modular_IO", floating: "Float_IO", fixed: "Fixed_IO"}[t.form]
		c.Error(token.Arguments, name, fmt.Sprintf("%sinstantiate Ada.Text_IO.%s for %s%s", complaint, generic, typeName(t), orImage(name, t)))
	case name.Role() == role.Member && c.withedUnit(strings.ToLower(unit)) != nil:
		c.Error(token.Arguments, name, complaint+"write "+unit+"."+name.Text())
	case name.Role() == role.Member:
		c.Error(token.Arguments, name, fmt.Sprintf("%swrite %s.%s, and add 'with %[2]s;' at the top", complaint, unit, name.Text()))
	default:
		isWithed := c.withedUnit(strings.ToLower(unit)) != nil
		l := lack{clause: c.withAndUse(unit)}
		if isWithed {
			l.clause = "use " + unit + ";"
		}
		c.tellLack(name, l, func() *sema.Message { return c.Error(token.Arguments, name, complaint+"add '"+l.clause+"' at the top") })
	}
	return true
}

// itemType returns the type that a Put or a Get of the library is given, and nil for any other call.
func itemType(name syntax.Ref, callee *expression, arguments []argument) *typ {
	isLibrarys := slices.ContainsFunc(callee.entities, func(e *entity) bool { return e.Pos == token.NoPos })
	if key(name) != "put" && key(name) != "get" || len(arguments) == 0 || !isLibrarys {
		return nil
	}
	if i := slices.IndexFunc(arguments, func(a argument) bool { return key(a.formal) == "item" }); i >= 0 {
		return arguments[i].itsType()
	}
	if isFile := arguments[0].itsType().is(private); isFile && len(arguments) > 1 {
		return arguments[1].itsType()
	}
	return arguments[0].itsType()
}

func takesItem(callee *expression, t *typ) bool {
	return slices.ContainsFunc(callee.entities, func(e *entity) bool {
		return slices.ContainsFunc(e.parameters, func(p *entity) bool { return p.Name == "Item" && fits(p.typ, t) })
	})
}

func orImage(name syntax.Ref, t *typ) string {
	if key(name) == "get" {
		return ""
	}
	return ", or put " + typeName(t) + "'Image of it"
}
