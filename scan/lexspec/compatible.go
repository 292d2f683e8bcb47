package lexspec

import (
	"slices"
	"strings"
)

// Under %option posix-compat and lex-compat a count repeats all of the sequence before it,
// so that ab{2} is abab. Under lex-compat a definition also brings no parentheses.
// Such a pattern is rewritten in flex's usual notation.

// mostPieces bounds a pattern whose definitions are written out.
const mostPieces = 10_000

// patternPiece matches an escape, a string, a class, anything in braces, or one character.
var patternPiece = lazily(`(?s)\\.|"(\\.|[^"\\])*"|\[\^?\]?(\[:\^?\w+:\]|\\.|[^\]\\])*\]|\{[^}]*\}|.`)

// rereadAsLex is given a rule whose pattern has been read, and so has no mistake.
func (p *parser) rereadAsLex(r *rule) {
	pieces := p.writeOut(nil, p.text[p.at:p.at+r.Length])
	if len(pieces) > mostPieces {
		p.fail(p.at, "with its definitions, this pattern is past the limit of 10,000 parts for posix-compat and lex-compat")
		return
	}
	pattern, err := p.notation.ParseRule(strings.Join(groupCounted(pieces), ""))
	if err != nil {
		p.fail(p.at, "under posix-compat or lex-compat: "+err.Error())
		return
	}
	pattern.Length = r.Length
	r.RulePattern = pattern
}

// writeOut appends the pieces of a pattern, with those of each definition in place of its name.
func (p *parser) writeOut(pieces []string, pattern string) []string {
	for _, piece := range patternPiece().FindAllString(pattern, -1) {
		definition := p.notation.Definitions[strings.Trim(piece, "{}")]
		switch {
		case piece == " " || piece == "\t" || len(pieces) > mostPieces:
			return pieces
		case piece[0] != '{' || definition == "":
			pieces = append(pieces, piece)
		case p.options.isOldLex || strings.HasPrefix(definition, "^") || strings.HasSuffix(definition, "$"):
			pieces = p.writeOut(append(pieces, ""), definition) // the empty piece counts towards the limit
		default:
			pieces = append(p.writeOut(append(pieces, "("), definition), ")")
		}
	}
	return pieces
}

// groupCounted puts parentheses around the sequence before each count.
func groupCounted(pieces []string) (out []string) {
	starts := []int{0} // of the sequence in each open group
	for _, piece := range pieces {
		last := len(starts) - 1
		switch {
		case piece == "":
			continue
		case piece == "(":
			starts = append(starts, len(out)+1)
		case piece == ")" && last > 0:
			starts = starts[:last]
		case piece == "|" || piece == "/" || piece == "^" && len(out) == 0:
			starts[last] = len(out) + 1
		case len(piece) > 1 && piece[0] == '{' && piece[1]-'0' < 10:
			out = append(slices.Insert(out, starts[last], "("), ")")
		}
		out = append(out, piece)
	}
	return out
}
