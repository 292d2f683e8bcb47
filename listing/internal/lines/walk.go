// Package lines turns a scanner's stream of records into a stream of source lines,
// each with its tokens and diagnostics. Every listing is a Visitor of those.
package lines

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Line is one source line, with all that a listing shows of it.
type Line struct {
	File   *scan.File
	Number int
	Pos    token.Pos // of its first byte
	Text   []byte
	ASCII  bool // the text is

	Records     []token.Token      // tokens, comments and directives that stand on it
	Pieces      []Piece            // what its text is made of, in order
	Diagnostics []token.Diagnostic // in order of position

	Resumed bool // the line was visited before, up to an include; these are the records after it
	Skipped bool // a conditional left all of it out
	Off     bool // a directive has turned the listing off
	NewPage bool // a directive on it asks for a new page
}

// end returns the position of the line's end.
func (l *Line) end() token.Pos { return l.Pos + token.Pos(len(l.Text)) }

// Locate returns the line and column of a record, which is mostly on this line.
func (l *Line) Locate(pos token.Pos) (number, col int) {
	switch {
	case l.ASCII && l.Pos <= pos && pos <= l.end():
		return l.Number, int(pos-l.Pos) + 1
	case l.File.Contains(pos):
		return l.File.Locate(pos)
	}
	return l.Number, 1
}

// A visitor is given the lines of a file and its includes, in reading order.
type visitor interface {
	Enter(file *scan.File)
	Leave(file, resuming *scan.File)
	// Visit reports whether to go on. The line is valid only during the call.
	Visit(l *Line) bool
}

// A Walker turns the stream of records into a stream of lines.
type Walker struct {
	scanner *scan.Scanner
	survey
	Tally
	wantPieces bool

	visitor     visitor
	here        place
	outer       []place
	diagnostics int // how many have gone by
	off         bool
	stopped     bool
}

// A place is the line being gathered in one open file.
type place struct {
	Line
	pending   []Piece // those that end on or after this line
	unordered bool    // pending needs sorting
	skipUntil token.Pos
	turnsOff  bool
	ordinary  bool // the whole file is ASCII
}

// NewWalker makes the first pass.
func NewWalker(s *scan.Scanner, options Settings, wantPieces bool) (*Walker, error) {
	if err := rescan(s, true); err != nil {
		return nil, err
	}
	w := &Walker{scanner: s, survey: takeSurvey(s), Tally: TallyFor(s, options.MaxErrors), wantPieces: wantPieces}
	if options.Messages != nil {
		for _, d := range options.Messages.Place(s, w.files) {
			w.late = append(w.late, lateDiagnostic{Diagnostic: d})
		}
	}
	slices.SortStableFunc(w.late, func(a, b lateDiagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	return w, rescan(s, true)
}

func (w *Walker) Walk(v visitor) {
	w.visitor = v
	w.open(w.scanner.Main())
	for t := range w.scanner.All() {
		if t.Pos > w.here.end() && w.here.File.Contains(t.Pos) {
			w.advanceTo(t.Pos)
		}
		switch {
		case w.stopped:
			return
		case t.Kind.IsToken() || t.Kind == token.Comment || t.Kind == token.Directive:
			w.here.Records = append(w.here.Records, t)
			if w.wantPieces && !w.here.Resumed {
				w.addPiece(t)
			}
		case t.Kind.IsDiagnostic():
			w.addDiagnostic(t)
		default:
			w.obey(t)
		}
	}
}

func (w *Walker) obey(mark token.Token) {
	switch mark.Kind {
	case token.EnterFile:
		if len(w.here.Records) > 0 {
			w.finishLine()
			w.here.Resumed = true
		}
		w.outer = append(w.outer, w.here)
		w.open(w.scanner.File(mark.Pos))
		w.visitor.Enter(w.here.File)
	case token.LeaveFile:
		w.finishFile()
		left := w.here.File
		w.here, w.outer = w.outer[len(w.outer)-1], w.outer[:len(w.outer)-1]
		w.visitor.Leave(left, w.here.File)
	case token.EOF:
		w.finishFile()
	case token.Skipped:
		w.here.skipUntil = mark.End()
		w.here.Skipped = mark.Pos <= w.firstText() && w.restIsSkipped()
		if w.wantPieces && !w.here.Resumed {
			w.addPiece(mark)
		}
	case token.ListOff:
		w.here.turnsOff = true
	case token.ListOn:
		w.off, w.here.turnsOff = false, false
	case token.NewPage:
		w.here.NewPage = true
	}
}

func (w *Walker) firstText() token.Pos {
	return w.here.end() - token.Pos(len(bytes.TrimLeft(w.here.Text, " \t")))
}

func (w *Walker) restIsSkipped() bool { return w.here.end() < w.here.skipUntil }

func (w *Walker) open(file *scan.File) {
	w.here = place{Line: Line{File: file}, ordinary: file.Input().Ordinary}
	w.startLine(0)
}

func (w *Walker) startLine(offset int) {
	l := &w.here.Line
	l.Number++
	l.Pos = l.File.Pos(offset)
	l.Text, _, _ = bytes.Cut(l.File.Text()[offset:], []byte{'\n'})
	l.ASCII = w.here.ordinary || display.IsPrintableASCII(l.Text)
	l.Resumed, l.Skipped = false, w.restIsSkipped()
}

// advanceTo visits the lines before the one that pos lies on.
func (w *Walker) advanceTo(pos token.Pos) {
	for pos > w.here.end() && w.here.Number < w.here.File.Lines() && !w.stopped {
		w.finishLine()
		w.startLine(w.here.File.Offset(w.here.end()) + 1)
	}
}

func (w *Walker) finishFile() {
	file := w.here.File
	w.advanceTo(file.Pos(len(file.Text())))
	if file.Lines() > 0 {
		w.here.Skipped = w.here.Skipped || len(w.here.Records) == 0 && w.here.skipUntil == w.here.end() && len(w.here.Text) > 0
		w.finishLine()
	}
}

func (w *Walker) addDiagnostic(record token.Token) {
	if len(w.lateOrder) > 0 && w.lateOrder[0] == w.diagnostics {
		w.lateOrder = w.lateOrder[1:]
	} else {
		w.here.Diagnostics = append(w.here.Diagnostics, w.scanner.Diagnostic(record))
	}
	w.diagnostics++
}

func (w *Walker) finishLine() {
	h := &w.here
	if !h.Resumed {
		w.addLateRecords()
		w.takePieces()
	}
	h.Off = w.off
	if len(h.Diagnostics) > 0 {
		h.Diagnostics = slices.DeleteFunc(h.Diagnostics, func(d token.Diagnostic) bool { return !w.Admit(d.Severity) })
	}
	if (!h.Resumed || len(h.Records) > 0 || h.NewPage) && !w.stopped {
		w.stopped = !w.visitor.Visit(&h.Line)
	}
	w.off = w.off || h.turnsOff
	h.Records, h.Diagnostics, h.Pieces = h.Records[:0], h.Diagnostics[:0], h.Pieces[:0]
	h.turnsOff, h.NewPage = false, false
}

func (w *Walker) addLateRecords() {
	h := &w.here
	late := w.lateBetween(h.Pos, h.end()+1)
	for i := range late {
		late[i].shown = true
		h.Diagnostics = append(h.Diagnostics, late[i].Diagnostic)
	}
	if len(late) > 0 {
		slices.SortStableFunc(h.Diagnostics, func(a, b token.Diagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	}
	if w.wantPieces {
		for _, t := range w.tailsBetween(h.Pos, h.end()+1) {
			if !t.Kind.IsMark() && t.Kind != token.EOF || t.Kind == token.Skipped {
				w.addPiece(t)
			}
		}
	}
}

// LeftOver returns the diagnostics that belong to no line of the listing, such as
// those in system headers.
func (w *Walker) LeftOver() (diagnostics []token.Diagnostic) {
	for _, d := range w.late {
		if !d.shown && w.Admit(d.Severity) {
			diagnostics = append(diagnostics, d.Diagnostic)
		}
	}
	return diagnostics
}
