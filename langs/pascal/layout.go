package pascal

import (
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A layout indents Pascal by its blocks, its declaration sections, and the
// statements that hold another.
type layout struct {
	kit.Nesting
	afterHeading bool // of a routine, which words such as "virtual;" may follow
}

// Place implements scan.Layout.
func (l *layout) Place(t token.Token, next token.Kind) scan.Placement {
	if l.Parens > 0 && t.Kind != Begin || !t.Kind.IsToken() || l.Previous == token.Dot && t.Kind.IsKeyword() && l.First != End {
		p := l.Ordinary(t)
		if l.Parens == 0 && l.First == token.LParen && l.Top().Opener == Class { // its ancestors
			l.afterAncestors(next)
		}
		return p
	}
	switch t.Kind {
	case Begin, Asm, Repeat, Try, Initialization, Finalization:
		return l.openBlock(t)
	case End, Until:
		return l.closeBlock(t)
	case Else, Otherwise, Except, Finally:
		return l.alternative(t, next)
	case Label, Const, Type, Var, Uses, Threadvar, Resourcestring, Procedure, Function, Constructor, Destructor, Implementation:
		if l.First == 0 {
			return l.section(t)
		}
	case token.Identifier:
		return l.identifier(t, next)
	}
	previous := l.Previous
	p := l.Ordinary(t)
	l.afterOrdinary(t.Kind, previous, next)
	return p
}

func (l *layout) afterOrdinary(kind, previous, next token.Kind) {
	switch kind {
	case Then, Do:
		l.Open(kit.Frame{Opener: kind, Level: l.Level(), Hangs: true})
	case Of:
		if l.First == Case && l.Top().Opener == Record { // a variant part shares the record's end
			l.EndStatement()
		} else if l.First == Case {
			l.Open(kit.Frame{Opener: Case, Level: l.Level()})
		}
	case Record, Object, Class, Interface, Dispinterface:
		l.openType(kind, previous, next)
	case token.Semicolon:
		l.semicolon(previous)
	}
}

func (l *layout) openType(kind, previous, next token.Kind) {
	switch {
	case kind == Interface && l.First == Interface:
		l.EndStatement()
	case kind == Record || (previous == token.Equal || previous == Packed) && next != token.Semicolon && next != Of:
		if l.Open(kit.Frame{Opener: kind, Level: l.Level()}); next == token.LParen {
			l.StayOnLine()
		}
	}
}

func (l *layout) afterAncestors(next token.Kind) {
	if next == token.Semicolon { // class(TBase); has no end
		l.Close()
	} else {
		l.EndStatement()
	}
}

func (l *layout) semicolon(previous token.Kind) {
	isRoutine := l.First == Procedure || l.First == Function || l.First == Constructor || l.First == Destructor || l.First == Class
	l.afterHeading = isRoutine || l.afterHeading && previous == token.Identifier
	l.Unhang(0)
	l.EndStatement()
}

func (l *layout) identifier(t token.Token, next token.Kind) scan.Placement {
	opener := l.Top().Opener
	switch {
	case l.First == 0 && l.afterHeading && next == token.Semicolon:
		l.StayOnLine()
	case l.First == 0 && (opener == Class || opener == Object) && next.IsName(): // private, public
		p := l.At(t, l.Top().Level, true)
		l.EndStatement()
		return p
	}
	return l.Ordinary(t)
}

func (l *layout) closeSection() {
	if l.Top().Opener == Var {
		l.Close()
	}
}

func (l *layout) section(t token.Token) scan.Placement {
	l.closeSection()
	p := l.At(t, l.Level(), false)
	switch t.Kind {
	case Implementation:
		l.EndStatement()
	case Procedure, Function, Constructor, Destructor:
	default:
		if opener := l.Top().Opener; opener != Begin {
			l.Open(kit.Frame{Opener: Var, Level: l.Level()})
			l.StayOnLine()
		}
	}
	return p
}

func (l *layout) openBlock(t token.Token) scan.Placement {
	l.closeSection()
	if t.Kind == Finalization && l.Top().Opener == Initialization {
		l.Close()
	}
	level := l.Level()
	if t.Kind == Begin {
		level = l.BlockLevel()
	}
	l.Parens, l.afterHeading = 0, false
	p := l.At(t, level, false)
	l.Open(kit.Frame{Opener: t.Kind, Level: level})
	return p
}

func (l *layout) closeBlock(t token.Token) scan.Placement {
	l.Unhang(0)
	l.closeSection()
	l.First = 0
	return l.At(t, l.Close().Level, true)
}

// alternative places the else of an if, or a word that divides a block.
func (l *layout) alternative(t token.Token, next token.Kind) scan.Placement {
	if t.Kind == Else && l.Unhang(Then) {
		p := l.At(t, l.Level(), l.Previous != End)
		if l.First = 0; next != If {
			l.Open(kit.Frame{Opener: Else, Level: l.Level(), Hangs: true})
		}
		return p
	}
	l.Unhang(0)
	p := l.At(t, l.Top().Level, true)
	l.EndStatement()
	return p
}
