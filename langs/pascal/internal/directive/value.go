package directive

import (
	"cmp"
	"math"
)

// A value is the result of part of a condition: a number, a truth value (held
// as 0 or 1), a string, or something that only a compiler would know.
type value struct {
	number    float64
	text      string
	isBoolean bool
	isText    bool
	unknown   string // if not empty, why
}

func boolean(b bool) value {
	if b {
		return value{number: 1, isBoolean: true}
	}
	return value{isBoolean: true}
}

func (v value) isTrue() bool  { return v.unknown == "" && v.number != 0 }
func (v value) isFalse() bool { return v.unknown == "" && v.number == 0 }

func not(v value) value {
	if v.unknown != "" {
		return v
	}
	return boolean(v.isFalse())
}

// apply works out a binary operation. An unknown operand does not matter if
// the other settles the result, as in "defined(X) and (X > 2)".
func apply(operator string, a, b value) value {
	switch {
	case operator == "AND" && (a.isFalse() || b.isFalse()):
		return boolean(false)
	case operator == "OR" && (a.isBoolean && a.isTrue() || b.isBoolean && b.isTrue()):
		return boolean(true)
	case a.unknown != "":
		return a
	case b.unknown != "":
		return b
	case precedence(operator) == relational:
		return compare(operator, a, b)
	case a.isText || b.isText:
		return value{unknown: "only a compiler can work out " + operator + " on strings"}
	}
	result := arithmetic(operator, a.number, b.number)
	if math.IsNaN(result) || math.IsInf(result, 0) {
		return value{unknown: "the result of " + operator + " is not defined here"}
	}
	return value{number: result, isBoolean: a.isBoolean && b.isBoolean}
}

func compare(operator string, a, b value) value {
	order := cmp.Or(cmp.Compare(a.text, b.text), cmp.Compare(a.number, b.number))
	switch operator {
	case "=":
		return boolean(order == 0)
	case "<>":
		return boolean(order != 0)
	case "<":
		return boolean(order < 0)
	case ">":
		return boolean(order > 0)
	case "<=":
		return boolean(order <= 0)
	}
	return boolean(order >= 0)
}

func arithmetic(operator string, a, b float64) float64 {
	switch operator {
	case "+":
		return a + b
	case "-":
		return a - b
	case "*":
		return a * b
	case "/":
		return a / b
	case "DIV":
		return math.Trunc(a / b)
	case "MOD":
		return math.Mod(a, b)
	case "AND":
		return float64(int64(a) & int64(b))
	case "OR":
		return float64(int64(a) | int64(b))
	case "XOR":
		return float64(int64(a) ^ int64(b))
	case "SHL":
		return float64(int64(a) << uint64(int64(b)))
	}
	return float64(int64(a) >> uint64(int64(b)))
}
