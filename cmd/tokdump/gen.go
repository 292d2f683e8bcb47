package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/cmd/internal/gen"
	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
)

type genCommand struct {
	Lang      string   `placeholder:"LANG" choices:"${languages}" help:"One of ${languages}."`
	Std       string   `placeholder:"DIALECT" help:"The dialect. Give the same one when you grade."`
	Only      []string `sep:"none" placeholder:"NAMES" help:"Test a subset that has just these, besides plain names and integers: reserved words, operators, classes (real) and forms (exponent, '(*'), with blanks between them. May be repeated."`
	Without   []string `sep:"none" placeholder:"NAMES" help:"Leave out these, or the tests that match a pattern such as 'error-*'. May be repeated."`
	Spec      string   `relative:"" placeholder:"FILE.l" help:"Test the language of a Lex specification, in place of --lang."`
	Extension string   `default:"txt" help:"The extension of the tests for a specification."`
	MaxStates uint32   `placeholder:"N" help:"Refuse a specification whose automaton has more states. Default: 100000."`
	Seed      int64    `default:"1" placeholder:"N" help:"Varies the names, values and order. The same seed gives the same files."`
	Out       string   `required:"" relative:"" placeholder:"DIR" help:"The folder to write them in."`
	cli.ConfigFlag
}

func (genCommand) Help() string {
	return `Examples:

  tokdump gen --lang pascal --std iso7185 --seed 7 --out tests
  tokdump gen --lang pascal --without 'file set ^ reals // errors' --out tests
  tokdump gen --lang c --only 'if else int while + - * / = == ( ) { } ; /*' --out tests
  tokdump gen --spec solution.l --out tests`
}

func (c *genCommand) Run() error {
	files, leftOut, err := c.suite()
	if err == nil {
		err = os.MkdirAll(c.Out, 0o755)
	}
	for i := 0; i < len(files) && err == nil; i++ {
		err = os.WriteFile(filepath.Join(c.Out, files[i].Name), []byte(files[i].Text), 0o644)
	}
	if err != nil {
		return err
	}
	c.warnOfLeftovers(leftOut)
	return cli.WriteOutput("", fmt.Appendf(nil, "Wrote %d tests to %s\n", len(files), display.String(c.Out)))
}

// warnOfLeftovers names the tests that an earlier run wrote, and that a scanner for
// the subset would fail. They may have been edited since, so they are not removed.
func (c *genCommand) warnOfLeftovers(leftOut []string) {
	leftOut = slices.DeleteFunc(leftOut, func(name string) bool {
		_, err := os.Stat(filepath.Join(c.Out, name))
		return err != nil
	})
	if len(leftOut) > 0 {
		program.Complain(fmt.Errorf("%s still holds tests that are now left out; delete %s", c.Out, strings.Join(leftOut, " ")))
	}
}

// suite returns the tests, and the names of those that the subset leaves out.
func (c *genCommand) suite() (files []gen.File, leftOut []string, err error) {
	whole, err := c.wholeSuite()
	if err != nil || len(c.Only)+len(c.Without) == 0 {
		return whole, nil, err
	}
	if files, err = c.subsetOf(whole); err == nil && len(files) == 0 {
		err = errors.New("no test is left")
	}
	for _, file := range whole {
		if !slices.ContainsFunc(files, func(kept gen.File) bool { return kept.Name == file.Name }) {
			leftOut = append(leftOut, file.Name)
		}
	}
	return files, leftOut, err
}

func (c *genCommand) wholeSuite() ([]gen.File, error) {
	switch {
	case c.Spec != "" && (c.Lang != "" || c.Std != ""):
		return nil, errSpecAndLanguage
	case c.Spec != "":
		return c.suiteOfSpec()
	case c.Lang == "":
		return nil, errors.New("gen needs --lang or --spec")
	}
	language, dialect, err := c.language()
	if err != nil {
		return nil, err
	}
	return gen.Suite(language, dialect, uint64(c.Seed))
}

func (c *genCommand) subsetOf(whole []gen.File) ([]gen.File, error) {
	subset := gen.Subset{Only: c.Only, Without: c.Without}
	if c.Spec != "" {
		return subset.Select(whole)
	}
	language, dialect, err := c.language()
	if err != nil {
		return nil, err
	}
	return subset.Suite(language, dialect, uint64(c.Seed))
}

func (c *genCommand) language() (language *scan.Language, dialect string, err error) {
	if language, err = langs.Choose("", c.Lang); err != nil {
		return nil, "", err
	}
	dialect = strings.ToLower(c.Std)
	return language, dialect, language.CheckDialect(dialect)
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
