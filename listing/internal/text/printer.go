// Package text prints listings for a terminal or a printer.
package text

import (
	"bytes"
	"io"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A printer writes what all text listings have in common.
type printer struct {
	*sink.Buffer
	*palette
	scanner *scan.Scanner
	options lines.Settings
	digits  int // the width of a line number
}

func newPrinter(w io.Writer, s *scan.Scanner, options lines.Settings) *printer {
	return &printer{Buffer: sink.New(w), palette: paletteFor(options), scanner: s, options: options}
}

func (p *printer) setMostLines(most int) { p.digits = max(lines.CountDigits(most)+1, 4) }

// styled writes text of ours, which needs no escapes.
func (p *printer) styled(s style, text string) { p.Add(s.on, text, s.off) }

// visible writes text of the user's, starting in column col, and returns the
// column after it.
func (p *printer) visible(s style, text []byte, col int) int {
	p.B = append(p.B, s.on...)
	p.B, col = display.Append(p.B, text, col)
	p.B = append(p.B, s.off...)
	return col
}

func (p *printer) endRow() { p.B = append(p.B, '\n') }

// Bars part the gutter from the source.
const (
	plainBar     = '|'
	skippedBar   = '-'
	continuedBar = '+'
)

// gutter writes a line number, or blanks for 0, and the bar.
func (p *printer) gutter(number int, bar byte) {
	p.B = append(p.B, p.faint.on...)
	if number == 0 {
		p.Pad(p.digits)
	} else {
		p.Pad(p.digits - lines.CountDigits(number))
		p.Int(number)
	}
	p.B = append(append(p.B, ' ', bar), p.faint.off...)
}

func barOf(l *lines.Line) byte {
	if l.Skipped {
		return skippedBar
	}
	return plainBar
}

// source writes l.text[from:to], starting in column col, coloured by the pieces.
func (p *printer) source(l *lines.Line, from, to, col int, pieces []lines.Piece) {
	for ; len(pieces) > 0 && p.options.Color; pieces = pieces[1:] {
		start, end := pieces[0].Clip(l)
		if start >= to {
			break
		}
		if start, end = max(start, from), min(end, to); start < end {
			col = p.visible(style{}, l.Text[from:start], col)
			col, from = p.visible(p.styleOf(pieces[0]), l.Text[start:end], col), end
		}
	}
	p.visible(style{}, l.Text[from:to], col)
}

func (p *printer) styleOf(piece lines.Piece) style {
	if piece.IsMacro {
		return style{}
	}
	return p.class[piece.Token.Class()]
}

// Enter and leave mark where an included file begins and ends.
func (p *printer) Enter(file *scan.File) {
	p.banner(">> " + file.Name + " (" + lines.DepthOf(p.scanner, file) + ")")
}

func (p *printer) Leave(file, resuming *scan.File) {
	p.banner("<< end of " + file.Name + ", back in " + resuming.Name)
}

func (p *printer) banner(text string) {
	p.wrapped(p.strong, strings.Repeat(" ", p.digits)+text)
}

// closing writes what belongs to no line, and then the count.
func (p *printer) closing(walk *lines.Walker, size string) {
	for _, d := range walk.LeftOver() {
		p.standalone(d)
	}
	p.strays(&walk.Tally)
	if walk.Cut > 0 {
		p.wrapped(style{}, walk.Notice())
	}
	verdict := style{}
	if walk.Errors > 0 {
		verdict = p.severity[token.SeverityError]
	}
	p.wrapped(verdict, size+", "+walk.Summary())
}

func (p *printer) strays(shown *lines.Tally) {
	if p.options.Messages == nil {
		return
	}
	heading := "Messages that match no line:"
	for _, m := range p.options.Messages.Strays() {
		if !shown.Admit(m.Severity) {
			continue
		}
		if heading != "" {
			p.wrapped(p.strong, heading)
		}
		p.wrapped(style{}, m.Text)
		heading = ""
	}
}

// wrapped writes text on as many rows as the width calls for.
func (p *printer) wrapped(s style, text string) {
	for _, part := range wrap(display.String(text), p.options.Width) {
		p.styled(s, part)
		p.endRow()
	}
}

// wrap breaks text into rows, at blanks where it can. A width of 0 is no limit.
func wrap(text string, width int) []string {
	var rows []string
	for rest := []byte(text); ; {
		n := len(rest)
		if width > 0 {
			n = display.Fit(rest, 0, width)
		}
		if n == len(rest) {
			return append(rows, string(rest))
		}
		if blank := bytes.LastIndexByte(rest[:n+1], ' '); blank > 0 && len(bytes.TrimSpace(rest[:blank])) > 0 {
			n = blank
		}
		n = max(n, display.First(rest))
		rows, rest = append(rows, string(rest[:n])), bytes.TrimLeft(rest[n:], " ")
	}
}
