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
	if m.Offset > m.furthest {
		m.idle, m.furthest = 0, m.Offset
	} else {
		m.countIdle(found)
	}
	if found.result != action.Skip {
		m.isCalled, m.isStopped = false, m.isStopped || found.result == action.Stop
	}
}

// countIdle does not count reading again what has been given back, which makes headway.
func (m *matcher) countIdle(found *match) {
	if m.Offset <= found.from {
		m.idle++
	}
	if m.idle > mostIdle {
		m.last = report{kind: found.told().kind, failure: "has run 1,000 times without getting further in the text"}
		found.report, m.isStopped = &m.last, true
	}
}

func (m *matcher) interpret(found *match) {
	m.Start, m.End = found.start, found.end
	e, isDone := m.machine.Run(found.rule.Action)
	m.last, m.isStopped = report{remark: m.machine.Remark}, e.Result == action.Stop || !isDone
	if found.end, found.report = m.End, &m.last; !isDone {
		m.last.failure = "goes past the limit of 100,000 steps or 100 nested calls"
	}
	if !found.rule.isNumbered {
		found.result, m.last.kind = e.Result, e.Name
	}
}

// call runs the code before the first rule, as flex does each time that it is asked for a token.
// It reports whether that has given one, or ended the scan.
func (m *matcher) call(found *match) bool {
	if m.isCalled {
		return false
	}
	m.isCalled = true
	*found = m.withoutText(&rule{Action: m.program.Prologue, effect: effect{begin: m.program.Prologue.Begin}, text: "before the rules"})
	return found.result != action.Skip || m.isStopped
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
	if m.hasPrologue && m.call(&found) {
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
	if kind := found.told().kind; kind != "" {
		return kind
	}
	return s.names[found.name]
}
