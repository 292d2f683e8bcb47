package syntax

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/token"
)

// An edit that lets the parse go on is not yet advice: x := 3=14 parses. A repair is named
// only on good evidence. Otherwise the message says what was expected, and offers no fix.

// isAdvisable reports whether the author is likely to have meant an edit.
func (p *Parser) isAdvisable(m mistake, c candidate) bool {
	switch {
	case c.basis == skipping, c.disagreements > 0, c.isAtFault:
		return false
	case c.basis == closing && !p.addsOneWord(c):
		return !slices.ContainsFunc(c.insert, func(kind token.Kind) bool { return !p.onlyCloses(kind) })
	case c.cost > adviceLimit, !p.getsClear(m, c) && !p.isClassic(m, c):
		return false
	case c.basis == known, c.basis == twice, p.endsLine(c):
		return c.lead > 0
	case c.basis == swapped:
		return c.lead >= clearLead
	}
	return c.lead >= clearLead && !p.changesMeaning(c.edit)
}

func (p *Parser) onlyCloses(kind token.Kind) bool {
	return p.closesBlock(kind) || kind == token.Semicolon || kind == token.Dot || kind == token.RParen || kind == token.RBracket ||
		slices.ContainsFunc(p.grammar.Slips, func(s Slip) bool { return len(s.Meant) > 1 && p.closesBlock(s.Meant[0]) && s.Meant[1] == kind })
}

// changesMeaning reports whether an edit takes away more than punctuation, or brings in a rare word.
func (p *Parser) changesMeaning(e edit) bool {
	if len(e.insert) > 0 && slices.Contains(p.grammar.Rare, e.insert[0]) {
		return true
	}
	if e.drop == 0 {
		return false
	}
	old := p.stream[e.at].kind
	if len(e.insert) > 0 { // one sign for another, or one word
		return old.Class() != e.insert[0].Class() && (!old.IsKeyword() || e.insert[0] != token.Identifier)
	}
	return !isPunctuation(old)
}

func isPunctuation(kind token.Kind) bool { return token.LParen <= kind && kind <= token.Dot }

// areRivals reports whether two candidates would have the author write different things.
// The same token in another place is no rival: the advice is then right about what is missing.
func (p *Parser) areRivals(a, b candidate) bool {
	if a.basis == swapped || b.basis == swapped {
		return a.basis != b.basis || a.at != b.at
	}
	if a.drop+b.drop == 0 && len(a.insert) > 0 && len(b.insert) > 0 && a.insert[0] == b.insert[0] && p.closesBlock(a.insert[0]) {
		return false
	}
	sameKind := func(x, y item) bool { return x.kind == y.kind }
	return !slices.Equal(a.insert, b.insert) || !slices.EqualFunc(p.stream[a.at:a.at+a.drop], p.stream[b.at:b.at+b.drop], sameKind)
}

// complain returns the error for a mistake whose repair is not advised. It stands where the
// parse failed or, if the likeliest edit ends an earlier line, there.
func (p *Parser) complain(m mistake, c candidate) token.Diagnostic {
	found, edited := int(p.stream[m.at].index), int(p.stream[c.at].index)
	isMissing := c.drop == 0 && c.basis != swapped && edited > 0
	if isMissing && c.at < m.at && m.at-c.at <= nearWindow && p.places[edited].startsLine && p.stream[c.at-1].kind != token.Semicolon {
		return p.errorFor(edited, edited, "something is missing after "+p.quoteBefore(edited))
	}
	message := p.expectation(m)
	if found > 0 && p.places[found].startsLine && (c.at < m.at && !p.isOneLine(edited, found) && m.at-c.at <= 2 || c.at == m.at && isMissing) || p.tokens[found].Kind == token.EOF {
		return p.errorFor(found, found, message)
	}
	return p.errorFor(found, found+1, message)
}

// expectation says what could have stood at a mistake, which it finds out by trying.
func (p *Parser) expectation(m mistake) string {
	index := int(p.stream[m.at].index)
	fits := func(kind token.Kind) bool {
		return p.try(m, candidate{edit: edit{at: m.at, insert: []token.Kind{kind}}}) >= 0
	}
	expected, found := m.expected, p.quote(p.tokens[index])
	if expected == "" {
		var options []string
		for _, kind := range []token.Kind{m.wanted, token.Semicolon, token.Comma, token.ColonEqual, token.Colon} {
			if name := p.names([]token.Kind{kind}); kind != 0 && !slices.Contains(options, name) && fits(kind) {
				options = append(options, name)
			}
		}
		if m.wanted != token.Identifier && p.tokens[index].Kind != token.EOF && index > 0 && fits(token.Identifier) && !fits(token.Star) {
			return found + " cannot stand here, after " + p.quoteBefore(index)
		}
		if len(options) > 1 && p.closesBlock(m.wanted) {
			if p.tokens[index].Kind == token.EOF {
				return "the file ends too early; expected " + options[0]
			}
			options = options[1:]
		}
		if options = options[:min(len(options), 2)]; fits(token.Slash) {
			options = append(options, "an operator")
		}
		expected = cmp.Or(oneOf(options), "something else")
	}
	if index == 0 {
		return "expected " + expected + " at the start, but found " + found
	}
	return "expected " + expected + " after " + p.quoteBefore(index) + ", but found " + found
}

func oneOf(options []string) string {
	if last := len(options) - 1; last > 0 {
		return strings.Join(options[:last], ", ") + " or " + options[last]
	}
	return strings.Join(options, "")
}

// mayLackOperand reports whether a guess moves or drops a token, where another edit
// gets as far by adding an operand. Only a key that bounced is surer than that.
func (p *Parser) mayLackOperand(guess, other candidate) bool {
	if other.drop > 0 || other.basis != blind || !slices.Equal(other.insert, []token.Kind{token.Identifier}) || other.reaches < guess.reaches {
		return false
	}
	return guess.basis == swapped || guess.basis == blind && guess.drop > 0 || guess.basis == twice && p.isApart(guess.at)
}

func (p *Parser) addsOneWord(c candidate) bool {
	return len(c.insert) == 1 && c.insert[0].IsKeyword() && !p.closesBlock(c.insert[0])
}

// endsLine reports whether an edit adds the ";" that a line lacks.
func (p *Parser) endsLine(c candidate) bool {
	return c.drop == 0 && c.basis != swapped && slices.Equal(c.insert, []token.Kind{token.Semicolon}) && p.placeAt(c.at).startsLine
}

// isClassic reports whether an edit is so common that it is believed among other mistakes.
func (p *Parser) isClassic(m mistake, c candidate) bool {
	if c.at == m.at && m.expected == "" && slices.Equal(c.insert, []token.Kind{m.wanted}) { // the very token that the grammar wants
		if found := p.stream[m.at].kind; c.drop == 0 && found == token.Semicolon && isBracket(m.wanted) || c.drop == 1 && areSimilar(found, m.wanted) {
			return true
		}
	}
	return p.endsLine(c) || c.cost < slipLimit && c.basis != swapped || c.basis == known && (c.message != "" || c.second.at > 0) && !c.isAhead
}

// mayFollowFromGuess reports whether a mistake may be the parser's own: if it comes hard on the
// heels of a guess or, at any distance from one, is about what is open. It is then not told.
func (p *Parser) mayFollowFromGuess(m mistake, c candidate, r repair) bool {
	if len(p.repairs) == 0 || r.isAdvised && (p.isClassic(m, c) && !p.changesBlocks(c) || c.isAhead && p.repairs[len(p.repairs)-1].Message == r.Message) {
		return false
	}
	if last := p.repairs[len(p.repairs)-1]; last.isGuess && r.noticedAt-last.noticedAt < goodGain {
		return true
	}
	isAboutBlocks := p.changesBlocks(c) && c.message == "" || c.basis == closing && len(c.insert) > 1 || m.at >= len(p.stream)-2 && !p.isClassic(m, c)
	return isAboutBlocks && slices.ContainsFunc(p.repairs, func(earlier repair) bool { return earlier.isGuess })
}

func (p *Parser) changesBlocks(c candidate) bool {
	return p.isBlockWord(c.insert) || c.drop > 0 && p.isBlockWord([]token.Kind{p.stream[c.at].kind})
}
