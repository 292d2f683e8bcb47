package grade

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"
	"unicode/utf8"

	"github.com/tokdump/tokdump/cmd/internal/align"
	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/token"
)

const (
	mostGaps     = 3
	mostRows     = 4  // of one gap
	longestShown = 70 // columns of one line
)

// A difference is one gap in the alignment.
type difference struct {
	want, got []string
	sources   []Source // of want; if that is empty, of the line before
}

func explain(answer Answer, got []string, gaps []align.Gap) string {
	var out strings.Builder
	for _, gap := range gaps[:min(len(gaps), mostGaps)] {
		d := difference{want: answer.Want[gap.WantFrom:gap.WantTo], got: got[gap.GotFrom:gap.GotTo]}
		if len(answer.Sources) > 0 {
			from := max(min(gap.WantFrom, gap.WantTo-1), 0)
			d.sources = answer.Sources[from:max(gap.WantTo, from+1)]
		}
		if len(d.sources) > 0 && d.sources[0].Line > 0 {
			d.sources[0].write(&out, whereExtra(gap))
		} else {
			d.sources = nil
			fmt.Fprintf(&out, "At line %d of the expected output:\n", gap.WantFrom+1)
		}
		d.writeTable(&out)
		if hint := d.likelyMistake(); hint != "" {
			fmt.Fprintf(&out, "  Likely cause: %s.\n", hint)
		}
	}
	if len(gaps) > mostGaps {
		out.WriteString("There are more differences after these.\n")
	}
	return out.String()
}

// whereExtra says on which side of the marked record the student has added lines.
func whereExtra(gap align.Gap) string {
	switch {
	case gap.WantFrom < gap.WantTo:
		return ""
	case gap.WantFrom == 0:
		return " before this"
	}
	return " after this"
}

// write shows the source line, with a marker and a remark under the record.
func (s Source) write(out *strings.Builder, remark string) {
	s.File = filepath.Base(s.File)
	if s.class == token.ClassEOF {
		fmt.Fprintf(out, "%s: at the end of the file\n", display.String(s.File))
		return
	}
	if !s.isRecord() {
		fmt.Fprintf(out, "%s:%d:\n  %s\n", display.String(s.File), s.Line, display.String(abridge(s.after)))
		return
	}
	before := s.before
	if len(before) > longestShown {
		before = "..." + strings.ToValidUTF8(before[len(before)-longestShown/2:], "")
	}
	col := display.Advance([]byte(before), 0)
	marked, _, _ := strings.Cut(abridge(s.text), "\n")
	marker := "^" + strings.Repeat("~", max(display.Advance([]byte(marked), col)-col-1, 0)) + remark
	fmt.Fprintf(out, "%s\n  %s\n  %*s%s\n", display.String(s.String()+":"), display.String(before+abridge(s.after)), col, "", marker)
}

func (d difference) writeTable(out *strings.Builder) {
	left, right := column("expected", d.want, d.got), column("actual", d.got, d.want)
	width := 0
	for _, cell := range left {
		width = max(width, display.Advance([]byte(cell), 0))
	}
	for i := range max(len(left), len(right)) {
		left, right = append(left, ""), append(right, "")
		row := "  " + left[i] + strings.Repeat(" ", width-display.Advance([]byte(left[i]), 0)) + " | " + right[i]
		out.WriteString(strings.TrimRight(row, " ") + "\n")
	}
}

// column shows some lines, each from near where it differs from the one beside it.
func column(heading string, lines, beside []string) []string {
	cells := []string{heading}
	for i, line := range lines[:min(len(lines), mostRows)] {
		if line = strings.ReplaceAll(line, "\t", "⇥"); i < len(beside) {
			line = fromDifference(line, strings.ReplaceAll(beside[i], "\t", "⇥"))
		}
		cells = append(cells, cmp.Or(display.String(abridge(line)), "(empty line)"))
	}
	if len(lines) == 0 {
		cells = append(cells, "(nothing)")
	} else if len(lines) > mostRows {
		cells = append(cells, fmt.Sprintf("(%d more)", len(lines)-mostRows))
	}
	return cells
}

func abridge(line string) string {
	if n := display.Fit([]byte(line[:min(len(line), 8*longestShown)]), 0, longestShown); n < len(line) {
		return line[:n] + "..."
	}
	return line
}

// fromDifference drops the start that two lines share, if abridging would hide where they part.
func fromDifference(line, other string) string {
	const context = 20
	same := 0
	for same < min(len(line), len(other)) && line[same] == other[same] {
		same++
	}
	if abridge(line) == line && abridge(other) == other || display.Advance([]byte(line[:min(same, 8*longestShown)]), 0) < longestShown-context {
		return line
	}
	from := max(same-context, 0)
	for from > 0 && !utf8.RuneStart(line[from]) {
		from--
	}
	return "..." + line[from:]
}
