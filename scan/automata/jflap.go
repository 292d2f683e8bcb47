package automata

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode"
)

type (
	jflapFile struct {
		XMLName   xml.Name       `xml:"structure"`
		Type      string         `xml:"type"`
		Automaton jflapAutomaton `xml:"automaton"`
		// Before version 6, JFLAP put these straight into the structure.
		jflapAutomaton
	}
	jflapAutomaton struct {
		States      []jflapState      `xml:"state"`
		Transitions []jflapTransition `xml:"transition"`
	}
	jflapState struct {
		ID      string    `xml:"id,attr"`
		Name    string    `xml:"name,attr"`
		X       string    `xml:"x"`
		Y       string    `xml:"y"`
		Initial *struct{} `xml:"initial"`
		Final   *struct{} `xml:"final"`
	}
	jflapTransition struct {
		From string `xml:"from"`
		To   string `xml:"to"`
		Read string `xml:"read"`
	}
)

// ReadJFLAP reads a finite automaton from a .jff file, which must be in UTF-8 by
// now. An empty label is λ, one with a '[' is a range, and any other a string.
func (w Workbench) ReadJFLAP(data []byte) (*Automaton, error) {
	var in jflapFile
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	if err := decoder.Decode(&in); err != nil {
		return nil, fmt.Errorf("this is not a JFLAP file: %w", err)
	}
	if kind := strings.TrimSpace(in.Type); kind != "fa" {
		return nil, fmt.Errorf(`this JFLAP file is of type %q; only a finite automaton, "fa", can be read`, kind)
	}
	r, initials := newReader(), 0
	for _, state := range append(in.States, in.Automaton.States...) {
		if r.state(state.ID, cmp.Or(state.Name, "q"+state.ID), state.Final != nil); state.Initial != nil {
			r.Start, initials = len(r.States)-1, initials+1
		}
	}
	if initials != 1 {
		r.fail(fmt.Errorf("an automaton needs one initial state, and this has %d", initials))
	}
	for i, t := range append(in.Transitions, in.Automaton.Transitions...) {
		sets, err := readLabel(t.Read)
		if err != nil {
			r.fail(fmt.Errorf("transition %d: the label %q: %w", i+1, t.Read, err))
		}
		r.edge(strings.TrimSpace(t.From), strings.TrimSpace(t.To), fmt.Sprint("transition ", i+1), sets...)
	}
	return r.finish(w)
}

func readLabel(label string) (sets []Set, err error) {
	switch chars := []rune(label); {
	case label == "":
		return []Set{nil}, nil
	case len(chars) == 5 && chars[0] == '[' && chars[2] == '-' && chars[4] == ']' && chars[1] <= chars[3]:
		return []Set{{{chars[1], chars[3]}}}, nil
	case len(chars) > 1 && strings.Contains(label, "["):
		if p, err := Parse(label); err == nil && p.op == oneOf && len(p.chars) > 0 {
			return []Set{p.chars}, nil
		}
		return nil, errors.New("with a [ in it, it must be a range such as [0-9]")
	default:
		for _, r := range chars {
			sets = append(sets, Char(r))
		}
		return sets, nil
	}
}

// WriteJFLAP writes a .jff file, with the states in columns by their distance
// from the start.
func (a *Automaton) WriteJFLAP(w io.Writer) error {
	out, present := jflapFile{Type: "fa"}, &struct{}{}
	for id, at := range a.Grid() {
		state := jflapState{ID: strconv.Itoa(id), Name: cmp.Or(a.States[id].Name, "q"+strconv.Itoa(id))}
		state.X, state.Y = fmt.Sprint(80+130*at.Column, ".0"), fmt.Sprint(80+100*at.Row+35*(at.Column%2), ".0")
		if id == a.Start {
			state.Initial = present
		}
		if a.States[id].Rule != 0 {
			state.Final = present
		}
		out.Automaton.States = append(out.Automaton.States, state)
		for _, edge := range a.States[id].Edges {
			for _, label := range writeLabels(edge.Chars) {
				out.Automaton.Transitions = append(out.Automaton.Transitions, jflapTransition{state.ID, strconv.Itoa(edge.To), label})
			}
		}
	}
	text, err := xml.MarshalIndent(out, "", "\t")
	if err == nil {
		_, err = io.WriteString(w, xml.Header+strings.ReplaceAll(string(text), "<read></read>", "<read/>")+"\n")
	}
	return err
}

// writeLabels lists a few characters one by one, which any JFLAP understands. XML
// cannot hold control characters, so those get escapes that only ReadJFLAP reads.
func writeLabels(chars Set) (labels []string) {
	isSafe := func(r rune) bool { return unicode.IsPrint(r) || r == '\t' || r == '\n' }
	for _, r := range chars {
		switch {
		case !isSafe(r.Lo) || !isSafe(r.Hi):
			labels = append(labels, "["+Set{r}.members()+"]")
		case r.Hi > r.Lo+1 || r.Lo == '[' || r.Hi == '[':
			labels = append(labels, "["+string(r.Lo)+"-"+string(r.Hi)+"]")
		case r.Hi > r.Lo:
			labels = append(labels, string(r.Lo), string(r.Hi))
		default:
			labels = append(labels, string(r.Lo))
		}
	}
	if len(chars) == 0 {
		return []string{""}
	}
	return labels
}

// A Cell is a place in a grid.
type Cell struct{ Column, Row int }

// Grid gives each state a place for drawing. Its column is its distance from the
// start; states that cannot be reached are in the first column.
func (a *Automaton) Grid() []Cell {
	cells, placed := make([]Cell, len(a.States)), make([]bool, len(a.States))
	heights := make([]int, len(a.States)+1)
	var queue []int
	place := func(state, column int) {
		if !placed[state] {
			cells[state], placed[state], queue = Cell{column, heights[column]}, true, append(queue, state)
			heights[column]++
		}
	}
	for place(a.Start, 0); len(queue) > 0; queue = queue[1:] {
		for _, edge := range a.States[queue[0]].Edges {
			place(edge.To, cells[queue[0]].Column+1)
		}
	}
	for state := range a.States {
		place(state, 0)
	}
	return cells
}
