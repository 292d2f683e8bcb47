package checker

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

func (c *checker) binary(n syntax.Ref, left *expression) *expression {
	operator, right := n.Child(role.Operator), n.Child(role.Right)
	switch next := operator.Next(); {
	case operator.Token().Kind == word.In || operator.Token().Kind == word.Not:
		return c.membership(left, right)
	case next.Role() == role.Operator: // and then, or else: they cannot be overloaded  (4.5.1)
		return c.shortCircuit(left, c.gather(right))
	}
	return c.operation(n, operator, left, c.gather(right))
}

func (c *checker) shortCircuit(operands ...*expression) *expression {
	x := &expression{}
	var t *typ
	for _, operand := range operands {
		if !operand.mayBe(anyBoolean) {
			c.choose(operand, anyBoolean, "each side of 'and then' or 'or else' must be")
			operand = unknown(operand.at)
		}
		x.operands, t = append(x.operands, operand), cmp.Or(t, operand.soleType(anyBoolean))
	}
	x.readings = []reading{{operand: operand{typ: t, usage: readOnly}, wants: []*typ{t, t}}}
	return x
}

// The choices of a membership test are of the tested type.  (4.5.2)
func (c *checker) membership(tested *expression, right syntax.Ref) *expression {
	tested = c.valueNeeded(tested)
	t, choices := tested.soleType(nil), []syntax.Ref{right}
	if right.Name() == node.MembershipChoiceList {
		choices = slices.Collect(right.Children(role.Choice))
	}
	if tested.isUnsure || !t.isDefinite() || t.isNot(scalar|array) {
		t = nil
	}
	for _, choice := range choices {
		if t == nil {
			c.anything(choice)
		} else {
			c.choice(choice, t)
		}
	}
	return &expression{operands: []*expression{tested}, readings: []reading{{operand: valueOf(c.booleanType).operand, wants: []*typ{t}}}}
}

// operation gathers the readings of an operator: the functions that overload it, and then the predefined ones.  (4.5, 6.6)
func (c *checker) operation(n, operator syntax.Ref, operands ...*expression) *expression {
	symbol, arguments := key(operator), make([]argument, len(operands))
	for i := range operands {
		operands[i] = c.valueNeeded(operands[i])
		arguments[i].expression = operands[i]
	}
	x := &expression{name: operator, operands: operands, meaning: c.overloadsOf(symbol, operands)}
	for _, e := range x.entities {
		if r, ok := call(e, arguments); ok && e.isFunction {
			r.entity = nil
			x.add(r)
		}
	}
	left, right := operands[0], operands[len(operands)-1]
	for _, a := range left.readings {
		if len(operands) == 1 {
			x.add(unaryResult(symbol, a.operand))
			continue
		}
		for _, b := range right.readings {
			for _, r := range c.binaryResults(symbol, a.operand, b.operand) {
				x.add(r)
			}
		}
	}
	if x.isUnsure = x.isUnsure || left.mayBeAnything() || right.mayBeAnything() || symbol == ""; len(x.readings) == 0 && !x.isUnsure {
		c.wrongOperands(n, symbol, left, right)
		return unknown(n, operands...)
	}
	return x
}

// overloadsOf includes the operators of the operands' own types, whose visibility is checked apart. "/=" comes with "=".
func (c *checker) overloadsOf(symbol string, operands []*expression) meaning {
	name := `"` + symbol + `"`
	m := c.find(name)
	for _, x := range operands {
		for _, r := range x.readings {
			if r.typ.isDefinite() && r.typ.home != c.standard {
				m.take(r.typ.operationsNamed(name), false)
				m.isUnsure = m.isUnsure || r.typ.isVague
			}
		}
	}
	if symbol == "/=" {
		equal := c.overloadsOf("=", operands)
		m.entities, m.isUnsure = append(m.entities, equal.entities...), m.isUnsure || equal.isUnsure
	}
	m.isUnsure = m.isUnsure || slices.ContainsFunc(m.entities, func(e *entity) bool { return e.kind == "" })
	return m
}

// add keeps one reading for each type, so that a chain of operators takes time in step with its length.
// Where two differ in their operands, those are left to themselves.
func (x *expression) add(r reading) {
	if r.wants == nil {
		return
	}
	for i, other := range x.readings {
		if isSameResult(other.typ, r.typ) {
			if !slices.EqualFunc(other.wants, r.wants, fits) {
				x.readings[i].wants, x.readings[i].callee, x.readings[i].passed = []*typ{nil, nil}, nil, nil
			}
			return
		}
	}
	x.readings = append(x.readings, r)
}

func isSameResult(a, b *typ) bool {
	return a == b || a != nil && b != nil && (a.kind == b.kind || a.isWildcard && b.isWildcard && a.form == b.form && isSameResult(a.element, b.element))
}

// The operators of a type are visible where it is declared, and where a use clause names it or its package.  (8.4)
func (c *checker) checkOperatorIsVisible(x *expression, r reading) {
	if x.name.Role() != role.Operator || len(r.wants) == 0 || x.isUnsure || c.isQuiet || key(x.name) == "&" {
		return
	}
	t := r.wants[0]
	if !t.isDefinite() || t.isNot(scalar) || t.home == nil || !t.home.isPackage() || r.callee != nil || c.isWithin(t.home) || len(c.find(`"`+key(x.name)+`"`).entities) > 0 {
		return
	}
	for _, around := range c.regions {
		if around.usesUnknownType || slices.Contains(around.used, t.home) || slices.Contains(around.usedTypes, t.kind) {
			return
		}
	}
	owner := cmp.Or(c.fullName(t.home.unitName), t.home.owner.Name)
	c.Error(token.Undeclared, x.name, fmt.Sprintf("the '%s' of %s is not visible; add 'use type %s.%[2]s;'", key(x.name), t.first.name, owner))
	c.standard.usedTypes = append(c.standard.usedTypes, t.kind)
}
