package action

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
)

// An integerType is one of C's, as on x86-64 Linux. The zero value stands for a type
// that is no integer or is not known, and converts nothing.
type integerType struct {
	bits       uint8
	isUnsigned bool
	isBool     bool
}

var (
	cInt          = integerType{bits: 32}
	cLong         = integerType{bits: 64}
	cUnsignedChar = integerType{bits: 8, isUnsigned: true}
	cUnsignedLong = integerType{bits: 64, isUnsigned: true}
)

// nameIntegerTypes enters the standard headers' names of types, and their limits.
func (p *parser) nameIntegerTypes() {
	p.typedefs = map[string]integerType{
		"size_t": cUnsignedLong, "yy_size_t": cUnsignedLong, "ssize_t": cLong, "ptrdiff_t": cLong, "bool": {bits: 1, isUnsigned: true, isBool: true},
	}
	limits := map[string]uint8{"CHAR": 8, "SHRT": 16, "INT": 32, "LONG": 64, "LLONG": 64, "INT8": 8, "INT16": 16, "INT32": 32, "INT64": 64}
	for name, bits := range limits {
		signed, unsigned := integerType{bits: bits}, integerType{bits: bits, isUnsigned: true}
		most := int64(math.MaxInt64) >> (64 - bits)
		p.constants[name+"_MAX"], p.constants[name+"_MIN"], p.constants["U"+name+"_MAX"] = signed.of(most), signed.of(-most-1), unsigned.of(-1)
		exact := "int" + strconv.Itoa(int(bits)) + "_t"
		p.typedefs[exact], p.typedefs["u"+exact] = signed, unsigned
	}
	p.constants["SIZE_MAX"], p.constants["npos"] = cUnsignedLong.of(-1), cUnsignedLong.of(-1)
}

// typeNamed returns the type that some specifiers name, or that they point to.
func (p *parser) typeNamed(words []string) (t integerType) {
	has := func(word string) bool { return slices.Contains(words, word) }
	switch named := slices.IndexFunc(words, func(word string) bool { return p.typedefs[word].bits > 0 }); {
	case has("<") || has("double"):
		return t
	case named >= 0:
		return p.typedefs[words[named]]
	case has("char"):
		t.bits = 8
	case has("short"):
		t.bits = 16
	case has("long"):
		t.bits = 64
	case has("int") || has("signed") || has("unsigned"):
		t.bits = 32
	}
	t.isUnsigned = has("unsigned")
	return t
}

// of returns a number of the type, wrapped around to fit it.
func (t integerType) of(n int64) value {
	switch spare := 64 - t.bits; {
	case t.isBool:
		n = truth(n != 0).n
	case t.isUnsigned:
		n = int64(uint64(n) << spare >> spare)
	default:
		n = n << spare >> spare
	}
	return value{kind: integer, n: n, integer: t}
}

// convert keeps the name of a token that fits, and of a character whatever its sign.
func (t integerType) convert(v value) value {
	if t.bits == 0 || !v.isNumber() {
		return v
	}
	converted := t.of(v.n)
	if converted.n != v.n && (v.kind != character || t.bits < 8) {
		return converted
	}
	v.n, v.integer = converted.n, t
	return v
}

// promoted returns the type in which a number takes part in arithmetic.
func (v value) promoted() integerType {
	switch {
	case v.integer.bits >= cInt.bits:
		return v.integer
	case v.n != int64(int32(v.n)):
		return cLong
	}
	return cInt
}

// commonType makes the usual arithmetic conversions (C17, 6.3.1.8).
func commonType(a, b value) integerType {
	left, right := a.promoted(), b.promoted()
	if left.bits > right.bits || left.bits == right.bits && left.isUnsigned {
		return left
	}
	return right
}

func compareNumbers(a, b value) int {
	t := commonType(a, b)
	if t.isUnsigned {
		return cmp.Compare(uint64(t.of(a.n).n), uint64(t.of(b.n).n))
	}
	return cmp.Compare(a.n, b.n)
}

// arithmetic lets signed numbers wrap around too, as they do in practice.
func arithmetic(operator string, a, b value) value {
	t := commonType(a, b)
	if operator == "<<" || operator == ">>" {
		t = a.promoted()
	}
	left, right := t.of(a.n).n, t.of(b.n).n
	switch {
	case right == 0 && (operator == "/" || operator == "%"):
		return value{}
	case t.isUnsigned:
		return t.of(int64(calculate(operator, uint64(left), uint64(right))))
	}
	return t.of(calculate(operator, left, right))
}

func calculate[T int64 | uint64](operator string, a, b T) T {
	switch operator {
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	case "/":
		return a / b
	case "%":
		return a % b
	case "&":
		return a & b
	case "|":
		return a | b
	case "^":
		return a ^ b
	case "<<":
		return a << (b & 63)
	}
	return a >> (b & 63)
}

// numeral gives an integer constant the first type that holds it (C17, 6.4.4.1).
func numeral(word string) value {
	digits := strings.TrimRight(word, "uUlL")
	n, err := strconv.ParseUint(digits, 0, 64)
	if err != nil {
		return value{}
	}
	t := integerType{bits: 32, isUnsigned: strings.ContainsAny(word, "uU")}
	if strings.ContainsAny(word, "lL") || n > math.MaxUint32 || n > math.MaxInt32 && !t.isUnsigned && digits[0] != '0' {
		t.bits = 64
	}
	t.isUnsigned = t.isUnsigned || n>>(t.bits-1) != 0
	return t.of(int64(n))
}

// typeAt returns the type of what is kept at a place, or of what a pointer leads to.
func (p *Program) typeAt(n *node) integerType {
	switch {
	case n.kind == reading:
		return n.variable.integer
	case n.kind == selecting:
		return p.memberTypes[n.text]
	case n.kind != indexing && n.kind != stepping && n.kind != binary:
		return integerType{}
	case len(n.kids[0].casts) > 0:
		return n.kids[0].casts[len(n.kids[0].casts)-1]
	}
	return p.typeAt(n.kids[0])
}
