package automata

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"unicode"
)

// JFLAP 7 reads a label so (FSAStepWithClosureSimulator in its source): an empty one is λ.
// If there is a "[", the first and third characters after it are the ends of a range, and the
// rest is ignored. Any other label is a string, to be read in full.

// choicesIn returns the labels that one stands for.
func (w Workbench) choicesIn(label string) []string {
	if !w.Commas || !isList(label) {
		return []string{label}
	}
	choices := strings.Split(label, ",")
	for i := range choices {
		choices[i] = strings.TrimSpace(choices[i])
	}
	return choices
}

var listForm = sync.OnceValue(func() *regexp.Regexp {
	const item = `\s*([^,\s\[][^,\[]*|\[[^,]-[^,]\])\s*`
	return regexp.MustCompile(`^` + item + `(,` + item + `)+$`)
})

func isList(label string) bool { return listForm().MatchString(label) }

func isRange(chars []rune) bool {
	return len(chars) == 5 && chars[0] == '[' && chars[2] == '-' && chars[4] == ']' && chars[1] <= chars[3]
}

func readLabel(label string) (sets []Set, err error) {
	switch chars := []rune(label); {
	case label == "":
		return []Set{nil}, nil
	case isRange(chars):
		return []Set{{{chars[1], chars[3]}}}, nil
	case isList(label) && strings.Contains(label, "["):
		return nil, errors.New("it is no range; to read its commas as a choice, give --commas")
	case len(chars) > 1 && strings.Contains(label, "["):
		if p, err := Parse(label); err == nil && p.op == oneOf && len(p.chars) > 0 {
			return []Set{p.chars}, nil
		}
		return nil, errors.New("with a [ in it, it must be a range such as [0-9]")
	default:
		for _, r := range chars {
			sets = append(sets, Char(r))
		}
		return sets, nil
	}
}

// doubtAbout says how a label may mean something else than its author thinks, or is "".
func doubtAbout(label string) string {
	switch chars := []rune(label); {
	case len(chars) == 1 && strings.Contains(emptyStrings, label), strings.EqualFold(label, "lambda"), strings.EqualFold(label, "epsilon"):
		return "is text that must be read, in JFLAP too; for the empty string, leave the label empty"
	case label == "[":
		return "makes JFLAP fail; write [[-[] for the character"
	case len(chars) < 2 || isRange(chars) || strings.HasPrefix(label, `[\x`):
		return ""
	case chars[0] == '[':
		return "is a class here, but JFLAP knows only one range in a label, and " + rangeInJFLAP(chars) + "; draw a transition for each range"
	case isList(label):
		return fmt.Sprintf("is one string of %d characters, in JFLAP too; draw a transition for each choice, or give --commas", len(chars))
	case strings.ContainsAny(string(chars[1:]), "+|*") || len(chars) == 3 && chars[1] == '-' || strings.ContainsFunc(label, unicode.IsSpace):
		return fmt.Sprintf("is one string of %d characters, in JFLAP too, and no pattern; a range is written [a-z]", len(chars))
	}
	return ""
}

func rangeInJFLAP(chars []rune) string {
	switch {
	case len(chars) < 4:
		return "fails on this one"
	case chars[1] > chars[3]:
		return "takes this one for nothing at all"
	}
	return fmt.Sprintf("takes this one for [%c-%c]", chars[1], chars[3])
}

// writable are the characters that XML can hold, and Java in one char.
var writable = Set{{'\t', '\n'}, {'\r', '\r'}, {' ', 0xD7FF}, {0xE000, 0xFFFD}}

// writeLabels lists a few characters one by one, and others as ranges. What JFLAP cannot
// have gets labels that match nothing there, so that ReadJFLAP still reads it.
func writeLabels(chars Set) (labels []string, isWhole bool) {
	if len(chars) == 0 {
		return []string{""}, true
	}
	rest := chars.minus(writable)
	for _, r := range chars.minus(rest) {
		switch {
		case r.Hi > r.Lo+1 || r.Lo == '[' || r.Hi == '[':
			labels = append(labels, "["+string(r.Lo)+"-"+string(r.Hi)+"]")
		case r.Hi > r.Lo:
			labels = append(labels, string(r.Lo), string(r.Hi))
		default:
			labels = append(labels, string(r.Lo))
		}
	}
	isWhole = true
	for _, r := range rest {
		if r.Lo == r.Hi && r.Lo > 0xFFFF {
			labels = append(labels, string(r.Lo))
			continue
		}
		// To JFLAP each of these is the empty range from \ to 0.
		labels, isWhole = append(labels, fmt.Sprintf(`[\x00]{-}[\x00]{+}[\u{%X}-\u{%X}]`, r.Lo, r.Hi)), false
		if r.Hi < ' ' {
			labels[len(labels)-1] = fmt.Sprintf(`[\x%02X-\x%02X]`, r.Lo, r.Hi)
		}
	}
	return labels, isWhole
}

// jflapExpression rewrites one of JFLAP's regular expressions for ParseTextbook. Its
// only signs are + * ( ) and those for the empty string and set.
func (w Workbench) jflapExpression(text string) string {
	if i := strings.IndexAny(text, " |?[,"); i >= 0 {
		w.warn(fmt.Sprintf("%q in the expression is a character to be read, in JFLAP too; union is written +", text[i]))
	}
	var out strings.Builder
	for _, r := range text {
		switch {
		case r == '!':
			out.WriteString(lambda)
		case r == 'ø':
			out.WriteString(emptySet)
		case strings.ContainsRune("+*()λε∅", r):
			out.WriteRune(r)
		default:
			out.WriteString(textbookSymbol(Char(r)))
		}
	}
	return "(" + out.String() + ")"
}
