package lexer

import (
	"bytes"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/ada/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// apostrophe scans a tick or a character literal. No amount of lookahead tells
// them apart: in Character'('x') the first apostrophe begins the text '('. But
// a tick always follows a name, and a literal never does.
func (l *lexer) apostrophe(p int) int {
	if l.afterName() && !l.HasPrefix(p, "'''") {
		return l.Emit(token.Tick, p, p+1)
	}
	if l.HasPrefix(p, `'\''`) && !kit.IsLetter(l.Text[l.SkipBlanks(p+4)]) { // no attribute follows
		l.Emit(token.Char, p, p+4)
		l.Reject(token.BadChar, p, p+4, "Ada has no backslash escapes; the apostrophe is written '''")
		return p + 4
	}
	r, size := bracketed(l.Text[p+1:])
	coded := size > 0
	if !coded {
		r, size = utf8.DecodeRune(l.Text[p+1:])
	}
	switch end := p + size + 2; {
	case l.Text[end-1] == '\'' && (coded || r != '\n'): // RM 2.5
		l.Emit(token.Char, p, end)
		if fault := l.characterFault(r); fault != "" && !coded {
			l.Reject(token.BadChar, p, end, fault)
		}
		return end
	case l.Previous(1).IsLiteral(): // "+"'Access
		return l.Emit(token.Tick, p, p+1)
	}
	return l.badCharacter(p)
}

// afterName reports whether the last token can end a name (RM 4.1). A reserved
// word can if it is "all", or is itself an attribute, as in F'Digits'Image.
func (l *lexer) afterName() bool {
	switch l.Previous(1) {
	case token.Identifier, token.RParen, token.RBracket, token.At, word.All:
		return true
	}
	return l.Previous(1).IsKeyword() && l.Previous(2) == token.Tick
}

// badCharacter takes as much as the writer seems to have meant as the literal.
func (l *lexer) badCharacter(start int) int {
	closer := start + 1
	for closer < l.End && l.Text[closer] != '\'' && l.Text[closer] != '\n' {
		closer++
	}
	opensAnother := l.Text[closer-1] == ' ' && l.Text[closer+2] == '\''
	end, fault := closer+1, `a character literal holds one character; a string goes between "double quotes"`
	switch {
	case closer == start+1 && l.Text[closer] == '\'':
		fault = "a character literal cannot be empty; the apostrophe is written '''"
	case l.Text[closer] != '\'' || opensAnother:
		_, size := utf8.DecodeRune(l.Text[start+1 : closer])
		end, fault = max(l.SkipName(start+1), start+1+size), "this character literal lacks its closing '"
	}
	l.Emit(token.Char, start, end)
	l.Reject(token.BadChar, start, end, fault)
	return end
}

func appendCharacter(dst, text []byte) []byte {
	if r, size := bracketed(text[1:]); size > 0 {
		return utf8.AppendRune(dst, r)
	}
	return append(dst, bytes.TrimSuffix(text[1:], []byte("'"))...)
}
