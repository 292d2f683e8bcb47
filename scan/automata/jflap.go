package automata

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
)

type (
	jflapFile struct {
		XMLName    xml.Name       `xml:"structure"`
		Kind8      string         `xml:"type,attr,omitempty"` // only JFLAP 8 has this
		Type       string         `xml:"type"`
		Expression string         `xml:"expression,omitempty"`
		Automaton  jflapAutomaton `xml:"automaton"`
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

// ReadJFLAP reads a finite automaton or a regular expression from a .jff file, or a finite
// automaton from JFLAP 8's .jflap, which must be in UTF-8 by now. An empty label is λ, one
// with a '[' is a range, and any other a string.
func (w Workbench) ReadJFLAP(data []byte) (*Automaton, error) {
	var in jflapFile
	if err := newDecoder(data).Decode(&in); err != nil {
		return nil, fmt.Errorf("this is not a JFLAP file: %w", err)
	}
	switch kind := strings.TrimSpace(in.Type); {
	case in.Kind8 != "":
		a, err := readVersion8(data)
		if err != nil {
			return nil, err
		}
		return w.readAutomaton(a)
	case kind == "re":
		pattern, err := ParseTextbook(w.jflapExpression(in.Expression), nil)
		if err != nil {
			return nil, fmt.Errorf("the expression %q: %w", in.Expression, err)
		}
		return w.Thompson(pattern)
	case kind != "fa":
		return nil, fmt.Errorf(`this JFLAP file is of type %q; only a finite automaton, "fa", or a regular expression, "re", can be read`, kind)
	}
	return w.readAutomaton(jflapAutomaton{append(in.States, in.Automaton.States...), append(in.Transitions, in.Automaton.Transitions...)})
}

func newDecoder(data []byte) *xml.Decoder {
	decoder := xml.NewDecoder(bytes.NewReader(data))
	decoder.CharsetReader = func(_ string, r io.Reader) (io.Reader, error) { return r, nil }
	return decoder
}

func (w Workbench) readAutomaton(in jflapAutomaton) (*Automaton, error) {
	r, initials, isTold := newReader(), 0, map[string]bool{}
	for _, state := range in.States {
		if r.state(state.ID, cmp.Or(state.Name, "q"+state.ID), state.Final != nil); state.Initial != nil {
			r.Start, initials = len(r.States)-1, initials+1
		}
	}
	if initials != 1 {
		r.fail(fmt.Errorf("an automaton needs one initial state, and this has %d", initials))
	}
	for i, t := range in.Transitions {
		for _, label := range w.choicesIn(t.Read) {
			sets, err := readLabel(label)
			if err != nil {
				r.fail(fmt.Errorf("transition %d: the label %q: %w", i+1, label, err))
			} else if doubt := doubtAbout(label); doubt != "" && !isTold[label] {
				isTold[label] = true
				w.warn(fmt.Sprintf("the label %q %s", label, doubt))
			}
			r.edge(strings.TrimSpace(t.From), strings.TrimSpace(t.To), fmt.Sprint("transition ", i+1), sets...)
		}
	}
	return r.finish(w)
}

// WriteJFLAP is that of a Workbench with no settings.
func (a *Automaton) WriteJFLAP(w io.Writer) error { return Workbench{}.WriteJFLAP(w, a) }

// WriteJFLAP writes a .jff file that accepts the same strings in JFLAP, with the states in
// columns by their distance from the start. It warns of a class that JFLAP cannot have in full.
func (w Workbench) WriteJFLAP(to io.Writer, a *Automaton) error {
	transitions, err := w.jflapTransitions(a)
	if err != nil {
		return err
	}
	text, err := xml.MarshalIndent(jflapFile{Type: "fa", Automaton: jflapAutomaton{a.jflapStates(), transitions}}, "", "\t")
	if err == nil {
		_, err = io.WriteString(to, xml.Header+strings.ReplaceAll(string(text), "<read></read>", "<read/>")+"\n")
	}
	return err
}

func (a *Automaton) jflapStates() (states []jflapState) {
	for id, at := range a.Grid() {
		state := jflapState{ID: strconv.Itoa(id), Name: cmp.Or(a.States[id].Name, "q"+strconv.Itoa(id))}
		state.X, state.Y = fmt.Sprint(80+130*at.Column, ".0"), fmt.Sprint(80+100*at.Row+35*(at.Column%2), ".0")
		if id == a.Start {
			state.Initial = &struct{}{}
		}
		if a.States[id].Rule != 0 {
			state.Final = &struct{}{}
		}
		states = append(states, state)
	}
	return states
}

func (w Workbench) jflapTransitions(a *Automaton) (all []jflapTransition, err error) {
	closer, isTold := newCloser(a), map[string]bool{}
	for from, state := range a.States {
		for _, edge := range state.Edges {
			labels, isWhole := writeLabels(edge.Chars)
			if class := edge.Chars.String(); !isWhole && !isTold[class] {
				isTold[class] = true
				w.warn("JFLAP cannot have all of " + class + ": it will reject control characters and those past U+FFFD")
			}
			for _, label := range labels {
				for _, to := range a.targetsInJFLAP(closer, edge.To, label) {
					all = append(all, jflapTransition{strconv.Itoa(from), strconv.Itoa(int(to)), label})
				}
			}
			if len(all) > w.maxWork()/20 {
				return nil, w.tooLarge("JFLAP needs too many transitions for an automaton")
			}
		}
	}
	return all, nil
}

// targetsInJFLAP makes up for JFLAP's taking no λ-closure after a range: a range also leads
// straight to each state of the closure that reads or accepts.
func (a *Automaton) targetsInJFLAP(c *closer, to int, label string) []int32 {
	if !isRange([]rune(label)) {
		return []int32{int32(to)}
	}
	return slices.DeleteFunc(c.closure(nil, []int32{int32(to)}), func(state int32) bool {
		reads := slices.ContainsFunc(a.States[state].Edges, func(e Edge) bool { return len(e.Chars) > 0 })
		return int(state) != to && a.States[state].Rule == 0 && !reads
	})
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
