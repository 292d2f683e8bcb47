package checker

import (
	"math/bits"

	"github.com/tokdump/tokdump/langs/internal/sema"
)

// A form is a class of types (3.2). Forms can be joined by | into a set of them.
type form uint16

const (
	signed form = 1 << iota
	modular
	floating
	fixed
	enumeration
	boolean
	character
	array
	record
	access
	private    // whose full view is not known
	concurrent // a task or a protected unit
	nothing    // what a procedure returns

	integer  = signed | modular
	fraction = floating | fixed
	numeric  = integer | fraction
	discrete = integer | enumeration | boolean | character
	scalar   = discrete | fraction
	anyForm  = nothing - 1
)

// A kind is what the manual calls a type: all its subtypes share it.
type kind struct {
	form   form
	first  *typ    // the subtype that its declaration names
	home   *region // where it is declared, with its primitive operations
	parent *typ
	depth  int // of its derivation

	indexes []*typ
	element *typ    // of an array; what an access type designates
	profile *entity // of an access to a subprogram

	members        *region   // components and discriminants, or entries and operations
	literals       []*entity // of an enumeration
	primitives     []*entity // the subprograms and literals that a derived type may inherit
	inheritedCount int       // of its parent's

	// A wildcard stands for any type of its forms, as that of a literal or an aggregate does.
	isWildcard    bool
	isAnonymous   bool
	isTagged      bool
	isPrivate     bool // its full view is not visible outside its package
	hasVariants   bool
	isBeyondModel bool // its aspects let it stand where its form could not
	isVague       bool // it has ancestors that are not known, or interfaces
}

// A typ is a subtype. The nil *typ is the unknown type, which fits everywhere, and every method takes it.
type typ struct {
	*kind
	name         string
	low, high    sema.Integer // of a discrete subtype, if they are static
	isUnbounded  bool         // an array without its bounds
	isClassWide  bool
	hasPredicate bool // it may lack values between its bounds
}

func newType(f form, name string) *typ {
	t := &typ{kind: &kind{form: f}, name: name}
	t.first = t
	return t
}

func wildcard(forms form, name string) *typ {
	t := newType(forms, name)
	t.isWildcard = true
	return t
}

// The types that only their context makes definite, and the classes that a context may ask for.
var (
	universalInteger = wildcard(integer, "universal_integer")
	universalReal    = wildcard(fraction, "universal_real")
	anyCharacter     = wildcard(character, "character")
	anyString        = arrayOf(anyCharacter)
	anyAccess        = wildcard(access, "access value")
	anyAggregate     = wildcard(array|record, "aggregate")
	anyBoolean       = wildcard(boolean, "Boolean")
	anyDiscrete      = wildcard(discrete, "discrete value")
	noValue          = newType(nothing, "procedure")
)

// arrayOf returns the wildcard for any array of one dimension with such elements.
func arrayOf(element *typ) *typ {
	t := wildcard(array, "array")
	if t.element, t.indexes = element, []*typ{nil}; element == anyCharacter {
		t.name = "string"
	}
	return t
}

// is reports whether the type is known, and may have one of the forms.
func (t *typ) is(forms form) bool { return t != nil && t.form&forms != 0 }

// isNot reports whether it surely has none of them.
func (t *typ) isNot(forms form) bool { return t != nil && t.form&forms == 0 }

// isSurely reports whether it has one of them, and can have no other.
func (t *typ) isSurely(forms form) bool { return t != nil && t.form&^forms == 0 }

// isDefinite reports whether it is one particular type.
func (t *typ) isDefinite() bool { return t != nil && !t.isWildcard }

func (t *typ) ifDefinite() *typ {
	if t.isDefinite() {
		return t
	}
	return nil
}

// isList reports whether it is an array of one dimension.
func (t *typ) isList() bool { return t.is(array) && len(t.indexes) <= 1 }

func (t *typ) String() string {
	if t == nil {
		return ""
	}
	return t.name
}

// noun names the type in a sentence.
func (t *typ) noun() string {
	switch t {
	case nil:
		return "a value"
	case universalInteger:
		return "a whole number"
	case universalReal:
		return "a number with a point"
	}
	return sema.An(t.name)
}

// named returns another subtype of the same type.
func (t *typ) named(name string) *typ {
	if t == nil {
		return nil
	}
	subtype := *t
	subtype.name = name
	return &subtype
}

// fits reports whether a value of one type may stand where another is expected.  (8.6)
func fits(want, have *typ) bool {
	const deepest = 10 // an access type may designate itself
	for range deepest {
		switch {
		case want == nil || have == nil:
			return have != noValue
		case want.kind == have.kind:
			return true
		case want.isTagged && have.isTagged && !want.isWildcard && !have.isWildcard:
			return want.isClassWide && (want.isVague || descends(have, want))
		case want.form&have.form == 0:
			return false
		case want.isWildcard || have.isWildcard:
			if want.element == nil || have.element == nil {
				return true
			}
			if !want.is(access) && (!want.isList() || !have.isList()) {
				return false
			}
		case !want.is(access) || !want.isAnonymous && !have.isAnonymous:
			return false
		}
		want, have = want.element, have.element
	}
	return true
}

// descends reports whether a type may be derived from another.
func descends(t, ancestor *typ) bool {
	for ; t != nil; t = t.parent {
		if t.kind == ancestor.kind || t.isVague {
			return true
		}
	}
	return false
}

// narrower returns the one of two fitting types that says more.
func narrower(a, b *typ) *typ {
	if a.isDefinite() || a != nil && b.is(anyForm) && b.isWildcard && bits.OnesCount16(uint16(a.form)) <= bits.OnesCount16(uint16(b.form)) {
		return a
	}
	return b
}
