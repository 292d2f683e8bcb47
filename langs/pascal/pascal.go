// Package pascal is a hand-coded scanner for ISO 7185 Pascal, Turbo Pascal,
// Delphi, Free Pascal and PascalABC.NET.
//
// Read lexer.go first: it switches on a token's first character and calls one
// small function for each family of tokens, found in word.go, number.go,
// string.go and comment.go. Directives are a layer on top, in directive.go.
package pascal

import (
	"bytes"
	"path/filepath"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Language describes Pascal to package scan. The default dialect is fpc for
// .pp and .lpr files, and delphi for others, unless their text shows another.
var Language = &scan.Language{
	Name:       "pascal",
	Extensions: []string{".pas", ".pp", ".p", ".inc", ".dpr", ".dpk", ".lpr"},
	Dialects:   []string{"iso7185", "tp", "delphi", "fpc", "objfpc", "pabc"},
	NewLexer:   newLexer,

	DeclaredEncoding: declaredCodePage,
	GuessDialect:     guessDialect,

	CommentDelimiters: []string{"{", "}", "(*", "*)", "//"},
	NewLayout:         func() scan.Layout { return &layout{Nesting: kit.Nesting{Step: 2}} },
}

func newLexer(core *scan.Core) (scan.Lexer, error) {
	main := core.Main()
	name := core.Dialect()
	if name == "" {
		name = defaultDialect(main.Name)
	}
	l := kit.Reuse[lexer](core)
	*l = lexer{core: core, source: source{Input: main.Input(), file: main}}
	l.words.Use(&l.Input)
	l.installed = Otherwise
	if name == "pabc" {
		l.installed = Yield
	}
	if name == "iso7185" && !bytes.Contains(bytes.ToLower(main.Text()), []byte("$mode")) {
		l.installed = With // no other word can become reserved, so identifiers start at 36
	}
	core.Reserve(reservedWords[:l.installed], symtab.FoldCase)
	l.setFeatures(dialects[name].features)
	l.conditionals = kit.Conditionals{Core: core, If: "{$IF} or {$IFDEF}", Else: "{$ELSE}", EndIf: "{$ENDIF}"}
	l.finder.Core = core
	if !core.Options.Raw {
		l.predefine(dialects[name])
	}
	return l, nil
}

func defaultDialect(fileName string) string {
	switch strings.ToLower(filepath.Ext(fileName)) {
	case ".pp", ".lpr":
		return "fpc"
	}
	return "delphi"
}

// AppendValue implements scan.Lexer.
func (l *lexer) AppendValue(dst []byte, literal token.Token) ([]byte, bool) {
	text := l.core.Bytes(literal.Span)
	switch {
	case literal.Flags&misquoted != 0:
		return append(dst, kit.BetweenQuotes(text)...), true
	case literal.Kind == token.String:
		return appendString(dst, text, literal.Flags), true
	case literal.Flags&token.Malformed != 0:
		return dst, false
	case literal.Flags&inAssembler != 0:
		return appendAssemblerNumber(dst, text)
	case literal.Kind == token.Real:
		return kit.AppendReal(dst, text)
	case literal.Flags&decimal != 0:
		return kit.AppendInteger(dst, text, 10)
	}
	return kit.AppendInteger(dst, text, radixOf(text[0]))
}

// Private flags, which tell AppendValue the rules that a literal follows.
const (
	inAssembler token.Flags = 1 << (15 - iota)
	severalLines
	linesEndInCR
	linesLackLF
	misquoted
	decimal // in spite of its ampersand
)

// Reserves implements scan.Reserver.
func (l *lexer) Reserves(word token.Serial) bool { return l.plain.Kinds.Of(word).IsKeyword() }
