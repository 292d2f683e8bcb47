package scan

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// batchSize keeps a batch within the processor's first-level cache.
const batchSize = 512

// A Core is a Lexer's side of a Scanner: it takes the tokens and diagnostics,
// and keeps the files and the symbol table.
type Core struct {
	batch   []token.Token
	Symbols *symtab.Table // set by Reserve
	Options Options

	retired  Lexer
	reserved []string
	rule     symtab.Case

	diagnostics      []token.Diagnostic
	errors, warnings int

	name     string // of the main file
	main     source
	isReused bool
	damaged  bool // some file had bytes that could not be decoded
	nonASCII bool // some file is not all ASCII
	dialect  *Guess
	guesses  []Guess
	guessed  map[*source]bool
	fileSet
	includer
}

func (c *Core) reset(options Options) {
	c.Options, c.batch = options, slices.Grow(c.batch[:0], batchSize+8)
	c.diagnostics, c.errors, c.warnings = nil, 0, 0
	c.damaged, c.nonASCII, c.guesses, c.guessed = false, false, nil, nil
	c.includer = includer{included: c.included}
	clear(c.files)
	c.fileSet = fileSet{files: c.files[:0]}
	c.addFile(&File{Name: c.name, source: &c.main}, c.main.length)
	c.noteDecoding(c.Main())
}

func (c *Core) beginBatch() {
	c.batch = c.batch[:0]
	if c.Options.Diagnostics {
		c.diagnostics = c.diagnostics[:0]
	}
}

// Retired returns the lexer of an earlier scan, or nil. If it is of the right
// type, NewLexer may use its memory again.
func (c *Core) Retired() Lexer { return c.retired }

// Reserve gives the scan a symbol table that holds only these reserved words.
func (c *Core) Reserve(words []string, rule symtab.Case) {
	if c.Symbols != nil && rule == c.rule && slices.Equal(words, c.reserved) {
		c.Symbols.Reset()
		return
	}
	c.Symbols, c.reserved, c.rule = symtab.New(words, rule), words, rule
}

// Emit adds a record to the batch.
func (c *Core) Emit(t token.Token) { c.batch = append(c.batch, t) }

// Full reports whether the batch is large enough for Fill to return.
func (c *Core) Full() bool { return len(c.batch) >= batchSize }

// Batch returns the records emitted since the Scanner last took a batch. The
// lexer may change them in place.
func (c *Core) Batch() []token.Token { return c.batch }

// Room returns the batch at its full size, for the lexer to write tokens into
// after those of Batch. It must then call Resize.
func (c *Core) Room() []token.Token { return c.batch[:batchSize] }

// Resize sets the number of records in the batch.
func (c *Core) Resize(n int) { c.batch = c.batch[:n] }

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
	if advice := c.encodingAdvice(d.Problem, at); advice != "" && !strings.Contains(d.Message, "--encoding") {
		d.Message += advice
	}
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
