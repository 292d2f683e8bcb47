package action

import (
	"bytes"
	"errors"
	"math"
	"strconv"
)

// numberReaders are strtol and its kin, with the types of their results.
var numberReaders = map[string]integerType{
	"atoi": cInt, "atol": cLong, "atoll": cLong, "strtol": cLong, "strtoll": cLong, "strtoul": cUnsignedLong, "strtoull": cUnsignedLong,
	"stoi": cInt, "stol": cLong, "stoll": cLong, "stoul": cUnsignedLong, "stoull": cUnsignedLong,
}

// outOfRange is ERANGE.
const outOfRange = 34

func readsNumber(n *node) bool {
	return n.kind == calling && n.function == nil && numberReaders[n.text].bits > 0
}

// readNumber sets errno if the number is too large.
func (m *Machine) readNumber(t integerType, s, base value) value {
	text, isKnown := s.text()
	if base.kind == absent {
		base = number(10)
	}
	if !isKnown || !base.isNumber() {
		return value{}
	}
	n, isTooLarge := parseInteger(text, int(base.n), t.isUnsigned)
	if isTooLarge {
		m.values[m.errno.slot] = number(outOfRange)
	}
	return t.of(n)
}

// parseInteger reads the number that a text starts with (C17, 7.22.1.4).
func parseInteger(text []byte, base int, isUnsigned bool) (n int64, isTooLarge bool) {
	text, isNegative := bytes.CutPrefix(bytes.TrimLeft(text, " \t\n\v\f\r"), []byte("-"))
	if !isNegative {
		text = bytes.TrimPrefix(text, []byte("+"))
	}
	digits, base := leadingDigits(bytes.ToLower(text), base)
	size, err := strconv.ParseUint(digits, base, 64)
	switch isTooLarge = errors.Is(err, strconv.ErrRange); {
	case isUnsigned && isTooLarge:
		return -1, true
	case !isUnsigned && !isNegative && size > math.MaxInt64:
		return math.MaxInt64, true
	case !isUnsigned && size > -math.MinInt64:
		return math.MinInt64, true
	case isNegative:
		return -int64(size), false
	}
	return int64(size), false
}

// leadingDigits works out a base of 0 from the text's prefix.
func leadingDigits(text []byte, base int) (digits string, actualBase int) {
	switch rest, isHex := bytes.CutPrefix(text, []byte("0x")); {
	case isHex && (base == 0 || base == 16):
		text, base = rest, 16
	case base == 0 && bytes.HasPrefix(text, []byte("0")):
		base = 8
	case base == 0:
		base = 10
	}
	const all = "0123456789abcdefghijklmnopqrstuvwxyz"
	rest := bytes.TrimLeft(text, all[:min(max(base, 0), len(all))])
	return string(text[:len(text)-len(rest)]), base
}
