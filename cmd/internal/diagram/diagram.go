// Package diagram draws automata: as a transition table, or for Graphviz or TikZ.
package diagram

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan/automata"
)

// A Figure is an automaton to draw.
type Figure struct {
	*automata.Automaton
	Failure []int // of a trie, by state; else nil
}

// An arrow stands for all the edges from one state to another.
type arrow struct {
	from, to int
	labels   []string
}

func (f Figure) arrows() (all []arrow) {
	for from, state := range f.States {
		chars, hasLambda := map[int]automata.Set{}, map[int]bool{}
		var targets []int
		for _, edge := range state.Edges {
			if _, known := chars[edge.To]; !known {
				targets = append(targets, edge.To)
			}
			chars[edge.To], hasLambda[edge.To] = chars[edge.To].Union(edge.Chars), hasLambda[edge.To] || len(edge.Chars) == 0
		}
		for _, to := range targets {
			a := arrow{from: from, to: to}
			if len(chars[to]) > 0 {
				a.labels = append(a.labels, chars[to].String())
			}
			if hasLambda[to] {
				a.labels = append(a.labels, lambda)
			}
			all = append(all, a)
		}
	}
	return all
}

const lambda = "λ"

func (f Figure) name(state int) string { return display.String(f.Name(state)) }

// Table returns the transition table. An arrow marks the start, and a star each
// accepting state.
func (f Figure) Table() string {
	alphabet := automata.NewAlphabet(f.Automaton)
	rows := [][]string{{"", "state"}}
	for _, class := range alphabet.Classes {
		rows[0] = append(rows[0], class.String())
	}
	isLambda := func(e automata.Edge) bool { return len(e.Chars) == 0 }
	if slices.ContainsFunc(f.States, func(s automata.State) bool { return slices.ContainsFunc(s.Edges, isLambda) }) {
		rows[0] = append(rows[0], lambda)
	}
	columns := len(rows[0]) - 2
	if f.Failure != nil {
		rows[0] = append(rows[0], "failure")
	}
	for state := range f.States {
		rows = append(rows, f.row(state, alphabet, columns))
	}
	return align(rows)
}

func (f Figure) row(state int, alphabet *automata.Alphabet, columns int) []string {
	row := []string{"", f.name(state)}
	if state == f.Start {
		row[0] = "->"
	}
	if f.States[state].Rule != 0 {
		row[1] += " *"
	}
	targets := make([][]string, columns)
	for _, edge := range f.States[state].Edges {
		classes := alphabet.ClassesIn(edge.Chars)
		if len(edge.Chars) == 0 {
			classes = []int32{int32(columns - 1)}
		}
		for _, class := range classes {
			targets[class] = append(targets[class], f.name(edge.To))
		}
	}
	for _, names := range targets {
		switch len(names) {
		case 0:
			row = append(row, "-")
		case 1:
			row = append(row, names[0])
		default:
			row = append(row, "{"+strings.Join(names, ",")+"}")
		}
	}
	if f.Failure != nil && state != f.Start {
		row = append(row, f.name(f.Failure[state]))
	}
	return row
}

func align(rows [][]string) string {
	widths := make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			widths[i] = max(widths[i], min(display.Advance([]byte(cell), 0), 40))
		}
	}
	var text strings.Builder
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			text.WriteString(cell + strings.Repeat(" ", max(widths[i]-display.Advance([]byte(cell), 0), 0)+2))
		}
		text.WriteString(row[len(row)-1] + "\n")
	}
	return text.String()
}

// DOT returns the figure in Graphviz's language.
func (f Figure) DOT() string {
	quote := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;").Replace
	var text strings.Builder
	text.WriteString("digraph automaton {\n  rankdir=LR; nodesep=0.35; ranksep=0.4; pad=0.15;\n" +
		"  node [shape=circle, fontname=\"Helvetica\", fontsize=12, width=0.42, margin=0.03];\n" +
		"  edge [fontname=\"Helvetica\", fontsize=12, arrowsize=0.7];\n  start [shape=none, label=\"\", width=0];\n")
	for state := range f.States {
		shape := ""
		if f.States[state].Rule != 0 {
			shape = ", shape=doublecircle"
		}
		fmt.Fprintf(&text, "  %d [label=\"%s\"%s];\n", state, quote(f.name(state)), shape)
	}
	fmt.Fprintf(&text, "  start -> %d;\n", f.Start)
	for _, a := range f.arrows() {
		fmt.Fprintf(&text, "  %d -> %d [label=\"%s\"];\n", a.from, a.to, quote(strings.Join(a.labels, ", ")))
	}
	for from, to := range f.Failure {
		if to != f.Start {
			fmt.Fprintf(&text, "  %d -> %d [style=dashed, color=\"#b3261e\", constraint=false];\n", from, to)
		}
	}
	return text.String() + "}\n"
}
