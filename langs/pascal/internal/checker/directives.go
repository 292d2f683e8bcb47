package checker

import (
	"bytes"
	"strings"
	"unicode"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A compiler defines symbols that tokdump does not, so it may take another branch of a conditional.

// A directiveReader fills in a dialect from the records of a scan.
type directiveReader struct {
	*dialect
	unit      *syntax.Unit
	isSettled map[string]bool // the symbols that a flag or the file defines, or leaves undefined by design
	inUses    bool
}

func (r *directiveReader) read(t token.Token) {
	switch t.Kind {
	case word.Uses, token.Semicolon:
		r.inUses = t.Kind == word.Uses
	case token.Directive:
		text := bytes.ToLower(bytes.TrimLeft(r.unit.Bytes(t), "{(*$"))
		r.followStrings(t.Pos, string(text))
		name, argument := word.Cut(text)
		argument, _ = word.Cut(argument)
		r.obey(t, string(name), string(argument))
	case token.Skipped:
		if r.conditionals.IsUnsure() {
			r.noteSkipped(strings.ToLower(r.unit.Text(t)))
		}
	case token.Comment: // {.$define X} is a switch that is off
		if _, rest, found := bytes.Cut(bytes.ToLower(r.unit.Bytes(t)), []byte("$define")); found {
			symbol, _ := word.Cut(bytes.TrimSpace(rest))
			r.obey(t, "undef", string(symbol))
		}
	}
}

func (r *directiveReader) obey(t token.Token, name, argument string) {
	switch name {
	case "mode":
		if r.modes = modesOf(argument); r.conditionals.IsUnsure() {
			r.modes = anyMode
		}
		if argument == "macpas" || argument == "extendedpascal" {
			r.unknownDialect = "{$mode " + argument + "}"
		}
	case "modeswitch":
		r.modes = anyMode
	case "scopedenums":
		r.hasScopedEnums = true
	case "define", "undef":
		r.isSettled[argument] = !r.conditionals.IsUnsure() && (name == "define" || !isCompilers(argument))
	case "ifdef", "ifndef":
		r.conditionals.Open(t.Pos, !r.isSettled[argument] || r.conditionals.Skips(argument))
	case "if", "ifopt":
		r.conditionals.Open(t.Pos, true)
	case "elseif":
		r.conditionals.Doubt(true)
	case "endif", "ifend":
		r.conditionals.Close(t.Pos)
	}
}

// followStrings gives up at any directive that could make strings short again.
func (r *directiveReader) followStrings(at token.Pos, text string) {
	name, argument, _ := strings.Cut(strings.TrimRight(text, "}*) "), " ")
	switch isLong := name == "h+" || name == "mode" && strings.TrimSpace(argument) == "delphi"; {
	case isLong && !r.conditionals.IsUnsure():
		r.longStringsFrom = at
	case strings.Contains(text, "h-"), name == "longstrings", name == "mode", name == "pop":
		r.longStringsFrom = token.NoPos
	}
}

// isCompilers reports whether a symbol looks like one that names a compiler or a platform.
func isCompilers(symbol string) bool {
	for prefix := range strings.FieldsSeq("fpc ver cpu fpu endian unix linux darwin win mswin unicode console") {
		if strings.HasPrefix(symbol, prefix) {
			return true
		}
	}
	return false
}

func (r *directiveReader) noteSkipped(text string) {
	r.conditionals.Skip(text)
	for name := range strings.FieldsFuncSeq(text, isBetweenWords) {
		switch name {
		case "$mode", "$modeswitch":
			r.modes, r.longStringsFrom = anyMode, token.NoPos
		case "$h", "h", "$longstrings":
			r.longStringsFrom = token.NoPos
		case "$i", "$include":
			r.skipsInclude = true
		}
	}
	r.noteSkippedUnits(text)
}

// noteSkippedUnits takes each word of a uses clause for a unit. One too many only makes the checks more lenient.
func (r *directiveReader) noteSkippedUnits(text string) {
	inUses := r.inUses
	for part := range strings.SplitSeq(withoutBraces(text), ";") {
		for name := range strings.FieldsFuncSeq(part, func(c rune) bool { return c != '.' && isBetweenWords(c) }) {
			if name == "uses" {
				inUses = true
			} else if inUses {
				r.skippedUnits = append(r.skippedUnits, name)
			}
		}
		inUses = false
	}
}

func isBetweenWords(c rune) bool {
	return c != '_' && c != '$' && !unicode.IsLetter(c) && !unicode.IsDigit(c)
}

func withoutBraces(text string) string {
	var outside []string
	for text != "" {
		before, inside, _ := strings.Cut(text, "{")
		_, text, _ = strings.Cut(inside, "}")
		outside = append(outside, before)
	}
	return strings.Join(outside, " ")
}

// isChosen reports whether a conditional chooses a part of a declaration, as in x: {$ifdef A} real {$else} integer {$endif}.
func (d *dialect) isChosen(part syntax.Ref) bool {
	return d.conditionals.Touch(part.Pos(), part.End()) && !d.conditionals.Holds(part.Parent().Pos())
}
