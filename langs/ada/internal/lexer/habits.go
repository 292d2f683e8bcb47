package lexer

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/ada/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// This file recovers from text that is not Ada, much of it habits from C and
// Pascal. Each rule fires only where no legal program has such text.

// undoubled scans '=', '&' or '|', and deletes any more of the same after it.
func (l *lexer) undoubled(p int, kind token.Kind, advice string) int {
	l.Emit(kind, p, p+1)
	end := p + 1
	for l.Text[end] == l.Text[p] {
		end++
	}
	if end > p+1 {
		l.Core.Error(token.IllegalCharacter, l.Span(p+1, end), advice)
	}
	return end
}

// exclamation scans the replacement for '|' (RM J.2), unless it begins "!=".
func (l *lexer) exclamation(p int) int {
	if l.Text[p+1] == '=' {
		l.Core.Error(token.IllegalCharacter, l.Span(p, p+1), "Ada writes != as /=")
		return p + 1
	}
	return l.Emit(token.Bar, p, p+1)
}

// percent scans a string between percent signs, unless it is C's "a % b".
func (l *lexer) percent(p int) int {
	if !l.afterName() && l.Previous(1) != token.Integer && l.Previous(1) != token.Real {
		return l.string(p)
	}
	rest := l.Text[p+1 : l.End]
	if i := bytes.IndexAny(rest, "%\n"); i >= 0 && rest[i] == '%' && rest[0] != ' ' && !kit.IsNameChar(l.Text[p+i+2]) {
		return l.string(p)
	}
	l.Core.Error(token.IllegalCharacter, l.Span(p, p+1), "Ada writes the remainder as mod or rem, not %")
	return p + 1
}

var foreignComments = [...]struct{ opener, closer string }{{"/*", "*/"}, {"(*", "*)"}, {"{", "}"}, {"//", ""}}

// foreignComment deletes a comment of another language, as one error. A brace
// at the end of a line more likely opens one of C's blocks.
func (l *lexer) foreignComment(start int) int {
	for i, form := range foreignComments {
		if !l.HasPrefix(start, form.opener) {
			continue
		}
		body := start + len(form.opener)
		end := -1
		if form.closer != "" && l.unclosed&(1<<i) == 0 && !l.opensBlock(start) {
			if end = bytes.Index(l.Text[body:l.End], []byte(form.closer)); end < 0 {
				l.unclosed |= 1 << i
			}
		}
		switch {
		case end >= 0:
			end += body + len(form.closer)
		case form.opener == "{":
			return l.illegal(start)
		default:
			end = l.Find(start, '\n')
		}
		l.Core.Error(token.IllegalCharacter, l.Span(start, end),
			"Ada has no "+strings.TrimSpace(form.opener+" "+form.closer)+" comments; a comment runs from -- to the end of the line")
		return end
	}
	return l.illegal(start)
}

func (l *lexer) opensBlock(p int) bool {
	return l.Text[p] == '{' && bytes.IndexByte(l.Text[p:l.SkipBlanks(p+1)], '\n') >= 0
}

func (l *lexer) startsLine(p int) bool {
	before := bytes.TrimRight(l.Text[:p], " \t")
	return len(before) == 0 || before[len(before)-1] == '\n'
}

// preprocessorLine deletes a line such as "#if Debug then", as one error.
func (l *lexer) preprocessorLine(start int) int {
	first := l.SkipBlanks(start + 1)
	end, message := l.endOfLine(start), ""
	switch strings.ToLower(string(l.Text[first:l.SkipName(first)])) {
	case "if", "elsif", "else", "end":
		message = "this line is for a preprocessor, gnatprep, and is not Ada; run that first"
	case "include", "define", "ifdef", "ifndef", "endif":
		message = "this line is for C's preprocessor; Ada has with clauses and constants instead"
	}
	if message == "" || first > end {
		return l.illegal(start)
	}
	l.Core.Error(token.IllegalCharacter, l.Span(start, end), message)
	return end
}

// wrongQuote takes “text”, ‘c’ and the ’ of Integer’Image for what was meant.
func (l *lexer) wrongQuote(start int) int {
	r, size := utf8.DecodeRune(l.Text[start:])
	end := kit.Misquoted(&l.Input, start)
	switch {
	case kit.StraightQuote(r) == '\'' && l.afterName() && l.Text[start-1] > ' ' && (kit.IsLetter(l.Text[start+size]) || l.Text[start+size] == '('):
		l.Emit(token.Tick, start, start+size)
		l.Reject(token.IllegalCharacter, start, start+size, kit.IllegalMessage(r, 1, ""))
		return start + size
	case end == start:
		return l.illegal(start)
	}
	kind := kit.KindOfMisquoted(l.Text[start:end])
	l.Emit(kind, start, end)
	l.Reject(token.IllegalCharacter, start, end, kit.MisquotedMessage(l.Text[start:end], kit.QuoteOf(kind)))
	return end
}

// illegal deletes a run of characters that begin no token.
func (l *lexer) illegal(p int) int {
	return kit.SkipIllegal(l.Core, &l.Input, p, l.isIllegal, hints[l.Text[p]])
}

var hints = [256]string{
	'{': "Ada writes a block as begin ... end, and a comment with --",
	'}': "Ada writes a block as begin ... end, and a comment with --",
	'[': "square brackets came with Ada 2022; an index goes in ( )",
	']': "square brackets came with Ada 2022; an index goes in ( )",
	'@': "the target name came with Ada 2022",
	'^': "Ada writes a power as **, and what an access value points to as .all",
	'$': "a name after it is for a preprocessor, gnatprep; run that first",
	'~': "Ada writes negation as not",
	'#': "it may only enclose the digits of a based number, as in 16#FF#",
}

func (l *lexer) isIllegal(p int) bool {
	r, _ := l.nameCharacter(p)
	switch {
	case kit.Misquoted(&l.Input, p) > p:
		return false
	case r >= utf8.RuneSelf:
		return !isIdentifierStart(r) && !l.isSeparator(r)
	case strings.ContainsRune("[]@", r):
		return l.edition < word.Ada2022
	}
	return strings.ContainsRune("#$?\\^`{}~\x7F", r) || r < '\t' || '\r' < r && r < ' '
}
