package lexspec

import (
	"slices"

	"github.com/tokdump/tokdump/scan/automata"
)

// An end is a text that must be a file of its own, since nothing can follow it.
type end struct {
	behaviour
	text string
}

// A behaviour is what tells two ends apart for a scanner. One test of each is enough.
type behaviour struct {
	condition int
	stopper   *rule // whose action ends the scan
	switcher  *rule // that has led into a condition that is still open
	cutShort  *rule // whose match the end breaks into, as that of a string or comment
	isInToken bool  // the last character is a token's, in the first condition
}

func (t *suite) noteEnd(text string) {
	b := t.behaviourOf(text)
	if text != "" && !slices.ContainsFunc(t.ends, func(e end) bool { return e.behaviour == b }) {
		t.ends = append(t.ends, end{b, text})
	}
}

func (p *prober) behaviourOf(text string) behaviour {
	o, first := p.run(text), p.ways[0].condition
	state := p.walk(o.farthest.state, text[o.farthest.from:o.farthest.read])
	b := behaviour{condition: o.condition}
	switch _, awaited := p.nearestMatch(state); {
	case awaited != nil && (o.isStopped || o.farthest.read == len(text)):
		b.cutShort = awaited
	case o.isStopped || o.condition != first:
	case p.step(state, ' ') != automata.None: // unlike a name or a number, it would have run on over a blank
		b.cutShort = o.farthest.rule
	default:
		b.isInToken = o.last.rule != nil && o.last.rule.isToken()
	}
	if o.isStopped {
		b.stopper = o.last.rule
	} else if o.condition != first {
		b.switcher = o.switcher
	}
	return b
}

func (p *prober) walk(state int, text string) int {
	for _, r := range text {
		state = p.step(state, r)
	}
	return state
}
