package codepage

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	usualSymbols    = "\u00A0’“”–…°ºª€£«»¿¡©§·´№，。：！？、（）；「」\u3000"
	lessUsual       = "‘—•±²³½¼¾×÷µ®™„¢¥¨¬¦¯¤¶‰√≤≥≈■□●○◆◇★☆▲△▼→←↑↓※【】《》・℃━┃"
	beforeWordsOnly = "¿¡“«„‘£©§±¥№•µ°"
	afterWordsOnly  = "”»°ºª²³¹®™½¼¾"
	insideWords     = "\u00A0’´–—…×"

	// Box drawing, by the line that leaves a character on its right or its left.
	singleRight, singleLeft = "─┌└├┬┴┼╓╙╟╥╨╫", "─┐┘┤┬┴┼╖╜╢╥╨╫"
	doubleRight, doubleLeft = "═╔╚╠╦╩╬╒╘╞╤╧╪", "═╗╝╣╦╩╬╕╛╡╤╧╪"
	blocks                  = "█▄▀▌▐░▒▓"
)

// costOfSymbol returns the cost of text[i], which is no letter.
func costOfSymbol(text []rune, i int) cost {
	r, before, after := text[i], rune(0), rune(0)
	if i > 0 {
		before = text[i-1]
	}
	if i+1 < len(text) {
		after = text[i+1]
	}
	switch {
	case r == '\\' && after == 0: // it would escape a quote
		return 10
	case r == '\\':
		return 1
	case r < utf8.RuneSelf:
		return 4
	case r == utf8.RuneError || unicode.In(r, unicode.Cc, unicode.Co):
		return 25
	case joins(before, r) && (isLine(before) || isLine(r)):
		return 0.7
	case joins(before, r):
		return 3
	case r == before:
		return 1.5
	}
	return costAlone(r) + costBeside(r, before, after)
}

func costAlone(r rune) cost {
	switch {
	case strings.ContainsRune(usualSymbols, r):
		return 5
	case strings.ContainsRune("│║█░▒▓─═┌└╔╚", r):
		return 6
	case strings.ContainsRune(lessUsual, r):
		return 7.5
	case isDrawing(r) || '！' <= r && r <= '～':
		return 9
	}
	return 12
}

// costBeside is for touching letters. A symbol inside a word is the commonest
// sign of a wrong page.
func costBeside(r, before, after rune) cost {
	followsLetter, precedesLetter := Letter(before) != 0, Letter(after) != 0
	switch {
	case r >= 0x3000 && (!isLetter(before) || !isLetter(after)), strings.ContainsRune(insideWords, r), r == '·' && before|0x20 == 'l':
		return 0
	case followsLetter && precedesLetter:
		return 8
	case followsLetter && !strings.ContainsRune(afterWordsOnly, r), precedesLetter && !strings.ContainsRune(beforeWordsOnly, r):
		return 5
	}
	return 0
}

func isLine(r rune) bool { return strings.ContainsRune("─═"+blocks, r) }

func isDrawing(r rune) bool { return '─' <= r && r <= '▟' }

// joins reports whether two characters are parts of one line or one picture.
func joins(left, right rune) bool {
	both := func(lefts, rights string) bool {
		return strings.ContainsRune(lefts, left) && strings.ContainsRune(rights, right)
	}
	return isDrawing(right) && (both(singleRight, singleLeft) || both(doubleRight, doubleLeft) || both(blocks, blocks))
}

// holdsFrame reports whether text has all six pieces of a box. A program that
// draws one often names each by itself, where nothing joins it.
func holdsFrame(text []rune) bool {
	lacks := func(r rune) bool { return !slices.Contains(text, r) }
	return !strings.ContainsFunc("╔═╗║╚╝", lacks) || !strings.ContainsFunc("┌─┐│└┘", lacks)
}
