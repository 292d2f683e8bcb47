package automata

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"unicode"
)

type (
	jsonAutomaton struct {
		Start  *int        `json:"start"`
		States []jsonState `json:"states"`
		Edges  []jsonEdge  `json:"edges"`
	}
	jsonState struct {
		ID        int    `json:"id"`
		Accepting bool   `json:"accepting"`
		Name      string `json:"name,omitempty"`
	}
	jsonEdge struct {
		From  int      `json:"from"`
		To    int      `json:"to"`
		Chars [][]rune `json:"chars"`
	}
)

// MarshalJSON writes the form that ReadJSON reads.
func (a *Automaton) MarshalJSON() ([]byte, error) {
	out := jsonAutomaton{Start: &a.Start, Edges: []jsonEdge{}}
	for id, state := range a.States {
		out.States = append(out.States, jsonState{id, state.Rule != 0, state.Name})
		for _, edge := range state.Edges {
			chars := [][]rune{}
			for _, r := range edge.Chars {
				chars = append(chars, []rune{r.Lo, r.Hi})
			}
			out.Edges = append(out.Edges, jsonEdge{id, edge.To, chars})
		}
	}
	return json.Marshal(out)
}

// ReadJSON reads an automaton such as
//
//	{"start": 0, "states": [{"id": 0, "accepting": true}], "edges": [{"from": 0, "to": 0, "chars": [[97, 122]]}]}
//
// where chars holds ranges of code points, and is empty on a λ edge.
func (w Workbench) ReadJSON(data []byte) (*Automaton, error) {
	var in jsonAutomaton
	if err := json.Unmarshal(data, &in); err != nil {
		return nil, placeJSONError(data, err)
	}
	if in.Start == nil {
		return nil, errors.New(`"start" is missing`)
	}
	r := newReader()
	for _, state := range in.States {
		if state.Name == "" && state.ID != len(r.States) {
			state.Name = fmt.Sprint(state.ID)
		}
		r.state(fmt.Sprint(state.ID), state.Name, state.Accepting)
	}
	r.Start = r.number(fmt.Sprint(*in.Start), "the start")
	for i, edge := range in.Edges {
		var ranges []Range
		for _, pair := range edge.Chars {
			if len(pair) != 2 || pair[0] < 0 || pair[0] > pair[1] || pair[1] > unicode.MaxRune {
				return nil, fmt.Errorf("edge %d: %v is not a range of code points, such as [97, 122]", i+1, pair)
			}
			ranges = append(ranges, Range{pair[0], pair[1]})
		}
		r.edge(fmt.Sprint(edge.From), fmt.Sprint(edge.To), fmt.Sprint("edge ", i+1), NewSet(ranges...))
	}
	return r.finish(w)
}

func placeJSONError(data []byte, err error) error {
	line := func(offset int64) int { return 1 + bytes.Count(data[:min(int(offset), len(data))], []byte{'\n'}) }
	if e, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d: %w", line(e.Offset), err)
	}
	if e, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("line %d: %q cannot be a JSON %s", line(e.Offset), e.Field, e.Value)
	}
	return err
}

// A reader puts together an automaton whose states have ids of any kind.
type reader struct {
	*Automaton
	numbers map[string]int
	err     error // the first
}

func newReader() *reader { return &reader{Automaton: new(Automaton), numbers: map[string]int{}} }

func (r *reader) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *reader) state(id, name string, accepting bool) {
	if _, known := r.numbers[id]; known {
		r.fail(fmt.Errorf("two states have the id %s", id))
	}
	r.numbers[id] = r.Add()
	if r.States[r.numbers[id]].Name = name; accepting {
		r.States[r.numbers[id]].Rule = 1
	}
}

func (r *reader) number(id, user string) int {
	number, known := r.numbers[id]
	if !known {
		r.fail(fmt.Errorf("%s names the state %q, which does not exist", user, id))
	}
	return number
}

// edge adds a path that reads one character from each of the sets in turn.
func (r *reader) edge(fromID, toID, user string, sets ...Set) {
	from, to := r.number(fromID, user), r.number(toID, user)
	for i := 0; i < len(sets) && r.err == nil; i++ {
		next := to
		if i < len(sets)-1 {
			next = r.Add()
		}
		r.Connect(from, next, sets[i])
		from = next
	}
}

func (r *reader) finish(w Workbench) (*Automaton, error) {
	if len(r.States) > w.maxStates() {
		r.fail(w.tooLarge("the automaton is larger"))
	}
	if r.err != nil {
		return nil, r.err
	}
	return r.Automaton, nil
}
