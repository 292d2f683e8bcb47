package main

import (
	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/scan"
)

type symbolsCommand struct {
	Format   string `enum:"text,jsonl" default:"text" placeholder:"FORMAT" help:"text or jsonl."`
	Reserved bool   `help:"Include the reserved words."`
	sources
}

func (symbolsCommand) Help() string {
	return `Examples:

  tokdump symbols hello.pas
  tokdump symbols --reserved --format jsonl hello.c`
}

func (c *symbolsCommand) Run(context *kong.Context) error {
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	b.opener.options.MacroNames = true // so that a unit has them
	if c.Format == "jsonl" {
		return b.runAll(func(s *scan.Scanner, w *slot) error { return listing.SymbolsJSONL(w, s, c.Reserved) })
	}
	return b.runAll(apart("\n", func(s *scan.Scanner, w *slot) error {
		return listing.Symbols(w, s, c.Reserved, listing.Options{Color: b.color})
	}))
}
