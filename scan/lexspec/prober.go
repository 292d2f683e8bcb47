package lexspec

import (
	"math/rand/v2"
	"slices"

	"github.com/tokdump/tokdump/scan/automata"
	"github.com/tokdump/tokdump/scan/lexspec/internal/action"
)

// A prober finds texts that lead the scanner where a test wants it, by trying them.
type prober struct {
	*Spec
	random  *rand.Rand
	ways    []way
	closers []string // texts that may end any token, and lead back to the initial condition
	witness string   // a token, which shows whether the scanner has got back
}

// A way leads from the start of a line into a condition.
type way struct {
	condition int
	prefix    string
	paths     automata.Paths // from the condition's first states
	matches   [][]int        // by rule: the states that accept it, the nearest first
}

// mostProbes bounds a family of probes for a very large automaton.
const mostProbes = 4000

func newProber(s *Spec, random *rand.Rand) *prober {
	p := &prober{Spec: s, random: random, closers: []string{"\n", " \n", " "}}
	p.ways = []way{p.newWay(initial, "")}
	for i := 0; i < len(p.ways); i++ {
		for number, r := range s.rules {
			p.follow(p.ways[i], number, r)
		}
	}
	p.closers = append(p.closers, p.doubledClosers()...)
	for _, w := range p.ways { // last resorts: a way out of a string, or any token at all
		for number := range s.rules {
			if text, ok := w.shortest(number); ok && len(p.closers) < 300 {
				p.closers = append(p.closers, text+"\n", text)
			}
		}
	}
	for number, r := range s.rules {
		if text, ok := p.ways[0].shortest(number); ok && p.witness == "" && r.isToken() && r.begin == action.Stay && r.Tail == nil {
			p.witness = text
		}
	}
	return p
}

func (p *prober) newWay(condition int, prefix string) way {
	w := way{condition, prefix, p.table.Paths(p.conditions[condition].starts[:]...), make([][]int, len(p.rules))}
	for _, state := range w.paths.Order {
		if number := p.table.Rules[state]; number != 0 && w.paths.To(state) != "" {
			w.matches[number-1] = append(w.matches[number-1], state)
		}
	}
	return w
}

// follow notes where a rule leads: into a new condition, or back out.
func (p *prober) follow(from way, number int, r *rule) {
	text, ok := from.shortest(number)
	if !ok || r.begin == action.Stay {
		return
	}
	p.closers = append(p.closers, text+"\n", " "+text+"\n")
	if !slices.ContainsFunc(p.ways, func(w way) bool { return w.condition == r.begin }) {
		if r.Tail != nil {
			text = text[:r.headLength([]byte(text))]
		} else if state := from.matches[number][0]; len(analysis{Spec: p.Spec}.successors(state)) > 0 && p.step(state, ' ') == automata.None {
			text += " " // so that the probe does not lengthen it
		}
		p.ways = append(p.ways, p.newWay(r.begin, from.prefix+text))
	}
}

func (p *prober) step(state int, r rune) int { return p.table.Step(state, p.table.Class(r)) }

// shortest returns a shortest text that a rule wins, if there is any.
func (w way) shortest(rule int) (string, bool) {
	if len(w.matches[rule]) == 0 {
		return "", false
	}
	return w.paths.To(w.matches[rule][0]), true
}

// An ending is how a scan of some text ends.
type ending struct {
	condition int
	lastStart int // of the last match
	isFaulty  bool
	isStopped bool
}

func (p *prober) run(text string) (e ending) {
	m := p.newMatcher([]byte(text), DeleteFirst)
	for m.hasText() {
		found := m.next()
		e.condition, e.lastStart, e.isFaulty = found.condition, found.start, e.isFaulty || found.rule == nil
	}
	if e.isStopped = m.isStopped; p.witness == "" {
		e.condition = m.Condition
	}
	return e
}

// close returns a text after which the next starts a token in the initial
// condition, or "". It prefers one that is no mistake itself.
func (p *prober) close(text string) string {
	best := ""
	for i, closer := range p.closers {
		e := p.run(text + closer + p.witness)
		if e.isStopped || e.condition != initial || p.witness != "" && e.lastStart != len(text+closer) {
			continue
		}
		if !e.isFaulty || i == 0 && !p.run(closer).isFaulty {
			return closer
		}
		if best == "" {
			best = closer
		}
	}
	return best
}

// doubledClosers are for a condition that was entered from another.
func (p *prober) doubledClosers() (closers []string) {
	var exits []string
	for _, w := range p.ways[1:] {
		for number, r := range p.rules {
			if text, ok := w.shortest(number); ok && r.begin != action.Stay && len(exits) < 12 {
				exits = append(exits, text)
			}
		}
	}
	for _, first := range exits {
		for _, second := range exits {
			closers = append(closers, first+second+"\n")
		}
	}
	return closers
}
