package kit

import (
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// LookUp gives a serial and its true kind to each identifier that has no serial
// yet. All of them must be plain ASCII words from the one input.
func (r *Plain) LookUp(tokens []token.Token, in *scan.Input, symbols *symtab.Table) {
	var indices [256]uint16
	for len(tokens) > 0 {
		part, n := tokens[:min(len(tokens), len(indices)-1)], uint8(0)
		for i := range part {
			indices[n] = uint16(i)
			n += uint8(Count(uint32(part[i].Kind^token.Identifier)|uint32(part[i].Serial) == 0))
		}
		symbols.InternAll(part, indices[:n], in.Text, in.Pos(0))
		for _, i := range indices[:n] {
			part[i].Kind = r.Kind(part[i].Serial)
		}
		tokens = tokens[len(part):]
	}
}

// Count returns 1 for true and 0 for false, without a branch.
func Count(b bool) int {
	if b {
		return 1
	}
	return 0
}

// Recent holds the kinds of the last three tokens, the last first.
type Recent [3]token.Kind

// Add takes in some more records.
func (r *Recent) Add(records []token.Token) {
	older, found := *r, 0
	for i := len(records) - 1; i >= 0 && found < len(r); i-- {
		if records[i].Kind.IsToken() {
			r[found] = records[i].Kind
			found++
		}
	}
	for i := found; i < len(r); i++ {
		r[i] = older[i-found]
	}
}

// FlagLast marks the token that was emitted last.
func FlagLast(core *scan.Core, flags token.Flags) {
	batch := core.Batch()
	batch[len(batch)-1].Flags |= flags
}
