package phases

import (
	"path"
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// A Span is a part of a file: the file's index, and offsets in UTF-16 units, as the editor counts.
type Span [3]int

// An analysis is a unit, with what it takes to find its positions in the editor.
type analysis struct {
	*syntax.Unit
	records []token.Token           // the tokens, comments and directives
	ends    map[token.Pos]token.Pos // of what is written at each position where one starts
	files   map[*scan.File]placement
}

type placement struct {
	index int
	units []int32 // how many come before each byte
}

func newAnalysis(u *syntax.Unit, files []File) (*analysis, error) {
	a := &analysis{Unit: u, ends: make(map[token.Pos]token.Pos, len(u.Tokens())), files: map[*scan.File]placement{}}
	for _, read := range u.Files() {
		if index := slices.IndexFunc(files, func(f File) bool { return f.Name == path.Clean(read.Name) }); index >= 0 && !read.System {
			a.files[read] = placement{index, countUnits(read.Text(), files[index].Text)}
		}
	}
	s := u.Scanner()
	options := s.Options()
	options.Comments, options.Directives, options.MacroNames = true, true, true
	if err := s.Rescan(options); err != nil {
		return nil, err
	}
	for t := range s.All() {
		if t.Flags&token.FromMacro == 0 { // what a macro makes stands where its name does
			a.ends[t.Pos] = t.End()
		}
		if t.Kind != token.MacroName && t.Kind != token.EOF {
			a.records = append(a.records, t)
		}
	}
	return a, nil
}

// countUnits takes a place inside a character for the place after it.
func countUnits(text []byte, written string) []int32 {
	count := int32(0)
	if strings.HasPrefix(written, "\uFEFF") { // the scanner has dropped it
		count++
	}
	units := append(make([]int32, 0, len(text)+1), count)
	for _, r := range string(text) {
		count += int32(utf16.RuneLen(r))
		for range utf8.RuneLen(r) {
			units = append(units, count)
		}
	}
	return units
}

// between returns the span from pos up to end, or none if that is not in the editor.
func (a *analysis) between(pos, end token.Pos) []Span {
	if pos == token.NoPos {
		return nil
	}
	file := a.File(pos)
	p, isKnown := a.files[file]
	if !isKnown {
		return nil
	}
	if end < pos || !file.Contains(end) {
		end = pos
	}
	units := func(pos token.Pos) int { return int(p.units[min(file.Offset(pos), len(p.units)-1)]) }
	return []Span{{p.index, units(pos), units(end)}}
}

// at returns the spans of the tokens that start at some positions.
func (a *analysis) at(positions ...token.Pos) (spans []Span) {
	for _, pos := range positions {
		spans = append(spans, a.between(pos, a.ends[pos])...)
	}
	return spans
}
