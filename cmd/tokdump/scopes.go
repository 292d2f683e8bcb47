package main

import (
	"errors"
	"fmt"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/dump"
)

type scopesCommand struct {
	Format   string `enum:",text,jsonl" default:"" placeholder:"FORMAT" help:"text or jsonl."`
	Template string `relative:"" placeholder:"FILE" help:"Print each declaration by a Go template."`
	limitFlag
	sources
}

func (scopesCommand) Help() string {
	return `Shows each name's kind, type and uses, the block that it is in, and the name
that it hides. Mistakes go to standard error.

Examples:

  tokdump scopes hello.pas
  tokdump scopes --format jsonl hello.c
  tokdump scopes --template course.tmpl hello.adb`
}

func (c *scopesCommand) Run(context *kong.Context) error {
	format, err := c.format()
	if err != nil {
		return err
	}
	c.Semantics = true
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	return b.runAll(b.withMistakes(c.limitFlag, func(w *slot) error {
		switch found := w.unit.Findings(); {
		case found.Unparsed != nil:
			return found.Unparsed
		case !found.IsChecked:
			w.remarks = nil
			return fmt.Errorf("%s: %s; 'tokdump symbols' lists the names", w.unit.Main().Name, found.Unchecked)
		case c.Format == "jsonl" || c.Template != "":
			return format.Write(w, w.unit)
		case !w.isFirst:
			_, _ = fmt.Fprintln(w) // finish reports a failed write
		}
		return listing.Scopes(w, w.unit, listing.Options{Color: b.color})
	}))
}

func (c *scopesCommand) format() (format dump.ScopeFormat, err error) {
	switch {
	case c.Template != "" && c.Format != "":
		err = errors.New("--template is a format of its own, so it goes without --format")
	case c.Template != "":
		format, err = parseFile(c.Template, dump.ScopeTemplate)
	}
	for _, warning := range format.Warnings() {
		program.Complain(errors.New(warning))
	}
	return format, err
}
