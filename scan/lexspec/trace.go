package lexspec

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan/automata"
)

// Trace scans a text and shows the work: for each match, the states that the DFA
// went through, where it last accepted, and how far it had to back up. It returns
// the number of times that no rule matched.
func (s *Spec) Trace(w io.Writer, text string, recovery Recovery) (illegal int, err error) {
	out := bufio.NewWriter(w)
	m := matcher{Spec: s, text: []byte(text), recovery: recovery}
	line, col := 1, 1
	for m.offset < len(text) && err == nil {
		found := m.next()
		_, err = fmt.Fprintf(out, "%d:%d  %s  %q\n%s", line, col, s.outcome(found.rule), text[found.start:found.end], m.working(found))
		for _, r := range text[found.start:found.end] {
			if col++; r == '\n' {
				line, col = line+1, 1
			}
		}
		if found.rule == nil {
			illegal++
		} else if found.rule.result == stop {
			return illegal, out.Flush()
		}
	}
	if r := m.atEOF(); r != nil {
		_, _ = fmt.Fprintf(out, "%d:%d  %s  by the rule on %s\n", line, col, s.outcome(r), r)
	}
	_, _ = fmt.Fprintf(out, "%d:%d  end of the text\n", line, col) // Flush reports a failure
	return illegal, out.Flush()
}

// outcome says what becomes of a rule's text.
func (s *Spec) outcome(r *rule) string {
	switch {
	case r == nil:
		return "(illegal)"
	case r.result == named:
		if name := strconv.Quote(s.names[r.name]); !plainName().MatchString(s.names[r.name]) {
			return "'" + name[1:len(name)-1] + "'"
		}
		return s.names[r.name]
	case r.result == firstCharacter:
		return "yytext[0]"
	case r.result == stop:
		return "(stop)"
	}
	return "(skipped)"
}

func (m *matcher) working(found match) string {
	const indent = "\n     "
	path, accepted := []byte("     states  "+m.stateName(found.state)), ""
	for state, offset := found.state, found.start; offset < found.read; {
		r, _ := utf8.DecodeRune(m.text[offset:])
		state, offset = m.step(state, offset)
		if path = fmt.Appendf(path, " -%s-> %s", automata.Char(r), m.stateName(state)); offset == found.matched {
			accepted = m.stateName(state)
		}
	}
	text := string(path)
	if found.rule == nil {
		return text + indent + "no rule matches, so the text is deleted\n"
	}
	text += indent + "last accepted in state " + accepted + ", by the rule on " + found.rule.String()
	if found.read > found.matched {
		text += indent + fmt.Sprintf("backs up over %q", m.text[found.matched:found.read])
	}
	if found.matched > found.end {
		text += indent + fmt.Sprintf("gives back the trailing context %q", m.text[found.end:found.matched])
	}
	if found.rule.begin != stay {
		text += indent + "begins " + m.conditions[found.rule.begin].name
	}
	return text + "\n"
}

// stateName marks an accepting state with a star.
func (s *Spec) stateName(state int) string {
	switch {
	case state == automata.None:
		return "dead"
	case s.table.Rules[state] != 0:
		return strconv.Itoa(state) + "*"
	}
	return strconv.Itoa(state)
}
