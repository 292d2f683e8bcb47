package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// The required procedures for files.  (6.6.5.2, 6.9)

// A transfer is the call of read, write or one of their kin, with its file set apart.
type transfer struct {
	invocation
	file  *typ // textType by default; nil if the first argument is unknown
	items []operand
}

func (c *checker) transfer(call invocation, standard string) transfer {
	t := transfer{invocation: call, file: textType}
	for _, n := range call.arguments {
		t.items = append(t.items, c.expression(cmp.Or(widthless(n), n)))
	}
	if len(t.items) > 0 && t.items[0].mode != aVariable {
		t.items[0] = c.valueOf(t.items[0])
	}
	mayNameFile := len(t.items) > 0 && !t.items[0].typ.isNot(file) && !widthless(call.arguments[0]).Exists()
	switch {
	case mayNameFile && c.isISO() && t.items[0].mode == aValue && t.items[0].typ != nil:
		c.variable(call, t.items[0], file)
		t.file = nil
	case mayNameFile:
		c.mayChange(t.items[0])
		t.file, t.items, t.arguments = t.items[0].typ, t.items[1:], call.arguments[1:]
	case c.isISO():
		c.needsStandardFile(call.name, standard)
	}
	isLine := strings.HasSuffix(c.key(call.name), "ln")
	switch {
	case t.file == nil:
	case isLine && t.file != textType:
		c.Error(token.Arguments, call.at, sema.Quote(call.name)+" is only for a file of type text, since no other has lines")
		t.file = nil
	case !isLine && len(t.items) == 0 && (c.isISO() || t.file != textType):
		c.Error(token.Arguments, call.at, sema.Quote(call.name)+" needs something to "+c.key(call.name))
	}
	return t
}

func widthless(n syntax.Ref) syntax.Ref {
	if n.Name() != node.WriteParameter {
		return syntax.Ref{}
	}
	return n.Child(role.Value)
}

// Without a file, these routines use input or output, which must be a parameter of the program.  (6.9.1, 6.9.3)
func (c *checker) needsStandardFile(name syntax.Ref, standard string) {
	if !c.parameters[standard] {
		c.Error(token.Undeclared, name, fmt.Sprintf("this uses the file %s, which the program's heading must name, as in program P(input, output)", standard))
		c.parameters[standard] = true
	}
}

// write takes numbers, characters, strings and Booleans, or else the values of a file's own type.  (6.9.3)
func (c *checker) write(call invocation) operand {
	t := c.transfer(call, "output")
	for i, x := range t.items {
		if t.file == nil {
			c.giveUp([]operand{x})
			c.widths(t.arguments[i], operand{})
		} else if t.file == textType {
			c.writeItem(call, t.arguments[i], c.valueOf(x))
		} else if c.give(x, t.file.element, token.Arguments, "an element of the file is") == nil && widthless(t.arguments[i]).Exists() {
			c.Error(token.Arguments, t.arguments[i], "a width is only for a file of type text")
		}
	}
	return operand{mode: noValue}
}

func (c *checker) writeItem(call invocation, n syntax.Ref, x operand) {
	_, isString := x.typ.stringLength()
	forms := number | boolean | char
	if !c.isISO() {
		forms |= enumeration
	}
	if !isString && (c.isISO() || !x.typ.isText()) && !c.takes(call, x, forms) {
		x = operand{}
	}
	c.widths(n, x)
}

// A width is an integer, and only a real takes a second.  (6.9.3.1)
func (c *checker) widths(n syntax.Ref, x operand) {
	for i, width := range slices.Collect(n.Children(role.Width)) {
		if c.give(c.expression(width), integerType, token.WrongType, "a width must be"); i == 1 && x.typ.isNot(float) {
			c.Error(token.WrongType, width, "only a real has decimal places, but "+sema.Quote(x.at)+" is "+x.typ.noun()+"; leave the second width out").About(x.declaration())
		}
	}
}

// format serves Str(x:8:2, s) and WriteStr(s, x:8:2).
func (c *checker) format(call invocation) operand {
	target := 0
	if c.key(call.name) == "str" {
		target = 1
	}
	for i, n := range call.arguments {
		if x := c.expression(cmp.Or(widthless(n), n)); i == target {
			c.variable(call, x, str|array)
		} else {
			c.writeItem(call, n, c.valueOf(x))
		}
	}
	return operand{mode: noValue}
}

// read takes variables: numbers and characters, or else those of a file's own type.  (6.9.1)
func (c *checker) readInto(call invocation) operand {
	t := c.transfer(call, "input")
	for _, x := range t.items {
		forms := number | char
		switch {
		case t.file != textType || !c.isISO() && x.typ.isText():
			forms = ^file
		case c.mayBe(fpcMode | objfpcMode):
			forms |= enumeration
		}
		if x.at.Token().Kind == token.String {
			c.Error(token.Arguments, x.at, sema.Quote(call.name)+" takes only variables; show the text first, with write")
		} else if c.variable(call, x, forms) && t.file != nil && t.file != textType && !c.takesElement(x.typ, t.file.element) {
			c.Error(token.Arguments, x.at, "an element of the file is "+t.file.element.noun()+", but "+sema.Quote(x.at)+" is "+x.typ.noun())
		}
	}
	return operand{mode: noValue}
}

// takesElement reports whether read can put an element into a variable. Only ISO 7185 makes a real of an integer there.
func (c *checker) takesElement(variable, element *typ) bool {
	return c.assignable(variable, operand{typ: element}) && (c.isISO() || !variable.is(float) || !element.is(integer))
}

// get and put take a file.  (6.6.5.2)
func (c *checker) move(call invocation) operand {
	c.variable(call, c.expression(call.arguments[0]), file)
	return operand{mode: noValue}
}

// page takes a file of type text.  (6.9.5)
func (c *checker) page(call invocation) operand {
	if len(call.arguments) == 0 && c.isISO() {
		c.needsStandardFile(call.name, "output")
	}
	for _, x := range c.arguments(call.arguments) {
		if c.variable(call, x, file) && x.typ != nil && x.typ != textType {
			c.Error(token.Arguments, x.at, "'page' is only for a file of type text")
		}
	}
	return operand{mode: noValue}
}
