package main

import (
	"io"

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
	all := make([]dump.Stats, len(b.inputs))
	b.run(func(i int, s *scan.Scanner, _ io.Writer) error {
		all[i] = dump.Count(s)
		return nil
	}, func(i int) {
		total.Add(all[i])
		_, _ = b.out.Write(format(all[i], b.out.AvailableBuffer()))
	})
	_, _ = b.out.Write(format(total, nil))
	return b.finish()
}
