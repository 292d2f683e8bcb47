package lexer

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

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
	if l.mayBeControlCharacter(p) && l.valueExpected(p) {
		return l.string(p)
	}
	return l.Emit(token.Caret, p, p+1)
}

func (l *lexer) mayBeControlCharacter(p int) bool {
	return l.startsControlCharacter(p) && (isUsualControl(l.Text[p+1]) || l.endsValue(p+2))
}

var beforeValues = []token.Kind{token.Equal, token.ColonEqual, token.LessGreater, token.LParen, token.LBracket, token.Comma, token.Plus}

// isUsualControl reports whether ^c is one of ASCII's control characters.
func isUsualControl(c byte) bool { return '?' <= c && c <= '_' || kit.IsLetter(c) }

// endsValue reports whether what stands at p may follow a string. Compilers take
// any character after a caret; this keeps "; ^ (" in a list of operators apart.
func (l *lexer) endsValue(p int) bool {
	if l.Text[p-1] == '.' && kit.IsNameChar(l.Text[p]) { // p^.next
		return false
	}
	next := l.SkipBlanks(p)
	var buffer [8]byte
	switch string(word.AppendUpper(buffer[:0], l.Text[next:min(l.SkipName(next), next+len(buffer))])) {
	case "THEN", "DO", "OF", "TO", "DOWNTO", "ELSE", "END", "UNTIL", "IN", "AND", "OR":
		return true
	}
	isPiece := next == p && strings.IndexByte("'#^", l.Text[p]) >= 0
	return isPiece || strings.IndexByte(";,:)]+", l.Text[next]) >= 0 || l.HasPrefix(next, "..")
}

func (l *lexer) valueExpected(p int) bool {
	if l.Text[p+1] == ' ' && !slices.Contains(beforeValues, l.Previous(1)) {
		return false
	}
	switch l.Previous(1) {
	case token.Identifier, token.RParen, token.RBracket, token.Caret, word.Nil, word.Type:
		return false
	case word.Of: // "case c of ^M:" against "array of ^T;"
		next := l.SkipBlanks(p + 2)
		return l.Text[next] == ':' || l.Text[next] == ',' || l.HasPrefix(next, "..")
	case token.Colon: // a field of a record constant, against "p: ^T"
		return l.section.inConstants && l.section.parens > 0
	case token.Equal:
		return l.section.inConstants || l.section.parens > 0 || !l.inDeclaration()
	}
	return l.Previous(2) != token.Dot // a field that is named like a keyword
}

// inDeclaration reports whether the '=' just read follows the name being
// declared, as in "; P =" or "List<T> =", rather than an operand.
func (l *lexer) inDeclaration() bool {
	name, before := l.Previous(2), l.Previous(3)
	return name == token.Greater ||
		name == token.Identifier && (before == token.Semicolon || before == word.Type || before == 0 || before == token.Identifier)
}

// A section says whether constants are being declared, and within how many parentheses.
type section struct {
	inConstants bool
	parens      int
}

// see is told of each word and parenthesis. It ignores const and var in
// parentheses, where they mark parameters.
func (s *section) see(kind token.Kind) {
	switch kind {
	case token.LParen:
		s.parens++
	case token.RParen:
		s.parens = max(s.parens-1, 0)
	case word.Type, word.Begin, word.End, word.Case: // a variant part ends a record's own constants
		*s = section{}
	case word.Const, word.Resourcestring:
		s.inConstants = s.inConstants || s.parens == 0
	case word.Var, word.Threadvar:
		s.inConstants = s.inConstants && s.parens > 0
	}
}
