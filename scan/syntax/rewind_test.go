package syntax_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/scan"
)

// A right program is not scanned again after its parse, unless other records are asked for.
func TestParsingChangesNoRecord(t *testing.T) {
	source := "begin " + strings.Repeat("x := 1; (* c *) ", 1000) + "x := 2 end."
	open := func(options scan.Options) *scan.Scanner {
		s, err := scan.Read(pl0.Language, "t.pl0", strings.NewReader(source), options)
		if err != nil {
			t.Fatal(err)
		}
		return s
	}
	parsed := open(scan.Options{Syntax: true})
	for _, comments := range []bool{false, true, true, false} {
		if err := parsed.Rescan(scan.Options{Syntax: true, Comments: comments}); err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(slices.Collect(parsed.All()), slices.Collect(open(scan.Options{Comments: comments}).All())) {
			t.Fatalf("the records differ with comments %t", comments)
		}
	}
}
