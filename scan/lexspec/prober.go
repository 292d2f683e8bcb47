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
	ways    []way    // the first is to the condition in which a scan starts
	closers []string // texts that may end any token, and lead back to the first condition
	witness string   // that of the first condition
}

// A way leads from the start of a line into a condition.
type way struct {
	condition int
	prefix    string
	paths     automata.Paths // from the condition's first states
	matches   [][]int        // by rule: the states that accept it, the nearest first
	witness   string         // a token there, which shows whether the scanner has got back
}

// mostProbes bounds a family of probes for a very large automaton.
const mostProbes = 4000

// mostClosers bounds the tries to close one probe.
const mostClosers = 300

func newProber(s *Spec, random *rand.Rand) *prober {
	p := &prober{Spec: s, random: random, closers: []string{"\n", " \n", " "}}
	p.ways = []way{p.newWay(s.newMatcher(nil, DeleteFirst).Condition, "")}
	p.witness = p.ways[0].witness
	for i := 0; i < len(p.ways); i++ {
		for number, r := range s.rules {
			p.follow(p.ways[i], number, r)
		}
	}
	p.closers = distinct(append(p.closers, p.doubledClosers()...))
	p.closers = p.closers[:min(len(p.closers), mostClosers)]
	for _, w := range p.ways { // last resorts: a way out of a string, or any token at all
		for number := range s.rules {
			if text, ok := w.shortest(number); ok && len(p.closers) < mostClosers {
				p.closers = append(p.closers, text+"\n", text)
			}
		}
	}
	return p
}

func distinct(texts []string) []string {
	seen := map[string]bool{}
	return slices.DeleteFunc(texts, func(text string) bool {
		isRepeated := seen[text]
		seen[text] = true
		return isRepeated
	})
}

func (p *prober) newWay(condition int, prefix string) way {
	w := way{condition, prefix, p.table.Paths(p.conditions[condition].starts[:]...), make([][]int, len(p.rules)), ""}
	for _, state := range w.paths.Order {
		if number := p.table.Rules[state]; number != 0 && w.paths.To(state) != "" {
			w.matches[number-1] = append(w.matches[number-1], state)
		}
	}
	for number, r := range p.rules {
		if w.witness == "" && r.isToken() && r.begin == action.Stay && r.Tail == nil {
			w.witness, _ = w.shortest(number)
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

// An outcome is how a scan of some text ends.
type outcome struct {
	last      match
	condition int   // after that
	switcher  *rule // the last to change the condition
	farthest  match // the first to read as far as any has
	isFaulty  bool
	isStopped bool
}

func (p *prober) run(text string) (o outcome) {
	m := p.newMatcher([]byte(text), DeleteFirst)
	o.farthest.state = automata.None
	for m.hasText() {
		if m.find(&o.last); m.Condition != o.last.condition {
			o.switcher = o.last.rule
		}
		if o.last.read > o.farthest.read {
			o.farthest = o.last
		}
		o.isFaulty = o.isFaulty || o.last.rule == nil
	}
	o.condition, o.isStopped = m.Condition, m.isStopped
	return o
}

// close returns a text after which the next starts a token in the condition of home,
// or "". It prefers one that is no mistake itself.
func (p *prober) close(text string, home way) string {
	best := ""
	for i, closer := range p.closers {
		o := p.run(text + closer + home.witness)
		if !o.isBackAt(home, len(text+closer)) {
			continue
		}
		if !o.isFaulty || i == 0 && !p.run(home.prefix+closer).isFaulty {
			return closer
		}
		if best == "" {
			best = closer
		}
	}
	return best
}

// isBackAt is given where the witness was put.
func (o outcome) isBackAt(home way, offset int) bool {
	if home.witness == "" {
		return !o.isStopped && o.condition == home.condition
	}
	return !o.isStopped && o.last.condition == home.condition && o.last.start == offset
}

// homeOf returns where the probes of a way are led back to: the first condition, unless its own is never left.
func (p *prober) homeOf(w way) way {
	if p.close(w.prefix, p.ways[0]) == "" {
		return w
	}
	return p.ways[0]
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
