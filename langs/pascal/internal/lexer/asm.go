package lexer

import (
	"bytes"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// assemblerSymbols are the characters that are one operator in an asm block,
// whatever they would begin in Pascal.
var assemblerSymbols = [256]token.Kind{
	'@': token.At, '#': token.Hash, '$': token.Dollar, '%': token.Percent, '&': token.Amp,
	'!': token.Bang, '|': token.Bar, '~': token.Tilde, '?': token.Question, '\\': token.Backslash,
	'^': token.Caret, '.': token.Dot, '}': token.RBrace,
}

// assemblerToken scans one token between asm and end. Every processor has its
// own syntax, so the rules are loose; comments and directives are Pascal's.
func (l *lexer) assemblerToken(p int) int {
	switch c := l.Text[p]; {
	case kit.IsLetter(c) || c == '_':
		return l.assemblerWord(p)
	case kit.IsDigit(c) || c == '$' && kit.DigitValue(l.Text[p+1]) < 16:
		l.Emit(token.Integer, p, l.SkipName(p+1))
		l.Flag(inAssembler)
		return l.SkipName(p + 1)
	case c == '\'' || c == '"':
		return l.assemblerString(p)
	case assemblerSymbols[c] != 0:
		return l.Emit(assemblerSymbols[c], p, p+1)
	case c == '(' && l.Text[p+1] == '.': // "(.Ltable)" holds no bracket
		l.section.see(token.LParen)
		return l.Emit(token.LParen, p, p+1)
	}
	return l.token(p)
}

func (l *lexer) assemblerWord(p int) int {
	isLabel := p > 0 && (l.Text[p-1] == '@' || l.Text[p-1] == '.')
	end := l.SkipName(p)
	if !bytes.EqualFold(l.Text[p:end], []byte("end")) {
		return l.word(p)
	}
	if !isLabel {
		l.region = code
		return l.word(p)
	}
	return l.EmitName(token.Identifier, token.Serial(word.End), p, end)
}

// assemblerString scans text in either kind of quotes.
func (l *lexer) assemblerString(start int) int {
	p, quote := start, l.Text[start]
	for l.Text[p] == quote {
		if p = l.closingQuote(p, quote); l.Text[p] != quote {
			l.Emit(token.String, start, p)
			l.Flag(token.Malformed)
			kit.RunawayString(l.Core, l.Span(start, p), quote)
			return p
		}
		p++
	}
	return l.Emit(token.String, start, p)
}

// appendAssemblerNumber decodes $FF, 0xFF, 0FFh, 101b, 17o, 17q and 255.
func appendAssemblerNumber(dst, text []byte) ([]byte, bool) {
	base, last := 10, len(text)-1
	switch suffix := text[last] | 0x20; {
	case len(text) > 3 && bytes.EqualFold(text[:3], []byte("$0x")):
		base, text = 16, text[3:]
	case text[0] == '$':
		base, text = 16, text[1:]
	case len(text) > 2 && bytes.EqualFold(text[:2], []byte("0x")):
		base, text = 16, text[2:]
	case suffix == 'h':
		base, text = 16, text[:last]
	case suffix == 'b':
		base, text = 2, text[:last]
	case suffix == 'o' || suffix == 'q':
		base, text = 8, text[:last]
	}
	for _, c := range text {
		if kit.DigitValue(c) >= base {
			return dst, false // a local label such as 1f
		}
	}
	return kit.AppendInteger(dst, text, base)
}
