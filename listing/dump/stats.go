package dump

import (
	"fmt"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Stats are the counts for one file or, with no File, the totals of several.
type Stats struct {
	File  string
	Files int
	// Bytes and Lines measure the file itself; the rest cover its includes too.
	Bytes, Lines int
	Tokens       int // with directives, if the scan keeps them; without comments and EOF
	Symbols      int // distinct names that are not reserved words
	Errors       int
	Warnings     int
}

// Count reads the rest of a scanner's records, and counts them.
func Count(s *scan.Scanner) Stats {
	tokens := 0
	for atEnd := false; !atEnd; {
		batch := s.NextBatch()
		tokens += countTokens(batch)
		atEnd = batch[len(batch)-1].Kind == token.EOF
	}
	main := s.Main()
	stats := Stats{File: main.Name, Files: 1, Bytes: main.Size(), Lines: main.Lines(), Tokens: tokens}
	stats.Symbols = s.Symbols().Len() - s.Symbols().Reserved()
	stats.Errors, stats.Warnings = s.Counts()
	return stats
}

// countTokens counts tokens and directives. Other records are rare, so it tests
// eight at a time.
func countTokens(batch []token.Token) int {
	count, i := 0, 0
	for ; i+8 <= len(batch); i += 8 {
		some := (*[8]token.Token)(batch[i : i+8])
		if (some[0].Kind | some[1].Kind | some[2].Kind | some[3].Kind | some[4].Kind | some[5].Kind | some[6].Kind | some[7].Kind).IsToken() {
			count += 8
		} else {
			count += countEach(some[:])
		}
	}
	return count + countEach(batch[i:])
}

func countEach(records []token.Token) int {
	count := len(records)
	for i := range records {
		kind := records[i].Kind
		if kind == token.Directive {
			kind = token.Identifier
		}
		if !kind.IsToken() {
			count--
		}
	}
	return count
}

// Add adds other's counts to s.
func (s *Stats) Add(other Stats) {
	s.Files += other.Files
	s.Bytes += other.Bytes
	s.Lines += other.Lines
	s.Tokens += other.Tokens
	s.Symbols += other.Symbols
	s.Errors += other.Errors
	s.Warnings += other.Warnings
}

// AppendJSON appends the counts as a JSON object on a line.
func (s Stats) AppendJSON(b []byte) []byte {
	if s.File != "" {
		b = sink.AppendJSON(append(b, `{"file":`...), s.File)
	} else {
		b = sink.AppendInt(append(b, `{"files":`...), s.Files)
	}
	b = sink.AppendInt(append(b, `,"bytes":`...), s.Bytes)
	b = sink.AppendInt(append(b, `,"lines":`...), s.Lines)
	b = sink.AppendInt(append(b, `,"tokens":`...), s.Tokens)
	b = sink.AppendInt(append(b, `,"symbols":`...), s.Symbols)
	b = sink.AppendInt(append(b, `,"errors":`...), s.Errors)
	b = sink.AppendInt(append(b, `,"warnings":`...), s.Warnings)
	return append(b, "}\n"...)
}

// StatsHeader names the columns that AppendRow writes.
const StatsHeader = "     bytes     lines    tokens  symbols  errors  warnings  file\n"

// AppendRow appends the counts as a row of a table.
func (s Stats) AppendRow(b []byte) []byte {
	name := display.String(s.File)
	if name == "" {
		name = "total"
	}
	return fmt.Appendf(b, "%10d %9d %9d %8d %7d %9d  %s\n", s.Bytes, s.Lines, s.Tokens, s.Symbols, s.Errors, s.Warnings, name)
}
