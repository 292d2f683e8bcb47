package text

import (
	"io"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
)

// A SymbolRow is one name of a cross-reference.
type SymbolRow struct {
	Serial            int // 0 for a macro
	Name, Role, Lines string
}

// WriteTable writes a cross-reference.
func WriteTable(w io.Writer, s *scan.Scanner, rows []SymbolRow, options lines.Settings) error {
	nameWidth := len("name")
	for _, r := range rows {
		nameWidth = max(nameWidth, min(display.Advance([]byte(r.Name), 0), 28))
	}
	p := newPrinter(w, s, options)
	p.wrapped(p.strong, lines.Title(s))
	p.wrapped(p.faint, "serial  name"+strings.Repeat(" ", nameWidth-2)+"role        lines")
	for _, r := range rows {
		if p.Pad(6 - lines.CountDigits(r.Serial)); r.Serial == 0 {
			p.Add("-")
		} else {
			p.Int(r.Serial)
		}
		p.Pad(2)
		p.Pad(max(nameWidth-p.visible(style{}, []byte(r.Name), 0), 0) + 2)
		p.Add(r.Role)
		p.lastColumn(r, nameWidth+22)
		p.Spill()
	}
	return p.Close()
}

func (p *printer) lastColumn(r SymbolRow, col int) {
	gap := len("identifier  ") - len(r.Role)
	for _, part := range wrap(display.String(r.Lines), messageWidth-col) {
		if part != "" {
			p.Pad(gap)
		}
		p.Add(part, "\n")
		gap = col
	}
}
