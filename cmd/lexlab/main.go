// Lexlab is a workbench for the theory of scanning: patterns, finite automata
// and Lex specifications. Run it with --help for its commands.
package main

import (
	"os"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
)

var program = cli.Program{
	Name: "lexlab",
	Description: `A workbench for patterns, finite automata and Lex specifications.

An operand is a pattern in Lex notation (λ is the empty string), or a .jff, .jflap or .json file.

Examples:

  lexlab min --steps '(a|b)*abb'            the minimal DFA, with the working
  lexlab nfa --format svg 'a+|b' > nfa.svg  a diagram
  lexlab equal homework.jff '(ab)*'         is the homework right?
  lexlab dfa --notation textbook '(a+b)*a'  + is union, as in books and JFLAP
  lexlab check scanner.l                    what is wrong with my rules?

Exit status: 0 for yes or done, 1 for no, 2 if the job could not be done.`,
}

type grammar struct {
	Version kong.VersionFlag `help:"Show the version."`

	NFA        nfaCommand        `cmd:"" name:"nfa" help:"Build an NFA by Thompson's construction."`
	DFA        dfaCommand        `cmd:"" name:"dfa" help:"Build a DFA by the subset construction."`
	Min        minCommand        `cmd:"" help:"Build the minimal DFA."`
	Regex      regexCommand      `cmd:"" help:"Find a pattern, by state elimination."`
	Complement complementCommand `cmd:"" help:"Build a DFA for the strings that are not accepted."`
	Reverse    reverseCommand    `cmd:"" help:"Build an NFA for the strings read backwards."`
	Intersect  intersectCommand  `cmd:"" help:"Build a DFA for the strings that both accept."`
	Equal      equalCommand      `cmd:"" help:"Tell whether two accept the same strings; if not, show a shortest that differs."`
	Match      matchCommand      `cmd:"" help:"Tell whether a whole text is accepted."`
	Trie       trieCommand       `cmd:"" help:"Build a keyword trie with its failure function."`
	Check      checkCommand      `cmd:"" help:"Analyse the rules of a Lex specification."`
	Trace      traceCommand      `cmd:"" help:"Show each step of a scan by a Lex specification."`
	Gen        genCommand        `cmd:"" help:"Write a Go scanner for a Lex specification."`

	Completion cli.CompletionCommand `cmd:"" help:"Print a script that completes commands and flags in a shell."`
}

func main() { os.Exit(int(cli.Run(program, new(grammar), os.Args[1:]))) }
