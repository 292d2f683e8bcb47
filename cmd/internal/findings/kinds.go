package findings

import (
	"fmt"
	"io"

	"github.com/tokdump/tokdump/token"
)

// WriteKinds writes the line and kind of each error, which is what a student's checker can be
// asked to match. Wording, columns and warnings are matters of taste.
func (r *Report) WriteKinds(w io.Writer) error {
	for _, f := range r.findings {
		if f.Severity != token.SeverityError {
			continue
		}
		if _, err := fmt.Fprintln(w, f.start.Line, f.Problem); err != nil {
			return err
		}
	}
	return nil
}
