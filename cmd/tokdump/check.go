package main

import (
	"errors"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/findings"
	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/scan"
)

type checkCommand struct {
	Format string `enum:"text,jsonl,sarif,github,kinds" default:"text" placeholder:"FORMAT" help:"text, jsonl, sarif (for editors), github (annotations in GitHub Actions), or kinds (each error's line and kind, for grading)."`
	limitFlag
	sources
}

func (checkCommand) Help() string {
	return `Checks the tokens alone, unless you give --syntax or --semantics. What could not be
checked, such as the names of a missing unit, is said on standard error.

Examples:

  tokdump check --semantics hello.pas
  tokdump check -D DEBUG -I include src
  tokdump check --format sarif src > tokdump.sarif`
}

func (c *checkCommand) Run(context *kong.Context) error {
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	b.glances = true
	shown := new(findings.Shown)
	if c.Format == "text" {
		return b.runAll(func(s *scan.Scanner, w *slot) error {
			return listing.Check(w, s, listing.Options{Color: b.color, MaxErrors: int(c.MaxErrors), Filter: shown.Filter(s, w.AwaitTurn)})
		})
	}
	var all findings.Report
	b.run(func(s *scan.Scanner, w *slot) error {
		report := findings.Collect(s, int(c.MaxErrors), shown.Filter(s, w.AwaitTurn))
		if c.Format == "sarif" || c.Format == "github" {
			w.then = func() { all.Add(report) }
			return nil
		}
		if w.remarks = append(w.remarks, report.Notices()...); c.Format == "jsonl" {
			return report.WriteJSONL(w)
		}
		b.nameAmongSeveral(w, s.Main())
		return report.WriteKinds(w)
	})
	switch c.Format {
	case "sarif":
		var notice string
		if notice, err = all.WriteSARIF(b.out, cli.Version, b.status != cli.Trouble); notice != "" {
			b.complain(errors.New(notice))
		}
	case "github":
		err = all.WriteGitHub(b.out)
	}
	return b.finishAfter(err)
}
