package checker

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
)

// A form is a class of types. Forms can be joined by | into a set of them.  (6.2.5)
type form uint8

const (
	void form = 1 << iota
	integer
	floating
	pointer
	array
	structure // or a union
	functions

	arithmetic = integer | floating
	scalar     = arithmetic | pointer
)

// A typ is a type. The nil *typ is the unknown type, which fits everywhere, and every method takes it.
type typ struct {
	form  form
	name  string // of a basic type or a structure, as C writes it
	alias string // the typedef name by which it was reached

	size       int64 // in bytes, of an arithmetic type
	rank       int   // for conversions  (6.3.1.1)
	isUnsigned bool
	isEnum     bool

	qualifiers

	element   *typ         // of an array; what a pointer points to; a function's result
	length    sema.Integer // of an array
	isUnsized bool
	isVarying bool // its length is known only when the program runs

	record     *record
	parameters []*typ
	isProto    bool // its parameters are declared
	isOldStyle bool // or only named, in its definition
	isVariadic bool
}

// qualifiers are those that bear on the checks.  (6.7.3)
type qualifiers struct{ isConst, isVolatile bool }

func basic(f form, name string, size int64, rank int) *typ {
	return &typ{form: f, name: name, size: size, rank: rank, isUnsigned: name[0] == 'u' || name[0] == '_'}
}

// The basic types, as gcc has them on a 64-bit system.
var (
	voidType       = &typ{form: void, name: "void"}
	nullptrType    = &typ{form: pointer, element: voidType, alias: "nullptr_t"}
	boolType       = basic(integer, "_Bool", 1, 0)
	charType       = basic(integer, "char", 1, 1)
	intType        = basic(integer, "int", 4, 3)
	unsignedType   = basic(integer, "unsigned int", 4, 3)
	longType       = basic(integer, "long", 8, 4)
	sizeType       = basic(integer, "unsigned long", 8, 4)
	longLongType   = basic(integer, "long long", 8, 5)
	widestType     = basic(integer, "unsigned long long", 8, 5)
	floatType      = basic(floating, "float", 4, 6)
	doubleType     = basic(floating, "double", 8, 7)
	longDoubleType = basic(floating, "long double", 16, 8)
)

// wordTypes are the integer types that need no promotion.
var wordTypes = [...]*typ{intType, unsignedType, longType, sizeType, longLongType, widestType}

const pointerSize = 8

// is reports whether the type surely has one of the forms.
func (t *typ) is(forms form) bool { return t != nil && t.form&forms != 0 }

// isNot reports whether it surely has none of them.
func (t *typ) isNot(forms form) bool { return t != nil && t.form&forms == 0 }

func pointerTo(t *typ) *typ { return &typ{form: pointer, element: t} }

// with returns the type with more qualifiers. Those of an array belong to its elements.  (6.7.3)
func (t *typ) with(more qualifiers) *typ {
	if t == nil || more == (qualifiers{}) {
		return t
	}
	qualified := *t
	if t.is(array) {
		qualified.element = t.element.with(more)
	} else {
		qualified.qualifiers = t.and(more)
	}
	return &qualified
}

func (q qualifiers) and(more qualifiers) qualifiers {
	return qualifiers{q.isConst || more.isConst, q.isVolatile || more.isVolatile}
}

func (t *typ) unqualified() *typ {
	if t == nil || !t.isConst && !t.isVolatile {
		return t
	}
	plain := *t
	plain.qualifiers = qualifiers{}
	return &plain
}

// decayed returns the type of a value: an array or a function becomes a pointer.  (6.3.2.1)
func (t *typ) decayed() *typ {
	switch {
	case t.is(array):
		return pointerTo(t.element)
	case t.is(functions):
		return pointerTo(t)
	}
	return t.unqualified()
}

// isIncomplete reports whether the size of the type is surely not known.  (6.2.5)
func (t *typ) isIncomplete() bool {
	return t.is(void) || t.is(array) && t.isUnsized || t.is(structure) && !t.record.isComplete && !t.record.isOpen
}

// isVariablyModified finds a variable-length array, and what points to one.  (6.7.6)
func (t *typ) isVariablyModified() bool {
	for ; t.is(array | pointer); t = t.element {
		if t.isVarying {
			return true
		}
	}
	return false
}

func (t *typ) isBool() bool { return t.is(integer) && t.rank == boolType.rank }

func (t *typ) isText() bool {
	return t.is(array|pointer) && t.element.is(integer) && t.element.rank == charType.rank
}

// sizeOf leaves a structure's unknown, since that depends on its padding.
func (t *typ) sizeOf() sema.Integer {
	size := sema.Known(1)
	for ; t.is(array); t = t.element {
		size = size.Apply("*", t.length)
	}
	switch {
	case t.is(pointer):
		return size.Apply("*", sema.Known(pointerSize))
	case t.is(arithmetic) && !t.isEnum:
		return size.Apply("*", sema.Known(t.size))
	}
	return sema.Integer{}
}

// fit returns a value if the type can hold it. What wraps around is left unknown.
func (t *typ) fit(value sema.Integer) sema.Integer {
	if !t.is(integer) {
		return sema.Integer{}
	}
	if low, high := t.bounds(); value.N < low || value.N > high {
		return sema.Integer{}
	}
	return value
}

// bounds returns those of an integer type, as far as an int64 reaches.
func (t *typ) bounds() (low, high int64) {
	high = math.MaxInt64 >> (64 - 8*t.size)
	switch {
	case t.isBool():
		return 0, 1
	case t.isUnsigned:
		return 0, max(high, 2*high+1)
	}
	return -high - 1, high
}

// String writes the type as a type name does: int *, char[9], int (*)(void).  (6.7.7)
func (t *typ) String() string {
	const longest = 200
	declarator := ""
	for ; t != nil && t.alias == "" && t.is(pointer|array|functions); t = t.element {
		if declarator = t.around(declarator); len(declarator) > longest {
			return "..."
		}
	}
	if t == nil {
		return ""
	}
	base := t.words() + cmp.Or(t.alias, t.name)
	if declarator == "" || declarator[0] == '[' {
		return base + declarator
	}
	return base + " " + declarator
}

// around adds what a derived type puts around an abstract declarator.
func (t *typ) around(inner string) string {
	if t.is(pointer) {
		return strings.TrimSpace("*" + t.words() + inner)
	}
	if strings.HasPrefix(inner, "*") {
		inner = "(" + inner + ")"
	}
	switch {
	case t.is(array) && t.length.IsKnown:
		return inner + "[" + strconv.FormatInt(t.length.N, 10) + "]"
	case t.is(array) && t.isVarying:
		return inner + "[*]"
	case t.is(array) && t.isUnsized:
		return inner + "[]"
	case t.is(array):
		return inner + "[?]"
	}
	var parameters []string
	for _, p := range t.parameters {
		parameters = append(parameters, cmp.Or(p.String(), "?"))
	}
	if t.isVariadic {
		parameters = append(parameters, "...")
	} else if t.isProto && parameters == nil {
		parameters = []string{"void"}
	}
	return inner + "(" + strings.Join(parameters, ", ") + ")"
}

func (q qualifiers) words() (words string) {
	if q.isConst {
		words = "const "
	}
	if q.isVolatile {
		words += "volatile "
	}
	return words
}

// noun names the type in a sentence: "an int", or "a pointer (char *)".
func (t *typ) noun() string {
	written := t.unqualified().String()
	kind := map[form]string{pointer: "a pointer", array: "an array", functions: "a function", structure: "a structure"}[t.form]
	switch {
	case t.is(void):
		return "void"
	case written == "":
		return kind
	case kind == "", t.is(structure) && t.alias == "":
		return sema.An(written)
	}
	return kind + " (" + written + ")"
}
