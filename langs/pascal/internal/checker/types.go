package checker

import (
	"iter"
	"math/bits"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
)

// A form is a class of types. Forms can be joined by | into a set of them.
type form uint16

const (
	integer form = 1 << iota
	float
	boolean
	char
	enumeration
	str
	array
	record // or Turbo Pascal's object
	set
	file
	pointer
	procedural
	class
	classReference

	ordinal = integer | boolean | char | enumeration // 6.4.2.1
	number  = integer | float
)

// A typ is a type. The nil *typ is the unknown type, which fits everywhere, and every method takes it.
type typ struct {
	form form
	name string // that a definition has given it, or else its text
	home *module

	low, high sema.Integer // of an ordinal type
	host      *typ         // of a subrange
	sizes     uint8        // in bytes, of a number; joined by |, if that depends on the mode

	index   *typ // of an array, unless it is dynamic or open
	element *typ // of an array, a set or a file; a pointer's domain; the class that a reference is to

	samples []*typ // of a list in brackets: a member's type for each form among them

	members   *members // of a record or a class
	parent    *typ
	depth     int // of its ancestry
	variants  *variantPart
	indexer   *entity    // its default property
	signature *signature // of a procedural type

	isPacked     bool
	isDynamic    bool // an array without bounds
	isConformant bool // or an open array: a parameter that takes arrays of any length
	isOfConst    bool // an open array of simple values of any type, as Format takes
	isLiteral    bool // that of a string or a set which is written out
	isInterface  bool
	isAhead      bool // a class whose definition is yet to come
	isHelper     bool
	isUnsure     bool // a conditional may change its definition
	isPseudo     bool // it stands for any type of its forms
	isManaged    bool // it is a long string or a dynamic array, or has one as a part
	hasFile      bool // it is a file, or has one as a part
}

// is reports whether the type surely has one of the forms.
func (t *typ) is(forms form) bool { return t != nil && t.form&forms != 0 }

// isNot reports whether it surely has none of them.
func (t *typ) isNot(forms form) bool { return t != nil && t.form&forms == 0 }

// base returns a subrange's host type, and any other type itself.
func (t *typ) base() *typ {
	if t != nil && t.host != nil {
		return t.host
	}
	return t
}

func (t *typ) String() string {
	if t == nil {
		return ""
	}
	return t.name
}

// noun names the type in a sentence: "an integer", or "a record (Point)".
func (t *typ) noun() string {
	plain := t.form.String()
	switch {
	case t == nilType:
		return "nil"
	case t.isPseudo, t.home == nil && !t.isLiteral, t.isList():
		return sema.An(t.name)
	case t.isLiteral || t.name == plain:
		return sema.An(plain)
	case strings.HasPrefix(strings.ToLower(t.name), plain):
		return sema.An(t.name)
	}
	return sema.An(plain) + " (" + t.name + ")"
}

func (f form) String() string {
	names := [...]string{"integer", "real", "boolean", "char", "enumeration", "string", "array", "record", "set", "file", "pointer", "routine", "object", "class"}
	return names[min(bits.TrailingZeros16(uint16(f)), len(names)-1)]
}

// count returns the number of an ordinal type's values.
func (t *typ) count() sema.Integer {
	if t == nil {
		return sema.Integer{}
	}
	return t.high.Apply("-", t.low).Apply("+", sema.Known(1))
}

// mayTake reports whether a number has that size in some mode, as far as its sizes are known.
func (t *typ) mayTake(bytes uint8) bool { return t != nil && t.sizes&bytes != 0 }

// excludes reports whether a value surely lies outside an ordinal type.
func (t *typ) excludes(value sema.Integer) bool {
	return t != nil && (value.Apply("<", t.low).Is(1) || value.Apply(">", t.high).Is(1))
}

// isList reports whether the type is that of [1, 2, 3], which may be a set or an array.
func (t *typ) isList() bool { return t.is(set) && t.isLiteral }

// isText reports whether the extended dialects take a value of the type for a string.
func (t *typ) isText() bool {
	return t.is(str|char) || t.is(array|pointer) && t != nilType && t != pointerType && !t.isDynamic && !t.element.isNot(char)
}

// stringLength returns that of a string-type: packed array [1..n] of char, where n is above 1 (6.4.3.2).
// A conformant array is none (6.6.3.7.1).
func (t *typ) stringLength() (length sema.Integer, isString bool) {
	if t.is(str) {
		return t.high, true
	}
	isPackedChars := t.is(array) && t.isPacked && (t.element == charType || t.element == nil)
	switch {
	case !isPackedChars || t.isConformant || t.index.isNot(integer):
		return length, false
	case t.index == nil:
		return length, true
	}
	return t.index.high, t.index.low.Is(1) && !t.index.high.Is(1)
}

// ancestry yields a class and then its ancestors.
func (t *typ) ancestry(yield func(*typ) bool) {
	for t != nil && yield(t) {
		t = t.parent
	}
}

// allMembers yields a type's own members, and then those that it inherits.
func (t *typ) allMembers() iter.Seq[*entity] {
	return func(yield func(*entity) bool) {
		for a := t; a != nil && a.members != nil; a = a.parent {
			for _, e := range a.members.all {
				if !yield(e) {
					return
				}
			}
		}
	}
}

// member looks a name up in a type and its ancestors. If it is not there, isOpen says that it might be.
func (c *checker) member(t *typ, key string) (e *entity, isOpen bool) {
	if t.is(classReference) {
		t = t.element
	}
	if t == nil {
		return nil, true
	}
	for a := t; a != nil && a.members != nil; a = a.parent {
		if e := a.members.byName[key]; e != nil && c.isAnyVisible(e, t) {
			if isOpen { // a class between may hide it
				break
			}
			return e, false
		}
		isOpen = isOpen || a.members.isOpen
	}
	return nil, isOpen || t.members != nil && c.module.hasHelpers
}
