package scantest

import (
	"flag"
	"fmt"
	"math"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/langs/internal/shortcut"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Property tests repeat, unless the command line gives another seed.
func init() { _ = flag.Set("rapid.seed", "1") }

// takeShortCut makes every text take the short cut, or none, until undo is called.
func takeShortCut(always bool) (undo func()) {
	before := shortcut.MinSize
	if shortcut.MinSize = math.MaxInt; always {
		shortcut.MinSize = 0
	}
	return func() { shortcut.MinSize = before }
}

// records describes all that a scan gives, but for its comments.
func records(language *scan.Language, source string, options scan.Options, byShortCut bool) string {
	defer takeShortCut(byShortCut)()
	options.Diagnostics = true
	s, err := scan.Read(language, "main", strings.NewReader(source), options)
	if err != nil {
		return err.Error()
	}
	defer s.Close()
	var out []byte
	for t := range s.All() {
		if t.Kind.IsDiagnostic() {
			out = fmt.Appendln(out, s.Diagnostic(t))
		} else if t.Kind != token.Comment {
			out = fmt.Appendln(out, uint16(t.Kind), t.Flags, t.Serial, t.Span)
		}
	}
	return string(out)
}

// CheckBothWays holds the tokens of programs made of some pieces equal with and
// without the short cut, and with and without comments. A run of comments or of
// other pieces comes first, so that a batch may end anywhere.
func CheckBothWays(t *testing.T, language *scan.Language, comment string, pieces []string) {
	rapid.Check(t, func(t *rapid.T) {
		filler := rapid.SampledFrom([]string{comment, comment, "x ", "; "}).Draw(t, "filler")
		parts := rapid.SliceOfN(rapid.SampledFrom(pieces), 20, 60).Draw(t, "pieces")
		source := strings.Join(parts, rapid.SampledFrom([]string{" ", " ", ""}).Draw(t, "gap"))
		options := scan.Options{Dialect: rapid.SampledFrom(language.Dialects).Draw(t, "dialect"), Raw: rapid.Bool().Draw(t, "raw")}
		CheckAtBatchEnd(t, language, filler, source, options, rapid.IntRange(0, len(parts)).Draw(t, "cut"))
	})
}

// CheckAtBatchEnd is one such check, in which a batch ends some records into the source.
func CheckAtBatchEnd(t rapid.TB, language *scan.Language, filler, source string, options scan.Options, cut int) {
	const batch = 512
	whole := strings.Repeat(filler, batch-cut) + source
	want := records(language, whole, options, false)
	for _, way := range []struct{ byShortCut, comments bool }{{true, false}, {true, true}, {false, true}} {
		if options.Comments = way.comments; records(language, whole, options, way.byShortCut) != want {
			t.Fatalf("%+v gives other records for %d times %q and then %q", way, batch-cut, filler, source)
		}
	}
}

// CheckOperators proves that the short cut's list of easy tokens agrees with the
// lexer's rules: it tries each first character before every other.
func CheckOperators(t *testing.T, language *scan.Language) {
	for _, dialect := range language.Dialects {
		for _, first := range `!"#$%&'()*+,-./:;<=>?@[\]^_{|}~01a` {
			for _, second := range shortcut.AllBut("BCDFGHIJKMNOQRSTVWYZcdfghijkmnoqrstvwyz345678") + "é" {
				source, options := "a "+string(first)+string(second)+"= b", scan.Options{Dialect: dialect, Raw: true}
				if records(language, source, options, true) != records(language, source, options, false) {
					t.Errorf("%s: the short cut differs on %q", dialect, source)
				}
			}
		}
	}
}
