package lexer

import (
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/langs/pascal/internal/directive"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A lexer scans Pascal. Each of its rules takes the offset where a token starts,
// emits the token, and returns the offset after it.
type lexer struct {
	scan.Base
	region  region
	section section // what a '^' needs to know

	noBreakSpaces   kit.NoBreakSpaces
	sources         // for includes and macros
	expansion       expansion
	directive.State // with the dialect, which a directive may change
}

// A region is a stretch of text with rules of its own.
type region uint8

const (
	code      region = iota
	assembler        // between asm and end
	epilogue         // after the final "end."
)

func (l *lexer) has(some word.Features) bool { return l.Features.Has(some) }

// Fill implements scan.Lexer.
func (l *lexer) Fill() { l.Run(l.next) }

func (l *lexer) next(p int) int {
	switch {
	case l.region == assembler:
		return l.assemblerToken(p)
	case l.region == epilogue:
		return l.afterProgram(p)
	case l.has(word.ABCSyntax):
		return l.abcToken(p)
	}
	return l.token(p)
}

// token scans one token, chosen by its first character.
func (l *lexer) token(p int) int {
	next := l.Text[p+1]
	switch l.Text[p] {
	case ';':
		return l.Emit(token.Semicolon, p, p+1)
	case ',':
		return l.Emit(token.Comma, p, p+1)
	case '=':
		return l.Emit(token.Equal, p, p+1)
	case '[':
		return l.Emit(token.LBracket, p, p+1)
	case ']':
		return l.Emit(token.RBracket, p, p+1)
	case ')':
		l.section.see(token.RParen)
		return l.Emit(token.RParen, p, p+1)
	case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
		return l.number(p)
	case '$', '%', '&':
		return l.prefixed(p)
	case '\'', '#':
		return l.stringOrIllegal(p)
	case '{':
		return l.comment(p)
	case '(':
		switch next {
		case '*':
			return l.comment(p)
		case '.':
			return l.Emit(token.LBracket, p, p+2)
		}
		l.section.see(token.LParen)
		return l.Emit(token.LParen, p, p+1)
	case '.':
		return l.dot(p)
	case ':':
		if next == '=' {
			return l.Emit(token.ColonEqual, p, p+2)
		}
		return l.Emit(token.Colon, p, p+1)
	case '<':
		return l.less(p)
	case '>':
		return l.greater(p)
	case '+':
		return l.arithmetic(p, token.Plus, token.PlusEqual)
	case '-':
		return l.arithmetic(p, token.Minus, token.MinusEqual)
	case '*':
		if next == '*' && l.has(word.COperators) {
			return l.Emit(token.StarStar, p, p+2)
		}
		return l.arithmetic(p, token.Star, token.StarEqual)
	case '/':
		if next == '/' && l.has(word.LineComments) {
			return l.lineComment(p)
		}
		return l.arithmetic(p, token.Slash, token.SlashEqual)
	case '^':
		return l.caret(p)
	case '@':
		if l.has(word.ISORules) { // ISO 7185, 6.1.9: another way to write '^'
			return l.Emit(token.Caret, p, p+1)
		}
		return l.Emit(token.At, p, p+1)
	}
	if kit.IsLetter(l.Text[p]) || l.Text[p] == '_' {
		return l.word(p)
	}
	return l.unexpected(p)
}

func (l *lexer) dot(p int) int {
	switch {
	case l.Text[p+1] == '.':
		return l.Emit(token.DotDot, p, p+2)
	case l.Text[p+1] == ')':
		return l.Emit(token.RBracket, p, p+2)
	case l.endsProgram(p):
		l.region, l.finalPoint = epilogue, l.Span(p, p).Pos
	}
	return l.Emit(token.Dot, p, p+1)
}

func (l *lexer) less(p int) int {
	switch next := l.Text[p+1]; {
	case next == '=':
		return l.Emit(token.LessEqual, p, p+2)
	case next == '>':
		return l.Emit(token.LessGreater, p, p+2)
	case next == '<' && l.has(word.FPCOperators):
		return l.Emit(token.LessLess, p, p+2)
	}
	return l.Emit(token.Less, p, p+1)
}

func (l *lexer) greater(p int) int {
	switch next := l.Text[p+1]; {
	case next == '=':
		return l.Emit(token.GreaterEqual, p, p+2)
	case next == '>' && l.has(word.FPCOperators):
		return l.Emit(token.GreaterGreater, p, p+2)
	case next == '<' && l.has(word.FPCOperators):
		return l.Emit(token.GreaterLess, p, p+2)
	}
	return l.Emit(token.Greater, p, p+1)
}

func (l *lexer) arithmetic(p int, plain, assigning token.Kind) int {
	if l.Text[p+1] == '=' && l.has(word.COperators) {
		return l.Emit(assigning, p, p+2)
	}
	return l.Emit(plain, p, p+1)
}
