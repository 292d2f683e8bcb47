package main

import (
	"github.com/tokdump/tokdump/cmd/internal/diagram"
	"github.com/tokdump/tokdump/scan/automata"
)

type oneOperand struct {
	Operand string `arg:"" help:"A pattern, or a .jff, .jflap or .json file."`
}

type twoOperands struct {
	A string `arg:"" help:"A pattern, or a .jff, .jflap or .json file."`
	B string `arg:"" help:"Another."`
}

type nfaCommand struct {
	oneOperand
	NoLambda bool `help:"Remove the λ edges."`
	drawFlags
}

func (c *nfaCommand) Run() error {
	a, err := c.load(c.Operand)
	if err == nil && c.NoLambda {
		a, err = c.bench().RemoveLambda(a)
	}
	if err != nil {
		return err
	}
	return c.show(a)
}

type dfaCommand struct {
	oneOperand
	Trim bool `help:"Remove the dead states. Those that cannot be reached never arise."`
	drawFlags
}

func (c *dfaCommand) Run() error {
	table, err := c.determinize(c.Operand)
	switch {
	case err != nil:
		return err
	case c.Trim:
		return c.show(automata.Trim(table.Automaton()))
	}
	return c.show(table.Automaton())
}

type minCommand struct {
	oneOperand
	drawFlags
}

func (c *minCommand) Run() error {
	table, err := c.determinize(c.Operand)
	if err != nil {
		return err
	}
	return c.show(c.bench().Minimize(table).Automaton())
}

type regexCommand struct {
	oneOperand
	benchFlags
}

// Run starts from a file's automaton as it is drawn, or a pattern's minimal DFA.
func (c *regexCommand) Run() error {
	a, err := c.load(c.Operand)
	if err != nil {
		return err
	}
	quiet := automata.Workbench{MaxStates: int(c.MaxStates)}
	if table, err := quiet.Determinize(a); err == nil && !isFile(c.Operand) {
		if minimal := quiet.Minimize(table).Automaton(); len(minimal.States) <= len(a.States) {
			a = minimal
		}
	}
	if c.Steps {
		c.working.WriteString(diagram.Figure{Automaton: a}.Table() + "\n")
	}
	pattern, err := c.bench().ToPattern(a)
	if err != nil {
		return advise(err)
	}
	text := pattern.String()
	if c.isTextbook() {
		if text, err = pattern.Textbook(); err != nil {
			return err
		}
	}
	return c.print(text + "\n")
}

type complementCommand struct {
	oneOperand
	drawFlags
}

func (c *complementCommand) Run() error {
	a, err := c.load(c.Operand)
	if err != nil {
		return err
	}
	alphabet, err := c.alphabet()
	if err != nil {
		return err
	}
	if alphabet == nil {
		alphabet = automata.Set{}.Complement()
	}
	table, err := c.bench().Complement(a, alphabet)
	if err != nil {
		return advise(err)
	}
	return c.show(c.bench().Minimize(table).Automaton())
}

type reverseCommand struct {
	oneOperand
	drawFlags
}

func (c *reverseCommand) Run() error {
	a, err := c.load(c.Operand)
	if err != nil {
		return err
	}
	return c.show(automata.Reverse(a))
}

type intersectCommand struct {
	twoOperands
	drawFlags
}

func (c *intersectCommand) Run() error {
	a, b, err := c.loadPair(c.A, c.B)
	if err != nil {
		return err
	}
	table, err := c.bench().Intersect(a, b)
	if err != nil {
		return advise(err)
	}
	return c.show(c.bench().Minimize(table).Automaton())
}
