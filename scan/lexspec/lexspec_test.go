package lexspec_test

import (
	"bytes"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/lexspec"
	"github.com/tokdump/tokdump/token"
)

// Property tests repeat, unless the command line gives another seed.
func init() { _ = flag.Set("rapid.seed", "1") }

func Example() {
	spec, err := lexspec.Compile("sum.l", "%%\n[0-9]+ return NUMBER;\n\"+\" return '+';\n\" \" ;\n", 0)
	if err != nil {
		log.Fatal(err)
	}
	s, err := scan.Read(spec.Language(lexspec.DeleteFirst), "input", strings.NewReader("12 + 3"), scan.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for t := s.Next(); t.Kind != token.EOF; t = s.Next() {
		fmt.Println(s.KindName(t.Kind), s.Text(t))
	}
	// Output:
	// NUMBER 12
	// + +
	// NUMBER 3
}

func sample(t rapid.TB, name string) string {
	text, err := os.ReadFile("../../testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func compile(t rapid.TB, text string) *lexspec.Spec {
	spec, err := lexspec.Compile("t.l", text, 0)
	if err != nil {
		t.Fatal(err)
	}
	return spec
}

func open(t rapid.TB, language *scan.Language, text, dialect string) *scan.Scanner {
	s, err := scan.Read(language, "t", strings.NewReader(text), scan.Options{Diagnostics: true, Dialect: dialect})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func tokens(s *scan.Scanner) string {
	var items []string
	for t := range s.All() {
		if t.Kind != token.EOF {
			items = append(items, s.KindName(t.Kind)+":"+s.Text(t))
		}
	}
	return strings.Join(items, " ")
}

func TestScanning(t *testing.T) {
	for name, c := range map[string]struct {
		spec, text, want string
		recovery         lexspec.Recovery
	}{
		"longest, then first": {spec: "%%\nif return IF;\n[a-z]+ return ID;\n\" \"", text: "if iff", want: "IF:if ID:iff"},
		"backup":              {spec: "%%\na return A;\nabc return B;", text: "aba", want: "A:a error:b A:a"},
		"delete first":        {spec: "%%\nabc return A;\nb return B;", text: "abx?b", want: "error:a B:b error:x? B:b"},
		"delete read":         {spec: "%%\nabc return A;\nb return B;", text: "abx?b", want: "error:abx? B:b", recovery: lexspec.DeleteRead},
		"anchors":             {spec: "%%\n^a return F;\na$ return L;\na return M;\n\\n", text: "aaa\naa", want: "F:a M:a L:a F:a M:a"},
		"variable context":    {spec: "%%\nzx*/xy* return H;\n. return *yytext;", text: "zxxy", want: "H:zx x:x y:y"},
		"empty match":         {spec: "%%\na* return A;\nb*/c return B;", text: "ca", want: "error:c A:a"},
		"lookahead only":      {spec: "%x S\n%%\n\"\"/c BEGIN S;\n<S>c return C;", text: "c", want: "C:c"},
		"inclusive":           {spec: "%s S\n%%\na { BEGIN(S); }\n<S>b return B;\nc return ( '\\n' );", text: "babc", want: "error:b B:b \n:c"},
		"c in actions":        {spec: "%%\na { /* return X; } */ puts(\"return }\");\n if (d) f();\n return (int) A; }", text: "a", want: "A:a"},
		"no semicolon":        {spec: "%%\na { LOG(x) return A; }\nb { if (d) { LOG(x) } return B; }\nc { done: return C; }", text: "abc", want: "A:a B:b C:c"},
		"directives":          {spec: "%%\na {\n#ifdef DEBUG\n f();\n#endif\n int v[] = {1, 2}; return A; }", text: "a", want: "A:a"},
		"scopes":              {spec: "%x S\n%%\na BEGIN S;\n<S>\n{ // c\nb return B;\n}\n<S>{ /* c\n */\nc return C;\n}", text: "abc", want: "B:b C:c"},
		"casts":               {spec: "%%\na return (unsigned char) yytext[0];\nb return int(*yytext);", text: "ab", want: "a:a b:b"},
		"negated option":      {spec: "%option nocase-sensitive\n%%\na return A;", text: "A", want: "A:A"},
		"defined anchors":     {spec: "F ^a\nL a$\nD \\$\n%%\n{F} return F;\n{L} return L;\na|{D} return M;\n\\n", text: "aaa\n$", want: "F:a M:a L:a M:$"},
		"unicode":             {spec: "%%\n[α-ω]+ return G;\n[\\x80-\\xff] return H;", text: "λα漢", want: "G:λα H:漢"},
		"terminate":           {spec: "%%\na return A;\nq yyterminate();", text: "aqa", want: "A:a"},
		"fortran":             {spec: sample(t, "lex/fortran.l"), text: sample(t, "lex/fortran.txt"), want: "DO:DO INTEGER:10 NAME:J =:= INTEGER:1 ,:, INTEGER:100 NAME:DO 10 J =:= REAL:1.100"},
		"runaways":            {spec: sample(t, "lex/runaway.l"), text: sample(t, "lex/runaway.txt"), want: `WORD:say STRING:"one" RUNAWAY_STRING:"two WORD:and RUNAWAY_COMMENT:`},
		"no rereading":        {spec: "%%\na ;\n(aa)*b return B;", text: strings.Repeat("a", 300_000)},
	} {
		spec := compile(t, c.spec)
		if got := tokens(open(t, spec.Language(c.recovery), c.text, "")); got != c.want || len(spec.Warnings) > 0 {
			t.Errorf("%s: got %q, want %q; warnings %v", name, got, c.want, spec.Warnings)
		}
	}
}

func TestProblems(t *testing.T) {
	for spec, want := range map[string]string{
		"D [0-9]\n":                                 "t.l:2:1: the line %% that starts",
		"%%\na{D} ;":                                "t.l:2:2: there is no definition of {D}",
		"A {A}\n%%\n{A} ;":                          "defined by itself",
		"%%\n<S>a ;":                                "t.l:2:1: the start condition S is not declared",
		"%%\n<= return LE;":                         "put it in quotes",
		"%%\na { f();":                              "t.l:2:3: this action lacks a closing }",
		"%%\na | b return A;\nc return C;":          "t.l:2:3: after a blank, | is the action",
		"%%\na puts(yytext);":                       "no action returns a token",
		"%%\na |":                                   "no rule follows",
		"%%\na return A;\nab REJECT;":               "t.l:3:1: the action of the rule ab uses REJECT",
		"%%\na { if (x) return A; return B; }":      "a test that depends on x",
		"%%\na { BEGIN(LOST); return A; }":          "gives LOST to BEGIN",
		"%%\na { goto out; }\nb { out: return B; }": "in another action",
		"%{\n#define A(x) x x x x\n%}\n%%\na return " + strings.Repeat("A(", 30) + "1" + strings.Repeat(")", 30) + ";": "expand too far",
		"%%\na return " + strings.Repeat("(", 5000) + "A;":                                                             "nested too deeply",
		"import java.io.*;\n%%\n%class Lexer\n%%\n":                                                                    "t.l:1:1: this is a specification for JFlex",
		"%token A\n%%\ns: A;": "a grammar for Yacc",
	} {
		compiled, err := lexspec.Compile("t.l", spec, 0)
		if err == nil && len(compiled.Warnings) > 0 {
			err = compiled.Warnings[0]
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", spec, err, want)
		}
	}
}

func TestPascalAgreesWithTheHandCodedScanner(t *testing.T) {
	language := compile(t, sample(t, "lex/pascal.l")).Language(lexspec.DeleteFirst)
	compare := func(t rapid.TB, source string) {
		hand, table := open(t, pascal.Language, source, "iso7185"), open(t, language, source, "")
		var want []string
		for next := range hand.All() {
			if next.Kind.IsToken() {
				want = append(want, strings.ToUpper(next.Class().String())+":"+hand.Text(next))
			}
		}
		if errors, _ := hand.Counts(); errors == 0 && tokens(table) != strings.Join(want, " ") {
			t.Fatalf("they differ on %q", source)
		}
	}
	compare(t, sample(t, "pascal/primes.pas"))
	pieces := rapid.SampledFrom(strings.Split("1|.|..|E2|e+1|If|x|(|*|)|{a}|(*a}|<|>|=|:|'a'|'b''c'| | |\n|@|^", "|"))
	rapid.Check(t, func(t *rapid.T) { compare(t, strings.Join(rapid.SliceOfN(pieces, 1, 12).Draw(t, "pieces"), "")) })
}

func FuzzCompile(f *testing.F) {
	for _, name := range []string{"calc", "relop", "fortran", "runaway"} {
		f.Add(sample(f, "lex/"+name+".l"), sample(f, "lex/"+name+".txt"))
	}
	f.Fuzz(func(t *testing.T, text, input string) {
		spec, err := lexspec.Compile("t.l", text, 300)
		if err != nil {
			return
		}
		if _, err := spec.Generate(lexspec.GenerateOptions{Direct: len(input)%2 == 0}); err != nil && !strings.Contains(err.Error(), "a generated scanner cannot do") {
			t.Fatal(err)
		}
		_ = spec.Check(io.Discard)
		s, err := scan.Read(spec.Language(lexspec.DeleteFirst), "t", strings.NewReader(input), scan.Options{Diagnostics: true})
		if err != nil {
			return
		}
		_, _ = spec.Trace(io.Discard, string(s.Main().Text()), lexspec.DeleteRead)
		rest := s.Main().Text()
		for next := range s.All() {
			var found bool
			if _, rest, found = bytes.Cut(rest, s.Bytes(next)); !found {
				t.Fatalf("%q is out of order", s.Text(next))
			}
		}
	})
}
