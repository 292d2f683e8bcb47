package syntax

import (
	"slices"

	"github.com/tokdump/tokdump/token"
)

// A search is for the repair of one mistake.
type search struct {
	*Parser
	mistake    mistake
	completion candidate  // closes all that is open; it inserts nothing if that does not help
	best       *candidate // of all single edits, once that is known; it reaches 0 if there is none
}

// strategies are asked in order, until one has a repair.
var strategies = []func(*search) (candidate, bool){
	(*search).readUnseenMacro,
	(*search).hurry,
	(*search).closeFirstOfSeveralBlocks,
	(*search).likelyEdit,
	(*search).encloseLines,
	(*search).plausibleEdit,
	(*search).skipRatherThanUpsetBlocks,
	(*search).possibleEdit,
	(*search).editBeforeAnotherMistake,
	(*search).anyEdit,
	(*search).skipWithinLine,
	(*search).skipAhead,
}

func (p *Parser) choose(m mistake) (c candidate, found bool) {
	if p.endsEarly(m.at) {
		return c, false
	}
	s := &search{Parser: p, mistake: m}
	if completion, ok := p.complete(m, edit{}, edit{at: m.at}); ok {
		s.completion = completion
	}
	for _, strategy := range strategies {
		if c, found = strategy(s); found {
			break
		}
	}
	return c, found
}

// bestEdit looks far from the mistake too, unless a near edit is as good as certain.
func (s *search) bestEdit() (best candidate, found bool) {
	if s.best == nil {
		s.best = new(candidate)
		if viable := s.viableEdits(); len(viable) > 0 {
			*s.best = s.cheapest(s.mistake, viable)
		}
	}
	return *s.best, s.best.reaches > 0
}

func (s *search) viableEdits() []candidate {
	m := s.mistake
	viable := s.viable(m, s.nearEdits(m, never), leastGain)
	if len(s.completion.insert) > 0 {
		viable = append(viable, s.completion)
	}
	isCertain := func(c candidate) bool { return c.reaches == never && c.cost <= certainLimit }
	if slices.ContainsFunc(viable, isCertain) || s.spent() > 0.5 {
		return viable
	}
	if body, ok := s.encloseRest(m); ok {
		viable = append(viable, body)
	}
	viable = slices.Concat(viable, s.viable(m, s.farEdits(m), leastGain), s.viable(m, s.pairs(m), leastGain), s.twoSlips(m))
	if slices.ContainsFunc(viable, func(c candidate) bool { return c.isAhead }) {
		viable = slices.DeleteFunc(viable, s.onlyPutsOff)
	}
	return viable
}

// onlyPutsOff reports whether an edit leaves a block open that nothing closes. That gets to the
// end of the file, past any number of lost headings, and explains none of them.
func (s *search) onlyPutsOff(c candidate) bool {
	return c.reaches != never && c.reaches >= len(s.stream)-2 && c.basis == blind && !slices.ContainsFunc(c.insert, s.closesBlock)
}

// hurry is for a file with so many mistakes that repair must save time. It tries the cheap edits alone.
func (s *search) hurry() (c candidate, found bool) {
	if s.spent() < 0.25 {
		return c, false
	}
	cheap := s.viable(s.mistake, s.nearEdits(s.mistake, slipLimit), leastGain)
	if len(cheap) == 0 {
		return c, false
	}
	return s.cheapest(s.mistake, cheap), true
}

// closeFirstOfSeveralBlocks is for a mistake at which several are open. No one edit gets
// past it, so the indentation alone must say where the first of them was meant to end.
func (s *search) closeFirstOfSeveralBlocks() (c candidate, found bool) {
	m, others := s.mistake, slices.DeleteFunc(slices.Clone(s.completion.insert), s.closesBlock)
	if len(s.completion.insert)-len(others) < 2 || s.completion.reaches < m.at+goodGain || s.spent() > 0.5 {
		return c, false
	}
	if best, _ := s.bestEdit(); best.basis != closing && best.reaches >= s.completion.reaches {
		return c, false
	}
	closers := slices.DeleteFunc(s.viable(m, s.farEdits(m), 0), func(c candidate) bool { return !s.closesOne(c) })
	c = s.cheapest(m, append(closers, candidate{edit: edit{at: m.at}, cost: leavingOpenCost, reaches: m.at}))
	c.lead, c.reaches = never, s.completion.reaches
	return c, len(c.insert) > 0
}

// closesOne reports whether an edit leaves a block less to close at the mistake. One that
// brings a whole block may be a routine's lost body, or only a statement more.
func (s *search) closesOne(c candidate) bool {
	switch {
	case c.drop > 0 || c.second.at > 0 || !slices.ContainsFunc(c.insert, s.closesBlock):
		return false
	case s.closesBlock(c.insert[0]):
		return true
	case s.stream[s.mistake.at].kind == token.EOF: // the file is cut short
		return false
	}
	rest, ok := s.complete(s.mistake, c.edit, edit{at: s.mistake.at})
	return ok && len(rest.insert) < len(s.completion.insert)
}

func (s *search) likelyEdit() (candidate, bool) {
	best, found := s.bestEdit()
	return best, found && best.cost <= likelyLimit
}

// encloseLines makes a block of several statements that stand where one may.
func (s *search) encloseLines() (candidate, bool) {
	best, _ := s.bestEdit()
	block, found := s.enclose(s.mistake)
	return block, found && block.reaches >= min(best.reaches, s.mistake.at+goodGain)
}

func (s *search) plausibleEdit() (candidate, bool) {
	best, found := s.bestEdit()
	return best, found && best.cost <= plausibleLimit
}

// skipRatherThanUpsetBlocks distrusts an unlikely edit after which the parse fails again,
// if dropping a part of the line gets further.
func (s *search) skipRatherThanUpsetBlocks() (c candidate, found bool) {
	best, found := s.bestEdit()
	if !found || best.reaches == never {
		return c, false
	}
	c = s.skipInLine(s.mistake)
	return c, c.reaches > max(best.reaches, s.mistake.at+goodGain)
}

// possibleEdit also takes an insertion of any cost, if all is well after it.
func (s *search) possibleEdit() (candidate, bool) {
	best, found := s.bestEdit()
	return best, found && (best.cost <= possibleLimit || best.reaches == never && best.drop == 0)
}

// editBeforeAnotherMistake takes a cheap edit that gains little, because another mistake follows at once.
func (s *search) editBeforeAnotherMistake() (c candidate, found bool) {
	m := s.mistake
	cheap := slices.DeleteFunc(s.viable(m, s.nearEdits(m, never), 1), func(c candidate) bool {
		return c.reaches >= m.at+leastGain || c.cost > eachTokenGainedCost*(c.reaches-m.at)
	})
	if len(cheap) == 0 {
		return c, false
	}
	return s.cheapest(m, cheap), true
}

func (s *search) anyEdit() (candidate, bool) { return s.bestEdit() }

func (s *search) skipWithinLine() (candidate, bool) {
	c := s.skipInLine(s.mistake)
	return c, c.reaches >= s.mistake.at+goodGain
}

// skipAhead drops tokens from the mistake on, or from the start of its item.
func (s *search) skipAhead() (c candidate, found bool) {
	const mostSkipped = 500
	m := s.mistake
	for end := m.at + 1; end < min(m.at+mostSkipped, len(s.stream)) && s.spent() < 1.5; end++ {
		for _, start := range []int{m.at, m.itemStart} {
			if m.at-start > mostSkipped || s.isInserted(start, end) {
				continue
			}
			if c, found = s.complete(m, edit{}, edit{at: start, drop: end - start}); found && c.reaches > end+leastGain {
				c.basis = skipping
				return c, true
			}
		}
	}
	return c, false
}
