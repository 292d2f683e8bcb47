package main

import (
	"errors"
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
	Lang      string `placeholder:"LANG" choices:"${languages}" help:"One of ${languages}."`
	Std       string `placeholder:"DIALECT" help:"The dialect. Give the same one when you grade."`
	Spec      string `relative:"" placeholder:"FILE.l" help:"Test the language of a Lex specification, in place of --lang."`
	Extension string `default:"txt" help:"The extension of the tests for a specification."`
	MaxStates uint32 `placeholder:"N" help:"Refuse a specification whose automaton has more states. Default: 100000."`
	Seed      int64  `default:"1" placeholder:"N" help:"Varies the names, values and order. The same seed gives the same files."`
	Out       string `required:"" relative:"" placeholder:"DIR" help:"The folder to write them in."`
	cli.ConfigFlag
}

func (genCommand) Help() string {
	return `Examples:

  tokdump gen --lang pascal --std iso7185 --seed 7 --out tests
  tokdump gen --spec solution.l --out tests`
}

func (c *genCommand) Run() error {
	files, err := c.suite()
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

func (c *genCommand) suite() ([]gen.File, error) {
	switch {
	case c.Spec != "" && (c.Lang != "" || c.Std != ""):
		return nil, errSpecAndLanguage
	case c.Spec != "":
		return c.suiteOfSpec()
	case c.Lang == "":
		return nil, errors.New("gen needs --lang or --spec")
	}
	language, err := langs.Choose("", c.Lang)
	if err != nil {
		return nil, err
	}
	dialect := strings.ToLower(c.Std)
	if err := language.CheckDialect(dialect); err != nil {
		return nil, err
	}
	return gen.Suite(language, dialect, uint64(c.Seed))
}

func (c *genCommand) suiteOfSpec() (files []gen.File, err error) {
	spec, err := program.LoadSpec(c.Spec, int(c.MaxStates))
	if err != nil {
		return nil, err
	}
	for name, text := range spec.Tests(uint64(c.Seed)) {
		files = append(files, gen.File{Name: name + "." + strings.TrimPrefix(c.Extension, "."), Text: text})
	}
	return files, nil
}
