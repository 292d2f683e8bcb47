package syntax

import (
	"slices"

	"github.com/tokdump/tokdump/token"
)

// placeAt returns how a token of the stream stands in its line.
func (p *Parser) placeAt(at int) place {
	here := p.places[p.stream[at].index]
	here.startsLine = here.startsLine && p.stream[at].repair == 0
	return here
}

func (p *Parser) followsBlankLine(at int) bool {
	i := p.stream[at].index
	return i > 0 && p.source.Position(p.tokens[i].Pos).Line > p.source.Position(p.tokens[i-1].Pos).Line+1
}

// insertionCost goes by how often a token is forgotten, and by where lines end.
func (p *Parser) insertionCost(at int, kind token.Kind) int {
	next, endsLine := p.stream[at].kind, p.placeAt(at).startsLine
	switch {
	case kind == token.Semicolon && endsLine:
		return semicolonAtLineEndCost
	case kind == token.Semicolon:
		return semicolonInLineCost
	case p.closesBlock(kind) && kind.IsKeyword() && endsLine && next == token.Semicolon:
		return wordBeforeLoneSemicolonCost
	case p.isBlockWord([]token.Kind{kind}) && !endsLine:
		return blockWordInLineCost
	case p.isBlockWord([]token.Kind{kind}):
		return blockWordCost
	case slices.Contains(p.grammar.Rare, kind):
		return rareWordCost
	case kind.IsKeyword():
		return otherWordCost
	}
	switch kind {
	case token.Comma, token.RParen, token.RBracket:
		return commaOrCloserCost
	case token.Colon, token.LParen:
		return colonOrOpenerCost
	case token.ColonEqual, token.LBracket:
		return assignmentOrIndexCost
	case token.Dot, token.DotDot, token.EqualGreater:
		return dotOrArrowCost
	case token.Identifier:
		return nameCost
	case token.Integer, token.Caret:
		return otherTokenCost
	}
	return operatorCost
}

// distanceCost prefers an edit near the mistake, except for an opening bracket.
func (p *Parser) distanceCost(e edit, distance int) int {
	switch {
	case len(e.insert) != 1 || e.insert[0] != token.LParen || e.drop > 0:
		return distance / 2 * twoTokensBackCost
	case e.at > 0 && p.stream[e.at-1].kind.Class() == token.ClassOperator:
		return openerAfterSignCost
	}
	return 0
}

func (p *Parser) deletionCost(at int) int {
	switch kind := p.stream[at].kind; {
	case kind.Class() == token.ClassOperator:
		return straySignCost
	case kind.IsKeyword():
		return strayWordCost
	}
	return strayOperandCost
}

// joiningCost is for dropping a semicolon that ends a line, though the next is indented alike.
func (p *Parser) joiningCost(at int) int {
	if p.stream[at].kind != token.Semicolon || !p.placeAt(at+1).startsLine || p.placeAt(at+1).indent != p.placeAt(at).indent {
		return 0
	}
	if at > 0 && p.stream[at-1].kind == token.Semicolon {
		return 0
	}
	return joinedLinesCost
}

// otherFileCost is for changing an included file that has parsed to its end.
func (p *Parser) otherFileCost(m mistake, e edit) int {
	if e.drop == 0 || p.source.File(p.tokens[p.stream[e.at].index].Pos).Depth <= p.source.File(p.tokens[p.stream[m.at].index].Pos).Depth {
		return 0
	}
	return includedFileCost
}

// weighItem counts an item that is not indented as the one before it, and returns
// the indentation that the next should have.
func (p *Parser) weighItem(start int, indent int32) int32 {
	here := p.places[p.indexInLayout(start)]
	if !here.startsLine {
		return indent
	}
	if indent >= 0 && here.indent != indent {
		p.penalty++
	}
	return here.indent
}

// indexInLayout returns the token whose place one of a trial has. What a macro is read as stands where the macro does.
func (p *Parser) indexInLayout(at int) int32 {
	if e := &p.trial[0]; e.isReading && at == e.at && len(e.insert) > 0 {
		return p.stream[at].index
	}
	return p.at(at).index
}

// weighCloser counts a closing word that does not stand under the line that opened
// its block. An inserted opener may belong to the line before it or to the one after.
func (p *Parser) weighCloser(opener int) {
	closer, open := p.at(p.pos), p.at(opener)
	here := p.places[closer.index]
	if !closer.kind.IsKeyword() && !p.closesBlock(closer.kind) || !here.startsLine {
		return
	}
	least, most := p.places[open.index].indent, p.places[open.index].indent
	if open.repair != 0 && opener > 0 {
		least = min(least, p.places[p.at(opener-1).index].indent)
	}
	switch {
	case closer.repair != 0 && p.at(p.pos+1).kind != token.Semicolon || closer.repair != 0 && p.at(p.pos+1).repair != 0:
		if here.indent > most { // the next line still looks like part of the block
			p.penalty++
		}
	case open.repair != 0 && opener == p.pos-1: // an empty block
		p.penalty++
	case here.indent < least || here.indent > most:
		p.penalty++
	}
}

// wantedCost favours the very word that the grammar has asked for.
func (p *Parser) wantedCost(m mistake, e edit) int {
	if e.at == m.at && e.drop == 0 && m.expected == "" && m.wanted.IsKeyword() && !p.closesBlock(m.wanted) && slices.Equal(e.insert, []token.Kind{m.wanted}) {
		return wantedWordCost
	}
	return 0
}
