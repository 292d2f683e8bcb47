package langs_test

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

func problems(t *testing.T, name, source string) string {
	s, err := langs.Read(name, strings.NewReader(source), scan.Options{})
	if err != nil {
		t.Fatal(err)
	}
	defer s.Close()
	for s.Next().Kind != token.EOF {
	}
	said := ""
	for _, d := range s.Diagnostics() {
		said += string(d.Problem)
	}
	return said
}

func lines(n int, format string) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format+"\n", i, i+1)
	}
	return text.String()
}

// Each source is right at its limit for n, and past it for n+1.
func TestLimitsAreExact(t *testing.T) {
	scantest.WriteFiles(t, map[string]string{"empty.h": "", "deep.h": "#if __INCLUDE_LEVEL__ < N\n#include \"deep.h\"\n#endif"})
	repeat := strings.Repeat
	for _, c := range []struct {
		name    string
		limit   int
		problem token.Problem
		source  func(n int) string
	}{
		{"depth.c", scan.MaxIncludeDepth, token.IncludeDepth, func(n int) string { return fmt.Sprint("#define N ", n, "\n#include \"deep.h\"") }},
		{"inclusions.c", scan.MaxInclusions, token.IncludeDepth, func(n int) string { return repeat("#include \"empty.h\"\n", n) }},
		{"inclusions.pas", scan.MaxInclusions, token.IncludeDepth, func(n int) string { return repeat("{$I empty.h}", n) }},
		{"tokens.c", scan.MaxExpansion, token.ExpansionLimit, func(n int) string { return "#define M " + repeat(";", n) + "\nM" }},
		{"macros.c", scan.MaxNesting, token.ExpansionLimit, func(n int) string { return lines(n, "#define M%d M%d") + "M0" }},
		{"macros.pas", scan.MaxNesting, token.ExpansionLimit, func(n int) string { return "{$macro on}" + lines(n, "{$define M%d := M%d}") + "M0" }},
		{"conditionals.c", scan.MaxNesting, token.ExpansionLimit, func(n int) string { return repeat("#if 1\n", n) + repeat("#endif\n", n) }},
		{"condition.c", scan.MaxNesting, token.ExpansionLimit, func(n int) string { return "#if " + repeat("(", n) + "1" + repeat(")", n) + "\n#endif" }},
		{"digits.adb", scan.MaxDigits, token.NumberRange, func(n int) string { return repeat("9", n) }},
	} {
		if at, past := problems(t, c.name, c.source(c.limit)), problems(t, c.name, c.source(c.limit+1)); at != "" || past != string(c.problem) {
			t.Errorf("%s: %q at the limit, %q past it", c.name, at, past)
		}
	}
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestEndlessInputIsRefused(t *testing.T) {
	if _, err := langs.Read("t.c", endless{}, scan.Options{}); !errors.Is(err, scan.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

// BenchmarkGrowth lists awkward files at two sizes. If time and memory are
// linear, MB/s stays the same and B/op grows tenfold.
func BenchmarkGrowth(b *testing.B) {
	shapes := []struct {
		name string
		item func(i int) string
	}{
		{"one-line", func(int) string { return "é := b+1; " }},
		{"all-errors", func(int) string { return "abcdefg ?\n" }},
		{"distinct-names", func(i int) string { return fmt.Sprintf("n%08d\n", i) }},
		// These collide under a hash of the first and last letters, or of their sum.
		{"colliding-names", func(i int) string { return fmt.Sprintf("aaaaaaaa%07d%07daaaaaaaa\n", i, 9999999-i) }},
	}
	for _, shape := range shapes {
		for _, items := range []int{100_000, 1_000_000} {
			var source strings.Builder
			for i := range items {
				source.WriteString(shape.item(i))
			}
			b.Run(fmt.Sprint(shape.name, "/", items), func(b *testing.B) {
				b.SetBytes(int64(source.Len()))
				b.ReportAllocs()
				for b.Loop() {
					s, _ := langs.Read("t.pas", strings.NewReader(source.String()), scan.Options{})
					_ = listing.Annotated(io.Discard, s, listing.Options{})
				}
			})
		}
	}
}
