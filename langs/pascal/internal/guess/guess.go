// Package guess answers, from a rough reading of the text, the questions that come before
// scanning: which dialect is it, and which code page?
package guess

import (
	"bytes"
	"math/bits"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/langs/pascal/internal/directive"
	"github.com/tokdump/tokdump/langs/pascal/internal/word"

	"github.com/tokdump/tokdump/scan"
)

// Beginners call every Pascal file .pas, and write no {$mode}. This file tells
// Free Pascal and PascalABC.NET from Delphi, by the signs that signs.go finds.

// signs is a set of them.
type signs uint16

const (
	// Signs of PascalABC.NET that each have another explanation.
	inlineVariable signs = 1 << iota // Delphi has them too
	foreignName                      // likewise
	libraryCall                      // Print may come from a unit
	initialValue                     // var n: integer := 0 may be a slip for =
	ternary                          // a ? b : c may be a habit from C
	arrow                            // likewise
	secondUses                       // may be a beginner's way to add a unit
	noInterface                      // may have been forgotten

	onlyABC
	onlyFPC
	notDelphi // += and **, which both of the others have
	notABC    // asm, or a unit of Borland's
	plainName // is or as names a variable, which it may without classes
	classes   // which Free Pascal has in mode objfpc only

	weakSigns      = onlyABC - 1
	slipsElsewhere = initialValue | secondUses | noInterface
)

// Dialect returns the dialect that a file evidently has, or "" for the default.
func Dialect(main *scan.File) (dialect, doubt string) {
	switch strings.ToLower(filepath.Ext(main.Name)) {
	case ".pp", ".lpr", ".dpr", ".dpk", ".inc":
		return "", ""
	}
	e := evidence{skimmer: skimmer{text: main.Text()}}
	if !e.gather() {
		return "", ""
	}
	if e.hasFPCMode {
		return e.portableDialect(), ""
	}
	if e.isUnbalanced || e.blocks > 0 && !e.isCut { // a lost "end" makes any later declaration look like a statement
		e.found &^= inlineVariable | libraryCall
	}
	has := func(some signs) bool { return e.found&some != 0 }
	weak := e.found & weakSigns
	several := bits.OnesCount16(uint16(weak)) > 1 && weak != inlineVariable|foreignName
	switch mayBeABC := !has(notABC | onlyFPC); {
	case has(onlyABC) && !has(notABC), mayBeABC && (several || has(notDelphi) && weak != 0):
		return "pabc", ""
	case has(onlyFPC|notDelphi) && has(classes):
		return "objfpc", ""
	case has(onlyFPC | notDelphi), has(plainName) && !has(classes):
		return "fpc", ""
	case mayBeABC && weak == ternary:
		return "pabc", "only its ? : suggests that"
	case mayBeABC && has(slipsElsewhere) && bytes.ContainsFunc(e.text, isCyrillic):
		return "pabc", "it has what is right there, and a mistake in delphi"
	case mayBeABC && has(slipsElsewhere):
		return "delphi", "it has what is a mistake there, and right in pabc"
	}
	return "", ""
}

// isCyrillic is evidence since PascalABC.NET is taught where that is written.
func isCyrillic(r rune) bool { return unicode.Is(unicode.Cyrillic, r) }

// enoughOfAUnit holds most homework whole, and keeps a library from being read twice.
const enoughOfAUnit = 16 << 10

// evidence is what a skim of a program has found.
type evidence struct {
	skimmer
	found signs

	conditionals conditionals
	unguarded    signs // those found outside every conditional
	hasFPCMode   bool  // a {$mode} that only Free Pascal sees

	last, beforeLast item
	blocks           int  // open ones, from a begin on
	isUnbalanced     bool // a routine starts inside one
	isCut            bool // only the start of the text is skimmed
	inUses, hasUses  bool
	usesUnknown      bool            // a unit that may declare any name
	declared         map[string]bool // of the names in PascalABC.NET's library
}

// gather reports false if the text is no program or unit, or may name its own mode.
func (e *evidence) gather() bool {
	if e.startsShortProgram() {
		e.found = onlyABC
		return true
	}
	isProgram, includes, whole := false, false, e.text
	for i, count := e.next(), 0; i.sort != theEnd; i = e.next() {
		if i.sort == aDirective {
			name, argument := word.Cut(i.text)
			if e.conditionals.follow(name, argument); strings.EqualFold(string(name), "mode") {
				if !e.conditionals.isForFPC() {
					return false
				}
				e.hasFPCMode, e.text, e.isCut = true, whole, false
			}
			includes = includes || e.weighDirective(name, argument)
			continue
		}
		switch count++; {
		case count == 1 && !i.isAny("program unit library namespace uses begin var const type label procedure function #"):
			return false
		case count <= 4 && includes && i.is("interface") && !e.hasFPCMode: // that is where a library keeps its {$mode}
			return false
		case count == 1 && i.is("unit") && !e.hasFPCMode:
			e.text, e.isCut = e.text[:min(len(e.text), e.p+enoughOfAUnit)], len(e.text) > e.p+enoughOfAUnit
		case count == 3 && e.beforeLast.isAny("program unit library") && i.isAny("; ( ."), i.is("begin"):
			isProgram = true
			e.note(noInterface, e.beforeLast.is("unit") && i.is(";") && e.ahead(1).isAny("uses type const var procedure function initialization end"))
		case i.is(".") && e.last.is("end") && e.blocks == 0:
			return isProgram
		}
		e.weigh(i)
		e.last, e.beforeLast = i, e.last
	}
	return isProgram
}

// startsShortProgram tells PascalABC.NET's ## from a banner above an ordinary program.
func (e *evidence) startsShortProgram() bool {
	s := e.skimmer
	first := s.next()
	for first.sort == aDirective {
		first = s.next()
	}
	if !first.is("#") || !s.at("#") || s.at("###") {
		return false
	}
	var last, beforeLast item
	for i := s.next(); i.sort != theEnd; i = s.next() {
		last, beforeLast = i, last
	}
	return !last.is(".") || !beforeLast.is("end")
}

// weighDirective reports whether the directive is an include.
func (e *evidence) weighDirective(name, argument []byte) bool {
	switch strings.ToLower(string(name)) {
	case "modeswitch", "macro":
		e.note(onlyFPC, true)
	case "reference":
		e.found |= onlyABC
	}
	return directive.IsInclude(directive.Known(name), argument)
}

// DefaultDialect returns the dialect of a file that shows no other.
func DefaultDialect(fileName string) string {
	switch strings.ToLower(filepath.Ext(fileName)) {
	case ".pp", ".lpr":
		return "fpc"
	}
	return "delphi"
}
