package text

import (
	"io"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// List writes the numbered source, with a marker under each mistake.
func List(w io.Writer, s *scan.Scanner, options lines.Settings) error {
	if options.NoGutter {
		options = lines.Settings{Width: options.Width, Pretty: options.Pretty, NoGutter: true}
	}
	walk, err := lines.NewWalker(s, options, options.Color || options.Width != 0)
	if err != nil {
		return err
	}
	l := &lister{}
	if options.NoGutter {
		l.printer = newPrinter(w, s, options)
	} else {
		l.pages = newPager(w, lines.Title(s), options)
		l.printer = newPrinter(l.pages, s, options)
		l.setMostLines(walk.MostLines)
	}
	l.startFile(s.Main())
	walk.Walk(l)
	l.endFile()
	if !options.NoGutter {
		l.closing(walk, lines.Count(s.Main().Lines(), "line"))
	}
	return l.Close()
}

type lister struct {
	*printer
	pages     *pager      // nil without a gutter
	indenters []*indenter // for each open file; nil unless the listing is pretty
	omitted   int         // lines not listed since the last one that was
	rows      []slice
}

// A slice is the part of a line that one row shows.
type slice struct{ from, to, indent int }

func (l *lister) startFile(file *scan.File) {
	l.indenters = append(l.indenters, newIndenter(l.scanner, file, l.options))
}

func (l *lister) endFile() {
	l.noteOmitted()
	last := len(l.indenters) - 1
	l.indenters[last].close()
	l.indenters = l.indenters[:last]
}

func (l *lister) Enter(file *scan.File) {
	if l.noteOmitted(); !l.options.NoGutter {
		l.printer.Enter(file)
	}
	l.startFile(file)
}

func (l *lister) Leave(file, resuming *scan.File) {
	if l.endFile(); !l.options.NoGutter {
		l.printer.Leave(file, resuming)
	}
}

func (l *lister) noteOmitted() {
	if l.omitted > 0 {
		l.Pad(l.digits)
		l.styled(l.faint, " : "+lines.Count(l.omitted, "line")+" not listed")
		l.endRow()
		l.omitted = 0
	}
}

func (l *lister) Visit(ln *lines.Line) bool {
	if !ln.Resumed {
		l.rows = l.indenters[len(l.indenters)-1].appendRows(l.rows[:0], ln)
	}
	switch {
	case ln.Resumed || l.options.NoGutter && ln.File.Depth > 0:
	case ln.Off && len(ln.Diagnostics) == 0 && !l.options.NoGutter:
		l.omitted++
	default:
		l.noteOmitted()
		l.list(ln)
	}
	if ln.NewPage && l.pages != nil && !ln.Off {
		l.Flush()
		l.pages.turn()
	}
	return l.Spill()
}

// List writes a line as one or more rows, each followed by its diagnostics.
func (l *lister) list(ln *lines.Line) {
	pieces, diagnostics, bar := ln.Pieces, ln.Diagnostics, barOf(ln)
	for i, rest := range l.rows {
		for more := true; more; bar = continuedBar {
			for len(pieces) > 0 && pieces[0].To <= ln.Pos+token.Pos(rest.from) {
				pieces = pieces[1:]
			}
			var shown slice
			shown, rest = l.fold(ln, rest, pieces)
			more = rest.from < rest.to
			l.row(ln, shown, bar, pieces)
			next := len(ln.Text) + 1 // where the next row starts
			if more {
				next = rest.from
			} else if i+1 < len(l.rows) {
				next = l.rows[i+1].from
			}
			for ; len(diagnostics) > 0 && (int(diagnostics[0].Pos-ln.Pos) < next || next > len(ln.Text)); diagnostics = diagnostics[1:] {
				l.explainIn(ln, shown, diagnostics[0])
			}
			l.Spill()
		}
	}
}

func (l *lister) explainIn(ln *lines.Line, s slice, d token.Diagnostic) {
	if !l.options.NoGutter {
		l.explain(row{pos: ln.Pos + token.Pos(s.from), text: ln.Text[s.from:s.to], indent: s.indent}, d)
		l.Spill()
	}
}

func (l *lister) row(ln *lines.Line, s slice, bar byte, pieces []lines.Piece) {
	if l.options.NoGutter {
		l.Pad(s.indent)
		l.B = append(l.B, ln.Text[s.from:s.to]...)
	} else if l.gutter(ln.Number, bar); s.from < s.to {
		l.Pad(1 + s.indent)
		l.source(ln, s.from, s.to, s.indent, pieces)
	}
	l.endRow()
}
