package syntax

import "slices"

// A grammar may object to what it understands, and parse on. Repair counts that
// against an edit which leads to it.

const rejectionWeight = 2

// Reject reports an error at the current token, and parses on. It is for what the
// grammar understands but the dialect forbids.
func (p *Parser) Reject(message string) { p.RejectAt(Mark{pos: p.pos}, message) }

// RejectAt is Reject for the token at an earlier place.
func (p *Parser) RejectAt(at Mark, message string) {
	if index := int(p.at(at.pos).index); p.tells(index) {
		p.rejections = append(p.rejections, p.blame(p.errorOn(index, index, message), index))
	}
}

// Correct is Reject with a repair: text is to stand in place of the next count tokens,
// which the grammar must still parse. If count is 0, it goes behind the last token.
func (p *Parser) Correct(count int, text, message string) {
	if first := int(p.at(p.pos).index); p.tells(first) {
		next := int(p.at(p.pos + count).index)
		d := p.errorFor(first, next, message)
		d.Fixes = p.fixes(first, next, text)
		p.rejections = append(p.rejections, d)
	}
}

// Doubt says that what stands here is legal but seldom meant, as an empty statement
// is. A weight of 1 is like a line that is wrongly indented, and 2 like an error.
func (p *Parser) Doubt(weight int) {
	if p.kind == 0 {
		return
	}
	if p.penalty += weight; weight >= rejectionWeight && p.suspect == 0 {
		p.suspect = p.pos
	}
}

// tells counts a rejection, and reports whether it is to be told. A system header
// may use what the dialect lacks, and what follows a guess may be its doing.
func (p *Parser) tells(index int) bool {
	p.Doubt(rejectionWeight)
	return p.kind != 0 && p.isFinal && len(p.rejections) <= MaxErrors && !p.source.File(p.tokens[index].TextPos).System &&
		!slices.ContainsFunc(p.repairs, func(r repair) bool { return r.isGuess && r.editedAt <= index && index < r.editedAt+goodGain/2 })
}
