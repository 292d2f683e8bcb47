package listing

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A line is one source line, with all that a listing shows of it.
type line struct {
	file   *scan.File
	number int
	pos    token.Pos // of its first byte
	text   []byte
	ascii  bool // the text is

	records     []token.Token      // tokens, comments and directives that stand on it
	pieces      []piece            // what its text is made of, in order
	diagnostics []token.Diagnostic // in order of position

	resumed bool // the line was visited before, up to an include; these are the records after it
	skipped bool // a conditional left all of it out
	off     bool // a directive has turned the listing off
	newPage bool // a directive on it asks for a new page
}

// end returns the position of the line's end.
func (l *line) end() token.Pos { return l.pos + token.Pos(len(l.text)) }

// locate returns the line and column of a record, which is mostly on this line.
func (l *line) locate(pos token.Pos) (number, col int) {
	switch {
	case l.ascii && l.pos <= pos && pos <= l.end():
		return l.number, int(pos-l.pos) + 1
	case l.file.Contains(pos):
		return l.file.Locate(pos)
	}
	return l.number, 1
}

// A visitor is given the lines of a file and its includes, in reading order.
type visitor interface {
	enter(file *scan.File)
	leave(file, resuming *scan.File)
	// visit reports whether to go on. The line is valid only during the call.
	visit(l *line) bool
}

// A walker turns the stream of records into a stream of lines.
type walker struct {
	scanner *scan.Scanner
	survey
	tally
	options    Options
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
	line
	pending   []piece // those that end on or after this line
	unordered bool    // pending needs sorting
	skipUntil token.Pos
	turnsOff  bool
	ordinary  bool // the whole file is ASCII
}

// newWalker makes the first pass.
func newWalker(s *scan.Scanner, options Options, wantPieces bool) (*walker, error) {
	if err := restart(s, true); err != nil {
		return nil, err
	}
	w := &walker{scanner: s, survey: takeSurvey(s), tally: tally{limit: options.MaxErrors}, options: options, wantPieces: wantPieces}
	if options.Messages != nil {
		for _, d := range options.Messages.merge(w.files, !options.MoreFollow) {
			w.late = append(w.late, lateDiagnostic{Diagnostic: d})
		}
	}
	slices.SortStableFunc(w.late, func(a, b lateDiagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	return w, restart(s, true)
}

func (w *walker) walk(v visitor) {
	w.visitor = v
	w.open(w.scanner.Main())
	for t := range w.scanner.All() {
		if t.Pos > w.here.end() && w.here.file.Contains(t.Pos) {
			w.advanceTo(t.Pos)
		}
		switch {
		case w.stopped:
			return
		case t.Kind.IsToken() || t.Kind == token.Comment || t.Kind == token.Directive:
			w.here.records = append(w.here.records, t)
			if w.wantPieces && !w.here.resumed {
				w.addPiece(t)
			}
		case t.Kind.IsDiagnostic():
			w.addDiagnostic(t)
		default:
			w.obey(t)
		}
	}
}

func (w *walker) obey(mark token.Token) {
	switch mark.Kind {
	case token.EnterFile:
		if len(w.here.records) > 0 {
			w.finishLine()
			w.here.resumed = true
		}
		w.outer = append(w.outer, w.here)
		w.open(w.scanner.File(mark.Pos))
		w.visitor.enter(w.here.file)
	case token.LeaveFile:
		w.finishFile()
		left := w.here.file
		w.here, w.outer = w.outer[len(w.outer)-1], w.outer[:len(w.outer)-1]
		w.visitor.leave(left, w.here.file)
	case token.EOF:
		w.finishFile()
	case token.Skipped:
		w.here.skipUntil = mark.End()
		w.here.skipped = mark.Pos <= w.firstText() && w.restIsSkipped()
		if w.wantPieces && !w.here.resumed {
			w.addPiece(mark)
		}
	case token.ListOff:
		w.here.turnsOff = true
	case token.ListOn:
		w.off, w.here.turnsOff = false, false
	case token.NewPage:
		w.here.newPage = true
	}
}

func (w *walker) firstText() token.Pos {
	return w.here.end() - token.Pos(len(bytes.TrimLeft(w.here.text, " \t")))
}

func (w *walker) restIsSkipped() bool { return w.here.end() < w.here.skipUntil }

func (w *walker) open(file *scan.File) {
	w.here = place{line: line{file: file}, ordinary: file.Input().Ordinary}
	w.startLine(0)
}

func (w *walker) startLine(offset int) {
	l := &w.here.line
	l.number++
	l.pos = l.file.Pos(offset)
	l.text, _, _ = bytes.Cut(l.file.Text()[offset:], []byte{'\n'})
	l.ascii = w.here.ordinary || display.IsPrintableASCII(l.text)
	l.resumed, l.skipped = false, w.restIsSkipped()
}

// advanceTo visits the lines before the one that pos lies on.
func (w *walker) advanceTo(pos token.Pos) {
	for pos > w.here.end() && w.here.number < w.here.file.Lines() && !w.stopped {
		w.finishLine()
		w.startLine(w.here.file.Offset(w.here.end()) + 1)
	}
}

func (w *walker) finishFile() {
	file := w.here.file
	w.advanceTo(file.Pos(len(file.Text())))
	if file.Lines() > 0 {
		w.here.skipped = w.here.skipped || len(w.here.records) == 0 && w.here.skipUntil == w.here.end() && len(w.here.text) > 0
		w.finishLine()
	}
}

func (w *walker) addDiagnostic(record token.Token) {
	if len(w.lateOrder) > 0 && w.lateOrder[0] == w.diagnostics {
		w.lateOrder = w.lateOrder[1:]
	} else {
		w.here.diagnostics = append(w.here.diagnostics, w.scanner.Diagnostic(record))
	}
	w.diagnostics++
}

func (w *walker) finishLine() {
	h := &w.here
	if !h.resumed {
		w.addLateRecords()
		w.takePieces()
	}
	h.off = w.off
	if len(h.diagnostics) > 0 {
		h.diagnostics = slices.DeleteFunc(h.diagnostics, func(d token.Diagnostic) bool { return !w.admit(d.Severity) })
	}
	if (!h.resumed || len(h.records) > 0 || h.newPage) && !w.stopped {
		w.stopped = !w.visitor.visit(&h.line)
	}
	w.off = w.off || h.turnsOff
	h.records, h.diagnostics, h.pieces = h.records[:0], h.diagnostics[:0], h.pieces[:0]
	h.turnsOff, h.newPage = false, false
}

func (w *walker) addLateRecords() {
	h := &w.here
	late := w.lateBetween(h.pos, h.end()+1)
	for i := range late {
		late[i].shown = true
		h.diagnostics = append(h.diagnostics, late[i].Diagnostic)
	}
	if len(late) > 0 {
		slices.SortStableFunc(h.diagnostics, func(a, b token.Diagnostic) int { return cmp.Compare(a.Pos, b.Pos) })
	}
	if w.wantPieces {
		for _, t := range w.tailsBetween(h.pos, h.end()+1) {
			if !t.Kind.IsMark() && t.Kind != token.EOF || t.Kind == token.Skipped {
				w.addPiece(t)
			}
		}
	}
}

// leftOver returns what belongs to no line of the listing: diagnostics in system
// headers, and messages about other files.
func (w *walker) leftOver() (diagnostics []token.Diagnostic, messages []Message) {
	for _, d := range w.late {
		if !d.shown && w.admit(d.Severity) {
			diagnostics = append(diagnostics, d.Diagnostic)
		}
	}
	if w.options.Messages != nil && !w.options.MoreFollow {
		messages = slices.DeleteFunc(w.options.Messages.TakeUnplaced(), func(m Message) bool { return !w.admit(m.Severity) })
	}
	return diagnostics, messages
}
