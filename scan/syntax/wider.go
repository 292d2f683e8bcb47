package syntax

import (
	"fmt"
	"iter"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// These repairs are for mistakes that no edit of one token mends.

// enclose tries making a block of the lines before the
// mistake, if they are indented as one, under a line that stands as the mistake does.
func (p *Parser) enclose(m mistake) (c candidate, ok bool) {
	here, at := p.placeAt(m.at), m.at
	for at > 0 && m.at-at < farWindow && p.placeAt(at-1).indent > here.indent {
		at--
	}
	if !here.startsLine || at == 0 || at == m.at || p.placeAt(at-1).indent != here.indent || len(p.grammar.Blocks) == 0 {
		return c, false
	}
	block := p.grammar.Blocks[0]
	c = candidate{edit: edit{at: at, insert: block[:1]}, second: edit{at: m.at, insert: block[1:]}, basis: known, lead: never}
	c.message = fmt.Sprintf("these lines are several statements where only one may stand; put %s before them and %s after", p.names(block[:1]), p.names(block[1:]))
	c.reaches = p.try(m, c)
	return c, c.reaches >= m.at+leastGain
}

// encloseRest tries making a block of the lines from the mistake on that are indented under the one before.
func (p *Parser) encloseRest(m mistake) (c candidate, ok bool) {
	start := m.at
	for start > 0 && m.at-start < nearWindow && !p.placeAt(start).startsLine {
		start--
	}
	if start == 0 || !p.placeAt(start).startsLine || len(p.grammar.Blocks) == 0 {
		return c, false
	}
	end := start
	for end < len(p.stream)-1 && end-start < farWindow && p.placeAt(end).indent > p.placeAt(start-1).indent {
		end++
	}
	block := p.grammar.Blocks[0]
	c = candidate{edit: edit{at: start, insert: block[:1]}, second: edit{at: end, insert: block[1:]}, cost: enclosingCost, basis: known}
	c.message = fmt.Sprintf("the lines after this are a body, which needs %s before it and %s after; add them", p.names(block[:1]), p.names(block[1:]))
	c.reaches = p.try(m, c)
	return c, end > m.at && c.reaches >= end+leastGain
}

// twoSlips pairs each cheap edit that soon meets another mistake with a cheap edit for that.
func (p *Parser) twoSlips(m mistake) (all []candidate) {
	firsts := p.viable(m, p.nearEdits(m, slipLimit), 1)
	if m.at == len(p.stream)-1 { // at the end, a slip far back may have hidden one in the last token
		firsts = append(firsts, p.viable(m, p.farEdits(m), -1)...)
	}
	for _, first := range firsts {
		if first.reaches >= m.at+goodGain || first.second.at > 0 || first.cost > slipLimit {
			continue
		}
		for second := range p.nearEdits(mistake{at: first.reaches}, slipLimit) {
			if second.at < max(first.reaches-1, first.end(), first.at+1) {
				break
			}
			both := first
			both.second, both.cost, both.basis = second.edit, first.cost+second.cost, firstOfTwo
			if second.second.at == 0 && p.spent() < 1 {
				if both.reaches = p.try(m, both); both.reaches >= max(first.reaches, m.at)+leastGain {
					all = append(all, both)
				}
			}
		}
	}
	return all
}

// pairs yields the slips of two edits in one line, where the first alone lets the parse reach the second.
func (p *Parser) pairs(m mistake) iter.Seq[candidate] {
	return func(yield func(candidate) bool) {
		for at := m.at; at >= max(m.at-statementWindow, 0); at-- {
			for _, s := range p.grammar.Slips {
				if s.Then == nil || !p.fits(s, at) || p.isInserted(at, at+len(s.Written)) {
					continue
				}
				c := s.at(at)
				last := min(p.try(m, c), at+statementWindow, len(p.stream)-1)
				for last > at && !p.isOneLine(int(p.stream[at].index), int(p.stream[last-1].index)) {
					last--
				}
				for later := last; later > c.at+c.drop; later-- {
					if c.second = s.Then.at(later).edit; p.fits(*s.Then, later) && !p.isInserted(later, c.end()) && !yield(c) {
						return
					}
				}
			}
		}
	}
}

// complete adds to an edit whatever the grammar asks for next, until the parse goes
// on. That closes the constructs which are open. An earlier edit may come with it.
func (p *Parser) complete(m mistake, earlier, e edit) (c candidate, ok bool) {
	most, next := 12, e.at+e.drop
	if next >= len(p.stream)-2 {
		most = 100
	}
	try := func(e edit) int {
		if len(earlier.insert) == 0 {
			return p.try(m, candidate{edit: e})
		}
		return p.try(m, candidate{edit: earlier, second: e})
	}
	for {
		reaches := try(e)
		if reaches >= next+leastGain {
			c = candidate{edit: e, cost: eachCloserCost * len(e.insert), reaches: reaches, basis: closing}
			return c, e.drop+len(e.insert) > 0
		}
		if reaches != next || p.wanted == 0 || len(e.insert) == most {
			return c, false
		}
		e.insert = append(e.insert, p.nextCloser(e, p.wanted, try))
	}
}

// nextCloser returns the word that ends a block if one can follow an edit, and else what was wanted.
func (p *Parser) nextCloser(e edit, wanted token.Kind, try func(edit) int) token.Kind {
	for _, block := range p.grammar.Blocks {
		if try(edit{at: e.at, drop: e.drop, insert: append(slices.Clip(e.insert), block[1])}) >= 0 {
			return block[1]
		}
	}
	return wanted
}

func (p *Parser) closesBlock(kind token.Kind) bool {
	return slices.ContainsFunc(p.grammar.Blocks, func(block [2]token.Kind) bool { return block[1] == kind })
}

// skipInLine drops as little of the mistake's line as lets the parse get furthest.
func (p *Parser) skipInLine(m mistake) (best candidate) {
	const mostSkipped, mostAdded = 60, 2
	lineStart := m.at
	for lineStart > 0 && m.at-lineStart < mostSkipped && !p.placeAt(lineStart).startsLine {
		lineStart--
	}
	starts := slices.Compact([]int{m.at, max(m.itemStart, lineStart), lineStart})
	for end := m.at + 1; end <= min(m.at+mostSkipped, len(p.stream)-1) && best.reaches != never && p.spent() < 0.5; end++ {
		for _, start := range starts {
			if p.isInserted(start, end) {
				continue
			}
			if c, ok := p.complete(m, edit{}, edit{at: start, drop: end - start}); ok && len(c.insert) <= mostAdded && c.reaches > best.reaches {
				best, best.basis = c, skipping
			}
		}
		if p.placeAt(end).startsLine {
			break
		}
	}
	return best
}
