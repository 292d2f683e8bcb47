package text

import (
	"cmp"
	"io"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
)

// A ScopeRow is one declaration.
type ScopeRow struct {
	Line, Level            int
	Name, Kind, Type, Uses string
}

// WriteScopes writes a table of declarations.
func WriteScopes(w io.Writer, s *scan.Scanner, rows []ScopeRow, options lines.Settings) error {
	const widest = 32 // a longer cell pushes the rest of its row aside
	cells := [][]string{{"line", "level", "name", "kind", "type", "used on lines"}}
	for _, r := range rows {
		cells = append(cells, []string{strconv.Itoa(r.Line), strconv.Itoa(r.Level), r.Name, r.Kind, r.Type, cmp.Or(r.Uses, "-")})
	}
	widths := make([]int, len(cells[0])-1)
	for _, row := range cells {
		for i := range widths {
			widths[i] = max(widths[i], min(display.Advance([]byte(row[i]), 0), widest))
		}
	}
	p := newPrinter(w, s, options)
	p.wrapped(p.strong, lines.Title(s))
	p.wrapped(p.faint, alignedRow(cells[0], widths))
	for _, row := range cells[1:] {
		p.wrapped(style{}, alignedRow(row, widths))
		p.Spill()
	}
	return p.Close()
}

// alignedRow sets the first two cells, which are numbers, to the right.
func alignedRow(cells []string, widths []int) (row string) {
	for i, width := range widths {
		padding := strings.Repeat(" ", max(width-display.Advance([]byte(cells[i]), 0), 0))
		if i < 2 {
			row += padding + cells[i] + "  "
		} else {
			row += cells[i] + padding + "  "
		}
	}
	return row + cells[len(widths)]
}
