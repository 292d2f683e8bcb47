package main

import (
	"context"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// smallFile holds any homework. A larger file is scanned at a scanner's speed.
const smallFile = 32 << 10

// glance makes a scanner's listing end with a line that names the flag, if the file has a
// mistake that only a flag would show. It returns the recording that the scanner now replays, or nil.
func glance(s *scan.Scanner) *scan.Recording {
	if len(s.Main().Text()) > smallFile || s.Language().Parser == nil || s.Options().Raw {
		return nil
	}
	first, found := syntax.Glance(context.Background(), s)
	recording, err := s.Record(context.Background())
	if err != nil || !found {
		return recording
	}
	remark := "there is a mistake in its names or types, which --semantics shows"
	if first.Problem == token.Syntax || first.Problem == token.NestingLimit {
		remark = "there is a syntax error, which --syntax shows"
	}
	s.Replay(recording.With(scan.Findings{Unchecked: remark}))
	return recording
}
