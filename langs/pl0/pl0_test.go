package pl0_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pl0"
	"github.com/tokdump/tokdump/scan"
)

var cases = []scantest.Case{
	{Name: "empty"},
	{Name: "reserved words", Source: "BEGIN call const do end if odd procedure then var While", Want: "<begin> <call> <const> <do> <end> <if> <odd> <procedure> <then> <var> <while>"},
	{Name: "names", Source: "else az AZ x09 ends", Want: "else az AZ x09 ends"},
	{Name: "neighbours of the letters", Source: "a[ b@ c` d{", Want: "a !illegal-character@1:2 b !illegal-character@1:5 c !illegal-character@1:8 d !illegal-character@1:11"},
	{Name: "numbers", Source: "0 007 90x", Want: "integer(0) integer(7) integer(90) x"},
	{Name: "most digits", Source: strings.Repeat("0", 10000), Want: "integer(0)"},
	{Name: "most digits, further on", Source: "a " + strings.Repeat("0", 10000), Want: "a integer(0)"},
	{Name: "too many digits", Source: strings.Repeat("1", 10001), Want: "integer(?) ?number-range@1:1"},
	{Name: "operators", Source: ":=<=>=<>=#+-*/(),;.?!", Want: ":= <= >= < >= # + - * / ( ) , ; . ? !"},
	{Name: "comments", Options: scan.Options{Comments: true}, Source: "(*)\n*)a(**)", Want: "comment((*)\n*)) a comment((**))"},
	{Name: "runaway comment", Options: scan.Options{Comments: true}, Source: "a (* b", Want: "a comment((* b) !runaway-comment@1:3"},
	{Name: "illegal characters", Source: "é_:a :1 \x00+ : {", Want: "!illegal-character@1:1 a !illegal-character@1:6 integer(1) !illegal-character@1:9 + !illegal-character@1:12 !illegal-character@1:14", Says: "'é'"},
}

func TestTokens(t *testing.T) { scantest.Run(t, pl0.Language, cases) }

func TestARunawayCommentIsMarkedAtItsOpener(t *testing.T) {
	s := scantest.Open(t, pl0.Language, "(* a", scan.Options{Diagnostics: true})
	if record := s.Next(); !record.Kind.IsDiagnostic() || s.Text(record) != "(*" {
		t.Errorf("the first record is %s %q", s.KindName(record.Kind), s.Text(record))
	}
}

func TestTheFrontDoorFindsIt(t *testing.T) {
	for _, c := range []struct{ path, name string }{{"square.PL0", ""}, {"square.txt", "pl0"}} {
		if language, err := langs.Choose(c.path, c.name); language != pl0.Language {
			t.Errorf("%+v: another language, or %v", c, err)
		}
	}
}

func FuzzScan(f *testing.F) { scantest.Fuzz(f, pl0.Language, cases) }
