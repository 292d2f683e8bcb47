package main

import (
	"context"
	"slices"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// smallFile holds any homework. A larger file is scanned at a scanner's speed.
const smallFile = 32 << 10

// What a listing ends with, if a file has a mistake that only a flag would show.
const (
	syntaxRemark    = "there is a syntax error, which --syntax shows; --semantics shows everything"
	semanticsRemark = "there is a mistake in its names or types, which --semantics shows"
)

func isWorthAGlance(s *scan.Scanner) bool {
	return len(s.Main().Text()) <= smallFile && s.Language().Parser != nil && !s.Options().Raw
}

func isOfSyntax(d token.Diagnostic) bool {
	return d.Problem == token.Syntax || d.Problem == token.NestingLimit
}

// glance gives the listing of a file that is only scanned its remark. It returns the
// recording that the scanner now replays, or nil.
func glance(s *scan.Scanner) *scan.Recording {
	if !isWorthAGlance(s) {
		return nil
	}
	first, found := syntax.Glance(context.Background(), s)
	recording, err := s.Record(context.Background())
	if err != nil || !found {
		return recording
	}
	remark := semanticsRemark
	if isOfSyntax(first) {
		remark = syntaxRemark
	}
	s.Replay(recording.With(scan.Findings{Unchecked: remark}))
	return recording
}

// glanceAtNames is glance for a file that is only parsed. One with a syntax error needs
// none, since nobody will take it to be right.
func glanceAtNames(s *scan.Scanner, u *syntax.Unit) {
	parsed := u.Findings()
	if u.Goal().Semantics || !parsed.IsParsed || slices.ContainsFunc(parsed.Diagnostics, isOfSyntax) || !isWorthAGlance(s) {
		return
	}
	if first, found := syntax.Glance(context.Background(), s); found && !isOfSyntax(first) {
		s.Replay(u.Recording.With(scan.Findings{Unchecked: semanticsRemark}))
	}
}
