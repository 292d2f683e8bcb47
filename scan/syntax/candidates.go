package syntax

import (
	"fmt"
	"iter"
	"regexp"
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

// nearEdits yields those of one token, the slips and the swaps, the nearest first, but for
// those that cost more than most.
func (p *Parser) nearEdits(m mistake, most int) iter.Seq[candidate] {
	return func(yield func(candidate) bool) {
		for at := m.at; at >= max(m.at-nearWindow, 0); at-- {
			for _, c := range slices.Concat(p.slipsAt(at, anySlip), p.partings(at), p.respacings(at), p.doubled(at), p.swaps(at), p.editsAt(at, p.vocabulary, most)) {
				c.cost += p.distanceCost(c.edit, m.at-at)
				if c.cost <= most && !p.isInserted(at, c.end()) && !yield(c) {
					return
				}
			}
		}
	}
}

// areWrittenTogether reports whether the token at a place and the next stand so in one line of the text.
func (p *Parser) areWrittenTogether(at int) bool {
	if at < 0 || at+2 >= len(p.stream) || p.isInserted(at, at+2) || p.stream[at].index+1 != p.stream[at+1].index {
		return false
	}
	a, b := p.tokens[p.stream[at].index], p.tokens[p.stream[at+1].index]
	return !isFromMacro(a) && !isFromMacro(b) && p.areAdjacent(a, b)
}

// doubled returns the edit that drops the second of two tokens that are alike.
func (p *Parser) doubled(at int) []candidate {
	if !p.areWrittenTogether(at-1) || p.textAt(at) != p.textAt(at-1) || p.stream[at].kind == token.Comma && p.isApart(at) { // a gap in a list
		return nil
	}
	c := candidate{edit: edit{at: at, drop: 1}, cost: doubledCost, basis: twice, message: "%s is written twice; remove one"}
	if isBracket(p.stream[at].kind) {
		c.cost = doubledBracketCost
	}
	return []candidate{c}
}

func isBracket(kind token.Kind) bool { return token.LParen <= kind && kind <= token.RBrace }

func (p *Parser) textAt(at int) string { return p.source.Text(p.tokens[p.stream[at].index]) }

// swaps returns the edit that changes the order of two tokens. A tree keeps the file's
// order, so one is dropped and added again: a word or a sign rather than a name.
func (p *Parser) swaps(at int) []candidate {
	if !p.areWrittenTogether(at) || p.textAt(at) == p.textAt(at+1) {
		return nil
	}
	a, b := p.tokens[p.stream[at].index], p.tokens[p.stream[at+1].index]
	c := candidate{edit: edit{at: at, drop: 1}, second: edit{at: at + 2, insert: []token.Kind{a.Kind}}, cost: swapCost, basis: swapped}
	if !a.Kind.IsKeyword() && a.Class() != token.ClassOperator {
		c.edit, c.second = edit{at: at, insert: []token.Kind{b.Kind}}, edit{at: at + 1, drop: 1}
	}
	return []candidate{c}
}

// learnVocabulary lists the kinds that a repair may add.
func (p *Parser) learnVocabulary() {
	p.vocabulary, p.reserved = []token.Kind{token.Identifier, token.Integer}, map[string]token.Kind{}
	p.patterns = map[string]*regexp.Regexp{}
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

func (p *Parser) editsAt(at int, vocabulary []token.Kind, most int) (all []candidate) {
	isEnd, joining := p.stream[at].kind == token.EOF, p.joiningCost(at)
	add := func(c candidate) {
		if c.cost <= most {
			all = append(all, c)
		}
	}
	if !isEnd {
		add(candidate{edit: edit{at: at, drop: 1}, cost: p.deletionCost(at) + joining})
	}
	for i, kind := range vocabulary {
		one := vocabulary[i : i+1 : i+1]
		add(candidate{edit: edit{at: at, insert: one}, cost: p.insertionCost(at, kind)})
		if !isEnd && kind != p.stream[at].kind {
			c := p.replacement(at, one)
			c.cost += joining
			add(c)
		}
	}
	return all
}

func (p *Parser) replacement(at int, with []token.Kind) candidate {
	c, old := candidate{edit: edit{at: at, drop: 1, insert: with}, cost: otherReplacementCost}, p.tokens[p.stream[at].index]
	switch word := p.source.KindName(with[0]); {
	case old.Kind == token.Identifier && with[0].IsKeyword() && isMisspelling(p.word(old), word):
		c.cost, c.basis, c.message = respellingCost, known, fmt.Sprintf("%s looks like a misspelling; write '%s'", p.quote(old), word)
		if len(word) <= 3 {
			c.cost = shortRespellingCost
		}
	case old.Kind.IsKeyword() && with[0] == token.Identifier:
		c.cost, c.message = reservedAsNameCost, p.quote(old)+" is a reserved word, so it cannot be a name; choose another"
	case old.Class() == token.ClassOperator && with[0].Class() == token.ClassOperator:
		c.cost = signForSignCost + p.insertionCost(at+1, with[0])
		if areSimilar(old.Kind, with[0]) {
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
			all = append(all, candidate{edit: edit{at: at, drop: 1, insert: words}, cost: twoWordsCost, basis: known, message: message})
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
		if s.Then != nil || !p.fits(s, at) || !isWanted(s) {
			continue
		}
		c := s.at(at)
		if s.Pattern != "" && !p.matches(s, &c) {
			continue
		}
		if c.heading = s.Heading; slices.Equal(s.Meant, []token.Kind{token.TypeName}) {
			c.name = p.tokens[p.stream[at].index].Serial
		}
		if c.drop > 1 && !p.isOneLine(int(p.stream[at].index), int(p.stream[at+c.drop-1].index)) {
			c.cost += slipAcrossLinesCost
		}
		if slices.Equal(c.insert, []token.Kind{token.Comma}) && c.drop == 1 {
			c.cost += p.joiningCost(at)
		}
		if slices.Equal(c.insert, []token.Kind{token.Semicolon}) && c.drop == 1 && p.placeAt(at+1).startsLine {
			c.cost += endingLineCost
		}
		all = append(all, c)
	}
	return all
}

// matches tries a slip's pattern on the text that a candidate drops, and works out its fix.
func (p *Parser) matches(s Slip, c *candidate) bool {
	first, last := p.tokens[p.stream[c.at].index], p.tokens[p.stream[c.at+c.drop-1].index]
	file := p.source.File(first.Pos)
	if isFromMacro(first) || isFromMacro(last) || !file.Contains(last.Pos) || last.End() < first.Pos {
		return false
	}
	if p.patterns[s.Pattern] == nil {
		p.patterns[s.Pattern] = regexp.MustCompile(s.Pattern)
	}
	pattern, written := p.patterns[s.Pattern], string(file.Text()[file.Offset(first.Pos):file.Offset(last.End())])
	if s.Rewrite != "" {
		c.rewrite = pattern.ReplaceAllString(written, s.Rewrite)
	}
	return pattern.MatchString(written)
}

func anySlip(Slip) bool { return true }

func (s Slip) at(at int) candidate {
	return candidate{
		edit: edit{at: at, drop: len(s.Written), insert: s.Meant}, cost: s.Cost, basis: known, message: s.Message,
		noFix: s.NoFix, isAhead: s.NoFix && len(s.Written) == 0 && s.After == 0,
	}
}

func (p *Parser) fits(s Slip, at int) bool {
	end := at + len(s.Written)
	if end >= len(p.stream) || s.After != 0 && (at == 0 || p.stream[at-1].kind != s.After) || s.Before != 0 && p.stream[end].kind != s.Before {
		return false
	}
	return slices.EqualFunc(p.stream[at:end], s.Written, func(it item, kind token.Kind) bool { return it.kind == kind })
}

// isApart reports whether a blank stands before a token.
func (p *Parser) isApart(at int) bool {
	return p.tokens[p.stream[at-1].index].End() != p.tokens[p.stream[at].index].Pos
}

// areSimilar reports whether one sign is a part of the other, as = is of :=.
func areSimilar(a, b token.Kind) bool {
	return a.Class() == token.ClassOperator && (strings.Contains(a.String(), b.String()) || strings.Contains(b.String(), a.String()))
}
