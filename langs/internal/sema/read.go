package sema

import (
	"bytes"
	"context"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

// ReadLibrary parses a text that is built in.
func ReadLibrary(language *scan.Language, name, dialect string, text []byte) *syntax.Unit {
	s, err := scan.Read(language, name, bytes.NewReader(text), scan.Options{Dialect: dialect, Encoding: "utf-8"})
	return parse(s, err, syntax.Goal{})
}

// ReadBeside parses the file of one of some names that stands beside a unit, or returns nil.
func ReadBeside(u *syntax.Unit, goal syntax.Goal, names ...string) *syntax.Unit {
	s, err := u.OpenBeside(names...)
	return parse(s, err, goal)
}

func parse(s *scan.Scanner, err error, goal syntax.Goal) *syntax.Unit {
	if err != nil {
		return nil
	}
	defer s.Close()
	u, err := syntax.Analyze(context.Background(), s, goal)
	if err != nil || !u.Root().Exists() {
		return nil
	}
	return u
}
