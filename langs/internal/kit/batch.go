package kit

import (
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// maxWords is at least the size of any batch.
const maxWords = 512

// Words are the words that Plain.Scan has found, and that have no serials yet.
type Words struct {
	text    text
	count   uint
	indices [maxWords]uint16
}

// Use says which input the next words come from. None may be waiting.
func (w *Words) Use(in *scan.Input) {
	w.text.bytes, w.text.base = in.Text, in.Pos(0)
	w.text.names, w.text.blanks = in.Bitmaps()
}

// LookUp gives each of the words, which lie among tokens, its serial and kind.
func (r *Plain) LookUp(words *Words, tokens []token.Token, symbols *symtab.Table) {
	if words.count > 0 {
		symbols.InternAll(tokens, words.indices[:words.count], words.text.bytes, words.text.base, &r.Kinds)
		words.count = 0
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

// Reuse returns memory for a lexer: that of the last scan, if it has the type.
func Reuse[L any, Pointer interface {
	*L
	scan.Lexer
}](core *scan.Core) Pointer {
	if retired, ok := core.Retired().(Pointer); ok {
		return retired
	}
	return new(L)
}
