package lexer

import "github.com/tokdump/tokdump/token"

var alone = [256]token.Kind{
	'(': token.LParen, ')': token.RParen, '[': token.LBracket, ']': token.RBracket, '{': token.LBrace, '}': token.RBrace,
	';': token.Semicolon, ',': token.Comma, '~': token.Tilde, '?': token.Question,
}

// punctuator scans the longest punctuator (C17 6.4.6) that starts with c, which
// ends at p. It returns kind 0 if there is none.
func (l *Lexer) punctuator(c byte, p int) (token.Kind, int) {
	switch c {
	case '=':
		return l.orWithEqual(p, token.Equal, token.EqualEqual)
	case '!':
		return l.orWithEqual(p, token.Bang, token.BangEqual)
	case '*':
		return l.orWithEqual(p, token.Star, token.StarEqual)
	case '/':
		return l.orWithEqual(p, token.Slash, token.SlashEqual)
	case '^':
		return l.orWithEqual(p, token.Caret, token.CaretEqual)
	case '+':
		if l.accept(&p, '+') {
			return token.PlusPlus, p
		}
		return l.orWithEqual(p, token.Plus, token.PlusEqual)
	case '&':
		if l.accept(&p, '&') {
			return token.AmpAmp, p
		}
		return l.orWithEqual(p, token.Amp, token.AmpEqual)
	case '|':
		if l.accept(&p, '|') {
			return token.BarBar, p
		}
		return l.orWithEqual(p, token.Bar, token.BarEqual)
	case '>':
		if l.accept(&p, '>') {
			return l.orWithEqual(p, token.GreaterGreater, token.GreaterGreaterEqual)
		}
		return l.orWithEqual(p, token.Greater, token.GreaterEqual)
	case '#':
		if l.accept(&p, '#') {
			return token.HashHash, p
		}
		return token.Hash, p
	case '.':
		if second, end := l.char(p); second == '.' && l.accept(&end, '.') {
			return token.Ellipsis, end
		}
		return token.Dot, p
	case '-':
		return l.minus(p)
	case '<':
		return l.less(p)
	case '%':
		return l.percent(p)
	case ':':
		return l.colon(p)
	}
	return alone[c], p
}

func (l *Lexer) orWithEqual(p int, plain, withEqual token.Kind) (token.Kind, int) {
	if l.accept(&p, '=') {
		return withEqual, p
	}
	return plain, p
}

func (l *Lexer) minus(p int) (token.Kind, int) {
	switch {
	case l.accept(&p, '>'):
		return token.MinusGreater, p
	case l.accept(&p, '-'):
		return token.MinusMinus, p
	}
	return l.orWithEqual(p, token.Minus, token.MinusEqual)
}

// hasDigraphs reports whether <: :> <% %> %: and %:%: stand for [ ] { } # and ##.
func (l *Lexer) hasDigraphs() bool { return l.edition.Year >= 1999 }

func (l *Lexer) less(p int) (token.Kind, int) {
	switch {
	case l.accept(&p, '<'):
		return l.orWithEqual(p, token.LessLess, token.LessLessEqual)
	case l.hasDigraphs() && l.accept(&p, ':'):
		return token.LBracket, p
	case l.hasDigraphs() && l.accept(&p, '%'):
		return token.LBrace, p
	}
	return l.orWithEqual(p, token.Less, token.LessEqual)
}

func (l *Lexer) percent(p int) (token.Kind, int) {
	switch {
	case l.hasDigraphs() && l.accept(&p, '>'):
		return token.RBrace, p
	case l.hasDigraphs() && l.accept(&p, ':'):
		if end := p; l.accept(&end, '%') && l.accept(&end, ':') {
			return token.HashHash, end
		}
		return token.Hash, p
	}
	return l.orWithEqual(p, token.Percent, token.PercentEqual)
}

// colon takes "::" as one token in C23 and, as gcc and clang do, in GNU C.
func (l *Lexer) colon(p int) (token.Kind, int) {
	switch {
	case l.hasDigraphs() && l.accept(&p, '>'):
		return token.RBracket, p
	case (l.edition.Year >= 2023 || l.edition.GNU) && l.accept(&p, ':'):
		return token.ColonColon, p
	}
	return token.Colon, p
}
