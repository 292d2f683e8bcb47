package automata

import (
	"fmt"
	"maps"
	"slices"
)

// A network is an automaton whose edges are labelled with whole patterns.
type network struct {
	out, in []map[int]*Pattern // by one end, then the other
	names   []string
	work    int
}

// ToPattern returns a pattern for an automaton's strings, by state elimination.
// It adds a new start and end, and takes out the other states one by one: each
// path p -> q -> r becomes an edge from p to r, until one edge is left.
func (w Workbench) ToPattern(a *Automaton) (*Pattern, error) {
	n := newNetwork(Trim(a))
	start, finish := len(n.names)-2, len(n.names)-1
	remaining := make([]int, start)
	for i := range remaining {
		remaining[i] = i
	}
	w.say("State elimination")
	for len(remaining) > 0 {
		cheapest := slices.MinFunc(remaining, func(p, q int) int { return n.cost(p) - n.cost(q) })
		remaining = slices.DeleteFunc(remaining, func(state int) bool { return state == cheapest })
		if n.work += 4*len(remaining) + 10*n.cost(cheapest); n.work > w.maxWork() {
			return nil, w.tooLarge("finding the pattern takes more work")
		}
		n.eliminate(cheapest, w)
	}
	w.say("")
	if pattern := n.out[start][finish]; pattern != nil {
		return pattern, nil
	}
	return &Pattern{op: oneOf}, nil
}

func newNetwork(a *Automaton) *network {
	n := new(network)
	for state := range a.States {
		n.names = append(n.names, a.Name(state))
	}
	n.names = append(n.names, "start", "end")
	for range n.names {
		n.out, n.in = append(n.out, map[int]*Pattern{}), append(n.in, map[int]*Pattern{})
	}
	n.connect(len(a.States), a.Start, Sequence())
	for from, state := range a.States {
		if state.Rule != 0 {
			n.connect(from, len(a.States)+1, Sequence())
		}
		for _, edge := range state.Edges {
			if len(edge.Chars) == 0 {
				n.connect(from, edge.To, Sequence())
			} else {
				n.connect(from, edge.To, &Pattern{op: oneOf, chars: edge.Chars})
			}
		}
	}
	return n
}

func (n *network) connect(from, to int, p *Pattern) {
	p = either(n.out[from][to], p)
	n.out[from][to], n.in[to][from] = p, p
}

// cost is about how much text the elimination of a state would write. Taking the
// cheapest first keeps the pattern short.
func (n *network) cost(state int) int {
	size := func(edges map[int]*Pattern) (count, total int) {
		for other, p := range edges {
			if other != state {
				count, total = count+1, total+len(p.String())
			}
		}
		return count, total
	}
	ins, inSize := size(n.in[state])
	outs, outSize := size(n.out[state])
	cost := inSize*outs + outSize*ins
	if loop := n.out[state][state]; loop != nil {
		cost += len(loop.String()) * ins * outs
	}
	return cost
}

func (n *network) eliminate(state int, w Workbench) {
	loop := Sequence()
	if p := n.out[state][state]; p != nil {
		loop = star(p)
	}
	delete(n.out[state], state)
	delete(n.in[state], state)
	w.say("  eliminate " + n.names[state] + ":")
	for _, from := range slices.Sorted(maps.Keys(n.in[state])) {
		for _, to := range slices.Sorted(maps.Keys(n.out[state])) {
			if n.connect(from, to, then(n.in[state][from], loop, n.out[state][to])); w.Steps != nil {
				w.say(fmt.Sprintf("    %s -> %s  %s", n.names[from], n.names[to], n.out[from][to]))
			}
		}
		delete(n.out[from], state)
	}
	for to := range n.out[state] {
		delete(n.in[to], state)
	}
}
