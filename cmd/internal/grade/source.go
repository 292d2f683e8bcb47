package grade

import (
	"slices"
	"strings"

	"github.com/tokdump/tokdump/listing/dump"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Source is the record that a line of expected output is about. Col is 0 if only
// its line is known, and Line too if nothing is.
type Source struct {
	token.Position
	class token.Class
	text  string
	// The source line is before + after, and the record starts with after.
	before, after string
}

func (s Source) isRecord() bool { return s.Col > 0 }

// Expect returns the lines that a format gives for a scan, and their sources.
func Expect(format dump.Format, s *scan.Scanner) ([]string, []Source, error) {
	output, origins, err := format.Trace(s)
	if err != nil {
		return nil, nil, err
	}
	lines := SplitLines(string(output))
	sources := make([]Source, 0, len(lines))
	texts := map[*scan.File]string{} // one copy of each, for all the sources to share
	for i, c := range output {
		if endsLine := c == '\n' || c == '\r' && !strings.HasPrefix(string(output[i:min(i+2, len(output))]), "\r\n"); endsLine || i == len(output)-1 {
			for origins[0].End <= i {
				origins = origins[1:]
			}
			sources = append(sources, sourceOf(s, origins[0].Token, texts))
		}
	}
	return lines, sources[:len(lines)], nil
}

func sourceOf(s *scan.Scanner, t token.Token, texts map[*scan.File]string) Source {
	file := s.File(t.Pos)
	if texts[file] == "" {
		texts[file] = string(file.Text())
	}
	number, _ := file.Locate(t.Pos)
	start, end := file.Line(number)
	text, at := texts[file], file.Offset(t.Pos)
	return Source{s.Position(t.Pos), t.Class(), s.Text(t), text[start:at], text[at:end]}
}

// Agrees reports whether another program's lines are about the same records as an answer's, one
// for one. That they are as many proves nothing: each name and number must stand on its line.
func (a Answer) Agrees(lines []string) bool {
	if len(lines) != len(a.Sources) {
		return false
	}
	proofs := 0
	for i, s := range a.Sources {
		isOwn := lines[i] == a.Want[i]
		if isOwn || s.class == token.ClassIdentifier && slices.Contains(pieces(lines[i]), strings.ToLower(s.text)) {
			proofs++
		} else if s.class == token.ClassIdentifier || s.class == token.ClassInteger && !strings.Contains(lines[i], s.text) {
			return false
		}
	}
	return proofs > 0
}
