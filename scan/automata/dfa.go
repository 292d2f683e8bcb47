package automata

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"
	"text/tabwriter"
)

// None is the entry of a Table for the dead state.
const None = -1

// A Table is a DFA in the form that scanners use. It starts in state 0.
type Table struct {
	*Alphabet
	Rules []int   // by state, as in State.Rule
	Next  []int32 // a row for each state, with a column for each class
}

// Step returns the state after a class of characters. Either may be None.
func (t *Table) Step(state, class int) int {
	if state == None || class == None {
		return None
	}
	return int(t.Next[state*len(t.Classes)+class])
}

// Automaton returns the table as states and edges.
func (t *Table) Automaton() *Automaton {
	a := &Automaton{States: make([]State, len(t.Rules))}
	for state := range a.States {
		edges := map[int]int{} // by target
		for class, chars := range t.Classes {
			to := t.Step(state, class)
			if i, known := edges[to]; known {
				a.States[state].Edges[i].Chars = a.States[state].Edges[i].Chars.Union(chars)
			} else if to != None {
				edges[to] = len(a.States[state].Edges)
				a.Connect(state, to, chars)
			}
		}
		a.States[state].Rule = t.Rules[state]
	}
	return a
}

func appendKey(key []byte, numbers ...int32) []byte {
	for _, n := range numbers {
		key = binary.AppendUvarint(key, uint64(n))
	}
	return key
}

// Determinize is the subset construction. Each state of the DFA stands for the
// set of states that the NFA could be in.
func (w Workbench) Determinize(a *Automaton) (*Table, error) { return w.subsets(a, NewAlphabet(a)) }

func (w Workbench) subsets(a *Automaton, alphabet *Alphabet) (*Table, error) {
	c := &construction{Table: &Table{Alphabet: alphabet}, nfa: a, closer: newCloser(a), numbers: map[string]int32{}}
	c.classes = make([][][]int32, len(a.States))
	c.stateOf([]int32{int32(a.Start)})
	targets := make([][]int32, len(alphabet.Classes))
	for state := 0; state < len(c.sets); state++ {
		c.move(c.sets[state], targets)
		for class, reached := range targets {
			c.Next, targets[class] = append(c.Next, c.stateOf(reached)), reached[:0]
			if c.work++; len(c.sets) > w.maxStates() {
				return nil, w.tooLarge("the DFA is larger")
			} else if c.work > w.maxWork() {
				return nil, w.tooLarge("the subset construction takes more work")
			}
		}
	}
	if w.Steps != nil {
		w.say("Subset construction: each entry is the λ-closure of the states that its character leads to\n" + c.working())
	}
	return c.Table, nil
}

type construction struct {
	*Table
	nfa     *Automaton
	closer  *closer
	classes [][][]int32 // by state and edge, once they are needed
	sets    [][]int32   // by state of the DFA
	numbers map[string]int32
	work    int

	set []int32
	key []byte
}

// move adds to targets, by class, the states that one edge leads to from a set.
func (c *construction) move(set []int32, targets [][]int32) {
	for _, state := range set {
		edges := c.nfa.States[state].Edges
		for i := len(c.classes[state]); i < len(edges); i++ {
			c.classes[state] = append(c.classes[state], c.ClassesIn(edges[i].Chars))
		}
		for i, classes := range c.classes[state] {
			c.work += len(classes)
			for _, class := range classes {
				targets[class] = append(targets[class], int32(edges[i].To))
			}
		}
	}
}

// stateOf returns the state for the λ-closure of a set, which it adds if new.
func (c *construction) stateOf(reached []int32) int32 {
	if len(reached) == 0 {
		return None
	}
	c.set = c.closer.closure(c.set[:0], reached)
	c.key = appendKey(c.key[:0], c.set...)
	c.work += len(c.set)
	state, known := c.numbers[string(c.key)]
	if !known {
		state = int32(len(c.sets))
		c.numbers[string(c.key)] = state
		c.sets, c.Rules = append(c.sets, slices.Clone(c.set)), append(c.Rules, c.nfa.rule(c.set))
	}
	return state
}

func (c *construction) working() string {
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	row := []string{"", "state", "NFA states"}
	for _, class := range c.Classes {
		row = append(row, class.String())
	}
	_, _ = table.Write([]byte(strings.Join(row, "\t") + "\n"))
	for state, set := range c.sets {
		row = []string{"", strconv.Itoa(state) + " *"[:min(c.Rules[state], 1)*2], c.nfa.setName(set)}
		for class := range c.Classes {
			row = append(row, stateName(c.Step(state, class)))
		}
		_, _ = table.Write([]byte(strings.Join(row, "\t") + "\n"))
	}
	_ = table.Flush() // a strings.Builder cannot fail
	return text.String()
}

func stateName(state int) string {
	if state == None {
		return "-"
	}
	return strconv.Itoa(state)
}
