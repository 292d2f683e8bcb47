package lexspec

import (
	"slices"

	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
)

// mostIdle bounds the actions in a row that get no further in the text, as those
// do that give all of it back to return one DEDENT after another.
const mostIdle = 1000

// obey carries out the action of a match.
func (m *matcher) obey(found *match) {
	r := found.rule
	if found.result, found.name = r.result, r.name; r.Needs != "" {
		m.interpret(found)
	} else if m.isStopped = r.stopsAfter; r.begin != action.Stay {
		m.Condition = r.begin
	}
	if m.idle++; m.Offset > m.furthest || m.Offset > found.from && r.Needs == "" && m.idle == 1 {
		m.idle, m.furthest = 0, max(m.furthest, m.Offset)
	}
	if m.idle > mostIdle+m.furthest-m.Offset && m.Offset <= found.from {
		found.failure = "has run 1,000 times without getting further in the text"
	}
	m.isStopped = m.isStopped || found.result == action.Stop || found.failure != ""
	m.isCalled = m.isCalled && found.result == action.Skip
}

func (m *matcher) interpret(found *match) {
	m.Start, m.End = found.start, found.end
	e, isDone := m.machine.Run(found.rule.Action)
	if found.end, found.remark = m.End, m.machine.Remark; !isDone {
		found.failure = "goes past the limit of 100,000 steps or 100 nested calls"
	}
	if m.isStopped = e.Result == action.Stop; !found.rule.isNumbered {
		found.result, found.kind = e.Result, e.Name
	}
}

// call runs the code before the first rule, as flex does each time that it is asked for a token.
func (m *matcher) call() (found match, hasToken bool) {
	prologue := m.program.Prologue
	if m.isCalled || prologue.Needs == "" && prologue.Begin == action.Stay {
		return found, false
	}
	m.isCalled = true
	found = m.withoutText(&rule{Action: prologue, effect: effect{begin: prologue.Begin}, text: "before the rules"})
	return found, found.result != action.Skip || m.isStopped
}

func (m *matcher) withoutText(r *rule) match {
	found := match{rule: r, start: m.Offset, from: m.Offset, end: m.Offset, matched: m.Offset, read: m.Offset, condition: m.Condition}
	m.obey(&found)
	return found
}

// nextAtEnd obeys an <<EOF>> rule, while one is left that can do something new.
func (m *matcher) nextAtEnd() (found match, ok bool) {
	if m.isStopped {
		return found, false
	}
	if found, hasToken := m.call(); hasToken {
		return found, true
	}
	r, changes := m.conditions[m.Condition].atEOF, m.machine.Changes
	if r == nil || slices.Contains(m.atEnd, r) {
		return found, false
	}
	if found = m.withoutText(r); m.machine.Changes == changes || m.idle == mostIdle {
		m.atEnd = append(m.atEnd, r)
	}
	if found.result == action.FirstCharacter { // there is none
		found.result = action.Skip
	}
	return found, true
}

// nameOf returns the kind of a match whose result is Named.
func (s *Spec) nameOf(found match) string {
	if found.kind != "" {
		return found.kind
	}
	return s.names[found.name]
}
