package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// An argument is an actual parameter, an index, or the operand of a conversion.
type argument struct {
	*expression
	formal syntax.Ref // the name before its "=>", if it has one
}

// application gathers the readings of a name with parentheses behind it. Only the declarations tell
// a call (6.4) from an indexed component (4.1.1), a slice (4.1.2) or a conversion (4.6).
func (c *checker) application(n syntax.Ref, prefix *expression) *expression {
	list := n.Child(role.Arguments)
	if !list.Exists() { // a call without arguments
		return prefix
	}
	if prefix.dimension != nil {
		return prefix.dimension(c.dimension(list))
	}
	arguments := c.arguments(list, prefix.isUnsure && prefix.at.Name() == node.AttributeReference)
	if prefix.isType && len(arguments) == 1 && !arguments[0].formal.Exists() {
		return c.conversion(n, prefix.subtype, arguments[0].expression)
	}
	x := &expression{name: prefix.name, meaning: meaning{isUnsure: prefix.isUnsure}}
	if e := prefix.soleEntity(); e != nil && !prefix.isUnsure {
		c.bind(prefix.name, e)
	}
	if prefix.isPrefixed { // the object is checked by itself
		c.giveUp(prefix.operands[0])
	}
	for _, a := range arguments {
		x.operands = append(x.operands, a.expression)
	}
	for _, e := range prefix.entities {
		if x.isUnsure = x.isUnsure || e.isFamily; e.isOverloadable() {
			if r, ok := call(e, arguments); ok {
				x.readings = append(x.readings, r)
			}
		}
	}
	if len(x.readings) == 0 && prefix.hasValue() {
		if indexed := c.indexing(prefix, arguments); indexed != nil {
			return indexed
		}
	}
	if len(x.readings) == 0 && !x.isUnsure {
		c.cannotApply(n, prefix, arguments)
		return unknown(n, x.operands...)
	}
	if len(prefix.entities) == 0 {
		x.operands = append(x.operands, prefix)
	}
	return x
}

// arguments reports those that have no value, unless they are for an attribute, such as Reduce, that may take a subprogram.
func (c *checker) arguments(list syntax.Ref, takesAnything bool) (all []argument) {
	for n := range list.Children(role.Argument) {
		var a argument
		if n.Name() == node.ParameterAssociation {
			a.formal, n = n.Child(role.Name), n.Child(role.Value)
		}
		if a.expression = c.gather(n); !a.isType && !takesAnything {
			a.expression = c.valueNeeded(a.expression)
		}
		all = append(all, a)
	}
	return all
}

// pair returns the parameter that each argument is for, and reports whether every parameter has just one value.  (6.4)
func pair(e *entity, arguments []argument) (passed []*entity, ok bool) {
	for i, a := range arguments {
		if a.formal.Exists() {
			i = slices.IndexFunc(e.parameters, func(p *entity) bool { return strings.EqualFold(p.Name, a.formal.Text()) })
		}
		if i < 0 || i >= len(e.parameters) || a.formal.Exists() && slices.Contains(passed, e.parameters[i]) {
			return passed, false
		}
		passed = append(passed, e.parameters[i])
	}
	return passed, len(passed) == len(e.parameters) || lacking(e, passed) == nil
}

// lacking returns the first parameter that has neither an argument nor a default, or nil.
func lacking(e *entity, passed []*entity) *entity {
	for _, p := range e.parameters {
		if !p.hasDefault && !slices.Contains(passed, p) {
			return p
		}
	}
	return nil
}

// call returns the reading that calls a subprogram, if the arguments can be read as its parameters.
func call(e *entity, arguments []argument) (r reading, ok bool) {
	passed, ok := pair(e, arguments)
	if !ok {
		return r, false
	}
	for i, p := range passed {
		if !arguments[i].mayBe(p.typ) {
			return r, false
		}
		r.wants = append(r.wants, p.typ)
	}
	r.callee, r.passed, r.operand = e, passed, operand{typ: e.typ, value: e.value, usage: readOnly, entity: e}
	if !e.isFunction {
		r.typ = noValue
	} else if !e.typ.isDefinite() && e.Pos != token.NoPos || e.typ == nil { // it may be a reference
		r.usage = mayBeVariable
	}
	return r, true
}

// An out or in out parameter takes a variable.  (6.4.1)
func (c *checker) checkModes(x *expression, r reading) {
	for i, p := range r.passed {
		if name := x.operands[i].at.Parent().Child(role.Name); x.operands[i].at.Parent().Name() == node.ParameterAssociation {
			c.bind(name, p)
		}
		if p.passing == in {
			continue
		}
		if given, isSure := x.operands[i].best(p.typ); isSure && given.usage == readOnly {
			consequence := fmt.Sprintf("it cannot stand for the '%s' parameter '%s'", [...]string{inOut: "in out", out: "out"}[p.passing], p.Name)
			c.Error(token.Arguments, x.operands[i].at, whyReadOnly(x.operands[i].at, given.operand, consequence)).About(given.declaration())
		}
	}
}

// indexing returns nil if no reading of the prefix can be indexed, sliced, or called through with the arguments.
func (c *checker) indexing(prefix *expression, arguments []argument) *expression {
	x := &expression{operands: []*expression{prefix}}
	x.isUnsure = prefix.mayBeAnything()
	for _, a := range arguments {
		x.operands = append(x.operands, a.expression)
	}
	for _, r := range prefix.readings {
		whole := designated(r)
		switch t := whole.typ; {
		case r.typ == noValue:
		case t == nil || t.isWildcard && t.is(array|access):
			x.isUnsure = true
		case t.is(access) && t.profile != nil:
			if called, ok := call(t.profile, arguments); ok {
				x.readings = append(x.readings, reading{operand: operand{typ: called.typ}, wants: append([]*typ{r.typ}, called.wants...)})
			}
		case t.is(array) && indexesFit(t, arguments):
			if whole.value = (sema.Integer{}); !arguments[0].isType {
				whole.typ = t.element
			}
			x.readings = append(x.readings, reading{operand: whole, wants: append([]*typ{r.typ}, t.indexes...)})
		}
	}
	if len(x.readings) == 0 && !x.isUnsure {
		return nil
	}
	if len(arguments) == 1 && arguments[0].isUnsure && arguments[0].at.Name() != syntax.Binary { // it may be a range
		x.isUnsure = x.isUnsure || mayBeRange(arguments[0].at)
	}
	return x
}

func mayBeRange(n syntax.Ref) bool {
	return n.Name() == "" || n.Name() == node.SelectedComponent
}

func indexesFit(t *typ, arguments []argument) bool {
	if len(arguments) == 1 && arguments[0].isType {
		return t.isList() && fits(t.indexes[0], arguments[0].subtype) || t.isList() && arguments[0].mayBe(t.indexes[0])
	}
	return len(arguments) == len(t.indexes) && !slices.ContainsFunc(arguments, func(a argument) bool { return a.formal.Exists() }) &&
		slices.EqualFunc(arguments, t.indexes, func(a argument, index *typ) bool { return a.mayBe(index) })
}

// A conversion is between numbers, or types of one form. It is a variable if its operand is.  (4.6)
func (c *checker) conversion(n syntax.Ref, to *typ, operand *expression) *expression {
	x := c.choose(c.valueNeeded(operand), nil, "")
	from := x.typ
	isRefused := to.isDefinite() && from != nil && !(to.is(numeric) && from.is(numeric)) && to.form&from.form == 0 && to.isNot(private) && from.isNot(private) && !to.isTagged
	if isRefused {
		c.Error(token.WrongType, n, fmt.Sprintf("no conversion makes %s of %s%s", to.noun(), from.noun(), adviceOnConversion(to, from, operand.at)))
		return unknown(n)
	}
	if x.typ = to; to.isNot(discrete) || from.isNot(discrete) {
		x.value = sema.Integer{}
	}
	return &expression{readings: []reading{{operand: x}}}
}

func adviceOnConversion(to, from *typ, at syntax.Ref) string {
	switch text := " (" + sema.Short(at) + ")"; {
	case to.is(array) && from.is(scalar) && from.isNot(character):
		return "; write " + typeName(from) + "'Image" + text
	case to.is(scalar) && from.is(array):
		return "; write " + to.name + "'Value" + text
	case to.is(integer) && from.is(discrete) && from.isDefinite():
		return "; write " + from.first.name + "'Pos" + text
	case to.is(discrete) && from.is(integer):
		return "; write " + to.name + "'Val" + text
	}
	return ""
}
