package lexspec

import (
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/scan/automata"
)

// maxPairSteps bounds the search for pairs, which is quadratic in the states.
const maxPairSteps = 20_000_000

// A junction is a point in reading one token straight after another.
type junction struct {
	joined int // the state of a DFA that has read on from the first token
	second int // the state of one that started afresh

	before *junction // nil at the end of the first token
	by     rune
}

// examples returns the first token, and as much of the second as has been read.
func (j *junction) examples(a analysis) (first, second string) {
	var read []rune
	for ; j.before != nil; j = j.before {
		read = append(read, j.by)
	}
	slices.Reverse(read)
	return a.paths.To(j.joined), string(read)
}

func (r *rule) isToken() bool { return r.result == named || r.result == firstCharacter }

// separators finds the pairs of tokens A and B for which some A followed by some
// B has a longer match at its start than that A.
func (a analysis) separators() (rows []string) {
	seen, steps := map[[2]string]bool{}, 0
	for i, first := range a.rules {
		if !first.isToken() || first.Tail != nil {
			continue
		}
		clashes, order := a.clashes(first, i+1, &steps)
		completions := a.table.Paths(order...)
		for _, state := range completions.Order {
			if a.table.Rules[state] == 0 {
				continue
			}
			second := a.rules[a.table.Rules[state]-1]
			if pair := [2]string{a.outcome(first), a.outcome(second)}; second.isToken() && second.Tail == nil && !seen[pair] {
				seen[pair] = true
				left, right := clashes[completions.From(state)].examples(a)
				right += completions.To(state)
				rows = append(rows, fmt.Sprintf("%s %s: %q and %q run together in %q", pair[0], pair[1], left, right, left+right))
			}
		}
		if steps += len(completions.Order) * len(a.table.Classes); steps > maxPairSteps {
			return append(rows, "(the search stopped after the rule on "+first.String()+", at its limit of 20,000,000 steps)")
		}
	}
	return rows
}

// clashes returns, by the state of the second token, the junctions at which the
// joined text is accepted; and those states in the order found.
func (a analysis) clashes(first *rule, number int, steps *int) (map[int]*junction, []int) {
	condition := first.begin
	if condition == stay {
		condition = first.conditions[0]
	}
	var queue []*junction
	for _, state := range a.paths.Order {
		if a.table.Rules[state] == number && a.paths.To(state) != "" {
			queue = append(queue, &junction{joined: state, second: a.conditions[condition].starts[0]})
		}
	}
	visited, clashes := map[[2]int]bool{}, map[int]*junction{}
	var order []int
	for ; len(queue) > 0 && *steps <= maxPairSteps; queue = queue[1:] {
		*steps += len(a.table.Classes)
		for class, chars := range a.table.Classes {
			pair := [2]int{a.table.Step(queue[0].joined, class), a.table.Step(queue[0].second, class)}
			if pair[0] == automata.None || pair[1] == automata.None || visited[pair] {
				continue
			}
			visited[pair] = true
			next := &junction{pair[0], pair[1], queue[0], chars.Example()}
			if a.table.Rules[next.joined] == 0 {
				queue = append(queue, next)
			} else if clashes[next.second] == nil {
				clashes[next.second], order = next, append(order, next.second)
			}
		}
	}
	return clashes, order
}
