package shortcut

import (
	"flag"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Property tests repeat, unless the command line gives another seed.
func init() { _ = flag.Set("rapid.seed", "1") }

func someRules() *Rules {
	r := NewRules(Letters, "[", func(token.Serial) token.Kind { return token.Identifier })
	r.StopAt("asm")
	r.Integers(".", true)
	r.Operator(token.Semicolon, "")
	r.Operator(token.Colon, "=")
	r.Pairs(token.ColonEqual, token.DotDot)
	return r
}

func TestWhichTokensAreEasy(t *testing.T) {
	long := strings.Repeat("w", 48)
	for source, want := range map[string]string{
		"x:=y;":            "x := y ;",
		"a..b :: c":        "a .. b",
		"x :=: y":          "x",
		"x .= y":           "x",
		"12345678 0 1x":    "12345678 0",
		"1 123456789":      "1",
		"1 01":             "1",
		"1 2.5":            "1",
		"and asmx bsm ASM": "and asmx bsm",
		"a b[":             "a",
		"a bé":             "a",
		"a _b":             "a",
		"a \x01 b":         "a",
		long + " w" + long: long,
		"a" + strings.Repeat(" ", 3*windowSize) + "b": "a b",
	} {
		in := scan.NewInput([]byte(source))
		var lane Lane
		lane.Use(someRules(), &in, symtab.New(nil, symtab.MatchCase))
		out, texts := make([]token.Token, 10), []string{}
		count, _ := lane.Scan(out, 0, 0)
		for _, easy := range out[:count] {
			texts = append(texts, source[easy.Pos:easy.End()])
		}
		if got := strings.Join(texts, " "); got != want {
			t.Errorf("%.60q: got %q, want %q", source, got, want)
		}
	}
}

func TestAWindowMarksEveryRun(t *testing.T) {
	classOf := func(c byte) int {
		return slices.Index([]bool{strings.IndexByte(" \t\n\v\f\r", c) >= 0, kit.IsNameChar(c), strings.IndexByte(":=.", c) >= 0}, true)
	}
	r, character := someRules(), rapid.OneOf(rapid.Byte(), rapid.SampledFrom([]byte("a_9 :=")))
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.SliceOfN(character, 3*blockSize, 3*blockSize).Draw(t, "text")
		var w, twin window
		w.move(text, 0, &r.classes)
		if twin.markPortably(&r.classes, text); w.starts != twin.starts || w.breaks != twin.breaks {
			t.Fatal("the twin differs")
		}
		for p, c := range text {
			isBreak := p == 0 || classOf(c) <= blank || classOf(c) != classOf(text[p-1])
			if starts, breaks := w.bitsAt(p); (breaks&1 == 1) != isBreak || (starts&1 == 1) != (isBreak && classOf(c) != blank) {
				t.Fatalf("offset %d is marked wrongly", p)
			}
		}
	})
}

func TestShortCutAgreesWithItsTwin(t *testing.T) {
	if !hasAssembly {
		t.Skip("this build has only the twin")
	}
	r := someRules()
	pieces := append(strings.Split("a|Zed|aSm|asmx|0|7|1234|;|;|:|=|:=|.|[|é|_| | |\n|\x01", "|"), strings.Repeat("w", 28), strings.Repeat(" ", 50))
	rapid.Check(t, func(t *rapid.T) {
		start, room := windowSize-rapid.IntRange(0, 200).Draw(t, "to the window's end"), rapid.IntRange(1, 20).Draw(t, "room")
		in := scan.NewInput([]byte(strings.Repeat(" ", start) + strings.Join(rapid.SliceOfN(rapid.SampledFrom(pieces), 1, 60).Draw(t, "pieces"), "")))
		var ready Lane
		ready.Use(r, &in, nil)
		ready.window.move(in.Text, rapid.IntRange(0, 2*blockSize).Draw(t, "from"), &r.classes)
		for p := start; p < min(in.End, ready.window.to); p++ {
			fast, twin := ready, ready
			got, want := make([]token.Token, room), make([]token.Token, room)
			count, next := scanBMI(&fast, &got[0], room, 0, p)
			wantCount, wantNext := twin.scanPortably(want, 0, p)
			if count != wantCount || next != wantNext || !slices.Equal(got, want) || fast.words != twin.words {
				t.Fatalf("from %d: %v up to %d, but the twin gives %v up to %d", p, got, next, want, wantNext)
			}
		}
	})
}
