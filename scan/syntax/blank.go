package syntax

import (
	"fmt"

	"github.com/tokdump/tokdump/token"
)

// A blank too many or too few makes other names of the text. Only a checker can tell
// which were meant, so these edits are tried only where one has a say.

// respacings returns the edits that add or drop a blank, and so make a name that the file has elsewhere.
func (p *Parser) respacings(at int) []candidate {
	if p.checker == nil || !p.stream[at].kind.IsName() {
		return nil
	}
	return append(p.joinName(at), p.freeName(at)...)
}

// joinName is for "total sum".
func (p *Parser) joinName(at int) []candidate {
	if !p.areWrittenTogether(at) {
		return nil
	}
	name := p.textAt(at) + p.textAt(at+1)
	c := candidate{edit: edit{at: at, drop: 2, insert: []token.Kind{token.Identifier}}, spells: p.usedName(name), rewrite: name}
	if c.spells == 0 {
		return nil
	}
	c.cost, c.basis, c.message = respacingCost, known, fmt.Sprintf("'%s' is one name; write it without a blank", name)
	return []candidate{c}
}

// freeName is for "ifcount" and "countthen".
func (p *Parser) freeName(at int) (all []candidate) {
	const longest = 64
	t := p.tokens[p.stream[at].index]
	text, word := p.source.Text(t), p.word(t)
	for n := 1; n < len(text) && len(text) == len(word) && len(text) <= longest; n++ {
		add := func(name token.Serial, kinds ...token.Kind) {
			if both := text[:n] + " " + text[n:]; name != 0 {
				c := candidate{edit: edit{at: at, drop: 1, insert: kinds}, cost: respacingCost, basis: known, spells: name, rewrite: both}
				c.message = fmt.Sprintf("%s is two words; write '%s'", p.quote(t), both)
				all = append(all, c)
			}
		}
		if first := p.reserved[word[:n]]; first != 0 {
			add(p.usedName(text[n:]), first, token.Identifier)
		}
		if last := p.reserved[word[n:]]; last != 0 {
			add(p.usedName(text[:n]), token.Identifier, last)
		}
	}
	return all
}

// usedName returns the serial of an identifier that the file has, or 0.
func (p *Parser) usedName(text string) token.Serial {
	name := p.source.Symbols().Lookup(text)
	if name == 0 || p.source.IsReserved(name) || p.source.Symbols().First(name) == token.NoPos {
		return 0
	}
	return name
}
