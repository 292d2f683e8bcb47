package main

import (
	"bytes"
	"os"
	"strings"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/lexspec"
)

type specOperand struct {
	Spec string `arg:"" help:"A Lex specification."`
	limitFlag
}

func (o *specOperand) compile() (*lexspec.Spec, error) {
	return program.LoadSpec(o.Spec, int(o.MaxStates))
}

type checkCommand struct {
	specOperand
	All bool `help:"Also list each state that needs backup, and each pair of tokens that needs a separator."`
}

func (c *checkCommand) Run() error {
	spec, err := c.compile()
	if err != nil {
		return err
	}
	var report bytes.Buffer
	check := spec.Check
	if c.All {
		check = spec.CheckAll
	}
	if err := check(&report); err != nil {
		return err
	}
	lines := strings.Split(report.String(), "\n")
	for i := range lines {
		lines[i] = display.String(lines[i])
	}
	return cli.WriteOutput("", []byte(strings.Join(lines, "\n")))
}

type traceCommand struct {
	specOperand
	File string `arg:"" help:"The text to scan; - is standard input."`
	cli.RecoverFlag
}

func (c *traceCommand) Run() error {
	spec, err := c.compile()
	if err != nil {
		return err
	}
	text, err := readText(spec, c.File)
	if err != nil {
		return err
	}
	illegal, err := spec.Trace(os.Stdout, text, c.Recovery())
	if err == nil && illegal > 0 {
		return cli.No
	}
	return err
}

// readText reads a file or, for -, standard input, as a scanner from the specification would.
func readText(spec *lexspec.Spec, path string) (string, error) {
	language := spec.Language(lexspec.DeleteFirst)
	open := func() (*scan.Scanner, error) { return scan.Open(language, path, scan.Options{}) }
	if path == "-" {
		open = func() (*scan.Scanner, error) { return scan.Read(language, "<stdin>", os.Stdin, scan.Options{}) }
	}
	s, err := open()
	if err != nil {
		return "", err
	}
	defer s.Close()
	return string(s.Main().Text()), nil
}

type genCommand struct {
	specOperand
	Style   string `enum:"table,direct" default:"table" placeholder:"STYLE" help:"table, or direct: code for each state."`
	Package string `default:"main" help:"The Go package. Only main gets a main function, which prints the tokens."`
	Buffer  uint32 `default:"4096" placeholder:"N" help:"The bytes in each of the two input buffers."`
	cli.RecoverFlag
}

func (c *genCommand) Run() error {
	spec, err := c.compile()
	if err != nil {
		return err
	}
	source, err := spec.Generate(lexspec.GenerateOptions{
		Package: c.Package, Direct: c.Style == "direct", BufferSize: int(c.Buffer), Recovery: c.Recovery(),
	})
	if err != nil {
		return err
	}
	return cli.WriteOutput("", source)
}
