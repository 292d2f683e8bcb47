// Tokdump shows what a compiler's front end sees in a Pascal, Ada or C program.
// Run it with --help for its commands.
package main

import (
	"os"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	_ "github.com/tokdump/tokdump/cmd/internal/heap" // fewer page faults
)

var program = cli.Program{
	Name: "tokdump",
	Vars: registered(),
	Rivals: [][2]string{
		{"lang", "spec"}, {"std", "spec"}, {"spec", "lang"}, {"spec", "std"},
		{"format", "template"}, {"fields", "template"}, {"template", "format"}, {"template", "fields"},
		{"format=text", "fields"}, {"format=text", "kinds"}, {"format=jsonl", "fields"}, {"format=clang", "fields"}, {"format=clang", "kinds"},
		{"stderr", "stderr-after"}, {"stderr-after", "stderr"},
		{"expect", "reference"}, {"answers", "reference"}, {"reference", "expect"}, {"reference", "answers"},
	},
	Description: `Shows what a compiler's front end sees in a Pascal, Ada or C program: its
tokens, its syntax, and its names and types.

Examples:

  tokdump hello.pas                    each line, with its tokens under it
  tokdump --format jsonl hello.pas     the tokens as JSON, for a program to read
  tokdump check src                    only lexical mistakes, in a whole folder
  tokdump check --semantics hello.pas  every mistake, with advice
  tokdump scopes hello.pas             the declarations, block by block
  tokdump --lang pascal - < prog.txt   source from standard input

Exit status: 0 if the source has no error, 1 if it has, 2 if the job could not be done.`,
}

type grammar struct {
	Version kong.VersionFlag `help:"Show the version."`

	Dump    dumpCommand    `cmd:"" default:"withargs" help:"List each line with its tokens. This is the default command."`
	List    listCommand    `cmd:"" help:"List the source, with a marker under each mistake."`
	Check   checkCommand   `cmd:"" help:"Show only the errors and warnings."`
	Parse   parseCommand   `cmd:"" help:"Show the syntax tree."`
	Scopes  scopesCommand  `cmd:"" help:"Show the declarations, block by block."`
	Symbols symbolsCommand `cmd:"" help:"Show the symbol table, and the lines that use each name."`
	Stats   statsCommand   `cmd:"" help:"Count bytes, lines, tokens, names and errors."`
	Grade   gradeCommand   `cmd:"" help:"Run a student's scanner or checker on tests, and score its output."`
	Gen     genCommand     `cmd:"" help:"Write a test suite for students' scanners."`

	Completion cli.CompletionCommand `cmd:"" help:"Print a script that completes commands and flags in a shell."`
}

func main() { os.Exit(int(cli.Run(program, new(grammar), os.Args[1:]))) }
