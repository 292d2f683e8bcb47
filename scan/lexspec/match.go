package lexspec

import (
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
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
	action.Cursor
	machine     *action.Machine
	recovery    Recovery
	idle        int  // matches in a row that took no text
	furthest    int  // that a match has ended
	isStopped   bool // by an action
	hasPrologue bool
	last        report
	isCalled    bool    // the prologue has run since the last token
	atEnd       []*rule // the <<EOF>> rules that have nothing more to do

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
	condition  int // likewise
	from       int // where the DFA started; after yymore, start lies before it

	result action.Result
	name   int     // as in an effect, unless it is computed
	report *report // nil for a plain action
}

// A report is what an action that is interpreted has to tell.
type report struct {
	kind    string // the name of its token
	remark  string // on what it could not do
	failure string // why the scan cannot go on
}

func (found *match) told() report {
	if found.report == nil {
		return report{}
	}
	return *found.report
}

func (s *Spec) newMatcher(text []byte, recovery Recovery) *matcher {
	m := &matcher{Spec: s, Cursor: action.Cursor{Text: text}, recovery: recovery}
	m.machine = s.program.NewMachine(&m.Cursor)
	m.machine.Run(s.program.Setup)
	m.hasPrologue = s.program.Prologue.Needs != "" || s.program.Prologue.Begin != action.Stay
	return m
}

func (m *matcher) hasText() bool { return m.Offset < len(m.Text) && !m.isStopped }

func (m *matcher) step(state, offset int) (next, end int) {
	if c := m.Text[offset]; c < utf8.RuneSelf {
		return m.table.Step(state, m.ascii[c]), offset + 1
	}
	r, size := utf8.DecodeRune(m.Text[offset:])
	return m.table.Step(state, m.table.Class(r)), offset + size
}

// next finds the longest match, and the first rule among those that long, and obeys
// its action. There must be text left.
func (m *matcher) next() (found match) {
	m.find(&found)
	return found
}

// find is next for the scanner's loop, where a match is too large to be copied.
func (m *matcher) find(found *match) {
	if m.hasPrologue && m.call(found) {
		return
	}
	*found = match{start: m.Offset, from: m.Offset, condition: m.Condition, state: m.conditions[m.Condition].starts[0]}
	if !m.IsMidLine {
		found.state = m.conditions[m.Condition].starts[1]
	}
	m.run(found)
	if found.end = found.matched; found.rule != nil && found.rule.Tail != nil {
		found.end = found.start + found.rule.headLength(m.Text[found.start:found.matched])
	}
	if found.rule == nil || found.end == found.start && !m.mayIdle(found.rule) {
		m.deleteIllegal(found)
		return
	}
	if m.machine.MoveOn(found.end); m.More {
		found.start, m.More = m.Start, false
	}
	m.obey(found)
}

func (m *matcher) deleteIllegal(found *match) {
	if _, found.end = m.step(automata.None, found.start); m.recovery == DeleteRead {
		found.end = max(found.end, found.read)
	}
	found.rule, m.idle, m.More = nil, 0, false
	m.machine.MoveOn(found.end)
}

// mayIdle reports whether a match of no text gets anywhere; flex would loop.
func (m *matcher) mayIdle(r *rule) bool {
	return r.begin != action.Stay && r.begin != m.Condition && m.idle <= len(m.conditions)
}

// run follows the DFA until it is stuck, and remembers where it last accepted.
func (m *matcher) run(found *match) {
	m.trail, found.read = m.trail[:0], found.start
	for state := found.state; found.read < len(m.Text); {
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
