package listing

import (
	"strconv"

	"github.com/tokdump/tokdump/token"
)

// A Message is a diagnostic from a later phase, such as a parser or a compiler.
type Message struct {
	token.Position // an empty File means the main file; Line or Col is 0 if not known
	Severity       token.Severity
	Text           string

	onScreen bool // Col is known to count the columns of a screen
	placed   bool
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

// Add adds a message.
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
