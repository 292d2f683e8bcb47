package pascal

import (
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A lexer scans Pascal. Each of its scanning methods takes the offset where a
// token starts, emits the token, and returns the offset after it.
type lexer struct {
	source          // the text being read
	outer  []source // the texts that it interrupts, the main file first
	core   *scan.Core

	region     region
	finalPoint token.Pos // that of "end."
	context    context   // what a '^' needs to know

	features  features
	installed token.Kind // the last reserved word in the symbol table
	plain     *kit.Plain // knows which words the dialect reserves
	careful   bool       // words need more than a look-up, so the short cut is closed

	noBreakSpaces kit.NoBreakSpaces
	directives
	words kit.Words
}

// A source is a file or a macro's body, and the place reached in it.
type source struct {
	scan.Input
	offset int         // where to go on; stale while Fill runs
	flags  token.Flags // for each token from here
	file   *scan.File
	macro  *symbol // nil for a file

	unclosedQuotes uint64 // bit n: no string of several lines ends with n quotes
}

// A region is a stretch of text with rules of its own.
type region uint8

const (
	code      region = iota
	assembler        // between asm and end
	epilogue         // after the final "end."
)

// finished is the offset returned after the end of the main file.
const finished = -1

// Fill implements scan.Lexer.
func (l *lexer) Fill() {
	p := l.offset
	for p != finished && !l.core.Full() {
		p = l.SkipBlanks(p)
		if l.region == code && !l.careful {
			p = l.plain.Emit(l.core, &l.words, &l.Input, p)
		}
		switch l.region {
		case code:
			p = l.token(p)
		case assembler:
			p = l.assemblerToken(p)
		case epilogue:
			p = l.afterProgram(p)
		}
	}
	l.offset = p
	l.lookUpWords()
	l.context.endBatch(l.core.Batch())
}

// token scans one token, chosen by its first character.
func (l *lexer) token(p int) int {
	next := l.Text[p+1]
	if l.has(abcSyntax) {
		if end := l.abcToken(p); end > p {
			return end
		}
	}
	switch l.Text[p] {
	case ';':
		return l.emit(token.Semicolon, p, p+1)
	case ',':
		return l.emit(token.Comma, p, p+1)
	case '=':
		return l.emit(token.Equal, p, p+1)
	case '[':
		return l.emit(token.LBracket, p, p+1)
	case ']':
		return l.emit(token.RBracket, p, p+1)
	case ')':
		return l.emit(token.RParen, p, p+1)
	case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9':
		return l.number(p)
	case '$', '%', '&':
		return l.prefixed(p)
	case '\'', '#':
		return l.stringOrIllegal(p)
	case '{':
		return l.comment(p)
	case '(':
		switch next {
		case '*':
			return l.comment(p)
		case '.':
			return l.emit(token.LBracket, p, p+2)
		}
		return l.emit(token.LParen, p, p+1)
	case '.':
		return l.dot(p)
	case ':':
		if next == '=' {
			return l.emit(token.ColonEqual, p, p+2)
		}
		return l.emit(token.Colon, p, p+1)
	case '<':
		return l.less(p)
	case '>':
		return l.greater(p)
	case '+':
		return l.arithmetic(p, token.Plus, token.PlusEqual)
	case '-':
		return l.arithmetic(p, token.Minus, token.MinusEqual)
	case '*':
		if next == '*' && l.has(cOperators) {
			return l.emit(token.StarStar, p, p+2)
		}
		return l.arithmetic(p, token.Star, token.StarEqual)
	case '/':
		if next == '/' && l.has(lineComments) {
			return l.lineComment(p)
		}
		return l.arithmetic(p, token.Slash, token.SlashEqual)
	case '^':
		return l.caret(p)
	case '@':
		if l.has(isoRules) { // ISO 7185, 6.1.9: another way to write '^'
			return l.emit(token.Caret, p, p+1)
		}
		return l.emit(token.At, p, p+1)
	}
	if kit.IsNameChar(l.Text[p]) {
		return l.word(p)
	}
	return l.unexpected(p)
}

func (l *lexer) emit(kind token.Kind, start, end int) int {
	l.core.Emit(token.Token{Kind: kind, Flags: l.flags, Span: l.Span(start, end)})
	return end
}

// flag marks the token just emitted.
func (l *lexer) flag(flags token.Flags) { kit.FlagLast(l.core, flags) }

func (l *lexer) dot(p int) int {
	switch {
	case l.Text[p+1] == '.':
		return l.emit(token.DotDot, p, p+2)
	case l.Text[p+1] == ')':
		return l.emit(token.RBracket, p, p+2)
	case l.endsProgram(p):
		l.region, l.finalPoint = epilogue, l.Span(p, p).Pos
	}
	return l.emit(token.Dot, p, p+1)
}

func (l *lexer) less(p int) int {
	switch next := l.Text[p+1]; {
	case next == '=':
		return l.emit(token.LessEqual, p, p+2)
	case next == '>':
		return l.emit(token.LessGreater, p, p+2)
	case next == '<' && l.has(fpcOperators):
		return l.emit(token.LessLess, p, p+2)
	}
	return l.emit(token.Less, p, p+1)
}

func (l *lexer) greater(p int) int {
	switch next := l.Text[p+1]; {
	case next == '=':
		return l.emit(token.GreaterEqual, p, p+2)
	case next == '>' && l.has(fpcOperators):
		return l.emit(token.GreaterGreater, p, p+2)
	case next == '<' && l.has(fpcOperators):
		return l.emit(token.GreaterLess, p, p+2)
	}
	return l.emit(token.Greater, p, p+1)
}

func (l *lexer) arithmetic(p int, plain, assigning token.Kind) int {
	if l.Text[p+1] == '=' && l.has(cOperators) {
		return l.emit(assigning, p, p+2)
	}
	return l.emit(plain, p, p+1)
}

// unexpected handles the sentinel and all that is not ASCII or not Pascal.
func (l *lexer) unexpected(p int) int {
	if p >= l.End {
		return l.endOfSource()
	}
	switch r, size := utf8.DecodeRune(l.Text[p:]); {
	case r == endMark:
		return l.ignoreRest(p)
	case l.isOddBlank(r):
		return p + size
	case kit.IsNoBreakSpace(r):
		l.noBreakSpaces.Warn(l.core, l.Span(p, p+size))
		return p + size
	case l.has(unicodeNames) && unicode.IsLetter(r):
		return l.word(p)
	}
	if end := kit.Misquoted(&l.Input, p); end > p {
		return l.misquotedString(p, end)
	}
	return l.illegal(p)
}

// endMark is Ctrl-Z, which ended a file under DOS, and still does for compilers.
const endMark = 0x1A

func (l *lexer) isOddBlank(r rune) bool {
	return r == 0 || r < ' ' && l.has(controlBlanks) || r == '\u3000' && l.has(wideBlank)
}

// push interrupts the current text at p, and returns the offset in the new one.
func (l *lexer) push(p int, next source) int {
	l.lookUpWords()
	l.offset = p
	l.outer = append(l.outer, l.source)
	l.source = next
	l.words.Use(&l.Input)
	return 0
}

// endOfSource goes back to the interrupted text, or ends the scan.
func (l *lexer) endOfSource() int {
	l.lookUpWords()
	if len(l.outer) == 0 {
		l.conditionals.Finish()
		l.emit(token.EOF, l.End, l.End)
		return finished
	}
	if l.macro != nil {
		l.macro.expanding = false
	} else {
		l.core.Leave(l.file)
	}
	l.source, l.outer = l.outer[len(l.outer)-1], l.outer[:len(l.outer)-1]
	l.words.Use(&l.Input)
	return l.skipIfExcluded(l.offset)
}
