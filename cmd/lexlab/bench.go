package main

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/diagram"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan/automata"
)

type limitFlag struct {
	MaxStates uint32 `default:"100000" placeholder:"N" help:"Refuse an automaton with more states."`
}

// benchFlags are those of every command that takes operands.
type benchFlags struct {
	Steps bool `help:"Show the working. With a format other than text it goes to standard error."`
	operandFlags
	limitFlag

	working bytes.Buffer
}

func (f *benchFlags) bench() automata.Workbench {
	bench := automata.Workbench{MaxStates: int(f.MaxStates)}
	if f.Steps {
		bench.Steps = &f.working
	}
	return bench
}

// determinize returns an operand's DFA. For a pattern, the working starts with
// the NFA, whose states it names.
func (f *benchFlags) determinize(operand string) (*automata.Table, error) {
	a, err := f.load(operand)
	if err != nil {
		return nil, err
	}
	if f.Steps && !isFile(operand) {
		f.working.WriteString("Thompson's construction\n" + diagram.Figure{Automaton: a}.Table() + "\n")
	}
	table, err := f.bench().Determinize(a)
	return table, advise(err)
}

func (f *benchFlags) loadPair(first, second string) (a, b *automata.Automaton, err error) {
	if a, err = f.load(first); err == nil {
		b, err = f.load(second)
	}
	return a, b, err
}

// advise says what to do about a limit.
func advise(err error) error {
	switch limit, ok := errors.AsType[*automata.LimitError](err); {
	case !ok:
		return err
	case strings.Contains(limit.What, "NFA"):
		return fmt.Errorf("%w; raise --max-states", err)
	}
	return fmt.Errorf("%w; raise --max-states, or avoid the DFA with lexlab match --nfa", err)
}

// print writes the working, then the result.
func (f *benchFlags) print(result string) error {
	for line := range strings.Lines(f.working.String()) { // states from a file may have any names
		if _, err := os.Stdout.WriteString(display.String(strings.TrimSuffix(line, "\n")) + "\n"); err != nil {
			return err
		}
	}
	return cli.WriteOutput("", []byte(result))
}

// drawFlags are those of the commands whose result is an automaton.
type drawFlags struct {
	Format string `enum:"text,json,dot,svg,tikz,jff" default:"text" placeholder:"FORMAT" help:"text (a transition table), json, dot, svg, tikz or jff."`
	benchFlags
}

func (f *drawFlags) show(a *automata.Automaton) error { return f.draw(diagram.Figure{Automaton: a}) }

func (f *drawFlags) draw(figure diagram.Figure) error {
	text, err := f.render(figure)
	switch {
	case err != nil:
		return err
	case f.Format == "text":
		return f.print(text)
	}
	_, _ = f.working.WriteTo(os.Stderr)
	return f.print(text)
}

func (f *drawFlags) render(figure diagram.Figure) (string, error) {
	switch f.Format {
	case "json":
		return asJSON(figure)
	case "dot":
		return figure.DOT(), nil
	case "svg":
		return figure.SVG()
	case "tikz":
		return figure.TikZ()
	case "jff":
		var text, warnings strings.Builder
		err := automata.Workbench{MaxStates: int(f.MaxStates), Warnings: &warnings}.WriteJFLAP(&text, figure.Automaton)
		warn("--format jff", warnings.String())
		return text.String(), err
	}
	return figure.Table(), nil
}

func asJSON(figure diagram.Figure) (string, error) {
	text, err := figure.MarshalJSON()
	if err != nil || figure.Failure == nil {
		return string(text) + "\n", err
	}
	failure, err := json.Marshal(figure.Failure[1:])
	return fmt.Sprintf("%s,\"failure\":%s}\n", text[:len(text)-1], failure), err
}
