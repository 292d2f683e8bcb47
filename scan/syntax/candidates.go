package syntax

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

const (
	nearWindow      = 12   // tokens before a mistake at which any edit is tried
	statementWindow = 120  // at which a bracket may be missing, or a statement's first word
	farWindow       = 3000 // and at which a block may be opened or closed
)

// nearEdits yields the edits of one token, and the slips, the nearest first.
func (p *Parser) nearEdits(m mistake) iter.Seq[candidate] {
	return func(yield func(candidate) bool) {
		for at := m.at; at >= max(m.at-nearWindow, 0); at-- {
			for _, c := range slices.Concat(p.slipsAt(at, anySlip), p.partings(at), p.editsAt(at, p.vocabulary)) {
				c.cost += p.distanceCost(c.edit, m.at-at)
				if !p.isInserted(at, at+c.drop) && !yield(c) {
					return
				}
			}
		}
	}
}

// learnVocabulary lists the kinds that a repair may add.
func (p *Parser) learnVocabulary() {
	p.vocabulary, p.reserved = []token.Kind{token.Identifier, token.Integer}, map[string]token.Kind{}
	for word := range token.Kind(p.source.Symbols().Reserved() + 1) {
		if p.source.IsReserved(token.Serial(word)) && !slices.Contains(p.grammar.Never, word) {
			p.vocabulary, p.reserved[p.source.KindName(word)] = append(p.vocabulary, word), word
		}
	}
	for kind := token.LParen; kind <= token.Caret; kind++ {
		p.vocabulary = append(p.vocabulary, kind)
	}
	p.vocabulary = append(p.vocabulary, token.DotDot, token.ColonEqual, token.EqualGreater)
}

func (p *Parser) editsAt(at int, vocabulary []token.Kind) (all []candidate) {
	isEnd, joining := p.stream[at].kind == token.EOF, p.joiningCost(at)
	if !isEnd {
		all = append(all, candidate{edit: edit{at: at, drop: 1}, cost: p.deletionCost(at) + joining})
	}
	for i, kind := range vocabulary {
		one := vocabulary[i : i+1 : i+1]
		all = append(all, candidate{edit: edit{at, 0, one}, cost: p.insertionCost(at, kind)})
		if !isEnd && kind != p.stream[at].kind {
			c := p.replacement(at, one)
			c.cost += joining
			all = append(all, c)
		}
	}
	return all
}

func (p *Parser) replacement(at int, with []token.Kind) candidate {
	c, old := candidate{edit: edit{at, 1, with}, cost: otherReplacementCost}, p.tokens[p.stream[at].index]
	switch word := p.source.KindName(with[0]); {
	case old.Kind == token.Identifier && with[0].IsKeyword() && isMisspelling(p.word(old), word):
		c.cost, c.message = respellingCost, fmt.Sprintf("%s looks like a misspelling; write '%s'", p.quote(old), word)
		if len(word) <= 3 {
			c.cost = shortRespellingCost
		}
	case old.Kind.IsKeyword() && with[0] == token.Identifier:
		c.cost, c.message = reservedAsNameCost, p.quote(old)+" is a reserved word, so it cannot be a name; choose another"
	case old.Class() == token.ClassOperator && with[0].Class() == token.ClassOperator:
		c.cost = signForSignCost + p.insertionCost(at+1, with[0])
		if written := old.Kind.String(); strings.Contains(word, written) || strings.Contains(written, word) {
			c.cost += similarSignCost
		}
	case old.Kind.IsKeyword() && with[0].IsKeyword():
		c.cost = wordForWordCost
	}
	return c
}

// partings returns the edit that makes two reserved words of a name such as endif.
func (p *Parser) partings(at int) (all []candidate) {
	if p.stream[at].kind != token.Identifier {
		return nil
	}
	t := p.tokens[p.stream[at].index]
	for name, n := p.word(t), 2; n < min(len(name)-1, 12); n++ {
		if words := []token.Kind{p.reserved[name[:n]], p.reserved[name[n:]]}; words[0] != 0 && words[1] != 0 {
			message := fmt.Sprintf("%s is two words; write %s", p.quote(t), p.names(words))
			all = append(all, candidate{edit: edit{at, 1, words}, cost: twoWordsCost, message: message})
		}
	}
	return all
}

// isMisspelling allows one letter wrong, missing, added or swapped; two in a long word.
func isMisspelling(name, word string) bool {
	most := 1 + len(word)/7
	return len(name) > 1 && symtab.Distance(name, word, most) <= most
}

func (p *Parser) slipsAt(at int, isWanted func(Slip) bool) (all []candidate) {
	for _, s := range p.grammar.Slips {
		if s.Then == nil && p.fits(s, at) && isWanted(s) {
			c := s.at(at)
			if c.drop > 1 && !p.isOneLine(int(p.stream[at].index), int(p.stream[at+c.drop-1].index)) {
				c.cost += slipAcrossLinesCost
			}
			if slices.Equal(c.insert, []token.Kind{token.Comma}) && c.drop == 1 {
				c.cost += p.joiningCost(at)
			}
			all = append(all, c)
		}
	}
	return all
}

func anySlip(Slip) bool { return true }

func (s Slip) at(at int) candidate {
	return candidate{edit: edit{at, len(s.Written), s.Meant}, cost: s.Cost, message: s.Message}
}

func (p *Parser) fits(s Slip, at int) bool {
	end := at + len(s.Written)
	if end >= len(p.stream) || s.After != 0 && (at == 0 || p.stream[at-1].kind != s.After) || s.Before != 0 && p.stream[end].kind != s.Before {
		return false
	}
	return slices.EqualFunc(p.stream[at:end], s.Written, func(it item, kind token.Kind) bool { return it.kind == kind })
}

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
				if !p.isInserted(at, at+c.drop) && !yield(c) {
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
	all := p.editsAt(at, []token.Kind{token.LParen, token.RParen})
	all = slices.DeleteFunc(all, func(c candidate) bool {
		return c.drop > 0 && (len(c.insert) > 0 || p.stream[at].kind != token.LParen && p.stream[at].kind != token.RParen)
	})
	all = append(all, p.slipsAt(at, func(s Slip) bool { return !s.Far })...)
	for i := range all {
		all[i].cost += p.distanceCost(all[i].edit, nearWindow+distance/nearWindow)
	}
	return all
}

func (p *Parser) blockEditsAt(at int, isNear bool) []candidate {
	here, before := p.placeAt(at), p.placeAt(at-1)
	all := p.slipsAt(at, func(s Slip) bool {
		return s.Far && len(s.Written) > 0 || here.startsLine && (s.Far || p.isBlockWord(s.Meant))
	})
	if !here.startsLine {
		return all
	}
	all = append(all, p.partings(at)...)
	kind, last := p.stream[at].kind, p.stream[at-1].kind
	add := func(cost, drop int, insert ...token.Kind) {
		e := edit{at, drop, insert}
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
