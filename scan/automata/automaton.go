// Package automata takes a pattern through the steps that a scanner generator
// does, and back:
//
//	Parse -> Thompson -> Determinize -> Minimize -> ToPattern
//
// One type, Automaton, serves for NFAs and DFAs. Its edges are labelled with
// sets of characters, so all of Unicode costs no more than one letter.
package automata

import (
	"fmt"
	"io"
	"slices"
	"strconv"
)

// An Automaton is a finite automaton whose states are numbered from 0.
type Automaton struct {
	Start  int
	States []State
}

// A State accepts if its Rule is not 0. In a scanner the number tells which
// rule matched, and the lowest wins; elsewhere it is 1.
type State struct {
	Rule  int
	Edges []Edge
	Name  string // if it was read with one
}

// An Edge leads to a state on any of its characters. With none it is a λ edge.
type Edge struct {
	To    int
	Chars Set
}

// Add adds a state that does not accept, and returns its number.
func (a *Automaton) Add() int {
	a.States = append(a.States, State{})
	return len(a.States) - 1
}

// Connect adds an edge; with no characters, a λ edge.
func (a *Automaton) Connect(from, to int, chars Set) {
	a.States[from].Edges = append(a.States[from].Edges, Edge{to, chars})
}

// Name returns a state's name or, if it has none, its number.
func (a *Automaton) Name(state int) string {
	if name := a.States[state].Name; name != "" {
		return name
	}
	return strconv.Itoa(state)
}

// DefaultMaxStates is the limit of a Workbench that sets none.
const DefaultMaxStates = 100_000

// A Workbench carries out constructions. The zero value is ready to use.
type Workbench struct {
	MaxStates int
	// Steps, if set, is given the working, as a student would write it.
	Steps io.Writer
	// Warnings, if set, gets a line for each thing in a JFLAP file that may not mean what its author thinks.
	Warnings io.Writer
	// Commas reads a label such as 0,1 in a JFLAP file as a choice.
	Commas bool
}

// A LimitError says that a construction grew too large.
type LimitError struct {
	What      string // "the DFA has more states"
	MaxStates int
}

func (e *LimitError) Error() string {
	return fmt.Sprintf("%s than the limit of %d states allows", e.What, e.MaxStates)
}

func (w Workbench) maxStates() int {
	if w.MaxStates <= 0 {
		return DefaultMaxStates
	}
	return w.MaxStates
}

// maxWork bounds what is not counted in states, such as the size of their sets.
func (w Workbench) maxWork() int { return 500 * min(max(w.maxStates(), DefaultMaxStates), 1<<21) }

func (w Workbench) tooLarge(what string) error { return &LimitError{what, w.maxStates()} }

func (w Workbench) warn(line string) { Workbench{Steps: w.Warnings}.say(line) }

func (w Workbench) say(line string) {
	if w.Steps != nil {
		_, _ = io.WriteString(w.Steps, line+"\n") // the caller sees a failure when it flushes
	}
}

// A closer works out λ-closures, with room that it reuses.
type closer struct {
	a     *Automaton
	marks []int // the round in which each state was last seen
	round int
}

func newCloser(a *Automaton) *closer { return &closer{a: a, marks: make([]int, len(a.States))} }

// closure appends to dst the states that λ edges alone lead to from the given
// ones, in ascending order.
func (c *closer) closure(dst, from []int32) []int32 {
	c.round++
	visit := func(state int32) {
		if c.marks[state] != c.round {
			c.marks[state] = c.round
			dst = append(dst, state)
		}
	}
	for _, state := range from {
		visit(state)
	}
	for i := 0; i < len(dst); i++ {
		for _, edge := range c.a.States[dst[i]].Edges {
			if len(edge.Chars) == 0 {
				visit(int32(edge.To))
			}
		}
	}
	slices.Sort(dst)
	return dst
}

// rule returns the rule that a set of states accepts, or 0.
func (a *Automaton) rule(states []int32) int {
	best := 0
	for _, state := range states {
		if rule := a.States[state].Rule; rule != 0 && (best == 0 || rule < best) {
			best = rule
		}
	}
	return best
}

func (a *Automaton) setName(states []int32) string {
	text := []byte{'{'}
	for i, state := range states {
		if i > 0 {
			text = append(text, ',')
		}
		text = append(text, a.Name(int(state))...)
	}
	return string(append(text, '}'))
}

// Match reports whether the automaton accepts all of text. It follows a set of
// states, which in a DFA is never more than one.
func (w Workbench) Match(a *Automaton, text string) bool {
	c := newCloser(a)
	states := c.closure(nil, []int32{int32(a.Start)})
	w.say("start  " + a.setName(states))
	var next []int32
	for _, r := range text {
		next = next[:0]
		for _, state := range states {
			for _, edge := range a.States[state].Edges {
				if edge.Chars.Contains(r) {
					next = append(next, int32(edge.To))
				}
			}
		}
		if states = c.closure(states[:0], next); w.Steps != nil {
			w.say(fmt.Sprintf("%-6s %s", Char(r), a.setName(states)))
		}
	}
	return a.rule(states) != 0
}
