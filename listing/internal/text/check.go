package text

import (
	"io"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Check writes the diagnostics alone, with merged messages among them.
func Check(w io.Writer, s *scan.Scanner, options lines.Settings) error {
	messages, err := lines.PlaceMessages(s, options)
	if err != nil {
		return err
	}
	p, shown := newPrinter(w, s, options), lines.Tally{Limit: options.MaxErrors}
	show := func(d token.Diagnostic) {
		if (options.Shows == nil || options.Shows(d)) && shown.Admit(d.Severity) {
			p.standalone(d)
		}
	}
	for t := range s.All() {
		for ; len(messages) > 0 && (t.Kind == token.EOF || messages[0].Pos < t.Pos && s.File(t.Pos).Contains(messages[0].Pos)); messages = messages[1:] {
			show(messages[0])
		}
		if t.Kind.IsDiagnostic() {
			if show(s.Diagnostic(t)); !p.Spill() {
				break
			}
		}
	}
	if p.strays(&shown); shown.Cut > 0 {
		p.wrapped(style{}, s.Main().Name+": "+shown.Notice())
	}
	return p.Close()
}

// standalone writes a diagnostic with its own copy of the source line.
func (p *printer) standalone(d token.Diagnostic) {
	at, file := p.scanner.Position(d.Pos), p.scanner.File(d.Pos)
	p.heading(at, d.Severity, d.Message, d.Problem)
	p.setMostLines(at.Line)
	number, _ := file.Locate(d.Pos)
	start, end := file.Line(number)
	shown := p.excerpt(max(at.Line, 0), row{pos: file.Pos(start), text: file.Text()[start:end]}, d)
	p.marker(shown, d)
	p.endRow()
	for _, note := range p.scanner.Notes(d) {
		p.heading(p.scanner.Position(note.Pos), token.SeverityNote, note.Message, "")
	}
}

func (p *printer) heading(at token.Position, severity token.Severity, message string, problem token.Problem) {
	p.visible(p.strong, []byte(at.String()+":"), 0)
	p.Add(" ")
	p.styled(p.severity[severity], severity.String()+":")
	p.Add(" ")
	p.visible(style{}, []byte(message), 0)
	if problem != "" {
		p.Add(" ", p.faint.on, "[", string(problem), "]", p.faint.off)
	}
	p.endRow()
}
