// Package library describes Pascal's standard units to the checker.
//
// A unit is up to two files in the folder units. NAME.pas declares, with
// their types, the names that a course uses. NAME.names lists the rest, which
// the checker takes on trust; in it, # starts a comment, and the names after
// an empty line are too rare for advice to name their unit.
//
// # Sure or silent
//
// Every call that Free Pascal accepts must fit a declaration. The checker
// compares the library's parameters only by broad class, even var ones, so
// Integer stands for every integer type, Real for every real type, and string
// for every kind of string. The first overload that fits gives the type of
// the result, so those for integers and characters come first.
//
// # Pseudo-types
//
// Pascal cannot declare some of its own routines, so the library has types
// that no program has:
//
//	Anything   unknown; it fits everything
//	Ordinal    an integer, character, Boolean or enumerated value
//	Countable  an ordinal or a pointer
//	Number     an integer or a real
//	Fraction   a real, and no integer
//	AnyFile    a file of any kind
//	DataFile   any but a text
//	AnyArray   an array of any kind
//	Numbers    an array, or one number in place of it
//	Sequence   a string, an array, a set or a PChar
//	Same       as a result, the type of the first argument
//
// A class that descends from Anything lists only some of its members.
//
// The basic types, and routines such as Write whose rules no heading can
// state, are declared by the checker itself.
package library

import (
	"embed"
	"iter"
	"slices"
	"strings"
)

//go:embed units
var files embed.FS

// Units returns the units that a uses clause may name, properly spelled, in
// the order in which advice should prefer them.
func Units() []string {
	return []string{
		"Crt", "Math", "SysUtils", "StrUtils", "Dos",
		"Classes", "Graph", "DateUtils", "Types", "TypInfo", "Variants",
		"fgl", "Generics.Collections", "Contnrs", "Strings",
		"ctypes", "BaseUnix", "Unix", "cthreads", "RegExpr", "md5", "sha1",
		"IniFiles", "SyncObjs", "ucomplex", "heaptrc", "cmem", "cwstring",
	}
}

// Interface returns the Pascal text of a unit, or nil if there is none. Here
// and below, unit is in lower case; it may also be "system", or "iso7185" for
// the required identifiers of the standard.
func Interface(unit string) []byte {
	return read(unit + ".pas")
}

// Others returns the names that a unit has besides those of its Interface,
// properly spelled. Their types are unknown.
func Others(unit string) []string { return slices.Collect(others(unit)) }

// Other returns the spelling that Others has for a name, or "".
func Other(unit, name string) string {
	for other := range others(unit) {
		if len(other) == len(name) && strings.EqualFold(other, name) {
			return other
		}
	}
	return ""
}

func others(unit string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for line := range strings.Lines(string(read(unit + ".names"))) {
			words, _, _ := strings.Cut(line, "#")
			for name := range strings.FieldsSeq(words) {
				if !yield(name) {
					return
				}
			}
		}
	}
}

// HelperMembers returns the names that SysUtils lets follow the point behind a string, or else behind a number or a Boolean.
func HelperMembers(ofString bool) []string {
	if ofString {
		return Others("string-helper")
	}
	return Others("number-helper")
}

// IsRare reports whether one of Others, as it is spelled there, is more likely
// to be a program's own name than a use of the unit.
func IsRare(unit, name string) bool {
	_, rare, _ := strings.Cut(strings.ReplaceAll(string(read(unit+".names")), "\r", ""), "\n\n")
	return slices.Contains(strings.Fields(rare), name)
}

// IsWhole reports whether Interface and Others between them have every name
// of a unit, so that any other name is surely not the unit's.
func IsWhole(unit string) bool {
	isThisOne := func(name string) bool { return strings.EqualFold(name, unit) }
	isPartial := unit == "graph" || unit == "generics.collections"
	return unit == "system" || unit == "iso7185" || slices.ContainsFunc(Units(), isThisOne) && !isPartial
}

func read(name string) []byte {
	text, err := files.ReadFile("units/" + name)
	if err != nil {
		return nil
	}
	return text
}
