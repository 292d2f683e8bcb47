package automata

import "slices"

// hopcroft splits groups in O(n log n) steps, and returns each state's group.
//
// It turns the question round: it takes a group and a character, and splits
// every group of which some but not all members lead into that group. When a
// group splits, only the smaller part need be taken again.
func hopcroft(t *Table) []int {
	r := newRefiner(t.groupsByRule(), t.dead()+1)
	sources := t.predecessors()
	waiting := make([]int, len(r.groups))
	for i := range waiting {
		waiting[i] = i
	}
	for len(waiting) > 0 {
		splitter := slices.Clone(r.members(waiting[len(waiting)-1]))
		waiting = waiting[:len(waiting)-1]
		for class := range t.Classes {
			for _, state := range splitter {
				for _, source := range sources(state, class) {
					r.mark(int(source))
				}
			}
			waiting = r.split(waiting)
		}
	}
	return r.groupOf
}

// predecessors returns a function that gives the states which a class leads from.
func (t *Table) predecessors() func(state, class int) []int32 {
	states, classes := t.dead()+1, len(t.Classes)
	starts := make([]int32, states*classes+2)
	for state := range states {
		for class := range classes {
			starts[t.target(state, class)*classes+class+2]++
		}
	}
	for i := 2; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	sources := make([]int32, states*classes)
	for state := range states {
		for class := range classes {
			next := &starts[t.target(state, class)*classes+class+1]
			sources[*next] = int32(state)
			*next++
		}
	}
	return func(state, class int) []int32 {
		return sources[starts[state*classes+class]:starts[state*classes+class+1]]
	}
}

// A refiner keeps each group as a stretch of one list, with the marked members
// at its front, so that a split moves nothing.
type refiner struct {
	states, placeOf, groupOf []int
	groups                   []stretch
	touched                  []int // groups with a marked member
}

type stretch struct{ from, to, marked int }

func newRefiner(groups [][]int, states int) *refiner {
	r := &refiner{placeOf: make([]int, states), groupOf: make([]int, states)}
	for i, group := range groups {
		r.groups = append(r.groups, stretch{from: len(r.states), to: len(r.states) + len(group)})
		for _, state := range group {
			r.placeOf[state], r.groupOf[state], r.states = len(r.states), i, append(r.states, state)
		}
	}
	return r
}

func (r *refiner) members(group int) []int { return r.states[r.groups[group].from:r.groups[group].to] }

func (r *refiner) mark(state int) {
	g := &r.groups[r.groupOf[state]]
	if g.marked == 0 {
		r.touched = append(r.touched, r.groupOf[state])
	}
	here, front := r.placeOf[state], g.from+g.marked
	r.states[here], r.states[front] = r.states[front], state
	r.placeOf[r.states[here]], r.placeOf[state] = here, front
	g.marked++
}

// split parts the marked from the unmarked, and appends each smaller part, which
// becomes a new group, to waiting.
func (r *refiner) split(waiting []int) []int {
	for _, group := range r.touched {
		g := r.groups[group]
		small, large := stretch{from: g.from, to: g.from + g.marked}, stretch{from: g.from + g.marked, to: g.to}
		if small.to-small.from > large.to-large.from {
			small, large = large, small
		}
		if r.groups[group] = large; small.from == small.to {
			continue
		}
		waiting, r.groups = append(waiting, len(r.groups)), append(r.groups, small)
		for _, state := range r.members(len(r.groups) - 1) {
			r.groupOf[state] = len(r.groups) - 1
		}
	}
	r.touched = r.touched[:0]
	return waiting
}
