package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/tokdump/tokdump/cmd/internal/notation"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/automata"
)

var adviser = notation.Adviser{
	OnQuotes:   `, since cmd.exe passes ' on; use "double quotes" there`,
	ToTextbook: "give --notation textbook",
	ToLex:      "leave out --notation",
}

// operandFlags say how operands are read.
type operandFlags struct {
	Notation *string `enum:"lex,textbook" placeholder:"NOTATION" help:"How patterns are written: lex (the default), or textbook, where + is union."`
	Alphabet *string `placeholder:"PATTERN" help:"The characters that strings are made of, such as [ab]: for Σ, and for complement, which by default takes all of Unicode."`
	Commas   bool    `help:"Read a label such as 0,1 in a JFLAP file as a choice."`
}

func (f *operandFlags) notation() string {
	if f.Notation == nil {
		return ""
	}
	return *f.Notation
}

func (f *operandFlags) isTextbook() bool { return f.notation() == "textbook" }

func isFile(operand string) bool {
	extension := strings.ToLower(filepath.Ext(operand))
	return extension == ".jff" || extension == ".jflap" || extension == ".json"
}

func warn(about, lines string) {
	for line := range strings.Lines(lines) {
		program.Complain(errors.New(about + ": warning: " + strings.TrimSuffix(line, "\n")))
	}
}

// load returns the automaton in a file, or the NFA of a pattern.
func (f *benchFlags) load(operand string) (*automata.Automaton, error) {
	if isFile(operand) {
		return f.loadFile(operand)
	}
	warn(operand, strings.Join(adviser.Suspect(operand, f.notation()), "\n"))
	if !f.isTextbook() {
		return f.build(operand, automata.Parse)
	}
	alphabet, err := f.alphabet()
	if err != nil {
		return nil, err
	}
	return f.build(operand, func(text string) (*automata.Pattern, error) { return automata.ParseTextbook(text, alphabet) })
}

func (f *benchFlags) build(text string, parse func(string) (*automata.Pattern, error)) (*automata.Automaton, error) {
	pattern, err := parse(text)
	if bad, ok := errors.AsType[*automata.SyntaxError](err); ok {
		col := display.Advance([]byte(text[:bad.Offset]), 0)
		return nil, fmt.Errorf("bad pattern: %w\n  %s\n  %*s^", err, display.String(text), col, "")
	}
	a, err := f.bench().Thompson(pattern)
	return a, advise(err)
}

// alphabet returns the characters of --alphabet, or nil without it.
func (f *benchFlags) alphabet() (alphabet automata.Set, err error) {
	letters := new(automata.Automaton)
	switch {
	case f.Alphabet == nil:
		return nil, nil
	case isFile(*f.Alphabet):
		letters, err = f.loadFile(*f.Alphabet)
	case f.isTextbook() && !strings.HasPrefix(*f.Alphabet, "["):
		alphabet = notation.TextbookAlphabet(*f.Alphabet)
	default:
		letters, err = f.build(*f.Alphabet, automata.Parse)
	}
	if err != nil {
		return nil, err
	}
	for _, class := range automata.NewAlphabet(letters).Classes {
		alphabet = alphabet.Union(class)
	}
	if len(alphabet) == 0 {
		return nil, errors.New("--alphabet has no characters")
	}
	return alphabet, nil
}

func (f *benchFlags) loadFile(path string) (*automata.Automaton, error) {
	text, err := scan.ReadText(path)
	if err != nil {
		return nil, err
	}
	var warnings strings.Builder
	bench := f.bench()
	bench.Commas, bench.Warnings = f.Commas, &warnings
	read := bench.ReadJFLAP
	if strings.EqualFold(filepath.Ext(path), ".json") {
		read = bench.ReadJSON
	}
	a, err := read([]byte(text))
	if warn(path, warnings.String()); err != nil {
		return nil, fmt.Errorf("%s: %w", path, advise(err))
	}
	return a, nil
}
