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
		if out[n] = l.quickStep(); out[n].Kind != 0 {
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

// quickStep is step, but takes integers such as 0x1F, which fill tables, in one stride.
func (l *Lexer) quickStep() token.Token {
	start := l.SkipBlanks(l.offset)
	if l.offset = start; !kit.IsDigit(l.Text[start]) {
		return l.step()
	}
	end := l.SkipName(start)
	if !endsNumber[l.Text[end]] || !isSimpleInteger(l.Text[start:end]) {
		return l.step()
	}
	l.offset, l.lastEnd = end, end
	return token.Token{Kind: token.Integer, Span: l.Span(start, end)}
}

// endsNumber holds the common characters that cannot be part of a number.
var endsNumber = [256]bool{' ': true, '\t': true, '\n': true, ',': true, ';': true, ':': true, ')': true, ']': true, '}': true, '*': true}
