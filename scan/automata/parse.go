package automata

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	maxNesting = 1000
	maxCount   = 1_000_000 // in {n,m}
)

// A SyntaxError says where and why a pattern is wrong.
type SyntaxError struct {
	Offset  int // in bytes
	Message string
}

func (e *SyntaxError) Error() string { return e.Message }

// Parse reads a pattern in Lex notation, in which also λ is the empty string, ∅
// matches nothing, and \u{3BB} is any character.
func Parse(text string) (*Pattern, error) {
	p := &parser{text: text}
	pattern := p.choice()
	switch {
	case p.err != nil || p.at == len(text):
	case p.peek() == ')':
		p.fail(p.at, "this ) closes no (")
	default:
		p.fail(p.at, "context such as ^, $ and / is for the rules of a specification; for the character, put a \\ before it")
	}
	if p.err != nil {
		return nil, p.err
	}
	return pattern, nil
}

// A Notation reads the patterns of one Lex specification.
type Notation struct {
	Definitions map[string]string
	IgnoreCase  bool

	parsed map[definitionKey]*Pattern // nil while it is being parsed
}

type definitionKey struct {
	text string
	flags
}

// A RulePattern is the pattern of a rule, with its context.
type RulePattern struct {
	AtLineStart bool
	Head        *Pattern
	Tail        *Pattern // what must follow; nil if anything may
	Length      int      // of its text
}

// ParseRule reads a rule's pattern from the start of text, up to the first blank.
func (n *Notation) ParseRule(text string) (RulePattern, error) {
	p := &parser{text: text, notation: n, flags: flags{foldCase: n.IgnoreCase}}
	rule := RulePattern{AtLineStart: p.accept("^"), Head: p.choice()}
	if p.accept("/") {
		rule.Tail = p.choice()
	}
	if rule.AtLineStart = rule.AtLineStart || p.startsLine; p.accept("$") || p.endsLine {
		if lineEnd := (&Pattern{op: oneOf, chars: Char('\n')}); rule.Tail == nil {
			rule.Tail = lineEnd
		} else {
			rule.Tail = Sequence(rule.Tail, lineEnd)
		}
	}
	if p.expectEnd(); p.err != nil {
		return rule, p.err
	}
	rule.Length = p.at
	return rule, nil
}

// flags are those of (?isx:...).
type flags struct{ foldCase, dotTakesAll, freeSpacing bool }

// A parser works by recursive descent:
//
//	choice   = sequence { "|" sequence }
//	sequence = repeated { repeated }
//	repeated = atom { "*" | "+" | "?" | "{n,m}" }
type parser struct {
	text     string
	at       int
	notation *Notation // nil outside a specification
	flags
	depth int
	err   *SyntaxError

	startsLine, endsLine bool // a definition has brought a ^ or $ to the rule
}

const end = rune(-1)

func (p *parser) peek() rune {
	if p.at == len(p.text) || p.err != nil {
		return end
	}
	r, _ := utf8.DecodeRuneInString(p.text[p.at:])
	return r
}

func (p *parser) next() rune {
	r := p.peek()
	if r != end {
		_, size := utf8.DecodeRuneInString(p.text[p.at:])
		p.at += size
	}
	return r
}

func (p *parser) accept(text string) bool {
	found := p.err == nil && strings.HasPrefix(p.text[p.at:], text)
	if found {
		p.at += len(text)
	}
	return found
}

// fail keeps the first error. From then on the text seems to have ended.
func (p *parser) fail(offset int, message string) *Pattern {
	if p.err == nil {
		p.err = &SyntaxError{offset, message}
	}
	return Sequence()
}

func (p *parser) endsAt(offset int) bool {
	return offset == len(p.text) || p.notation != nil && strings.IndexByte(" \t\n", p.text[offset]) >= 0
}

func (p *parser) expectEnd() {
	switch {
	case p.endsAt(p.at):
	case p.peek() == ')':
		p.fail(p.at, "this ) closes no (")
	default:
		p.fail(p.at, "a rule may have one trailing context, outside parentheses and definitions; for the character, put it in quotes")
	}
}

func (p *parser) choice() *Pattern {
	options := []*Pattern{p.sequence()}
	for p.accept("|") {
		options = append(options, p.sequence())
	}
	return choiceOf(options)
}

func (p *parser) sequence() *Pattern {
	var parts []*Pattern
	for !p.endsSequence() {
		parts = append(parts, p.repeated())
	}
	switch r := p.peek(); {
	case len(parts) > 0:
	case r == '/' || r == '$' || r == '^':
		p.fail(p.at, string(r)+" marks context; for the character, put a \\ before it")
	case p.notation == nil:
		p.fail(p.at, "a pattern is missing here; the empty string is written λ")
	default:
		p.fail(p.at, "a pattern is missing here")
	}
	return Sequence(parts...)
}

func (p *parser) endsSequence() bool {
	p.skipComments()
	switch p.peek() {
	case end, '|', ')', '/':
		return true
	case '$':
		return p.endsAt(p.at + 1)
	case '^':
		return p.at == 0 && p.notation == nil
	}
	return p.endsAt(p.at)
}

func (p *parser) skipComments() {
	for p.err == nil {
		switch start := p.at; {
		case p.freeSpacing && unicode.IsSpace(p.peek()):
			p.next()
		case p.accept("(?#"):
			p.skipPast(")", start)
		case p.freeSpacing && p.accept("/*"):
			p.skipPast("*/", start)
		default:
			return
		}
	}
}

// skipPast returns the text up to a closer.
func (p *parser) skipPast(closer string, opener int) string {
	inside, _, found := strings.Cut(p.text[p.at:], closer)
	if !found {
		p.fail(opener, "this is never closed by "+closer)
		return ""
	}
	p.at += len(inside) + len(closer)
	return inside
}

func (p *parser) repeated() *Pattern {
	pattern := p.atom()
	for depth := p.depth; ; depth++ {
		p.skipComments()
		repetition := &Pattern{op: repeat, parts: []*Pattern{pattern}, max: unbounded}
		switch {
		case depth > maxNesting:
			return p.fail(p.at, "the pattern is nested deeper than the limit of 1,000")
		case p.accept("*"):
		case p.accept("+"):
			repetition.min = 1
		case p.accept("?"):
			repetition.max = 1
		case p.startsCount():
			repetition.min, repetition.max = p.count()
		default:
			return pattern
		}
		pattern = repetition
	}
}

func (p *parser) startsCount() bool {
	return p.peek() == '{' && p.at+1 < len(p.text) && (p.text[p.at+1]-'0' < 10 || p.text[p.at+1] == ',')
}

func (p *parser) count() (least, most int) {
	start := p.at
	p.next()
	low, high, hasComma := strings.Cut(p.skipPast("}", start), ",")
	least, err := strconv.Atoi(low)
	switch most = least; {
	case err == nil && hasComma && high == "":
		most = unbounded
	case err == nil && hasComma:
		if most, err = strconv.Atoi(high); err == nil && most < least {
			p.fail(start, "the first count is greater than the second")
		}
	}
	if err != nil || max(least, most) > maxCount {
		p.fail(start, "a count is written {3}, {3,} or {3,5}, and is at most 1,000,000")
	}
	return least, most
}

func (p *parser) atom() *Pattern {
	start := p.at
	if p.startsCount() {
		return p.fail(start, "there is nothing before this count to repeat")
	}
	switch r := p.next(); {
	case r == '(':
		return p.group(start)
	case r == '[':
		return &Pattern{op: oneOf, chars: p.classExpression(start)}
	case r == '"':
		return p.quoted(start)
	case r == '{':
		return p.definition(start)
	case r == '*' || r == '+' || r == '?':
		return p.fail(start, "there is nothing before this "+string(r)+" to repeat; for the character, put a \\ before it")
	case r == '.' && p.dotTakesAll:
		return &Pattern{op: oneOf, chars: Set{}.Complement()}
	case r == '.':
		return &Pattern{op: oneOf, chars: Char('\n').Complement()}
	case r == '\\':
		return p.literal(p.escape())
	case string(r) == lambda && p.notation == nil:
		return Sequence()
	case string(r) == emptySet && p.notation == nil:
		return &Pattern{op: oneOf}
	default:
		return p.literal(r)
	}
}

func (p *parser) literal(r rune) *Pattern { return &Pattern{op: oneOf, chars: p.folded(Char(r))} }

func (p *parser) group(start int) *Pattern {
	outer := p.flags
	if p.depth++; p.depth > maxNesting {
		return p.fail(start, "the pattern is nested deeper than the limit of 1,000")
	}
	if p.accept("?") {
		p.readFlags()
	}
	inner := Sequence()
	if p.peek() != ')' && p.peek() != end {
		inner = p.choice()
	}
	if p.peek() == '/' {
		p.expectEnd()
	}
	if !p.accept(")") {
		p.fail(start, "this ( is never closed")
	}
	p.flags, p.depth = outer, p.depth-1
	return inner
}

func (p *parser) readFlags() {
	for on := true; !p.accept(":"); {
		switch start := p.at; p.next() {
		case '-':
			on = false
		case 'i':
			p.foldCase = on
		case 's':
			p.dotTakesAll = on
		case 'x':
			p.freeSpacing = on
		default:
			p.fail(start, "after (? come the flags i, s or x, and then a colon")
			return
		}
	}
}

func (p *parser) quoted(start int) *Pattern {
	var parts []*Pattern
	for {
		switch r := p.next(); {
		case r == '"':
			return Sequence(parts...)
		case r == end || r == '\n' && p.notation != nil:
			return p.fail(start, `this " is never closed`)
		case r == '\\':
			parts = append(parts, p.literal(p.escape()))
		default:
			parts = append(parts, p.literal(r))
		}
	}
}

// definition reads {name}, which stands for a pattern as if in parentheses.
func (p *parser) definition(start int) *Pattern {
	name := p.skipPast("}", start)
	if p.notation == nil || p.notation.Definitions[name] == "" {
		name, _, _ = strings.Cut(name, "\n")
		return p.fail(start, "there is no definition of {"+name+"}; for a brace, put a \\ before it")
	}
	n, key := p.notation, definitionKey{p.takeAnchors(p.notation.Definitions[name], start), p.flags}
	if pattern, started := n.parsed[key]; pattern != nil {
		return pattern
	} else if started || p.depth >= maxNesting {
		return p.fail(start, "{"+name+"} is defined by itself, or too deeply")
	}
	if n.parsed == nil {
		n.parsed = map[definitionKey]*Pattern{}
	}
	n.parsed[key] = nil
	inner := &parser{text: key.text, notation: n, flags: p.flags, depth: p.depth + 1}
	pattern := inner.choice()
	if inner.expectEnd(); inner.at < len(inner.text) && !strings.HasPrefix(strings.TrimSpace(inner.text[inner.at:]), "/*") {
		inner.fail(inner.at, "a blank ends the pattern too early; put it in quotes")
	}
	if inner.err != nil {
		return p.fail(start, "in the definition of {"+name+"}: "+inner.err.Message)
	}
	n.parsed[key] = pattern
	return pattern
}

// takeAnchors gives the rule a definition's ^ or $, as flex does if the definition
// stands at that end of the rule. It returns the rest of the definition.
func (p *parser) takeAnchors(text string, start int) string {
	if p.depth > 0 {
		return text
	}
	if start == 0 {
		text, p.startsLine = strings.CutPrefix(text, "^")
	}
	rest, found := strings.CutSuffix(text, "$")
	if isEscaped := (len(rest)-len(strings.TrimRight(rest, `\`)))%2 == 1; found && !isEscaped && p.endsAt(p.at) {
		text, p.endsLine = rest, true
	}
	return text
}
