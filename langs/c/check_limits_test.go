package c_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// numbered repeats a format, whose argument counts from 1.
func numbered(format string, n int) string {
	var text strings.Builder
	for i := range n {
		fmt.Fprintf(&text, format, i+1)
	}
	return text.String()
}

func TestCheckingLimits(t *testing.T) {
	const long, deep = 100_000, 1900
	nested := scantest.Nested
	inBody := func(text string) string {
		return "struct s { struct s *next; } *p; int a, *v; void f(void) {\n" + text + "\n}\n"
	}
	for name, want := range map[string]struct {
		source    string
		hasErrors bool
	}{
		"sums":         {source: inBody(nested("a + ", "1;", "", long))},
		"assignments":  {source: inBody(nested("a = ", "1;", "", long))},
		"choices":      {source: inBody(nested("a ? 1 : ", "1;", "", long))},
		"members":      {source: inBody(nested("", "p", "->next", long) + ";")},
		"else-ifs":     {source: inBody(nested("if (a) a++; else ", "a--;", "", long))},
		"cases":        {source: inBody("switch (a) {" + numbered("case %d: ", long) + "; }")},
		"labels":       {source: inBody(numbered("l%d: goto l%[1]d; ", long/5))},
		"stars":        {source: "int " + strings.Repeat("*", long) + "p;"},
		"dimensions":   {source: "const int a" + strings.Repeat("[1]", long) + " = {1};"},
		"aliases":      {source: "typedef int T" + strings.Repeat("[1]", long) + "; const T a;"},
		"values":       {source: "int a[] = {" + strings.Repeat("1, ", long) + "};"},
		"designators":  {source: "struct {" + numbered("int m%d; ", long/5) + "} v = {" + numbered(".m%d = 1, ", long/5) + "};"},
		"scopes":       {source: inBody(nested("{ int n = a, w[n]; ", "a = n;", "}", deep))},
		"parentheses":  {source: inBody(nested("(", "a", ")", deep) + ";")},
		"indexes":      {source: inBody(nested("", "v", "[0]", long) + ";"), hasErrors: true},
		"undeclared":   {source: "#include <stdio.h>\n" + inBody(numbered("int known%d = unknown%[1]d;\n", long/20)), hasErrors: true},
		"unknown type": {source: numbered("Type%d v%[1]d;\n", long/20), hasErrors: true},
		"redeclared":   {source: inBody(strings.Repeat("int n;\n", long/5)), hasErrors: true},
	} {
		t.Run(name, func(t *testing.T) {
			u := check(t, want.source, scan.Options{})
			if verdict, said := verdictOn(u); (verdict != "ok") != want.hasErrors || strings.Contains(verdict, string(token.Syntax)) {
				t.Errorf("%.200s", said)
			}
		})
	}
}

// checkIsOrderly checks any text, and wants each message within it.
func checkIsOrderly(t *testing.T, dialect, source string) {
	s, err := scan.Read(c.Language, "t.c", strings.NewReader(source), scan.Options{Dialect: dialect, Files: fstest.MapFS{}})
	if err != nil {
		t.Skip(err)
	}
	defer s.Close()
	u, err := syntax.Analyze(context.Background(), s, syntax.Goal{Semantics: true})
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range u.Diagnostics() {
		if u.File(d.Pos) == nil || d.Message == "" {
			t.Errorf("%q: a message without a place or a text: %+v", source, d)
		}
	}
}

// The checker gets every sort of repaired tree this way.
func TestCheckingAfterALostWord(t *testing.T) {
	for i, one := range checkCases(t) {
		words := strings.Split(one.source, " ")
		for lost := i % 3; lost < len(words); lost += 3 {
			checkIsOrderly(t, one.dialect, strings.Join(slices.Concat(words[:lost], words[lost+1:]), " "))
		}
	}
}

func FuzzCheck(f *testing.F) {
	for _, one := range checkCases(f) {
		f.Add(one.dialect == "c23", one.source)
	}
	f.Fuzz(func(t *testing.T, isC23 bool, source string) {
		checkIsOrderly(t, map[bool]string{true: "c23"}[isC23], source)
	})
}

func BenchmarkCheck(b *testing.B) {
	small := read(b, "testdata/checker/sample.c")
	_, function, _ := strings.Cut(small, "int main")
	for name, text := range map[string]string{"small": small, "large": small + numbered("int main%d"+strings.ReplaceAll(function, "%", "%%"), 2000)} {
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				s := scantest.Open(b, c.Language, text, scan.Options{})
				if u, err := syntax.Analyze(context.Background(), s, syntax.Goal{Semantics: true, NoTree: true}); err != nil || len(u.Diagnostics()) > 0 {
					b.Fatal("the sample is rejected", err)
				}
				s.Close()
			}
		})
	}
}
