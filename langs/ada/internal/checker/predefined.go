package checker

import (
	"github.com/tokdump/tokdump/langs/internal/sema"
)

func predefinedResult(t *typ, value sema.Integer, wants ...*typ) reading {
	if t.is(modular) && t.isDefinite() { // it wraps around
		value = sema.Integer{}
	}
	return reading{operand: operand{typ: t, value: value, usage: readOnly}, wants: wants}
}

// isLogical reports whether a type has and, or, xor and not.  (4.5.1)
func isLogical(t *typ) bool { return t.is(boolean|modular) || t.isList() && !t.element.isNot(boolean) }

// unaryResults returns what the predefined operators of a symbol give for one operand.  (4.5.4, 4.5.6)
func unaryResults(symbol string, x operand) []reading {
	switch {
	case symbol == "not" && isLogical(x.typ), symbol == "abs" && x.typ.is(numeric):
		return []reading{predefinedResult(x.typ, sema.Integer{}, x.typ)}
	case symbol != "not" && x.typ.is(numeric):
		return []reading{predefinedResult(x.typ, sema.Known(0).Apply(symbol, x.value), x.typ)}
	}
	return nil
}

// binaryResults returns what the predefined operators of a symbol give for two operands.  (4.5.1 to 4.5.6)
func (c *checker) binaryResults(symbol string, a, b operand) []reading {
	if a.typ == nil || b.typ == nil || a.typ == noValue || b.typ == noValue {
		return nil
	}
	t, isAlike := narrower(a.typ, b.typ), fits(a.typ, b.typ) || fits(b.typ, a.typ)
	switch symbol {
	case "=", "/=", "<", "<=", ">", ">=":
		isOrdered := t.is(scalar) || t.isList() && !t.element.isNot(discrete)
		if isAlike && (isOrdered || symbol == "=" || symbol == "/=") {
			return []reading{predefinedResult(c.booleanType, sema.Integer{}, t, t)}
		}
	case "and", "or", "xor":
		if isAlike && isLogical(t) {
			return []reading{predefinedResult(t, sema.Integer{}, t, t)}
		}
	case "&":
		return concatenations(a.typ, b.typ)
	case "**":
		if a.typ.is(integer|floating) && fits(c.integerType, b.typ) {
			return []reading{predefinedResult(a.typ, power(a.value, b.value), a.typ, c.integerType)}
		}
	default:
		return c.arithmetic(symbol, a, b, isAlike)
	}
	return nil
}

// The multiplying operators also mix a fixed point type or a real literal with an integer.  (4.5.3, 4.5.5)
func (c *checker) arithmetic(symbol string, a, b operand, isAlike bool) (all []reading) {
	t, forms, isProduct := narrower(a.typ, b.typ), numeric, symbol == "*" || symbol == "/"
	value := a.value.Apply(symbol, b.value)
	if symbol == "mod" || symbol == "rem" {
		forms, value = integer, sema.Integer{}
	}
	isScale := func(x, factor *typ) bool {
		return x.is(fixed) && fits(c.integerType, factor) || x == universalReal && factor == universalInteger
	}
	switch {
	case isProduct && a.typ.is(fixed) && b.typ.is(fixed) && t.isDefinite():
		return []reading{predefinedResult(universalReal, sema.Integer{}, nil, nil)}
	case isAlike && t.is(forms):
		return []reading{predefinedResult(t, value, t, t)}
	case isProduct && isScale(a.typ, b.typ):
		return []reading{predefinedResult(a.typ, sema.Integer{}, a.typ, b.typ)}
	case symbol == "*" && isScale(b.typ, a.typ):
		return []reading{predefinedResult(b.typ, sema.Integer{}, a.typ, b.typ)}
	}
	return nil
}

func power(base, exponent sema.Integer) sema.Integer {
	const highest = 62
	result := sema.Integer{N: 1, IsKnown: exponent.IsKnown && exponent.N >= 0 && exponent.N <= highest}
	for i := int64(0); result.IsKnown && i < exponent.N; i++ {
		result = result.Apply("*", base)
	}
	return result
}

// Either operand of "&" is an array or an element of one.  (4.5.3)
func concatenations(a, b *typ) (all []reading) {
	add := func(t, left, right *typ) { all = append(all, predefinedResult(t, sema.Integer{}, left, right)) }
	if t := narrower(a, b); a.isList() && b.isList() && fits(a, b) {
		add(t, t, t)
	}
	if a.isList() && fits(a.element, b) {
		add(a, a, narrower(a.element, b))
	}
	if b.isList() && fits(b.element, a) {
		add(b, narrower(b.element, a), b)
	}
	t, areAlike := narrower(a, b), fits(a, b) || fits(b, a) || a.isTagged && b.isTagged
	isJoined := t.isWildcard && t.is(array) && t != anyString && t.element != nil // else a chain would give arrays of arrays without end
	if areAlike && !isJoined {
		add(arrayOf(t), t, t)
	}
	return all
}
