package text

import (
	"bytes"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// maxIndent keeps the output of very deep nesting in step with its input.
const maxIndent = 120

// An indenter cuts the lines of one file into indented rows. It reads a raw scan
// of the file, in step with the listing, because it is the text as written that
// is laid out, not what macros make of it. Lines are split but never joined. If the
// file has been parsed, the scan is of its repaired text.
type indenter struct {
	raw     *scan.Scanner
	edited  editedText
	layout  scan.Layout
	bare    bool          // the rows must scan as the lines did
	queue   []token.Token // the next record, and those up to the token after it
	reached int           // the offset at which the last record ended
}

// newIndenter returns nil if the lines are to stay as they are.
func newIndenter(s *scan.Scanner, file *scan.File, options lines.Settings) *indenter {
	if !options.Pretty || s.Language().NewLayout == nil {
		return nil
	}
	rawOptions := scan.Options{Dialect: s.Dialect(), Encoding: "utf-8", Raw: true, Comments: true}
	edited := edit(file, s.Findings().Edits)
	raw, err := scan.Read(s.Language(), s.Main().Name, bytes.NewReader(edited.text), rawOptions)
	if err != nil || len(raw.Main().Text()) != len(edited.text) {
		return nil
	}
	return &indenter{raw: raw, edited: edited, layout: s.Language().NewLayout(), bare: options.NoGutter}
}

func (in *indenter) close() {
	if in != nil {
		in.raw.Close()
	}
}

// peek returns the next record, and the kind of the token after it.
func (in *indenter) peek() (token.Token, token.Kind) {
	for len(in.queue) < 2 || in.queue[len(in.queue)-1].Kind > token.EOF {
		in.queue = append(in.queue, in.raw.Next())
	}
	return in.queue[0], in.queue[len(in.queue)-1].Kind
}

func (in *indenter) appendRows(rows []slice, l *lines.Line) []slice {
	rows = append(rows, slice{to: len(l.Text)})
	if in == nil {
		return rows
	}
	file, lineStart := in.raw.Main(), l.File.Offset(l.Pos)
	isFresh := in.reached <= lineStart // else the line starts inside a comment or the like, and keeps its blanks
	isDamaged := false                 // where a malformed token ends may depend on the rest of its line
	for t, next := in.peek(); t.Kind != token.EOF; t, next = in.peek() {
		start, isWritten := in.edited.origin(file.Offset(t.Pos))
		at, last := start-lineStart, &rows[len(rows)-1]
		if at >= len(l.Text) {
			break
		}
		if in.queue = in.queue[1:]; isWritten {
			in.reached, _ = in.edited.origin(file.Offset(t.End()))
		}
		if l.Skipped {
			continue
		}
		switch place := in.layout.Place(t, next); {
		case !isWritten:
		case isFresh:
			last.from, last.indent, isFresh = skipBlanks(l.Text, 0, at), min(place.Indent, maxIndent), false
		case place.NewLine && !isDamaged:
			*last = trimBlanks(l.Text, slice{last.from, at, last.indent})
			rows = append(rows, slice{at, len(l.Text), min(place.Indent, maxIndent)})
		}
		isDamaged = isDamaged || in.bare && t.Flags&token.Malformed != 0
	}
	return rows
}
