package ada

import (
	"bytes"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// word scans an identifier (RM 2.3) or a reserved word (RM 2.9).
func (l *lexer) word(start int) int {
	end := l.SkipName(start)
	name := l.Text[start:end]
	if l.Text[end] >= utf8.RuneSelf || l.Text[end] == '[' || hasStrayUnderscore(name) {
		return l.unusualWord(start)
	}
	l.emitName(l.core.Symbols.InternPlain(name, l.Pos(start)), start, end)
	return end
}

func hasStrayUnderscore(name []byte) bool {
	return name[0] == '_' || name[len(name)-1] == '_' || bytes.Contains(name, []byte("__"))
}

func (l *lexer) emitName(serial token.Serial, start, end int) {
	t := token.Token{Kind: l.plain.Kind(serial), Serial: serial, Span: l.Span(start, end)}
	l.core.Emit(t)
	l.afterToken(t)
}

func (l *lexer) afterToken(t token.Token) {
	l.beforePrevious, l.previous = l.previous, t.Kind
	if t.Kind == Pragma && l.core.Options.Marks {
		l.markPragma(t)
	}
}

// unusualWord is word for names beyond ASCII, and for malformed ones.
func (l *lexer) unusualWord(start int) int {
	var name []byte // with brackets decoded
	end := start
	for {
		r, size := l.nameCharacter(end)
		if !isIdentifierStart(r) && !isIdentifierExtend(r) {
			break
		}
		name, end = utf8.AppendRune(name, r), end+size
	}
	l.emitName(l.core.Symbols.Intern(name, l.Pos(start)), start, end)
	if fault := l.identifierFault(string(name)); fault != "" {
		l.careful = true
		l.reject(token.BadIdentifier, start, end, fault)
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

func isIdentifierStart(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Nl, r) }

func isIdentifierExtend(r rune) bool {
	return unicode.In(r, unicode.Nd, unicode.Pc, unicode.Mn, unicode.Mc)
}

// identifierFault returns the rule of RM 2.3 that a name breaks, or "".
func (l *lexer) identifierFault(name string) string {
	afterConnector := false
	for i, r := range name {
		connector := unicode.Is(unicode.Pc, r)
		switch {
		case connector && i == 0:
			return "an identifier must start with a letter, not an underscore"
		case connector && afterConnector:
			return "an identifier may not have two underscores in a row"
		case r >= utf8.RuneSelf && l.edition == ada83:
			return "Ada 83 allows only ASCII in an identifier, not " + kit.Describe(r)
		case r > unicode.MaxLatin1 && l.edition == ada95:
			return "Ada 95 allows only Latin-1 in an identifier, not " + kit.Describe(r)
		}
		afterConnector = connector
	}
	if afterConnector {
		return "an identifier may not end with an underscore"
	}
	return ""
}
