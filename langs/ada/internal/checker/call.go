package checker

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/node"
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
	switch {
	case !list.Exists(): // a statement that is only a name
		return prefix
	case prefix.dimension != nil:
		return prefix.dimension(c.dimension(list))
	}
	arguments := c.arguments(list, prefix.isUnsure && prefix.at.Name() == node.AttributeReference)
	if prefix.isType && len(arguments) == 1 && !arguments[0].formal.Exists() {
		return c.conversion(n, prefix.subtype, arguments[0].expression)
	}
	called, indexed := calls(prefix, arguments), indexing(prefix, arguments)
	switch {
	case len(called.readings) == 0 && indexed != nil:
		return indexed
	case len(called.readings) == 0 && !called.isUnsure:
		c.cannotApply(n, prefix, arguments)
		return unknown(n, called.operands...)
	}
	c.settleCallee(prefix)
	called.isUnsure = called.isUnsure || indexed != nil && len(indexed.readings) > 0 // F (1) may also index the result of F
	return called
}

// calls gathers a reading for each subprogram of a name that the arguments fit.
func calls(callee *expression, arguments []argument) *expression {
	x := &expression{name: callee.name, operands: operandsOf(arguments)}
	x.isUnsure = callee.isUnsure
	for _, e := range callee.entities {
		x.isUnsure = x.isUnsure || e.isFamily
		if r, ok := call(e, arguments); ok && e.isOverloadable() {
			x.readings = append(x.readings, r)
		}
	}
	return x
}

// settleCallee checks the parts of a callee, which is no operand of its call: the X of X.Draw (1).
func (c *checker) settleCallee(callee *expression) {
	c.leaveOpen(callee)
	for _, part := range callee.operands {
		c.giveUp(part)
	}
}

func operandsOf(arguments []argument) (all []*expression) {
	for _, a := range arguments {
		all = append(all, a.expression)
	}
	return all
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
	} else if e.typ == nil || e.typ.isBeyondModel { // it may be a reference
		r.usage = mayBeVariable
	}
	return r, true
}

// An out or in out parameter takes a variable.  (6.4.1)
func (c *checker) checkModes(x *expression, r reading) {
	for i, p := range r.passed {
		actual := x.operands[i]
		if association := actual.at.Parent(); association.Name() == node.ParameterAssociation {
			c.bind(association.Child(role.Name), p)
		}
		if p.passing == in {
			continue
		}
		if given, isSure := actual.best(p.typ); isSure && given.usage == readOnly {
			consequence := fmt.Sprintf("it cannot stand for the '%s' parameter '%s'", p.passing, p.Name)
			c.Error(token.Arguments, actual.at, whyReadOnly(actual.at, given.operand, consequence)).About(given.declaration())
		}
	}
}
