package sema

import "math"

// An Integer is the value of a constant expression, if that is known. One that does not fit is not.
type Integer struct {
	N       int64
	IsKnown bool
}

// Known returns an Integer of that value.
func Known(n int64) Integer { return Integer{n, true} }

// Truth returns 1 or 0.
func Truth(holds bool) Integer {
	if holds {
		return Known(1)
	}
	return Known(0)
}

// Is reports whether the value is known to be n.
func (a Integer) Is(n int64) bool { return a.IsKnown && a.N == n }

// Apply works out an operator, which is spelled as in Go.
func (a Integer) Apply(operator string, b Integer) Integer {
	if !a.IsKnown || !b.IsKnown {
		return Integer{}
	}
	const limit = math.MaxInt64 / 2 // a float64 is precise enough to stay below it
	switch x, y := a.N, b.N; operator {
	case "+":
		return Integer{x + y, math.Abs(float64(x)+float64(y)) < limit}
	case "-":
		return Integer{x - y, math.Abs(float64(x)-float64(y)) < limit}
	case "*":
		return Integer{x * y, math.Abs(float64(x)*float64(y)) < limit}
	case "/", "%":
		return divide(operator, x, y)
	case "&", "|", "^", "<<", ">>":
		return bitwise(operator, x, y)
	default:
		return compare(operator, x, y)
	}
}

func divide(operator string, x, y int64) Integer {
	switch {
	case y == 0:
		return Integer{}
	case operator == "/":
		return Known(x / y)
	}
	return Known(x % y)
}

// bitwise gives up where the result depends on the size of an integer.
func bitwise(operator string, x, y int64) Integer {
	switch {
	case x < 0 || y < 0:
		return Integer{}
	case operator == "&":
		return Known(x & y)
	case operator == "|":
		return Known(x | y)
	case operator == "^":
		return Known(x ^ y)
	case operator == ">>":
		return Integer{x >> y, y < 32}
	}
	return Integer{x << y, y < 31 && x <= math.MaxInt32>>y}
}

func compare(operator string, x, y int64) Integer {
	switch operator {
	case "==", "!=":
		return Truth((x == y) == (operator == "=="))
	case "<", ">=":
		return Truth((x < y) == (operator == "<"))
	case ">", "<=":
		return Truth((x > y) == (operator == ">"))
	}
	return Integer{}
}
