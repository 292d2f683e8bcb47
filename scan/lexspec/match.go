package lexspec

import (
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan/automata"
)

// A Recovery says how much is deleted when no rule matches.
type Recovery uint8

// The two kinds of recovery.
const (
	DeleteFirst Recovery = iota // the first character
	DeleteRead                  // all that was read before the scanner was stuck
)

// A matcher cuts a text into matches.
type matcher struct {
	*Spec
	text      []byte
	recovery  Recovery
	offset    int
	condition int
	idle      int // matches in a row that took no text

	// hopeless holds places from which no rule was found to match. Without it a
	// text such as a million "/*", each the start of a comment that never ends,
	// would be read again and again.
	hopeless map[place]bool
	trail    []place
}

type place struct{ offset, state int }

// checkpointGap is how far apart places are remembered, to save memory.
const checkpointGap = 64

// A match is one step of a scan.
type match struct {
	rule       *rule // nil if the text is illegal
	start, end int
	matched    int // the end with the trailing context
	read       int // how far the DFA got
	state      int // in which it started
}

func (m *matcher) step(state, offset int) (next, end int) {
	if c := m.text[offset]; c < utf8.RuneSelf {
		return m.table.Step(state, m.ascii[c]), offset + 1
	}
	r, size := utf8.DecodeRune(m.text[offset:])
	return m.table.Step(state, m.table.Class(r)), offset + size
}

// next finds the longest match, and the first rule among those that long. The
// text must not be at its end.
func (m *matcher) next() match {
	found := match{start: m.offset, state: m.conditions[m.condition].starts[0]}
	if m.offset == 0 || m.text[m.offset-1] == '\n' {
		found.state = m.conditions[m.condition].starts[1]
	}
	m.run(&found)
	if found.end = found.matched; found.rule != nil && found.rule.Tail != nil {
		found.end = found.start + found.rule.headLength(m.text[found.start:found.matched])
	}
	if m.idle++; found.end > found.start {
		m.idle = 0
	}
	switch {
	case found.rule == nil || found.end == found.start && !m.mayIdle(found.rule):
		found.rule, m.idle = nil, 0
		if _, found.end = m.step(automata.None, found.start); m.recovery == DeleteRead {
			found.end = max(found.end, found.read)
		}
	case found.rule.begin != stay:
		m.condition = found.rule.begin
	}
	m.offset = found.end
	return found
}

// mayIdle reports whether a match of no text gets anywhere; flex would loop.
func (m *matcher) mayIdle(r *rule) bool {
	return r.begin != stay && r.begin != m.condition && m.idle <= len(m.conditions)
}

// run follows the DFA until it is stuck, and remembers where it last accepted.
func (m *matcher) run(found *match) {
	m.trail, found.read = m.trail[:0], found.start
	for state := found.state; found.read < len(m.text); {
		next, end := m.step(state, found.read)
		if next == automata.None {
			break
		}
		passesCheckpoint := end/checkpointGap != found.read/checkpointGap
		if state, found.read = next, end; m.table.Rules[state] != 0 {
			found.rule, found.matched, m.trail = m.rules[m.table.Rules[state]-1], end, m.trail[:0]
		} else if passesCheckpoint && m.hopeless != nil {
			if m.hopeless[place{end, state}] && (found.rule != nil || m.recovery == DeleteFirst) {
				break
			}
			m.trail = append(m.trail, place{end, state})
		}
	}
	for _, p := range m.trail {
		m.hopeless[p] = true
	}
}

// headLength returns where the trailing context starts in a match of r/s: the
// last place with a match of r before it and one of s after it.
func (r *rule) headLength(text []byte) int {
	endsHead := make([]bool, len(text)+1)
	for state, offset := 0, 0; state != automata.None; {
		if endsHead[offset] = r.head.Rules[state] != 0; offset == len(text) {
			break
		}
		c, size := utf8.DecodeRune(text[offset:])
		state, offset = r.head.Step(state, r.head.Class(c)), offset+size
	}
	offset := len(text)
	for state := 0; r.reversedTail.Rules[state] == 0 || !endsHead[offset]; {
		c, size := utf8.DecodeLastRune(text[:offset])
		state, offset = r.reversedTail.Step(state, r.reversedTail.Class(c)), offset-size
	}
	return offset
}

// atEOF returns the <<EOF>> rule that returns a token, if the actions lead to one.
func (m *matcher) atEOF() *rule {
	for range m.conditions {
		switch r := m.conditions[m.condition].atEOF; {
		case r != nil && r.result == named:
			return r
		case r == nil || r.result != skip || r.begin == stay:
			return nil
		default:
			m.condition = r.begin
		}
	}
	return nil
}
