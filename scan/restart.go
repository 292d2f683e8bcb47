package scan

import (
	"cmp"
	"fmt"
	"runtime"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Restart begins the scan again with new options, without reading the files
// again; so it cannot change them or their encoding. Under options that differ only in the
// records they ask for, every token gets the position and serial that it had before.
//
// If the options are refused, the scan goes on as it was. If it is the lexer that
// cannot start, Next returns only EOF.
func (s *Scanner) Restart(options Options) error {
	if err := s.check(options); err != nil {
		return err
	}
	options.Encoding = s.options.Encoding
	s.options, s.recording, s.isAnalysed = options, nil, false
	return s.Rescan(options)
}

// Rescan is Restart for code that borrows a scanner, as a listing does: Options and
// Diagnostics go on answering as the owner has asked. A file that has been recorded, as
// every parsed one has, is replayed and not scanned again.
func (s *Scanner) Rescan(options Options) error {
	if err := s.check(options); err != nil {
		return err
	}
	options.Encoding = s.options.Encoding
	unmarked := options
	unmarked.MacroNames = false
	var err error
	switch hasFindings := s.canReplay(unmarked) && s.recording != s.recording.bare; {
	case hasFindings && !s.canReplay(options):
		err = s.recordAgain(options)
	case !hasFindings && options.Syntax:
		err = s.parse(options)
	}
	if err == nil && s.canReplay(options) {
		s.rewind(options)
		return nil
	}
	return cmp.Or(err, s.scan(options))
}

func (s *Scanner) canReplay(options Options) bool {
	return s.recording != nil && s.recording.serves(options)
}

// scan starts the lexer.
func (s *Scanner) scan(options Options) error {
	if s.misspelled = nil; options.WarnAlmostReserved {
		if err := s.findMisspellings(options); err != nil {
			return err
		}
	}
	return s.begin(options)
}

func (s *Scanner) check(options Options) error {
	wanted, err := charset.Named(options.Encoding)
	if err != nil {
		return err
	}
	if wanted != nil && options.Encoding != s.options.Encoding && !s.core.main.Decoding.Is(wanted) {
		return fmt.Errorf("the text has been decoded already; open it again to read it as %s", options.Encoding)
	}
	return s.language.CheckDialect(options.Dialect)
}

func (s *Scanner) begin(options Options) error {
	s.stopLexer()
	if s.core.isRecorded {
		s.core = s.core.borrower()
	}
	s.core.reset(options)
	s.guessDialect()
	s.ready, s.next, s.ahead, s.lookAlikes, s.replay = nil, 0, s.ahead[:0], nil, nil
	lexer, err := s.language.NewLexer(s.core)
	if s.core.Symbols == nil {
		s.core.Reserve(nil, symtab.MatchCase)
	}
	if err != nil {
		end := s.core.Main().Input()
		s.ready = []token.Token{{Kind: token.EOF, Span: end.Span(end.End, end.End)}}
		return err
	}
	s.lexer = lexer
	if stopper, ok := lexer.(Stopper); ok {
		s.cleanup = runtime.AddCleanup(s, Stopper.Stop, stopper)
	}
	return nil
}

func (s *Scanner) stopLexer() {
	if stopper, ok := s.lexer.(Stopper); ok && s.replay == nil {
		s.cleanup.Stop()
		stopper.Stop()
	} else if s.lexer != nil && !s.core.isRecorded {
		s.core.retired = s.lexer
	}
	s.lexer = nil
}
