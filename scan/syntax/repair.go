package syntax

import (
	"iter"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// Repair follows Burke and Fisher (TOPLAS 9(2), 1987). At a mistake it tries edits at or
// before it (candidates.go), and sees how far the parse then gets. Of those that get far it
// prefers the cheapest (cost.go): the one that beginners most often need, and that agrees
// best with the indentation (evidence.go). strategy.go says what is tried, in which order.
const (
	leastGain   = 3             // tokens that an edit must get past the mistake
	goodGain    = 20            // an edit that gets so far may be right, with another mistake after it
	lookAhead   = 5000          // tokens that a trial reads past the mistake
	mostRepairs = 4 * MaxErrors // the quiet ones too
)

// An edit replaces some tokens of the stream with others.
type edit struct {
	at, drop int
	insert   []token.Kind
}

func (e *edit) growth() int { return len(e.insert) - e.drop }

type candidate struct {
	edit
	cost    int
	message string // if the mistake has a name
	second  edit   // further on; most have none
	reaches int    // where the parse then fails, in the stream as it is; or never
}

// end returns the place after all that a candidate changes.
func (c *candidate) end() int { return max(c.at+c.drop, c.second.at+c.second.drop) }

func (c *candidate) growth() int { return c.edit.growth() + c.second.growth() }

// A mistake is where a pass has failed.
type mistake struct {
	at, itemStart int
	suspect       int // an earlier place that was rejected or in strong doubt; 0 for none
	wanted        token.Kind
	expected      string
}

func (p *Parser) repairAll() {
	p.stream = make([]item, len(p.kinds))
	for i, kind := range p.kinds {
		p.stream[i] = item{kind: kind, index: int32(i)}
	}
	p.findPlaces()
	p.learnVocabulary()
	p.byList = map[listID]*[]bookmark{}
	for told := 0; told < MaxErrors && len(p.repairs) < mostRepairs; {
		p.records = true
		p.run(pass{horizon: never, skipsTo: never})
		if p.records = false; !p.hasFailed || p.isTooDeep {
			return
		}
		m := mistake{p.pos, p.itemStart, p.suspect, p.wanted, p.expected}
		best, found := p.choose(m)
		if !found {
			return
		}
		if p.commit(m, best) {
			told++
		}
	}
}

// spent returns the share of its time that repair has used, which grows with the file.
func (p *Parser) spent() float64 { return float64(p.steps) / float64(60_000_000+20*len(p.tokens)) }

// try returns where the parse fails after a candidate's edits, or -1 if that is before their end.
func (p *Parser) try(m mistake, c candidate) (reaches int) {
	p.run(pass{trial: [2]edit{c.edit, c.second}, skipsTo: c.at, horizon: max(m.at, c.end()) + lookAhead})
	switch {
	case !p.hasFailed:
		return never
	case p.pos < c.end()+c.growth():
		return -1
	}
	return p.pos - c.growth()
}

func (p *Parser) viable(m mistake, all iter.Seq[candidate], gain int) (viable []candidate) {
	for c := range all {
		if p.spent() > 1 {
			break
		}
		if c.reaches = p.try(m, c); c.reaches >= max(m.at, c.end()-1)+gain {
			viable = append(viable, c)
		}
	}
	return viable
}

// cheapest weighs the finalists on one stretch of tokens, so that the penalties which
// they all share cancel out. Of equals, the first is taken.
func (p *Parser) cheapest(m mistake, all []candidate) candidate {
	furthest := slices.MaxFunc(all, func(a, b candidate) int { return a.reaches - b.reaches }).reaches
	if furthest >= m.at+goodGain {
		all = slices.DeleteFunc(all, func(c candidate) bool { return c.reaches < m.at+goodGain })
	}
	from, to := m.at, m.at+10*goodGain
	for _, c := range all {
		from, to = min(from, c.at), min(to, c.reaches)
	}
	shared := never
	for i := range all {
		c := &all[i]
		p.run(pass{trial: [2]edit{c.edit, c.second}, skipsTo: from, horizon: to + c.growth(), weighs: true})
		c.cost += p.macroCost(m, c.edit) + p.otherFileCost(m, c.edit) + penaltyCost*p.penalty + min(laterMistakeCost, tokenShortCost*min(furthest-c.reaches, lookAhead))
		shared = min(shared, p.penalty)
	}
	best := slices.MinFunc(all, func(a, b candidate) int { return a.cost - b.cost })
	best.cost -= penaltyCost * shared
	return best
}

// isInserted reports whether an earlier repair made any of some tokens, which must then stay.
func (p *Parser) isInserted(from, to int) bool {
	return slices.ContainsFunc(p.stream[from:to], func(it item) bool { return it.repair != 0 })
}

// commit makes an edit for good, and reports whether it is told as an error of its own.
func (p *Parser) commit(m mistake, c candidate) bool {
	r := p.describe(m, c)
	if second := c.second; second.at > 0 && len(r.Fixes) > 0 {
		r.Fixes = append(r.Fixes, p.fixesFor(second)...)
	}
	if p.repairs = append(p.repairs, r); c.second.at > 0 {
		p.apply(c.second)
	}
	p.apply(c.edit)
	return !r.isQuiet
}

// apply makes an edit of the latest repair.
func (p *Parser) apply(c edit) {
	items := make([]item, len(c.insert))
	for i, kind := range c.insert {
		items[i] = item{kind, uint16(len(p.repairs)), p.stream[c.at+c.drop].index}
	}
	p.stream = slices.Replace(p.stream, c.at, c.at+c.drop, items...)
	p.forgetFrom(c.at)
}
