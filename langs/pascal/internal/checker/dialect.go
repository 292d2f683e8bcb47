package checker

import (
	"bytes"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// modes is a set of dialects. A file that names none may be in any of Free Pascal's four.
type modes uint8

const (
	isoMode modes = 1 << iota
	tpMode
	delphiMode
	fpcMode
	objfpcMode

	anyMode = tpMode | delphiMode | fpcMode | objfpcMode
)

// A dialect is what a file's flags and directives say of its rules, and of what they leave unsure.
type dialect struct {
	modes           modes
	unknownDialect  string // the name of one that is not checked
	hasBuffers      bool   // get, put and the rest of ISO 7185's files
	hasScopedEnums  bool
	longStringsFrom token.Pos // where string surely starts to mean AnsiString, for the rest of the file

	conditionals sema.Conditionals
	skippedUnits []string // that the branches not taken would use
	skipsInclude bool
}

func (d *dialect) isISO() bool { return d.modes == isoMode }

// mayBe reports whether the file could be in one of the modes.
func (d *dialect) mayBe(some modes) bool { return d.modes&some != 0 }

// onlyIn reports what just some modes allow, unless the file may be in one of those.
func (c *checker) onlyIn(some modes, problem token.Problem, at syntax.Ref, complaint string) *sema.Message {
	if c.mayBe(some) {
		return nil
	}
	return c.Error(problem, at, complaint)
}

func modesOf(name string) modes {
	switch name {
	case "iso7185":
		return isoMode
	case "tp":
		return tpMode
	case "delphi", "delphiunicode":
		return delphiMode
	case "fpc", "default":
		return fpcMode
	case "objfpc":
		return objfpcMode
	}
	return anyMode
}

func dialectOf(u *syntax.Unit) dialect {
	s := u.Scanner()
	options := s.Options()
	d := dialect{modes: modesOf(options.Dialect), hasBuffers: !u.IsReserved(token.Serial(word.Unit))}
	if u.Dialect() == "pabc" {
		d.unknownDialect = "PascalABC.NET"
	}
	if !bytes.Contains(u.Main().Text(), []byte("$")) {
		return d
	}
	options.Directives, options.Comments, options.Marks = true, true, true
	if s.Rescan(options) == nil {
		r := directiveReader{dialect: &d, unit: u, isSettled: map[string]bool{}}
		for _, given := range options.Defines {
			symbol, _, _ := strings.Cut(strings.ToLower(given.Text), "=")
			r.isSettled[symbol] = true
		}
		for t := range s.All() {
			r.read(t)
		}
	}
	if (d.skipsInclude || len(u.Unseen()) > 0) && !d.isISO() { // it may set a mode or a switch
		d.modes, d.longStringsFrom = anyMode, token.NoPos
	}
	return d
}
