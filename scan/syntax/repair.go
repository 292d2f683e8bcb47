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
	name     token.Serial // if set, each later token of this name is replaced likewise

	isReading bool // what it drops is taken for a macro; see unseen.go
}

func (e *edit) growth() int { return len(e.insert) - e.drop }

type candidate struct {
	edit
	second  edit // further on; most have none
	cost    int
	reaches int // where the parse then fails, in the stream as it is; or never

	basis   basis
	message string       // if the mistake has a name
	heading []token.Kind // the words before the name that the message gives
	rewrite string       // the text of the fix, if the tokens do not say it
	spells  token.Serial // the name that it adds, if that is known
	noFix   bool
	isAhead bool // the message is about what follows the edit
	lead    int  // how much dearer the next edit is that would have the author write something else

	disagreements int  // errors in names and types that another candidate is free of; see agreement.go
	isAtFault     bool // one of its errors is in the very text that it edits
}

// A basis is the reason why an edit was tried.
type basis uint8

const (
	blind      basis = iota // every token is tried at every place
	known                   // a slip or a misspelling
	twice                   // a token is typed twice
	swapped                 // the edit and its second move a token past its neighbour
	firstOfTwo              // the second edit mends another mistake, and is only a proof of the first
	closing                 // it closes what is open
	skipping                // it only gets the parse going again
)

// end returns the place after all that a candidate changes.
func (c *candidate) end() int { return max(c.at+c.drop, c.second.at+c.second.drop) }

func (c *candidate) growth() int { return c.edit.growth() + c.second.growth() }

func byCost(a, b candidate) int  { return a.cost - b.cost }
func byReach(a, b candidate) int { return a.reaches - b.reaches }

// A mistake is where a pass has failed.
type mistake struct {
	at, itemStart int
	suspect       int // an earlier place that was rejected or in strong doubt; 0 for none
	wanted        token.Kind
	expected      string
}

// repairAll stops once it has told of so many mistakes.
func (p *Parser) repairAll(mostTold int) {
	p.stream = make([]item, len(p.kinds))
	for i, kind := range p.kinds {
		p.stream[i] = item{kind: kind, index: int32(i)}
	}
	p.findPlaces()
	p.learnVocabulary()
	p.gatherMacroClues()
	p.byList, p.budget = map[listID]*[]bookmark{}, p.steps+p.allowance()
	for told := 0; told < mostTold && len(p.repairs) < mostRepairs && !p.isHopeless(); {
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

// allowance returns the steps that repair may take. They grow with the text as written,
// however many tokens its macros yield.
func (p *Parser) allowance() int {
	size := 0
	for _, file := range p.source.Files() {
		if !file.System {
			size += len(file.Text())
		}
	}
	size = min(size, len(p.tokens))
	return min(6_000_000+1000*size, 60_000_000+20*size)
}

// spent returns the share of its steps that repair has used.
func (p *Parser) spent() float64 { return float64(p.steps) / float64(p.budget) }

// isHopeless reports whether the last few mistakes have all defied repair, and have come
// thick and fast. The text is then no program, or the parse has lost its way in it.
func (p *Parser) isHopeless() bool {
	const mistakes, tokensEach = 8, 15
	if len(p.repairs) < mistakes {
		return false
	}
	last := p.repairs[len(p.repairs)-mistakes:]
	return !slices.ContainsFunc(last, func(r repair) bool { return r.isAdvised }) && last[mistakes-1].noticedAt-last[0].noticedAt < mistakes*tokensEach
}

// try returns where the parse fails after a candidate's edits, or -1 if that is before their end.
func (p *Parser) try(m mistake, c candidate) (reaches int) {
	horizon := max(m.at, c.end()) + lookAhead
	if c.isReading { // however much it drops, it must not meet a mistake that its rivals stop short of
		horizon = m.at + c.growth() + lookAhead - 1
	}
	p.run(pass{trial: [2]edit{c.edit, c.second}, skipsTo: c.at, horizon: horizon})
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
		if c.reaches = p.try(m, c); c.reaches >= max(m.at, c.end()-1)+gain && (!c.isAhead || p.getsClear(m, c) && !p.failsAtEnd(c)) {
			viable = append(viable, c)
		}
	}
	return viable
}

// cheapest weighs the finalists on one stretch of tokens, so that the penalties which
// they all share cancel out. Of equals, the first is taken.
func (p *Parser) cheapest(m mistake, all []candidate) candidate {
	furthest := slices.MaxFunc(all, byReach).reaches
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
		c.cost += p.wantedCost(m, c.edit) + p.macroCost(m, c.edit) + p.otherFileCost(m, c.edit) + penaltyCost*p.penalty + min(laterMistakeCost, tokenShortCost*min(furthest-c.reaches, lookAhead))
		shared = min(shared, p.penalty)
	}
	best := p.winner(all)
	best.lead = never
	for _, c := range all {
		if p.mayLackOperand(best, c) && c.cost <= adviceLimit+penaltyCost*shared {
			best.lead = 0
		} else if p.areRivals(best, c) {
			best.lead = min(best.lead, c.cost-best.cost)
		}
	}
	best.cost -= penaltyCost * shared
	return best
}

// isInserted reports whether an earlier repair made any of some tokens, which must then stay.
func (p *Parser) isInserted(from, to int) bool {
	return slices.ContainsFunc(p.stream[from:to], func(it item) bool { return it.repair != 0 })
}

// commit makes an edit for good, and reports whether it is told as an error of its own.
func (p *Parser) commit(m mistake, c candidate) bool {
	if c.isReading {
		p.commitReading(c)
		return false
	}
	if c.basis == firstOfTwo {
		c.second, c.basis = edit{}, known
	}
	r := p.describe(m, c)
	p.repairs = append(p.repairs, r)
	number := uint16(len(p.repairs))
	if c.second.at > 0 {
		p.apply(c.second, number)
	}
	p.apply(c.edit, number)
	return !r.isQuiet
}

// apply makes an edit of the repair with that number.
func (p *Parser) apply(c edit, number uint16) {
	items := make([]item, len(c.insert))
	for i, kind := range c.insert {
		items[i] = item{kind, number, p.stream[c.at+c.drop].index}
	}
	p.stream = slices.Replace(p.stream, c.at, c.at+c.drop, items...)
	for i := c.at; c.name != 0 && i < len(p.stream); i++ {
		if p.isNamed(p.stream[i], c.name) {
			p.stream[i].kind = c.insert[0]
		}
	}
	p.forgetFrom(c.at)
}

// getsClear reports whether the next mistake is too far on to be an edit's own doing.
func (p *Parser) getsClear(m mistake, c candidate) bool { return c.reaches >= m.at+goodGain/2 }

func (p *Parser) failsAtEnd(c candidate) bool { return c.reaches == len(p.stream)-1 }
