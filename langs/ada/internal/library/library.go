// Package library describes Ada's predefined library to the checker.
//
// The folder units has a specification for each unit that beginners use, in a
// file named after it in lower case. A specification is whole: it has every
// name and every overloading of GNAT 12's visible part, so a call that fits
// none is an error. It departs from legal Ada to stay short: there is no
// private part, and a constant may lack its value. Standard leaves out what the
// checker predeclares: the operators, Boolean, Integer, Float, Duration, String
// and the character types.
//
// The file names.txt lists the predefined units, with a specification here or
// not, one a line: GNAT's, and a few of the reference manual that GNAT 12 lacks.
// It tells a misspelled unit from one that is not modelled.
//
// The file outlines.txt has a line for most other packages: the name, "package" or
// "generic", and the names that it declares. Their types stay unknown, but a use
// clause of such a package then explains no other name.
//
// Functions take a unit's full name in lower case, such as "ada.text_io".
package library

import (
	"embed"
	"slices"
	"strings"
)

//go:embed units
var files embed.FS

//go:embed names.txt
var names string

//go:embed outlines.txt
var outlines string

// modelled is in the order in which advice should prefer the units.
var modelled = [...]string{
	"Ada.Text_IO", "Ada.Integer_Text_IO", "Ada.Float_Text_IO", "Ada.Strings.Unbounded", "Ada.Strings.Fixed",
	"Ada.Characters.Handling", "Ada.Numerics", "Ada.Numerics.Elementary_Functions", "Ada.Numerics.Float_Random",
	"Ada.Numerics.Discrete_Random", "Ada.Command_Line", "Ada.Calendar", "Ada.Unchecked_Deallocation",
	"Ada.Unchecked_Conversion", "Ada.Exceptions", "Ada.Strings", "Ada.Strings.Maps", "Ada.Strings.Maps.Constants",
	"Ada.Text_IO.Unbounded_IO", "Ada.Strings.Unbounded.Text_IO", "Ada.Long_Integer_Text_IO",
	"Ada.Long_Long_Integer_Text_IO", "Ada.Long_Float_Text_IO", "Ada.Numerics.Long_Elementary_Functions",
	"Ada.Numerics.Generic_Elementary_Functions", "Ada.Real_Time", "Ada.Characters.Latin_1", "Ada.Containers",
	"Interfaces", "Ada.IO_Exceptions", "Ada.Sequential_IO", "Ada.Direct_IO", "Ada.Characters", "Ada",
	// The names of Ada 83.
	"Text_IO", "Calendar", "Unchecked_Deallocation", "Unchecked_Conversion",
}

// Units returns the units that have a specification, properly spelled, in the
// order in which advice should prefer them. Standard has one too, but is not
// among them, since no with clause can name it.
func Units() []string {
	return slices.Clone(modelled[:])
}

// Specification returns one compilation unit, or nil if the unit is not modelled.
func Specification(unit string) []byte {
	text, err := files.ReadFile("units/" + unit + ".ads")
	if err != nil {
		return nil
	}
	return text
}

// An Outline is what is known of a package that has no specification.
type Outline struct {
	Name      string // in full, and properly spelled
	IsGeneric bool
	Declares  []string // every name of its visible part, and perhaps more; operators in their quotes
}

// OutlineOf reports false for a unit that has none.
func OutlineOf(unit string) (Outline, bool) {
	for line := range strings.Lines(outlines) {
		if name, rest, _ := strings.Cut(line, " "); sameName(name, unit) {
			words := strings.Fields(rest)
			return Outline{Name: name, IsGeneric: words[0] == "generic", Declares: words[1:]}, true
		}
	}
	return Outline{}, false
}

// Mentions reports, without parsing, whether a name is a word of a unit's
// specification, in any case. The text of an instantiation or a renaming does
// not have the names that it takes from another unit.
func Mentions(unit, name string) bool {
	for word := range strings.FieldsFuncSeq(string(Specification(unit)), separatesWords) {
		if sameName(word, name) {
			return true
		}
	}
	return false
}

// Exists reports whether a unit is among Names.
func Exists(unit string) bool {
	for line := range strings.Lines(names) {
		if sameName(strings.TrimSpace(line), unit) {
			return true
		}
	}
	return false
}

// Names returns the library units under Ada, Interfaces and System, and their
// names in Ada 83, properly spelled and in alphabetical order.
func Names() []string {
	return strings.Fields(names)
}

// sameName compares lengths first, which is quicker, and right for ASCII.
func sameName(a, b string) bool {
	return len(a) == len(b) && strings.EqualFold(a, b)
}

func separatesWords(r rune) bool {
	inWord := r == '_' || '0' <= r && r <= '9' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z'
	return !inWord
}
