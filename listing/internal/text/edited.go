package text

import (
	"sort"

	"github.com/tokdump/tokdump/internal/fixes"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// An editedText is a file's text as the parser has repaired it.
type editedText struct {
	text    []byte
	changes []change // in order
}

// A change has put text[from:to] in place of the file's text[oldFrom:oldTo].
type change struct{ from, to, oldFrom, oldTo int }

// edit makes those of the edits that are for the file.
func edit(file *scan.File, edits []token.Fix) (e editedText) {
	if edits = fixes.For(file, edits); len(edits) == 0 {
		return editedText{text: file.Text()}
	}
	done := 0
	for _, f := range edits {
		from, to := file.Offset(f.Pos), file.Offset(f.End)
		e.text = append(e.text, file.Text()[done:from]...)
		e.changes = append(e.changes, change{len(e.text), len(e.text) + len(f.Text), from, to})
		e.text, done = append(e.text, f.Text...), to
	}
	e.text = append(e.text, file.Text()[done:]...)
	return e
}

// origin returns the offset in the file of a byte of the text, and whether something is written there for it.
func (e editedText) origin(offset int) (old int, isWritten bool) {
	i := sort.Search(len(e.changes), func(i int) bool { return e.changes[i].from > offset })
	if i == 0 {
		return offset, true
	}
	c := e.changes[i-1]
	if offset >= c.to {
		return offset - c.to + c.oldTo, true
	}
	return c.oldFrom, offset == c.from && c.oldFrom < c.oldTo
}
