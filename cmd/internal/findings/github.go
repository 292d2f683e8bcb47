package findings

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/tokdump/tokdump/listing/display"
)

// WriteGitHub writes a workflow command for each diagnostic, which GitHub shows
// beside the line. Its escapes keep source text from forging another command.
func (r *Report) WriteGitHub(w io.Writer) error {
	data := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	property := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
	var out strings.Builder
	for _, f := range r.findings {
		file := display.String(property.Replace(filepath.ToSlash(f.start.File))) // GitHub has no escape for other controls
		fmt.Fprintf(&out, "::%s file=%s,line=%d", f.Severity, file, f.start.Line)
		if f.end.Line == f.start.Line { // columns are allowed within one line only
			fmt.Fprintf(&out, ",col=%d,endColumn=%d", f.start.Col, max(f.end.Col-1, f.start.Col))
		} else {
			fmt.Fprintf(&out, ",endLine=%d", f.end.Line)
		}
		message := display.String(f.Message)
		for _, n := range f.notes {
			message += "\n" + display.String(n.at.String()+": "+n.message)
		}
		fmt.Fprintf(&out, ",title=%s::%s\n", f.Problem, data.Replace(message))
	}
	for _, notice := range r.notices {
		fmt.Fprintf(&out, "::notice::%s\n", data.Replace(display.String(notice)))
	}
	_, err := io.WriteString(w, out.String())
	return err
}
