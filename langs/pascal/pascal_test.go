package pascal_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

const sample = "../../testdata/pascal/primes.pas"

var tokenCases = []scantest.Case{
	{Name: "empty"},
	{Name: "words", Source: "BeGiN beginner _x x1", Want: "<begin> beginner _x x1"},
	{Name: "long word", Source: strings.Repeat("a", 200) + strings.Repeat(" ", 200) + "b", Want: strings.Repeat("a", 200) + " b"},
	{Name: "operators", Source: "a<=b<>c>=d:=e(.f.)@g", Want: "a <= b <> c >= d := e [ f ] @ g"},
	{Name: "fpc operators", Dialect: "fpc", Source: "+= -= *= /= ** >< << >>", Want: "+= -= *= /= ** >< << >>"},
	{Name: "no fpc operators in delphi", Source: "+= ** >>", Want: "+ = * * > >"},
	{Name: "range", Source: "1..10 1.5 (.1..2.)", Want: "integer(1) .. integer(10) real(1.5) [ integer(1) .. integer(2) ]"},
	{Name: "reals", Source: "1e3 2.50E-7 1.e2 1e21 0.0", Want: "real(1000) real(2.5e-7) real(100) real(1e+21) real(0)"},
	{Name: "bare point", Source: "5.; 1. + 2", Want: "real(5) ; real(1) + integer(2)"},
	{Name: "no bare point in iso", Dialect: "iso7185", Source: "5.;", Want: "integer(5) . ;"},
	{Name: "member of a number", Source: "1.Exp", Want: "integer(1) . Exp"},
	{Name: "backs up", Source: "12.3e+q", Want: "real(12.3) !bad-number@1:1 e + q"},
	{Name: "word after number", Source: "1else", Want: "integer(1) <else>"},
	{Name: "hexadecimal as in C", Source: "0xFF 0xor", Want: "integer(0) !bad-number@1:1 xFF integer(0) <xor>", Says: "$FF"},
	{Name: "radixes", Dialect: "fpc", Source: "$fF %101 &17 &end", Want: "integer(255) integer(5) integer(15) &end"},
	{Name: "digit for the base", Dialect: "fpc", Source: "%102 &8", Want: "integer(?) !bad-number@1:1 integer(?) !bad-number@1:6", Says: "2 is not a digit in base 2"},
	{Name: "separators", Source: "1_000 $F_F 1_0.2_5", Want: "integer(1000) integer(255) real(10.25)"},
	{Name: "no separators in fpc", Dialect: "fpc", Source: "1_000", Want: "integer(1) _000"},
	{Name: "64 bits", Source: "18446744073709551615 18446744073709551616", Want: "integer(18446744073709551615) integer(18446744073709551616) ?number-range@1:22"},
	{Name: "32 bits", Dialect: "tp", Source: "$FFFFFFFF 3000000000", Want: "integer(4294967295) integer(3000000000) ?number-range@1:11"},
	{Name: "real range", Source: "1.18e4932 1.19e4932 4e-4951 1e-4951", Want: "real(1.18e+4932) real(1.19e+4932) ?number-range@1:11 real(4e-4951) real(1e-4951) ?number-range@1:29"},
	{Name: "most digits", Source: strings.Repeat("9", 10000), Want: "integer(" + strings.Repeat("9", 10000) + ") ?number-range@1:1"},
	{Name: "too many digits", Source: strings.Repeat("9", 10001), Want: "integer(?) ?number-range@1:1", Says: "10,000"},
	{Name: "strings", Source: `'' '''' 'a''b' 'c:\'`, Want: `string() string(') string(a'b) string(c:\)`},
	{Name: "pieces", Source: "x := 'a'#66#$43^j'd'", Want: "x := string(aBC\nd)"},
	{Name: "surrogates", Source: "#$D83D#$DE00", Want: "string(😀)"},
	{Name: "code too large", Source: "'a'#1114112", Want: "string(a\uFFFD) !bad-string@1:4"},
	{Name: "digit in a code", Source: "#%102", Want: "string(\uFFFD) !bad-string@1:1", Says: "2 is not a digit in base 2"},
	{Name: "runaway string", Source: "'it''s;\nx", Want: "string(it's;) !runaway-string@1:1 x"},
	{Name: "closed by a curly quote", Source: "'a’;", Want: "string(a’;) !runaway-string@1:1", Says: "curly quote"},
	{Name: "long string", Source: "'''\n  a\n\n   'b'\n  ''';", Want: "string(a\n\n 'b') ;"},
	{Name: "five quotes", Source: "'''''\n'''\n'''''", Want: "string(''')"},
	{Name: "long string indented badly", Source: "'''\n a\n  '''", Want: "string(a) !bad-string@2:2"},
	{Name: "long string never closed", Source: "'''\nx", Want: "string(') !runaway-string@1:1 x"},
	{Name: "pointer types", Source: "type F = procedure(const a: T; var b); P = ^T; var q: ^T;", Want: "<type> F = <procedure> ( <const> a : T ; <var> b ) ; P = ^ T ; <var> q : ^ T ;"},
	{Name: "control characters", Source: "const a = ^I; r: R = (c: ^I); begin if c = ^I then p^[1]", Want: "<const> a = string(\t) ; r : R = ( c : string(\t) ) ; <begin> <if> c = string(\t) <then> p ^ [ integer(1) ]"},
	{Name: "pointer in a variant", Source: "const a = b; case T of a: (p: ^T)", Want: "<const> a = b ; <case> T <of> a : ( p : ^ T )"},
	{Name: "caret after of", Source: "of ^I: of ^I;", Want: "<of> string(\t) : <of> ^ I ;"},
	{Name: "caret many batches on", Source: "const" + strings.Repeat(" a = b;", 900) + " c = ^I", Want: "<const>" + strings.Repeat(" a = b ;", 900) + " c = string(\t)"},
	{Name: "comments", Options: scan.Options{Comments: true}, Source: "{a*)} (*)}*) //c", Want: "comment({a*)}) comment((*)}*)) comment(//c)"},
	{Name: "nested comments", Dialect: "fpc", Source: "{ { } { } } a (* (* *) *) b", Want: "a b"},
	{Name: "opener in comment", Source: "{ a\n{ b } c", Want: "?possible-unclosed-comment@1:1 c"},
	{Name: "runaway comment", Source: "a (* b\n", Want: "a !runaway-comment@1:3"},
	{Name: "runaway by nesting", Dialect: "fpc", Source: "{ { }", Want: "!runaway-comment@1:1", Says: "comments nest"},
	{Name: "tp has no line comments", Dialect: "tp", Source: "// class", Want: "/ / class"},
	{Name: "iso", Dialect: "iso7185", Source: "{ *) unit p@ '' a_b 1div $1", Want: "unit p ^ string() !bad-string@1:14 a_b !bad-identifier@1:17 integer(1) !missing-separator@1:22 <div> !illegal-character@1:26 integer(1)"},
	{Name: "letters beyond ASCII", Source: "größe Ωx", Want: "größe Ωx"},
	{Name: "only in delphi", Dialect: "fpc", Source: "größe", Want: "gr !illegal-character@1:3 e", Says: "only Delphi"},
	{Name: "illegal run", Source: "a ?$\\ b", Want: "a !illegal-character@1:3 b", Says: "3 illegal characters"},
	{Name: "curly quotes", Source: "“a\u00A0b", Want: "!illegal-character@1:1 a ?suspect-character@1:3 b", Says: "curly quote"},
	{Name: "asm", Source: `asm @end: mov al, "{"; mov %ax, 0FFh end $A`, Want: "<asm> @ end : mov al , string({) ; mov % ax , integer(255) <end> integer(10)"},
	{Name: "field named asm", Source: "x.asm ?", Want: "x . <asm> !illegal-character@1:7"},
	{Name: "after the end", Options: scan.Options{Comments: true}, Source: "end. {a}\nIt's over {\n", Want: "<end> . comment({a}) comment(It's over {)"},
	{Name: "joined files", Source: "end.\nunit B;", Want: "<end> . <unit> B ;"},
	{Name: "raw reads every ending", Options: scan.Options{Raw: true}, Source: "{$ifdef A} end. {$else} x {$endif}", Want: "directive({$ifdef A}) <end> . directive({$else}) x directive({$endif})"},
}

var directiveCases = []scantest.Case{
	{Name: "nesting", Source: "{$define A}(*$ifdef a*)1{$ifndef A}2{$else}3{$endif}{$else}4{$if x}{$else}5{$endif}{$endif}", Want: "integer(1) integer(3)"},
	{Name: "undef", Source: "{$define A}{$undef a}{$ifdef A}x{$endif}"},
	{Name: "defines in order", Options: scan.Options{Defines: []scan.Define{{Text: "A"}, {Text: "a", Undefine: true}, {Text: "N=3"}}}, Source: "{$if defined(A)}a{$elseif N*2 in [1, 5..7]}b{$ifend}", Want: "b"},
	{Name: "arithmetic", Source: "{$if (7 div 2 = 3) and ($10 shr 2 >= 4.0) and ('a' < 'b') and not false}y{$endif}", Want: "y"},
	{Name: "unknown does not matter", Source: "{$if defined(X) and (X > 1)}a{$else}b{$endif}", Want: "b"},
	{Name: "unknown", Source: "{$if not Declared(T)}a{$else}b{$endif}", Want: "?unevaluated-condition@1:1 b"},
	{Name: "bad condition", Source: "{$if (1}a{$endif}{$ifdef}b{$endif}", Want: "!bad-directive@1:1 !bad-directive@1:18"},
	{Name: "deep condition", Source: "{$if " + strings.Repeat("(", 2000) + "}{$endif}", Want: "!expansion-limit@1:1"},
	{Name: "switches", Source: "{$R-,Q+}{$push}{$rangechecks on}{$ifopt R+}a{$endif}{$pop}{$ifopt R-}b{$endif}{$ifopt Q+}c{$endif}", Want: "a b c"},
	{Name: "skipped text", Source: "{$ifdef X} '{$endif}' ? it's\n// {$endif}\n{$error}{$endif}a", Want: "a"},
	{Name: "unbalanced", Source: "{$endif}{$if true}{$else}{$else}", Want: "!unbalanced-conditional@1:1 !unbalanced-conditional@1:26 !unbalanced-conditional@1:9"},
	{Name: "comment swallows endif", Source: "{$ifdef X} (* {$endif}", Want: "!runaway-comment@1:12"},
	{Name: "ending in a conditional", Source: "{$if true}end.{$else}x{$endif}", Want: "<end> ."},
	{Name: "error", Source: "{$error too old}{$message error 'no'}{$message hint 'x'}", Want: "!error-directive@1:1 !error-directive@1:17", Says: "too old"},
	{Name: "mode", Dialect: "fpc", Source: "try {$mode objfpc} try {$modeswitch exceptions-} try {$mode x}", Want: "try <try> try !bad-directive@1:54"},
	{Name: "mode under iso", Dialect: "iso7185", Source: "{$MODE delphi} unit", Want: "<unit>"},
	{Name: "no mode under iso", Dialect: "iso7185", Source: "{ $mode } '$mode' unit", Want: "string($mode) unit"},
	{Name: "macpas", Source: "{$mode macpas}{$setc A := 1+1}{$ifc undefined B and (A = 2)}x{$elsec}y{$endc}", Want: "x"},
	{Name: "pragmas", Options: scan.Options{Directives: true}, Source: "{$R *.res}", Want: "directive({$R *.res})"},
	{Name: "macros", Source: "{$define a := 1}a{$macro on}{$define b := a+b}b", Want: "a integer(1) + b"},
	{Name: "error in a macro", Source: "{$macro on}{$define m := ?}\n m", Want: "!illegal-character@2:2", Says: "the macro m"},
	{Name: "include", Source: `a{$I Sub\One}d`, Files: map[string]string{"sub/one.inc": "b{$include 'two x.pp'}", "sub/two x.pp": "c"}, Want: "a b c d"},
	{Name: "asm ends in an include", Source: "asm {$I a.inc} $A", Files: map[string]string{"a.inc": "end"}, Want: "<asm> <end> integer(10)"},
	{Name: "label opens an include", Source: "asm {$I a.inc} ? end", Files: map[string]string{"a.inc": "@end"}, Want: "<asm> @ end ? <end>"},
	{Name: "search path", Options: scan.Options{IncludeDirs: []string{"p"}}, Source: "{$I a.inc}{$includepath q}{$I b.inc}", Files: map[string]string{"p/a.inc": "a", "q/b.inc": "b"}, Want: "a b"},
	{Name: "conditional across files", Source: "{$I a.inc}x{$endif}y", Files: map[string]string{"a.inc": "{$ifdef N}"}, Want: "y"},
	{Name: "missing include", Source: "{$I no}{$I-}{$I}", Want: "!include-not-found@1:1 !bad-directive@1:13"},
	{Name: "include bomb", Source: "{$I a.inc}z", Files: map[string]string{"a.inc": "{$I a.inc}{$I a.inc}"}, Want: "!include-depth@1:1 z", Says: "limit of 200"},
	{Name: "facts", Source: "{$I %LINENUM%}{$I %HOME%}", Want: "integer(1) string()"},
}

func TestTokens(t *testing.T)     { scantest.Run(t, pascal.Language, tokenCases) }
func TestDirectives(t *testing.T) { scantest.Run(t, pascal.Language, directiveCases) }

func TestMacroExpansionIsBounded(t *testing.T) {
	source := "{$macro on}{$define a := x}"
	for c := 'a'; c < 'j'; c++ {
		source += "{$define " + string(c+1) + " :=" + strings.Repeat(" "+string(c), 10) + "}"
	}
	s := scantest.Open(t, pascal.Language, source+"j", scan.Options{})
	tokens := len(slices.Collect(s.All()))
	if d := s.Diagnostics(); len(d) != 1 || d[0].Problem != token.ExpansionLimit || tokens > scan.MaxExpansion {
		t.Errorf("%d tokens, diagnostics %v", tokens, d)
	}
}

func TestSerials(t *testing.T) {
	s := scantest.Open(t, pascal.Language, "WITH Total b total { no $mode }", scan.Options{Dialect: "iso7185"})
	var got []token.Serial
	for t := range s.All() {
		got = append(got, t.Serial)
	}
	if want := []token.Serial{token.Serial(pascal.With), 36, 37, 36, 0}; !slices.Equal(got, want) {
		t.Errorf("serials %v, want %v", got, want)
	}
	if name, at := s.Symbols().Name(36), s.Position(s.Symbols().First(36)); name != "Total" || at.Col != 6 {
		t.Errorf("first met as %s at %v", name, at)
	}
}

func TestAnAmpersandIsNoPartOfAName(t *testing.T) {
	s := scantest.Open(t, pascal.Language, "&count Count", scan.Options{Dialect: "fpc"})
	if escaped, plain := s.Next(), s.Next(); escaped.Serial != plain.Serial {
		t.Errorf("serials %d and %d", escaped.Serial, plain.Serial)
	}
}

func TestNoAllocationPerToken(t *testing.T) {
	scantest.CheckNoAllocation(t, pascal.Language, sample, scan.Options{})
}

func FuzzScan(f *testing.F) {
	scantest.Fuzz(f, pascal.Language, slices.Concat(tokenCases, directiveCases, studentCases, abcCases))
}

func BenchmarkScan(b *testing.B) { scantest.Benchmark(b, pascal.Language, sample, scan.Options{}) }
