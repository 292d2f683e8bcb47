package automata

import (
	"slices"
	"strconv"
	"strings"
)

const (
	lambda   = "λ"
	emptySet = "∅"
)

// A Pattern is a regular expression, as a tree. It never changes once made.
type Pattern struct {
	op       operator
	chars    Set        // for oneOf; none for the empty language
	parts    []*Pattern // none in a sequence for λ
	min, max int        // for repeat; max is unbounded if there is no limit

	text string // kept by String
}

type operator uint8

// The operators, from the one that binds least tightly.
const (
	choice operator = iota
	sequence
	repeat
	oneOf
)

const unbounded = -1

// Sequence returns the pattern that matches the parts one after another.
func Sequence(parts ...*Pattern) *Pattern {
	if len(parts) == 1 {
		return parts[0]
	}
	return &Pattern{op: sequence, parts: parts}
}

func (p *Pattern) isLambda() bool { return p.op == sequence && len(p.parts) == 0 }

// String returns the pattern in Lex notation.
func (p *Pattern) String() string {
	if p.text == "" {
		p.text = p.format()
	}
	return p.text
}

func (p *Pattern) format() string {
	var parts []string
	for _, part := range p.parts {
		if text := part.String(); part.op < p.op && !part.isLambda() || part.op == repeat && p.op == repeat {
			parts = append(parts, "("+text+")")
		} else {
			parts = append(parts, text)
		}
	}
	switch {
	case p.op == oneOf && len(p.chars) == 0:
		return emptySet
	case p.op == oneOf:
		return p.chars.String()
	case p.isLambda():
		return lambda
	case p.op == repeat:
		return parts[0] + p.repeatMark()
	case p.op == choice:
		return strings.Join(parts, "|")
	}
	return strings.Join(parts, "")
}

func (p *Pattern) repeatMark() string {
	switch {
	case p.max == unbounded && p.min <= 1:
		return "*+"[p.min : p.min+1]
	case p.max == unbounded:
		return "{" + strconv.Itoa(p.min) + ",}"
	case p.min == 0 && p.max == 1:
		return "?"
	}
	return "{" + strconv.Itoa(p.min) + "," + strconv.Itoa(p.max) + "}"
}

// The rest of this file builds patterns for ToPattern, simplifying on the way.
// They hold no repetitions but *, + and ?.

func (p *Pattern) equals(other *Pattern) bool { return p.String() == other.String() }

func (p *Pattern) isStar() bool     { return p.op == repeat && p.min == 0 && p.max == unbounded }
func (p *Pattern) isOptional() bool { return p.op == repeat && p.min == 0 && p.max == 1 }

// factors returns p as the parts of a sequence.
func (p *Pattern) factors() []*Pattern {
	if p.op == sequence {
		return p.parts
	}
	return []*Pattern{p}
}

// star knows that λ* is λ, and that (x*)*, (x+)* and (x?)* are x*.
func star(p *Pattern) *Pattern {
	switch {
	case p.isLambda():
		return p
	case p.op == repeat:
		p = p.parts[0]
	}
	return &Pattern{op: repeat, parts: []*Pattern{p}, max: unbounded}
}

func optional(p *Pattern) *Pattern {
	switch {
	case p.isLambda() || p.op == repeat && p.min == 0:
		return p
	case p.op == repeat:
		return star(p)
	}
	return &Pattern{op: repeat, parts: []*Pattern{p}, max: 1}
}

// then joins patterns. It knows that xx* and x*x are x+, and x*x* is x*.
func then(patterns ...*Pattern) *Pattern {
	var parts []*Pattern
	for _, p := range patterns {
		for _, next := range p.factors() {
			parts = absorb(append(parts, next))
		}
	}
	return Sequence(parts...)
}

// absorb merges the last part with those before it, if it can.
func absorb(parts []*Pattern) []*Pattern {
	n := len(parts) - 1
	last := parts[n]
	plus := func(of *Pattern) *Pattern { return &Pattern{op: repeat, parts: of.parts, min: 1, max: unbounded} }
	switch {
	case n > 0 && last.isStar() && parts[n-1].op == repeat && parts[n-1].parts[0].equals(last.parts[0]):
		if parts[n-1].min == 1 {
			return parts[:n]
		}
		return append(parts[:n-1], last)
	case last.isStar():
		body := last.parts[0].factors()
		if len(body) <= n && slices.EqualFunc(parts[n-len(body):n], body, (*Pattern).equals) {
			return append(parts[:n-len(body)], plus(last))
		}
	case n > 0 && parts[n-1].isStar() && parts[n-1].parts[0].equals(last):
		return append(parts[:n-1], plus(parts[n-1]))
	}
	return parts
}

// either returns a|b, where nil is the empty language. It takes out what the two
// begin or end with, so that ab|ac is a[bc].
func either(a, b *Pattern) *Pattern {
	switch {
	case a == nil || a.equals(b):
		return b
	case a.isLambda():
		return optional(b)
	case b.isLambda():
		return optional(a)
	case a.isOptional():
		return optional(either(a.parts[0], b))
	case b.isOptional():
		return optional(either(a, b.parts[0]))
	case b.op == choice:
		for _, part := range b.parts {
			a = either(a, part)
		}
		return a
	}
	options := []*Pattern{a}
	if a.op == choice {
		options = slices.Clone(a.parts)
	}
	for i, option := range options {
		if options[i] = merge(option, b); options[i] != nil {
			return choiceOf(options)
		}
		options[i] = option
	}
	return choiceOf(append(options, b))
}

func choiceOf(options []*Pattern) *Pattern {
	if len(options) == 1 {
		return options[0]
	}
	return &Pattern{op: choice, parts: options}
}

// merge returns a|b as one option, or nil if the two have nothing in common.
func merge(a, b *Pattern) *Pattern {
	if a.op == oneOf && b.op == oneOf {
		return &Pattern{op: oneOf, chars: a.chars.Union(b.chars)}
	}
	x, y := a.factors(), b.factors()
	head, tail := 0, 0
	for head < min(len(x), len(y)) && x[head].equals(y[head]) {
		head++
	}
	for head+tail < min(len(x), len(y)) && x[len(x)-1-tail].equals(y[len(y)-1-tail]) {
		tail++
	}
	if head+tail == 0 {
		return nil
	}
	middle := either(Sequence(x[head:len(x)-tail]...), Sequence(y[head:len(y)-tail]...))
	return then(Sequence(x[:head]...), middle, Sequence(x[len(x)-tail:]...))
}
