// Package codepage works out which legacy code page some text is in.
//
// It decodes the words that are not ASCII in every page that it knows, and asks
// how surprising each reading is in the languages written in that page. The
// bytes F7 E8 F1 EB EE are "÷èñëî" in Windows-1252 and "число" in Windows-1251;
// only the second is like a word of any language.
//
// Surprise is a cost: minus the natural logarithm of a probability. Costs add
// up, and a reading that costs 5 less than another is 150 times as likely.
//
// The libraries for this job know few DOS pages and no box drawing, and are
// made for pages of prose, not for three words in a program.
package codepage

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

type cost = float32

const (
	sureMargin   cost = 4  // by which a guess must beat every other reading
	expectedGain cost = 14 // for the page that the text is expected to be in
	frameGain    cost = 20 // for a reading that has all the pieces of a box
	dosGain      cost = 4  // for its pages, in a program that is evidently for DOS
	foreignWord  cost = 3  // for a word in another of the page's languages
	never        cost = math.MaxFloat32 / 4

	sampleSize  = 600 // bytes of distinct words that are enough to judge by
	longestWord = 100
)

// A Verdict is the page that some text is most likely in.
type Verdict struct {
	Page     string
	Encoding encoding.Encoding
	Rival    string // a page that is nearly as likely, and gives other text; or ""
}

// Clues are what is known of a text besides its words.
type Clues struct {
	Expected encoding.Encoding // another page is chosen only if the text is clearly in it
	DOSSigns int               // how many things about the program suggest DOS
}

// Guess judges text that is not UTF-8.
func Guess(text []byte, clues Clues) Verdict {
	readings := rank(sample(text), clues)
	verdict := judge(readings)
	if clues.DOSSigns > 0 && clues.Expected == nil && !readings[0].page.isForDOS() {
		return weighPicture(text, clues.DOSSigns, verdict)
	}
	return verdict
}

// rank returns every page's reading, the best first.
func rank(words [][]byte, clues Clues) []reading {
	var readings []reading
	bound := never
	for _, p := range pages() {
		r := p.read(words, p.prior(clues), bound)
		readings, bound = append(readings, r), min(bound, r.cost+2*sureMargin)
	}
	slices.SortStableFunc(readings, func(a, b reading) int { return cmp.Compare(a.cost, b.cost) })
	if len(words) == 1 && len(words[0]) == 1 && clues.Expected == nil { // one byte alone proves nothing
		i := slices.IndexFunc(readings, func(r reading) bool { return r.page.rarity == 0 })
		readings[0], readings[i] = readings[i], readings[0]
	}
	return readings
}

func judge(readings []reading) Verdict {
	best := readings[0]
	for _, r := range readings[1:] {
		if r.cost < best.cost+sureMargin+max(r.page.rarity-best.page.rarity, 0)/3 && !slices.Equal(r.text, best.text) {
			return Verdict{best.page.name, best.page.encoding, r.page.name}
		}
	}
	return Verdict{Page: best.page.name, Encoding: best.page.encoding}
}

// A reading is the sample as one page decodes it.
type reading struct {
	page *page
	text []rune
	cost cost
}

// prior is the cost of a page before any word is read.
func (p *page) prior(clues Clues) cost {
	switch {
	case p.encoding == clues.Expected:
		return -expectedGain
	case p.isForDOS() && clues.DOSSigns >= enoughSigns:
		return p.rarity - dosGain
	}
	return p.rarity
}

// read gives up once the cost is past the bound.
func (p *page) read(words [][]byte, prior, bound cost) reading {
	r := reading{page: p}
	if strings.HasPrefix(p.name, "cp") { // it may yet prove to hold a frame
		bound += frameGain
	}
	totals, costs := make([]cost, len(p.languages)), make([]cost, len(p.languages))
	for i, l := range p.languages {
		totals[i] = l.rarity
	}
	for _, word := range words {
		start := len(r.text)
		r.text = p.appendDecoded(r.text, word)
		p.weigh(r.text[start:], costs)
		borrowed := never
		for i, l := range p.languages {
			borrowed = min(borrowed, costs[i]+l.rarity+foreignWord)
		}
		for i := range totals {
			totals[i] += min(costs[i], borrowed)
		}
		if prior+slices.Min(totals) > bound {
			break
		}
	}
	if r.cost = prior + slices.Min(totals); holdsFrame(r.text) {
		r.cost -= frameGain
	}
	return r
}

// sample returns the first distinct words that have a byte beyond ASCII. A word
// counts once, so that a frame around a menu does not outweigh the text in it.
func sample(text []byte) (words [][]byte) {
	seen, size := map[string]bool{}, 0
	for end := 0; end < len(text) && size < sampleSize; {
		start := end
		if end = skipASCII(text, end); end == len(text) {
			break
		}
		start, end = startOfWord(text, start, end), endOfWord(text, end)
		if word := text[start:min(end, start+longestWord)]; !seen[string(word)] {
			seen[string(word)] = true
			words, size = append(words, word), size+len(word)
		}
	}
	return words
}

func skipASCII(text []byte, p int) int {
	for p+8 <= len(text) && binary.LittleEndian.Uint64(text[p:])&0x8080808080808080 == 0 {
		p += 8
	}
	for p < len(text) && text[p] < utf8.RuneSelf {
		p++
	}
	return p
}

// startOfWord goes back from p over letters, but not over those of \n or %d.
func startOfWord(text []byte, limit, p int) int {
	for limit = max(limit, p-longestWord/2); p > limit && isLetter(rune(text[p-1])); p-- {
		if p > 1 && bytes.IndexByte([]byte(`\%`), text[p-2]) >= 0 {
			break
		}
	}
	return p
}

// endOfWord allows for the second byte of a character, which may be any from '@' on.
func endOfWord(text []byte, p int) int {
	for p++; p < len(text); p++ {
		if c := text[p]; c < utf8.RuneSelf && !isLetter(rune(c)) && (c < '@' || text[p-1] < utf8.RuneSelf) {
			break
		}
	}
	return p
}

func isLetter(r rune) bool { return uint32(r|0x20-'a') < 26 }
