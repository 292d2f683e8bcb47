package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/gen"
	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/listing/display"
)

type genCommand struct {
	Lang string `required:"" placeholder:"LANG" choices:"${languages}" help:"One of ${languages}."`
	Std  string `placeholder:"DIALECT" help:"The dialect. Give the same one when you grade."`
	Seed int64  `default:"1" placeholder:"N" help:"Varies the names, values and order. The same seed gives the same files."`
	Out  string `required:"" placeholder:"DIR" help:"The folder to write them in."`
}

func (genCommand) Help() string {
	return `Example:

  tokdump gen --lang pascal --std iso7185 --seed 7 --out tests`
}

func (c *genCommand) Run() error {
	language, err := langs.Choose("", c.Lang)
	if err != nil {
		return err
	}
	dialect := strings.ToLower(c.Std)
	if err := language.CheckDialect(dialect); err != nil {
		return err
	}
	files, err := gen.Suite(language, dialect, uint64(c.Seed))
	if err == nil {
		err = os.MkdirAll(c.Out, 0o755)
	}
	for i := 0; i < len(files) && err == nil; i++ {
		err = os.WriteFile(filepath.Join(c.Out, files[i].Name), []byte(files[i].Text), 0o644)
	}
	if err != nil {
		return err
	}
	return cli.WriteOutput("", fmt.Appendf(nil, "Wrote %d tests to %s\n", len(files), display.String(c.Out)))
}
