package checker

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/library"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// A function is called with an argument for each parameter of its prototype, converted as if by assignment.  (6.5.2.2)
func (c *checker) call(n syntax.Ref, callee operand) operand {
	list, t := n.Child(role.Arguments), c.valueOf(callee).typ.decayed()
	if t == nil {
		c.unknownArguments(callee.at, list)
		return operand{}
	}
	arguments := make([]operand, 0, 4) // most calls need no allocation
	for argument := range list.Children(role.Argument) {
		arguments = append(arguments, c.value(argument))
	}
	if t.isNot(pointer) || t.element.isNot(functions) {
		c.notCallable(n, callee, len(arguments))
		return operand{}
	}
	if t = t.element; t == nil {
		return operand{}
	}
	if c.counts(n, callee, t, len(arguments)) && c.passAll(callee, t, arguments) {
		c.checkFormat(callee, t, arguments)
	}
	x := result(t.element.unqualified(), arguments...)
	if e := callee.entity; e != nil && x.variance != varying && !mayBeFolded(e, len(arguments)) {
		x.variance = varying
	}
	return x
}

// mayBeFolded reports whether gcc may work out a call with constant arguments, as it does sqrt(2.0).
func mayBeFolded(e *entity, arguments int) bool {
	if arguments == 0 || e.isDefined || e.storage == word.Static || e.Name == "time" {
		return false
	}
	return e.Pos == token.NoPos || library.IsStandard("math.h", e.Name) || library.IsStandard("string.h", e.Name)
}

// unknownArguments is for what may be a macro, whose arguments need not be expressions.
func (c *checker) unknownArguments(callee, list syntax.Ref) {
	sure := c.countSureExpressions(callee)
	for argument := range list.Children(role.Argument) {
		check := func() { c.expression(argument).mayChange() }
		if sure--; sure >= 0 {
			check()
		} else {
			c.Muted(check)
		}
	}
}

// countSureExpressions returns how many of a call's first arguments a compiler would check.
func (c *checker) countSureExpressions(callee syntax.Ref) int {
	switch name := callee.Text(); {
	case callee.Name() != "":
	case name == "assert" && c.isAsserting, strings.HasPrefix(name, "va_") && !c.isOpen:
		return 1
	case isSystemMacro(callee), c.mayBeUnseen(callee), name == "offsetof":
		return 0
	}
	return math.MaxInt
}

func (c *checker) notCallable(n syntax.Ref, callee operand, count int) {
	complaint := describe(callee) + ", and no function"
	open := firstChild(n.Child(role.Arguments)).Token()
	switch {
	case callee.typ.is(arithmetic) && count == 1 && !c.hidesFunction(callee):
		c.Error(token.WrongType, callee.at, complaint+"; to multiply, write '*' before the '('").About(callee.declaration()).InsertBefore(open, "*")
		return
	case callee.typ.is(arithmetic) && c.hidesFunction(callee):
		complaint += "; it hides the function of that name, so give the variable another"
	case callee.typ.is(array | pointer):
		complaint += "; an index stands in square brackets"
	}
	c.Error(token.WrongType, callee.at, complaint).About(callee.declaration())
}

func (c *checker) hidesFunction(callee operand) bool {
	if callee.entity == nil || callee.at.Name() != "" {
		return false
	}
	hidden := cmp.Or(c.linked[callee.entity.Serial], c.findInHeaders(callee.at))
	return hidden != nil && hidden.Kind == scope.Routine
}

func (c *checker) counts(n syntax.Ref, callee operand, t *typ, given int) bool {
	wanted := len(t.parameters)
	if !t.isProto || given == wanted || given > wanted && t.isVariadic {
		return true
	}
	takes := sema.Count(wanted, "argument")
	if t.isVariadic {
		takes = "at least " + takes
	}
	if e := callee.entity; e != nil && len(e.parameters) > 0 && !slices.Contains(e.parameters, "") {
		takes += " (" + sema.List(e.parameters, "and") + ")"
	}
	c.Error(token.Arguments, n, fmt.Sprintf("%s takes %s, but is given %s", sema.Quote(callee.at), takes, cmp.Or(strings.TrimPrefix(strconv.Itoa(given), "0"), "none"))).About(callee.declaration())
	return false
}

// passAll stops at the first argument that does not fit, since the others may only be out of step.
func (c *checker) passAll(callee operand, t *typ, arguments []operand) bool {
	for i, x := range arguments {
		if i >= len(t.parameters) {
			if x.typ.is(void) {
				c.Error(token.Arguments, x.at, "an argument must have a value, but "+describe(x))
				return false
			}
			continue
		}
		parameter := func() string {
			if e := callee.entity; e != nil && i < len(e.parameters) && e.parameters[i] != "" {
				return "the parameter '" + e.parameters[i] + "' of " + sema.Quote(callee.at) + " is"
			}
			return fmt.Sprintf("parameter %d of %s is", i+1, sema.Quote(callee.at))
		}
		if m := c.give(x, t.parameters[i], token.Arguments, parameter); m != nil {
			if m.About(callee.declaration()); m.Severity == token.SeverityError {
				return false
			}
		}
	}
	return true
}
