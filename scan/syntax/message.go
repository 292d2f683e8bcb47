package syntax

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/token"
)

// A repair is an edit that has been made, and what is said about it.
type repair struct {
	token.Diagnostic
	editedAt  int         // the index of the first token that it drops, or stands before
	noticedAt int         // the index of the token at which the parse failed
	opener    token.Pos   // in a macro's body, if that lacks the bracket which this adds
	edits     []token.Fix // that make it, advised or not
	isAdvised bool
	isGuess   bool // the parse may have gone astray here
	isQuiet   bool // another error has told of the mistake
}

func (p *Parser) describe(m mistake, c candidate) repair {
	first, next := int(p.stream[c.at].index), int(p.stream[c.at+c.drop].index)
	r := repair{editedAt: first, noticedAt: int(p.stream[m.at].index), edits: p.fixesOf(c), isAdvised: p.isAdvisable(m, c)}
	switch {
	case !r.isAdvised:
		r.Diagnostic = p.complain(m, c)
	case c.basis == swapped:
		r.Diagnostic = p.errorFor(first, first+2, p.quote(p.tokens[first])+" and "+p.quote(p.tokens[first+1])+" are the wrong way round; swap them")
	case c.isAhead && p.tokens[first].Kind != token.EOF:
		r.Diagnostic = p.errorFor(first, first+1, c.message)
	default:
		r.Diagnostic = p.errorFor(first, next, cmp.Or(p.filledIn(c), p.wording(m, c)))
	}
	if r.isAdvised && !c.noFix {
		r.Fixes = r.edits
	}
	isNamed := r.isAdvised && (c.message != "" || c.basis == swapped)
	r.isQuiet = p.isToldLexically(first, r.noticedAt) || c.cost > certainLimit && p.hasGarbledLine(r.noticedAt) || !isNamed && p.continuesLast(r)
	if r.isGuess = !r.isAdvised || c.isAhead; p.mayFollowFromGuess(m, c, r) {
		r.isQuiet, r.isGuess, r.isAdvised, r.Fixes = true, true, false, nil
	}
	if p.isInExpansion(first, next) && slices.ContainsFunc(p.repairs, func(earlier repair) bool {
		return p.tokens[earlier.editedAt].TextPos == p.tokens[first].TextPos
	}) {
		r.isQuiet, r.Fixes = true, nil // a macro has yielded the same text again
	}
	return r
}

// filledIn returns a candidate's message, with its places filled.
func (p *Parser) filledIn(c candidate) string {
	at := c.at
	for len(c.heading) > 0 && at > 1 && !slices.Contains(c.heading, p.stream[at-1].kind) {
		at--
	}
	return strings.NewReplacer("%s", p.quote(p.tokens[p.stream[c.at].index]), "%n", p.quote(p.tokens[p.stream[at].index])).Replace(c.message)
}

// continuesLast reports whether the last repair was only a part of what its statement needed.
func (p *Parser) continuesLast(r repair) bool {
	if len(p.repairs) == 0 {
		return false
	}
	last := p.repairs[len(p.repairs)-1]
	told := len(p.repairs) - 1
	for told > 0 && p.repairs[told].isQuiet {
		told--
	}
	if t := p.repairs[told]; !t.isQuiet && len(t.Fixes) > 0 && len(r.Fixes) == 0 && p.isOneLine(t.editedAt, r.editedAt) {
		return false // else the advice would seem to be all that is needed
	}
	between := p.tokens[min(last.noticedAt, r.noticedAt):r.noticedAt]
	isOneStatement := !slices.ContainsFunc(between, func(t token.Token) bool { return t.Kind == token.Semicolon || t.Kind.IsKeyword() })
	return (len(between) <= leastGain || isOneStatement) && p.isOneLine(last.editedAt, r.editedAt)
}

func (in *input) isOneLine(from, to int) bool {
	return !slices.ContainsFunc(in.places[min(from, to)+1:max(from, to)+1], func(at place) bool { return at.startsLine })
}

func (p *Parser) wording(m mistake, c candidate) string {
	first := int(p.stream[c.at].index)
	found := p.quote(p.tokens[first])
	switch {
	case c.drop == 0 && first == 0:
		return fmt.Sprintf("expected %s at the start; add it", p.names(c.insert))
	case c.drop == 0 && c.at == m.at && m.expected != "" && !c.insert[0].IsKeyword() && c.insert[0].Class() != token.ClassOperator:
		return fmt.Sprintf("expected %s after %s; add one", m.expected, p.quoteBefore(first))
	case c.drop == 0:
		return fmt.Sprintf("expected %s after %s; add it", p.names(c.insert), p.quoteBefore(first))
	case len(c.insert) > 0:
		return fmt.Sprintf("expected %s, not %s; write that in its place", p.names(c.insert), found)
	}
	return found + " does not belong here; remove it"
}

func (p *Parser) complaint(m mistake) string {
	return fmt.Sprintf("expected %s, not %s", cmp.Or(m.expected, p.names([]token.Kind{m.wanted})), p.quote(p.tokens[p.at(m.at).index]))
}

func (p *Parser) names(kinds []token.Kind) string {
	switch {
	case len(kinds) > 1:
		return "'" + p.spell(kinds) + "'"
	case kinds[0] == token.Identifier:
		return "a name"
	case kinds[0] == token.Integer:
		return "a number"
	case kinds[0] == token.String:
		return "a string"
	}
	return "'" + p.source.KindName(kinds[0]) + "'"
}

func (in *input) spell(kinds []token.Kind) (text string) {
	for i, kind := range kinds {
		word := in.spelling(kind)
		if i > 0 && (len(word) > 1 || !strings.Contains(tight, word)) && kinds[i-1] != token.LParen {
			text += " "
		}
		text += word
	}
	return text
}

// tight are the tokens that are written with no blank before them.
const tight = ";,:.)]"

func (in *input) quote(t token.Token) string {
	const longest = 30
	text := in.source.Text(t)
	if len(text) > longest {
		text = strings.ToValidUTF8(text[:longest], "") + "..."
	}
	switch t.Kind {
	case token.EOF:
		return "the end of the file"
	case token.String:
		return "the string " + strings.ReplaceAll(text, "\n", " ")
	}
	return "'" + text + "'"
}

// quoteBefore quotes what is written before a token.
func (in *input) quoteBefore(index int) string {
	if isFromMacro(in.tokens[index-1]) && !in.isInExpansion(index, index) {
		return "the macro " + in.macroName(in.tokens[index-1])
	}
	return in.quote(in.tokens[index-1])
}

func syntaxError(pos, end token.Pos, message string) token.Diagnostic {
	return token.Diagnostic{Problem: token.Syntax, Pos: pos, End: end, Message: message}
}

// errorFor marks the tokens from first up to next or, if there are none, the gap before first.
func (in *input) errorFor(first, next int, message string) token.Diagnostic {
	switch {
	case first < next:
		return in.blame(in.errorOn(first, next-1, message), first)
	case in.isInExpansion(first, next):
		return in.blame(syntaxError(0, 0, message), first-1)
	}
	return syntaxError(in.endBefore(first), in.endBefore(first), message)
}

// errorOn marks some tokens; only the first, unless they are written in one line.
func (in *input) errorOn(first, last int, message string) token.Diagnostic {
	a, b := in.tokens[first], in.tokens[last]
	if isFromMacro(a) {
		return syntaxError(a.Pos, a.Pos+1, message)
	}
	if last != first {
		if _, end := in.lineAround(a.Pos); b.End() < a.Pos || b.End() > end || isFromMacro(b) {
			b = a
		}
	}
	return syntaxError(a.Pos, b.End(), message)
}

// endBefore returns where something that is missing before a token belongs.
func (in *input) endBefore(index int) token.Pos {
	if index == 0 {
		return in.tokens[0].Pos
	}
	if t := in.tokens[index-1]; isFromMacro(t) {
		return t.Pos
	}
	return in.tokens[index-1].End()
}

func (p *Parser) noteOpener(opener int) {
	closer, open := p.at(p.pos), p.at(opener)
	switch {
	case closer.repair == unrecorded, open.repair == unrecorded:
	case closer.repair != 0 && !p.repairs[closer.repair-1].isAdvised && p.repairs[closer.repair-1].editedAt < len(p.tokens)-1:
	case open.repair != 0 && !p.repairs[open.repair-1].isAdvised:
	case closer.repair != 0 && open.repair == 0 && !p.closesBlock(closer.kind) && !closer.kind.IsKeyword() && p.isFromBody(p.tokens[open.index]):
		p.blameOpener(&p.repairs[closer.repair-1], int(open.index))
	case closer.repair != 0 && open.repair == 0:
		r, t := &p.repairs[closer.repair-1], p.tokens[open.index]
		if len(r.Notes) < 3 {
			r.Notes = append(r.Notes, token.Note{Pos: t.Pos, Message: "this " + p.quote(t) + " is not closed"})
		}
	case open.repair != 0 && closer.repair == 0:
		r, t := &p.repairs[open.repair-1], p.tokens[closer.index]
		r.Notes = append(r.Notes, token.Note{Pos: t.Pos, Message: "this " + p.quote(t) + " has nothing to close"})
	}
}

// endsEarly reports whether the token is a final point with code behind it.
func (p *Parser) endsEarly(at int) bool {
	return at == len(p.stream)-2 && p.stream[at].kind == token.Dot &&
		slices.ContainsFunc(p.lexical, func(d token.Diagnostic) bool { return d.Problem == token.TextAfterEnd })
}

// diagnostics returns the errors, after the final pass.
func (p *Parser) diagnostics() []token.Diagnostic {
	var all []token.Diagnostic
	for _, r := range p.repairs {
		if !r.isQuiet {
			all = append(all, r.Diagnostic)
		}
	}
	all = append(all, p.rejections...)
	isCut := len(all) > MaxErrors
	slices.SortStableFunc(all, func(a, b token.Diagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	if isCut {
		all = all[:MaxErrors+1]
		all[MaxErrors] = syntaxError(all[MaxErrors].Pos, all[MaxErrors].End, tooMany)
	} else if last, ok := p.lastWord(len(all)); ok {
		all = append(all, last)
	}
	return all
}

const tooMany = "there are more syntax errors than the limit of 100; the rest of the file is not checked"

// lastWord says why the parse stopped short of the end, if it did.
func (p *Parser) lastWord(told int) (d token.Diagnostic, ok bool) {
	if !p.hasFailed || p.isRestExplained {
		return d, false
	}
	p.findPlaces()
	index := int(p.at(p.pos).index)
	switch d = p.errorOn(index, index, tooMany); {
	case p.isTooDeep:
		d.Problem, d.Message = token.NestingLimit, "this is nested deeper than the limit of 2,000 levels; the rest of the file is not checked"
	case p.endsEarly(p.pos):
		d.Message, d.Fixes = "this '.' ends the program too early; write ';' in its place", []token.Fix{{Pos: d.Pos, End: d.End, Text: ";"}}
	case p.hasLostTokens():
		return d, false
	case p.isHopeless():
		d.Message = "the text cannot be followed past the last mistake, so the rest of the file is not checked"
	case told < MaxErrors:
		d.Message = p.complaint(mistake{at: p.pos, wanted: p.wanted, expected: p.expected}) + "; the rest of the file is not checked"
		return p.blame(d, index), !p.isToldLexically(index, index) && !p.hasGarbledLine(index)
	}
	return d, true
}
