package main

import (
	"io"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/scan"
)

type checkCommand struct {
	sources
}

func (checkCommand) Help() string {
	return `Prints nothing if the source has no mistakes.

Examples:

  tokdump check hello.pas
  tokdump check -D DEBUG -I include src`
}

func (c *checkCommand) Run(context *kong.Context) error {
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	return b.runAll(func(_ int, s *scan.Scanner, w io.Writer) error {
		return listing.Check(w, s, listing.Options{Color: b.color})
	})
}
