package listing

import (
	"bytes"
	"cmp"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/listing/internal/buildlog"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// merging is a set of messages as one listing sees it.
type merging struct {
	*Messages
	isAlone, isLast bool
}

// Strays implements lines.Merger.
func (ms merging) Strays() (strays []lines.Stray) {
	if ms.isLast {
		for _, m := range ms.TakeUnplaced() {
			strays = append(strays, lines.Stray{Severity: m.Severity, Text: m.String()})
		}
	}
	return strays
}

// Place implements lines.Merger.
func (ms merging) Place(s *scan.Scanner, files []*scan.File) (placed []token.Diagnostic) {
	p := placer{files: files, isAlone: ms.isAlone, byName: map[string]*scan.File{"": files[0]}, claimed: claimedLines(s, files)}
	for i := range ms.list {
		m := &ms.list[i]
		if m.placed {
			continue
		}
		if file, from, to := p.find(m); file != nil {
			m.placed = true
			if text := file.Text(); from == len(text) && bytes.HasSuffix(text, []byte{'\n'}) { // the end is shown on the last line
				from, to = from-1, from-1
			}
			placed = append(placed, token.Diagnostic{Severity: m.Severity, Pos: file.Pos(from), End: file.Pos(to), Message: m.Text})
		}
	}
	return placed
}

type placer struct {
	files   []*scan.File
	isAlone bool
	byName  map[string]*scan.File
	claimed map[token.Position]realLine
}

type realLine struct {
	file   *scan.File
	number int
}

// claimedLines finds the lines to which a #line directive gives another name or number.
func claimedLines(s *scan.Scanner, files []*scan.File) map[token.Position]realLine {
	claimed := map[token.Position]realLine{}
	for _, file := range slices.Backward(files) {
		for number := file.Lines() + 1; number >= 1; number-- {
			start, _ := file.Line(number)
			line, _ := file.Locate(file.Pos(start))
			if at := s.Position(file.Pos(start)); at.File != file.Name || at.Line != line {
				claimed[token.Position{File: at.File, Line: at.Line}] = realLine{file, line}
			}
		}
	}
	return claimed
}

// find returns the text that a message is about. The file is nil if there is none.
func (p *placer) find(m *Message) (file *scan.File, from, to int) {
	if m.span.file != "" {
		i := slices.IndexFunc(p.files, func(f *scan.File) bool { return f.Name == m.span.file && m.span.to <= len(f.Text()) })
		if i < 0 {
			return nil, 0, 0
		}
		return p.files[i], m.span.from, m.span.to
	}
	line, isClaimed := p.claimed[token.Position{File: cmp.Or(m.File, p.files[0].Name), Line: m.Line}]
	if !isClaimed {
		line = realLine{p.named(m.File), m.Line}
	}
	if line.file == nil || line.number < 1 || line.number > line.file.Lines()+1 {
		return nil, 0, 0
	}
	start, end := line.file.Line(line.number)
	in := line.file.Input()
	from = start + m.offsetOn(line.file.Text()[start:end])
	return line.file, from, in.SkipName(from)
}

func (p *placer) named(name string) *scan.File {
	if _, isKnown := p.byName[name]; !isKnown {
		p.byName[name] = bestMatch(name, p.files, p.isAlone)
	}
	return p.byName[name]
}

func (m *Message) offsetOn(line []byte) int {
	switch {
	case m.Col < 1:
		return len(line) - len(bytes.TrimLeft(line, " \t"))
	case m.logged != nil && m.logged.Col == m.Col:
		return m.logged.OffsetIn(line)
	}
	return buildlog.OffsetOfCharacter(line, m.Col)
}

// bestMatch finds the file that a compiler means by a name. GNAT and Free Pascal
// leave out folders, and any compiler may have been run from somewhere else.
func bestMatch(name string, files []*scan.File, alone bool) *scan.File {
	name = path.Clean(strings.ReplaceAll(name, `\`, "/"))
	var best *scan.File
	bestScore := 0
	for _, file := range files {
		own, score := path.Clean(filepath.ToSlash(file.Name)), 0
		switch {
		case !strings.EqualFold(path.Base(own), path.Base(name)):
			if own == "<stdin>" && alone && len(files) == 1 {
				score = 1
			}
		case absolute(own) == absolute(name):
			score = 3
		case strings.HasSuffix("/"+own, "/"+name) || strings.HasSuffix(name, "/"+own):
			score = 2
		case alone:
			score = 1
		}
		if score > bestScore {
			best, bestScore = file, score
		}
	}
	return best
}

func absolute(name string) string {
	full, _ := filepath.Abs(name)
	return full
}
