package main

import (
	"io"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/findings"
	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/scan"
)

type checkCommand struct {
	Format string `enum:"text,sarif,github" default:"text" placeholder:"FORMAT" help:"text, sarif (for editors), or github (annotations in GitHub Actions)."`
	limitFlag
	sources
}

func (checkCommand) Help() string {
	return `Prints nothing if the source has no mistakes.

Examples:

  tokdump check hello.pas
  tokdump check -D DEBUG -I include src
  tokdump check --format sarif src > tokdump.sarif`
}

func (c *checkCommand) Run(context *kong.Context) error {
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	if c.Format == "text" {
		return b.runAll(func(_ int, s *scan.Scanner, w io.Writer) error {
			return listing.Check(w, s, listing.Options{Color: b.color, MaxErrors: int(c.MaxErrors)})
		})
	}
	var all findings.Report
	reports := make([]findings.Report, len(b.inputs))
	b.run(func(i int, s *scan.Scanner, _ io.Writer) error {
		reports[i] = findings.Collect(s, int(c.MaxErrors))
		return nil
	}, func(i int) { all.Add(reports[i]) })
	if c.Format == "sarif" {
		return b.finishAfter(all.WriteSARIF(b.out, cli.Version, b.status != cli.Trouble))
	}
	return b.finishAfter(all.WriteGitHub(b.out))
}
