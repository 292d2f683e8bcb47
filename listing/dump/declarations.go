package dump

import (
	"errors"
	"io"
	"reflect"
	"text/template"

	"github.com/tokdump/tokdump/internal/safejson"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
)

// A declaration is what JSON and a template are given.
type declaration struct {
	File  string `json:"file"`
	Line  int    `json:"line"`
	Col   int    `json:"col"`
	Name  string `json:"name"`
	Kind  string `json:"kind"`
	Type  string `json:"type"`
	Scope string `json:"scope"`
	Level int    `json:"level"`
	Uses  []use  `json:"uses"`
}

type use struct {
	File string `json:"file"`
	Line int    `json:"line"`
	Col  int    `json:"col"`
}

func describe(u *syntax.Unit, d *scope.Declaration) declaration {
	at, uses := u.Position(d.Pos), make([]use, len(d.Uses))
	for i, pos := range d.Uses {
		uses[i] = use(u.Position(pos))
	}
	return declaration{at.File, at.Line, at.Col, d.Name, string(d.Kind), d.Type, d.Block.Path(), d.Block.Level, uses}
}

// A ScopeFormat is a way of writing a unit's declarations. The zero value writes a JSON
// object for each, on a line.
type ScopeFormat struct {
	template *template.Template
	text     string
	warnings []string
}

// ScopeTemplate returns the format that runs a text/template for each declaration. If it
// defines "header" and "footer", those run before and after each file.
func ScopeTemplate(file, text string) (f ScopeFormat, err error) {
	f.text = text
	f.template, f.warnings, err = parseTemplate(file, text, reflect.TypeFor[declaration](), "header", "footer")
	return f, err
}

// Warnings returns what looks like a slip in a template, each with its place.
func (f ScopeFormat) Warnings() []string { return f.warnings }

// Write writes the declarations in order.
func (f ScopeFormat) Write(w io.Writer, u *syntax.Unit) error {
	if f.template != nil {
		return f.execute(w, u)
	}
	encoder := safejson.NewEncoder(w)
	for _, d := range u.Declarations() {
		if err := encoder.Encode(describe(u, d)); err != nil {
			return err
		}
	}
	return nil
}

func (f ScopeFormat) execute(w io.Writer, u *syntax.Unit) error {
	t, err := withOwnVariables(f.template)
	if err != nil {
		return err
	}
	run := func(part *template.Template, d declaration) {
		if err == nil && part != nil && part.Tree != nil {
			err = part.Execute(w, d)
		}
	}
	run(t.Lookup("header"), declaration{File: u.Main().Name})
	for _, d := range u.Declarations() {
		run(t, describe(u, d))
	}
	run(t.Lookup("footer"), declaration{File: u.Main().Name})
	if err == nil || errors.Is(err, errStop) {
		return nil
	}
	return withLine(err, t.Name(), f.text)
}
