package syntax

import (
	"slices"

	"github.com/tokdump/tokdump/token"
)

// What the scanner has told is not told again.

// isToldLexically reports whether the scanner has lost or garbled tokens next to
// a repair, or where the parse failed.
func (in *input) isToldLexically(edited, noticed int) bool {
	return slices.ContainsFunc(in.lexical[:min(len(in.lexical), 10*MaxErrors)], func(d token.Diagnostic) bool {
		isInside := d.Pos < in.tokens[edited].Pos && in.tokens[edited].Pos < d.End // as the e of 12.3e+ is
		return garbles(d) && (in.touches(d, edited) || in.touches(d, noticed)) || d.Severity == token.SeverityError && isInside
	})
}

// hasGarbledLine reports whether the scanner has dropped something from a token's line, or left a macro there unexpanded.
func (in *input) hasGarbledLine(index int) bool {
	start, end := in.lineAround(in.tokens[index].Pos)
	return slices.ContainsFunc(in.lexical[:min(len(in.lexical), 10*MaxErrors)], func(d token.Diagnostic) bool {
		return (d.Problem == token.IllegalCharacter || d.Problem == token.BadMacroCall) && start <= d.Pos && d.Pos <= end
	})
}

// touches reports whether a lexical error lies next to a token. A string that is
// not closed casts doubt on all of its line before it.
func (in *input) touches(d token.Diagnostic, index int) bool {
	from, to := in.tokens[max(index-1, 0)].Pos, in.tokens[index].Pos
	if index == 0 {
		from = token.NoPos
	}
	if !in.places[index].startsLine {
		if to = in.tokens[index+1].Pos; d.Problem == token.RunawayString {
			_, to = in.lineAround(in.tokens[index].Pos)
		}
	}
	return from <= d.Pos && d.Pos <= to
}

func garbles(d token.Diagnostic) bool {
	harmless := []token.Problem{token.BadNumber, token.BadString, token.BadEscape, token.BadIdentifier, token.MissingSeparator}
	return d.Severity == token.SeverityError && !slices.Contains(harmless, d.Problem)
}

// hasLostTokens reports whether a limit has cut a macro short, so that no repair would make sense.
func (in *input) hasLostTokens() bool {
	return slices.ContainsFunc(in.lexical, func(d token.Diagnostic) bool { return d.Problem == token.ExpansionLimit })
}

// foreign asks the grammar about a file that the scan or the first pass has found fault with.
func (p *Parser) foreign() (d token.Diagnostic, isForeign bool) {
	if p.grammar.Foreign == nil || !p.hasFailed && !slices.ContainsFunc(p.lexical, garbles) {
		return d, false
	}
	return p.grammar.Foreign(p.source)
}
