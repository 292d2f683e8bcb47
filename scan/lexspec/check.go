package lexspec

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan/automata"
)

// Check writes what is likely a mistake in the rules, and which tokens need a separator, in groups.
func (s *Spec) Check(w io.Writer) error {
	a := analysis{s, s.table.Paths(s.starts()...)}
	pairs, note := a.separators()
	text := a.summary() + section("Tokens that need a separator between them", append(grouped(pairs), note...)) +
		fmt.Sprintf("\nStates that need backup: %d. --all lists those, and every pair of tokens.\n", len(a.backups()))
	_, err := io.WriteString(w, text)
	return err
}

// CheckAll is Check with every state from which the scanner may have to back up, and every pair of tokens.
func (s *Spec) CheckAll(w io.Writer) error {
	a := analysis{s, s.table.Paths(s.starts()...)}
	pairs, note := a.separators()
	var rows []string
	for _, p := range pairs {
		rows = append(rows, p.first+" "+p.second+": "+p.example())
	}
	_, err := io.WriteString(w, a.summary()+section("States that need backup", a.backups())+section("Tokens that need a separator between them", append(rows, note...)))
	return err
}

func (a analysis) summary() string {
	return fmt.Sprintf("%s: %d rules, %d states\n", a.file, len(a.rules), len(a.paths.Order)) +
		section("Rules that can never match", a.uselessRules()) + section("Other likely mistakes", a.likelyMistakes())
}

func section(title string, rows []string) string {
	if len(rows) == 0 {
		return "\n" + title + ": none\n"
	}
	return "\n" + title + ":\n  " + strings.Join(rows, "\n  ") + "\n"
}

type analysis struct {
	*Spec
	paths automata.Paths
}

// successors returns the states that one character leads to.
func (a analysis) successors(state int) []int {
	var states []int
	for class := range a.table.Classes {
		if next := a.table.Step(state, class); next != automata.None && !slices.Contains(states, next) {
			states = append(states, next)
		}
	}
	return states
}

func (a analysis) uselessRules() (rows []string) {
	wins := make([]bool, len(a.rules)+1)
	for _, state := range a.paths.Order {
		for _, next := range a.successors(state) { // a match of no text does not count
			wins[a.table.Rules[next]] = true
		}
	}
	for i, r := range a.rules {
		if !wins[i+1] {
			rows = append(rows, r.String()+": "+a.whyUseless(r))
		}
	}
	return rows
}

func (a analysis) whyUseless(r *rule) string {
	own, err := a.tableOf(r.whole(), false)
	if err != nil {
		return "earlier rules take all that it matches"
	}
	paths := own.Paths(0)
	for _, state := range paths.Order {
		for class, chars := range own.Classes {
			if next := own.Step(state, class); next != automata.None && own.Rules[next] != 0 {
				example := paths.To(state) + string(chars.Example())
				return fmt.Sprintf("%q, for one, goes to the earlier rule on %s", example, a.winner(r, example))
			}
		}
	}
	return "it matches no text"
}

// winner returns the rule that takes a text which r matches too.
func (a analysis) winner(r *rule, text string) *rule {
	state := a.conditions[r.conditions[0]].starts[1]
	for _, c := range text {
		state = a.table.Step(state, a.table.Class(c))
	}
	if state == automata.None || a.table.Rules[state] == 0 { // the example is no valid UTF-8
		return r
	}
	return a.rules[a.table.Rules[state]-1]
}

// backups describes each state that does not accept but follows one that does.
// If the DFA is stuck there, it must give back what it has read since.
func (a analysis) backups() (rows []string) {
	var accepting []int
	for _, state := range a.paths.Order {
		if a.table.Rules[state] != 0 && a.paths.To(state) != "" {
			accepting = append(accepting, state)
		}
	}
	since := a.table.Paths(accepting...)
	distances := a.longestDistances(since.Order)
	for _, state := range since.Order[len(accepting):] {
		if a.table.Rules[state] != 0 {
			continue
		}
		extra := since.To(state)
		kept := a.paths.To(since.From(state))
		far := "any number of characters"
		if n, bounded := distances[state]; bounded {
			far = fmt.Sprintf("up to %d character%s", n, "s"[:min(n-1, 1)])
		}
		rows = append(rows, fmt.Sprintf("state %d: back by %s, as from %q to %q, which is %s",
			state, far, kept+extra, kept, a.outcome(a.rules[a.table.Rules[since.From(state)]-1])))
	}
	return rows
}

// longestDistances returns how many characters after an accepting state each
// state can be reached. It works in topological order, so a state that a cycle
// leads to never gets an entry.
func (a analysis) longestDistances(states []int) map[int]int {
	unknown := map[int]int{} // edges into a state whose distances are not yet known
	for _, state := range states {
		for _, next := range a.successors(state) {
			unknown[next]++
		}
	}
	longest, known := map[int]int{}, map[int]int{}
	ready := slices.DeleteFunc(slices.Clone(states), func(state int) bool { return a.table.Rules[state] == 0 })
	for ; len(ready) > 0; ready = ready[1:] {
		for _, next := range a.successors(ready[0]) {
			if a.table.Rules[next] != 0 {
				continue
			}
			longest[next] = max(longest[next], longest[ready[0]]+1)
			if unknown[next]--; unknown[next] == 0 {
				known[next], ready = longest[next], append(ready, next)
			}
		}
	}
	return known
}
