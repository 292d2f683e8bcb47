package syntax

import (
	"iter"
	"slices"
	"sort"
	"strings"

	"github.com/tokdump/tokdump/token"
)

// A file that the scan has not seen may define any name as a macro. So at a mistake, each
// name nearby that is not declared is read as whatever [Grammar.Macros] says that a macro may
// stand for. Such a reading competes with the other edits, which keeps a lost ";" from
// passing for a macro. If it wins, nothing is told, and the text is left as it is.

const (
	longestUse = 500 // tokens before a mistake at which a use may start
	longestRun = 4   // names and argument lists in a row that are read as one macro

	// Readings have no limit but the budget, so moving the rest of the stream must count against it.
	itemsMovedInAStep = 64
)

// macroClues are nil unless there may be macros that the scan has not seen.
type macroClues struct {
	usages  []usage // by serial
	closers []int32 // by token; see matchParentheses

	readAsMacros []int // the indexes of the names
}

// A usage is what the file shows of a name.
type usage struct {
	declaredAt int32 // the index of the token behind its first declaration; 0 for none
	isCalled   bool  // by a statement of its own, as a function is
	isMacro    bool  // it has been read as one
}

func (p *Parser) gatherMacroClues() {
	if len(p.grammar.Macros) == 0 || len(p.source.Unseen()) == 0 {
		return
	}
	p.usages, p.closers = make([]usage, len(p.words)), matchParentheses(p.tokens)
	for at, t := range p.tokens {
		if t.Kind == token.Identifier && p.places[at].startsLine && !p.usages[t.Serial].isCalled {
			end, ok := p.afterArguments(at + 1)
			p.usages[t.Serial].isCalled = ok && p.stream[end].kind == token.Semicolon
		}
	}
}

// noteDeclaration is for the token just passed.
func (p *Parser) noteDeclaration() {
	if name := p.at(p.pos - 1); name.repair == 0 && p.tokens[name.index].Kind == token.Identifier {
		if u := p.usageOf(name); u.declaredAt == 0 {
			u.declaredAt = name.index + 1
		}
	}
}

func (p *Parser) usageOf(name item) *usage { return &p.usages[p.tokens[name.index].Serial] }

// isUndeclared does not count a name's own place, where the parse may have taken a macro for the name being declared.
func (p *Parser) isUndeclared(name item) bool {
	if name.repair != 0 || p.tokens[name.index].Kind != token.Identifier {
		return false
	}
	u := p.usageOf(name)
	isOpenToMacros := slices.ContainsFunc(p.grammar.Macros, func(s Slip) bool { return s.Written[0] == name.kind })
	return isOpenToMacros && (u.isMacro || u.declaredAt == 0 || u.declaredAt > name.index)
}

// readUnseenMacro weighs the readings against the classic slips and, unless one is evident, against every likely edit.
func (s *search) readUnseenMacro() (c candidate, found bool) {
	m := s.mistake
	if s.usages == nil {
		return c, false
	}
	readings := s.viable(m, s.readings(m.at), 1)
	if len(readings) == 0 {
		return c, false
	}
	slices.SortStableFunc(readings, func(a, b candidate) int { return byReach(b, a) })
	if c = s.contest(s.viable(m, s.nearEdits(m, slipLimit), 1), readings); c.isReading && !s.isEvident(c) {
		c = s.contest(s.likelyRivals(c), readings)
	}
	return c, c.isReading
}

// likelyRivals leaves out the edits that would only get further, and explain nothing.
func (s *search) likelyRivals(reading candidate) []candidate {
	most := likelyLimit
	if !s.seemsMacro(reading.at) {
		most = max(plausibleLimit, reading.cost)
	}
	return slices.DeleteFunc(s.viableEdits(), func(rival candidate) bool { return rival.cost > most })
}

// contest returns the cheapest of those that get far enough. The readings come furthest first.
func (s *search) contest(rivals, readings []candidate) candidate {
	furthest, likeliest := readings[0], slices.MinFunc(readings, byCost)
	all := append(slices.DeleteFunc(rivals, s.dropsRepeatedMacro), readings...)
	goal := s.goalFor(all, likeliest)
	for i := range all {
		all[i].reaches = min(all[i].reaches, goal)
	}
	fallsShort := func(c candidate) bool { return c.reaches < min(goal, furthest.reaches, s.mistake.at+goodGain) }
	return s.cheapest(s.mistake, slices.DeleteFunc(all, fallsShort))
}

// goalFor returns the place past which getting further earns nothing. Macros come in
// numbers and so do lost semicolons, so it is no fault of either to stop at the next.
func (s *search) goalFor(all []candidate, reading candidate) int {
	goal := slices.MaxFunc(all, byReach).reaches
	if goal > reading.reaches && (s.failsAtEnd(reading) || s.stopsAtMacro(reading)) {
		goal = reading.reaches
	}
	if i := slices.IndexFunc(all, s.endsLine); i >= 0 && s.placeAt(min(all[i].reaches, len(s.stream)-1)).startsLine {
		goal = min(goal, all[i].reaches)
	}
	return goal
}

// stopsAtMacro reports whether a second reading gets past the place where one fails.
func (s *search) stopsAtMacro(first candidate) bool {
	for next := range s.readings(first.reaches) {
		both := candidate{edit: first.edit, second: next.edit}
		if next.at >= first.end() && s.spent() < 1 && s.try(s.mistake, both) > first.reaches {
			return true
		}
	}
	return false
}

func (s *search) isEvident(reading candidate) bool {
	isKnown := s.usageOf(s.stream[reading.at]).isMacro
	return reading.cost < slipLimit && (isKnown || reading.reaches >= s.mistake.at+goodGain)
}

// dropsRepeatedMacro finds the edit that takes EOL EOL for a key that bounced.
func (p *Parser) dropsRepeatedMacro(c candidate) bool {
	return c.basis == twice && p.isUndeclared(p.stream[c.at]) && isLikeAMacro(p.textAt(c.at))
}

// readings yields those of each use that holds the place of a failure, or ends just before it.
func (p *Parser) readings(failure int) iter.Seq[candidate] {
	return func(yield func(candidate) bool) {
		for at := failure; at >= max(failure-longestUse, 0); at-- {
			for _, end := range p.endsOfUse(at) {
				if end < failure-nearWindow {
					continue
				}
				for _, c := range p.readingsOf(at, end, p.readingCost(at, end)) {
					if !yield(c) {
						return
					}
				}
			}
		}
	}
}

// endsOfUse returns the places where a macro's use may end, if one can start at a place.
// Several in a row count as one, since the parse gets nowhere until it is rid of them all.
func (p *Parser) endsOfUse(at int) (ends []int) {
	if !p.isUndeclared(p.stream[at]) {
		return nil
	}
	for len(ends) < longestRun {
		if end, ok := p.afterArguments(at); ok {
			at = end
		} else if p.isUndeclared(p.stream[at]) && (len(ends) == 0 || isLikeAMacro(p.textAt(at))) {
			at++
		} else {
			break
		}
		ends = append(ends, at)
	}
	return ends
}

// afterArguments returns the place behind the parentheses that open at a place, if any do.
func (p *Parser) afterArguments(open int) (end int, ok bool) {
	closer := p.closers[p.stream[open].index]
	if closer == 0 || p.stream[open].repair != 0 {
		return 0, false
	}
	return sort.Search(len(p.stream), func(i int) bool { return p.stream[i].index > closer }), true
}

// matchParentheses returns by token the index of the ")" for each "(" that is closed within its block.
func matchParentheses(tokens []token.Token) []int32 {
	closers, open := make([]int32, len(tokens)), []int{}
	isInParentheses := func() bool { return len(open) > 0 && tokens[open[len(open)-1]].Kind == token.LParen }
	for i, t := range tokens {
		switch {
		case t.Kind == token.LParen, t.Kind == token.LBrace:
			open = append(open, i)
		case t.Kind == token.RParen && isInParentheses():
			closers[open[len(open)-1]], open = int32(i), open[:len(open)-1]
		case t.Kind == token.RBrace:
			for isInParentheses() {
				open = open[:len(open)-1]
			}
			open = open[:max(len(open)-1, 0)]
		}
	}
	return closers
}

func (p *Parser) readingsOf(at, end, cost int) (all []candidate) {
	for _, s := range p.grammar.Macros {
		e := edit{at: at, drop: max(end-at, len(s.Written)), insert: s.Meant, isReading: true}
		if p.fits(s, at) && !p.isInserted(at, at+1) {
			all = append(all, candidate{edit: e, cost: cost + s.Cost})
		}
	}
	return all
}

// readingCost goes by how much a name looks like a macro, in its spelling and its uses.
func (p *Parser) readingCost(at, end int) int {
	u := p.usageOf(p.stream[at])
	switch isMarked := p.seemsMacro(at); {
	case isMarked && !u.isCalled && p.standsAlone(at, end):
		return macroAsLineCost
	case isMarked:
		return evidentMacroCost
	case u.isCalled, p.stream[end].kind == token.RBrace:
		return functionAsMacroCost
	}
	return plainMacroCost
}

// standsAlone reports whether a use ends its line, and starts that or follows a statement.
func (p *Parser) standsAlone(at, end int) bool {
	return p.placeAt(end).startsLine && (p.placeAt(at).startsLine || at > 0 && p.stream[at-1].kind == token.Semicolon)
}

func (p *Parser) seemsMacro(at int) bool {
	return p.usageOf(p.stream[at]).isMacro || isLikeAMacro(p.textAt(at))
}

// isLikeAMacro takes PROGMEM, FMTd64, __init and _In_, but not SDL_Quit or _getch.
func isLikeAMacro(name string) bool {
	const capitalsToASmallLetter = 3
	capitals, small := 0, 0
	for _, c := range name {
		if 'A' <= c && c <= 'Z' {
			capitals++
		} else if 'a' <= c && c <= 'z' {
			small++
		}
	}
	isReserved := strings.HasPrefix(name, "__") || len(name) > 1 && name[0] == '_' && 'A' <= name[1] && name[1] <= 'Z'
	return isReserved || capitals > 1 && capitals >= capitalsToASmallLetter*small
}

// commitReading makes a reading for good. It is no repair of a mistake, so it has no part in what is said of others.
func (p *Parser) commitReading(c candidate) {
	p.usageOf(p.stream[c.at]).isMacro = true
	p.readAsMacros = append(p.readAsMacros, int(p.stream[c.at].index))
	p.apply(c.edit, unrecorded)
	p.steps += (len(p.stream) - c.at) / itemsMovedInAStep
}
