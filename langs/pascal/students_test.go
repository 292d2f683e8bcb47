package pascal_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan"
)

var studentCases = []scantest.Case{
	{Name: "double quotes", Source: `"it's?" "a', "`, Want: "string(it's?) !illegal-character@1:1 string(a', ) !illegal-character@1:9", Says: "single quotes"},
	{Name: "quotes that do not match", Source: `f("a');`, Want: "f ( string(a) !illegal-character@1:3 ) ;"},
	{Name: "a double quote alone", Source: "a \" b\n\"", Want: "a !illegal-character@1:3 b !illegal-character@2:1"},
	{Name: "curly quotes", Source: "‘it’s’ ?“b” ’c’ ‘d'", Want: "string(it’s) !illegal-character@1:1 !illegal-character@1:8 string(b) !illegal-character@1:9 string(c) !illegal-character@1:13 string(d) !illegal-character@1:17"},
	{Name: "no-break spaces", Source: "\u00A0\u00A0a\u00A0b {\u00A0}\n'\u00A0'\u202Fc", Want: "?suspect-character@1:1 a b string(\u00A0) ?suspect-character@2:4 c"},
	{Name: "twin of a name", Source: "c с с", Want: "c с ?suspect-character@1:3 с", Says: "Cyrillic"},
	{Name: "twin that comes first", Source: "С; c", Want: "С ; c ?suspect-character@1:4"},
	{Name: "twin of a reserved word", Source: "ТО", Want: "ТО ?suspect-character@1:1", Says: "reserved word"},
	{Name: "mostly Latin", Source: "writеln writeln", Want: "writеln ?suspect-character@1:1 writeln"},
	{Name: "Russian and Greek", Source: "сор xср Sкруга ο1 ас", Want: "сор xср Sкруга ο1 ас"},
	{Name: "statement after the end", Source: "end.\n{a} writeln('x');", Want: "<end> . ?text-after-end@2:5"},
	{Name: "routine after the end", Source: "end.\nprocedure Q;", Want: "<end> . ?text-after-end@2:1"},
	{Name: "assignment after the end", Source: "end.\nx := 1", Want: "<end> . ?text-after-end@2:1"},
	{Name: "second end", Source: "end.\nend.", Want: "<end> . ?text-after-end@2:1"},
	{Name: "prose after the end", Source: "end.\nFor the input 3; it prints 6 at the end.", Want: "<end> ."},
	{Name: "prose that starts with a reserved word", Source: "end.\nFor n = 5 the result is 120;", Want: "<end> ."},
	{Name: "apostrophe", Source: "'Don't'", Want: "string(Don) t string() !runaway-string@1:7", Says: "twice"},
	{Name: "quotes in double quotes", Source: `"a""b" "c\"d\"" "e\"`, Want: `string(a""b) !illegal-character@1:1 string(c\"d\") !illegal-character@1:8 string(e\) !illegal-character@1:17`},
	{Name: "Cyrillic letter where none may be", Dialect: "fpc", Source: "writеln", Want: "writ !illegal-character@1:5 ln", Says: "not Latin"},
	{Name: "field like a Russian name", Source: "х p.x", Want: "х p . x"},
	{Name: "code after Ctrl-Z", Source: "end.\n\x1Abegin x := 1 end.", Want: "<end> ."},
	{Name: "Ctrl-Z", Source: "a '\x1A' {\x1A} b\x1A c?", Want: "a string(\x1A) b"},
	{Name: "Ctrl-Z in skipped text", Source: "{$ifdef X}\x1A{$endif}a", Want: "!unbalanced-conditional@1:1"},
	{Name: "carets", Source: "x := ^{; if c = ^+ then f(^ , 'a'^1)", Want: "x := string(;) ; <if> c = string(k) <then> f ( string(`) , string(aq) )"},
	{Name: "carets that are operators", Source: "type P = ^ T; var q: ^{c}T; begin p^+1; ^ (", Want: "<type> P = ^ T ; <var> q : ^ T ; <begin> p ^ + integer(1) ; ^ ("},
	{Name: "ampersands", Source: "&&op &017 &1.5", Want: "&&op integer(17) real(1.5)"},
	{Name: "ampersands from C", Source: "a&&b (c)&1", Want: "a !illegal-character@1:2 &b ( c ) !illegal-character@1:9 integer(1)"},
	{Name: "octal in Free Pascal's Delphi", Source: "{$mode delphi}&17", Want: "integer(15)"},
	{Name: "blanks of Delphi", Source: "a\x01b\u3000c", Want: "a b c"},
	{Name: "no blanks to Free Pascal", Dialect: "fpc", Source: "a\x01b\u3000c", Want: "a !illegal-character@1:2 b !illegal-character@1:4 c"},
	{Name: "text block", Source: "{$textblock cr}'''\na\nb\n'''{$TEXTBLOCK NATIVE XML}'''\na\nb\n'''{$textblock}", Want: "string(a\rb) string(a\nb) !bad-directive@7:4"},
	{Name: "unknown code page", Source: "{$codepage UTF8}{$codepage 8859-2}{$codepage x}", Want: "?bad-directive@1:35"},
	{Name: "macro that opens a comment", Source: "{$macro on}{$define T := //}a T(1) ? {\nb T\nc T", Want: "a b c"},
	{Name: "comment opened two macros down", Source: "{$macro on}{$define T := a // b}{$define U := T c}{$define V := T}U ?\nV ?\nd", Want: "a a d"},
	{Name: "comment that ends in its macro", Source: "{$macro on}{$define T := a // b\n}T c", Want: "a c"},
	{Name: "surplus parenthesis", Source: "{$if (')' = ')')) )}a{$endif}{$if false}{$elseif true)}b{$endif}", Want: "a b"},
	{Name: "text after a surplus parenthesis", Source: "{$if false) or true}a{$else}b{$endif}", Want: "?bad-directive@1:1 b", Says: "'or true' is ignored"},
	{Name: "only a parenthesis", Source: "{$if ) true}a{$endif}", Want: "!bad-directive@1:1"},
	{Name: "remedy after else", Source: "{$if defined(A) and defined(B)}{$else}{$error}{$endif}", Want: "!error-directive@1:39", Says: "-D A -D B"},
	{Name: "remedy further out", Source: "{$define B}{$ifndef A}{$ifdef B}{$fatal}{$endif}{$endif}", Want: "!error-directive@1:33", Says: "try -D A)"},
	{Name: "remedy with a value", Source: "{$if V > 2}{$else}{$stop}{$endif}", Want: "?unevaluated-condition@1:1 !error-directive@1:19", Says: "try -D V=VALUE"},
}

var abcCases = []scantest.Case{
	{Name: "operators", Dialect: "pabc", Source: `### x->y→z => ?a?.b??c?[1::^2] |1| \(a) f&<T> += **`, Want: `### x -> y -> z => ? a ?. b ?? c ?[ integer(1) : : ^ integer(2) ] | integer(1) | \ ( a ) f & < T > += **`},
	{Name: "words", Dialect: "pabc", Source: "foreach string asm packed a.Where 1.To &loop", Want: "<foreach> string asm packed a . Where integer(1) . To &loop"},
	{Name: "words of the compiler's table", Dialect: "pabc", Source: "using params a.Default default step", Want: "using <params> a . Default <default> step"},
	{Name: "from the end", Dialect: "pabc", Source: "a[^k] := ^M", Want: "a [ ^ k ] := ^ M"},
	{Name: "numbers", Dialect: "pabc", Source: "1_0 $F 99999999999999999999bi 1e400", Want: "integer(10) integer(15) integer(99999999999999999999) real(1e+400) ?number-range@1:31"},
	{Name: "interpolation", Dialect: "pabc", Source: "$'{a} it''s' $'x", Want: "string({a} it's) string(x) !runaway-string@1:14"},
	{Name: "old directive", Dialect: "pabc", Options: scan.Options{Directives: true}, Source: "#apptype windows\n#65", Want: "directive(#apptype windows) string(A)"},
}

func TestStudents(t *testing.T) { scantest.Run(t, pascal.Language, studentCases) }
func TestABC(t *testing.T)      { scantest.Run(t, pascal.Language, abcCases) }

func TestGuessingTheDialect(t *testing.T) {
	for want, sources := range map[string][]string{
		"fpc": {
			"program P; begin a[1] -= 1 end.", "begin x := 2 ** 3 end.", "unit U; (* a (* b *) c *) end.",
			"begin case c of 1: a; otherwise b end end.", "\u00A0begin\u00A0x *= 2 end.", "begin x := 1 << 3 end.",
			"procedure Print; begin end; begin Print; x += 1 end.", "var a, is: real; begin end.",
			"unit U; {$IFDEF FPC}{$MODE DELPHI}{$ENDIF} {$i a.inc} interface " + strings.Repeat("var n: real; ", 2000) + "begin n += 1 end.",
			"{$ifndef FPC}{$ifdef A}{$endif}{$else}{$ifdef B}{$mode objfpc}{$endif}{$endif} begin x += 1 end.",
			"{$if defined( FPC )}{$mode delphi}{$ifend} begin var s := 0; s += 1 end.",
			"procedure A; begin if b then begin w -= 1; end; procedure B; var x: real; begin end; begin end.",
			"procedure A; begin if b then begin w -= 1; end; var x: real; begin end.",
		},
		"objfpc": {"type T = class end; begin x += 1 end.", "uses SysUtils; type generic L<T> = record end; begin end."},
		"pabc": {
			"## x", "begin foreach var x in a do end.", "begin loop n - 1 do end.", "uses GraphABC; begin end.",
			"begin var n := ReadInteger; end.", "begin a.Println end.", "begin var s := 0; s += 1 end.",
			"begin f(x -> x * 2) end.", "begin f((a, b) -> a + b) end.", "begin l := new List<integer>; end.",
			"function Max(a, b: real) := a; begin end.", "var s: integer := 0; begin s += 1 end.", "begin c := s[^1] end.", "begin a := |1, 2| end.",
			"#apptype windows\nbegin end.", "uses System.Drawing; begin end.", "begin a := b?.c end.", "begin a := b ?? c end.", "begin a := 1bi end.",
			"begin writeln($'{x}') end.", "var сумма: real; begin сумма += 1 end.", "begin for var i := 1 to 2 do Print(i) end.",
			"begin (a, b[1]) := (1, 2) end.", "function F(n: real): real := n; begin end.", "procedure P(s: sequence of real); begin end; begin end.",
			"begin raise new E('x') end.", "begin f := procedure(a) -> begin end end.", "unit U; var n := 1; end.",
		},
		"pabc?":   {"begin m := a > b ? a : b end.", "var n: integer := 0; {счёт} begin end."},
		"delphi?": {"var n: integer := 0; begin end.", "uses a; uses b; begin end.", "unit U; procedure P; begin end; end."},
		"": {
			"begin (a) := 1; (b, c) end.", "unit U; interface uses a; implementation uses b; end.",
			"a += 1", "program P; += -= ** ? : ->", "begin x := 1 end.", "begin x := y ? 2; z: end.", "{$mode delphi} begin x += 1 end.",
			"{$ifdef FPC}{$mode delphi}{$macro on}{$endif} begin {$ifdef FPC} x += 1 {$endif} end.",
			"{$ifdef FPC}{$else}{$mode delphi}{$endif} begin x += 1 end.", "{$ifdef FPC}{$endif}{$ifndef A}{$mode tp}{$endif} begin x += 1 end.",
			"begin { lost x { next } y end.", "begin s := 'a += 1'; { b -= 2 } end.", "begin p->next := p->last end.",
			"begin n := Ini.ReadInteger('a') end.", "begin var x := 1; end.", "begin new(p); loop := 1 end.", "begin end. x += 1",
			"begin writeln('Price, x, '$'); end.", "begin writeln(Name? Age: ); writeln(Да?) end.", "## Task 1\nprogram P; begin end.", "begin a := |b|; f(c, d) end.",
			"uses MyIO; begin n := ReadInteger end.", "uses Graph; begin println end.", "begin if c in [^1] then end.",
			"function ReadInteger: integer; begin end; begin n := ReadInteger end.", "unit U; {$i settings.inc} interface begin x += 1 end.",
		},
	} {
		for _, source := range sources {
			got := ""
			for _, guess := range scantest.Open(t, pascal.Language, source, scan.Options{}).Guesses() {
				got = guess.Value + strings.Repeat("?", min(len(guess.Doubt), 1))
			}
			if got != want {
				t.Errorf("%s: guessed %q, want %q", source, got, want)
			}
		}
	}
}
