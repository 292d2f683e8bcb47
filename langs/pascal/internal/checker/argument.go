package checker

import (
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// passAll stops at the first argument that does not fit, since the others may only be out of step.
func (c *checker) passAll(name syntax.Ref, e *entity, arguments []operand) bool {
	before, parameters, routine := c.Errors(), e.signature.parameters, sema.Quote(name)
	given := min(len(arguments), len(parameters))
	if i := c.swapped(e.signature, arguments); i > 0 {
		c.Error(token.Arguments, arguments[i-1].at, fmt.Sprintf("%s takes '%s' before '%s'; swap %s and %s", routine, parameters[i-1].Name, parameters[i].Name, sema.Quote(arguments[i-1].at), sema.Quote(arguments[i].at))).About(&e.Declaration)
		return false
	}
	for i, x := range arguments[:given] {
		p := parameters[i]
		if m := c.pass(x, p, "the parameter '"+p.Name+"' of "+routine); m != nil {
			m.About(&p.Declaration)
		} else if i > 0 && c.shareBounds(parameters[i-1], p) && !c.haveOneType(x.typ, arguments[i-1].typ) {
			c.Error(token.Arguments, x.at, "the arrays for '"+parameters[i-1].Name+"' and '"+p.Name+"' must be of one type, since they share their bounds")
		}
		if c.Errors() > before {
			return false
		}
	}
	c.giveUp(arguments[given:])
	return true
}

// swapped returns the place of the second of two arguments that each fit only the other's parameter, or 0.
func (c *checker) swapped(s *signature, arguments []operand) int {
	fits := func(p *entity, x operand) bool {
		_, ok := c.cost(&signature{parameters: []*entity{p}}, []operand{x})
		return ok
	}
	for i := 1; i < min(len(arguments), len(s.parameters)); i++ {
		p, q, x, y := s.parameters[i-1], s.parameters[i], arguments[i-1], arguments[i]
		if !fits(p, x) && !fits(q, y) && fits(p, y) && fits(q, x) {
			return i
		}
	}
	return 0
}

// The conformant arrays of one section have one pair of bounds.  (6.6.3.7.1)
func (c *checker) shareBounds(p, q *entity) bool {
	return c.isISO() && p.section == q.section && p.typ != nil && p.typ.isConformant
}

// haveOneType takes strings that are written out to have one type for each length.
func (c *checker) haveOneType(a, b *typ) bool {
	return c.same(a, b) || (a.is(str) || b.is(str)) && c.compatible(a, b)
}

// pass checks one argument, and returns the message if it does not fit.  (6.6.3.2 to 6.6.3.8)
func (c *checker) pass(x operand, p *entity, parameter string) *sema.Message {
	switch {
	case p.typ.is(procedural) && c.isISO():
		return c.passRoutine(x, p, parameter)
	case p.passing == byVariable:
		return c.passVariable(x, p, parameter)
	case p.typ == nil:
		c.giveUp([]operand{x})
		return nil
	case p.typ.isConformant && c.isISO():
		return c.passArray(c.valueOf(x), p, parameter)
	case p.typ.is(pointer|array) && !c.isISO():
		c.mayChange(x)
	}
	return c.give(x, p.typ, token.Arguments, parameter+" is")
}

// A conformant array is not passed on by value.  (6.6.3.7.2)
func (c *checker) passArray(x operand, p *entity, parameter string) *sema.Message {
	switch {
	case !c.conforms(x.typ, p.typ):
		return c.Error(token.Arguments, x.at, parameter+" is "+p.typ.noun()+", to which "+sema.Quote(x.at)+", "+x.typ.noun()+", does not conform")
	case x.typ != nil && x.typ.isConformant:
		return c.Error(token.Arguments, x.at, sema.Quote(x.at)+" is a conformant array, which can be passed on only to a var parameter")
	}
	return nil
}

// A var parameter takes a variable of the same type, which is neither a tag nor packed.  (6.6.3.3)
func (c *checker) passVariable(x operand, p *entity, parameter string) *sema.Message {
	complaint := c.whyNoVariable(x)
	if p.typ == nil { // Delphi lets FreeAndNil take a property
		complaint = c.whyUnchangeable(x)
	}
	switch {
	case x.mode == aRoutine && !c.isISO() && !p.typ.isNot(procedural):
		return nil
	case complaint != "":
		return c.Error(token.Arguments, x.at, parameter+" is a var parameter, so it needs a variable, but "+complaint)
	case c.isISO() && (x.isTag || x.isPacked) && !p.home.isLibrary:
		return c.Error(token.Arguments, x.at, parameter+" is a var parameter, which cannot take a variant's tag or a part of a packed variable")
	case !c.fitsVariable(x.typ, p):
		advice := "; a var parameter needs a variable of just its type"
		if x.typ.form != p.typ.form || p.typ.isConformant || p.home.isLibrary {
			advice = ""
		}
		return c.Error(token.Arguments, x.at, parameter+" is "+p.typ.noun()+", but "+sema.Quote(x.at)+" is "+x.typ.noun()+advice)
	}
	c.change(x)
	return nil
}

func (c *checker) fitsVariable(t *typ, p *entity) bool {
	switch {
	case t == nil || p.typ == nil:
		return true
	case p.typ == textType, p.typ == dataFileType:
		return t.is(file) && (t == textType) == (p.typ == textType)
	case p.home.isLibrary:
		takesAnyAddress := p.typ.is(pointer|array) && !p.typ.isPseudo
		return t.is(p.typ.form) || takesAnyAddress && t.is(pointer|array|class|procedural)
	case p.typ.isConformant && c.isISO():
		return c.conforms(t, p.typ)
	case p.typ.isConformant:
		return c.fillsArray(p.typ, operand{typ: t})
	}
	return c.same(t, p.typ) || !c.isISO() && p.typ == pointerType && t.is(class|procedural)
}

// An array conforms to a schema if its index lies within the schema's, and its elements conform or are the same.  (6.6.3.8)
func (c *checker) conforms(t, schema *typ) bool {
	for ; t != nil && schema != nil && schema.isConformant; t, schema = t.element, schema.element {
		if t.is(str) {
			fitsIndex := !schema.index.isNot(integer) && !schema.index.excludes(sema.Known(1)) && !schema.index.excludes(t.high)
			return schema.isPacked && fitsIndex && c.same(schema.element, charType)
		}
		if t.isNot(array) || t.isPacked != schema.isPacked || !c.compatible(t.index, schema.index) {
			return false
		}
		if t.index != nil && !t.isConformant && (schema.index.excludes(t.index.low) || schema.index.excludes(t.index.high)) {
			return false
		}
	}
	return c.same(t, schema)
}

// A procedural parameter takes one of the program's own routines, whose heading is congruous.  (6.6.3.4 to 6.6.3.6)
func (c *checker) passRoutine(x operand, p *entity, parameter string) *sema.Message {
	var given *signature
	switch c.bindAny(x); {
	case x.mode == unknown:
		return nil
	case x.mode == aRoutine && x.routine.home != c.module:
		return c.Error(token.Arguments, x.at, sema.Quote(x.at)+" is a required routine, which cannot be passed; write one of your own that calls it")
	case x.mode == aRoutine:
		given = x.routine.signature
	case x.typ.is(procedural):
		given = x.typ.signature
	}
	if given == nil || !c.congruous(given, p.typ.signature) {
		return c.Error(token.Arguments, x.at, parameter+" needs the name of "+sema.An(p.typ.name)+", which "+sema.Quote(x.at)+" is not")
	}
	return nil
}

func (c *checker) congruous(a, b *signature) bool {
	sameSection := func(p, q *entity) bool { return p.section == q.section }
	return a.isFunction == b.isFunction && c.same(a.result, b.result) && c.sameParameters(a, b) && slices.EqualFunc(a.parameters, b.parameters, sameSection)
}

// alike compares the types that a heading writes out: those of routines and of conformant arrays.  (6.6.3.6)
func (c *checker) alike(a, b *typ) bool {
	if a.is(procedural) && b.is(procedural) {
		return c.congruous(a.signature, b.signature)
	}
	return c.same(a, b) || a.isConformant && b.isConformant && a.isPacked == b.isPacked && c.same(a.index, b.index) && c.alike(a.element, b.element)
}
