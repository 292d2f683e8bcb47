package scan

import (
	"context"
	"maps"
	"slices"

	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// A Core is a Lexer's side of a Scanner: it takes the tokens and diagnostics,
// and keeps the files and the symbol table.
type Core struct {
	batches
	Symbols *symtab.Table // set by Reserve
	Options Options

	retired  Lexer
	reserved []string
	rule     symtab.Case
	spare    table

	diagnostics      []token.Diagnostic
	errors, warnings int

	name     string // of the main file
	main     *source.Text
	damaged  bool // some file had bytes that could not be decoded
	nonASCII bool // some file is not all ASCII
	dialect  *Guess
	guesses  []Guess
	guessed  map[*source.Text]bool
	fileSet
	includer

	ctx         context.Context // while a recording is made
	spareTokens []token.Token   // of a recording that has been released
	spareAsides []aside

	isRecorded bool // it belongs to a Recording, and must not change
	isBorrower bool // its main file's text does
}

// borrower returns a core for another scan of the files that c has read.
func (c *Core) borrower() *Core {
	return &Core{name: c.name, main: c.main, dialect: c.dialect, includer: includer{included: maps.Clone(c.included)}, isBorrower: true}
}

// A table is the symbol table of an earlier scan, and what it was made with.
type table struct {
	*symtab.Table
	reserved []string
	rule     symtab.Case
}

func (c *Core) reset(options Options) {
	c.Options, c.batches = options, batches{batch: slices.Grow(c.batch[:0], batchSize+8)}
	c.Symbols, c.reserved = nil, nil
	c.diagnostics, c.errors, c.warnings = nil, 0, 0
	c.damaged, c.nonASCII, c.guesses, c.guessed = false, false, nil, nil
	c.includer = includer{included: c.included}
	clear(c.files)
	c.fileSet = fileSet{files: c.files[:0]}
	c.addFile(&File{Name: c.name, source: c.main}, c.main.Length)
	c.noteDecoding(c.Main())
}

// Reserve gives the scan a symbol table that holds only these reserved words.
func (c *Core) Reserve(words []string, rule symtab.Case) {
	if c.spare.Table != nil && rule == c.spare.rule && slices.Equal(words, c.spare.reserved) {
		c.spare.Reset()
	} else {
		c.spare = table{symtab.New(words, rule), words, rule}
	}
	c.Symbols, c.reserved, c.rule = c.spare.Table, words, rule
}

// Mark emits a mark for listings, if the options ask for marks.
func (c *Core) Mark(kind token.Kind, at token.Span) {
	if c.Options.Marks {
		c.Emit(token.Token{Kind: kind, Span: at})
	}
}

// MarkMacro emits a mark for the name of a macro, if the options ask for those.
// Each macro must have an id of its own.
func (c *Core) MarkMacro(id token.Serial, name token.Span) {
	if c.Options.MacroNames {
		c.Emit(token.Token{Kind: token.MacroName, Serial: id, Span: name})
	}
}

// Cancelled reports whether the scan's result is no longer wanted. It is for a lexer that
// may work for long without filling a batch.
func (c *Core) Cancelled() bool { return c.ctx != nil && c.ctx.Err() != nil }

// Errors returns the number of errors so far.
func (c *Core) Errors() int { return c.errors }

// Error reports an error. To keep records in source order, report it after
// emitting the token that it is about.
func (c *Core) Error(problem token.Problem, at token.Span, message string, notes ...token.Note) {
	c.errors++
	c.report(token.Error, at, token.Diagnostic{Severity: token.SeverityError, Problem: problem, Message: message, Notes: notes})
}

// Warn reports a warning.
func (c *Core) Warn(problem token.Problem, at token.Span, message string, notes ...token.Note) {
	c.warnings++
	c.report(token.Warning, at, token.Diagnostic{Severity: token.SeverityWarning, Problem: problem, Message: message, Notes: notes})
}

func (c *Core) report(kind token.Kind, at token.Span, d token.Diagnostic) {
	d.Pos, d.End = at.Pos, at.End()
	c.adviseOnEncoding(&d, at)
	if at.TextPos != at.Pos {
		c.blameMacro(&d, at)
	}
	if c.Options.Diagnostics {
		c.Emit(token.Token{Kind: kind, Serial: token.Serial(len(c.diagnostics)), Span: at})
	}
	c.diagnostics = append(c.diagnostics, d)
}

// blameMacro marks the name of the macro that brought the offending text, and
// adds a note on where that text is written.
func (c *Core) blameMacro(d *token.Diagnostic, at token.Span) {
	file := c.File(at.Pos)
	use, start := file.Input(), file.Offset(at.Pos)
	end := use.SkipName(start)
	d.End = file.Pos(end)
	note := token.Note{Pos: at.TextPos, Message: "in the expansion of the macro " + string(use.Text[start:min(end, start+80)])}
	if c.File(at.TextPos).Name == "" {
		note.Pos = at.Pos
	}
	d.Notes = append(d.Notes, note)
}
