// Package notation helps with patterns as people type them: it notices one that is
// likely in the other notation, and reads an alphabet as books write it.
package notation

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"github.com/tokdump/tokdump/scan/automata"
)

// A suspicion is a sign that a pattern does not mean what its author thinks.
type suspicion struct{ sign, advice string }

// An Adviser holds the ends of the advice, which say what to do in one program.
type Adviser struct{ OnQuotes, ToTextbook, ToLex string }

func (a Adviser) suspicions(notation string) [][]suspicion {
	orTextbook := "; if it is in a textbook's notation, " + a.ToTextbook
	families := [][]suspicion{
		{{`^'.*'$|^'[^']*$`, "the quotes are part of the pattern" + a.OnQuotes}},
		{{`\\[dwsDWS]`, `\d, \w and \s are just those letters; write [0-9], [A-Za-z0-9_] or [ \t\n] in Lex notation`}},
	}
	switch notation {
	case "":
		return append(families, []suspicion{
			{`[∪εϵΛØ∗⁺·Σ]|\^[*+]`, "signs such as ∪, ε and ^* are ordinary characters in Lex notation" + orTextbook},
			{`^[^|?"{\\\[+]+(\+[^|?"{\\\[+)*][^|?"{\\\[+]*)+$`, "+ means one or more in Lex notation, where union is |" + orTextbook},
			{` [|+*)]|[|(] `, "a blank is a character to be matched in Lex notation" + orTextbook},
		})
	case "textbook":
		return append(families, []suspicion{
			{`[\[?"]|\{\d`, `[ ], ? and " are ordinary characters in textbook notation; if this is Lex notation, ` + a.ToLex},
			{`\.`, "a point is an ordinary character in textbook notation; a sequence is written with · or with no sign"},
		})
	}
	return families
}

// harmless matches the escapes, classes and quoted text, whose insides raise no suspicion.
var harmless = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\\[^dwsDWS]|\[[^\]\\]+\]|"[^"\\]*"`) })

// Suspect returns the advice that a pattern calls for. To choose Lex notation by name says that it is meant.
func (a Adviser) Suspect(pattern, notation string) (advice []string) {
	text := harmless().ReplaceAllStringFunc(pattern, func(found string) string { return found[:1] + "_" })
	for _, family := range a.suspicions(notation) {
		for _, s := range family {
			if regexp.MustCompile(s.sign).MatchString(text) {
				advice = append(advice, s.advice)
				break
			}
		}
	}
	return advice
}

// TextbookAlphabet reads ab, a+b or {a, b}.
func TextbookAlphabet(text string) (alphabet automata.Set) {
	if len(text) > 2 && strings.HasPrefix(text, "{") && strings.HasSuffix(text, "}") {
		text = text[1 : len(text)-1]
	}
	for i, r := range text {
		if !unicode.IsSpace(r) && !strings.ContainsRune(`,+|∪\`, r) || strings.HasSuffix(text[:i], `\`) {
			alphabet = alphabet.Union(automata.Char(r))
		}
	}
	return alphabet
}
