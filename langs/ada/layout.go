package ada

import (
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A layout indents Ada as its reference manual does.
type layout struct{ kit.Nesting }

// Place implements scan.Layout.
func (l *layout) Place(t token.Token, next token.Kind) scan.Placement {
	switch {
	case l.Parens > 0 || !t.Kind.IsToken() || l.Previous == End && t.Kind != token.Semicolon:
		return l.Ordinary(t)
	case t.Kind == End:
		l.First = 0
		return l.At(t, l.Close().Level, true)
	case l.divides(t.Kind, next):
		return l.divide(t)
	case l.opens(t.Kind, next):
		p := l.At(t, l.Level(), false)
		l.Open(kit.Frame{Opener: t.Kind, Level: l.Level()})
		return p
	case l.First == 0 && t.Kind == When:
		l.Top().Extra = 0
	case l.First == 0 && l.Top().Opener == Generic && (t.Kind == Package || t.Kind == Procedure || t.Kind == Function):
		l.Close()
	}
	p := l.Ordinary(t)
	switch {
	case t.Kind == token.Semicolon:
		l.EndStatement()
	case t.Kind == token.EqualGreater && l.First == When:
		l.Top().Extra, l.First = 1, 0
	}
	return p
}

// opens reports whether a word starts a construct that has an end.
func (l *layout) opens(word, next token.Kind) bool {
	switch word {
	case Declare, Begin, Loop, Do, Select, Generic:
		return true
	case Record:
		return l.Previous != Null
	case Then:
		return l.Previous != And
	case Is:
		return hasBody(l.First) && next != New && next != Abstract && next != Separate && next != Null && next != token.LParen
	}
	return false
}

func hasBody(first token.Kind) bool {
	switch first {
	case Procedure, Function, Package, Task, Protected, Entry, Case, Overriding, Not, Separate, Private:
		return true
	}
	return false
}

// divides reports whether a word starts the next part of the open construct.
func (l *layout) divides(word, next token.Kind) bool {
	switch opener := l.Top().Opener; word {
	case Begin:
		return opener == Is || opener == Declare
	case Private:
		return l.First == 0 && opener == Is
	case Then:
		return next == Abort || l.First == Elsif && l.Previous != And
	case Else, Elsif, Exception, Or:
		return l.First == 0
	}
	return false
}

func (l *layout) divide(t token.Token) scan.Placement {
	top := l.Top()
	p := l.At(t, top.Level, l.First == 0)
	if top.Extra = 0; t.Kind == Begin {
		top.Opener = Begin
	}
	if t.Kind != Elsif {
		l.EndStatement()
	}
	return p
}
