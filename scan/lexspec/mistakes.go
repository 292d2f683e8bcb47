package lexspec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
)

func (a analysis) likelyMistakes() (rows []string) {
	for _, r := range a.rules {
		if why := a.oddPattern(r); why != "" {
			rows = append(rows, r.String()+": "+why)
		}
	}
	for number, c := range a.conditions {
		for _, why := range a.oddCondition(number) {
			rows = append(rows, "<"+c.name+">: "+why)
		}
	}
	return rows
}

func (a analysis) oddPattern(r *rule) string {
	if r.Tail != nil {
		return ""
	}
	own, err := a.tableOf(r.Head, false)
	if err != nil {
		return ""
	}
	if own.Rules[0] != 0 && r.isToken() {
		return "it also matches no text at all; a + may be meant for a *"
	}
	accepts := func(text string) bool {
		state := 0
		for _, c := range text {
			state = own.Step(state, own.Class(c))
		}
		return state != automata.None && own.Rules[state] != 0
	}
	paths := own.Paths(0)
	if i := slices.IndexFunc(paths.Order, func(state int) bool { return own.Rules[state] != 0 }); i >= 0 {
		if empty := paths.To(paths.Order[i]); len(empty) > 1 && accepts(empty+" x "+empty) && !accepts(empty+" x") {
			return fmt.Sprintf("it runs on to the last closer, so %q is one match", empty+" x "+empty)
		}
	}
	return ""
}

func (a analysis) oddCondition(number int) (reasons []string) {
	c, isBegun, isLeft := a.conditions[number], number == initial, number == initial
	for _, r := range a.allRules() {
		isBegun = isBegun || slices.Contains(r.Begins, number)
		isActive := r.Head != nil && slices.Contains(r.conditions, number)
		isLeft = isLeft || isActive && slices.ContainsFunc(r.Begins, func(to int) bool { return to != number })
	}
	if !isBegun && !a.mayBegin(number) {
		return []string{"no action begins it"}
	}
	if !isLeft && (c.exclusive || a.skipsAll(number)) {
		reasons = append(reasons, "no action leaves it")
	} else if c.exclusive && c.atEOF == nil && a.skipsAll(number) && !a.endsWithLine(number) {
		reasons = append(reasons, "it has no <<EOF>> rule, so a file may end in it unnoticed")
	}
	if r := a.intruder(number); r != nil {
		reasons = append(reasons, "it is declared with %s, so the rule on "+r.String()+" gives tokens in it too; %x may be meant")
	}
	if unmatched := a.unmatched(number); unmatched != "" {
		reasons = append(reasons, "no rule starts with "+unmatched+", which flex would copy to its output")
	}
	return reasons
}

// mayBegin reports whether code outside the rules begins a condition, or code that computes one.
func (a analysis) mayBegin(number int) bool {
	return slices.Contains(slices.Concat(a.program.Setup.Begins, a.program.Prologue.Begins), number) ||
		slices.ContainsFunc(a.rules, func(r *rule) bool { return slices.Contains(r.Begins, action.Stay) })
}

// ruleFor returns the rule that takes one character in a condition, or nil.
func (a analysis) ruleFor(number int, c rune) *rule {
	if state := a.table.Step(a.conditions[number].starts[0], a.table.Class(c)); state != automata.None && a.table.Rules[state] != 0 {
		return a.rules[a.table.Rules[state]-1]
	}
	return nil
}

// skipsAll reports whether a condition is for a comment or string, by its own rule for an odd character.
func (a analysis) skipsAll(number int) bool {
	r := a.ruleFor(number, '`')
	return number != initial && r != nil && !slices.Contains(r.conditions, initial) && (!r.isToken() || r.Needs != "")
}

func (a analysis) endsWithLine(number int) bool {
	r := a.ruleFor(number, '\n')
	return r != nil && !r.isToken() && len(r.Begins) > 0
}

// intruder returns a rule for tokens that was not meant for a condition, but wins in it.
func (a analysis) intruder(number int) *rule {
	if a.conditions[number].exclusive || !a.skipsAll(number) {
		return nil
	}
	for _, state := range a.table.Paths(a.conditions[number].starts[0]).Order {
		if i := a.table.Rules[state]; i != 0 && a.rules[i-1].isToken() && !a.rules[i-1].isNumbered && !strings.HasPrefix(a.rules[i-1].text, "<") && slices.Contains(a.rules[i-1].conditions, initial) {
			return a.rules[i-1]
		}
	}
	return nil
}

// unmatched spells the typable characters with which no match starts, or is "".
func (a analysis) unmatched(number int) string {
	var chars automata.Set
	for _, c := range typable {
		if a.table.Step(a.conditions[number].starts[1], a.table.Class(c)) == automata.None {
			chars = chars.Union(automata.Char(c))
		}
	}
	if len(chars) == 0 {
		return ""
	}
	return chars.String()
}
