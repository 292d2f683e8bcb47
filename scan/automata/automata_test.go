package automata_test

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/scan/automata"
)

// Property tests repeat, unless the command line gives another seed.
func init() { _ = flag.Set("rapid.seed", "1") }

var bench automata.Workbench

func Example() {
	pattern, err := automata.Parse("(a|b)*abb")
	if err != nil {
		log.Fatal(err)
	}
	var bench automata.Workbench
	nfa, _ := bench.Thompson(pattern)
	dfa, _ := bench.Determinize(nfa)
	minimal := bench.Minimize(dfa).Automaton()
	fmt.Println(len(nfa.States), len(dfa.Rules), len(minimal.States), bench.Match(minimal, "babb"))
	// Output: 11 5 4 true
}

func must[T *automata.Pattern | *automata.Automaton | *automata.Table | *automata.Trie | []byte | string](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func nfaOf(pattern string) *automata.Automaton {
	return must(bench.Thompson(must(automata.Parse(pattern))))
}

// drawPattern returns a pattern that means the same to package regexp.
func drawPattern(t *rapid.T, depth int) string {
	if depth == 0 {
		return rapid.SampledFrom([]string{"a", "b", "é", "[ab]", "[^a]", ".", "()", `\[`}).Draw(t, "atom")
	}
	form := rapid.SampledFrom([]string{"AB", "AB", "(A|B)", "(A)*", "(A)+B", "(A)?", "(A){2}", "(A){0,2}", "(A){2,}", "(?i:A)"}).Draw(t, "form")
	return strings.NewReplacer("A", drawPattern(t, depth-1), "B", drawPattern(t, rapid.IntRange(0, depth-1).Draw(t, "depth"))).Replace(form)
}

// shortStrings holds every string of up to three characters, shortest first.
var shortStrings = func() []string {
	all := []string{""}
	for i := 0; len([]rune(all[i])) < 3; i++ {
		for _, r := range "abABéÉ[\nz" {
			all = append(all, all[i]+string(r))
		}
	}
	return all
}()

func TestAgreesWithRegexp(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, q := drawPattern(t, 3), drawPattern(t, 2)
		inP, inQ := regexp.MustCompile(`^(?:`+p+`)$`).MatchString, regexp.MustCompile(`^(?:`+q+`)$`).MatchString
		nfa := nfaOf(p)
		dfa := must(bench.Determinize(nfa))
		var jff bytes.Buffer
		_ = nfa.WriteJFLAP(&jff)
		same := map[string]*automata.Automaton{
			"nfa": nfa, "dfa": dfa.Automaton(), "min": bench.Minimize(dfa).Automaton(), "no λ": must(bench.RemoveLambda(nfa)),
			"pattern": nfaOf(must(bench.ToPattern(nfa)).String()), "reversed twice": automata.Reverse(automata.Reverse(nfa)),
			"jff": must(bench.ReadJFLAP(jff.Bytes())), "json": must(bench.ReadJSON(must(nfa.MarshalJSON()))),
		}
		complement, both := must(bench.Complement(nfa, automata.Set{}.Complement())).Automaton(), must(bench.Intersect(nfa, nfaOf(q))).Automaton()
		for _, text := range shortStrings {
			if bench.Match(nfa, text) != inP(text) || bench.Match(complement, text) == inP(text) || bench.Match(both, text) != (inP(text) && inQ(text)) {
				t.Fatalf("%s and %s are wrong on %q", p, q, text)
			}
		}
		for name, a := range same {
			if text, differ, _ := bench.Distinguish(nfa, a); differ || bench.Match(a, "ab") != inP("ab") {
				t.Fatalf("%s of %s is wrong on %q", name, p, text)
			}
		}
		text, differ, _ := bench.Distinguish(nfa, nfaOf(q))
		first := slices.IndexFunc(shortStrings, func(s string) bool { return inP(s) != inQ(s) })
		if differ && inP(text) == inQ(text) || first >= 0 && (!differ || len([]rune(text)) > len([]rune(shortStrings[first]))) {
			t.Fatalf("%q does not best tell %s from %s", text, p, q)
		}
		if byHand := (automata.Workbench{Steps: io.Discard}).Minimize(dfa); !slices.Equal(byHand.Next, bench.Minimize(dfa).Next) {
			t.Fatalf("the two minimisations of %s differ", p)
		}
	})
}

func TestPatternsComeBackSimple(t *testing.T) {
	for pattern, want := range map[string]string{
		"aa*": "a+", "ab|ac": "a[bc]", "(a|b|λ)*": "[ab]*", "λ|a": "a?", "a∅": "∅", "λ": "λ",
		`"a*"[a-z]{-}[b-z]`: `a\*a`, `(?x: [[:digit:]] \n )`: `[0-9]\n`,
	} {
		minimal := bench.Minimize(must(bench.Determinize(nfaOf(pattern)))).Automaton()
		if got := must(bench.ToPattern(minimal)).String(); got != want {
			t.Errorf("%s came back as %s, want %s", pattern, got, want)
		}
	}
}

func TestSyntaxErrors(t *testing.T) {
	for pattern, offset := range map[string]int{
		"a(b": 1, "a)": 1, "a|": 2, "*": 0, "[z-a]": 1, "[ab": 0, `"a`: 0, `a\`: 1, "a{3,2}": 1, "{x}": 0, "a/b": 1, "[[:x:]]": 1, "(?z:a)": 2,
	} {
		_, err := automata.Parse(pattern)
		if e, ok := errors.AsType[*automata.SyntaxError](err); !ok || e.Offset != offset {
			t.Errorf("%s: got %#v, want an error at %d", pattern, err, offset)
		}
	}
}

func TestLimits(t *testing.T) {
	small := automata.Workbench{MaxStates: 1000}
	_, nfaErr := small.Thompson(must(automata.Parse("((a{1000}){1000}){1000}")))
	_, dfaErr := small.Determinize(nfaOf("[01]*0[01]{30}"))
	for _, err := range []error{nfaErr, dfaErr} {
		if _, ok := errors.AsType[*automata.LimitError](err); !ok {
			t.Errorf("got %v", err)
		}
	}
}

func TestTrie(t *testing.T) {
	if got := must(bench.NewTrie("ababaa")).Failure[1:]; !slices.Equal(got, []int{0, 0, 1, 2, 3, 1}) {
		t.Errorf("failure function %v", got)
	}
	found := ""
	for offset, word := range must(bench.NewTrie("he", "she", "his", "hers")).Search("éshers") {
		found += fmt.Sprint(offset, word, " ")
	}
	if found != "2she 3he 3hers " {
		t.Errorf("found %s", found)
	}
}

func FuzzParse(f *testing.F) {
	f.Add(`(?i:a|[^b-d[:alpha:]]){2,3}"x\n"\u{3bb}*λ`)
	small := automata.Workbench{MaxStates: 200}
	f.Fuzz(func(t *testing.T, text string) {
		p, err := automata.Parse(text)
		if err != nil {
			if offset := err.(*automata.SyntaxError).Offset; offset < 0 || offset > len(text) {
				t.Fatalf("error at %d", offset)
			}
			return
		}
		if nfa, err := small.Thompson(p); err == nil {
			if witness, differ, _ := small.Distinguish(nfa, nfaOf(p.String())); differ {
				t.Fatalf("printed as %s, which differs on %q", p, witness)
			}
		}
	})
}

func FuzzReadFile(f *testing.F) {
	var jff bytes.Buffer
	_ = nfaOf("a|[0-9]*.").WriteJFLAP(&jff)
	f.Add(jff.Bytes())
	f.Add(must(nfaOf("a|b*").MarshalJSON()))
	small := automata.Workbench{MaxStates: 200}
	f.Fuzz(func(t *testing.T, data []byte) {
		a, err := small.ReadJFLAP(data)
		if err != nil {
			if a, err = small.ReadJSON(data); err != nil {
				return
			}
		}
		var again bytes.Buffer
		_ = a.WriteJFLAP(&again)
		if witness, differ, _ := small.Distinguish(a, must(small.ReadJFLAP(again.Bytes()))); differ {
			t.Fatalf("written and read again, it differs on %q", witness)
		}
	})
}

// BenchmarkMinimize65536 takes a pattern whose minimal DFA has 65,536 states.
func BenchmarkMinimize65536(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		if states := len(bench.Minimize(must(bench.Determinize(nfaOf("(0|1)*0(0|1){15}")))).Rules); states != 1<<16 {
			b.Fatal(states)
		}
	}
}
