package main

import (
	"io"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/listing/tree"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

type parseCommand struct {
	Format string `enum:"text,json,sexpr,dot,html,repaired" default:"text" placeholder:"FORMAT" help:"text, json, sexpr, dot, html, or repaired (the source with every repair made)."`
	Full   bool   `help:"Keep every production's node, and show the role of each part."`
	Start  string `enum:",expression,statement" default:"" placeholder:"WHAT" help:"Parse a fragment: an expression, or a statement."`
	limitFlag
	sources
}

func (parseCommand) Help() string {
	return `Mistakes go to standard error, or into the page.

Examples:

  tokdump parse hello.pas
  tokdump parse --full --format json hello.pas
  echo 'a + b * c' | tokdump parse --lang c --start expression -
  tokdump parse --semantics --format html hello.pas > tree.html
  tokdump parse --format repaired broken.pas > mended.pas`
}

func (c *parseCommand) Run(context *kong.Context) error {
	c.Syntax = true
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	b.opener.goal.Start, b.opener.goal.NoTree = c.Start, c.Format == "repaired"
	show := func(w *slot) error {
		if err := w.unit.Findings().Unparsed; err != nil {
			return err
		}
		if c.Format == "text" {
			b.nameAmongSeveral(w, w.unit.Main())
		}
		return c.write(w, w.unit)
	}
	if c.Format != "html" {
		return b.runAll(b.withMistakes(c.limitFlag, show))
	}
	b.isListing = true
	_ = tree.HTMLStart(b.out, strings.Join(c.Files[:min(len(c.Files), 3)], ", ")) // finish reports a failed write
	return b.runAll(func(_ *scan.Scanner, w *slot) error { return show(w) })
}

func (c *parseCommand) write(w io.Writer, u *syntax.Unit) error {
	treeOf := u.ShortTree
	if c.Full {
		treeOf = u.FullTree
	}
	switch c.Format {
	case "json":
		return tree.JSON(w, treeOf())
	case "sexpr":
		return tree.SExpr(w, treeOf())
	case "dot":
		return tree.DOT(w, treeOf())
	case "html":
		return tree.HTML(w, treeOf(), u.Diagnostics())
	case "repaired":
		text, err := u.Repaired()
		if err == nil {
			_, err = w.Write(text)
		}
		return err
	}
	return tree.Text(w, treeOf())
}
