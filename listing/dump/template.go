package dump

import (
	"errors"
	"fmt"
	"reflect"
	"text/template"

	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// fields is what a template sees.
type fields struct {
	File                             string
	Line, Col                        int
	Class, Kind                      string
	Code                             int
	Text, Value                      string
	Serial                           int
	Message                          string
	Offset, ByteCol, EndLine, EndCol int
	Lexeme                           string
	Ended                            bool // for a line: it has a line end
}

// Template returns the format that runs a text/template for each record. If it
// defines "header" and "footer", those run before and after each file; "line" runs
// after the records of each source line. The file's name is for errors.
func Template(file, text string) (Format, error) {
	parsed, warnings, err := parseTemplate(file, text, reflect.TypeFor[fields](), "header", "line", "footer")
	if err != nil {
		return Format{}, err
	}
	return Format{warnings: warnings, start: func(s *scan.Scanner, options *scan.Options) (printFunc, error) {
		t, err := withOwnVariables(parsed)
		if err != nil {
			return nil, err
		}
		run := &templateRun{scanner: s, record: t, header: t.Lookup("header"), line: t.Lookup("line"), footer: t.Lookup("footer"), text: text}
		options.Marks = run.line != nil
		return run.print, nil
	}}, nil
}

func parseTemplate(file, text string, sees reflect.Type, parts ...string) (parsed *template.Template, warnings []string, err error) {
	if parsed, err = template.New(file).Funcs(functions(nil)).Parse(text); err == nil {
		warnings, err = review(parsed, sees, parts)
	}
	if err != nil {
		return nil, nil, withLine(err, file, text)
	}
	return parsed, warnings, nil
}

// withOwnVariables returns a copy of a template for one file.
func withOwnVariables(parsed *template.Template) (*template.Template, error) {
	t, err := parsed.Clone()
	if err != nil {
		return nil, err
	}
	return t.Funcs(functions(variables{})), nil
}

// A templateRun writes one scan.
type templateRun struct {
	scanner                      *scan.Scanner
	record, header, line, footer *template.Template
	text                         string // of the template
	open                         []openFile
	isStopped                    bool
	err                          error
}

type openFile struct {
	*scan.File
	linesDone int
}

func (t *templateRun) execute(out *sink.Buffer, part *template.Template, f fields) {
	if part == nil || part.Tree == nil || t.err != nil || t.isStopped {
		return
	}
	err := part.Execute(out, f)
	if t.isStopped = errors.Is(err, errStop); err != nil && !t.isStopped {
		t.err = withLine(fmt.Errorf("%w (at %s:%d)", err, f.File, f.Line), t.record.Name(), t.text)
	}
}

func (t *templateRun) print(out *sink.Buffer, r *record) error {
	main := t.scanner.Main()
	if t.open == nil {
		t.open = []openFile{{File: main}}
		t.execute(out, t.header, fields{File: main.Name})
	}
	if t.line != nil {
		t.catchUp(out, r.token)
	}
	if !r.token.Kind.IsMark() && !t.isStopped {
		t.execute(out, t.record, r.fields())
	}
	if r.token.Kind == token.EOF {
		t.execute(out, t.footer, fields{File: main.Name, Line: main.Lines()})
	}
	return t.err
}

func (r *record) fields() fields {
	end := r.end()
	f := fields{
		File: r.File, Line: r.Line, Col: r.Col, Class: r.token.Class().String(), Kind: r.kind, Code: r.code,
		Text: string(r.text), Value: string(r.value), Message: r.diagnostic.Message,
		Offset: r.offset(), ByteCol: r.byteCol(), EndLine: end.Line, EndCol: end.Col, Lexeme: string(r.scanner.Lexeme(r.token)),
	}
	if r.token.Kind.IsName() {
		f.Serial = int(r.token.Serial)
	}
	return f
}

// catchUp runs the "line" template for the lines that come before a record.
func (t *templateRun) catchUp(out *sink.Buffer, next token.Token) {
	here, pos := &t.open[len(t.open)-1], next.Pos
	if next.Kind == token.EnterFile {
		pos = t.scanner.File(pos).IncludedAt
	}
	upTo := 0
	if next.Kind == token.EOF || next.Kind == token.LeaveFile {
		upTo = here.Lines()
	} else if here.Contains(pos) {
		upTo, _ = here.Locate(pos)
		upTo--
	}
	for ; here.linesDone < upTo; here.linesDone++ {
		start, end := here.Line(here.linesDone + 1)
		t.execute(out, t.line, fields{File: here.Name, Line: here.linesDone + 1, Text: string(here.Text()[start:end]), Ended: end < len(here.Text())})
	}
	switch next.Kind {
	case token.EnterFile:
		t.open = append(t.open, openFile{File: t.scanner.File(next.Pos)})
	case token.LeaveFile:
		t.open = t.open[:len(t.open)-1]
	}
}
