package automata

import "slices"

// Thompson builds an NFA by Thompson's construction, with its states numbered
// from left to right as textbooks draw them.
func (w Workbench) Thompson(p *Pattern) (*Automaton, error) {
	a := new(Automaton)
	last, err := w.Attach(a, a.Add(), p)
	if err != nil {
		return nil, err
	}
	a.States[last].Rule = 1
	return a, nil
}

// Attach adds the NFA of a pattern to an automaton, starting at a state that has
// no edges yet, and returns the state in which it ends.
func (w Workbench) Attach(a *Automaton, from int, p *Pattern) (int, error) {
	b := builder{a, w.maxStates()}
	last := b.build(from, p)
	if b.isFull() {
		return 0, w.tooLarge("the NFA is larger")
	}
	return last, nil
}

// A builder makes pieces of NFA. No edge leads into the first state of a piece
// or out of its last, so two pieces are joined by letting them share a state.
type builder struct {
	*Automaton
	limit int
}

func (b builder) isFull() bool { return len(b.States) > b.limit }

// after returns a new state, with an edge to it.
func (b builder) after(from int, chars Set) int {
	to := b.Add()
	b.Connect(from, to, chars)
	return to
}

func (b builder) build(from int, p *Pattern) int {
	switch {
	case b.isFull():
		return from
	case p.op == oneOf && len(p.chars) == 0:
		return b.Add()
	case p.op == oneOf || p.isLambda():
		return b.after(from, p.chars)
	case p.op == choice:
		return b.choice(from, p.parts)
	case p.op == repeat:
		return b.repeat(from, p)
	}
	for _, part := range p.parts {
		from = b.build(from, part)
	}
	return from
}

func (b builder) choice(from int, options []*Pattern) int {
	var ends []int
	for _, option := range options {
		ends = append(ends, b.build(b.after(from, nil), option))
	}
	last := b.Add()
	for _, state := range ends {
		b.Connect(state, last, nil)
	}
	return last
}

// repeat writes x{2,4} as xx(x(x)?)?, and x{2,} as xx+.
func (b builder) repeat(from int, p *Pattern) int {
	body, copies := p.parts[0], p.max
	if p.max == unbounded {
		copies = max(p.min-1, 0)
	}
	var exits []int
	for i := 0; i < copies && !b.isFull(); i++ {
		if i >= p.min {
			exits, from = append(exits, from), b.after(from, nil)
		}
		from = b.build(from, body)
	}
	if p.max == unbounded {
		if p.min == 0 {
			exits = append(exits, from)
		}
		first := b.after(from, nil)
		from = b.build(first, body)
		b.Connect(from, first, nil)
	}
	if p.max == p.min && p.max > 0 {
		return from
	}
	last := b.after(from, nil)
	for _, state := range exits {
		b.Connect(state, last, nil)
	}
	return last
}

// RemoveLambda returns an equal NFA without λ edges: each state takes over the
// edges of its λ-closure.
func (w Workbench) RemoveLambda(a *Automaton) (*Automaton, error) {
	result := &Automaton{Start: a.Start, States: make([]State, len(a.States))}
	c, work := newCloser(a), 0
	w.say("λ-removal")
	for _, state := range a.entered() {
		closure := c.closure(nil, []int32{int32(state)})
		if work += 10 * len(closure); work > w.maxWork() {
			return nil, w.tooLarge("the λ-closures are larger")
		}
		if w.Steps != nil {
			w.say("  λ-closure(" + a.Name(state) + ") = " + a.setName(closure))
		}
		result.States[state] = State{Rule: a.rule(closure), Name: a.Name(state)}
		for _, member := range closure {
			for _, edge := range a.States[member].Edges {
				if len(edge.Chars) > 0 {
					result.Connect(state, edge.To, edge.Chars)
				}
			}
		}
	}
	w.say("")
	return Trim(result), nil
}

// entered returns the start, and the states that some character leads to.
func (a *Automaton) entered() []int {
	states := []int{a.Start}
	for _, state := range a.States {
		for _, edge := range state.Edges {
			if len(edge.Chars) > 0 {
				states = append(states, edge.To)
			}
		}
	}
	slices.Sort(states)
	return slices.Compact(states)
}

// Reverse returns an NFA for the strings of a, read backwards.
func Reverse(a *Automaton) *Automaton {
	result := &Automaton{States: make([]State, len(a.States))}
	result.States[a.Start].Rule = 1
	result.Start = result.Add()
	for from, state := range a.States {
		if state.Rule != 0 {
			result.Connect(result.Start, from, nil)
		}
		for _, edge := range state.Edges {
			result.Connect(edge.To, from, edge.Chars)
		}
	}
	return result
}

func (a *Automaton) reachable() []bool {
	seen := make([]bool, len(a.States))
	seen[a.Start] = true
	for queue := []int{a.Start}; len(queue) > 0; queue = queue[1:] {
		for _, edge := range a.States[queue[0]].Edges {
			if !seen[edge.To] {
				seen[edge.To], queue = true, append(queue, edge.To)
			}
		}
	}
	return seen
}

// Trim removes the states that cannot be reached, and the dead ones, from which
// nothing is accepted. The start always stays.
func Trim(a *Automaton) *Automaton {
	reached, alive := a.reachable(), Reverse(a).reachable()
	result, numbers := new(Automaton), make([]int, len(a.States))
	for i, state := range a.States {
		if numbers[i] = -1; reached[i] && alive[i] || i == a.Start {
			numbers[i] = result.Add()
			result.States[numbers[i]] = State{Rule: state.Rule, Name: state.Name}
		}
	}
	for i, state := range a.States {
		for _, edge := range state.Edges {
			if numbers[i] >= 0 && alive[edge.To] {
				result.Connect(numbers[i], numbers[edge.To], edge.Chars)
			}
		}
	}
	result.Start = numbers[a.Start]
	return result
}
