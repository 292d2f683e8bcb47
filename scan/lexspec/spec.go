// Package lexspec makes a table-driven scanner from a Lex specification, as
// students write them for flex. It can also trace that scanner, analyse its
// rules, and write it out as a Go program.
//
// The C in a specification is never compiled. The part of it that steers the scanner
// is interpreted, and the rest is passed over.
package lexspec

import (
	"fmt"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
	"github.com/tokdump/tokdump/token"
)

// A Spec is a compiled specification. Any number of scanners may share one.
type Spec struct {
	// Warnings are about actions whose effect on scanning cannot be known.
	Warnings []Problem

	file       string
	conditions []condition
	rules      []*rule // rule n of the automaton is rules[n-1]
	names      []string
	program    *action.Program

	bench automata.Workbench
	table *automata.Table
	ascii [128]int // the class of each ASCII character
}

// A Problem is an error or a warning about a place in a specification.
type Problem struct {
	token.Position
	Message string
}

func (p Problem) Error() string { return p.String() + ": " + p.Message }

// initial is the number of the condition in which a scan starts.
const initial = 0

// A condition is a start condition.
type condition struct {
	name      string
	exclusive bool
	starts    [2]int // the first state in mid-line, and at the start of a line
	atEOF     *rule
}

type rule struct {
	automata.RulePattern
	*action.Action
	effect     // the action's, if that needs nothing; else a typical one
	line       int
	text       string // of the pattern
	conditions []int  // in which it is active

	isNumbered bool // its token is rule-N, since no action returns one
	stopsAfter bool // and then the scan ends

	head, reversedTail *automata.Table // for trailing context
}

// An effect is what an action does to the scan.
type effect struct {
	result action.Result
	name   int // an index into Spec.names, if the result is Named
	begin  int // the condition that it begins, or action.Stay
}

func (r *rule) String() string { return fmt.Sprintf("line %d (%s)", r.line, r.text) }

// Compile reads a specification and builds its DFA, which may have up to
// maxStates states; 0 is the default limit. The file's name is for messages.
func Compile(file, text string, maxStates int) (*Spec, error) {
	s := &Spec{file: file, conditions: []condition{{name: "INITIAL"}}, bench: automata.Workbench{MaxStates: maxStates}}
	if err := parse(s, text); err != nil {
		return nil, err
	}
	if err := s.build(); err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	return s, nil
}

// A selector is a made-up character, beyond Unicode, that leads from the one
// start of the automaton to that of a condition. So all conditions share a DFA.
func selector(condition, atLineStart int) rune { return rune(0x110000 + 2*condition + atLineStart) }

func (s *Spec) build() error {
	nfa := new(automata.Automaton)
	nfa.Add()
	for c := range 2 * len(s.conditions) {
		nfa.Connect(0, nfa.Add(), automata.Char(selector(c/2, c%2)))
	}
	for i, r := range s.rules {
		if err := s.addRule(nfa, r, i+1); err != nil {
			return fmt.Errorf("the rule on %s: %w", r, err)
		}
	}
	dfa, err := s.bench.Determinize(nfa)
	if err != nil {
		return err
	}
	s.table = s.bench.Minimize(dfa)
	for c := range 2 * len(s.conditions) {
		s.conditions[c/2].starts[c%2] = s.table.Step(0, s.table.Class(selector(c/2, c%2)))
	}
	for c := range s.ascii {
		s.ascii[c] = s.table.Class(rune(c))
	}
	return nil
}

func (s *Spec) addRule(nfa *automata.Automaton, r *rule, number int) error {
	first := nfa.Add()
	for _, c := range r.conditions {
		if nfa.Connect(2*c+2, first, nil); !r.AtLineStart {
			nfa.Connect(2*c+1, first, nil)
		}
	}
	last, err := s.bench.Attach(nfa, first, r.whole())
	if err != nil {
		return err
	}
	if nfa.States[last].Rule = number; r.Tail == nil {
		return nil
	}
	if r.head, err = s.tableOf(r.Head, false); err == nil {
		r.reversedTail, err = s.tableOf(r.Tail, true)
	}
	return err
}

// whole returns the pattern with its trailing context, which counts towards the
// length of a match.
func (r *rule) whole() *automata.Pattern {
	if r.Tail == nil {
		return r.Head
	}
	return automata.Sequence(r.Head, r.Tail)
}

func (s *Spec) tableOf(p *automata.Pattern, reversed bool) (*automata.Table, error) {
	nfa, err := s.bench.Thompson(p)
	if err != nil {
		return nil, err
	}
	if reversed {
		nfa = automata.Reverse(nfa)
	}
	dfa, err := s.bench.Determinize(nfa)
	if err != nil {
		return nil, err
	}
	return s.bench.Minimize(dfa), nil
}

// starts returns the first states of all conditions.
func (s *Spec) starts() (states []int) {
	for _, c := range s.conditions {
		states = append(states, c.starts[:]...)
	}
	return states
}

// knowsCR reports whether the rules treat a carriage return unlike both a line end and any other control character.
func (s *Spec) knowsCR() bool {
	return s.ascii['\r'] != s.ascii['\n'] && s.ascii['\r'] != s.ascii['\x0E']
}
