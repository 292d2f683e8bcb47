package main

import (
	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan"
)

type statsCommand struct {
	Format string `enum:"text,jsonl" default:"text" placeholder:"FORMAT" help:"text or jsonl."`
	sources
}

func (statsCommand) Help() string {
	return `Prints a row for each file, then the totals.

Examples:

  tokdump stats src
  tokdump stats --raw --format jsonl src`
}

func (c *statsCommand) Run(context *kong.Context) error {
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	format := dump.Stats.AppendRow
	if c.Format == "jsonl" {
		format = dump.Stats.AppendJSON
	} else {
		_, _ = b.out.WriteString(dump.StatsHeader) // finish reports a failed write
	}
	var total dump.Stats
	b.run(func(s *scan.Scanner, w *slot) error {
		counts := dump.Count(s)
		w.then = func() {
			total.Add(counts)
			_, _ = b.out.Write(format(counts, b.out.AvailableBuffer()))
		}
		return nil
	})
	_, _ = b.out.Write(format(total, nil))
	return b.finish()
}
