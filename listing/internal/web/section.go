package web

import (
	"bytes"
	"cmp"
	"fmt"
	"html"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A section writes the lines of one scan into a document.
type section struct {
	*Document
	scanner  *scan.Scanner
	meanings Names
	prefixes []string // of the anchors in each open file
	omitted  int

	line    *lines.Line
	marked  []token.Diagnostic // those of the line whose text is not yet written
	records []token.Token      // likewise
}

// open gives the first file the anchors L1, L2..., and the next f2-L1...
func (s *section) open() {
	prefix := "L"
	if s.files++; s.files > 1 {
		prefix = fmt.Sprintf("f%d-L", s.files)
	}
	s.prefixes = append(s.prefixes, prefix)
}

func (s *section) Enter(file *scan.File) {
	s.noteOmitted()
	s.open()
	fmt.Fprintf(&s.body, "<details class=\"include\" open>\n<summary>%s <small>%s</small></summary>\n", escape(file.Name), escape(lines.DepthOf(s.scanner, file)))
}

func (s *section) Leave(_, _ *scan.File) {
	s.noteOmitted()
	s.prefixes = s.prefixes[:len(s.prefixes)-1]
	s.body.WriteString("</details>\n")
}

func (s *section) noteOmitted() {
	if s.omitted > 0 {
		fmt.Fprintf(&s.body, "<p class=\"omitted\">%s not listed</p>\n", lines.Count(s.omitted, "line"))
		s.omitted = 0
	}
}

func (s *section) Visit(l *lines.Line) bool {
	switch {
	case l.Resumed:
	case l.Off && len(l.Diagnostics) == 0:
		s.omitted++
	default:
		s.noteOmitted()
		s.writeLine(l)
		for _, d := range l.Diagnostics {
			s.diagnostic(d, "")
		}
	}
	return true
}

func (s *section) writeLine(l *lines.Line) {
	classes := "line"
	if l.Skipped {
		classes += " skipped"
	}
	if l.NewPage {
		classes += " page-end"
	}
	// The number is drawn by the style sheet, so that copying takes only the source.
	fmt.Fprintf(&s.body, `<div class="%s" id="%s%d"><a href="#%[2]s%[3]d" data-line="%[3]d" aria-label="line %[3]d" tabindex="-1"></a><code>`,
		classes, s.prefixes[len(s.prefixes)-1], l.Number)
	s.line, s.marked, s.records = l, l.Diagnostics, l.Records
	written := 0
	for _, p := range l.Pieces {
		from, to := p.Clip(l)
		s.writeText(written, from)
		tag, attributes := s.element(p)
		s.body.WriteString("<" + tag + " " + attributes + ">")
		s.writeText(from, to)
		s.body.WriteString("</" + tag + ">")
		written = to
	}
	s.writeText(written, len(l.Text))
	s.body.WriteString("</code></div>\n")
}

// writeText writes part of the line, underlining what diagnostics are about.
func (s *section) writeText(from, to int) {
	l := s.line
	for from < to && len(s.marked) > 0 {
		d := s.marked[0]
		start, end := int(d.Pos-l.Pos), int(max(d.End, d.Pos)-l.Pos)
		if start >= to {
			break
		}
		if start < len(l.Text) {
			end = max(end, start+display.First(l.Text[start:]))
		}
		if start = max(start, from); start < end {
			s.writeVisible(l.Text[from:start])
			from = min(end, to)
			s.body.WriteString(`<mark class="` + d.Severity.String() + `">`)
			s.writeVisible(l.Text[start:from])
			s.body.WriteString("</mark>")
		}
		if end <= to {
			s.marked = s.marked[1:]
		}
	}
	s.writeVisible(l.Text[from:to])
}

func (s *section) writeVisible(text []byte) {
	for {
		i := bytes.IndexFunc(text, func(r rune) bool { return r != '\t' && display.IsHidden(r) })
		if i < 0 {
			s.body.WriteString(html.EscapeString(string(text)))
			return
		}
		_, size := utf8.DecodeRune(text[i:])
		s.body.WriteString(html.EscapeString(string(text[:i])) + `<i class="hidden">` + escape(string(text[i:i+size])) + "</i>")
		text = text[i+size:]
	}
}

// element prefers what the checker has made of a piece to what the scanner has.
func (s *section) element(p lines.Piece) (tag, attributes string) {
	if tag, attributes, isKnown := s.meanings.Element(p.Token); isKnown {
		return tag, `class="` + p.Token.Class().String() + `"` + attributes
	}
	return "span", s.attributes(p)
}

func (s *section) attributes(p lines.Piece) string {
	t := p.Token
	switch {
	case p.IsMacro:
		return `class="macro" tabindex="0" data-tip="` + escape("macro → "+s.expansion(p.From)) + `"`
	case t.Kind.IsMark():
		return `class="skipped"`
	case !t.Kind.IsToken():
		return `class="` + t.Class().String() + `"`
	}
	tip, serial := t.Class().String(), ""
	if value, ok := s.scanner.Value(t); ok {
		if t.Kind == token.String || t.Kind == token.Char {
			value = `"` + string(lines.EscapeValue([]byte(value))) + `"`
		}
		tip += " · value " + abridge(value)
	} else if t.Kind.IsName() {
		tip += " · serial " + strconv.Itoa(int(t.Serial))
		serial = fmt.Sprintf(` data-name="%d"`, t.Serial)
	} else {
		tip += " " + s.scanner.KindName(t.Kind)
	}
	return `class="` + t.Class().String() + `" tabindex="0" data-tip="` + escape(tip) + `"` + serial
}

// expansion returns the tokens that the macro used at pos has yielded.
func (s *section) expansion(pos token.Pos) string {
	var texts []string
	for ; len(s.records) > 0 && s.records[0].Pos <= pos; s.records = s.records[1:] {
		if s.records[0].Pos == pos && len(texts) < longestTip {
			texts = append(texts, abridge(s.scanner.Text(s.records[0])))
		}
	}
	return cmp.Or(abridge(strings.Join(texts, " ")), "…")
}

const longestTip = 120

func abridge(text string) string {
	if n := display.Fit([]byte(text[:min(len(text), 8*longestTip)]), 0, longestTip); n < len(text) {
		return text[:n] + "…"
	}
	return text
}

func (s *section) diagnostic(d token.Diagnostic, place string) {
	at := s.scanner.Position(d.Pos)
	fmt.Fprintf(&s.body, `<p class="message %s" id="%s"><b>%[1]s</b> %[3]s`, d.Severity, s.addToIndex(d, at), escape(place+d.Message))
	if d.Problem != "" {
		fmt.Fprintf(&s.body, " <small>%s</small>", escape(string(d.Problem)))
	}
	for _, note := range d.Notes {
		s.body.WriteString("<br>" + escape(note.Message+lines.WhereFrom(s.scanner, d.Pos, note.Pos)))
	}
	s.body.WriteString("</p>\n")
}
