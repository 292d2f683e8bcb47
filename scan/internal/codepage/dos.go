package codepage

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// The words of a text cannot tell '│' from '³', which is the same byte in Windows.
// If nothing but such pieces of a picture is beyond ASCII, the program around them
// must decide. One sign of DOS is not enough, since homework is still written with
// Crt and conio.h, and in it '°' is likelier than '░'.

const (
	enoughSigns = 2

	ornaments  = "■·∙√≡«»\u00A0" // what DOS programs draw with, besides lines and blocks
	neverAlone = "þÞÝÛðÐûÿ"      // letters of Windows-1252 that are no word, nor in a list of vowels
)

// weighPicture revises a verdict that some page of Windows has won.
func weighPicture(text []byte, signs int, verdict Verdict) Verdict {
	p, ok := findPicture(text)
	if !ok {
		return verdict
	}
	if p.hasOddPiece {
		signs++
	}
	if !p.hasFreePiece {
		signs--
	}
	switch {
	case signs > enoughSigns:
		return Verdict{Page: "cp437", Encoding: charmap.CodePage437}
	case signs == enoughSigns:
		return Verdict{"cp437", charmap.CodePage437, verdict.Page}
	case signs > 0:
		verdict.Rival = "cp437"
	}
	return verdict
}

// A picture is what cp437 makes of a text in which it finds no words.
type picture struct {
	hasFreePiece bool // one that is not part of a sentence, as É is in 'É par'
	hasOddPiece  bool // one that would be strange in Windows-1252
}

func findPicture(text []byte) (p picture, ok bool) {
	for start, end := skipASCII(text, 0), 0; start < len(text); start = skipASCII(text, end) {
		for end = start; end < len(text) && text[end] >= utf8.RuneSelf; end++ {
			if !continuesPicture(text[start:end], text[end]) {
				return p, false
			}
		}
		if start > 0 && isLetter(rune(text[start-1])) || end < len(text) && isLetter(rune(text[end])) {
			return p, false
		}
		p.add(text[start:end], !isInSentence(text[:start], text[end:]))
	}
	return p, true
}

func (p *picture) add(piece []byte, isFree bool) {
	first := charmap.Windows1252.DecodeByte(piece[0])
	isOdd := len(piece) > 2 || strings.ContainsRune(neverAlone, first) || isFree && first == '³'
	p.hasOddPiece = p.hasOddPiece || isOdd
	p.hasFreePiece = p.hasFreePiece || isFree || isOdd
}

// continuesPicture lets pieces touch only if they fit, which the letters of a
// Cyrillic word seldom do.
func continuesPicture(before []byte, c byte) bool {
	r := charmap.CodePage437.DecodeByte(c)
	if len(before) == 0 {
		return isDrawing(r) || strings.ContainsRune(ornaments, r)
	}
	last := charmap.CodePage437.DecodeByte(before[len(before)-1])
	return r == last || joins(last, r)
}

// isInSentence finds the like of 90°, (a+b)², '° place' and '³ = '.
func isInSentence(before, after []byte) bool {
	if n := len(before); n > 0 && strings.IndexByte("0123456789)", before[n-1]) >= 0 {
		return true
	}
	return len(after) > 1 && after[0] == ' ' && (isLetter(rune(after[1])) || strings.IndexByte("=:%", after[1]) >= 0)
}

func (p *page) isForDOS() bool { return strings.HasPrefix(p.name, "cp") && p.firstCommon == "" }
