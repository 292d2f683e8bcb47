package automata

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Minimize returns the DFA with the fewest states that accepts the same strings
// by the same rules, without the dead state.
//
// It starts with a group of states for each rule, and splits a group whenever
// some character leads its members into different groups. What is left together
// cannot be told apart. The dead state takes part as the state after the last.
func (w Workbench) Minimize(t *Table) *Table {
	if w.Steps != nil {
		return t.merge(w.splitInRounds(t))
	}
	return t.merge(hopcroft(t))
}

func (t *Table) dead() int { return len(t.Rules) }

// target is Step with the dead state as a state.
func (t *Table) target(state, class int) int {
	if state == t.dead() || t.Step(state, class) == None {
		return t.dead()
	}
	return t.Step(state, class)
}

// groupsByRule returns the first partition.
func (t *Table) groupsByRule() [][]int {
	states := make([]int, t.dead()+1)
	for i := range states {
		states[i] = i
	}
	rules := append(slices.Clip(t.Rules), 0)
	return partition(states, func(state int) int { return rules[state] })
}

// partition groups states by a key, keeping their order.
func partition(states []int, key func(int) int) (groups [][]int) {
	index := map[int]int{}
	for _, state := range states {
		i, known := index[key(state)]
		if !known {
			i, groups = len(groups), append(groups, nil)
			index[key(state)] = i
		}
		groups[i] = append(groups[i], state)
	}
	return groups
}

// splitInRounds is the method as it is done by hand. It returns each state's group.
func (w Workbench) splitInRounds(t *Table) []int {
	groups, groupOf := t.groupsByRule(), make([]int, t.dead()+1)
	if !t.needsDeadState() {
		groupOf[t.dead()] = None
		groups = slices.DeleteFunc(groups, func(group []int) bool { return group[0] == t.dead() })
		for i := range groups {
			groups[i] = slices.DeleteFunc(groups[i], func(state int) bool { return state == t.dead() })
		}
	}
	w.say("Minimisation\n  start with " + t.groupNames(groups...))
	for before := 0; len(groups) > before; {
		before = len(groups)
		for i, group := range groups {
			for _, state := range group {
				groupOf[state] = i
			}
		}
		var next [][]int
		for _, group := range groups {
			next = append(next, w.splitOnce(t, group, groupOf)...)
		}
		groups = next
	}
	w.say("  no more splits: " + t.groupNames(groups...) + "\n")
	return groupOf
}

// needsDeadState reports whether an edge is missing, or some state is dead. If
// not, a student's working would not have the dead state either.
func (t *Table) needsDeadState() bool {
	return slices.Contains(t.Next, None) || slices.Contains(Reverse(t.Automaton()).reachable(), false)
}

func (w Workbench) splitOnce(t *Table, group, groupOf []int) [][]int {
	for class := 0; class < len(t.Classes) && len(group) > 1; class++ {
		if parts := partition(group, func(state int) int { return groupOf[t.target(state, class)] }); len(parts) > 1 {
			w.say(fmt.Sprintf("  %s splits %s into %s", t.Classes[class], t.groupNames(group), t.groupNames(parts...)))
			return parts
		}
	}
	return [][]int{group}
}

func (t *Table) groupNames(groups ...[]int) string {
	var names []string
	for _, group := range groups {
		var members []string
		for _, state := range group {
			if state == t.dead() {
				members = append(members, "dead")
			} else {
				members = append(members, strconv.Itoa(state))
			}
		}
		names = append(names, "{"+strings.Join(members, ",")+"}")
	}
	return strings.Join(names, " ")
}

// merge makes one state of each group, numbered breadth first, so that equal
// languages give equal tables.
func (t *Table) merge(groupOf []int) *Table {
	result := &Table{Alphabet: t.Alphabet}
	numbers := map[int]int32{groupOf[0]: 0}
	numbers[groupOf[t.dead()]] = None
	for queue, i := []int{0}, 0; i < len(queue); i++ {
		result.Rules = append(result.Rules, t.Rules[queue[i]])
		for class := range t.Classes {
			to := t.target(queue[i], class)
			if _, known := numbers[groupOf[to]]; !known {
				numbers[groupOf[to]], queue = int32(len(queue)), append(queue, to)
			}
			result.Next = append(result.Next, numbers[groupOf[to]])
		}
	}
	return result
}
