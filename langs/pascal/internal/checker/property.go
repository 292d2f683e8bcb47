package checker

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// A property is used as a field is. Without a type, it only changes one that is inherited.
func (c *checker) property(n syntax.Ref) {
	name, denoter := n.Child(role.Name), n.Child(role.Type)
	e := &entity{typ: c.typeDenoter(denoter), isVague: !denoter.Exists(), isReadOnly: !c.says(n, "", "write", "dispid")}
	if n.Child(role.Parameters).Exists() {
		e.signature = c.headingAlone(n, name.Text())
	}
	e.isReadOnly = e.isReadOnly && !c.conditionals.Touch(n.Pos(), n.End())
	keyword := ""
	for part := range n.Children() {
		if part.Role() == role.Value {
			c.specifier(keyword, part, e)
		}
		keyword = c.key(part)
	}
	c.declare(name, e, propertyKind, written(denoter, e.typ))
	if class := c.classBeingDefined(); class != nil && (e.signature != nil || e.isVague) && c.says(n, "", "default") {
		e.isVague, class.indexer = e.isVague || class.indexer != nil, e // Delphi may overload it
	}
}

// What a property reads or writes is a field of its type, or a method that gives or takes one.
func (c *checker) specifier(keyword string, n syntax.Ref, property *entity) {
	x := c.expression(n)
	c.mayChange(x)
	c.bindAny(x)
	if keyword != "read" && keyword != "write" || x.entity == nil {
		return
	}
	property.isOfObject = x.entity.isOfObject
	t := x.typ
	if x.mode == aRoutine {
		s := x.routine.signature
		if s == nil || x.routine.overloads != nil || s.fewest() < len(s.parameters) {
			property.isVague = property.isVague || property.signature != nil
			return
		}
		if s.isFunction != (keyword == "read") || !s.isFunction && len(s.parameters) == 0 {
			c.Error(token.WrongType, n, "a property is read by a function, and written by a procedure that takes its value; "+sema.Quote(n)+" is "+sema.An(x.entity.Type)).About(x.declaration())
			return
		}
		if t = s.result; !s.isFunction {
			t = s.parameters[len(s.parameters)-1].typ
		}
	}
	if t != nil && property.typ.isNot(t.form) && t.is(ordinal|float|str) {
		c.Error(token.WrongType, n, "the property is "+property.typ.noun()+", but "+sema.Quote(n)+" has "+t.noun()).About(x.declaration())
	}
}

// A property's indexes are the arguments of the methods that read and write it.
func (c *checker) indexedProperty(n, name syntax.Ref, e *entity) operand {
	indexes := c.arguments(slices.Collect(n.Child(role.Arguments).Children(role.Index)))
	if len(indexes) != len(e.signature.parameters) || e.isVague || c.module.hasHelpers || e.owner != nil && e.owner.isUnsure || !c.passAll(name, e, indexes) { // a surplus may index the result
		c.giveUp(indexes)
		return operand{}
	}
	return operand{mode: aVariable, typ: e.typ, entity: e, varies: true}
}

// lacksIndex reports a property that is read without its index.
func (c *checker) lacksIndex(x operand) {
	if e := x.entity; e != nil && e.Kind == propertyKind && e.signature != nil && !e.isVague && e.signature.fewest() > 0 && !c.module.hasHelpers {
		c.Error(token.Arguments, x.at, "the property '"+e.Name+"' needs an index, in square brackets").About(&e.Declaration)
	}
}

// defaultProperty returns the one that an index behind an object belongs to, if that is sure.
func (c *checker) defaultProperty(t *typ) *entity {
	for a := range t.ancestry {
		if a.members == nil || a.members.isOpen || c.mayHaveHelper(a) {
			break
		}
		if e := a.indexer; e != nil {
			if latest, _ := c.member(t, strings.ToLower(e.Name)); e.isVague || latest != e {
				break
			}
			return e
		}
	}
	return nil
}

func (c *checker) mayBeIndexed(t *typ) bool {
	for a := range t.ancestry {
		if a.indexer != nil || a.isAhead || a.members.isOpen {
			return true
		}
	}
	return c.mayHaveHelper(t)
}
