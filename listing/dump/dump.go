// Package dump writes a scanner's records for programs to read.
package dump

import (
	"io"

	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Format writes all the records of a scan, from the start. One Format may
// serve many scanners at once.
type Format interface {
	Write(w io.Writer, s *scan.Scanner) error
}

// A record is a token, comment, directive, diagnostic or the end of the file,
// with its fields worked out. Its slices are valid until the next record.
type record struct {
	token token.Token
	token.Position
	kind       string
	text       []byte
	value      []byte
	hasValue   bool
	diagnostic token.Diagnostic
}

// each restarts the scanner and gives every record to print.
func each(w io.Writer, s *scan.Scanner, print func(*sink.Buffer, *record) error) error {
	options := s.Options()
	options.Diagnostics, options.Marks = true, false
	if err := s.Restart(options); err != nil {
		return err
	}
	out := sink.New(w)
	var r record
	var err error
	for t := range s.All() {
		r.fill(s, t)
		if err = print(out, &r); err != nil || !out.Spill() {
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
