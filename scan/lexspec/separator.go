package lexspec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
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

func (r *rule) isToken() bool { return r.result == action.Named || r.result == action.FirstCharacter }

// separators finds the pairs of tokens A and B for which some A followed by some
// B has a longer match at its start than that A. The note says if the search was cut short.
func (a analysis) separators() (pairs []pair, note []string) {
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
			if names := [2]string{a.outcome(first), a.outcome(second)}; second.isToken() && second.Tail == nil && !seen[names] {
				seen[names] = true
				left, right := clashes[completions.From(state)].examples(a)
				right += completions.To(state)
				pairs = append(pairs, pair{names[0], names[1], left, right})
			}
		}
		if steps += len(completions.Order) * len(a.table.Classes); steps > maxPairSteps {
			return pairs, []string{"(the search stopped after the rule on " + first.String() + ", at its limit of 20,000,000 steps)"}
		}
	}
	return pairs, nil
}

// A pair is two kinds of token that run together, with an example of each.
type pair struct{ first, second, left, right string }

func (p pair) example() string {
	return fmt.Sprintf("%q and %q run together in %q", p.left, p.right, p.left+p.right)
}

// grouped gives one row to all the tokens that run into the same others, as keywords do.
func grouped(pairs []pair) (rows []string) {
	seconds, examples := map[string][]string{}, map[string]pair{}
	var firsts, keys []string
	for _, p := range pairs {
		if seconds[p.first] == nil {
			firsts, examples[p.first] = append(firsts, p.first), p
		}
		seconds[p.first] = append(seconds[p.first], p.second)
	}
	groups := map[string][]string{}
	for _, first := range firsts {
		key := strings.Join(slices.Sorted(slices.Values(seconds[first])), "\n")
		if groups[key] == nil {
			keys = append(keys, key)
		}
		groups[key] = append(groups[key], first)
	}
	for _, key := range keys {
		leader := groups[key][0]
		rows = append(rows, some(groups[key])+" before "+some(seconds[leader])+": "+examples[leader].example())
	}
	return rows
}

// some lists the first few of many.
func some(names []string) string {
	const shown = 3
	if len(names) > shown+1 {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:shown], " "), len(names)-shown)
	}
	return strings.Join(names, " ")
}

// clashes returns, by the state of the second token, the junctions at which the
// joined text is accepted; and those states in the order found.
func (a analysis) clashes(first *rule, number int, steps *int) (map[int]*junction, []int) {
	condition := first.begin
	if condition == action.Stay {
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
