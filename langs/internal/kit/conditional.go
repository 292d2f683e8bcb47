package kit

import (
	"slices"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Conditionals is the stack of open conditional directives. It decides whether
// text is scanned or skipped, and reports directives that do not balance.
type Conditionals struct {
	Core *scan.Core
	// If, Else and EndIf are how messages spell the language's directives.
	If, Else, EndIf string
	// Floor is the number of conditionals that the current file may not close,
	// in a language where they cannot span files.
	Floor int

	open  []conditional
	tests []test // of the open conditionals, in order
}

type conditional struct {
	at        token.Span
	state     branchState
	elseAt    token.Pos // NoPos until the else
	firstTest int
}

// A test is a condition that has been worked out.
type test struct {
	at   token.Span
	held bool
}

type branchState uint8

const (
	taking  branchState = iota // this branch is scanned
	seeking                    // none has been taken yet
	done                       // one was taken
	buried                     // the whole conditional lies in skipped text
)

// Depth returns the number of open conditionals.
func (c *Conditionals) Depth() int { return len(c.open) }

// Skipping reports whether the text at hand is left out.
func (c *Conditionals) Skipping() bool {
	return len(c.open) > 0 && c.open[len(c.open)-1].state != taking
}

// Buried reports whether the innermost conditional lies in skipped text.
func (c *Conditionals) Buried() bool {
	return len(c.open) > 0 && c.open[len(c.open)-1].state == buried
}

// IsLedBy reports whether the condition of a directive has helped to choose the text at hand.
func (c *Conditionals) IsLedBy(directive token.Span) bool {
	return slices.ContainsFunc(c.tests, func(t test) bool { return t.at == directive })
}

// Open begins a conditional. The test is not made in skipped text.
func (c *Conditionals) Open(at token.Span, holds func() bool) {
	state, firstTest := seeking, len(c.tests)
	switch {
	case c.Skipping():
		state = buried
	case len(c.open) >= scan.MaxNesting:
		c.Core.Error(token.ExpansionLimit, at, "conditionals are nested deeper than the limit of 1,000; this one is skipped")
		state = done
	case c.try(at, holds):
		state = taking
	}
	c.open = append(c.open, conditional{at: at, state: state, firstTest: firstTest})
}

func (c *Conditionals) try(at token.Span, holds func() bool) bool {
	held := holds()
	c.tests = append(c.tests, test{at, held})
	return held
}

// Branch begins an else-if branch or, if holds is nil, the else branch.
func (c *Conditionals) Branch(at token.Span, holds func() bool) {
	if !c.isOpen(at) {
		return
	}
	top := &c.open[len(c.open)-1]
	switch {
	case top.state == buried:
	case top.elseAt != token.NoPos:
		c.Core.Error(token.UnbalancedConditional, at, "no branch may follow "+c.Else+"; is an "+c.EndIf+" missing?",
			token.Note{Pos: top.elseAt, Message: "the " + c.Else + " is here"})
		top.state = done
	case top.state == taking:
		top.state = done
	case top.state == seeking && (holds == nil || c.try(at, holds)):
		top.state = taking
	}
	if holds == nil && top.elseAt == token.NoPos {
		top.elseAt = at.Pos
	}
}

// Close ends the innermost conditional.
func (c *Conditionals) Close(at token.Span) {
	if c.isOpen(at) {
		c.keep(len(c.open) - 1)
	}
}

func (c *Conditionals) isOpen(at token.Span) bool {
	if len(c.open) <= c.Floor {
		c.Core.Error(token.UnbalancedConditional, at, "this directive has no "+c.If+" before it")
	}
	return len(c.open) > c.Floor
}

// Finish reports the conditionals still open at the end of a file, where they
// began, and closes them.
func (c *Conditionals) Finish() {
	for _, open := range c.open[c.Floor:] {
		if open.state != buried {
			c.Core.Error(token.UnbalancedConditional, open.at, "this conditional is never closed; end it with "+c.EndIf)
		}
	}
	c.Abandon()
}

// Abandon closes the open conditionals without a word.
func (c *Conditionals) Abandon() { c.keep(c.Floor) }

func (c *Conditionals) keep(depth int) {
	if depth < len(c.open) {
		c.tests, c.open = c.tests[:c.open[depth].firstTest], c.open[:depth]
	}
}
