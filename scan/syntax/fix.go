package syntax

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/token"
)

// fixesOf returns the changes to the text that make a candidate's edits.
func (p *Parser) fixesOf(c candidate) []token.Fix {
	first := int(p.stream[c.at].index)
	switch {
	case c.basis == swapped:
		a, b := p.tokens[first], p.tokens[first+1]
		file := p.source.File(a.Pos)
		gap := string(file.Text()[file.Offset(a.End()):file.Offset(b.Pos)])
		if gap == "" && joins(p.source.Bytes(b), p.source.Bytes(a)) {
			gap = " "
		}
		return []token.Fix{p.fix(a.Pos, b.End(), p.source.Text(b)+gap+p.source.Text(a))}
	case c.rewrite != "":
		return p.fixes(first, int(p.stream[c.at+c.drop].index), c.rewrite)
	}
	all := p.fixesFor(c.edit)
	if c.second.at > 0 && len(all) > 0 {
		all = append(all, p.fixesFor(c.second)...)
	}
	return all
}

// fixesFor writes the lost first word of a statement on that statement's line.
func (p *Parser) fixesFor(e edit) []token.Fix {
	first, next := int(p.stream[e.at].index), int(p.stream[e.at+e.drop].index)
	isFirstWord := e.drop == 0 && e.at > 0 && p.stream[e.at-1].kind == token.Semicolon && len(e.insert) == 1 && e.insert[0].IsName()
	if t := p.tokens[first]; isFirstWord && t.Kind != token.EOF && !isFromMacro(t) && (!p.isBlockWord(e.insert) || p.closesBlock(e.insert[0]) && !t.Kind.IsName()) {
		return []token.Fix{p.fix(t.Pos, t.Pos, p.spell(e.insert))}
	}
	return p.fixes(first, next, p.spell(e.insert))
}

// fixes puts text in place of the tokens from first up to next. Comments between
// them stay. A macro's body is not edited.
func (in *input) fixes(first, next int, text string) (all []token.Fix) {
	if first == next {
		return in.insertion(first, text)
	}
	if slices.ContainsFunc(in.tokens[first:next], in.isFromBody) {
		return nil
	}
	for rest := in.tokens[first:next]; len(rest) > 0; text = "" {
		n := 1
		for n < len(rest) && in.areAdjacent(rest[n-1], rest[n]) {
			n++
		}
		all, rest = append(all, in.fix(rest[0].TextPos, rest[n-1].End(), text)), rest[n:]
	}
	return all
}

func (in *input) insertion(before int, text string) []token.Fix {
	if before == 0 {
		return []token.Fix{in.fix(in.tokens[0].Pos, in.tokens[0].Pos, text)}
	}
	last := in.tokens[before-1]
	pos := last.End()
	switch {
	case isFromMacro(last) && !in.isInExpansion(before, before):
		pos = in.endOfUse(before - 1)
	case in.isFromBody(last):
		return nil
	}
	if text != "" && !strings.ContainsAny(text[:1], tight+"([") || strings.HasPrefix(text, ":=") || strings.HasPrefix(text, "..") {
		text = " " + text
	}
	return []token.Fix{in.fix(pos, pos, text)}
}

// areAdjacent reports whether only blanks part two tokens.
func (in *input) areAdjacent(a, b token.Token) bool {
	file := in.source.File(a.TextPos)
	return a.End() <= b.TextPos && file.Contains(b.TextPos) &&
		len(bytes.Trim(file.Text()[file.Offset(a.End()):file.Offset(b.TextPos)], " \t")) == 0
}

// fix adds blanks where the new text would run into its neighbours.
func (in *input) fix(pos, end token.Pos, text string) token.Fix {
	file := in.source.File(pos)
	before, after := file.Text()[:file.Offset(pos)], file.Text()[file.Offset(end):]
	if joins(before, append([]byte(text), after[:min(len(after), 1)]...)) {
		text = " " + text
	}
	if joins([]byte(text), after) {
		text += " "
	}
	return token.Fix{Pos: pos, End: end, Text: text}
}

// joins reports whether the end of one text and the start of another may make one token.
func joins(left, right []byte) bool {
	if len(left) == 0 || len(right) == 0 {
		return false
	}
	a, b := left[len(left)-1], right[0]
	isWord := func(c byte) bool {
		return c >= utf8.RuneSelf || c-'0' < 10 || c|0x20-'a' < 26 || strings.IndexByte("_'#$", c) >= 0
	}
	isSign := func(c byte) bool { return strings.IndexByte(":=<>.*/+-^&", c) >= 0 }
	return isWord(a) && isWord(b) || (isSign(a) || a == '(') && isSign(b) || a == '.' && b == ')' || a-'0' < 10 && b == '.'
}

// allFixes returns every repair of the final pass, the quiet ones too.
func (p *Parser) allFixes() (all []token.Fix) {
	for _, r := range p.repairs {
		all = append(all, r.Fixes...)
	}
	for _, d := range p.rejections {
		all = append(all, d.Fixes...)
	}
	last, _ := p.lastWord(0)
	return append(all, last.Fixes...)
}

// editsWithoutFix returns those that the parse has made, but no message offers.
func (p *Parser) editsWithoutFix() (all []token.Fix) {
	for _, r := range p.repairs {
		if len(r.Fixes) == 0 {
			all = append(all, r.edits...)
		}
	}
	return all
}
