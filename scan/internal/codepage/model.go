package codepage

import (
	_ "embed" // for the model
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

//go:generate go run ./train /usr/share/locale model.txt

// model has a paragraph for each language. Its costs are digits of base 36, and
// count halves:
//
//	de _abc...äöüß     the name, and the letters; _ is the edge of a word
//	_ z8a9...          for each letter, the cost of each that may follow it
//	= c 的是不...      where a letter stands for a whole script, the cost of its members
//
//go:embed model.txt
var model string

// A language knows which letters follow which in words that are not ASCII.
type language struct {
	letters []rune // beyond the edge and those of ASCII
	pairs   []string
	members []string // a cost, a blank, and those that have it
	rarity  cost
}

func readModel() map[string]*language {
	languages := map[string]*language{}
	for _, paragraph := range strings.Split(strings.TrimSpace(model), "\n\n")[1:] {
		lines := strings.Split(paragraph, "\n")
		name, letters, _ := strings.Cut(lines[0], " ")
		l := &language{letters: []rune(letters[lastASCII+1:]), pairs: make([]string, 0, len(lines))}
		for _, line := range lines[1:] {
			if first, rest, _ := strings.Cut(line, " "); first == "=" {
				l.members = append(l.members, rest)
			} else {
				l.pairs = append(l.pairs, rest)
			}
		}
		languages[name] = l
	}
	return languages
}

// indexOf returns the place of a letter in pairs and in a row of it.
func (l *language) indexOf(letter rune) (index int, isKnown bool) {
	if letter < utf8.RuneSelf {
		return int(letter-'a') + 1, true
	}
	if i := slices.Index(l.letters, letter); i >= 0 {
		return lastASCII + 1 + i, true
	}
	return edge, false
}

func costOfDigit(digit byte) cost {
	if digit >= 'a' {
		return cost(digit-'a'+10) / 2
	}
	return cost(digit-'0') / 2
}

// Letter returns what the model calls a letter: its lower case or, in a script
// of many characters, one that stands for them all. It is 0 for what is no letter.
func Letter(r rune) rune {
	switch {
	case r < utf8.RuneSelf && isLetter(r):
		return r | 0x20
	case r < 0xC0 || r == 'ƒ' || r == 'ˆ' || r == 'ˇ' || r >= 0xFF00 && r < 0xFF66:
		return 0
	case !unicode.IsLetter(r) && !unicode.IsMark(r):
		return 0
	case r < 0x3000:
		return unicode.ToLower(r)
	case unicode.Is(unicode.Hiragana, r):
		return 'あ'
	case unicode.Is(unicode.Hangul, r):
		return '한'
	case unicode.Is(unicode.Han, r):
		return '字'
	}
	return 'ア'
}
