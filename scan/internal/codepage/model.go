package codepage

import (
	_ "embed" // for the model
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
	letters map[rune]int // the index of each in pairs and in a row of it
	pairs   []string
	members map[rune]cost
	rarity  cost
}

func readModel() map[string]*language {
	languages := map[string]*language{}
	for _, paragraph := range strings.Split(strings.TrimSpace(model), "\n\n")[1:] {
		lines := strings.Split(paragraph, "\n")
		name, letters, _ := strings.Cut(lines[0], " ")
		l := &language{letters: make(map[rune]int, len(lines))}
		for _, r := range letters {
			l.letters[r] = len(l.letters)
		}
		for _, line := range lines[1:] {
			l.readLine(line)
		}
		languages[name] = l
	}
	return languages
}

func (l *language) readLine(line string) {
	first, rest, _ := strings.Cut(line, " ")
	if first != "=" {
		l.pairs = append(l.pairs, rest)
		return
	}
	if l.members == nil {
		l.members = make(map[rune]cost, 2000)
	}
	for _, r := range rest[2:] {
		l.members[r] = costOfDigit(rest[0])
	}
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
