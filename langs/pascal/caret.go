package pascal

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// A caret before a single character is ambiguous, and a compiler asks its parser:
//
//	type  P = ^T;     a pointer to T
//	const Tab = ^I;   the character Ctrl-I
//
// This scanner has no parser, so it keeps the little context that decides it.
func (l *lexer) caret(p int) int {
	if l.startsControlCharacter(p) && (isUsualControl(l.Text[p+1]) || l.endsValue(p+2)) && l.valueExpected(p) {
		return l.string(p)
	}
	return l.emit(token.Caret, p, p+1)
}

var beforeValues = []token.Kind{token.Equal, token.ColonEqual, token.LessGreater, token.LParen, token.LBracket, token.Comma, token.Plus}

// isUsualControl reports whether ^c is one of ASCII's control characters.
func isUsualControl(c byte) bool { return '?' <= c && c <= '_' || kit.IsLetter(c) }

// endsValue reports whether what stands at p may follow a string. Compilers take
// any character after a caret; this keeps "; ^ (" in a list of operators apart.
func (l *lexer) endsValue(p int) bool {
	next := l.SkipBlanks(p)
	switch strings.ToLower(string(l.Text[next:min(l.SkipName(next), next+8)])) {
	case "then", "do", "of", "to", "downto", "else", "end", "until", "in", "and", "or":
		return true
	}
	isPiece := next == p && strings.IndexByte("'#^", l.Text[p]) >= 0
	return isPiece || strings.IndexByte(";,:)]+", l.Text[next]) >= 0 || l.HasPrefix(next, "..")
}

func (l *lexer) valueExpected(p int) bool {
	c := l.currentContext()
	if l.Text[p+1] == ' ' && !slices.Contains(beforeValues, c.recent[0]) {
		return false
	}
	switch c.recent[0] {
	case token.Identifier, token.RParen, token.RBracket, token.Caret, Nil, Type:
		return false
	case Of: // "case c of ^M:" against "array of ^T;"
		next := l.SkipBlanks(p + 2)
		return l.Text[next] == ':' || l.Text[next] == ',' || l.HasPrefix(next, "..")
	case token.Colon: // a field of a record constant, against "p: ^T"
		return c.inConstants && c.parens > 0
	case token.Equal:
		return c.inConstants || c.parens > 0 || !c.inDeclaration()
	}
	return c.recent[1] != token.Dot // a field that is named like a keyword
}

// A context sums up the tokens so far. It is brought up to date from the batch
// only when it is needed, which keeps its cost out of the scanning loop.
type context struct {
	seen        int // records of the batch that it covers
	recent      kit.Recent
	parens      int
	inConstants bool
}

func (l *lexer) currentContext() *context {
	l.lookUpWords()
	l.context.advance(l.core.Batch())
	return &l.context
}

// inDeclaration reports whether the '=' just read follows the name being
// declared, as in "; P =" or "List<T> =", rather than an operand.
func (c *context) inDeclaration() bool {
	before := c.recent[2]
	return c.recent[1] == token.Greater ||
		c.recent[1] == token.Identifier && (before == token.Semicolon || before == Type || before == 0 || before == token.Identifier)
}

// endBatch takes in a finished batch. Nothing before its last type, begin or
// end matters, so only its tail is read.
func (c *context) endBatch(batch []token.Token) {
	for i := len(batch) - 1; i > c.seen; i-- {
		if kind := batch[i].Kind; kind == Type || kind == Begin || kind == End {
			c.seen = max(c.seen, i-len(c.recent))
			break
		}
	}
	c.advance(batch)
	c.seen = 0
}

func (c *context) advance(batch []token.Token) {
	fresh := batch[c.seen:]
	for i := range fresh {
		kind := fresh[i].Kind
		c.parens += kit.Count(kind == token.LParen) - kit.Count(kind == token.RParen)
		if startsSection[uint8(kind)] == kind {
			c.enterSection(kind)
		}
	}
	c.parens = max(c.parens, 0)
	c.recent.Add(fresh)
	c.seen = len(batch)
}

// startsSection is a test that seldom holds, and so is well predicted.
var startsSection = [256]token.Kind{
	Type: Type, Begin: Begin, End: End, Case: Case, Const: Const, Resourcestring: Resourcestring, Var: Var, Threadvar: Threadvar,
}

// enterSection ignores const and var in parentheses, where they mark parameters.
func (c *context) enterSection(word token.Kind) {
	switch word {
	case Type, Begin, End, Case: // a variant part ends a record's own constants
		c.inConstants, c.parens = false, 0
	case Const, Resourcestring:
		c.inConstants = c.inConstants || c.parens <= 0
	case Var, Threadvar:
		c.inConstants = c.inConstants && c.parens > 0
	}
}
