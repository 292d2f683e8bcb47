package checker

import (
	"bytes"
	"cmp"
	"slices"
	"sort"
	"strings"
	"unicode"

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
	modes          modes
	unknownDialect string // the name of one that is not checked
	hasBuffers     bool   // get, put and the rest of ISO 7185's files
	hasScopedEnums bool

	// A compiler defines symbols that tokdump does not, so it may take another branch of a conditional.
	conditional  []token.Span    // the text that such a condition governs
	skipped      map[string]bool // the words of the branches not taken
	skippedUnits []string        // that those would use
	skipsInclude bool
}

func (d *dialect) isISO() bool { return d.modes == isoMode }

// mayBe reports whether the file could be in one of the modes.
func (d *dialect) mayBe(some modes) bool { return d.modes&some != 0 }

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
	slices.SortFunc(d.conditional, func(a, b token.Span) int { return cmp.Compare(a.Pos, b.Pos) })
	return d
}

// A directiveReader fills in a dialect from the records of a scan.
type directiveReader struct {
	*dialect
	unit      *syntax.Unit
	isSettled map[string]bool // the symbols that a flag or the file defines, or leaves undefined by design
	depth     int             // of conditionals, from the outermost unsure one
	inUses    bool
}

func (r *directiveReader) read(t token.Token) {
	switch t.Kind {
	case word.Uses, token.Semicolon:
		r.inUses = t.Kind == word.Uses
	case token.Directive:
		name, argument := word.Cut(bytes.ToLower(bytes.TrimLeft(r.unit.Bytes(t), "{(*$")))
		argument, _ = word.Cut(argument)
		r.obey(t, string(name), string(argument))
	case token.Skipped:
		if r.depth > 0 {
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
		if r.modes = modesOf(argument); r.depth > 0 {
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
		r.isSettled[argument] = r.depth == 0 && (name == "define" || !isCompilers(argument))
	case "if", "ifdef", "ifndef", "ifopt", "elseif":
		isSure := strings.HasSuffix(name, "def") && r.isSettled[argument] && !r.skipped[argument]
		if r.depth == 0 && !isSure {
			r.conditional, r.depth = append(r.conditional, token.Span{Pos: t.Pos}), 1
		} else if r.depth > 0 && name != "elseif" {
			r.depth++
		}
	case "endif", "ifend":
		if r.depth--; r.depth == 0 {
			last := &r.conditional[len(r.conditional)-1]
			last.Len = uint32(max(t.Pos, last.Pos) - last.Pos)
		}
		r.depth = max(r.depth, 0)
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
	if r.skipped == nil {
		r.skipped = map[string]bool{}
	}
	for name := range strings.FieldsFuncSeq(text, isBetweenWords) {
		r.skipped[name] = true
	}
	if r.skipped["$mode"] || r.skipped["$modeswitch"] {
		r.modes = anyMode
	}
	r.skipsInclude = r.skipped["$i"] || r.skipped["$include"]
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

// isConditional reports whether a compiler might leave out the text at a position.
func (d *dialect) isConditional(pos token.Pos) bool { return d.overlapsConditional(pos, pos) }

// isChosen reports whether a conditional chooses a part of a declaration, as in x: {$ifdef A} real {$else} integer {$endif}.
func (d *dialect) isChosen(part syntax.Ref) bool {
	return d.overlapsConditional(part.Pos(), part.End()) && !d.isConditional(part.Parent().Pos())
}

func (d *dialect) overlapsConditional(from, to token.Pos) bool {
	i := sort.Search(len(d.conditional), func(i int) bool { return d.conditional[i].Pos+token.Pos(d.conditional[i].Len) > from })
	return i < len(d.conditional) && d.conditional[i].Pos <= to
}
