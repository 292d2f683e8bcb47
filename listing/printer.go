package listing

import (
	"io"
	"strconv"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
)

// A printer writes what all text listings have in common.
type printer struct {
	*sink.Buffer
	*palette
	scanner *scan.Scanner
	options Options
	digits  int // the width of a line number
}

func newPrinter(w io.Writer, s *scan.Scanner, options Options) *printer {
	return &printer{Buffer: sink.New(w), palette: paletteFor(options), scanner: s, options: options}
}

func (p *printer) setMostLines(lines int) { p.digits = max(countDigits(lines)+1, 4) }

func countDigits(n int) int {
	digits := 1
	for ; n >= 10; n /= 10 {
		digits++
	}
	return digits
}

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
	plainBar   = '|'
	skippedBar = '-'
)

// gutter writes a line number, or blanks for 0, and the bar.
func (p *printer) gutter(number int, bar byte) {
	p.Add(p.faint.on)
	if number == 0 {
		p.Pad(p.digits)
	} else {
		p.Pad(p.digits - countDigits(number))
		p.Int(number)
	}
	p.B = append(append(p.B, ' ', bar), p.faint.off...)
}

func barOf(l *line) byte {
	if l.skipped {
		return skippedBar
	}
	return plainBar
}

// source writes l.text[from:to], coloured by the pieces, which must not end
// before from. It returns the pieces that remain.
func (p *printer) source(l *line, from, to, col int, pieces []piece) []piece {
	for ; len(pieces) > 0 && p.options.Color; pieces = pieces[1:] {
		start, end := pieces[0].clip(l)
		if start >= to {
			break
		}
		if end <= from {
			continue
		}
		start = max(start, from)
		col = p.visible(style{}, l.text[from:start], col)
		from = min(end, to)
		col = p.visible(p.styleOf(pieces[0]), l.text[start:from], col)
		if end > to {
			break
		}
	}
	p.visible(style{}, l.text[from:to], col)
	return pieces
}

func (p *printer) styleOf(piece piece) style {
	if piece.isMacro {
		return style{}
	}
	return p.class[piece.token.Class()]
}

// enter and leave mark where an included file begins and ends.
func (p *printer) enter(file *scan.File) {
	p.banner(">> " + file.Name + " (include depth " + strconv.Itoa(file.Depth) + ")")
}

func (p *printer) leave(file, resuming *scan.File) {
	p.banner("<< end of " + file.Name + ", back in " + resuming.Name)
}

func (p *printer) banner(text string) {
	p.Pad(p.digits)
	p.visible(p.strong, []byte(text), 0)
	p.endRow()
}

// count returns "1 error", "2 errors" or "no errors".
func count(n int, noun string) string {
	switch n {
	case 0:
		return "no " + noun + "s"
	case 1:
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// tally writes the end of the closing line.
func (p *printer) tally(errors, warnings int) {
	if errors > 0 {
		p.styled(p.severity[0], count(errors, "error"))
	} else {
		p.Add("no errors")
	}
	if warnings > 0 {
		p.Add(", ")
		p.styled(p.severity[1], count(warnings, "warning"))
	}
	p.endRow()
}
