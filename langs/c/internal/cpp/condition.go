package cpp

import (
	"bytes"
	"math"

	"github.com/tokdump/tokdump/langs/c/internal/literal"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

func (p *Preprocessor) testCondition(l *line) bool {
	tokens := p.rest(l)
	for _, t := range tokens {
		p.markMacro(t)
	}
	errorsBefore := p.core.Errors()
	if tokens = p.expandLine(tokens, true); p.core.Errors() > errorsBefore {
		return false
	}
	return p.evaluate(tokens, l.at).bits != 0
}

// evaluate works out a constant expression (C17 6.10.1). A wrong one is 0.
func (p *Preprocessor) evaluate(tokens []token.Token, at token.Span) integer {
	e := expression{Preprocessor: p, tokens: tokens}
	result := e.whole()
	if e.fault != "" {
		p.core.Error(e.problem, at, e.fault)
	}
	return result
}

func (e *expression) whole() integer {
	result := e.comma()
	switch {
	case len(e.tokens) == 0:
	case e.peek().Kind == token.Equal:
		e.fail("a condition cannot assign; to compare, write ==")
	default:
		e.fail("an operator is missing before " + e.describe(e.peek()))
	}
	if e.fault != "" {
		return integer{}
	}
	return result
}

// An expression is parsed by recursive descent, and evaluated on the way.
type expression struct {
	*Preprocessor
	tokens  []token.Token
	depth   int
	unused  int // operands around this point that are not evaluated, as in 1 || 1/0
	fault   string
	problem token.Problem
}

func (e *expression) fail(why string) integer {
	if e.fault == "" {
		e.fault, e.problem = why, token.BadDirective
	}
	e.tokens = nil
	return integer{}
}

func (e *expression) peek() token.Token {
	if len(e.tokens) == 0 {
		return token.Token{Kind: token.EOF}
	}
	return e.tokens[0]
}

func (e *expression) take() token.Token {
	t := e.peek()
	e.tokens = e.tokens[min(1, len(e.tokens)):]
	return t
}

func (e *expression) accept(kind token.Kind) bool {
	return e.peek().Kind == kind && e.take().Kind == kind
}

func (e *expression) expect(kind token.Kind) {
	if !e.accept(kind) {
		e.fail("a '" + kind.String() + "' is missing before " + e.describe(e.peek()))
	}
}

// nested parses an operand, which is evaluated only if used is set.
func (e *expression) nested(used bool, parse func() integer) integer {
	if e.depth++; e.depth > scan.MaxNesting && e.fault == "" {
		e.fail("the condition is nested deeper than the limit of 1,000")
		e.problem = token.ExpansionLimit
	}
	unused := e.unused
	if !used {
		e.unused++
	}
	result := parse()
	e.depth, e.unused = e.depth-1, unused
	return result
}

func (e *expression) comma() integer {
	result := e.conditional()
	for e.accept(token.Comma) {
		result = e.conditional()
	}
	return result
}

func (e *expression) conditional() integer {
	test := e.binary(1)
	if !e.accept(token.Question) {
		return test
	}
	yes := e.nested(test.bits != 0, e.comma)
	e.expect(token.Colon)
	no := e.nested(test.bits == 0, e.conditional)
	if test.bits == 0 {
		yes.bits = no.bits
	}
	return integer{yes.bits, yes.unsigned || no.unsigned}
}

// binary parses the operators that bind at least as tightly as lowest.
func (e *expression) binary(lowest int) integer {
	left := e.unary()
	for word.Precedence(e.peek().Kind) >= lowest {
		operator, unused := e.take().Kind, e.unused
		if operator == token.AmpAmp && left.bits == 0 || operator == token.BarBar && left.bits != 0 {
			e.unused++
		}
		right := e.binary(word.Precedence(operator) + 1)
		if e.unused = unused; (operator == token.Slash || operator == token.Percent) && right.bits == 0 {
			if right.bits = 1; e.unused == 0 {
				return e.fail("the condition divides by zero")
			}
		}
		left = apply(operator, left, right)
	}
	return left
}

func (e *expression) unary() integer {
	switch t := e.take(); t.Kind {
	case token.LParen:
		defer e.expect(token.RParen)
		return e.nested(true, e.comma)
	case token.Plus, token.Minus:
		return apply(t.Kind, integer{}, e.nested(true, e.unary))
	case token.Tilde:
		return apply(token.Caret, integer{bits: math.MaxUint64}, e.nested(true, e.unary))
	case token.Bang:
		return truth(e.nested(true, e.unary).bits == 0)
	case token.Integer, token.Real:
		return e.number(t)
	case token.Char:
		return e.character(t)
	default:
		return e.name(t)
	}
}

// name gives 0 for a name that is left when macros have been replaced.
func (e *expression) name(t token.Token) integer {
	switch {
	case !t.Kind.IsName():
		return e.fail("the condition needs a value, not " + e.describe(t))
	case t.Serial == word.Defined:
		return e.fail("'defined' needs the name of a macro, as in defined(NAME)")
	case t.Kind == word.Sizeof && e.peek().Kind == token.LParen:
		return e.fail("the preprocessor knows no types, so sizeof cannot stand in a condition; test a macro of <limits.h>")
	case e.peek().Kind == token.LParen:
		return e.fail(e.describe(t) + " is called, but is not a macro with parameters")
	}
	return truth(t.Kind == word.True)
}

func (e *expression) number(t token.Token) integer {
	n := literal.ParseNumber(e.text(t), e.edition)
	value, fits := kit.Uint64(n.Digits, n.Base)
	switch {
	case n.IsReal:
		return e.fail("a condition cannot hold the real number " + e.describe(t))
	case n.Fault != "" && (!e.file.System || len(n.Suffix) == 0): // a header may use LL under C89
		return e.fail(n.Fault)
	case !fits:
		return e.fail(e.describe(t) + " is too large for a 64-bit integer")
	}
	return integer{value, value > math.MaxInt64 || bytes.ContainsAny(n.Suffix, "uU")}
}

// character gives the value that gcc does where char and wchar_t are signed.
func (e *expression) character(t token.Token) integer {
	q := e.checker.Compiled(t)
	var value uint32
	for _, unit := range q.Units {
		value = value<<q.Bits | unit
	}
	switch {
	case q.Fault != "":
		return e.fail(q.Fault)
	case t.Flags&token.Malformed != 0:
		return e.fail("the line ends before the closing '")
	case len(q.Prefix) == 0 && len(q.Units) == 1:
		return integer{bits: uint64(int8(value))}
	case len(q.Prefix) == 0 || q.Prefix[0] == 'L':
		return integer{bits: uint64(int32(value))}
	}
	return integer{uint64(value), true}
}
