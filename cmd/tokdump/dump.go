package main

import (
	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/scan"
)

type dumpCommand struct {
	streamFlags `group:"Output flags:"`
	limitFlag   `group:"Output flags:"`
	sources
}

func (dumpCommand) Help() string {
	return `Examples:

  tokdump hello.pas
  tokdump --std iso7185 --comments hello.pas
  tokdump --format tsv --fields kind,value hello.pas
  tokdump --template course.tmpl --kinds course.kinds hello.pas`
}

func (c *dumpCommand) Run(context *kong.Context) error {
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	if c.isStream() {
		format, err := c.format(c.Spec != "")
		if err != nil {
			return err
		}
		return b.runAll(func(s *scan.Scanner, w *slot) error { return format.Write(w, s) })
	}
	b.isListing, b.glances = true, true
	return b.runAll(apart("\n", func(s *scan.Scanner, w *slot) error {
		return listing.Annotated(w, s, listing.Options{Color: b.color, MaxErrors: int(c.MaxErrors)})
	}))
}
