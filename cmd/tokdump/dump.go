package main

import (
	"errors"
	"io"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan"
)

// streamFlags choose the format of a token stream.
type streamFlags struct {
	Format string   `enum:",text,jsonl,tsv" default:"" placeholder:"FORMAT" help:"text (the annotated listing), jsonl or tsv."`
	Fields []string `placeholder:"FIELD" help:"The columns of tsv, from file, line, col, class, kind, text, value, serial, message. Default: line,col,class,text."`
}

// format returns nil for the annotated listing.
func (f *streamFlags) format() (dump.Format, error) {
	switch {
	case f.Format == "tsv" || f.Format == "" && len(f.Fields) > 0:
		return dump.TSV(f.Fields...)
	case len(f.Fields) > 0:
		return nil, errors.New("--fields chooses the columns of --format tsv, and of no other format")
	case f.Format == "jsonl":
		return dump.JSONL(), nil
	}
	return nil, nil
}

type dumpCommand struct {
	streamFlags `group:"Output flags:"`
	limitFlag   `group:"Output flags:"`
	sources
}

func (dumpCommand) Help() string {
	return `Examples:

  tokdump hello.pas
  tokdump --std iso7185 --comments hello.pas
  tokdump --format tsv --fields kind,value hello.pas`
}

func (c *dumpCommand) Run(context *kong.Context) error {
	format, err := c.format()
	if err != nil {
		return err
	}
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	if format != nil {
		return b.runAll(func(_ int, s *scan.Scanner, w io.Writer) error { return format.Write(w, s) })
	}
	return b.runAll(apart("\n", func(_ int, s *scan.Scanner, w io.Writer) error {
		return listing.Annotated(w, s, listing.Options{Color: b.color, MaxErrors: int(c.MaxErrors)})
	}))
}
