package codepage

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	edge      = 0  // the index of a word's edge among a language's letters
	lastASCII = 26 // and that of z

	strangeLetter cost = 12  // one that the language lacks
	anyLetter     cost = 2.7 // one about which nothing is known
	loneLetter    cost = 5   // in any language: it may be one of 'á', 'é', 'í'
	letterList    cost = 5   // a word that only lists letters, as an alphabet does
	listedLetter  cost = 3.8
	commonMember  cost = 11 // of a script, where the model has not met it
	rareMember    cost = 17
)

// weigh sets the cost of some letters, and of the symbols among them, in each of
// the page's languages.
func (p *page) weigh(text []rune, costs []cost) {
	clear(costs)
	var shared cost
	for i := 0; i < len(text); {
		var buffer [32]rune
		letters := buffer[:0]
		for end := i; end < len(text) && Letter(text[end]) != 0; end++ {
			letters = append(letters, Letter(text[end]))
		}
		switch word := text[i:][:len(letters)]; {
		case len(word) == 0:
			shared += costOfSymbol(text, i)
		case len(word) == 1 && utf8.RuneSelf <= word[0] && word[0] < 0x3000:
			shared += loneLetter
		default:
			p.addWord(word, letters, costs)
		}
		i += max(len(letters), 1)
	}
	for i := range costs {
		costs[i] += shared
	}
}

func (p *page) addWord(word, letters []rune, costs []cost) {
	ofCase := costOfCase(word)
	most := min(costInAnyLanguage(word)+ofCase, costAsVowels(word))
	for i, l := range p.languages {
		costs[i] += min(l.costOfLetters(word, letters, p)+ofCase, most)
	}
}

func (l *language) costOfLetters(word, letters []rune, p *page) (total cost) {
	previous, isAfterStrange := edge, false
	for i, r := range word {
		index, isKnown := l.indexOf(letters[i])
		switch {
		case !isKnown:
			total += strangeLetter
		case isAfterStrange:
			total += anyLetter
		case r < utf8.RuneSelf && edge < previous && previous <= lastASCII: // a pair that says little about the page
			total += min(costOfDigit(l.pairs[previous][index]), anyLetter+0.5)
		default:
			total += costOfDigit(l.pairs[previous][index])
		}
		if r >= 0x3000 {
			total += l.costOfMember(r, p)
		}
		previous, isAfterStrange = index, !isKnown
	}
	if isAfterStrange {
		return total + anyLetter
	}
	return total + costOfDigit(l.pairs[previous][edge])
}

func (l *language) costOfMember(r rune, p *page) cost {
	for _, line := range l.members {
		if strings.ContainsRune(line, r) {
			return costOfDigit(line[0])
		}
	}
	if p.isCommon(r) {
		return commonMember
	}
	return rareMember
}

// costInAnyLanguage allows for what programs hold besides prose: English names,
// lists of a language's own letters, and rules drawn with one of them.
func costInAnyLanguage(word []rune) cost {
	if len(word) > 2 && !slices.ContainsFunc(word, func(r rune) bool { return r != word[0] }) && word[0] < 0x3000 {
		return letterList + 2*cost(len(word))
	}
	ascii := 0
	for i, r := range word {
		if r < utf8.RuneSelf {
			ascii++
		} else if r >= 0x3000 || slices.Contains(word[:i], r) {
			return never
		}
	}
	switch {
	case ascii == len(word):
		return anyLetter * cost(len(word)+1)
	case ascii > 0:
		return letterList + (listedLetter+1)*cost(len(word))
	}
	return letterList + listedLetter*cost(len(word))
}

// costAsVowels allows for the 'áéíóúÁÉÍÓÚ' of the exercise that counts vowels.
func costAsVowels(word []rune) cost {
	total, previous := letterList-1.5, 0
	for i, r := range word {
		vowel := slices.IndexFunc(vowels, func(forms string) bool { return strings.ContainsRune(forms, unicode.ToLower(r)) })
		if vowel < 0 || slices.Contains(word[:i], r) || len(word) < 4 && (r < utf8.RuneSelf || i > 0 && vowel != previous) {
			return never
		}
		if total += 2; vowel < previous && (i < 3 || unicode.IsUpper(r) == unicode.IsUpper(word[i-1])) {
			total += 8
		}
		previous = vowel
	}
	return total
}

var vowels = []string{"aàáâãäå", "eèéêë", "iìíîï", "oòóôõö", "uùúûü", "cçnñß"}

// costOfCase favours word, Word and WORD over wORD and woRd.
func costOfCase(word []rune) (total cost) {
	capitals := 0 // in a row, just before the letter at hand
	for i, r := range word {
		switch isUpper := unicode.IsUpper(r); {
		case isUpper && i == 0:
			total++
		case isUpper && capitals == 0 && unicode.IsLower(word[i-1]):
			total += 6
		case isUpper && capitals == 1:
			total += 1.5
		case capitals > 1 && unicode.IsLower(r):
			total += 5
		}
		if capitals++; !unicode.IsUpper(r) {
			capitals = 0
		}
	}
	return total
}
