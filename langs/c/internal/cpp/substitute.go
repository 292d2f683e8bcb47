package cpp

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// An argument is what one parameter stands for.
type argument struct {
	written    []token.Token
	expanded   []token.Token // made when first needed
	isExpanded bool
	omitted    bool // a variadic macro was given nothing for "...", not even a comma
}

// A call is a macro whose parameters are being replaced (C17 6.10.3.1 to 3).
type call struct {
	*Preprocessor
	name      token.Token
	m         *macro
	arguments []argument
}

func (p *Preprocessor) substitute(name token.Token, m *macro, arguments []argument) []token.Token {
	c := call{p, name, m, arguments}
	tokens := slices.DeleteFunc(c.fill(m.body), isPlacemarker)
	for i := range tokens {
		tokens[i].Flags |= token.FromMacro
	}
	return tokens
}

func isPlacemarker(t token.Token) bool { return t.Kind == word.Placemarker }

// fill goes through a body, an operand at a time, pasting as it goes.
func (c *call) fill(body []token.Token) []token.Token {
	out := c.tokenLists.list(2*len(body) + 32)
	var single [1]token.Token
	for pasting := false; len(body) > 0 && !c.use.aborted; {
		if body[0].Kind == token.HashHash {
			pasting, body = true, body[1:]
			continue
		}
		if c.isGNUComma(body) {
			out, body, pasting = c.gnuComma(out, body[0]), body[3:], false
			continue
		}
		space, size := body[0].Flags&word.SpaceBefore, c.operandSize(body)
		pasted := pasting || size < len(body) && body[size].Kind == token.HashHash
		operand := c.valueOf(body[:size], pasted, single[:])
		if len(operand) == 0 {
			operand = append(single[:0], token.Token{Kind: word.Placemarker})
		}
		if pasting {
			out = c.paste(out, operand)
		} else {
			out = appendSpaced(out, operand, space)
		}
		if c.spend(len(operand)); len(out) > 2*scan.MaxExpansion {
			c.abort(tooManyTokens)
		}
		body, pasting = body[size:], false
	}
	return out
}

// appendSpaced gives the first token the spacing that its parameter had, or that
// an empty argument before it had.
func appendSpaced(out, tokens []token.Token, space token.Flags) []token.Token {
	first := len(out)
	if first > 0 && isPlacemarker(out[first-1]) {
		space |= out[first-1].Flags & word.SpaceBefore
	}
	out = append(out, tokens...)
	out[first].Flags = out[first].Flags&^word.SpaceBefore | space
	return out
}

// operandSize returns the number of tokens in "x", "#x" or "__VA_OPT__(...)".
func (c *call) operandSize(body []token.Token) int {
	switch {
	case body[0].Kind == token.Hash && c.m.isFunction && len(body) > 1:
		return 1 + c.operandSize(body[1:])
	case body[0].Kind == word.Optional:
		return int(body[0].Serial) + 1
	}
	return 1
}

// valueOf returns what a part of the body stands for, in single if that is one
// token. An argument is expanded first, unless # or ## applies to it.
func (c *call) valueOf(part []token.Token, asWritten bool, single []token.Token) []token.Token {
	switch t := part[0]; {
	case t.Kind == word.Parameter && asWritten:
		return c.arguments[t.Serial].written
	case t.Kind == word.Parameter:
		return c.expandedArgument(int(t.Serial))
	case t.Kind == word.Optional:
		if len(c.expandedArgument(c.m.parameters-1)) == 0 {
			return nil
		}
		return c.fill(part[2 : len(part)-1])
	case len(part) > 1:
		single[0] = c.stringize(c.valueOf(part[1:], true, single))
	default:
		single[0] = t
	}
	single[0].Pos = c.name.Pos
	return single
}

func (c *call) expandedArgument(i int) []token.Token {
	a := &c.arguments[i]
	if !a.isExpanded {
		a.expanded, a.isExpanded = c.expandAll(a.written), true
	}
	return a.expanded
}

// isGNUComma reports whether body starts with ", ## __VA_ARGS__".
func (c *call) isGNUComma(body []token.Token) bool {
	return c.m.isVariadic && len(body) >= 3 && body[0].Kind == token.Comma && body[1].Kind == token.HashHash &&
		body[2].Kind == word.Parameter && int(body[2].Serial) == c.m.parameters-1
}

// gnuComma drops the comma if there are no variable arguments to follow it.
func (c *call) gnuComma(out []token.Token, comma token.Token) []token.Token {
	rest := c.arguments[c.m.parameters-1]
	if rest.omitted || len(rest.written) == 0 && c.m.parameters == 1 && c.edition.GNU {
		return append(out, token.Token{Kind: word.Placemarker})
	}
	comma.Pos = c.name.Pos
	c.spend(len(rest.written))
	return append(append(out, comma), rest.written...)
}

// paste joins the last token of out and the first of right into one.
func (c *call) paste(out, right []token.Token) []token.Token {
	left := &out[len(out)-1]
	joined := right[0]
	switch {
	case isPlacemarker(joined):
		joined = *left
	case !isPlacemarker(*left):
		text := slices.Concat(c.text(*left), c.text(joined))
		c.spend(len(text) / 8)
		var ok bool
		if joined, ok = c.make(text); !ok {
			c.core.Error(token.BadMacroCall, c.blame(c.name),
				"## joins "+c.describe(*left)+" and "+c.describe(right[0])+", which do not make one token",
				token.Note{Pos: c.m.at, Message: "the macro is defined here"})
			return append(out, right...)
		}
		joined.Pos = c.name.Pos
	}
	joined.Flags = joined.Flags&^word.SpaceBefore | left.Flags&word.SpaceBefore
	*left = joined
	return append(out, right[1:]...)
}

// stringize makes a string literal that spells the tokens (C17 6.10.3.2).
func (c *call) stringize(tokens []token.Token) token.Token {
	text := []byte{'"'}
	for _, t := range tokens {
		if c.spend(1 + int(t.Len)/4); c.use.aborted {
			return token.Token{Kind: word.Placemarker}
		}
		if t.Flags&word.SpaceBefore != 0 && len(text) > 1 && !isPlacemarker(t) {
			text = append(text, ' ')
		}
		if t.Kind == token.String || t.Kind == token.Char {
			text = appendEscaped(text, c.text(t))
		} else {
			text = append(text, c.text(t)...)
		}
	}
	t, ok := c.make(append(text, '"'))
	if !ok || t.Flags&token.Malformed != 0 {
		c.core.Error(token.BadMacroCall, c.blame(c.name), "# makes no valid string of this argument, because of a stray backslash")
		t, _ = c.make([]byte(`""`))
	}
	return t
}

func appendEscaped(dst, text []byte) []byte {
	for _, c := range text {
		switch c {
		case '"', '\\':
			dst = append(dst, '\\', c)
		case '\n':
			dst = append(dst, `\n`...)
		default:
			dst = append(dst, c)
		}
	}
	return dst
}
