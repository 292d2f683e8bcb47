package main

import (
	"fmt"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/scan/automata"
)

// answer prints a verdict, and makes it the exit status.
func (f *benchFlags) answer(yes bool, text string) error {
	if err := f.print(text + "\n"); err != nil || yes {
		return err
	}
	return cli.No
}

type equalCommand struct {
	twoOperands
	benchFlags
}

func (c *equalCommand) Run() error {
	a, b, err := c.loadPair(c.A, c.B)
	if err != nil {
		return err
	}
	text, differ, err := c.bench().Distinguish(a, b)
	switch {
	case err != nil:
		return advise(err)
	case !differ:
		return c.answer(true, "equal")
	}
	witness, side := fmt.Sprintf("%q", text), "second"
	if text == "" {
		witness += " (λ)"
	}
	if (automata.Workbench{}).Match(a, text) {
		side = "first"
	}
	return c.answer(false, "not equal: only the "+side+" accepts "+witness)
}

type matchCommand struct {
	oneOperand
	Text string `arg:"" help:"The text, all of which must be accepted."`
	NFA  bool   `name:"nfa" help:"Follow sets of the NFA's states, and build no DFA."`
	benchFlags
}

func (c *matchCommand) Run() error {
	a, err := c.automaton()
	if err != nil {
		return err
	}
	if c.bench().Match(a, c.Text) {
		return c.answer(true, "accepted")
	}
	return c.answer(false, "rejected")
}

func (c *matchCommand) automaton() (*automata.Automaton, error) {
	if c.NFA {
		return c.load(c.Operand)
	}
	table, err := c.determinize(c.Operand)
	if err != nil {
		return nil, err
	}
	return table.Automaton(), nil
}
