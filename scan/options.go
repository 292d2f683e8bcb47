package scan

import (
	"io/fs"

	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/token"
)

// Options control a scan. The zero value suits a parser: directives are obeyed
// and Next returns only the tokens of the program.
type Options struct {
	Language string // for package langs: a name such as "pascal"; else by the file's extension
	Dialect  string // one of the language's Dialects; else its default
	Encoding string // such as "latin1" or "shift_jis"; else detected

	// Files, if not nil, holds the main file and those that it includes, in place of the
	// disk. Its top is both the root and the working folder. IncludeRoot cannot see its links.
	Files fs.FS

	IncludeDirs []string // searched for included files
	SystemDirs  []string // searched next; the files in them are system headers
	Preludes    []string // files that C reads before the main one
	IncludeRoot string   // if set, includes from outside this folder are refused
	Defines     []Define // applied in order

	// Raw obeys no directive but those that change the dialect. Each becomes a
	// Directive record, and every branch of a conditional is scanned.
	Raw bool
	// System keeps the tokens of system headers, and expands their macros.
	System bool

	// Syntax parses the file too, and adds its syntax errors to the diagnostics.
	Syntax bool

	// These ask Next for records besides the program's tokens.
	Comments    bool
	Directives  bool
	Diagnostics bool // in place of collecting them for Scanner.Diagnostics
	Marks       bool
	MacroNames  bool // marks of kind token.MacroName

	// Warnings that are off by default.
	WarnAlmostReserved  bool
	WarnCommentInString bool

	// IsTypeName, if set, replaces C's own tracking of typedef names. It is
	// asked about each identifier just as Next or Peek first returns it.
	IsTypeName func(token.Serial) bool
}

func (o *Options) files() source.Files { return source.Files{Own: o.Files} }

// A Define defines or removes a macro or conditional symbol before the scan.
type Define struct {
	Text     string // "NAME" or "NAME=VALUE"
	Undefine bool
}

// Limits that keep any input from exhausting time or memory.
const (
	MaxFileSize     = source.MaxSize // bytes in one file: 256 MiB
	MaxIncludeDepth = 200            // files included in one another
	MaxInclusions   = 100_000        // inclusions in one scan
	MaxIncludedText = 1 << 30        // bytes included in one scan, counting repeats
	MaxExpansion    = 1_000_000      // tokens that one use of a macro yields
	MaxNesting      = 1_000          // depth of macros, conditionals and their expressions
	MaxDigits       = 10_000         // digits in the value of a literal
)
