package main

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan/syntax"

	"github.com/alecthomas/kong"

	"github.com/tokdump/tokdump/cmd/internal/cli"
	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
)

// scanFlags are the same on every command that scans.
type scanFlags struct {
	Lang        string   `placeholder:"LANG" choices:"${languages}" help:"One of ${languages}. By default the file's extension decides."`
	Std         string   `placeholder:"DIALECT" choices:"${dialects}" help:"${dialectsByLanguage}"`
	IncludeDir  []string `relative:"" short:"I" sep:"none" placeholder:"DIR" help:"Look for included files here."`
	Define      []string `short:"D" sep:"none" placeholder:"NAME[=VALUE]" help:"Define a macro or conditional symbol."`
	Undefine    []string `short:"U" sep:"none" placeholder:"NAME" help:"Remove a definition."`
	Isystem     []string `relative:"" sep:"none" placeholder:"DIR" help:"Look for system headers here, before the built-in ones."`
	Include     []string `relative:"" sep:"none" placeholder:"FILE" help:"C: read this file first."`
	IncludeRoot string   `relative:"" placeholder:"DIR" help:"Refuse to include anything from outside this folder."`
	Raw         bool     `help:"Obey no directives: scan every branch, and include and expand nothing."`
	Comments    bool     `help:"Keep comments as records."`
	Directives  bool     `help:"Keep directives as records."`
	System      bool     `help:"Show the tokens of system headers, and expand their macros."`
	Syntax      bool     `help:"Parse too, and report syntax errors."`
	Semantics   bool     `help:"Parse, and check names and types too."`
	Encoding    string   `placeholder:"NAME" help:"Such as latin1 or shift_jis. By default it is worked out from the text."`
	Warn        []string `placeholder:"KIND" enum:"almost-reserved,comment-in-string" help:"Turn on warnings: almost-reserved, comment-in-string."`
	Spec        string   `relative:"" placeholder:"FILE.l" help:"Scan by a Lex specification, in place of a language."`
	cli.RecoverFlag
	cli.ConfigFlag
	MaxStates uint32 `placeholder:"N" help:"Refuse a specification whose automaton has more states. Default: 100000."`
	Color     string `default:"auto" enum:"auto,always,never" placeholder:"WHEN" help:"auto (on a terminal, unless NO_COLOR is set), always or never."`
}

var errSpecAndLanguage = errors.New("--spec is used in place of --lang and --std")

// registered returns the names that help and completion take from package langs.
func registered() kong.Vars {
	var names, dialects, byLanguage []string
	for _, language := range langs.All() {
		if names = append(names, language.Name); len(language.Dialects) > 0 {
			dialects = append(dialects, language.Dialects...)
			byLanguage = append(byLanguage, "For "+language.Name+": "+strings.Join(language.Dialects, ", ")+".")
		}
	}
	return kong.Vars{"languages": strings.Join(names, ", "), "dialects": strings.Join(dialects, ","), "dialectsByLanguage": strings.Join(byLanguage, " ")}
}

// opener checks the flags, so that a bad one is reported once, not per file.
func (f *scanFlags) opener(context *kong.Context) (*opener, error) {
	options := scan.Options{
		Language: f.Lang, Dialect: strings.ToLower(f.Std), Encoding: f.Encoding,
		IncludeDirs: f.IncludeDir, SystemDirs: f.Isystem, Preludes: f.Include, IncludeRoot: f.IncludeRoot,
		Defines: f.defines(context),
		Raw:     f.Raw, System: f.System, Comments: f.Comments, Directives: f.Directives, Diagnostics: true,
		WarnAlmostReserved:  slices.Contains(f.Warn, "almost-reserved"),
		WarnCommentInString: slices.Contains(f.Warn, "comment-in-string"),
	}
	o := &opener{options: options, parses: f.Syntax || f.Semantics, goal: syntax.Goal{Semantics: f.Semantics, NoTree: true}}
	err := errors.Join(checkDialect(options), scan.CheckEncoding(f.Encoding), checkDefines(options.Defines), f.checkRoot())
	switch {
	case err != nil || f.Spec == "":
		return o, err
	case f.Lang != "" || f.Std != "":
		return nil, errSpecAndLanguage
	}
	spec, err := program.LoadSpec(f.Spec, int(f.MaxStates))
	if err != nil {
		return nil, err
	}
	o.spec, o.takesAnyFile = spec.Language(f.Recovery()), true
	return o, nil
}

// defines returns the -D and -U flags in the order in which they were given.
func (f *scanFlags) defines(context *kong.Context) []scan.Define {
	var all []scan.Define
	defines, undefines := f.Define, f.Undefine
	for _, step := range context.Path {
		switch {
		case step.Flag == nil:
		case step.Flag.Short == 'D' && len(defines) > 0:
			all, defines = append(all, scan.Define{Text: defines[0]}), defines[1:]
		case step.Flag.Short == 'U' && len(undefines) > 0:
			all, undefines = append(all, scan.Define{Text: undefines[0], Undefine: true}), undefines[1:]
		}
	}
	return all
}

func checkDefines(defines []scan.Define) error {
	for _, define := range defines {
		if !regexp.MustCompile(`^[\pL_$][\pL\pN_$]*($|:?=|\()`).MatchString(define.Text) {
			return fmt.Errorf("-D and -U need a name, as in -D DEBUG or -D LEVEL=3, not %q", define.Text)
		}
	}
	return nil
}

func checkDialect(options scan.Options) error {
	if options.Language != "" {
		language, err := langs.Choose("", options.Language)
		if err != nil {
			return err
		}
		return language.CheckDialect(options.Dialect)
	}
	var choices []string
	for _, language := range langs.All() {
		if language.CheckDialect(options.Dialect) == nil {
			return nil
		}
		if len(language.Dialects) > 0 {
			choices = append(choices, language.Name+" has "+strings.Join(language.Dialects, ", "))
		}
	}
	return fmt.Errorf("unknown dialect %q; %s", options.Dialect, strings.Join(choices, "; "))
}

func (f *scanFlags) checkRoot() error {
	if f.IncludeRoot == "" {
		return nil
	}
	if info, err := os.Stat(f.IncludeRoot); err != nil || !info.IsDir() {
		return fmt.Errorf("--include-root: %s is not a folder", f.IncludeRoot)
	}
	return nil
}

// limitFlag is for the commands that show diagnostics to people.
type limitFlag struct {
	MaxErrors uint32 `placeholder:"N" help:"Show nothing more after N errors in a file. The scan, the counts and token streams are not cut."`
}
