package dump

import (
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// JSONL returns the format with one JSON object on each line.
func JSONL() Format { return Format{start: startJSONL} }

func startJSONL(s *scan.Scanner, _ *scan.Options) (printFunc, error) {
	var file string
	var opening []byte // the same for every record of a file
	return func(out *sink.Buffer, r *record) error {
		if r.File != file || opening == nil {
			file, opening = r.File, sink.AppendJSON(append(opening[:0], `{"file":`...), r.File)
		}
		b := append(out.B, opening...)
		b = sink.AppendInt(append(b, `,"line":`...), r.Line)
		b = sink.AppendInt(append(b, `,"col":`...), r.Col)
		b = append(append(b, `,"class":"`...), r.token.Class().String()...)
		b = sink.AppendJSON(append(b, `","kind":`...), r.kind)
		if r.hasCode {
			b = sink.AppendInt(append(b, `,"code":`...), r.code)
		}
		b = sink.AppendJSON(append(b, `,"text":`...), r.text)
		switch {
		case r.hasValue:
			b = sink.AppendJSON(append(b, `,"value":`...), r.value)
		case r.token.Kind.IsName():
			b = sink.AppendInt(append(b, `,"serial":`...), int(r.token.Serial))
		case r.token.Kind.IsDiagnostic():
			b = sink.AppendJSON(append(b, `,"message":`...), r.diagnostic.Message)
			b = appendNotes(b, s, s.Notes(r.diagnostic))
		}
		out.B = append(b, "}\n"...)
		return nil
	}, nil
}

func appendNotes(b []byte, s *scan.Scanner, notes []token.Note) []byte {
	if len(notes) == 0 {
		return b
	}
	b = append(b, `,"notes":[`...)
	for _, note := range notes {
		at := s.Position(note.Pos)
		b = sink.AppendJSON(append(b, `{"file":`...), at.File)
		b = sink.AppendInt(append(b, `,"line":`...), at.Line)
		b = sink.AppendInt(append(b, `,"col":`...), at.Col)
		b = append(sink.AppendJSON(append(b, `,"message":`...), note.Message), "},"...)
	}
	b[len(b)-1] = ']'
	return b
}
