package main

import (
	"regexp"
	"strings"
	"sync"
	"unicode"

	"github.com/tokdump/tokdump/scan/automata"
)

// A suspicion is a sign that a pattern does not mean what its author thinks.
type suspicion struct{ sign, advice string }

const orTextbook = "; if it is in a textbook's notation, give --notation textbook"

var (
	inAnyNotation = []suspicion{
		{`^'.*'$|^'[^']*$`, `the quotes are part of the pattern, since cmd.exe passes ' on; use "double quotes" there`},
		{`\\[dwsDWS]`, `\d, \w and \s are just those letters; write [0-9], [A-Za-z0-9_] or [ \t\n] in Lex notation`},
	}
	inLexNotation = []suspicion{
		{`[∪εϵΛØ∗⁺·Σ]|\^[*+]`, "signs such as ∪, ε and ^* are ordinary characters in Lex notation" + orTextbook},
		{`^[^|?"{\\\[+]+(\+[^|?"{\\\[+)*][^|?"{\\\[+]*)+$`, "+ means one or more in Lex notation, where union is |" + orTextbook},
		{` [|+*)]|[|(] `, "a blank is a character to be matched in Lex notation" + orTextbook},
	}
	inTextbookNotation = []suspicion{
		{`[\[?"]|\{\d`, `[ ], ? and " are ordinary characters in textbook notation; if this is Lex notation, leave out --notation`},
		{`\.`, "a point is an ordinary character in textbook notation; a sequence is written with · or with no sign"},
	}
)

// harmless matches the escapes, classes and quoted text, whose insides raise no suspicion.
var harmless = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\\[^dwsDWS]|\[[^\]\\]+\]|"[^"\\]*"`) })

// suspect returns the advice that a pattern calls for. To choose Lex notation by name says that it is meant.
func suspect(pattern, notation string) (advice []string) {
	text := harmless().ReplaceAllStringFunc(pattern, func(found string) string { return found[:1] + "_" })
	suspicions := map[string][]suspicion{"": inLexNotation, "textbook": inTextbookNotation}[notation]
	for _, family := range [][]suspicion{inAnyNotation[:1], inAnyNotation[1:], suspicions} {
		for _, s := range family {
			if regexp.MustCompile(s.sign).MatchString(text) {
				advice = append(advice, s.advice)
				break
			}
		}
	}
	return advice
}

// textbookAlphabet reads ab, a+b or {a, b}.
func textbookAlphabet(text string) (alphabet automata.Set) {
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
