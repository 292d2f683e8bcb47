package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/tree"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

type parseCommand struct {
	Format string `enum:"text,json,sexpr,dot,html,repaired" default:"text" placeholder:"FORMAT" help:"text, json, sexpr, dot, html, or repaired (the source with every repair made)."`
	limitFlag
	sources
}

func (parseCommand) Help() string {
	return `Mistakes go to standard error, or into the page.

Examples:

  tokdump parse hello.pas
  tokdump parse --format html hello.pas > tree.html
  tokdump parse --format repaired broken.pas > mended.pas`
}

func (c *parseCommand) Run(context *kong.Context) error {
	c.Syntax = true
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	if c.Format == "html" {
		_ = tree.HTMLStart(b.out, strings.Join(c.Files[:min(len(c.Files), 3)], ", ")) // finish reports a failed write
		return b.runAll(writePage)
	}
	return b.runAll(func(s *scan.Scanner, w *slot) error {
		t, err := syntax.Parse(s)
		if err != nil {
			return err
		}
		if len(b.inputs) > 1 && c.Format == "text" {
			_, _ = fmt.Fprintln(w, display.String(s.Main().Name)+":") // as above
		}
		var mistakes bytes.Buffer
		w.then = func() {
			if b.out.Flush() == nil {
				_, _ = mistakes.WriteTo(os.Stderr) // there is nowhere to report that
			}
		}
		return errors.Join(c.write(w, t), s.Rescan(s.Options()), listing.Check(&mistakes, s, listing.Options{MaxErrors: int(c.MaxErrors)}))
	})
}

func (c *parseCommand) write(w io.Writer, t *syntax.Tree) error {
	switch c.Format {
	case "json":
		return tree.JSON(w, t)
	case "sexpr":
		return tree.SExpr(w, t)
	case "dot":
		return tree.DOT(w, t)
	case "repaired":
		text, err := t.Repaired()
		if err == nil {
			_, err = w.Write(text)
		}
		return err
	}
	return tree.Text(w, t)
}

func writePage(s *scan.Scanner, w *slot) error {
	t, err := syntax.Parse(s)
	if err == nil {
		err = s.Rescan(s.Options())
	}
	if err != nil {
		return err
	}
	var diagnostics []token.Diagnostic
	for record := range s.All() {
		if record.Kind.IsDiagnostic() {
			diagnostics = append(diagnostics, s.Diagnostic(record))
		}
	}
	return tree.HTML(w, t, diagnostics)
}
