// Package cli is what the programs' command lines have in common: parsing with
// kong, exit statuses, error messages and the choice of colour.
package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/alecthomas/kong"
	"github.com/fatih/color"
	"github.com/mattn/go-isatty"

	"github.com/tokdump/tokdump/listing/display"
)

// Version is the release of both programs.
const Version = "0.1.0"

// A Status is an exit status. As an error it means "exit so, and say nothing".
type Status int

// The exit statuses.
const (
	Success Status = 0
	No      Status = 1 // the source has errors, or the answer is no
	Trouble Status = 2 // the job could not be done
)

func (s Status) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// A Program is one of the commands under cmd.
type Program struct {
	Name        string
	Description string
	Vars        kong.Vars // for ${name} in the tags help and choices
	// Rivals are pairs of flags: the first, on the command line, sets aside the
	// second in a settings file. The first may have a value, as in "format=jsonl".
	Rivals [][2]string
	// RunsBare is set if the program has a job to do without arguments. Others then print their help.
	RunsBare bool
}

// Run parses the arguments into grammar, a pointer to a kong struct, runs the
// chosen command, and returns the exit status.
func Run[Grammar any](program Program, grammar *Grammar, arguments []string) Status {
	parser := newParser(grammar, program.Vars.CloneWith(kong.Vars{"version": program.Name + " " + Version}),
		kong.Name(program.Name), kong.Description(program.Description),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true, WrapUpperBound: 100}),
		kong.Help(printHelp), onlyNeeded[Grammar](arguments))
	if len(arguments) == 0 && !program.RunsBare {
		parser.Stdout, parser.Exit = os.Stderr, func(int) { os.Exit(int(Trouble)) }
		arguments = []string{"--help"}
	}
	context, err := program.parse(parser, arguments)
	if err != nil {
		program.Complain(err)
		fmt.Fprintf(os.Stderr, "Run '%s --help' for the commands and flags.\n", program.Name)
		return Trouble
	}
	err = context.Run()
	if status, ok := errors.AsType[Status](err); ok || err == nil {
		return status
	}
	program.Complain(err)
	return Trouble
}

// printHelp adds the default command's flags to the program's own help.
func printHelp(options kong.HelpOptions, context *kong.Context) error {
	app := context.Model
	if context.Selected() == nil && app.DefaultCmd != nil {
		app.Flags = append(app.Flags, app.DefaultCmd.Flags...)
	}
	return kong.DefaultHelpPrinter(options, context)
}

// Complain writes an error to standard error.
func (p Program) Complain(err error) {
	message := err.Error()
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		message = strings.Replace(message, pathError.Error(), pathError.Path+": "+pathError.Err.Error(), 1)
	}
	prefix := p.Name + ": "
	for line := range strings.SplitSeq(message, "\n") {
		fmt.Fprintln(os.Stderr, prefix+display.String(line))
		prefix = ""
	}
}

// IsTerminal reports whether a file is a terminal that understands escapes.
func IsTerminal(f *os.File) bool {
	return (isatty.IsTerminal(f.Fd()) || isatty.IsCygwinTerminal(f.Fd())) && os.Getenv("TERM") != "dumb"
}

// Output returns standard output, and whether to write colour to it under the
// given value of --color.
func Output(when string) (io.Writer, bool) {
	if when == "always" || when == "auto" && os.Getenv("NO_COLOR") == "" && IsTerminal(os.Stdout) {
		return color.Output, true // translates the escapes for an old Windows console
	}
	return os.Stdout, false
}
