package findings

import (
	"io"

	"github.com/tokdump/tokdump/internal/safejson"
	"github.com/tokdump/tokdump/token"
)

// A record is a diagnostic as a token stream has it, and its fixes.
type record struct {
	place
	Class   string        `json:"class"`
	Kind    token.Problem `json:"kind"`
	Text    string        `json:"text"`
	Message string        `json:"message"`
	Notes   []noteRecord  `json:"notes,omitempty"`
	Fixes   []fixRecord   `json:"fixes,omitempty"`
}

type place struct {
	File string `json:"file"`
	Line int    `json:"line"`
	Col  int    `json:"col"`
}

type noteRecord struct {
	place
	Message string `json:"message"`
}

type fixRecord struct {
	place
	ToLine int    `json:"to_line"` // just after what is replaced
	ToCol  int    `json:"to_col"`
	Text   string `json:"text"`
}

// WriteJSONL writes an object for each diagnostic.
func (r *Report) WriteJSONL(w io.Writer) error {
	encoder := safejson.NewEncoder(w)
	for _, f := range r.findings {
		out := record{place: place(f.start), Class: f.Severity.String(), Kind: f.Problem, Text: f.text, Message: f.Message}
		for _, n := range f.notes {
			out.Notes = append(out.Notes, noteRecord{place(n.at), n.message})
		}
		for _, e := range f.edits {
			out.Fixes = append(out.Fixes, fixRecord{place(e.start), e.end.Line, e.end.Col, e.text})
		}
		if err := encoder.Encode(out); err != nil {
			return err
		}
	}
	return nil
}

// Notices says what --max-errors has cut, for a format that has no room for it.
func (r *Report) Notices() []string { return r.notices }
