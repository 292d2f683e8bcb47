package shortcut

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

func TestShortCutAgreesWithItsTwin(t *testing.T) {
	if !hasAssembly {
		t.Skip("this build has only the twin")
	}
	r := NewRules(Letters, "[", func(token.Serial) token.Kind { return token.Identifier })
	r.StopAt("asm")
	r.Integers(".", true)
	r.Operator(token.Semicolon, "")
	r.Operator(token.Colon, "=")
	pieces := append(strings.Split("a|Zed|aSm|asmx|0|7|1234|;|;|:|=|.|[|é|_| | |\n", "|"), strings.Repeat("w", 28), strings.Repeat(" ", 50))
	rapid.Check(t, func(t *rapid.T) {
		in := scan.NewInput([]byte(strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 60).Draw(t, "pieces"), "")))
		room := rapid.IntRange(1, 20).Draw(t, "room")
		for p := range in.End {
			var fast, twin Lane
			fast.Use(r, &in, nil)
			twin.Use(r, &in, nil)
			a, b := &fast.words, &twin.words
			got, want := make([]token.Token, room), make([]token.Token, room)
			count, next := scanBMI(&fast, &got[0], room, 0, p)
			wantCount, wantNext := twin.scanPortably(want, 0, p)
			if count != wantCount || next != wantNext || !slices.Equal(got, want) || !slices.Equal(a.indices[:a.count], b.indices[:b.count]) {
				t.Fatalf("from %d: %v up to %d, but the twin gives %v up to %d", p, got, next, want, wantNext)
			}
		}
	})
}
