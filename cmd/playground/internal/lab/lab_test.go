package lab

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

// story returns each step's line of working, with the looks of the pictures.
func story(film Film) string {
	var steps []string
	for _, step := range film.Steps {
		steps = append(steps, fmt.Sprint(strings.Join(strings.Fields(film.Working[step.Line]), " "), " ", step.Looks))
	}
	return strings.Join(steps, "\n")
}

func TestStepsFollowTheWorking(t *testing.T) {
	for _, test := range []struct {
		request AutomataRequest
		isWalk  bool
		want    string
	}{
		{AutomataRequest{Pattern: "ab", Stage: "nfa"}, false, `
-> 0 1 - [{1 [0] []}]
1 - 2 [{2 [1] []}]
2 * - - [{3 [2] []}]`},
		{AutomataRequest{Pattern: "a*", Stage: "dfa"}, false, `
0 * {0,1,3} 1 [{4 [0 1 3] []} {1 [0] []}]
1 * {1,2,3} 1 [{4 [1 2 3] []} {2 [1] []}]`},
		{AutomataRequest{Pattern: "(a+b)*abb", Textbook: true, Stage: "min"}, false, `
start with {0,1,2,3} {4} [{5 [] [[0 1 2 3] [4]]} {0 [] []}]
b splits {0,1,2,3} into {0,1,2} {3} [{5 [0 1 2 3] [[0 1 2] [4] [3]]} {0 [] []}]
b splits {0,1,2} into {0,2} {1} [{5 [0 1 2] [[0 2] [4] [3] [1]]} {0 [] []}]
no more splits: {0,2} {1} {3} {4} [{5 [] [[0 2] [4] [3] [1]]} {0 [] []}]
state a b [{5 [] [[0 2] [4] [3] [1]]} {4 [] [[0] [3] [2] [1]]}]`},
		{AutomataRequest{Pattern: "a*", Stage: "nfa", Text: "a😀"}, true, `
start {0,1,3} [{4 [0 1 3] []}]
a {1,2,3} [{4 [1 2 3] []}]
😀 {} [{4 [] []}]
rejected [{4 [] []}]`},
		{AutomataRequest{Pattern: "Σ", Textbook: true, Alphabet: "{a, b}", Stage: "min", Text: "b"}, true, `
start {0} [{2 [0] []}]
b {1} [{2 [1] []}]
accepted [{2 [1] []}]`},
	} {
		answer, err := Automata(test.request)
		film := answer.Construction
		if test.isWalk {
			film = answer.Walk
		}
		if got := story(film); err != nil || got != test.want[1:] {
			t.Errorf("%+v: %v\n%s", test.request, err, got)
		}
	}
}

func TestOddPatternsGiveCompleteAnswers(t *testing.T) {
	for _, pattern := range []string{"∅", "λ", "a∅|b", `"{1}"`, `" splits "`, `\u{2028}\t\n`, `[^a]*\{`} {
		for stage := range stages {
			answer, err := Automata(AutomataRequest{Pattern: pattern, Stage: stage, Text: "{\n\u2028}"})
			text, _ := json.Marshal(answer)
			if err != nil || strings.Contains(string(text), "null") || story(answer.Construction) == "" {
				t.Errorf("%s %s: %v\n%s", stage, pattern, err, text)
			}
		}
	}
}

func TestAutomataExplainsTrouble(t *testing.T) {
	for want, request := range map[string]AutomataRequest{
		"\n  a)\n   ^":           {Pattern: "a)", Stage: "nfa"},
		"the NFA is larger":      {Pattern: "a{200}", Stage: "nfa"},
		"the DFA is larger":      {Pattern: "(a|b)*a(a|b){9}", Stage: "min"},
		"at most 500 characters": {Pattern: "a", Stage: "nfa", Text: strings.Repeat("a", 501)},
		"no stage":               {Pattern: "a"},
		"more than 200 edges":    {Pattern: "(a|b)*a(a|b){6}", Stage: "dfa"},
		"choose that notation":   {Pattern: "a+b", Stage: "nfa"},
	} {
		answer, err := Automata(request)
		if got := fmt.Sprint(answer.Advice, err); !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", request.Pattern, got, want)
		}
	}
}

const numbers = "%%\n[0-9]+ return INT;\n[0-9]+\\.[0-9]+ return REAL;\n\"..\" return RANGE;\n\"<=>\" return SHIP;\n\\n ;\n"

func TestLexPlacesMatches(t *testing.T) {
	for _, test := range []struct {
		request LexRequest
		want    string
	}{
		{LexRequest{Text: "1..10"}, "0-1 backup 1-3 3-5 5-5"},
		{LexRequest{Text: "😀\n\"1.", OnlyBackups: true}, "4-5 backup"},
		{LexRequest{Text: "😀<="}, "0-2 illegal 2-3 illegal 3-4 illegal 4-4"},
		{LexRequest{Text: "<=", DeleteRead: true}, "0-2 illegal 2-2"},
		{LexRequest{}, "0-0"},
	} {
		test.request.Spec = numbers
		answer, err := Lex(test.request)
		var got []string
		for _, match := range answer.Matches {
			if got = append(got, fmt.Sprintf("%d-%d", match.From, match.To)); match.Illegal {
				got = append(got, "illegal")
			} else if match.Backup > 0 {
				got = append(got, "backup")
			}
		}
		if err != nil || strings.Join(got, " ") != test.want {
			t.Errorf("%q: got %v, %v", test.request.Text, got, err)
		}
	}
}

func TestLexExplainsTrouble(t *testing.T) {
	for want, request := range map[string]LexRequest{
		"specification:2:":      {Spec: "%%\né) ;"},
		"limit of 10000 states": {Spec: "%%\n(a|b)*a(a|b){20} ;"},
		"first 500 of 601":      {Spec: numbers, Text: strings.Repeat("\n", 600)},
		"stopped after 1 MB":    {Spec: numbers, Text: strings.Repeat("1", 200_000)},
	} {
		answer, err := Lex(request)
		if got := fmt.Sprint(answer.Summary, err); !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
