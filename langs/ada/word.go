package ada

import (
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// word scans an identifier (RM 2.3) or a reserved word (RM 2.9).
func (l *lexer) word(start int) int {
	end := l.SkipName(start)
	name := l.Text[start:end:end] // brackets are decoded into a copy
	for r, size := l.nameCharacter(end); isIdentifierStart(r) || isIdentifierExtend(r); r, size = l.nameCharacter(end) {
		name, end = utf8.AppendRune(name, r), end+size
	}
	l.lookUpWords() // those before it get their serials first
	serial := l.core.Symbols.Intern(name, l.Pos(start))
	t := token.Token{Kind: l.plain.Kinds.Of(serial), Serial: serial, Span: l.Span(start, end)}
	if l.core.Emit(t); t.Kind == Pragma && l.core.Options.Marks {
		l.markPragma(t)
	}
	return end
}

// nameCharacter decodes the character at p. Before Ada 2022, where it would be
// an aggregate, GNAT's ["03C0"] is a way to write a letter.
func (l *lexer) nameCharacter(p int) (r rune, size int) {
	if l.edition < ada2022 {
		if r, size = bracketed(l.Text[p:]); r >= utf8.RuneSelf {
			return r, size
		}
	}
	return utf8.DecodeRune(l.Text[p:])
}

func isIdentifierStart(r rune) bool {
	return unicode.IsLetter(r) || r >= utf8.RuneSelf && unicode.Is(unicode.Nl, r)
}

func isIdentifierExtend(r rune) bool {
	if r < utf8.RuneSelf {
		return kit.IsDigit(byte(r)) || r == '_'
	}
	return unicode.In(r, unicode.Nd, unicode.Pc, unicode.Mn, unicode.Mc)
}
