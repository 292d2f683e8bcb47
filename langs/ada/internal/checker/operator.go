package checker

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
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
	for i := range operands {
		operands[i] = c.valueNeeded(operands[i])
	}
	symbol := key(operator)
	x := &expression{name: operator, operands: operands, meaning: c.overloadsOf(symbol, operands)}
	x.addOverloaded()
	c.addPredefined(x, symbol)
	x.isUnsure = x.isUnsure || operator.Inserted() || slices.ContainsFunc(operands, (*expression).mayBeAnything)
	if len(x.readings) == 0 && !x.isUnsure {
		c.wrongOperands(n, symbol, operands[0], operands[len(operands)-1])
		return unknown(n, operands...)
	}
	return x
}

// A + B is the call "+" (A, B).  (6.6)
func (x *expression) addOverloaded() {
	if len(x.entities) == 0 {
		return
	}
	arguments := make([]argument, len(x.operands))
	for i, operand := range x.operands {
		arguments[i].expression = operand
	}
	for _, e := range x.entities {
		if r, ok := call(e, arguments); ok && e.isFunction {
			r.entity = nil // a message is to quote the operation, and not the function
			x.add(r)
		}
	}
}

// addPredefined tries each reading of one operand with each of the other.
func (c *checker) addPredefined(x *expression, symbol string) {
	for _, a := range x.operands[0].readings {
		if len(x.operands) == 1 {
			x.add(unaryResults(symbol, a.operand)...)
			continue
		}
		for _, b := range x.operands[1].readings {
			x.add(c.binaryResults(symbol, a.operand, b.operand)...)
		}
	}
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
func (x *expression) add(readings ...reading) {
	for _, r := range readings {
		i := slices.IndexFunc(x.readings, func(other reading) bool { return isSameResult(other.typ, r.typ) })
		if i < 0 {
			x.readings = append(x.readings, r)
		} else if !slices.EqualFunc(x.readings[i].wants, r.wants, fits) {
			x.readings[i] = reading{operand: x.readings[i].operand}
		}
	}
}

func isSameResult(a, b *typ) bool {
	if a == nil || b == nil {
		return a == b
	}
	areWildcards := a.isWildcard && b.isWildcard
	return a.kind == b.kind || areWildcards && a.form == b.form && isSameResult(a.element, b.element)
}

// The operators of a type are visible where it is declared, and where a use clause names it or its package.  (8.4)
func (c *checker) checkOperatorIsVisible(x *expression, r reading) {
	isPredefined := x.name.Role() == role.Operator && r.callee == nil && len(r.wants) > 0 && !x.isUnsure
	if !isPredefined || c.isQuiet || key(x.name) == "&" { // that belongs to the array, and not to its elements
		return
	}
	t := r.wants[0]
	if !t.isDefinite() || t.isNot(scalar) || c.seesOperatorsOf(t) {
		return
	}
	owner := cmp.Or(c.fullName(t.home.unitName), t.home.owner.Name)
	clause := "use type " + owner + "." + t.first.name + ";"
	c.tellLack(x.name, lack{clause: clause}, func() *sema.Message {
		return c.Error(token.Undeclared, x.name, fmt.Sprintf("the '%s' of %s is not visible; add '%s'", key(x.name), t.first.name, clause))
	})
	c.standard.useType(t, false)
}

func (c *checker) seesOperatorsOf(t *typ) bool {
	return t.home == nil || !t.home.isPackage() || slices.ContainsFunc(c.regions, func(r *region) bool {
		return r == t.home || r.usesUnknownType || slices.Contains(r.used, t.home) || slices.Contains(r.usedTypes, t.kind)
	})
}
