// Package pl0 scans, parses and checks Niklaus Wirth's PL/0, the language of "Algorithms + Data
// Structures = Programs", with the ? and ! of his later books.
//
// It is the pattern for a new language: copy this folder, change the rules, and
// add a line to langs/langs.go. It uses only exported names. docs/tour.md walks
// through it.
package pl0

import (
	"bytes"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// The reserved words. The symbol table starts with them, so the kind of each is
// also its serial.
const (
	Begin token.Kind = iota + 1
	Call
	Const
	Do
	End
	If
	Odd
	Procedure
	Then
	Var
	While
)

// reservedWords is in the order of the kinds above.
var reservedWords = []string{"begin", "call", "const", "do", "end", "if", "odd", "procedure", "then", "var", "while"}

// operators are tried in this order, so a longer one must come before its prefix.
var operators = []token.Kind{
	token.ColonEqual, token.LessEqual, token.GreaterEqual, token.Less, token.Greater, token.Equal, token.Hash,
	token.Plus, token.Minus, token.Star, token.Slash, token.LParen, token.RParen,
	token.Comma, token.Semicolon, token.Dot, token.Question, token.Bang,
}

// Language describes PL/0 to package scan.
var Language = &scan.Language{
	Name:       "pl0",
	Extensions: []string{".pl0"},
	Parser:     grammar,
	NewLexer: func(core *scan.Core) (scan.Lexer, error) {
		return &lexer{scan.NewBase(core, reservedWords, symtab.FoldCase)}, nil
	},
}

// A lexer holds the rules. Each takes the offset where a token starts, emits the
// token, and returns the offset after it.
type lexer struct{ scan.Base }

// Fill implements scan.Lexer.
func (l *lexer) Fill() { l.Run(l.token) }

// token scans one token, chosen by its first character.
func (l *lexer) token(p int) int {
	switch c := l.Text[p]; {
	case p == l.End:
		return l.EmitEOF()
	case isLetter(c):
		return l.word(p)
	case isDigit(c):
		return l.number(p)
	case l.HasPrefix(p, "(*"):
		return l.comment(p)
	}
	if kind, ok := l.operatorAt(p); ok {
		return l.Emit(kind, p, p+len(kind.String()))
	}
	return l.illegal(p)
}

// word = letter { letter | digit }
func (l *lexer) word(start int) int {
	end := start
	for isLetter(l.Text[end]) || isDigit(l.Text[end]) {
		end++
	}
	serial := l.Intern(start, end)
	if int(serial) <= len(reservedWords) {
		return l.EmitName(token.Kind(serial), serial, start, end)
	}
	return l.EmitName(token.Identifier, serial, start, end)
}

// number = digit { digit }
func (l *lexer) number(start int) int {
	end := start
	for isDigit(l.Text[end]) {
		end++
	}
	l.Emit(token.Integer, start, end)
	if end-start > scan.MaxDigits {
		l.Core.Warn(token.NumberRange, l.Span(start, end), "this number has more digits than the limit of 10,000, so it is given no value")
	}
	return end
}

// comment = "(*" { any character } "*)"
func (l *lexer) comment(start int) int {
	if length := bytes.Index(l.Text[start+2:l.End], []byte("*)")); length >= 0 {
		return l.EmitComment(start, start+length+len("(**)"))
	}
	l.EmitComment(start, l.End)
	l.Error(token.RunawayComment, start, start+2, "this comment is never closed; end it with *)")
	return l.End
}

func (l *lexer) operatorAt(p int) (token.Kind, bool) {
	for _, kind := range operators {
		if l.HasPrefix(p, kind.String()) {
			return kind, true
		}
	}
	return 0, false
}

// illegal deletes a run of characters that begin no token, as one error.
func (l *lexer) illegal(start int) int {
	first, _ := utf8.DecodeRune(l.Text[start:])
	end := start + 1
	for end < l.End && !l.startsToken(end) {
		end++
	}
	return l.Error(token.IllegalCharacter, start, end, fmt.Sprintf("illegal character %q", first))
}

func (l *lexer) startsToken(p int) bool {
	_, isOperator := l.operatorAt(p)
	return isOperator || isLetter(l.Text[p]) || isDigit(l.Text[p]) || l.SkipBlanks(p) > p
}

// AppendValue implements scan.Lexer. The value of a number is its digits, without
// leading zeros.
func (l *lexer) AppendValue(dst []byte, number token.Token) ([]byte, bool) {
	digits := string(l.Core.Bytes(number.Span))
	last := len(digits) - 1
	return append(dst, strings.TrimLeft(digits[:last], "0")+digits[last:]...), len(digits) <= scan.MaxDigits
}

func isLetter(c byte) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
