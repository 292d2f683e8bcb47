package checker

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A rule checks the call of a routine that no heading can describe.
type rule func(*checker, invocation) operand

type invocation struct {
	at, name  syntax.Ref
	arguments []syntax.Ref
}

// many stands for any number of arguments.
const many = math.MaxInt

// A requiredRoutine is a name, the fewest and the most arguments that it takes, and its rule.
type requiredRoutine struct {
	name         string
	fewest, most int
	rule         rule
}

func fileRules() []requiredRoutine {
	return []requiredRoutine{
		{"write", 0, many, (*checker).write}, {"writeln", 0, many, (*checker).write},
		{"read", 0, many, (*checker).readInto}, {"readln", 0, many, (*checker).readInto},
	}
}

func memoryRules() []requiredRoutine {
	return []requiredRoutine{{"new", 1, many, (*checker).allocate}, {"dispose", 1, many, (*checker).allocate}}
}

func bufferRules() []requiredRoutine {
	return []requiredRoutine{
		{"get", 1, 1, (*checker).move}, {"put", 1, 1, (*checker).move}, {"page", 0, 1, (*checker).page},
		{"pack", 3, 3, (*checker).pack}, {"unpack", 3, 3, (*checker).pack},
	}
}

func extendedRules() []requiredRoutine {
	return []requiredRoutine{
		{"WriteStr", 1, many, (*checker).format}, {"Str", 2, 2, (*checker).format}, {"ReadStr", 1, many, (*checker).unchecked},
		{"High", 1, 1, (*checker).bound}, {"Low", 1, 1, (*checker).bound}, {"SizeOf", 1, 1, (*checker).sizeOf}, {"Default", 1, 1, (*checker).unchecked},
		{"Exit", 0, 1, (*checker).exit}, {"Break", 0, 0, (*checker).leaveLoop}, {"Continue", 0, 0, (*checker).leaveLoop},
		{"SetLength", 2, many, (*checker).setLength}, {"Concat", 1, many, (*checker).concat},
		{"Include", 2, 2, (*checker).include}, {"Exclude", 2, 2, (*checker).include},
	}
}

func (m *members) predeclareRules(groups ...func() []requiredRoutine) {
	for _, group := range groups {
		for _, r := range group() {
			m.predeclare(r.name, scope.Routine, &entity{rule: r.apply})
		}
	}
}

func (r requiredRoutine) apply(c *checker, call invocation) operand {
	if given := len(call.arguments); given < r.fewest || given > r.most {
		c.wrongCount(call.at, call.name, r.fewest, r.most, given, "")
		return c.unchecked(call)
	}
	return r.rule(c, call)
}

func (c *checker) unchecked(call invocation) operand {
	c.giveUp(c.arguments(call.arguments))
	return operand{}
}

// variable checks an argument that the routine changes, and reports whether it may be one of the forms.
func (c *checker) variable(call invocation, x operand, forms form) bool {
	if complaint := c.whyNoVariable(x); complaint != "" {
		c.Error(token.Arguments, x.at, sema.Quote(call.name)+" needs a variable here, but "+complaint).About(x.declaration())
		return false
	}
	c.change(x)
	return c.takes(call, x, forms)
}

func (c *checker) takes(call invocation, x operand, forms form) bool {
	if x.typ.isNot(forms) && !c.mayOverload(":=") {
		c.Error(token.Arguments, x.at, sema.Quote(call.name)+" cannot take "+sema.Quote(x.at)+", which is "+x.typ.noun()+c.adviceOnParts(call, x)).About(x.declaration())
		return false
	}
	return true
}

func (c *checker) adviceOnParts(call invocation, x operand) string {
	switch key := c.key(call.name); {
	case !strings.HasPrefix(key, "read") && !strings.HasPrefix(key, "write"):
	case x.typ.is(array):
		return "; take its elements one by one"
	case x.typ.is(record):
		return "; take its fields one by one"
	case x.typ.is(pointer) && x.typ.element.is(ordinal|float|str):
		return "; write " + sema.Short(x.at) + "^ for what it points to"
	}
	return ""
}

// new and dispose take a pointer, and then the constants of its variants (6.6.5.3) or the call of a constructor.
func (c *checker) allocate(call invocation) operand {
	x, result := c.expression(call.arguments[0]), operand{mode: noValue}
	switch {
	case x.mode == aType && !c.isISO():
		result = operand{mode: aValue, typ: x.typ, varies: true}
	case x.mode == unknown:
		result = operand{}
	case c.key(call.name) == "new" && !c.variable(call, x, pointer):
		x = operand{}
	default:
		if x = c.valueOf(x); !c.takes(call, x, pointer) {
			x = operand{}
		}
	}
	var domain *typ
	if x.typ.is(pointer) {
		domain = x.typ.element
	}
	if c.isISO() {
		c.variantConstants(call.arguments[1:], domain)
		return result
	}
	defer c.open(operand{mode: aVariable, typ: domain})()
	for _, method := range call.arguments[1:] { // its call has no value, as an argument's must
		c.giveUp([]operand{c.expression(method)})
	}
	return result
}

func (c *checker) variantConstants(list []syntax.Ref, domain *typ) {
	if domain == nil {
		c.arguments(list)
		return
	}
	part := domain.variants
	for _, n := range list {
		if leaf := cmp.Or(n.Child(role.Operand), n); leaf.Name() != "" || c.operatorOf(n) == "not" {
			c.Error(token.Arguments, n, "a variant is chosen by a constant, such as a number or a name, and by no expression")
			return
		}
		x := c.constant(n)
		if part == nil {
			c.Error(token.Arguments, n, "there is no variant part for "+sema.Quote(n)+" to choose from")
			return
		}
		if c.give(x, part.tag, token.Arguments, "the variant's tag is") != nil || !x.value.IsKnown {
			return
		}
		if part.tag.excludes(x.value) {
			c.Error(token.Arguments, n, sema.Quote(n)+" is the constant of no variant")
			return
		}
		part = part.nested[x.value.N]
	}
}

// pack(a, i, z) and unpack(z, a, i) take an unpacked array, an index of it, and a packed one of the same elements.  (6.6.5.4)
func (c *checker) pack(call invocation) operand {
	all := c.arguments(call.arguments)
	a, i, z := all[0], all[1], all[2]
	if c.key(call.name) == "unpack" {
		z, a, i = all[0], all[1], all[2]
	}
	switch {
	case !c.variable(call, a, array) || !c.variable(call, z, array) || a.typ == nil || z.typ == nil:
	case c.isISO() && (a.typ.isPacked || !z.typ.isPacked || !c.same(a.typ.element, z.typ.element)):
		c.Error(token.Arguments, call.at, fmt.Sprintf("%s must be an unpacked array, and %s a packed one with the same type of element", sema.Quote(a.at), sema.Quote(z.at)))
	case a.typ.hasFile:
		c.Error(token.Arguments, a.at, sema.Quote(a.at)+" holds files, which cannot be copied")
	default:
		c.give(i, a.typ.index, token.Arguments, "an index of "+sema.Quote(a.at)+" must be")
	}
	return operand{mode: noValue}
}

// High and Low give the bounds of an ordinal type, or of an array's or a string's index.
func (c *checker) bound(call invocation) operand {
	x := c.argument(call.arguments[0])
	if x.mode == aRoutine {
		x = c.valueOf(x)
	}
	t := x.typ
	switch {
	case !c.takes(call, x, ordinal|array|str|set|procedural), t.is(procedural):
		return operand{}
	case t.is(array):
		t = t.index
	case t.is(set):
		t = t.element
	case t.is(str):
		return operand{mode: aValue, typ: integerType}
	}
	if t == nil {
		return operand{}
	}
	if c.key(call.name) == "low" {
		return operand{mode: aValue, typ: t.base(), value: t.low}
	}
	return operand{mode: aValue, typ: t.base(), value: t.high}
}

func (c *checker) sizeOf(call invocation) operand {
	c.bindAny(c.argument(call.arguments[0]))
	return operand{mode: aValue, typ: integerType}
}

func (c *checker) exit(call invocation) operand {
	for _, x := range c.arguments(call.arguments) {
		c.frame.hasResult = true
		if e := c.frame.routine; e != nil && e.signature.isFunction {
			c.give(x, e.signature.result, token.WrongType, "the function's result is")
		} else {
			c.Error(token.Arguments, x.at, "only in a function can 'exit' take a value")
		}
	}
	return operand{mode: noValue}
}

func (c *checker) leaveLoop(call invocation) operand {
	if c.frame.loops == 0 && !c.conditionals.SkipsAny() {
		c.Error(token.Misuse, call.name, sema.Quote(call.name)+" can stand only inside a loop")
	}
	return operand{mode: noValue}
}

func (c *checker) setLength(call invocation) operand {
	all := c.arguments(call.arguments)
	t := all[0].typ
	if !c.variable(call, all[0], str|array) {
		return operand{}
	}
	for i, length := range all[1:] {
		if t != nil && (t.isNot(str) || i > 0) && !t.isDynamic {
			c.Error(token.Arguments, length.at, whyNoLength(t, i))
			break
		}
		if c.give(length, integerType, token.Arguments, "a length must be"); t.is(str) {
			t = charType
		} else if t != nil {
			t = t.element
		}
	}
	return operand{mode: noValue}
}

func whyNoLength(t *typ, dimension int) string {
	if t.isConformant && dimension == 0 {
		return "'array of' in a heading takes arrays of any length, and cannot change that; define a type for the dynamic array, and write its name there"
	}
	if dimension > 0 {
		return "there is a length too many, since this one is for " + t.noun()
	}
	return "only a string or a dynamic array, declared as 'array of', has a length to set; this is for " + t.noun()
}

func (c *checker) concat(call invocation) operand {
	result := operand{mode: aValue, typ: stringType}
	for _, x := range c.arguments(call.arguments) {
		if x = c.valueOf(x); !c.takes(call, x, str|char|array|pointer|set) || !x.typ.is(str|char) {
			result = operand{}
		}
	}
	return result
}

func (c *checker) include(call invocation) operand {
	all := c.arguments(call.arguments)
	if c.variable(call, all[0], set) && all[0].typ.is(set) {
		c.give(all[1], all[0].typ.element, token.Arguments, "a member of "+sema.Quote(all[0].at)+" must be")
	}
	return operand{mode: noValue}
}
