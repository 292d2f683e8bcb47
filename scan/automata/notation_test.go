package automata_test

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"log"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"

	"github.com/tokdump/tokdump/scan/automata"
)

func ExampleParseTextbook() {
	pattern, err := automata.ParseTextbook("(a + b)⁺ · c", nil)
	if err != nil {
		log.Fatal(err)
	}
	text, err := pattern.Textbook()
	fmt.Println(pattern, text, err)
	// Output: (a|b)+c (a+b)(a+b)*c <nil>
}

func isSame(a, b *automata.Automaton) bool {
	_, differ, err := bench.Distinguish(a, b)
	return err == nil && !differ
}

func TestTextbookNotation(t *testing.T) {
	for textbook, want := range map[string]string{
		"a+b|c∪d": "[a-d]", "ε+ϵa+λb+Λc+()d": "[a-d]?", "∅+Øa+b": "b", "a∗b^*c⁺d^+": "a*b*c+d+", " a · b\tc ": "abc", "Σ*a": "[ab]*a", `\+\ .?`: `"+ .?"`,
		"a+": "!one or more is written", "a^2": "!only * or +", "(a": "!never closed", "a)": "!closes no", "*a": "!nothing before", "": "!is missing",
	} {
		pattern, err := automata.ParseTextbook(textbook, automata.Set{{Lo: 'a', Hi: 'b'}})
		if says, isWrong := strings.CutPrefix(want, "!"); isWrong != (err != nil) || isWrong && !strings.Contains(err.Error(), says) {
			t.Errorf("%q: got %v, want %s", textbook, err, want)
		} else if !isWrong && !isSame(must(bench.Thompson(pattern)), nfaOf(want)) {
			t.Errorf("%q is read as %s", textbook, pattern)
		}
	}
}

func somePattern(t *rapid.T, depth int) string {
	if depth == 0 {
		return rapid.SampledFrom([]string{"a", "1", "[0-9]", "[a-c]", "λ", `"+"`, `" "`, `\[`, "ε", `[\t-\r]`}).Draw(t, "atom")
	}
	form := rapid.SampledFrom([]string{"AB", "(A|B)", "(A)*B", "(A)+", "(A)?B", "(A){2,3}", "(A){2,}", "(A){0,0}"}).Draw(t, "form")
	return strings.NewReplacer("A", somePattern(t, depth-1), "B", somePattern(t, depth-1)).Replace(form)
}

func TestTextbookOutputMeansTheSame(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		lex := somePattern(t, 2)
		textbook := must(must(automata.Parse(lex)).Textbook())
		if !isSame(must(bench.Thompson(must(automata.ParseTextbook(textbook, nil)))), nfaOf(lex)) {
			t.Fatalf("%s is written %s", lex, textbook)
		}
	})
}

// A jff is run as JFLAP 7 runs it: see label.go.
type jff struct {
	States []struct {
		ID      int       `xml:"id,attr"`
		Initial *struct{} `xml:"initial"`
		Final   *struct{} `xml:"final"`
	} `xml:"automaton>state"`
	Transitions []struct {
		From int    `xml:"from"`
		To   int    `xml:"to"`
		Read string `xml:"read"`
	} `xml:"automaton>transition"`
}

func (j jff) closure(state int) []int {
	states := []int{state}
	for i := 0; i < len(states); i++ {
		for _, t := range j.Transitions {
			if t.From == states[i] && t.Read == "" && !slices.Contains(states, t.To) {
				states = append(states, t.To)
			}
		}
	}
	return states
}

func (j jff) accepts(text string) bool {
	states := j.closure(0)
	for _, c := range text {
		var next []int
		for _, t := range j.Transitions {
			switch label := utf16.Encode([]rune(t.Read)); {
			case !slices.Contains(states, t.From):
			case strings.HasPrefix(t.Read, "["):
				if rune(label[1]) <= c && c <= rune(label[3]) {
					next = append(next, t.To)
				}
			case t.Read == string(c):
				next = append(next, j.closure(t.To)...)
			}
		}
		states = next
	}
	return slices.ContainsFunc(states, func(state int) bool { return j.States[state].Final != nil })
}

func TestExportsAcceptTheSameInJFLAP(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		nfa := nfaOf(strings.ReplaceAll(somePattern(t, 2), "ε", rapid.SampledFrom([]string{".", "[^a]"}).Draw(t, "class")))
		var file bytes.Buffer
		var exported jff
		if err := nfa.WriteJFLAP(&file); err != nil || xml.Unmarshal(file.Bytes(), &exported) != nil || !isSame(must(bench.ReadJFLAP(file.Bytes())), nfa) {
			t.Fatalf("it is not read back: %v\n%s", err, &file)
		}
		for _, text := range rapid.SliceOfN(rapid.StringOfN(rapid.SampledFrom([]rune("ab15+ [\té")), 0, 3, -1), 30, 30).Draw(t, "texts") {
			if exported.accepts(text) != bench.Match(nfa, text) {
				t.Fatalf("JFLAP differs on %q:\n%s", text, &file)
			}
		}
	})
}

func TestLabels(t *testing.T) {
	for _, c := range []struct {
		label, means, warns string
		commas              bool
	}{
		{"0,1", `"0,1"`, "give --commas", false}, {"0, 1,[a-c]", "[01a-c]", "", true}, {",", ",", "", true}, {"λ", `\λ`, "leave the label empty", false},
		{"[a-zA-Z]", "[a-zA-Z]", "for [a-z]", false}, {"[^a]", "[^a]", "nothing at all", false}, {"[a]", "a", "fails", false},
		{"a+b", `"a+b"`, "no pattern", false}, {"[a-z]", "[a-z]", "", false}, {"ab", "ab", "", false},
	} {
		var said strings.Builder
		file := `<structure><type>fa</type><state id="0"><initial/></state><state id="1"><final/></state>` +
			`<transition><from>0</from><to>1</to><read>` + c.label + `</read></transition></structure>`
		a := must(automata.Workbench{Warnings: &said, Commas: c.commas}.ReadJFLAP([]byte(file)))
		if !isSame(a, nfaOf(c.means)) || (said.Len() == 0) != (c.warns == "") || !strings.Contains(said.String(), c.warns) {
			t.Errorf("%q is not read as %s, or has the warning %q", c.label, c.means, said.String())
		}
	}
}

func FuzzParseTextbook(f *testing.F) {
	f.Add("(a + ε)^+ · Σ∗ ∪ \\(∅")
	f.Fuzz(func(t *testing.T, text string) {
		if pattern, err := automata.ParseTextbook(text, automata.Char('a')); err == nil && len(text) < 24 {
			if again, err := pattern.Textbook(); err == nil && !isSame(must(bench.Thompson(pattern)), must(bench.Thompson(must(automata.ParseTextbook(again, nil))))) {
				t.Errorf("%q is written %q", text, again)
			}
		}
	})
}
