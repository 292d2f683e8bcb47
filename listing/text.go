package listing

import (
	"io"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Text writes the numbered source, with a marker under each mistake. Included
// files appear where they are included, and a count closes the listing.
func Text(w io.Writer, s *scan.Scanner, options Options) error {
	if options.Width != 0 {
		options.Width = max(options.Width, MinWidth)
	}
	if options.NoGutter {
		options = Options{Width: options.Width, Pretty: options.Pretty, NoGutter: true}
	}
	walk, err := newWalker(s, options, options.Color || options.Width != 0)
	if err != nil {
		return err
	}
	l := &lister{}
	if options.NoGutter {
		l.printer = newPrinter(w, s, options)
	} else {
		l.pages = newPager(w, title(s), options)
		l.printer = newPrinter(l.pages, s, options)
		l.setMostLines(walk.mostLines)
	}
	l.startFile(s.Main())
	walk.walk(l)
	l.endFile()
	if !options.NoGutter {
		l.closing(walk, count(s.Main().Lines(), "line"))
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

func (l *lister) enter(file *scan.File) {
	if l.noteOmitted(); !l.options.NoGutter {
		l.printer.enter(file)
	}
	l.startFile(file)
}

func (l *lister) leave(file, resuming *scan.File) {
	if l.endFile(); !l.options.NoGutter {
		l.printer.leave(file, resuming)
	}
}

func (l *lister) noteOmitted() {
	if l.omitted > 0 {
		l.Pad(l.digits)
		l.styled(l.faint, " : "+count(l.omitted, "line")+" not listed")
		l.endRow()
		l.omitted = 0
	}
}

func (l *lister) visit(ln *line) bool {
	if !ln.resumed {
		l.rows = l.indenters[len(l.indenters)-1].appendRows(l.rows[:0], ln)
	}
	switch {
	case ln.resumed || l.options.NoGutter && ln.file.Depth > 0:
	case ln.off && len(ln.diagnostics) == 0 && !l.options.NoGutter:
		l.omitted++
	default:
		l.noteOmitted()
		l.list(ln)
	}
	if ln.newPage && l.pages != nil && !ln.off {
		l.Flush()
		l.pages.turn()
	}
	return l.Spill()
}

// list writes a line as one or more rows, each followed by its diagnostics.
func (l *lister) list(ln *line) {
	pieces, diagnostics, bar := ln.pieces, ln.diagnostics, barOf(ln)
	for i, rest := range l.rows {
		for more := true; more; bar = continuedBar {
			for len(pieces) > 0 && pieces[0].to <= ln.pos+token.Pos(rest.from) {
				pieces = pieces[1:]
			}
			var shown slice
			shown, rest = l.fold(ln, rest, pieces)
			more = rest.from < rest.to
			l.row(ln, shown, bar, pieces)
			next := len(ln.text) + 1 // where the next row starts
			if more {
				next = rest.from
			} else if i+1 < len(l.rows) {
				next = l.rows[i+1].from
			}
			for ; len(diagnostics) > 0 && (int(diagnostics[0].Pos-ln.pos) < next || next > len(ln.text)); diagnostics = diagnostics[1:] {
				l.explainIn(ln, shown, diagnostics[0])
			}
			l.Spill()
		}
	}
}

func (l *lister) explainIn(ln *line, s slice, d token.Diagnostic) {
	if !l.options.NoGutter {
		l.explain(row{pos: ln.pos + token.Pos(s.from), text: ln.text[s.from:s.to], indent: s.indent}, d)
		l.Spill()
	}
}

func (l *lister) row(ln *line, s slice, bar byte, pieces []piece) {
	if l.options.NoGutter {
		l.Pad(s.indent)
		l.B = append(l.B, ln.text[s.from:s.to]...)
	} else if l.gutter(ln.number, bar); s.from < s.to {
		l.Pad(1 + s.indent)
		l.source(ln, s.from, s.to, s.indent, pieces)
	}
	l.endRow()
}
