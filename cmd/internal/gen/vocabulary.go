package gen

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
)

// A vocabulary holds the name of every feature of a dialect.
type vocabulary map[string]bool

// vocabulary reads the names off the whole suite, which covers the dialect.
func (g *generator) vocabulary(whole []File) vocabulary {
	v := vocabulary{}
	for _, file := range whole {
		pieces, _ := g.pieces(file.Text)
		for _, p := range pieces {
			for _, name := range slices.Concat(p.features...) {
				v[name] = true
			}
		}
	}
	return v
}

// synonyms are the names of tests that are not just the plural of their feature's.
// Whoever leaves out such a test means the feature, in the other tests too.
var synonyms = map[string]string{
	"characters": "char", "identifier-underscores": "underscore", "ticks": "'",
	"suffixes": "suffix", "prefixes": "prefix",
}

// lookUp returns the feature that a user means. An error reads on from the name.
func (v vocabulary) lookUp(given string) (string, error) {
	for _, name := range []string{given, strings.ToLower(given)} {
		switch word, singular := wordPrefix+name, strings.TrimSuffix(name, "s"); {
		case v[name] && v[word]:
			return "", fmt.Errorf("has two meanings; write %s for the reserved word, or %ss for the class", word, name)
		case v[name]:
			return name, nil
		case v[word]:
			return word, nil
		case v[singular]:
			return singular, nil
		case v[synonyms[name]]:
			return synonyms[name], nil
		}
	}
	return "", fmt.Errorf("matches nothing in this dialect; it has\n%s", v)
}

// String lists the names by their sort.
func (v vocabulary) String() string {
	var words, marks, others []string
	for _, name := range slices.Sorted(maps.Keys(v)) {
		if word, isWord := strings.CutPrefix(name, wordPrefix); isWord {
			words = append(words, word)
		} else if unicode.IsLetter(rune(name[0])) {
			others = append(others, name)
		} else {
			marks = append(marks, name)
		}
	}
	return "Reserved words: " + strings.Join(words, " ") + "\nOperators and comments: " + strings.Join(marks, " ") +
		"\nClasses, forms and mistakes: " + strings.Join(others, " ")
}
