package kit

import (
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Nesting is what the languages' layouts share: a stack of the constructs that
// are open, and where in a statement the next token stands.
type Nesting struct {
	Step int // blanks for one level

	Parens   int
	First    token.Kind // of the current statement; 0 before one starts
	Previous token.Kind

	breaks bool // the next token starts a line
	frames []Frame
}

// A Frame is an open construct.
type Frame struct {
	Opener token.Kind
	Level  int  // of its opener; its content is one deeper
	Hangs  bool // it holds one statement, and has no closer: then, do, else
	Extra  int  // further levels, under a case label
}

// Top returns the innermost construct; outside all, one with no opener.
func (n *Nesting) Top() *Frame {
	if len(n.frames) == 0 {
		n.frames = append(n.frames, Frame{Level: -1})
	}
	return &n.frames[len(n.frames)-1]
}

// Level returns the level of a statement in the innermost construct.
func (n *Nesting) Level() int { return n.Top().Level + 1 + n.Top().Extra }

// Open starts a construct, in which a statement comes next.
func (n *Nesting) Open(f Frame) {
	n.Top()
	n.frames, n.First, n.breaks = append(n.frames, f), 0, !f.Hangs
}

// Close ends the innermost construct, and returns it.
func (n *Nesting) Close() Frame {
	f := *n.Top()
	n.frames = n.frames[:len(n.frames)-1]
	return f
}

// Unhang ends hanging constructs, up to and including one that the given word
// opened. It reports whether there was one.
func (n *Nesting) Unhang(opener token.Kind) bool {
	for n.Top().Hangs {
		if n.Close().Opener == opener {
			return true
		}
	}
	return false
}

// BlockLevel returns the level of a block that opens now. As the statement of a
// hanging construct, it lines up with that.
func (n *Nesting) BlockLevel() int {
	if n.Top().Hangs && n.First == 0 {
		return n.Top().Level
	}
	return n.Level()
}

// EndStatement makes the next token start a statement, and a line.
func (n *Nesting) EndStatement() { n.First, n.breaks = 0, true }

// StayOnLine keeps the next token from being moved to a new line.
func (n *Nesting) StayOnLine() { n.breaks = false }

// At places a token at a level.
func (n *Nesting) At(t token.Token, level int, newLine bool) scan.Placement {
	p := scan.Placement{Indent: max(level, 0) * n.Step, NewLine: newLine || n.breaks}
	if n.First == 0 {
		n.First = t.Kind
	}
	n.Previous, n.breaks = t.Kind, false
	return p
}

// Ordinary places a record that opens and closes nothing but parentheses. Inside
// a statement it goes one level deeper.
func (n *Nesting) Ordinary(t token.Token) scan.Placement {
	level := n.Level()
	if n.First != 0 {
		level++
	}
	switch t.Kind {
	case token.Comment, token.Directive:
		return scan.Placement{Indent: level * n.Step}
	case token.LParen, token.LBracket:
		n.Parens++
	case token.RParen, token.RBracket:
		n.Parens = max(n.Parens-1, 0)
	}
	return n.At(t, level, false)
}
