package align

import (
	"flag"
	"testing"

	"pgregory.net/rapid"
)

// Property tests repeat, unless the command line gives another seed.
func init() { _ = flag.Set("rapid.seed", "1") }

func textbookLength(l Lists) int {
	row := make([]int, len(l.Want)+1)
	for _, g := range l.Got {
		diagonal := 0
		for i, w := range l.Want {
			best := max(row[i], row[i+1])
			if l.equal(w, g) {
				best = diagonal + 1
			}
			diagonal, row[i+1] = row[i+1], best
		}
	}
	return row[len(l.Want)]
}

func TestAgreesWithTheTextbookTable(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		line := rapid.Int32Range(0, 19)
		size := rapid.IntRange(0, 200).Draw(t, "size")
		l := Lists{
			Want:    rapid.SliceOfN(line, size, size).Draw(t, "want"),
			Got:     rapid.SliceOfN(line, size/2, 200).Draw(t, "got"),
			Matches: rapid.SliceOfN(rapid.SliceOfN(line, 0, 2), 20, 20).Draw(t, "matches"),
		}
		want, outsideGaps := textbookLength(l), size
		for _, gap := range l.Gaps(1000) {
			outsideGaps -= gap.WantTo - gap.WantFrom
		}
		if got := l.Length(); got != want || outsideGaps != want {
			t.Fatalf("length %d, %d lines outside the gaps; want %d", got, outsideGaps, want)
		}
	})
}

// BenchmarkReversed is the worst case: every line occurs, and one aligns.
func BenchmarkReversed(b *testing.B) {
	var l Lists
	for i := range int32(100_000) {
		l.Want, l.Matches = append(l.Want, i), append(l.Matches, []int32{i})
	}
	l.Got = reversed(l.Want)
	b.ReportAllocs()
	for b.Loop() {
		l.Length()
		l.Gaps(3)
	}
}
