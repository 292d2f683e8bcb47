// Package dump writes a scanner's records for programs to read: as JSON, as
// columns, as clang does, or in a course's own format.
package dump

import (
	"bytes"
	"io"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Format is a way of writing records. One may serve many scanners at once.
type Format struct {
	// Kinds, if not nil, renames kinds and gives them codes.
	Kinds *Kinds

	warnings []string
	// start prepares to write one scan, and may ask for more kinds of record.
	start func(s *scan.Scanner, options *scan.Options) (printFunc, error)
}

type printFunc func(*sink.Buffer, *record) error

// A record is a token, comment, directive, diagnostic or the end of the file,
// with its fields worked out. Its slices are valid until the next record.
type record struct {
	scanner *scan.Scanner
	token   token.Token
	token.Position
	kind       string
	code       int
	hasCode    bool
	text       []byte
	value      []byte
	hasValue   bool
	diagnostic token.Diagnostic
}

// Warnings returns what looks like a slip in a template, each with its place.
func (f Format) Warnings() []string { return f.warnings }

// Write restarts the scanner, and writes all its records.
func (f Format) Write(w io.Writer, s *scan.Scanner) error { return f.each(w, s, nil) }

// An Origin says which record some output came from.
type Origin struct {
	End   int // the offset in the output just after it
	Token token.Token
}

// Trace is Write into memory, and also returns where each part came from.
func (f Format) Trace(s *scan.Scanner) ([]byte, []Origin, error) {
	var output bytes.Buffer
	var origins []Origin
	err := f.each(&output, s, func(t token.Token, unwritten int) {
		origins = append(origins, Origin{output.Len() + unwritten, t})
	})
	return output.Bytes(), origins, err
}

func (f Format) each(w io.Writer, s *scan.Scanner, printed func(t token.Token, unwritten int)) error {
	options := s.Options()
	options.Diagnostics, options.Marks = true, false
	printRecord, err := f.start(s, &options)
	if err == nil {
		err = s.Rescan(options)
	}
	if err != nil {
		return err
	}
	out := sink.New(w)
	r := record{scanner: s}
	for t := range s.All() {
		r.fill(s, t)
		f.Kinds.apply(&r)
		if err = printRecord(out, &r); printed != nil {
			printed(t, len(out.B))
		}
		if err != nil || !out.Spill() {
			break
		}
	}
	if closeErr := out.Close(); closeErr != nil {
		return closeErr
	}
	return err
}

func (r *record) fill(s *scan.Scanner, t token.Token) {
	if r.token.Kind.IsDiagnostic() {
		r.diagnostic = token.Diagnostic{}
	}
	r.token, r.Position, r.kind, r.text = t, s.Position(t.Pos), s.KindName(t.Kind), s.Bytes(t)
	r.value, r.hasValue = s.AppendValue(r.value[:0], t)
	if t.Kind.IsDiagnostic() {
		r.diagnostic = s.Diagnostic(t)
		r.kind = string(r.diagnostic.Problem)
	}
}

// The other fields are worked out only where they are printed.

func (r *record) offset() int { return r.scanner.File(r.token.Pos).BytesBefore(r.token.Pos) }

func (r *record) byteCol() int {
	file := r.scanner.File(r.token.Pos)
	line, _ := file.Locate(r.token.Pos)
	start, _ := file.Line(line)
	return file.Offset(r.token.Pos) - start + 1
}

// end returns where the last character stands. All of a token from a macro stands
// where the macro is used.
func (r *record) end() token.Position {
	if r.token.TextPos != r.token.Pos {
		return r.Position
	}
	file := r.scanner.File(r.token.Pos)
	_, size := utf8.DecodeLastRune(file.Text()[file.Offset(r.token.Pos):file.Offset(r.token.End())])
	return r.scanner.Position(r.token.End() - token.Pos(size))
}
