package automata

import (
	"cmp"
	"fmt"
	"strings"
)

// JFLAP 8 nests one kind of element, whose type says what it holds.
type (
	jflap8Structure struct {
		Kind        string             `xml:"type,attr"`
		Mode        string             `xml:"mode,attr"`
		Parts       []jflap8Structure  `xml:"structure"`
		States      []jflap8State      `xml:"state"`
		Transitions []jflap8Transition `xml:"fsa_trans"`
	}
	jflap8State struct {
		ID   string `xml:"id"`
		Name string `xml:"name"`
	}
	jflap8Transition struct {
		From  string `xml:"from>id"`
		To    string `xml:"to>id"`
		Input string `xml:"input"`
	}
)

func readVersion8(data []byte) (jflapAutomaton, error) {
	var s jflap8Structure
	if err := newDecoder(data).Decode(&s); err != nil {
		return jflapAutomaton{}, fmt.Errorf("this is not a JFLAP file: %w", err)
	}
	return s.content().asVersion7()
}

// content passes over the structures that only say how it is drawn.
func (s jflap8Structure) content() jflap8Structure {
	for (s.Kind == "editor_panel" || s.Kind == "transition_graph") && len(s.Parts) > 0 {
		s = s.Parts[0]
	}
	return s
}

func (s jflap8Structure) part(kind string) jflap8Structure {
	for _, part := range s.Parts {
		if part.Kind == kind {
			return part
		}
	}
	return jflap8Structure{}
}

// asVersion7 returns the automaton in the form of a .jff file.
func (s jflap8Structure) asVersion7() (a jflapAutomaton, err error) {
	switch {
	case s.Kind != "fsa":
		return a, fmt.Errorf(`this JFLAP 8 file is of type %q; of that version's files only a finite automaton, "fsa", can be read`, s.Kind)
	case cmp.Or(s.Mode, "Default mode") != "Default mode":
		return a, fmt.Errorf("this JFLAP 8 file is in the mode %q, whose symbols may be whole words; only the default mode can be read", s.Mode)
	}
	marks := map[[2]string]*struct{}{}
	for _, kind := range []string{"start_state", "final_states"} {
		for _, state := range s.part(kind).States {
			marks[[2]string{kind, strings.TrimSpace(state.ID)}] = &struct{}{}
		}
	}
	for _, state := range s.part("state_set").States {
		id := strings.TrimSpace(state.ID)
		a.States = append(a.States, jflapState{ID: id, Name: state.Name, Initial: marks[[2]string{"start_state", id}], Final: marks[[2]string{"final_states", id}]})
	}
	for _, t := range s.part("transition_set").Transitions {
		a.Transitions = append(a.Transitions, jflapTransition{t.From, t.To, t.Input})
	}
	return a, nil
}
