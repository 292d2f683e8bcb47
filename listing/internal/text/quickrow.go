package text

import (
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/token"
)

// quickRows writes the usual token row of an annotated listing by filling in a
// blank form, which takes a third of the time that appending its parts does.
// The rows are the same as those of annotator.tokenRow.
type quickRows struct {
	form    [formSize]byte // blank, but for the label
	colAt   int
	classes [token.ClassOperator + 1][classWidth]byte
}

const (
	formSize     = 80
	colWidth     = 5
	longestLabel = 24
)

func newQuickRows() *quickRows {
	q := new(quickRows)
	for i := range q.form {
		q.form[i] = ' '
	}
	for class := range q.classes {
		copy(q.classes[class][:], q.form[:])
		copy(q.classes[class][:], token.Class(class).String())
	}
	return q
}

// startLine reports whether rows with this label fit the form.
func (q *quickRows) startLine(label []byte) bool {
	q.colAt = copy(q.form[:longestLabel], label)
	return q.colAt == len(label)
}

// write writes the row of a name or an operator that stands on an ASCII line
// just as it is spelled, and reports whether the token was such.
func (q *quickRows) write(out *sink.Buffer, l *lines.Line, t token.Token) bool {
	class, offset, length := t.Class(), uint(t.Pos-l.Pos), int(t.Len)
	if t.Flags != 0 || t.Pos != t.TextPos || offset >= 9999 || offset+uint(length) > uint(len(l.Text)) || length > textWidth-2 {
		return false
	}
	text := l.Text[offset:][:length]
	if class > token.ClassTypeName && (class != token.ClassOperator || string(text) != t.Kind.String()) {
		return false
	}
	start := len(out.B)
	row := (*[formSize]byte)(out.Extend(formSize))
	*row = q.form
	sink.AppendInt(row[q.colAt:q.colAt], int(offset)+1)
	*(*[classWidth]byte)(row[q.colAt+colWidth:]) = q.classes[class]
	end := q.colAt + colWidth + classWidth
	if copy(row[end:], text); class == token.ClassOperator {
		end += length
	} else {
		row[end+textWidth] = '#'
		end = len(sink.AppendInt(row[:end+textWidth+1], int(t.Serial)))
	}
	row[end] = '\n'
	out.B = out.B[:start+end+1]
	return true
}
