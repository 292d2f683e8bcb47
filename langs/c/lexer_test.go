package c_test

import (
	"slices"
	"testing"

	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// These tests hold the lexer to what it promises the preprocessor, which no stream shows.

func newLexer(source string) *lexer.Lexer {
	l := lexer.New(scan.NewInput([]byte(source)), word.Editions["c17"], word.NewTable())
	return &l
}

func TestWhereFillStops(t *testing.T) {
	for _, c := range []struct {
		source          string
		stopAtDirective bool
		want            int
	}{
		{"a b c", false, 4},
		{"a b c", true, 4},
		{"a 09 c", false, 2},
		{"a\n#x\nc", false, 4},
		{"a\n#x\nc", true, 2},
		{"a b c d e f g h i j", false, 8},
	} {
		if got := newLexer(c.source).Fill(make([]token.Token, 8), 0, c.stopAtDirective); got != c.want {
			t.Errorf("%q, stopAtDirective %v: %d tokens, want %d", c.source, c.stopAtDirective, got, c.want)
		}
	}
}

func TestWithinKeepsToItsPart(t *testing.T) {
	for source, want := range map[string]token.Kind{"a+b": token.Identifier, "@@": word.Stray, "#x": token.Hash} {
		part := newLexer(source).Within(0, 1)
		if first, second := part.Next(), part.Next(); first.Kind != want || first.Len != 1 || second.Kind != token.EOF {
			t.Errorf("%q: %+v, then %+v", source, first, second)
		}
	}
}

func TestOnlyDoubtfulTokensAreFlagged(t *testing.T) {
	for flags, sources := range map[token.Flags][]string{
		0:                              {`"a\n\t\"\\"`, `""`, `'a'`, "7;", "0", "10", "017", "0x1F", "0xF", "9u", "1l", "7UL", "123456789012345678", "a\\\n+", "+\\\na"},
		word.Suspect:                   {`"\q"`, `"\0"`, `'ab'`, `''`, "09", "08", "1a", "0xg", "0x", "1m", "1v", "1234567890123456789", "1.5", `L"a"`},
		word.Suspect | token.Malformed: {`"a`, `'`},
		token.Spliced:                  {"a\\\nb", "+\\\n+", "\"a\\\n\""},
	} {
		if i := slices.IndexFunc(sources, func(s string) bool { return newLexer(s).Next().Flags != flags }); i >= 0 {
			t.Errorf("%q has flags %#x, want %#x", sources[i], newLexer(sources[i]).Next().Flags, flags)
		}
	}
}
