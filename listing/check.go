package listing

import (
	"io"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Check writes the diagnostics alone, as compilers do:
//
//	file:line:col: severity: message [kind]
//
// each followed by its line, a marker, and its notes.
func Check(w io.Writer, s *scan.Scanner, options Options) error {
	if err := restart(s, false); err != nil {
		return err
	}
	p := newPrinter(w, s, options)
	shown := tally{limit: options.MaxErrors}
	for t := range s.All() {
		if t.Kind.IsDiagnostic() && (options.Filter == nil || options.Filter.Shows(s.Diagnostic(t))) && shown.admit(s.Diagnostic(t).Severity) {
			p.standalone(s.Diagnostic(t))
			if !p.Spill() {
				break
			}
		}
	}
	if shown.cut > 0 {
		p.wrapped(style{}, s.Main().Name+": "+shown.notice())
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
