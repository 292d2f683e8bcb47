package lexspec

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strconv"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
)

// Trace scans a text and shows the work: for each match, the states that the DFA
// went through, where it last accepted, and how far it had to back up. It returns
// the number of times that no rule matched.
func (s *Spec) Trace(w io.Writer, text string, recovery Recovery) (illegal int, err error) {
	out := bufio.NewWriter(w)
	m := s.newMatcher([]byte(text), recovery)
	at := position{line: 1, col: 1}
	for m.hasText() && err == nil {
		found := m.next()
		_, err = fmt.Fprintf(out, "%s  %s  %q\n%s", at.moveTo(text, found.start), m.outcomeOf(found), text[found.start:found.end], m.working(found))
		if found.rule == nil || found.told().failure != "" {
			illegal++
		}
	}
	if m.isStopped || err != nil {
		return illegal, out.Flush()
	}
	for found, ok := m.nextAtEnd(); ok; found, ok = m.nextAtEnd() {
		if found.result == action.Named {
			_, _ = fmt.Fprintf(out, "%s  %s  by the rule on %s\n", at.moveTo(text, len(text)), m.outcomeOf(found), found.rule)
		}
	}
	_, _ = fmt.Fprintf(out, "%s  end of the text\n", at.moveTo(text, len(text))) // Flush reports a failure
	return illegal, out.Flush()
}

type position struct{ offset, line, col int }

func (p *position) moveTo(text string, offset int) string {
	if offset < p.offset {
		*p = position{line: 1, col: 1}
	}
	for _, r := range text[p.offset:offset] {
		if p.col++; r == '\n' {
			p.line, p.col = p.line+1, 1
		}
	}
	p.offset = offset
	return fmt.Sprintf("%d:%d", p.line, p.col)
}

var plainName = lazily(`^-?\w+((::|\.|-)\w+)*$`)

// outcome says what becomes of a rule's text, or names the rule if that varies.
func (s *Spec) outcome(r *rule) string {
	if r.isToken() && r.Needs != "" && !r.isNumbered {
		return fmt.Sprintf("(line %d)", r.line)
	}
	return s.outcomeOf(match{rule: r, result: r.result, name: r.name})
}

func (s *Spec) outcomeOf(found match) string {
	switch {
	case found.rule == nil:
		return "(illegal)"
	case found.result == action.Named:
		if name := strconv.Quote(s.nameOf(found)); !plainName().MatchString(s.nameOf(found)) {
			return "'" + name[1:len(name)-1] + "'"
		}
		return s.nameOf(found)
	case found.result == action.FirstCharacter:
		return "yytext[0]"
	case found.result == action.Stop:
		return "(stop)"
	}
	return "(skipped)"
}

const indent = "\n     "

func (m *matcher) working(found match) string {
	if found.rule != nil && found.rule.Head == nil {
		return "     by the code " + found.rule.text + m.doings(found, found.end) + "\n"
	}
	path, accepted := []byte("     states  "+m.stateName(found.state)), ""
	for state, offset := found.state, found.from; offset < found.read; {
		r, _ := utf8.DecodeRune(m.Text[offset:])
		state, offset = m.step(state, offset)
		if path = fmt.Appendf(path, " -%s-> %s", automata.Char(r), m.stateName(state)); offset == found.matched {
			accepted = m.stateName(state)
		}
	}
	text, head := string(path), found.matched
	if found.rule == nil {
		return text + indent + "no rule matches, so the text is deleted\n"
	}
	text += indent + "last accepted in state " + accepted + ", by the rule on " + found.rule.String()
	if found.read > found.matched {
		text += indent + fmt.Sprintf("backs up over %q", m.Text[found.matched:found.read])
	}
	if found.rule.Tail != nil {
		head = found.from + found.rule.headLength(m.Text[found.from:found.matched])
	}
	if found.matched > head {
		text += indent + fmt.Sprintf("gives back the trailing context %q", m.Text[head:found.matched])
	}
	return text + m.doings(found, head) + "\n"
}

// doings says what the action has done, given where its text ended at first.
func (m *matcher) doings(found match, end int) (text string) {
	if m.Offset < end {
		text += indent + fmt.Sprintf("gives back %q", m.Text[m.Offset:end])
	} else if m.Offset > end {
		text += indent + fmt.Sprintf("reads on over %q", m.Text[end:m.Offset])
	}
	if m.More {
		text += indent + "keeps the text for the next match"
	}
	if found.rule.Needs != "" {
		for _, change := range m.machine.Written() {
			text += indent + "sets " + change
		}
	}
	if m.Condition != found.condition || found.rule.Needs == "" && found.rule.begin != action.Stay {
		text += indent + "begins " + m.conditions[m.Condition].name
	}
	if trouble := cmp.Or(found.told().failure, found.told().remark); trouble != "" {
		text += indent + trouble
	}
	return text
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
