package text

import (
	"cmp"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
)

// A ScopeRow is one declaration, or else a remark that runs across the columns.
type ScopeRow struct {
	Depth                  int // of its indentation
	Line, Level            int
	Name, Kind, Type, Uses string
	Remark                 string
}

// The columns of a table of declarations.
const (
	lineColumn = iota
	levelColumn
	nameColumn
	kindColumn
	typeColumn
	usesColumn
	scopeColumns
)

type (
	scopeCells  [scopeColumns]string
	scopeWidths [scopeColumns]int
)

const columnGap = 2

func scopeHeadings() scopeCells {
	return scopeCells{"line", "level", "name", "kind", "type", "used on lines"}
}

func (r ScopeRow) cells() scopeCells {
	return scopeCells{strconv.Itoa(r.Line), strconv.Itoa(r.Level), r.Name, r.Kind, r.Type, cmp.Or(r.Uses, "-")}
}

// bars has one for each block around the row but the outermost.
func (r ScopeRow) bars() string {
	const deepest = 20
	return strings.Repeat("│ ", min(r.Depth, deepest))
}

// WriteScopes writes a table of declarations.
func WriteScopes(w io.Writer, s *scan.Scanner, rows []ScopeRow, options lines.Settings) error {
	p, widths := newPrinter(w, s, options), fitToSlide(naturalWidths(rows))
	p.wrapped(p.strong, lines.Title(s))
	p.scopeRow(p.faint, scopeHeadings(), "", widths)
	for _, r := range rows {
		if r.Remark == "" {
			p.scopeRow(style{}, r.cells(), r.bars(), widths)
		} else {
			p.Pad(widths[lineColumn] + widths[levelColumn] + 2*columnGap)
			p.wrapped(p.faint, r.bars()+r.Remark)
		}
		p.Spill()
	}
	return p.Close()
}

func widthOf(text string) int { return display.Advance([]byte(text), 0) }

func naturalWidths(rows []ScopeRow) (widths scopeWidths) {
	const longestName = 32
	for i, heading := range scopeHeadings() {
		widths[i] = len(heading)
	}
	for _, r := range rows {
		for i, cell := range r.cells() {
			width := widthOf(cell)
			if i == nameColumn {
				width = widthOf(r.bars()) + min(width, longestName)
			}
			widths[i] = max(widths[i], width)
		}
	}
	return widths
}

// fitToSlide narrows the two columns that can be folded. The types come first, since
// a list of numbers reads as well in any shape.
func fitToSlide(widths scopeWidths) scopeWidths {
	const slideWidth, narrowestType = 80, 16
	room, narrowestUses := slideWidth-usesColumn*columnGap, len(scopeHeadings()[usesColumn])
	for _, width := range widths[:typeColumn] {
		room -= width
	}
	widths[typeColumn] = min(widths[typeColumn], max(room-narrowestUses, narrowestType))
	widths[usesColumn] = max(room-widths[typeColumn], narrowestUses)
	return widths
}

// scopeRow takes as many lines as its tallest cell. The bars run down through them all.
func (p *printer) scopeRow(s style, cells scopeCells, bars string, widths scopeWidths) {
	widths[nameColumn] -= widthOf(bars)
	var folded [scopeColumns][]string
	for i, cell := range cells {
		folded[i] = foldCell(display.String(cell), widths[i])
	}
	for slices.ContainsFunc(folded[:], func(rest []string) bool { return len(rest) > 0 }) {
		var parts scopeCells
		for i, rest := range folded {
			if len(rest) > 0 {
				parts[i], folded[i] = rest[0], rest[1:]
			}
		}
		p.styled(s, aligned(parts, bars, widths))
		p.endRow()
	}
}

// foldCell parts a word that is too long, such as procedure(count:, after its bracket.
func foldCell(cell string, width int) []string {
	if first, _, _ := strings.Cut(cell, " "); widthOf(first) > width {
		cell = strings.Replace(first, "(", "( ", 1) + cell[len(first):]
	}
	return wrap(cell, width)
}

// aligned sets the numbers to the right, and the rest to the left.
func aligned(cells scopeCells, bars string, widths scopeWidths) string {
	for i, cell := range cells {
		if padding := strings.Repeat(" ", max(widths[i]-widthOf(cell), 0)); i < nameColumn {
			cells[i] = padding + cell
		} else {
			cells[i] = cell + padding
		}
	}
	cells[nameColumn] = bars + cells[nameColumn]
	return strings.TrimRight(strings.Join(cells[:], strings.Repeat(" ", columnGap)), " ")
}
