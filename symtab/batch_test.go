package symtab

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/token"
)

func TestInternAllAgreesWithIntern(t *testing.T) {
	var kinds Kinds
	for i := range kinds {
		kinds[i] = token.Kind(1000 + i)
	}
	names := rapid.SliceOfN(rapid.StringMatching(`(aaaaaaa|aaaaaaaaaaaaaaaaaaaaaa)?[aAbc_0]{1,4}`), 1, 600)
	rapid.Check(t, func(t *rapid.T) {
		rule := Case(rapid.Bool().Draw(t, "fold"))
		all, one := New([]string{"a"}, rule), New([]string{"a"}, rule)
		var text []byte
		var got, want []token.Token
		var chosen []uint16
		for i, name := range names.Draw(t, "names") {
			span := token.Span{Pos: 5, TextPos: token.Pos(100 + len(text)), Len: uint32(len(name))}
			serial := one.Intern([]byte(name), span.Pos)
			got, want = append(got, token.Token{Span: span}), append(want, token.Token{Kind: kinds[min(serial, 255)], Serial: serial, Span: span})
			text, chosen = append(text, name...), append(chosen, uint16(i))
		}
		text = append(text, make([]byte, 32)...)
		if all.InternAll(got, chosen, text, 100, &kinds); !slices.Equal(got, want) || all.Name(want[0].Serial) != one.Name(want[0].Serial) {
			t.Fatalf("got %v, want %v", got, want)
		}
		b := batch{got, text, len(text) - 32, &kinds, 100}
		twins, some := slices.Clone(got), chosen[:min(len(chosen), 64)]
		partial := New([]string{"a", "b", "c", "aaaaaaaa"}, rule)
		missed, byTwin := partial.findAll(&b, some), partial.findAllPortably(&batch{twins, text, len(text) - 32, &kinds, 100}, some)
		if missed != byTwin || !slices.Equal(got, twins) {
			t.Fatalf("missed %b, but the twin misses %b", missed, byTwin)
		}
	})
}
