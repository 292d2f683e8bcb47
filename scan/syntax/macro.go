package syntax

import (
	"slices"

	"github.com/tokdump/tokdump/token"
)

// All the tokens that a macro yields stand where it is used. Those of its arguments
// are written there too, and can be repaired. Those of its body are shared by every
// use, so a mistake among them is told once, with the macro's name, and left as it is.

func isFromMacro(t token.Token) bool { return t.TextPos != t.Pos }

// isFromBody reports whether a token is written in a macro's definition, or nowhere.
func (in *input) isFromBody(t token.Token) bool {
	return isFromMacro(t) && (t.TextPos < t.Pos || !in.source.File(t.Pos).Contains(t.TextPos))
}

// isInExpansion reports whether the tokens from first up to next, or the gap before
// first if there are none, lie within what one use of a macro yields.
func (in *input) isInExpansion(first, next int) bool {
	if first < next {
		return slices.ContainsFunc(in.tokens[first:next], isFromMacro)
	}
	return first > 0 && isFromMacro(in.tokens[first]) && in.tokens[first-1].Pos == in.tokens[first].Pos
}

// macroCost keeps a repair on the side of a macro's edge where the mistake shows.
func (p *Parser) macroCost(m mistake, e edit) int {
	first, next := int(p.stream[e.at].index), int(p.stream[e.at+e.drop].index)
	if e.isReading || !p.isInExpansion(first, next) {
		return 0
	}
	if t := p.tokens[first]; e.drop > 0 && e.at >= m.at-1 && p.isFromBody(t) && !t.Kind.IsLiteral() {
		return macroBodyCost
	}
	return macroArgumentCost
}

// blame names the macro that has yielded a token, if one has.
func (in *input) blame(d token.Diagnostic, index int) token.Diagnostic {
	t := in.tokens[index]
	if !isFromMacro(t) {
		return d
	}
	name := in.macroName(t)
	d.Pos, d.End, d.Message = t.Pos, t.Pos+token.Pos(max(len(name), 1)), "in the expansion of the macro "+name+": "+d.Message
	if in.isFromBody(t) && in.source.File(t.TextPos).Name != "" {
		d.Notes = append(d.Notes, token.Note{Pos: t.TextPos, Message: in.quote(t) + " comes from here"})
	}
	return d
}

// blameOpener moves an error to a bracket that a macro opens and does not close.
func (p *Parser) blameOpener(r *repair, index int) {
	t := p.tokens[index]
	r.isQuiet = r.isQuiet || slices.ContainsFunc(p.repairs, func(other repair) bool { return other.opener == t.TextPos })
	r.Diagnostic, r.opener = p.blame(syntaxError(0, 0, "a "+p.quote(t)+" is not closed; close it in the definition"), index), t.TextPos
}

func (in *input) macroName(t token.Token) string {
	const longest = 80
	file := in.source.File(t.Pos)
	use, start := file.Input(), file.Offset(t.Pos)
	return string(use.Text[start:min(use.SkipName(start), start+longest)])
}

// endOfUse returns where the use of a macro ends, given the last token that it yields.
func (in *input) endOfUse(last int) token.Pos {
	file, next := in.source.File(in.tokens[last].Pos), in.tokens[last+1].Pos
	use, limit := file.Input(), len(file.Text())
	if file.Contains(next) {
		limit = file.Offset(next)
	}
	end := use.SkipName(file.Offset(in.tokens[last].Pos))
	if open := use.SkipBlanks(end); open < limit && use.Text[open] == '(' {
		end = open + endOfArguments(use.Text[open:limit])
	}
	return file.Pos(end)
}

func endOfArguments(text []byte) int {
	depth, quote := 0, byte(0)
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case c == '(':
			depth++
		case c == ')':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return len(text)
}
