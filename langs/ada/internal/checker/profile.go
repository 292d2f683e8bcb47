package checker

import (
	"slices"
	"strings"
)

// operationsNamed returns the subprograms and literals of a name that are declared with the type and mention it or its class.  (3.2.3, 8.4)
func (k *kind) operationsNamed(name string) (found []*entity) {
	if k.home == nil {
		return nil
	}
	for _, e := range k.home.latest(name) {
		if e.kind == "" || e.isOverloadable() && e.mentions(k) {
			found = append(found, e)
		}
	}
	return found
}

// operandTypes yields the known types of the parameters and the result, or what they designate.
func (e *entity) operandTypes(yield func(*typ) bool) {
	for _, p := range e.parameters {
		if t := p.typ.orDesignated(); t != nil && !yield(t) {
			return
		}
	}
	if t := e.typ.orDesignated(); t != nil {
		yield(t)
	}
}

// orDesignated looks through an anonymous access type.
func (t *typ) orDesignated() *typ {
	if t.is(access) && t.isAnonymous {
		return t.element
	}
	return t
}

func (e *entity) mentions(k *kind) bool {
	for t := range e.operandTypes {
		if t.kind == k {
			return true
		}
	}
	return false
}

// notePrimitive tells each type of a subprogram's own region that it operates on.  (3.2.3)
func (e *entity) notePrimitive() {
	for t := range e.operandTypes {
		isNoted := len(t.primitives) > 0 && t.primitives[len(t.primitives)-1] == e
		if t.home == e.home && !t.isClassWide && !isNoted {
			t.primitives = append(t.primitives, e)
		}
	}
}

// sameType reports whether two subtypes may be of one type.
func sameType(a, b *typ) bool {
	switch {
	case a == nil || b == nil || a.form == anyForm || b.form == anyForm:
		return true
	case a.isAnonymous && b.isAnonymous && a.is(access) && b.is(access):
		return sameType(a.element, b.element)
	}
	return a.kind == b.kind && a.isClassWide == b.isClassWide
}

// conform reports whether two profiles may have the same types.  (6.3.1)
func conform(a, b *entity) bool {
	return a.isFunction == b.isFunction && sameType(a.typ, b.typ) && slices.EqualFunc(a.parameters, b.parameters, func(p, q *entity) bool { return sameType(p.typ, q.typ) })
}

// surelyConform takes two unknown types for the same if they are written alike. That tells
// nothing of an instance, whose profile is written with its generic's names.
func surelyConform(a, b *entity) bool {
	isSame := func(s, t *typ, isAlike bool) bool {
		return s.isKnown() && t.isKnown() || isAlike && !a.isInstance && !b.isInstance
	}
	return conform(a, b) && (!a.isFunction || isSame(a.typ, b.typ, strings.EqualFold(a.resultText, b.resultText))) &&
		slices.EqualFunc(a.parameters, b.parameters, func(p, q *entity) bool { return isSame(p.typ, q.typ, strings.EqualFold(p.Type, q.Type)) })
}

// isKnown reports whether sameType can tell a type from every other.
func (t *typ) isKnown() bool { return t.orDesignated().isDefinite() }
