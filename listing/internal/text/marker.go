package text

import (
	"cmp"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/token"
)

const (
	// Under a row of more bytes than longRow a terminal would have wrapped the
	// marker away from its text, so a window of the row is shown instead.
	longRow      = 200
	windowBefore = 40
	windowAfter  = 50
	// messageWidth is the width that messages are kept within.
	messageWidth = 100
)

// A row is source text as it is printed on one line of output.
type row struct {
	pos    token.Pos // of its first byte
	text   []byte
	indent int // the column in which it starts
}

// window returns the part of a long row around a diagnostic, and the marks
// that show where it was cut.
func (r row) window(d token.Diagnostic) (part row, before, after string) {
	if len(r.text) <= longRow {
		return r, "", ""
	}
	at := min(int(max(d.Pos, r.pos)-r.pos), len(r.text))
	from, to := max(at-windowBefore, 0), min(at+windowAfter, len(r.text))
	for from > 0 && !utf8.RuneStart(r.text[from]) {
		from--
	}
	for to < len(r.text) && !utf8.RuneStart(r.text[to]) {
		to++
	}
	if from > 0 {
		before = "..."
	}
	if to < len(r.text) {
		after = "..."
	}
	return row{pos: r.pos + token.Pos(from), text: r.text[from:to], indent: len(before)}, before, after
}

// columns returns where a diagnostic's marker starts, and how wide it is.
func (r row) columns(d token.Diagnostic) (col, width int) {
	from := min(int(max(d.Pos, r.pos)-r.pos), len(r.text))
	to := min(max(int(max(d.End, r.pos)-r.pos), from), len(r.text))
	col = display.Advance(r.text[:from], r.indent)
	return col, max(display.Advance(r.text[from:to], col)-col, 1)
}

// excerpt writes a row, or a window of it, and returns what it wrote.
func (p *printer) excerpt(number int, r row, d token.Diagnostic) row {
	part, before, after := r.window(d)
	p.gutter(number, plainBar)
	p.Add(" ", before)
	p.visible(style{}, part.text, part.indent)
	p.Add(after, "\n")
	return part
}

// marker writes ^~~~ under the offending text, and returns the column after it.
func (p *printer) marker(r row, d token.Diagnostic) int {
	col, width := r.columns(d)
	if p.options.Width != 0 { // a marker after the end of a full row
		col = min(col, p.textWidth()-width)
	}
	p.gutter(0, plainBar)
	p.Pad(1 + col)
	p.styled(p.severity[d.Severity], "^"+strings.Repeat("~", width-1))
	return col + width
}

// explain writes a diagnostic under the row that has just been printed. Each
// has a marker of its own, so several on one line cannot be confused.
func (p *printer) explain(r row, d token.Diagnostic) {
	if len(r.text) > longRow && p.options.Width == 0 {
		r = p.excerpt(0, r, d)
	}
	end := p.marker(r, d)
	label, message := d.Severity.String()+":", display.String(d.Message)
	if d.Problem != "" {
		message += " [" + string(d.Problem) + "]"
	}
	if end+len(label)+len(message)+2 <= p.textWidth() {
		p.Add(" ")
		p.styled(p.severity[d.Severity], label)
		p.Add(" ", message, "\n")
	} else {
		p.endRow()
		p.paragraph(p.severity[d.Severity], label, message)
	}
	for _, note := range d.Notes {
		p.paragraph(p.severity[token.SeverityNote], "note:", display.String(note.Message+lines.WhereFrom(p.scanner, d.Pos, note.Pos)))
	}
}

// textWidth returns the columns that messages may take beside the gutter.
func (p *printer) textWidth() int { return cmp.Or(p.options.Width, messageWidth) - p.digits - 3 }

// paragraph writes a labelled message on rows of its own.
func (p *printer) paragraph(s style, label, message string) {
	indent := len(label) + 1
	if p.textWidth() < 4*indent { // too narrow to hang the text beside the label
		message, label, indent = label+" "+message, "", 0
	}
	for _, part := range wrap(message, p.textWidth()-indent) {
		p.gutter(0, plainBar)
		p.Add(" ")
		if label != "" {
			p.styled(s, label)
		}
		p.Pad(indent - len(label))
		p.Add(part, "\n")
		label = ""
	}
}
