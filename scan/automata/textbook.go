package automata

import (
	"errors"
	"slices"
	"strings"
	"unicode"
)

// The signs of the textbooks' notation, and of JFLAP's.
const (
	unions        = "+|∪"
	stars         = "*∗⋆"
	dots          = "·⋅∘"
	emptyStrings  = "λΛεϵ"
	emptySets     = "∅Ø"
	textbookSigns = unions + stars + dots + emptyStrings + emptySets + `⁺^Σ()\`
)

// ParseTextbook reads a pattern as books write it: + is union, ⁺ or ^+ is one or more,
// and blanks mean nothing. Σ is any character of the alphabet, which may be nil if there is no Σ.
func ParseTextbook(text string, alphabet Set) (*Pattern, error) {
	p := &textbookParser{parser{text: text}, alphabet}
	pattern := p.union()
	if p.peek() != end {
		p.fail(p.at, "this ) closes no (")
	}
	if p.err != nil {
		return nil, p.err
	}
	return pattern, nil
}

// A textbookParser works by recursive descent:
//
//	union   = product { "+" product }
//	product = power { [ "·" ] power }
//	power   = symbol { "*" | "⁺" | "^*" | "^+" }
type textbookParser struct {
	parser
	alphabet Set
}

// isAt passes over blanks, and reports whether one of some signs is next.
func (p *textbookParser) isAt(signs string) bool {
	for unicode.IsSpace(p.peek()) {
		p.next()
	}
	return p.peek() != end && strings.ContainsRune(signs, p.peek())
}

func (p *textbookParser) acceptOne(signs string) bool { return p.isAt(signs) && p.next() != end }

func (p *textbookParser) union() *Pattern {
	options := []*Pattern{p.product()}
	for p.acceptOne(unions) {
		options = append(options, p.product())
	}
	return choiceOf(options)
}

func (p *textbookParser) product() *Pattern {
	parts := []*Pattern{p.power()}
	for p.acceptOne(dots) || !p.isAt(unions+")") && p.peek() != end {
		parts = append(parts, p.power())
	}
	return Sequence(parts...)
}

func (p *textbookParser) power() *Pattern {
	pattern := p.symbol()
	for depth := p.depth; p.isAt(stars + "⁺^"); depth++ {
		start := p.at
		isRaised := p.acceptOne("^")
		switch pattern = (&Pattern{op: repeat, parts: []*Pattern{pattern}, max: unbounded}); {
		case depth > maxNesting:
			return p.fail(start, "the pattern is nested deeper than the limit of 1,000")
		case p.acceptOne("⁺") || isRaised && p.acceptOne("+"):
			pattern.min = 1
		case !p.acceptOne(stars):
			return p.fail(start, `only * or + may follow ^; for the character, put a \ before it`)
		}
	}
	return pattern
}

func (p *textbookParser) symbol() *Pattern {
	isMissing := p.isAt(unions+")") || p.peek() == end
	switch start := p.at; {
	case isMissing && strings.HasSuffix(strings.TrimSpace(p.text[:start]), "+"):
		return p.fail(start, "a pattern is missing here, since + is union; one or more is written ^+ or ⁺")
	case isMissing:
		return p.fail(start, "a pattern is missing here; the empty string is written λ or ε")
	case p.isAt(stars + dots + "⁺^"):
		return p.fail(start, `there is nothing before this sign; for the character, put a \ before it`)
	case p.acceptOne("("):
		return p.bracketed(start)
	case p.acceptOne(emptyStrings):
		return Sequence()
	case p.acceptOne(emptySets):
		return &Pattern{op: oneOf}
	case p.acceptOne("Σ"):
		if len(p.alphabet) == 0 {
			p.fail(start, "Σ needs an alphabet, as in --alphabet ab")
		}
		return &Pattern{op: oneOf, chars: p.alphabet}
	case p.acceptOne(`\`):
		return p.literal(p.escape())
	}
	return p.literal(p.next())
}

func (p *textbookParser) bracketed(start int) *Pattern {
	if p.depth++; p.depth > maxNesting {
		return p.fail(start, "the pattern is nested deeper than the limit of 1,000")
	}
	inner := Sequence()
	if !p.isAt(")") {
		inner = p.union()
	}
	if p.depth--; !p.acceptOne(")") {
		p.fail(start, "this ( is never closed")
	}
	return inner
}

const (
	largestUnion    = 256 // of characters, for a class
	longestTextbook = 10_000_000
)

// Textbook returns the pattern with only union, sequence and *, which every book and
// JFLAP have. It fails if a class is too large to spell out.
func (p *Pattern) Textbook() (string, error) {
	var w textbookWriter
	w.write(p, choice)
	return w.String(), w.err
}

type textbookWriter struct {
	strings.Builder
	err error
}

// write adds parentheses if the pattern binds less tightly than its place asks.
func (w *textbookWriter) write(p *Pattern, least operator) {
	if p = w.plain(p); w.Len() > longestTextbook {
		w.err = errors.New("the pattern is longer than the limit of 10,000,000 characters")
	}
	switch {
	case w.err != nil:
	case p.isLambda():
		w.WriteString(lambda)
	case p.op < least:
		w.WriteString("(")
		w.write(p, choice)
		w.WriteString(")")
	case p.op == oneOf:
		w.WriteString(textbookSymbol(p.chars))
	case p.op == repeat:
		w.write(p.parts[0], oneOf)
		w.WriteString("*")
	default:
		for i, part := range p.parts {
			if i > 0 && p.op == choice {
				w.WriteString("+")
			}
			w.write(part, p.op)
		}
	}
}

// plain rewrites a class as a union, and any repetition but * by the other operators.
func (w *textbookWriter) plain(p *Pattern) *Pattern {
	switch {
	case p.op == oneOf && len(p.chars) > 0:
		var options []*Pattern
		for _, r := range p.chars {
			for c := r.Lo; c <= r.Hi && len(options) <= largestUnion; c++ {
				options = append(options, &Pattern{op: oneOf, chars: Char(c)})
			}
		}
		if len(options) > largestUnion {
			w.err = errors.New("the class " + p.chars.String() + " has more characters than the limit of 256 for a union; use Lex notation")
		}
		return choiceOf(options)
	case p.op != repeat || p.isStar():
		return p
	case p.max == unbounded:
		return Sequence(append(slices.Repeat(p.parts, p.min), &Pattern{op: repeat, parts: p.parts, max: unbounded})...)
	}
	perhaps := choiceOf([]*Pattern{p.parts[0], Sequence()})
	return w.plain(Sequence(slices.Concat(slices.Repeat(p.parts, p.min), slices.Repeat([]*Pattern{perhaps}, p.max-p.min))...))
}

func textbookSymbol(chars Set) string {
	if len(chars) == 0 {
		return emptySet
	}
	if c := chars[0].Lo; c == ' ' || strings.ContainsRune(textbookSigns, c) {
		return `\` + string(c)
	}
	return spell(chars[0].Lo, "")
}
