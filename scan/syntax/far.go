package syntax

import (
	"iter"
	"slices"

	"github.com/tokdump/tokdump/token"
)

// farEdits yields the edits whose lack shows late: of blocks, where the layout hints at
// one, and of brackets. It also looks before an earlier sign of trouble.
func (p *Parser) farEdits(m mistake) iter.Seq[candidate] {
	return func(yield func(candidate) bool) {
		for at := m.at; at > 0; at-- {
			if m.at-at >= farWindow && at > m.suspect {
				at = m.suspect
			}
			if at == 0 || m.at-at >= farWindow && m.suspect-at >= farWindow {
				return
			}
			for _, c := range slices.Concat(p.blockEditsAt(at, m.at-at <= nearWindow), p.statementEditsAt(at, m.at-at)) {
				if !p.isInserted(at, c.end()) && !yield(c) {
					return
				}
			}
		}
	}
}

// statementEditsAt is for a statement that is longer than nearEdits can see.
func (p *Parser) statementEditsAt(at, distance int) []candidate {
	if distance <= nearWindow || distance > statementWindow {
		return nil
	}
	all := p.editsAt(at, []token.Kind{token.LParen, token.RParen}, never)
	all = slices.DeleteFunc(all, func(c candidate) bool {
		return c.drop > 0 && (len(c.insert) > 0 || p.stream[at].kind != token.LParen && p.stream[at].kind != token.RParen)
	})
	all = slices.Concat(all, p.slipsAt(at, func(s Slip) bool { return !s.Far }), p.doubled(at), p.swaps(at))
	for i := range all {
		all[i].cost += p.distanceCost(all[i].edit, nearWindow+distance/nearWindow)
	}
	return all
}

func (p *Parser) blockEditsAt(at int, isNear bool) []candidate {
	here, before := p.placeAt(at), p.placeAt(at-1)
	all := p.slipsAt(at, func(s Slip) bool {
		if isLostLine := len(s.Written) == 0 && s.NoFix && s.Before == 0; isLostLine {
			return s.Far && here.startsLine && (here.indent > before.indent || p.followsBlankLine(at))
		}
		return s.Far && (len(s.Written) > 0 || s.After.IsKeyword()) || here.startsLine && (s.Far || p.isBlockWord(s.Meant))
	})
	if !isNear && p.isBlockWord([]token.Kind{p.stream[at].kind}) {
		all = append(all, p.doubled(at)...)
	}
	if !here.startsLine {
		return all
	}
	all = append(all, p.partings(at)...)
	kind, last := p.stream[at].kind, p.stream[at-1].kind
	add := func(cost, drop int, insert ...token.Kind) {
		e := edit{at: at, drop: drop, insert: insert}
		if !slices.ContainsFunc(all, func(c candidate) bool { return c.drop == drop && slices.Equal(c.insert, insert) }) {
			all = append(all, candidate{edit: e, cost: cost})
		}
	}
	for _, block := range p.grammar.Blocks {
		if here.indent > before.indent || last != token.Semicolon {
			add(p.insertionCost(at, block[0]), 0, block[0])
		}
		if isNear || here.indent < before.indent || kind == token.Semicolon || kind == block[1] || last != token.Semicolon || p.followsBlankLine(at) {
			add(p.insertionCost(at, block[1]), 0, block[1])
			add(p.insertionCost(at, block[1])+semicolonBehindCost, 0, block[1], token.Semicolon)
		}
		if kind == block[0] || kind == block[1] {
			add(p.deletionCost(at), 1)
		}
		if kind == block[1] && p.stream[at+1].kind == token.Semicolon {
			add(p.deletionCost(at)+withItsSemicolonCost, 2)
		}
	}
	return all
}

func (p *Parser) isBlockWord(kinds []token.Kind) bool {
	return len(kinds) > 0 && slices.ContainsFunc(p.grammar.Blocks, func(b [2]token.Kind) bool { return b[0] == kinds[0] || b[1] == kinds[0] })
}
