package lexer

import (
	"bytes"

	"github.com/tokdump/tokdump/langs/c/internal/word"
)

// A backslash at the end of a line joins it to the next, even inside a token,
// and a trigraph such as ??= stands for another character. The source is not
// rewritten; it is read through char, so positions stay true.

// char returns the character at p, and the offset after it.
func (l *Lexer) char(p int) (byte, int) {
	if c := l.Text[p]; c != '\\' && c != '?' {
		return c, p + 1
	}
	return l.slowChar(p)
}

func (l *Lexer) slowChar(p int) (byte, int) {
	for end := l.spliceEnd(p); end > p; end = l.spliceEnd(p) {
		p, l.mayBeSpliced = end, true
	}
	return untrigraph(l.Text, p, l.edition)
}

// accept passes over the character at *p if it is c.
func (l *Lexer) accept(p *int, c byte) bool {
	found, next := l.char(*p)
	if found == c {
		*p = next
	}
	return found == c
}

func (l *Lexer) spliceEnd(p int) int {
	if c := l.Text[p]; c != '\\' && c != '?' {
		return p
	}
	return spliceEnd(l.Text, p, l.edition)
}

// spliceEnd returns the offset after the splice at p, or p if there is none.
// Like gcc and clang, it allows blanks after the backslash.
func spliceEnd(text []byte, p int, edition word.Edition) int {
	c, end := untrigraph(text, p, edition)
	if c != '\\' {
		return p
	}
	for end < len(text) && (text[end] == ' ' || text[end] == '\t') {
		end++
	}
	if end == len(text) || text[end] != '\n' {
		return p
	}
	return end + 1
}

var trigraphs = [256]byte{'=': '#', '(': '[', '/': '\\', ')': ']', '\'': '^', '<': '{', '!': '|', '>': '}', '-': '~'}

func untrigraph(text []byte, p int, edition word.Edition) (byte, int) {
	if text[p] == '?' && p+2 < len(text) && text[p+1] == '?' && trigraphs[text[p+2]] != 0 && edition.Trigraphs() {
		return trigraphs[text[p+2]], p + 3
	}
	return text[p], p + 1
}

// hasSplice reports whether a line splice lies between two offsets.
func (l *Lexer) hasSplice(start, end int) bool {
	for p := start; ; p++ {
		i := bytes.IndexByte(l.Text[p:end], '\n')
		if i < 0 {
			return false
		}
		if p += i; l.spliceBefore(p) >= start {
			return true
		}
	}
}

// Unsplice returns text without its line splices.
func Unsplice(text []byte, edition word.Edition) []byte {
	if bytes.IndexByte(text, '\n') < 0 {
		return text
	}
	joined := make([]byte, 0, len(text))
	for p := 0; p < len(text); {
		if end := spliceEnd(text, p, edition); end > p {
			p = end
		} else {
			joined = append(joined, text[p])
			p++
		}
	}
	return joined
}

// Clean returns text without splices, and with trigraphs replaced.
func Clean(text []byte, edition word.Edition) []byte {
	if !edition.Trigraphs() || !bytes.Contains(text, []byte("??")) {
		return Unsplice(text, edition)
	}
	cleaned := make([]byte, 0, len(text))
	for p := 0; p < len(text); {
		if end := spliceEnd(text, p, edition); end > p {
			p = end
		} else {
			var c byte
			c, p = untrigraph(text, p, edition)
			cleaned = append(cleaned, c)
		}
	}
	return cleaned
}
