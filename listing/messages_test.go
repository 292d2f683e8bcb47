package listing_test

import (
	"io"
	"log"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

func ExampleMessageAt() {
	s, err := langs.Read("sum.pas", strings.NewReader("var a, 12.5: real;"), scan.Options{})
	if err != nil {
		log.Fatal(err)
	}
	var messages listing.Messages
	messages.Add(listing.MessageAt(s, s.Peek(3), token.SeverityError, "expected a name"))
	if err := listing.Check(os.Stdout, s, listing.Options{Messages: &messages}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// sum.pas:1:8: error: expected a name
	//    1 | var a, 12.5: real;
	//      |        ^~~~
}

func TestMessagesStayWhereTheyArePut(t *testing.T) {
	for _, c := range []struct {
		name, source string
		token        int
		want         string
	}{
		{"t.pas", "\ta, b, c, d;", 3, "   1 |         a, b, c, d;\n     |             ^ error: expected a name\n"},
		{"t.pas", "begin\n", 1, "   1 | begin\n     |      ^ error"},
		{"t.pas", "", 0, "t.pas:1:1: error: expected a name"},
		{"t.c", "#line 1 \"x.y\"\na\nb\n", 1, "   3 | b\n     | ^ error"},
		{"t.c", "#define MM 1 +\nx MM\n", 2, "   2 | x MM\n     |   ^~ error"},
	} {
		for _, byToken := range []bool{true, false} {
			s := open(t, c.name, c.source)
			m := listing.Message{Position: s.Position(s.Peek(c.token).Pos), Text: "expected a name"}
			if byToken {
				m = listing.MessageAt(s, s.Peek(c.token), token.SeverityError, m.Text)
			}
			var messages listing.Messages
			var out strings.Builder
			messages.Add(m)
			if err := listing.Text(&out, s, listing.Options{Messages: &messages}); err != nil || !strings.Contains(out.String(), c.want) {
				t.Errorf("%q: %v\n%s", c.source, err, &out)
			}
		}
	}
}

func TestListingsLeaveTheScannerAsItWas(t *testing.T) {
	for i, write := range []func(*scan.Scanner) error{
		func(s *scan.Scanner) error { return listing.Text(io.Discard, s, listing.Options{}) },
		func(s *scan.Scanner) error { return listing.Annotated(io.Discard, s, listing.Options{}) },
		func(s *scan.Scanner) error { return listing.Check(io.Discard, s, listing.Options{}) },
		func(s *scan.Scanner) error { return listing.Symbols(io.Discard, s, false, listing.Options{}) },
		func(s *scan.Scanner) error { return dump.JSONL().Write(io.Discard, s) },
		listing.NewPage(listing.Options{}).Add,
	} {
		s := open(t, "t.pas", strings.Repeat("a ? ", 700))
		before := s.Options()
		if err := write(s); err != nil || !reflect.DeepEqual(s.Options(), before) || len(s.Diagnostics()) != 700 {
			t.Errorf("%d: %v; %d diagnostics, options %+v", i, err, len(s.Diagnostics()), s.Options())
		}
	}
}

func TestListDirective(t *testing.T) {
	got := text(t, "t.pas", "a {$LIST OFF}\nhidden\nshown ?\n{$list on}\nb {$LIST maybe}\n", listing.Options{})
	rows := slices.DeleteFunc(strings.Split(got, "\n"), func(row string) bool { return strings.HasPrefix(row, "     |") })
	want := []string{"t.pas", "   1 | a {$LIST OFF}", "     : 1 line not listed", "   3 | shown ?", "   4 | {$list on}", "   5 | b {$LIST maybe}", "5 lines, 2 errors", ""}
	if !slices.Equal(rows, want) {
		t.Errorf("got\n%s", got)
	}
}
