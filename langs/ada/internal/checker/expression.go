package checker

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
)

// An expression is a node with all the ways in which it can be read.
type expression struct {
	at       syntax.Ref
	readings []reading
	operands []*expression

	meaning            // if it is a name
	name    syntax.Ref // the identifier, or the operator, that a reading's entity is for
	subtype *typ       // that it names, or the range that it is
	isType  bool

	dimension  func(sema.Integer) *expression // gives an array's attribute for another than the first
	isPrefixed bool                           // its entities take the first operand as their first parameter, as in X.Draw
	finish     func(want *typ)                // checks what only the context gives a type to, as it does to an aggregate
}

// A reading is one interpretation of an expression.
type reading struct {
	operand
	callee *entity   // or other declaration that the name then stands for
	wants  []*typ    // of each operand
	passed []*entity // the parameter that each operand is for, if this is a call
}

// An operand is what is known of an expression once its reading is chosen.
type operand struct {
	typ    *typ
	value  sema.Integer
	usage  usage
	entity *entity // the object that it is, or is a part of
}

// usage says whether an operand may be given a value.
type usage uint8

const (
	mayBeVariable usage = iota
	readOnly
)

func (x operand) declaration() *scope.Declaration {
	if x.entity == nil {
		return nil
	}
	return x.entity.Declaration
}

func valueOf(t *typ) reading { return reading{operand: operand{typ: t, usage: readOnly}} }

// unknown returns an expression that fits everywhere.
func unknown(at syntax.Ref, operands ...*expression) *expression {
	return &expression{at: at, operands: operands, meaning: meaning{isUnsure: true}}
}

// only returns the first entity that a name stands for, or nil if it stands for none that is known.
func (x *expression) only() *entity {
	if len(x.entities) == 0 || x.entities[0].kind == "" {
		return nil
	}
	return x.entities[0]
}

func (x *expression) mayBeAnything() bool {
	return x.isUnsure || slices.ContainsFunc(x.readings, func(r reading) bool { return r.typ == nil })
}

// mayBe reports whether some reading fits a type.
func (x *expression) mayBe(want *typ) bool {
	return x.isUnsure || slices.ContainsFunc(x.readings, func(r reading) bool { return fits(want, r.typ) })
}

// soleType returns the type of the one reading that is of a class, or nil.
func (x *expression) soleType(class *typ) (t *typ) {
	for _, r := range x.readings {
		if fits(class, r.typ) {
			if t != nil && !sameType(t, r.typ) {
				return nil
			}
			t = cmp.Or(t, r.typ)
		}
	}
	return t
}

func (x *expression) soleEntity() *entity {
	if len(x.entities) == 1 {
		return x.entities[0]
	}
	return nil
}

func (x *expression) hasValue() bool {
	return slices.ContainsFunc(x.readings, func(r reading) bool { return r.typ != noValue })
}

// within gives a literal the type that its context wants.
func (x operand) within(want *typ) operand {
	if x.typ == anyCharacter && want.isDefinite() && want.literals != nil {
		x.value = sema.Integer{} // it is not Character's
	}
	if x.typ != nil && x.typ.isWildcard && x.typ.form != anyForm && want.isDefinite() {
		x.typ = want
	}
	return x
}
