package lab

import (
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/scan/automata"
)

// A Film is some working, with pictures that follow it a step at a time.
type Film struct {
	Pictures []Picture `json:"pictures"`
	Working  []string  `json:"working"` // the lines, as lexlab prints them
	Steps    []Step    `json:"steps"`
}

// A Step belongs to one line of the working.
type Step struct {
	Line    int    `json:"line"`
	Caption string `json:"caption"`
	Looks   []Look `json:"looks"` // by picture
}

// A Look says how a picture appears in one step.
type Look struct {
	Rows   int     `json:"rows"` // only the first so many states have their edges yet
	Lit    []int   `json:"lit,omitempty"`
	Groups [][]int `json:"groups,omitempty"` // each has a colour of its own
}

// whole is the look of a picture that is complete.
func (p Picture) whole(lit ...int) Look { return Look{Rows: len(p.figure.States), Lit: lit} }

func (f *Film) add(line int, caption string, looks ...Look) {
	f.Steps = append(f.Steps, Step{line, caption, looks})
}

var stages = map[string]func(nfa *automata.Automaton) (Film, error){"nfa": thompson, "dfa": subsets, "min": minimisation}

func bench(working io.Writer) automata.Workbench {
	return automata.Workbench{MaxStates: maxDrawnStates, Steps: working}
}

func lines(text string) []string { return strings.Split(strings.TrimRight(text, "\n"), "\n") }

// firstRow is the line of state 0 in a table, after a title and the heads of the columns.
const firstRow = 2

// thompson grows the NFA from left to right, by the rows of its table.
func thompson(nfa *automata.Automaton) (Film, error) {
	picture := newPicture("NFA", nfa)
	film := Film{Pictures: []Picture{picture}, Working: lines("Thompson's construction\n" + picture.figure.Table())}
	for state := range nfa.States {
		caption := fmt.Sprintf("State %d %s.", state, conduct(nfa.States[state]))
		film.add(firstRow+state, caption, Look{Rows: state + 1, Lit: []int{state}})
	}
	return film, nil
}

// subsets grows the DFA by the rows of its table, and lights each row's set in the NFA.
func subsets(nfa *automata.Automaton) (Film, error) {
	var working strings.Builder
	table, err := bench(&working).Determinize(nfa)
	if err != nil {
		return Film{}, err
	}
	from, to := newPicture("NFA", nfa), newPicture("DFA", table.Automaton())
	film := Film{Pictures: []Picture{from, to}, Working: lines(working.String())}
	for state, edges := range to.figure.States {
		set := lastSet(film.Working[firstRow+state])
		caption := fmt.Sprintf("State %d stands for the NFA's %s. It %s.", state, set, conduct(edges))
		film.add(firstRow+state, caption, from.whole(members(set)...), Look{Rows: state + 1, Lit: []int{state}})
	}
	return film, nil
}

// conduct puts a state's row into words.
func conduct(state automata.State) string {
	var moves, deeds []string
	for _, edge := range state.Edges {
		moves = append(moves, fmt.Sprintf("on %s to %d", edge.Chars, edge.To))
	}
	if state.Rule != 0 {
		deeds = append(deeds, "accepts")
	}
	if len(moves) == 0 {
		return strings.Join(append(deeds, "has no edges"), ", and ")
	}
	return strings.Join(append(deeds, "goes "+strings.Join(moves, ", ")), ", and ")
}

// minimisation colours the DFA's groups as they split, and ends with the minimal DFA.
func minimisation(nfa *automata.Automaton) (Film, error) {
	dfa, err := bench(nil).Determinize(nfa)
	if err != nil {
		return Film{}, err
	}
	var working strings.Builder
	minimal := bench(&working).Minimize(dfa)
	from, to := newPicture("DFA", dfa.Automaton()), newPicture("Minimal DFA", minimal.Automaton())
	film := Film{Pictures: []Picture{from, to}, Working: lines(working.String() + to.figure.Table())}
	rounds, grouped := lines(working.String()), from.whole()
	for line := 1; line < len(rounds); line++ {
		grouped.Groups, grouped.Lit = regroup(grouped.Groups, rounds[line])
		film.add(line, strings.TrimSpace(rounds[line]), grouped, Look{})
	}
	merged := to.whole()
	merged.Groups = mergedStates(grouped.Groups, dfa, minimal)
	film.add(len(rounds)+1, "Each group becomes one state, and a dead one is left out.", grouped, merged)
	return film, nil
}

// regroup returns the groups after a line of the working, and the one that it splits.
// The first part keeps that group's place, and so its colour.
func regroup(groups [][]int, line string) (after [][]int, split []int) {
	var named [][]int
	_, afterVerb, isSplit := strings.Cut(line, " splits ")
	if !isSplit && groups != nil {
		return groups, nil
	} else if isSplit {
		line = afterVerb
	}
	for _, set := range setOfStates.FindAllString(line, -1) {
		named = append(named, members(set))
	}
	if !isSplit {
		return named, nil
	}
	after = slices.Concat(groups, named[2:])
	after[slices.IndexFunc(groups, func(group []int) bool { return slices.Equal(group, named[0]) })] = named[1]
	return after, named[0]
}

// mergedStates returns, for each group, the minimal DFA's state: the one that the
// same string leads to. A dead group has none.
func mergedStates(groups [][]int, dfa, minimal *automata.Table) [][]int {
	paths, merged := dfa.Paths(0), make([][]int, len(groups))
	for i, group := range groups {
		if merged[i] = []int{}; len(group) == 0 {
			continue
		}
		state := 0
		for _, r := range paths.To(group[0]) {
			state = minimal.Step(state, minimal.Class(r))
		}
		if state != automata.None {
			merged[i] = []int{state}
		}
	}
	return merged
}

// walk lights the states that the automaton is in: at the start, after each
// character, and with the verdict.
func walk(picture Picture, text string) Film {
	var working strings.Builder
	verdict := "rejected"
	if bench(&working).Match(picture.figure.Automaton, text) {
		verdict = "accepted"
	}
	film := Film{Pictures: []Picture{picture}, Working: lines(working.String() + verdict)}
	characters, look := []rune(text), Look{}
	for read := range len(characters) + 1 {
		set := lastSet(film.Working[read])
		look = picture.whole(members(set)...)
		film.add(read, fmt.Sprintf("After %q the automaton is in %s.", string(characters[:read]), set), look)
	}
	film.add(len(characters)+1, fmt.Sprintf("%q is %s.", text, verdict), look)
	return film
}

var setOfStates = regexp.MustCompile(`\{(\d+|dead|,)*\}`)

// lastSet returns the last set in a line, since a character before it may be written as \u{7}.
func lastSet(line string) string {
	sets := setOfStates.FindAllString(line, -1)
	return sets[len(sets)-1]
}

// members reads a set such as {0,2,dead}. The dead state is not drawn, so it is left out.
func members(set string) []int {
	states := []int{}
	for name := range strings.SplitSeq(strings.Trim(set, "{}"), ",") {
		if state, err := strconv.Atoi(name); err == nil {
			states = append(states, state)
		}
	}
	return states
}
