package c

import (
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A layout indents C by its braces and by the statements that hold another.
type layout struct {
	kit.Nesting
	header  token.Kind // the if, for, while or switch whose parentheses are open
	assigns bool       // the statement has an '=', so a brace starts a list of values
	ended   bool       // a statement has ended; what it hung from ends too, unless else follows
}

// Place implements scan.Layout.
func (l *layout) Place(t token.Token, next token.Kind) scan.Placement {
	if l.ended && next != Else && next != While && !t.Kind.IsToken() {
		l.Unhang(0)
	}
	switch {
	case t.Kind == token.Directive:
		return scan.Placement{}
	case t.Kind == token.Comment:
		return l.Ordinary(t)
	case l.ended:
		if p, continues := l.afterStatement(t, next); continues {
			return p
		}
	}
	switch {
	case t.Kind == token.LBrace:
		return l.openBrace(t)
	case t.Kind == token.RBrace:
		return l.closeBrace(t, next)
	case (t.Kind == Case || t.Kind == Default) && l.First == 0:
		l.Top().Extra = 0
	}
	p := l.Ordinary(t)
	if l.Parens == 0 {
		l.outsideParentheses(t)
	}
	p.NewLine = p.NewLine && t.Kind != token.Hash // it would become a directive
	return p
}

var continuedBy = map[token.Kind]token.Kind{Else: If, While: Do}

// afterStatement places an else, or the while of a do.
func (l *layout) afterStatement(t token.Token, next token.Kind) (scan.Placement, bool) {
	l.ended, l.assigns = false, false
	if !l.Unhang(continuedBy[t.Kind]) {
		return scan.Placement{}, false
	}
	if l.Previous == token.RBrace {
		l.StayOnLine()
	}
	p := l.At(t, l.Level(), false)
	if t.Kind == Else && next == If {
		l.First = 0
	} else if t.Kind == Else {
		l.Open(kit.Frame{Opener: Else, Level: l.Level(), Hangs: true})
	}
	return p, true
}

func (l *layout) outsideParentheses(t token.Token) {
	switch t.Kind {
	case If, For, While, Switch:
		l.header = t.Kind
	case Do:
		l.Open(kit.Frame{Opener: Do, Level: l.Level(), Hangs: true})
	case token.RParen:
		if l.header != 0 {
			l.Open(kit.Frame{Opener: l.header, Level: l.Level(), Hangs: true})
			l.header = 0
		}
	case token.Equal, Return:
		l.assigns = true
	case token.Comma:
		if l.Top().Opener == token.Equal || l.Top().Opener == Enum {
			l.First = 0
		}
	case token.Colon:
		if l.First == Case || l.First == Default {
			l.Top().Extra, l.First = 1, 0
		}
	case Enum, Struct, Union:
		if l.First == Typedef || l.First == Static {
			l.First = t.Kind
		}
	case token.Semicolon:
		l.EndStatement()
		l.ended = true
	}
}

func (l *layout) openBrace(t token.Token) scan.Placement {
	frame := kit.Frame{Opener: token.LBrace, Level: l.BlockLevel()}
	switch {
	case l.assigns || l.Parens > 0:
		frame.Opener = token.Equal
	case l.Previous != token.RParen && (l.First == Enum || l.First == Struct || l.First == Union):
		frame.Opener = l.First
	}
	p := l.At(t, frame.Level, false)
	if l.Open(frame); frame.Opener == token.Equal || frame.Opener == Enum {
		l.StayOnLine()
	}
	return p
}

func (l *layout) closeBrace(t token.Token, next token.Kind) scan.Placement {
	l.Unhang(0)
	frame := l.Close()
	p := l.At(t, frame.Level, frame.Opener == token.LBrace)
	if frame.Opener != token.Equal {
		l.Parens, l.assigns = 0, false
	}
	if frame.Opener == token.LBrace && next != token.Semicolon {
		l.EndStatement()
		l.ended = true
	}
	return p
}
