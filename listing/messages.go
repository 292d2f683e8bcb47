package listing

import (
	"fmt"
	"io"
	"strconv"

	"github.com/tokdump/tokdump/listing/internal/buildlog"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Message is a diagnostic from a later phase, such as a parser or a compiler.
type Message struct {
	token.Position // an empty File means the main file; Line or Col is 0 if not known
	Severity       token.Severity
	Text           string

	logged *buildlog.Entry // if it comes from a compiler, whose columns need interpreting
	span   span            // if it comes from MessageAt
	placed bool
}

// A span is some text of a file, whatever #line directives claim.
type span struct {
	file     string
	from, to int // offsets
}

// MessageAt returns a message about a token, whose marker will cover just that. For
// a token from a macro, it covers the macro's name.
func MessageAt(s *scan.Scanner, t token.Token, severity token.Severity, text string) Message {
	m := Message{Position: s.Position(t.Pos), Severity: severity, Text: text}
	if file := s.File(t.Pos); file != nil {
		in, from := file.Input(), file.Offset(t.Pos)
		if m.span = (span{file.Name, from, from + int(t.Len)}); t.TextPos != t.Pos {
			m.span.to = in.SkipName(from)
		}
	}
	return m
}

// String returns the message as "file:line:col: severity: text".
func (m Message) String() string {
	place := ""
	for _, part := range []string{m.File, strconv.Itoa(m.Line), strconv.Itoa(m.Col)} {
		if part != "" && part != "0" {
			place += part + ":"
		}
	}
	if place == "" {
		return m.Text
	}
	return place + " " + m.Severity.String() + ": " + m.Text
}

// Messages is a set of messages to merge into listings. Each is shown once. The
// zero value is empty; listings that share a set must not run at the same time.
type Messages struct{ list []Message }

// Add adds a message. Its column counts characters, as that of a token.Position does.
func (ms *Messages) Add(m Message) { ms.list = append(ms.list, m) }

// Errors returns the number of messages that are errors.
func (ms *Messages) Errors() int {
	errors := 0
	for _, m := range ms.list {
		if m.Severity == token.SeverityError {
			errors++
		}
	}
	return errors
}

// TakeUnplaced returns the messages that no listing has shown, and counts them
// as shown.
func (ms *Messages) TakeUnplaced() []Message {
	var rest []Message
	for i := range ms.list {
		if !ms.list[i].placed {
			ms.list[i].placed = true
			rest = append(rest, ms.list[i])
		}
	}
	return rest
}

// ReadMessages reads what gcc, clang, GNAT or Free Pascal has printed, or any
// program that writes messages as one of them does. It leaves out their banners
// and quoted source. Any other line is kept, as a message without a position.
func ReadMessages(r io.Reader) (*Messages, error) {
	data, err := io.ReadAll(io.LimitReader(r, scan.MaxFileSize+1))
	if len(data) > scan.MaxFileSize {
		return nil, fmt.Errorf("messages: %w", scan.ErrTooLarge)
	}
	ms := new(Messages)
	for _, e := range buildlog.Read(data) {
		ms.Add(Message{Position: e.Position, Severity: e.Severity, Text: e.Text, logged: &e})
	}
	return ms, err
}
