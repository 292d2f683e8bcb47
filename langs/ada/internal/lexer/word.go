package lexer

import (
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/ada/internal/word"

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
	serial := l.Core.Symbols.Intern(name, l.Pos(start))
	kind := l.edition.KindOf(serial)
	l.EmitName(kind, serial, start, end)
	if fault := l.identifierFault(name); fault != "" {
		l.Reject(token.BadIdentifier, start, end, fault)
	}
	if kind == word.Pragma && l.Core.Options.Marks {
		l.markPragma(start, end)
	}
	return end
}

// identifierFault returns the rule of RM 2.3 that a name breaks, or "".
func (l *lexer) identifierFault(name []byte) string {
	afterConnector := false
	for i, r := range string(name) {
		connector := r == '_' || r >= utf8.RuneSelf && unicode.Is(unicode.Pc, r)
		switch {
		case connector && i == 0:
			return "an identifier must start with a letter, not an underscore"
		case connector && afterConnector:
			return "an identifier may not have two underscores in a row"
		case r >= utf8.RuneSelf && l.edition == word.Ada83:
			return "Ada 83 allows only ASCII in an identifier, not " + kit.Describe(r)
		case r > unicode.MaxLatin1 && l.edition == word.Ada95:
			return "Ada 95 allows only Latin-1 in an identifier, not " + kit.Describe(r)
		}
		afterConnector = connector
	}
	if afterConnector {
		return "an identifier may not end with an underscore"
	}
	return ""
}

// nameCharacter decodes the character at p. Before Ada 2022, where it would be
// an aggregate, GNAT's ["03C0"] is a way to write a letter.
func (l *lexer) nameCharacter(p int) (r rune, size int) {
	if l.edition < word.Ada2022 {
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
