package scan

import (
	"fmt"
	"runtime"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// Restart begins the scan again with new options, without reading the files
// again; so it cannot change their encoding. Under options that differ only in the
// records they ask for, every token gets the position and serial that it had before.
//
// If the options are refused, the scan goes on as it was. If it is the lexer that
// cannot start, Next returns only EOF.
func (s *Scanner) Restart(options Options) error {
	if err := s.check(options); err != nil {
		return err
	}
	options.Encoding = s.options.Encoding
	s.options, s.parsed = options, parsed{}
	return s.Rescan(options)
}

// Rescan is Restart for code that borrows a scanner, as a listing does: Options and
// Diagnostics go on answering as the owner has asked.
func (s *Scanner) Rescan(options Options) error {
	if err := s.check(options); err != nil {
		return err
	}
	if options.Syntax {
		s.parse(options)
	}
	options.Encoding, s.misspelled, s.waiting = s.options.Encoding, nil, nil
	if s.canRewind(options) {
		s.next, s.core.Options = 0, options
		return nil
	}
	if options.WarnAlmostReserved {
		if err := s.findMisspellings(options); err != nil {
			return err
		}
	}
	if options.Syntax {
		s.awaitSyntaxErrors()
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
	s.core.reset(options)
	s.guessDialect()
	s.ready, s.next, s.ahead, s.lookAlikes, s.holdsAll = nil, 0, s.ahead[:0], nil, false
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
	if stopper, ok := s.lexer.(Stopper); ok {
		s.cleanup.Stop()
		stopper.Stop()
	} else if s.lexer != nil {
		s.core.retired = s.lexer
	}
	s.lexer = nil
}
