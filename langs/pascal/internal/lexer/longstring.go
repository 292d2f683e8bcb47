package lexer

import (
	"bytes"

	"github.com/tokdump/tokdump/token"
)

// Delphi 12's string of several lines opens with an odd number of quotes, at
// least three, at the end of a line. It closes with as many at the start of a
// line, and the indentation of that line is taken off all the others.

// maxQuotes bounds the number of times a file is searched in vain for a closer.
const maxQuotes = 63

// longStringOpener returns the number of quotes in the opener at p, or 0.
func (l *lexer) longStringOpener(p int) int {
	quotes := l.countQuotes(p)
	if quotes < 3 || quotes%2 == 0 || quotes > maxQuotes || l.Text[l.skipIndent(p+quotes)] != '\n' {
		return 0
	}
	return quotes
}

func (l *lexer) countQuotes(start int) int {
	p := start
	for l.Text[p] == '\'' {
		p++
	}
	return p - start
}

func (l *lexer) skipIndent(p int) int {
	for l.Text[p] == ' ' || l.Text[p] == '\t' {
		p++
	}
	return p
}

func (l *lexer) longString(start, quotes int) int {
	firstLineEnd := l.Find(start, '\n')
	for p := firstLineEnd; p < l.End && l.unclosedQuotes&(1<<quotes) == 0; p = l.Find(p+1, '\n') {
		if closer := l.skipIndent(p + 1); l.countQuotes(closer) == quotes {
			l.Emit(token.String, start, closer+quotes)
			l.Flag(severalLines | lineEnds[l.TextBlock])
			l.checkIndentation(firstLineEnd+1, p, l.Text[p+1:closer])
			return closer + quotes
		}
	}
	l.unclosedQuotes |= 1 << quotes
	return l.runawayString(start, firstLineEnd)
}

func (l *lexer) checkIndentation(p, end int, indent []byte) {
	for ; p < end; p = l.Find(p, '\n') + 1 {
		if first := l.skipIndent(p); first-p < len(indent) && l.Text[first] != '\n' {
			l.Reject(token.BadString, first, l.Find(first, '\n'),
				"this line of the string is indented less than the closing quotes")
			return
		}
	}
}

func appendLongString(dst, text []byte, flags token.Flags) []byte {
	first, last := bytes.IndexByte(text, '\n'), bytes.LastIndexByte(text, '\n')
	indent := bytes.IndexByte(text[last+1:], '\'')
	if first == last {
		return dst
	}
	for line := range bytes.Lines(text[first+1 : last]) {
		blanks := len(line) - len(bytes.TrimLeft(line, " \t"))
		line, isEnded := bytes.CutSuffix(line[min(blanks, indent):], []byte{'\n'})
		if dst = append(dst, line...); isEnded && flags&linesEndInCR != 0 {
			dst = append(dst, '\r')
		}
		if isEnded && flags&linesLackLF == 0 {
			dst = append(dst, '\n')
		}
	}
	return dst
}

// lineEnds are the flags for what {$TEXTBLOCK} has chosen; by default lines end in LF.
var lineEnds = map[string]token.Flags{"CRLF": linesEndInCR, "CR": linesEndInCR | linesLackLF}
