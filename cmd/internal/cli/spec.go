package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec"
)

// RecoverFlag chooses how a scanner from a Lex specification recovers.
type RecoverFlag struct {
	Recover string `enum:"first,read" default:"first" placeholder:"HOW" help:"Where no Lex rule matches, delete the first character, or all that was read."`
}

// Recovery returns the flag's value.
func (f RecoverFlag) Recovery() lexspec.Recovery {
	if f.Recover == "read" {
		return lexspec.DeleteRead
	}
	return lexspec.DeleteFirst
}

// LoadSpec compiles a Lex specification, and prints its warnings.
func (p Program) LoadSpec(path string, maxStates int) (*lexspec.Spec, error) {
	text, err := scan.ReadText(path)
	if err != nil {
		return nil, err
	}
	spec, err := lexspec.Compile(path, text, maxStates)
	if problem, ok := errors.AsType[lexspec.Problem](err); ok {
		line := []rune(strings.Split(text, "\n")[problem.Line-1])
		col := display.Advance([]byte(string(line[:problem.Col-1])), 0)
		return nil, fmt.Errorf("%w\n  %s\n  %*s^", err, display.String(string(line)), col, "")
	}
	if _, ok := errors.AsType[*automata.LimitError](err); ok {
		return nil, fmt.Errorf("%w; raise --max-states", err)
	}
	if err != nil {
		return nil, err
	}
	for _, warning := range spec.Warnings {
		p.Complain(fmt.Errorf("%s: warning: %s", warning.Position, warning.Message))
	}
	return spec, nil
}
