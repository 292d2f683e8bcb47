package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// call checks a call, or a cast, which looks like one.  (6.7.3, 6.8.2.3)
func (c *checker) call(n syntax.Ref, callee operand, list []syntax.Ref) operand {
	switch {
	case callee.routine != nil && callee.routine.rule != nil:
		x := callee.routine.rule(c, invocation{n, callee.name, list})
		x.name = callee.name
		return x
	case callee.routine != nil:
		if i := slices.IndexFunc(list, func(n syntax.Ref) bool { return n.Name() == node.WriteParameter }); i >= 0 {
			c.Error(token.Arguments, list[i], "only write and writeln take a width after ':'; leave it out here")
		}
		return c.callRoutine(n, callee, c.arguments(list))
	case callee.mode == aType && len(list) == 1 && !c.isISO() && (!isStatement(n) || !callee.typ.is(ordinal|float|str)):
		return c.cast(callee, c.expression(list[0]))
	case callee.typ.is(procedural) && callee.mode != aType:
		c.read(callee)
		callee.name, callee.routine = callee.at, &entity{signature: callee.typ.signature, home: callee.typ.home}
		return c.callRoutine(n, callee, c.arguments(list))
	}
	if key := c.key(callee.at); callee.mode == unknown && (key == "new" || key == "dispose") {
		defer c.open(operand{})() // a constructor among the arguments is some other type's
	}
	c.giveUp(c.arguments(list))
	if callee.typ != nil || callee.mode == aUnit {
		c.notCallable(n, callee)
	} else {
		c.mayChange(callee)
	}
	return operand{}
}

func (c *checker) notCallable(n syntax.Ref, callee operand) {
	what := "no procedure or function"
	if callee.entity != nil && callee.at.Name() == "" {
		what = sema.An(callee.entity.noun()) + ", and " + what
	}
	complaint := sema.Quote(callee.at) + " is " + what
	switch {
	case !n.Child(role.Arguments).Exists() && callee.mode == aVariable:
		complaint += "; to give it a value, write ':=' and the value"
	case callee.mode == aType:
	case callee.typ.is(array | str):
		complaint += "; an index stands in square brackets"
	case callee.typ.is(number) && !isStatement(n):
		complaint += "; to multiply, write '*' before the parenthesis"
	}
	c.Error(token.Misuse, callee.at, complaint).About(callee.declaration())
}

func (c *checker) arguments(list []syntax.Ref) []operand {
	all := make([]operand, len(list))
	for i, n := range list {
		all[i] = c.argument(n)
	}
	return all
}

// An argument may be a type or a routine, but not a unit, nor a routine that only the compiler can call.
func (c *checker) argument(n syntax.Ref) operand {
	x := c.expression(n)
	if x.mode == aUnit || x.mode == noValue || x.mode == aRoutine && x.routine.rule != nil && !x.isDoubted && !c.isISO() {
		return c.valueOf(x)
	}
	return x
}

// giveUp is for the arguments of an unknown routine, which may do anything with them.
func (c *checker) giveUp(arguments []operand) {
	for _, x := range arguments {
		c.mayChange(x)
		c.bindAny(x)
	}
}

// bindAny binds an overloaded name that is not called, and so chooses none.
func (c *checker) bindAny(x operand) {
	if x.mode == aRoutine {
		c.Bind(x.name, &x.routine.Declaration)
	}
}

// callRoutine chooses among overloaded routines, and checks the arguments against the one chosen.
func (c *checker) callRoutine(n syntax.Ref, callee operand, arguments []operand) operand {
	c.callNamedFunctions(callee.routine, arguments)
	e, isSure := c.choose(callee.routine, arguments)
	if e == nil {
		c.giveUp(arguments)
		c.bindAny(callee)
		if isSure {
			c.noneFits(n, callee, arguments)
		}
		return operand{}
	}
	if callee.mode == aRoutine || callee.routine.overloads != nil {
		c.Bind(callee.name, &e.Declaration)
	}
	if !isSure || callee.isDoubted && hasUnknown(arguments) {
		c.giveUp(arguments)
		return operand{}
	}
	if !c.counts(n, callee.name, e, len(arguments)) || !c.passAll(callee.name, e, arguments) {
		c.giveUp(arguments)
		return operand{}
	}
	if c.isISO() && len(arguments) == 0 && e.home != c.module { // eof and eoln
		c.needsStandardFile(callee.name, "input")
	}
	return c.resultOfCall(callee, e, arguments)
}

func (c *checker) resultOfCall(callee operand, e *entity, arguments []operand) operand {
	s := e.signature
	x := operand{mode: aValue, typ: s.result, name: callee.name, varies: e.home == nil || !e.home.isLibrary}
	switch {
	case s.isMaker && callee.receiver.is(class):
		x.typ = callee.receiver
	case s.isMaker, e.isGeneric:
		return operand{}
	case !s.isFunction:
		x.mode, x.entity = noValue, e
	case !x.varies && len(arguments) > 0:
		first := arguments[0]
		x.varies, x.value = first.varies && !strings.EqualFold(e.Name, "length"), fold(e.Name, first)
		if s.result == sameType {
			x.typ = first.typ.base()
		}
	}
	x.varies = x.varies || c.isISO() // whose constants have no calls
	return x
}

// fold works out the required functions that constants are commonly made with.
func fold(function string, x operand) sema.Integer {
	switch strings.ToLower(function) {
	case "ord", "chr":
		return x.value
	case "succ":
		return x.value.Apply("+", sema.Known(1))
	case "pred":
		return x.value.Apply("-", sema.Known(1))
	}
	return sema.Integer{}
}

// counts checks that there is an argument for each parameter.  (6.7.3)
func (c *checker) counts(n, name syntax.Ref, e *entity, given int) bool {
	s := e.signature
	if given >= s.fewest() && (given <= len(s.parameters) || s.isVariadic) {
		return true
	}
	var names []string
	for _, p := range s.parameters {
		names = append(names, p.Name)
	}
	c.wrongCount(n, name, s.fewest(), len(s.parameters), given, sema.List(names, "and")).About(&e.Declaration)
	return false
}

func (c *checker) wrongCount(n, name syntax.Ref, fewest, most, given int, parameters string) *sema.Message {
	takes := sema.Count(most, "argument")
	if fewest < most && given < fewest {
		takes = "at least " + sema.Count(fewest, "argument")
	} else if fewest < most {
		takes = "at most " + takes
	}
	if parameters != "" {
		takes += " (" + parameters + ")"
	}
	return c.Error(token.Arguments, n, fmt.Sprintf("%s takes %s, but is given %s", sema.Quote(name), takes, cmp.Or(strings.TrimPrefix(strconv.Itoa(given), "0"), "none")))
}

// A cast gives a value or a variable another type.
func (c *checker) cast(to, x operand) operand {
	c.mayChange(x)
	t := to.typ
	if x.mode == aRoutine {
		c.bindAny(x)
		return operand{mode: aVariable, typ: t}
	}
	if x = c.valueOf(x); refusesCast(t, x.typ) && !c.mayOverload(":=") {
		c.Error(token.WrongType, x.at, "no cast makes "+t.noun()+" of this: "+c.mismatch(t, x))
		return operand{}
	}
	result := operand{mode: aVariable, typ: t, varies: x.varies && t.isNot(pointer)}
	if t.is(ordinal) && x.typ.is(ordinal) && t.count().IsKnown && !t.excludes(x.value) {
		result.value = x.value
	}
	return result
}

// refusesCast names the few casts that no mode has. Some have any between types of one size, and a
// string or a real takes eight bytes.
func refusesCast(to, from *typ) bool {
	if to.is(class) {
		return from.is(str) && from.isLiteral
	}
	if to.is(str) {
		return from.is(number|boolean) && !from.mayTake(8)
	}
	isNarrow := to.is(ordinal) && !to.mayTake(8)
	isLongText := from.is(str) && (!from.isLiteral || to.is(char) && from.high.N > 2 || from.high.N > 8)
	return isNarrow && (isLongText || from == realType && (to.sizes != 0 || to.is(char|boolean)))
}
