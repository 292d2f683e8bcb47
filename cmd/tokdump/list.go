package main

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/listing"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
)

type listCommand struct {
	Format     string `enum:"text,html" default:"text" placeholder:"FORMAT" help:"text, or html: one self-contained page."`
	Messages   string `relative:"" placeholder:"FILE" help:"Merge in the messages of a compiler or parser; - reads them from standard input."`
	Width      int    `placeholder:"N" help:"Fold lines to N columns, between tokens."`
	PageLength int    `placeholder:"N" help:"Make pages of N lines, with headings."`
	Pretty     bool   `help:"Indent by the program's structure."`
	NoGutter   bool   `help:"Write bare source, without numbers or markers. Diagnostics go to standard error."`
	limitFlag
	sources
}

func (listCommand) Help() string {
	return `Examples:

  tokdump list hello.pas
  tokdump list --pretty --width 80 hello.c
  tokdump list --format html hello.adb > hello.html
  tokdump list --semantics --format html hello.pas > linked.html
  gcc -fsyntax-only hello.c 2>&1 | tokdump list --messages - hello.c`
}

func (c *listCommand) checkFlags() error {
	switch {
	case c.Width != 0 && c.Width < listing.MinWidth:
		return fmt.Errorf("--width must be at least %d", listing.MinWidth)
	case c.PageLength != 0 && c.PageLength < listing.MinPageLength:
		return fmt.Errorf("--page-length must be at least %d", listing.MinPageLength)
	case c.Format == "html" && (c.Width != 0 || c.PageLength != 0 || c.Pretty || c.NoGutter):
		return errors.New("--width, --page-length, --pretty and --no-gutter are for text listings, not --format html")
	case c.NoGutter && (c.Messages != "" || c.PageLength != 0):
		return errors.New("--no-gutter writes bare source, which has no room for --messages or --page-length")
	case c.Messages == "-" && slices.Contains(c.Files, "-"):
		return errors.New("standard input can hold the source or the messages, but not both")
	}
	return nil
}

func (c *listCommand) Run(context *kong.Context) error {
	if err := c.checkFlags(); err != nil {
		return err
	}
	b, err := c.batch(context)
	if err != nil {
		return err
	}
	options := listing.Options{
		Color: b.color, MaxErrors: int(c.MaxErrors), MoreFollow: len(b.inputs) > 1,
		Width: c.Width, PageLength: c.PageLength, Pretty: c.Pretty, NoGutter: c.NoGutter,
	}
	if options.Messages, err = readMessages(c.Messages); err != nil {
		return err
	}
	if options.Messages != nil && options.Messages.Errors() > 0 {
		b.status = cli.No
	}
	if options.Messages != nil || c.Format == "html" || c.NoGutter {
		b.workers = 1
	}
	if b.isListing, b.glances = !c.NoGutter, true; c.Format == "html" {
		return listAsPage(b, options)
	}
	return listAsText(b, options)
}

func readMessages(path string) (*listing.Messages, error) {
	switch path {
	case "":
		return nil, nil
	case "-":
		return listing.ReadMessages(os.Stdin)
	}
	text, err := scan.ReadText(path) // Windows PowerShell's > writes UTF-16
	if err != nil {
		return nil, err
	}
	return listing.ReadMessages(strings.NewReader(text))
}

func listAsPage(b *batch, options listing.Options) error {
	page := listing.NewPage(options)
	b.opener.goal.NoTree = !b.opener.goal.Semantics // the links are read from the tree
	b.run(func(s *scan.Scanner, w *slot) error {
		if b.opener.goal.Semantics {
			return page.AddUnit(w.unit)
		}
		return page.Add(s)
	})
	_, err := page.WriteTo(b.out)
	return b.finishAfter(err)
}

func listAsText(b *batch, options listing.Options) error {
	separator := "\n"
	if options.PageLength != 0 {
		separator = "\f"
	}
	b.run(apart(separator, func(s *scan.Scanner, w *slot) error {
		if err := listing.Text(w, s, options); err != nil || !options.NoGutter {
			return err
		}
		return listing.Check(os.Stderr, s, listing.Options{MaxErrors: options.MaxErrors})
	}))
	if options.Messages != nil {
		heading := "\nMessages that match no line:\n"
		for _, m := range options.Messages.TakeUnplaced() {
			_, _ = b.out.WriteString(heading + display.String(m.String()) + "\n") // finish reports a failed write
			heading = ""
		}
	}
	return b.finish()
}
