package ada_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/ada"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

const sample = "../../testdata/ada/stacks.adb"

var cases = []scantest.Case{
	{Name: "curly quotes", Source: "“it’s” & ‘c’", Want: "string(it’s) !illegal-character@1:1 & char(c) !illegal-character@1:10"},
	{Name: "curly ticks", Source: "A’First .. A’Last", Want: "A ' !illegal-character@1:2 First .. A ' !illegal-character@1:13 Last"},
	{Name: "no-break space", Source: "A\u00A0B", Want: "A ?suspect-character@1:2 B"},
	{Name: "gnatprep", Source: " # if A then\nB # if\n#include <x>", Want: "!illegal-character@1:2 B !illegal-character@2:3 <if> !illegal-character@3:1", Says: "gnatprep"},
	{Name: "Latin-1 as written", Dialect: "95", Source: "ÿ Ÿ", Want: "ÿ Ÿ !bad-identifier@1:3"},
	{Name: "delimiters", Source: "=> .. ** := /= >= <= << >> <> & | ! [ ] @", Want: "=> .. ** := /= >= <= << >> <> & | | [ ] @"},
	{Name: "83", Dialect: "83", Source: "XOR tagged", Want: "<xor> tagged"},
	{Name: "95", Dialect: "95", Source: "until interface", Want: "<until> interface"},
	{Name: "2012", Dialect: "2012", Source: "some parallel @[", Want: "<some> parallel !illegal-character@1:15", Says: "Ada 2022"},
	{Name: "ticks", Source: `T'('x') ''' X.all'Access "+"'Access F'Digits'Image @'Img`, Want: `T ' ( char(x) ) char(') X . <all> ' <access> string(+) ' <access> F ' <digits> ' Image @ ' Img`},
	{Name: "characters", Source: `''' '"' 'é' '["03C0"]' when'a'`, Want: `char(') char(") char(é) char(π) <when> char(a)`},
	{Name: "range of characters", Source: "C range'a'..'z'", Want: "C <range> char(a) .. char(z)"},
	{Name: "bad characters", Source: "('', 'abc', 'x, '\t')", Want: "( char() !bad-char@1:2 , char(abc) !bad-char@1:6 , char(x) !bad-char@1:13 , char(\t) !bad-char@1:17 )"},
	{Name: "escaped apostrophe", Source: `('\'', '\')`, Want: `( char(\') !bad-char@1:2 , char(\) )`, Says: "no backslash"},
	{Name: "numbers", Source: "1..10 1_000 1E3 2#1111#E2 16:fF: 0E999999", Want: "integer(1) .. integer(10) integer(1000) integer(1000) integer(60) integer(255) integer(0)"},
	{Name: "exact reals", Source: "3.14159_26535_89793_23846 16#F.F#E+1 2#1.0#E-30 3#0.1# 1.0E400 10#1.5#E1", Want: "real(3.14159265358979323846) real(255) real(9.31322574615478515625e-10) real(0.3333333333333333) real(1e+400) real(15)"},
	{Name: "most digits", Source: "1E9999", Want: "integer(1" + strings.Repeat("0", 9999) + ")"},
	{Name: "too many digits", Source: "1E10000 2#1#E99999999999", Want: "integer(?) ?number-range@1:1 integer(?) ?number-range@1:9"},
	{Name: "colon equals", Source: "1..9:=2", Want: "integer(1) .. integer(9) := integer(2)"},
	{Name: "separator", Source: "1else 0xF", Want: "integer(1) !missing-separator@1:2 <else> integer(0) !missing-separator@1:8 xF", Says: "16#FF#"},
	{Name: "underscores", Source: "A__B A_ _A A_ A‿_B", Want: "A__B !bad-identifier@1:1 A_ !bad-identifier@1:6 _A !bad-identifier@1:9 A_ !bad-identifier@1:12 A‿_B !bad-identifier@1:15"},
	{Name: "letters by edition", Dialect: "95", Source: "Été π", Want: "Été π !bad-identifier@1:5", Says: "Latin-1"},
	{Name: "strings", Source: `"" "a""b" "--" "["03C0"]" "[" & %a%%b%`, Want: `string() string(a"b) string(--) string(π) string([) & string(a%b)`},
	{Name: "bad strings", Source: "\"a\tb\" %a\"b% \"c\nX", Want: "string(a\tb) !bad-string@1:3 string(a\"b) !bad-string@1:9 string(c) !runaway-string@1:13 X"},
	{Name: "comments", Options: scan.Options{Comments: true}, Source: "--a\fB--c\u2028D", Want: "comment(--a) B comment(--c) D"},
	{Name: "not equal", Source: "A != B", Want: "A !illegal-character@1:3 = B", Says: "/="},
	{Name: "doubled", Source: "A == B && C || D", Want: "A = !illegal-character@1:4 B & !illegal-character@1:9 C | !illegal-character@1:14 D", Says: "and then"},
	{Name: "remainder", Source: "A % B", Want: "A !illegal-character@1:3 B", Says: "mod"},
	{Name: "remainders", Source: "A%B + C%D\nX.all % 2\n1.0 % 2", Want: "A !illegal-character@1:2 B + C !illegal-character@1:8 D X . <all> !illegal-character@2:7 integer(2) real(1) !illegal-character@3:5 integer(2)"},
	{Name: "foreign comments", Source: "A /* it's\n*/ B { ? } C // d\nE", Want: "A !illegal-character@1:3 B !illegal-character@2:6 C !illegal-character@2:14 E", Says: "from --"},
	{Name: "block", Source: "{\nA\n}", Want: "!illegal-character@1:1 A !illegal-character@3:1", Says: "begin"},
	{Name: "no listing pragmas", Options: scan.Options{Marks: true}, Source: "List (Off); X Page", Want: "List ( Off ) ; X Page"},
	{Name: "listing pragmas", Options: scan.Options{Marks: true}, Source: "pragma List (--\nOFF); pragma Pages;", Want: "<pragma> mark(pragma) List ( OFF ) ; <pragma> Pages ;"},
}

func TestTokens(t *testing.T) { scantest.Run(t, ada.Language, cases) }

func TestMalformedNumeralIsOneErrorThatNamesTheRule(t *testing.T) {
	for numeral, rule := range map[string]string{
		"1_": "underscore", "1__0": "underscore", "1_.0": "underscore", "1._0": "underscore", "1E_1": "underscore", "16#_F#": "underscore",
		"1#0#": "base must", "17#1#": "base must", "8#8#": "not a digit", "16#G#": "not a digit", "2#1.2#": "not a digit",
		"1E-1": "negative", "2#1#E-0": "negative", "1E": "no digits", "1.0E+": "no digits",
		"3.": "point", "3.E2": "point", ".5": "point", "16#F.#": "point", "16#.8#": "must follow", "16##": "must follow",
		"16#F": "closing #", "16#F:": "close with #", "16:F#": "close with :",
	} {
		s := scantest.Open(t, ada.Language, numeral+";", scan.Options{})
		first, second, d := s.Next(), s.Next(), s.Diagnostics()
		if s.Text(first) != numeral || second.Kind != token.Semicolon ||
			len(d) != 1 || d[0].Problem != token.BadNumber || !strings.Contains(d[0].Message, rule) {
			t.Errorf("%s: token %q, diagnostics %v", numeral, s.Text(first), d)
		}
	}
}

func TestNamesFoldCase(t *testing.T) {
	s := scantest.Open(t, ada.Language, `Σοφός ΣΟΦΌΣ ["03C3"]οφόσ Maße MASSE`, scan.Options{Dialect: "2012"})
	var got []token.Serial
	for t := range s.All() {
		got = append(got, t.Serial)
	}
	if want := []token.Serial{74, 74, 74, 75, 76, 0}; !slices.Equal(got, want) {
		t.Errorf("serials %v, want %v", got, want)
	}
}

func TestNoAllocationPerToken(t *testing.T) {
	scantest.CheckNoAllocation(t, ada.Language, sample, scan.Options{})
}

func FuzzScan(f *testing.F) { scantest.Fuzz(f, ada.Language, cases) }

func BenchmarkScan(b *testing.B) { scantest.Benchmark(b, ada.Language, sample, scan.Options{}) }
