package listing

import (
	"bytes"
	"path"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// merge turns the messages that are about the given files into diagnostics.
func (ms *Messages) merge(files []*scan.File, alone bool) []token.Diagnostic {
	var merged []token.Diagnostic
	byName := map[string]*scan.File{"": files[0]}
	for i := range ms.list {
		m := &ms.list[i]
		file, known := byName[m.File]
		if !known {
			file = bestMatch(m.File, files, alone)
			byName[m.File] = file
		}
		if !m.placed && file != nil && 1 <= m.Line && m.Line <= file.Lines() {
			m.placed = true
			merged = append(merged, m.diagnostic(file))
		}
	}
	return merged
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

func (m *Message) diagnostic(file *scan.File) token.Diagnostic {
	start, end := file.Line(m.Line)
	in := file.Input()
	from := start + m.offsetIn(file.Text()[start:end])
	return token.Diagnostic{Severity: m.Severity, Pos: file.Pos(from), End: file.Pos(in.SkipName(from)), Message: m.Text}
}

// offsetIn finds the message's column in its line. After a tab or a wide
// character compilers count differently, so it tries each way, and prefers one
// that lands on a word which the message names, or else on the start of a token.
func (m *Message) offsetIn(line []byte) int {
	if m.Col < 1 {
		return len(line) - len(bytes.TrimLeft(line, " \t"))
	}
	onScreen := display.Fit(line, 0, m.Col-1)
	if m.onScreen {
		return onScreen
	}
	characters := 0
	for n := 1; n < m.Col && characters < len(line); n++ {
		_, size := utf8.DecodeRune(line[characters:])
		characters += size
	}
	best := characters
	for _, other := range []int{onScreen, min(m.Col-1, len(line))} {
		if m.plausibility(line, other) > m.plausibility(line, best) {
			best = other
		}
	}
	return best
}

func (m *Message) plausibility(line []byte, offset int) int {
	end := offset
	for end < len(line) && isWordByte(line[end]) {
		end++
	}
	switch {
	case offset == len(line) || line[offset] <= ' ' || !utf8.RuneStart(line[offset]):
		return 0
	case end > offset && offset > 0 && isWordByte(line[offset-1]):
		return 0
	}
	for word := range strings.FieldsFuncSeq(m.Text, func(r rune) bool { return r >= utf8.RuneSelf || !isWordByte(byte(r)) }) {
		if strings.EqualFold(word, string(line[offset:end])) {
			return 2
		}
	}
	return 1
}

func isWordByte(c byte) bool { return (c|0x20)-'a' < 26 || c-'0' < 10 || c == '_' }
