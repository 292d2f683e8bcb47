package scan

import (
	"context"
	"errors"
	"reflect"
	"slices"

	"github.com/tokdump/tokdump/scan/internal/source"
	"github.com/tokdump/tokdump/token"
)

// A Recording is a finished scan: its files, its tokens and other records, and what
// later phases have found. It never changes, so any number of goroutines may read it.
type Recording struct {
	reader
	options Options
	tokens  []token.Token // the last is EOF
	asides  []aside       // the scan's other records

	bare     *Recording // the same without findings
	findings Findings
	later    []aside            // their diagnostics
	details  []token.Diagnostic // by the serial of a diagnostic's record
}

// An aside is a record that is no token, and the index of the token that it comes before.
type aside struct {
	token.Token
	before int32
}

// Record scans the whole file from its start, unless that has been done already. From
// then on the scanner replays the recording, for as long as it is asked for no other scan.
// Closing it or restarting it does the recording no harm.
func (s *Scanner) Record(ctx context.Context) (*Recording, error) {
	if r := s.recording; r == nil || !r.serves(s.options) || (r.options.IsTypeName == nil) != (s.options.IsTypeName == nil) {
		if err := s.record(ctx); err != nil {
			return nil, err
		}
	}
	s.rewind(s.options)
	return s.recording.bare, nil
}

func (s *Scanner) record(ctx context.Context) error {
	const bytesInAToken = 6
	r := &Recording{options: s.options}
	if err := s.scan(s.options.withEveryRecord()); err != nil {
		return err
	}
	r.tokens, r.asides = s.core.spareTokens, s.core.spareAsides
	if expected := len(s.Main().Text()) / bytesInAToken; expected > cap(r.tokens) {
		r.tokens = source.NewBuffer[token.Token](expected)
	}
	s.core.ctx = ctx
	defer func(c *Core) { c.ctx = nil }(s.core)
	for !s.hasEnded() {
		if s.ready = s.nextBatch(); ctx.Err() != nil {
			return errors.Join(ctx.Err(), s.scan(s.options))
		}
		r.add(s.ready)
	}
	r.reader, r.bare, r.details = s.reader, r, s.core.diagnostics
	s.core.isRecorded, s.recording = true, r
	s.stopLexer()
	return nil
}

func (r *Recording) add(batch []token.Token) {
	done := 0
	for i := range batch {
		if kind := batch[i].Kind; !kind.IsToken() && kind != token.EOF {
			r.tokens, done = append(r.tokens, batch[done:i]...), i+1
			r.asides = append(r.asides, aside{batch[i], int32(len(r.tokens))})
		}
	}
	r.tokens = append(r.tokens, batch[done:]...)
}

// withEveryRecord leaves MacroNames as it is: they can outnumber the tokens, and are seldom wanted.
func (o Options) withEveryRecord() Options {
	o.Comments, o.Directives, o.Diagnostics, o.Marks, o.Syntax = true, true, true, true, false
	return o
}

// serves reports whether a scan under the options would yield only records that r has.
func (r *Recording) serves(options Options) bool {
	own := r.options
	if own.IsTypeName != nil && options.IsTypeName == nil {
		return false
	}
	own.IsTypeName, options.IsTypeName = nil, nil // a replay asks it again
	options.MacroNames = options.MacroNames || own.MacroNames
	own.Files, options.Files = nil, nil // and no scanner reads a file twice
	return reflect.DeepEqual(own.withEveryRecord(), options.withEveryRecord())
}

// Files returns the files that were read, the main one first. One that is included
// twice is there twice.
func (r *Recording) Files() []*File {
	return slices.DeleteFunc(slices.Clone(r.core.files), func(f *File) bool { return f != r.Main() && f.Parent == nil })
}

// Tokens returns the tokens of the program, and then EOF. The caller must not change them.
func (r *Recording) Tokens() []token.Token { return slices.Clip(r.tokens) }

// Diagnostics returns those of every phase, in the order of the source.
func (r *Recording) Diagnostics() (all []token.Diagnostic) {
	if len(r.details) == 0 {
		return nil
	}
	s := &Scanner{recording: r}
	s.rewind(Options{Diagnostics: true, Syntax: true})
	for t := range s.All() {
		if t.Kind.IsDiagnostic() {
			d := r.details[t.Serial]
			d.Notes, d.Fixes = slices.Clone(d.Notes), slices.Clone(d.Fixes)
			all = append(all, d)
		}
	}
	return all
}

// Scanner returns a new scanner that replays the recording, findings and all. That is
// how a listing or a token stream takes one.
func (r *Recording) Scanner() *Scanner {
	s := &Scanner{options: r.options}
	s.options.Syntax = r != r.bare
	s.Replay(r)
	return s
}

// Release lets later scans reuse the recording's memory, which speeds up a run over many
// files. It is optional. After it, nothing that came from the recording may be used.
func (r *Recording) Release() {
	if c := r.core; c.isRecorded && !c.isBorrower {
		if _, isStopped := r.lexer.(Stopper); !isStopped {
			c.retired = r.lexer
		}
		c.isRecorded, c.included, c.spareTokens, c.spareAsides = false, nil, r.tokens[:0], r.asides[:0]
		cores.Put(c)
	}
}
