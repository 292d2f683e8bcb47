package dump

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"text/template"
	"text/template/parse"

	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// fields is what a template sees.
type fields struct {
	File        string
	Line, Col   int
	Class, Kind string
	Code        int
	Text, Value string
	Serial      int
	Message     string
}

const fieldList = ".File .Line .Col .Class .Kind .Code .Text .Value .Serial .Message"

// Template returns the format that runs a text/template for each record. If it
// defines "header", that runs before each file; "line" runs after the records
// of each source line. The file's name is for errors.
func Template(file, text string) (Format, error) {
	t, err := template.New(file).Funcs(template.FuncMap{
		"lower": strings.ToLower, "upper": strings.ToUpper, "quote": strconv.Quote, "int": toInt, "float": toFloat,
	}).Parse(text)
	if err != nil {
		return Format{}, plainError(err)
	}
	for _, part := range t.Templates() {
		if field := unknownField(part.Root); field != nil {
			place, _ := part.ErrorContext(field)
			return Format{}, fmt.Errorf("%s: there is no field %s; the fields are %s", place, field, fieldList)
		}
	}
	return Format{start: func(s *scan.Scanner, options *scan.Options) (printFunc, error) {
		run := &templateRun{scanner: s, record: t, header: t.Lookup("header"), line: t.Lookup("line")}
		options.Marks = run.line != nil
		return run.print, nil
	}}, nil
}

func plainError(err error) error { return errors.New(strings.TrimPrefix(err.Error(), "template: ")) }

// unknownField finds a misspelled field before any output, also in a branch
// that only a rare record would take.
func unknownField(node parse.Node) *parse.FieldNode {
	var children []parse.Node
	switch n := node.(type) {
	case *parse.FieldNode:
		if _, known := reflect.TypeFor[fields]().FieldByName(n.Ident[0]); !known {
			return n
		}
	case *parse.ListNode:
		if n != nil {
			children = n.Nodes
		}
	case *parse.ActionNode:
		children = []parse.Node{n.Pipe}
	case *parse.IfNode:
		children = []parse.Node{n.Pipe, n.List, n.ElseList}
	case *parse.WithNode:
		children = []parse.Node{n.Pipe, n.List, n.ElseList}
	case *parse.PipeNode:
		for _, command := range n.Cmds {
			children = append(children, command.Args...)
		}
	}
	for _, child := range children {
		if field := unknownField(child); field != nil {
			return field
		}
	}
	return nil
}

// toInt drops any fraction. The result is an int64 if it fits, so that it can be
// compared, and otherwise a *big.Int, which prints as one would.
func toInt(value reflect.Value) (reflect.Value, error) {
	text := numberText(value)
	whole, ok := new(big.Int).SetString(text, 10)
	if !ok {
		f, err := toFloat(value)
		if whole, _ = big.NewFloat(f).Int(nil); err != nil || whole == nil {
			return value, fmt.Errorf("%q is not a whole number", text)
		}
	}
	if whole.IsInt64() {
		return reflect.ValueOf(whole.Int64()), nil
	}
	return reflect.ValueOf(whole), nil
}

func toFloat(value reflect.Value) (float64, error) {
	f, err := strconv.ParseFloat(numberText(value), 64)
	if errors.Is(err, strconv.ErrSyntax) || math.IsNaN(f) {
		return 0, fmt.Errorf("%q is not a number", numberText(value))
	}
	return f, nil
}

// numberText gives 0 for the value of a malformed number, which is empty.
func numberText(value reflect.Value) string {
	if text := fmt.Sprint(value); text != "" {
		return text
	}
	return "0"
}

// A templateRun writes one scan.
type templateRun struct {
	scanner              *scan.Scanner
	record, header, line *template.Template
	open                 []openFile
	err                  error
}

type openFile struct {
	*scan.File
	linesDone int
}

func (t *templateRun) execute(out *sink.Buffer, part *template.Template, f fields) {
	if part != nil && part.Tree != nil && t.err == nil {
		if err := part.Execute(out, f); err != nil {
			t.err = fmt.Errorf("%w (at %s:%d)", plainError(err), f.File, f.Line)
		}
	}
}

func (t *templateRun) print(out *sink.Buffer, r *record) error {
	if t.open == nil {
		t.open = []openFile{{File: t.scanner.Main()}}
		t.execute(out, t.header, fields{File: t.scanner.Main().Name})
	}
	if t.line != nil {
		t.catchUp(out, r.token)
	}
	if !r.token.Kind.IsMark() {
		f := fields{r.File, r.Line, r.Col, r.token.Class().String(), r.kind, r.code, string(r.text), string(r.value), 0, r.diagnostic.Message}
		if r.token.Kind.IsName() {
			f.Serial = int(r.token.Serial)
		}
		t.execute(out, t.record, f)
	}
	return t.err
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
		t.execute(out, t.line, fields{File: here.Name, Line: here.linesDone + 1, Text: string(here.Text()[start:end])})
	}
	switch next.Kind {
	case token.EnterFile:
		t.open = append(t.open, openFile{File: t.scanner.File(next.Pos)})
	case token.LeaveFile:
		t.open = t.open[:len(t.open)-1]
	}
}
