package sema

import (
	"bytes"
	"context"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

// ReadLibrary parses a text that is built in.
func ReadLibrary(language *scan.Language, name, dialect string, text []byte) *syntax.Unit {
	return parse(scan.Read(language, name, bytes.NewReader(text), scan.Options{Dialect: dialect, Encoding: "utf-8"}))
}

// ReadBeside parses the file of one of some names that stands beside a unit, or returns nil.
func ReadBeside(u *syntax.Unit, names ...string) *syntax.Unit { return parse(u.OpenBeside(names...)) }

func parse(s *scan.Scanner, err error) *syntax.Unit {
	if err != nil {
		return nil
	}
	defer s.Close()
	u, err := syntax.Analyze(context.Background(), s, syntax.Goal{})
	if err != nil || !u.Root().Exists() {
		return nil
	}
	return u
}
