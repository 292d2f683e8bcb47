package automata

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// classExpression reads a class from after its '[', with any {-} and {+}.
func (p *parser) classExpression(start int) Set {
	set := p.class(start)
	for {
		switch {
		case p.accept("{-}["):
			set = set.minus(p.class(p.at - 1))
		case p.accept("{+}["):
			set = set.Union(p.class(p.at - 1))
		default:
			return set
		}
	}
}

func (p *parser) class(start int) Set {
	negated := p.accept("^")
	var ranges []Range
	for first := true; first || !p.accept("]"); first = false {
		if p.peek() == end || p.peek() == '\n' && p.notation != nil {
			p.fail(start, "this [ is never closed")
			return nil
		}
		ranges = append(ranges, p.classItem()...)
	}
	if negated {
		return p.folded(NewSet(ranges...)).Complement()
	}
	return p.folded(NewSet(ranges...))
}

func (p *parser) classItem() Set {
	start := p.at
	if name, ok := p.className(); ok {
		return p.namedClass(name, start)
	}
	low := p.classCharacter()
	if p.peek() != '-' || p.at+1 == len(p.text) || p.text[p.at+1] == ']' {
		return Char(low)
	}
	p.next()
	isCode := p.peek() == '\\'
	high := p.classCharacter()
	if high < low {
		p.fail(start, "this range runs backwards")
		return nil
	}
	if high == 0xFF && isCode && p.notation != nil { // flex reads bytes, so there it means "all the rest"
		high = unicode.MaxRune
	}
	return Set{{low, high}}
}

// className reads [:name:], if that is what comes next.
func (p *parser) className() (string, bool) {
	rest, ok := strings.CutPrefix(p.text[p.at:], "[:")
	name, _, closed := strings.Cut(rest[:min(len(rest), 16)], ":]")
	if !ok || !closed || strings.Trim(name, "^abcdefghijklmnopqrstuvwxyz") != "" {
		return "", false
	}
	p.at += len("[::]") + len(name)
	return name, true
}

// namedClasses gives each class as the two ends of each of its ranges.
var namedClasses = map[string]string{
	"alnum": "09AZaz", "alpha": "AZaz", "blank": "\t\t  ", "cntrl": "\x00\x1F\x7F\x7F", "digit": "09", "graph": "!~",
	"lower": "az", "print": " ~", "punct": "!/:@[`{~", "space": "\t\r  ", "upper": "AZ", "xdigit": "09AFaf",
}

func (p *parser) namedClass(name string, start int) (set Set) {
	name, negated := strings.CutPrefix(name, "^")
	ends, known := namedClasses[name]
	if !known {
		p.fail(start, "there is no class [:"+name+":]")
	}
	for i := 0; i < len(ends); i += 2 {
		set = append(set, Range{rune(ends[i]), rune(ends[i+1])})
	}
	if negated {
		return set.Complement()
	}
	return set
}

func (p *parser) classCharacter() rune {
	if p.accept(`\`) {
		return p.escape()
	}
	return max(p.next(), 0)
}

// escape reads what follows a backslash.
func (p *parser) escape() rune {
	start := p.at - 1
	if digits := p.digits("01234567", 3); digits != "" {
		return p.code(digits, 8, start)
	}
	if p.accept("u{") {
		return p.code(p.skipPast("}", start), 16, start)
	}
	r := p.next()
	if r == 'x' {
		if digits := p.digits("0123456789abcdefABCDEF", 2); digits != "" {
			return p.code(digits, 16, start)
		}
	}
	if i := strings.IndexRune("abtnvfr", r); i >= 0 {
		return '\a' + rune(i)
	}
	if r == end {
		p.fail(start, `nothing follows this \`)
	}
	return max(r, 0)
}

func (p *parser) digits(allowed string, most int) string {
	start := p.at
	for p.at-start < most && strings.ContainsRune(allowed, p.peek()) {
		p.next()
	}
	return p.text[start:p.at]
}

func (p *parser) code(digits string, base, start int) rune {
	code, err := strconv.ParseUint(digits, base, 32)
	if err != nil || code > unicode.MaxRune {
		p.fail(start, "no character has this code")
		return 0
	}
	return rune(code)
}

// folded adds the other cases of the letters in a set, if case is ignored. It
// keeps ASCII and the rest apart, so that k does not match the Kelvin sign.
func (p *parser) folded(set Set) Set {
	if !p.foldCase {
		return set
	}
	ranges := slices.Clone(set)
	lastCased := rune(unicode.CaseRanges[len(unicode.CaseRanges)-1].Hi)
	for _, r := range set {
		for c := r.Lo; c <= min(r.Hi, lastCased); c++ {
			for other := unicode.SimpleFold(c); other != c; other = unicode.SimpleFold(other) {
				if (c < 0x80) == (other < 0x80) && (other < r.Lo || other > r.Hi) {
					ranges = append(ranges, Range{other, other})
				}
			}
		}
	}
	return NewSet(ranges...)
}
