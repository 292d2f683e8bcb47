package lexer

import (
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/langs/internal/shortcut"
	"github.com/tokdump/tokdump/token"
)

// A ShortCut is memory for scanning large files quickly; see package shortcut.
type ShortCut struct {
	lane    shortcut.Lane
	rules   *shortcut.Rules
	edition word.Edition
}

// FillQuickly gives the same tokens as Fill.
func (l *Lexer) FillQuickly(s *ShortCut, out []token.Token, n int, stopAtDirective bool) int {
	if !shortcut.Suits(&l.Input) || l.limit < l.End {
		return l.Fill(out, n, stopAtDirective)
	}
	if s.edition != l.edition {
		s.rules, s.edition = rulesByEdition.Get(l.edition), l.edition
	}
	s.lane.Use(s.rules, &l.Input, l.symbols)
	for more := true; more && n < len(out); {
		before := n
		if n, l.offset = s.lane.Scan(out, n, l.offset); n > before {
			l.lastEnd = l.OffsetOf(out[n-1].End())
		}
		if n == len(out) {
			break
		}
		if out[n] = l.step(); out[n].Kind != 0 {
			n, more = n+1, !endsFill(&out[n], stopAtDirective)
		}
	}
	s.lane.Settle(out)
	return n
}

var rulesByEdition = shortcut.Cache[word.Edition]{Make: newRules}

func newRules(edition word.Edition) *shortcut.Rules {
	splice := `\`
	if edition.Trigraphs() {
		splice = `\?`
	}
	r := shortcut.NewRules(shortcut.Letters+"_", splice+`$"'`, edition.KindOf)
	r.Integers(splice+".$'", true)
	for _, kind := range []token.Kind{
		token.LParen, token.RParen, token.LBracket, token.RBracket, token.LBrace, token.RBrace, token.Semicolon, token.Comma, token.Tilde,
	} {
		r.Operator(kind, "")
	}
	r.Operator(token.Question, "?")
	r.Operator(token.Dot, splice+".0123456789")
	r.Operator(token.Colon, splice+":>")
	r.Operator(token.Plus, splice+"+=")
	r.Operator(token.Minus, splice+"-=>")
	r.Operator(token.Amp, splice+"&=")
	r.Operator(token.Bar, splice+"|=")
	r.Operator(token.Less, splice+"<=:%")
	r.Operator(token.Greater, splice+">=")
	for _, kind := range []token.Kind{token.Star, token.Equal, token.Bang, token.Caret} {
		r.Operator(kind, splice+"=")
	}
	r.Pairs(token.MinusGreater, token.EqualEqual, token.BangEqual, token.PlusPlus, token.AmpAmp, token.BarBar)
	r.Blind(`#/"'0123456789.:+-&|<>*=!^%`)
	return r
}

// plainInteger returns the end of the number at start if that needs no check, or else 0.
func (l *Lexer) plainInteger(start int) int {
	if end := l.SkipName(start); endsNumber[l.Text[end]] && isSimpleInteger(l.Text[start:end]) {
		return end
	}
	return 0
}

// endsNumber holds the common characters that cannot be part of a number.
var endsNumber = [256]bool{' ': true, '\t': true, '\n': true, ',': true, ';': true, ':': true, ')': true, ']': true, '}': true, '*': true}

// isSimpleInteger reports whether text is so plainly right that it needs no check.
func isSimpleInteger(text []byte) bool {
	for _, suffix := range [...]byte{'l', 'u'} {
		if last := len(text) - 1; last > 0 && text[last]|0x20 == suffix {
			text = text[:last]
		}
	}
	base := 10
	switch {
	case len(text) > 18:
		return false
	case len(text) > 2 && text[0] == '0' && text[1] == 'x':
		base, text = 16, text[2:]
	case text[0] == '0':
		base = 8
	}
	for _, c := range text {
		if kit.DigitValue(c) >= base {
			return false
		}
	}
	return len(text) > 0
}
