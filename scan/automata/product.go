package automata

import "slices"

// product runs two automata side by side. A pair of states accepts if accepts
// says so. The states are numbered breadth first.
func (w Workbench) product(a, b *Automaton, accepts func(inA, inB bool) bool) (*Table, error) {
	result := &Table{Alphabet: NewAlphabet(a, b)}
	var sides [2]*Table
	for i, side := range []*Automaton{a, b} {
		table, err := w.subsets(side, result.Alphabet)
		if err != nil {
			return nil, err
		}
		sides[i] = w.Minimize(table)
	}
	numbers := map[[2]int]int32{{0, 0}: 0, {None, None}: None}
	for queue, i := [][2]int{{0, 0}}, 0; i < len(queue); i++ {
		if len(queue) > w.maxStates() || len(result.Next) > w.maxWork() {
			return nil, w.tooLarge("the product of the automata is larger")
		}
		x, y := queue[i][0], queue[i][1]
		result.Rules = append(result.Rules, 0)
		if accepts(x != None && sides[0].Rules[x] != 0, y != None && sides[1].Rules[y] != 0) {
			result.Rules[i] = 1
		}
		if w.Steps != nil {
			w.say("Product state " + stateName(i) + " is the pair (" + stateName(x) + ", " + stateName(y) + ")")
		}
		for class := range result.Classes {
			pair := [2]int{sides[0].Step(x, class), sides[1].Step(y, class)}
			if _, known := numbers[pair]; !known {
				numbers[pair], queue = int32(len(queue)), append(queue, pair)
			}
			result.Next = append(result.Next, numbers[pair])
		}
	}
	w.say("")
	return result, nil
}

// Intersect returns a DFA for the strings that both automata accept.
func (w Workbench) Intersect(a, b *Automaton) (*Table, error) {
	return w.product(a, b, func(inA, inB bool) bool { return inA && inB })
}

// Complement returns a DFA for the strings over an alphabet that a rejects. It
// makes the dead state explicit, and swaps accepting and rejecting states.
func (w Workbench) Complement(a *Automaton, alphabet Set) (*Table, error) {
	everything := &Automaton{States: []State{{Edges: []Edge{{0, alphabet}}}}}
	t, err := w.subsets(a, NewAlphabet(a, everything))
	if err != nil {
		return nil, err
	}
	result := &Table{Alphabet: t.Alphabet}
	for state, rule := range append(slices.Clip(t.Rules), 0) {
		result.Rules = append(result.Rules, 1-min(rule, 1))
		for class, chars := range t.Classes {
			if result.Next = append(result.Next, None); alphabet.Contains(chars[0].Lo) {
				result.Next[len(result.Next)-1] = int32(t.target(state, class))
			}
		}
	}
	w.say("Add the dead state as state " + stateName(t.dead()) + ", and swap accepting and rejecting states\n")
	return result, nil
}

// Distinguish returns a shortest string that just one of the automata accepts.
// It reports false if there is none: they are equal.
func (w Workbench) Distinguish(a, b *Automaton) (text string, differ bool, err error) {
	t, err := w.product(a, b, func(inA, inB bool) bool { return inA != inB })
	if err != nil {
		return "", false, err
	}
	state := slices.IndexFunc(t.Rules, func(rule int) bool { return rule != 0 })
	if state < 0 {
		return "", false, nil
	}
	return t.Paths(0).To(state), true, nil
}

// Paths holds a shortest string that leads to each state that can be reached.
type Paths struct {
	Order []int // those states, the nearest first
	from  map[int]arrival
}

type arrival struct {
	previous int
	by       rune
}

// Paths searches breadth first from the given states.
func (t *Table) Paths(starts ...int) Paths {
	p := Paths{from: map[int]arrival{}}
	reach := func(state, previous, class int) {
		if _, seen := p.from[state]; !seen && state != None {
			p.from[state], p.Order = arrival{previous: previous}, append(p.Order, state)
			if previous != None {
				p.from[state] = arrival{previous, t.Classes[class].Example()}
			}
		}
	}
	for _, start := range starts {
		reach(start, None, None)
	}
	for i := 0; i < len(p.Order); i++ {
		for class := range t.Classes {
			reach(t.Step(p.Order[i], class), p.Order[i], class)
		}
	}
	return p
}

// To returns the string that leads to a state in Order.
func (p Paths) To(state int) string {
	var text []rune
	for step := p.from[state]; step.previous != None; step = p.from[step.previous] {
		text = append(text, step.by)
	}
	slices.Reverse(text)
	return string(text)
}

// From returns the state at which the path to a state in Order starts.
func (p Paths) From(state int) int {
	for p.from[state].previous != None {
		state = p.from[state].previous
	}
	return state
}
