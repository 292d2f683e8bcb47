package directive

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// testCondition evaluates the expression of {$IF} or {$ELSEIF}. One that needs
// a compiler, such as SizeOf(T) = 4, counts as false, with a warning.
func (s *State) testCondition(d Directive) bool {
	s.markSymbols(d)
	expression, ignored := cutAtSurplusParen(d.argument)
	result, fault := s.evaluate(expression)
	if fault.message == "" && len(skipBlanksAndComments(bytes.TrimLeft(ignored, ") \t\n"))) > 0 {
		s.core.Warn(token.BadDirective, d.at, "a ) too many ends the condition, so '"+kit.Excerpt(bytes.TrimSpace(ignored))+"' is ignored")
	}
	switch {
	case fault.message != "":
		s.core.Error(fault.problem, d.at, fault.message)
	case result.unknown != "":
		s.undecided = d.at
		s.core.Warn(token.UnevaluatedCondition, d.at, result.unknown+", so the condition is taken as false")
	default:
		return result.isTrue()
	}
	return false
}

// cutAtSurplusParen cuts a condition around the first ')' that closes nothing.
// Free Pascal stops reading there, and makes no complaint.
func cutAtSurplusParen(text []byte) (before, after []byte) {
	depth := 0
	for rest := skipBlanksAndComments(text); len(rest) > 0; rest = skipBlanksAndComments(rest[itemLength(rest):]) {
		switch {
		case rest[0] == '(':
			depth++
		case rest[0] == ')' && depth == 0:
			return text[:len(text)-len(rest)], rest[1:]
		case rest[0] == ')':
			depth--
		}
	}
	return text, nil
}

// computeSetting returns the text of the value that {$SETC} assigns.
func (s *State) computeSetting(expression []byte) ([]byte, bool) {
	result, fault := s.evaluate(expression)
	if result.isText {
		return expression, fault.message == ""
	}
	return strconv.AppendFloat(nil, result.number, 'f', -1, 64), fault.message == "" && result.unknown == ""
}

func (s *State) evaluate(text []byte) (value, fault) {
	c := condition{state: s}
	result := c.whole(text)
	return result, c.fault
}

type fault struct {
	problem token.Problem
	message string
}

// A condition parses an expression by recursive descent, with Pascal's
// precedence, and evaluates it on the way.
type condition struct {
	state *State
	rest  []byte // the text after item
	item  string // the current word (in upper case), number, string or operator; "" at the end
	depth int
	work  int
	fault fault
}

// whole evaluates all of text: the directive's argument, or a symbol's value.
func (c *condition) whole(text []byte) value {
	rest, item := c.rest, c.item
	c.rest = text
	c.advance()
	result := c.expression()
	if c.item != "" {
		c.fail(token.BadDirective, "unexpected "+kit.Excerpt([]byte(c.item))+" in the condition")
	}
	c.rest, c.item = rest, item
	return result
}

func (c *condition) fail(problem token.Problem, message string) value {
	if c.fault.message == "" {
		c.fault = fault{problem, message}
	}
	c.rest, c.item = nil, ""
	return value{}
}

func (c *condition) advance() {
	c.rest = skipBlanksAndComments(c.rest)
	if c.fault.message != "" {
		c.rest = nil
	}
	size := itemLength(c.rest)
	c.item, c.rest = string(c.rest[:size]), c.rest[size:]
	if !strings.HasPrefix(c.item, "'") {
		c.item = string(word.AppendUpper(nil, []byte(c.item)))
	}
}

func skipBlanksAndComments(text []byte) []byte {
	for {
		switch text = bytes.TrimLeft(text, " \t\n\v\f"); {
		case bytes.HasPrefix(text, []byte("{")):
			_, text, _ = bytes.Cut(text, []byte("}"))
		case bytes.HasPrefix(text, []byte("(*")):
			_, text, _ = bytes.Cut(text[2:], []byte("*)"))
		case bytes.HasPrefix(text, []byte("//")):
			_, text, _ = bytes.Cut(text, []byte("\n"))
		default:
			return text
		}
	}
}

func itemLength(text []byte) int {
	if len(text) == 0 {
		return 0
	}
	n := 1
	switch c := text[0]; {
	case c == '\'':
		for open := true; n < len(text) && (open || text[n] == '\''); n++ {
			open = open != (text[n] == '\'')
		}
	case kit.IsNameChar(c) || c >= 0x80 || word.RadixOf(c) != 10:
		for n < len(text) && (kit.IsNameChar(text[n]) || text[n] >= 0x80 || text[n] == '.' && !bytes.HasPrefix(text[n:], []byte(".."))) {
			n++
		}
	case len(text) > 1 && strings.Contains("<= >= <> ..", string(text[:2])) && text[1] != ' ':
		n = 2
	}
	return n
}

func (c *condition) accept(item string) bool {
	found := c.item == item
	if found {
		c.advance()
	}
	return found
}

func (c *condition) expect(item string) {
	if !c.accept(item) {
		c.fail(token.BadDirective, "the condition lacks a "+item)
	}
}

func (c *condition) expression() value { return c.binary(relational) }

const (
	relational = iota + 1
	adding
	multiplying
)

func precedence(operator string) int {
	switch operator {
	case "=", "<>", "<", ">", "<=", ">=", "IN":
		return relational
	case "+", "-", "OR", "XOR":
		return adding
	case "*", "/", "DIV", "MOD", "AND", "SHL", "SHR":
		return multiplying
	}
	return 0
}

func (c *condition) binary(level int) value {
	if level > multiplying {
		return c.factor()
	}
	left := c.binary(level + 1)
	for precedence(c.item) == level {
		operator := c.item
		c.advance()
		if operator == "IN" {
			left = c.membership(left)
		} else {
			left = apply(operator, left, c.binary(level+1))
		}
	}
	return left
}

// membership evaluates the set in "x in [1, 3..5]".
func (c *condition) membership(x value) value {
	if !c.accept("[") {
		return apply("=", x, c.factor())
	}
	found := boolean(false)
	for more := c.item != "]"; more; more = c.accept(",") {
		low := c.binary(adding)
		high := low
		if c.accept("..") {
			high = c.binary(adding)
		}
		found = apply("OR", found, apply("AND", apply(">=", x, low), apply("<=", x, high)))
	}
	c.expect("]")
	return found
}

func (c *condition) factor() value {
	c.depth++
	defer func() { c.depth-- }()
	if c.work++; c.depth > scan.MaxNesting || c.work > scan.MaxExpansion {
		return c.fail(token.ExpansionLimit, "the condition is past the limits: nesting of 1,000, or 1,000,000 terms")
	}
	item := c.item
	c.advance()
	switch {
	case item == "":
		return c.fail(token.BadDirective, "the condition ends where a value is needed")
	case item == "(":
		defer c.expect(")")
		return c.expression()
	case item == "NOT":
		return not(c.factor())
	case item == "-" || item == "+":
		return apply(item, value{}, c.factor())
	case item[0] == '\'':
		return value{text: strings.ReplaceAll(strings.TrimSuffix(item[1:], "'"), "''", "'"), isText: true}
	case kit.IsDigit(item[0]) || word.RadixOf(item[0]) != 10:
		return c.number(item)
	case kit.IsNameChar(item[0]) || item[0] >= 0x80:
		return c.named(item)
	}
	return c.fail(token.BadDirective, "unexpected "+item+" in the condition")
}

func (c *condition) number(item string) value {
	if base := word.RadixOf(item[0]); base != 10 {
		if n, err := strconv.ParseUint(item[1:], base, 64); err == nil {
			return value{number: float64(n)}
		}
	} else if n, err := strconv.ParseFloat(item, 64); err == nil {
		return value{number: n}
	}
	return c.fail(token.BadDirective, kit.Excerpt([]byte(item))+" is not a number")
}

func (c *condition) named(name string) value {
	switch name {
	case "TRUE", "FALSE":
		return boolean(name == "TRUE")
	case "DEFINED", "UNDEFINED":
		return boolean(c.isDefined() == (name == "DEFINED"))
	}
	symbol := c.state.lookUp([]byte(name))
	name = kit.Excerpt([]byte(name))
	if c.item == "(" {
		c.skipArguments()
		return value{unknown: "only a compiler can work out " + name + "(...)"}
	}
	if symbol == nil || !symbol.hasValue || symbol.Expanding {
		return value{unknown: "the value of " + name + " is not known (give it with -D " + name + "=VALUE)"}
	}
	symbol.Expanding = true
	defer func() { symbol.Expanding = false }()
	return c.whole(symbol.Value)
}

func (c *condition) isDefined() bool {
	parenthesised := c.accept("(")
	if c.item == "" || !kit.IsNameChar(c.item[0]) && c.item[0] < 0x80 {
		c.fail(token.BadDirective, "defined needs the name of a symbol")
	}
	defined := c.state.lookUp([]byte(c.item)) != nil
	c.advance()
	if parenthesised {
		c.expect(")")
	}
	return defined
}

func (c *condition) skipArguments() {
	c.advance()
	for depth := 0; c.item != "" && (c.item != ")" || depth > 0); c.advance() {
		switch c.item {
		case "(":
			depth++
		case ")":
			depth--
		}
	}
	c.expect(")")
}
