package lexspec

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
)

// A writtenAction is the code that some rules share.
type writtenAction struct {
	action.Text
	rules []*rule
	start int // of the last of them
}

// compileActions is called in the third section. Warnings about no one rule are put at start.
func (p *parser) compileActions(start int) {
	source := action.Source{Options: p.options.Options, Definitions: p.code.String(), Prologue: p.prologue.String(), UserCode: p.text[p.at:]}
	for _, c := range p.conditions {
		source.Conditions = append(source.Conditions, c.name)
	}
	for _, written := range p.actions {
		source.Actions = append(source.Actions, written.Text)
	}
	p.program = action.Compile(source)
	for _, doubt := range slices.Concat(p.program.Setup.Doubts, p.program.Prologue.Doubts) {
		p.warn(start, "the code that runs before the rules "+doubt)
	}
	numbers := map[string]int{}
	for i, written := range p.actions {
		p.giveAction(written, p.program.Actions[i], numbers)
	}
	if len(p.rules) > 0 && !slices.ContainsFunc(p.actions, func(w writtenAction) bool { return w.rules[0].Returns }) {
		p.nameRules(numbers)
		p.warn(start, "no action returns a token, so each rule that does something gives one of kind rule-N, where N counts the rules")
	}
	slices.SortStableFunc(p.Warnings, func(a, b Problem) int { return cmp.Compare(a.Line, b.Line) })
}

func (p *parser) giveAction(written writtenAction, a *action.Action, numbers map[string]int) {
	for _, r := range written.rules {
		if r.Action, r.effect = a, (effect{result: a.Result, begin: a.Begin}); a.Result == action.Named && a.Needs == "" {
			r.name = p.number(a.Name, numbers)
		}
	}
	for _, doubt := range a.Doubts {
		p.warn(written.start, "the action of the rule "+written.rules[len(written.rules)-1].text+" "+doubt)
	}
}

func (p *parser) number(name string, numbers map[string]int) int {
	if _, isKnown := numbers[name]; !isKnown {
		numbers[name], p.names = len(p.names), append(p.names, name)
	}
	return numbers[name]
}

func (p *parser) nameRules(numbers map[string]int) {
	for i, r := range p.rules {
		if !r.IsEmpty {
			r.isNumbered, r.stopsAfter = true, r.result == action.Stop && r.Needs == ""
			r.result, r.name = action.Named, p.number(fmt.Sprint("rule-", i+1), numbers)
		}
	}
}

// variesBy says what keeps the scan from being fixed by its rules alone, or is "".
func (s *Spec) variesBy() string {
	for _, a := range []*action.Action{s.program.Setup, s.program.Prologue} {
		if a.Needs != "" || a.Effect != (action.Effect{Begin: action.Stay}) {
			return "the code that runs before the rules uses " + cmp.Or(a.Needs, "BEGIN or return")
		}
	}
	for _, r := range s.allRules() {
		if r.Needs != "" {
			return "the action of the rule on " + r.String() + " uses " + r.Needs
		}
	}
	return ""
}

// allRules includes those for <<EOF>>.
func (s *Spec) allRules() []*rule {
	all := slices.Clone(s.rules)
	for _, c := range s.conditions {
		if c.atEOF != nil && !slices.Contains(all[len(s.rules):], c.atEOF) {
			all = append(all, c.atEOF)
		}
	}
	return all
}
