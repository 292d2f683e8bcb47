package lab

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/scan/lexspec"
)

const (
	maxLexStates  = 10_000
	maxTraceBytes = 1 << 20 // it bounds the work too, since the trace shows each character that is read
	maxMatches    = 500
	maxLineWidth  = 400
)

// A LexRequest asks for the scan of a text by a Lex specification.
type LexRequest struct {
	Spec        string `json:"spec"`
	Text        string `json:"text"`
	DeleteRead  bool   `json:"deleteRead"` // as lexlab's --recover read
	OnlyBackups bool   `json:"onlyBackups"`
}

// A LexAnswer is the trace of a scan.
type LexAnswer struct {
	Warnings []string `json:"warnings"`
	Summary  string   `json:"summary"` // it tells of anything that is left out
	Matches  []Match  `json:"matches"`
}

// A Match is one entry of a trace.
type Match struct {
	From    int      `json:"from"` // in UTF-16 units, as the editor counts
	To      int      `json:"to"`
	Lines   []string `json:"lines"`  // as lexlab prints them
	Backup  int      `json:"backup"` // the line that tells of one, or 0
	Illegal bool     `json:"illegal"`
}

// Lex compiles a specification, and traces its scan of the text.
func Lex(request LexRequest) (LexAnswer, error) {
	spec, err := compile(request.Spec)
	if err != nil {
		return LexAnswer{}, err
	}
	answer := LexAnswer{Warnings: []string{}, Matches: []Match{}}
	for _, warning := range spec.Warnings {
		answer.Warnings = append(answer.Warnings, fmt.Sprintf("%s: warning: %s", warning.Position, warning.Message))
	}
	trace := new(boundedTrace)
	illegal, err := spec.Trace(trace, request.Text, request.recovery())
	backups, wanted := 0, 0
	for _, match := range readTrace(trace.String(), request.Text) {
		backups += min(match.Backup, 1)
		if match.Backup == 0 && request.OnlyBackups {
			continue
		}
		if wanted++; wanted <= maxMatches {
			answer.Matches = append(answer.Matches, match)
		}
	}
	answer.Summary = summary(backups, illegal, wanted, errors.Is(err, errTraceFull))
	return answer, nil
}

func (r LexRequest) recovery() lexspec.Recovery {
	if r.DeleteRead {
		return lexspec.DeleteRead
	}
	return lexspec.DeleteFirst
}

func compile(text string) (*lexspec.Spec, error) {
	spec, err := lexspec.Compile("specification", text, maxLexStates)
	if problem, ok := errors.AsType[lexspec.Problem](err); ok {
		line := strings.Split(text, "\n")[problem.Line-1]
		return nil, fmt.Errorf("%w%s", err, pointAt(line, len(string([]rune(line)[:problem.Col-1]))))
	}
	return spec, err
}

func summary(backups, illegal, entries int, isCut bool) string {
	text := fmt.Sprintf("Backups: %d. Errors: %d.", backups, illegal)
	if entries > maxMatches {
		text += fmt.Sprintf(" Only the first %d of %d entries are shown.", maxMatches, entries)
	}
	if isCut {
		text += fmt.Sprintf(" The scan was stopped after %d MB of trace.", maxTraceBytes>>20)
	}
	if isCut || entries > maxMatches {
		text += " For all of it, run lexlab trace."
	}
	return text
}

var errTraceFull = errors.New("the trace is too long")

// A boundedTrace ends a scan by refusing to take more.
type boundedTrace struct{ text []byte }

func (t *boundedTrace) Write(p []byte) (int, error) {
	room := maxTraceBytes - len(t.text)
	if t.text = append(t.text, p[:min(len(p), room)]...); len(p) > room {
		return room, errTraceFull
	}
	return len(p), nil
}

// String returns the lines that are complete.
func (t *boundedTrace) String() string {
	text := string(t.text)
	return text[:strings.LastIndexByte(text, '\n')+1]
}

// heading matches the first line of an entry: its place, its outcome, and any text.
var heading = regexp.MustCompile(`^(\d+):(\d+)  (.*?)(?:  ("(?:[^"\\]|\\.)*"))?$`)

func readTrace(trace, text string) (matches []Match) {
	at := cursor{text: text}
	for line := range strings.Lines(trace) {
		line = strings.TrimSuffix(line, "\n")
		if parts := heading.FindStringSubmatch(line); parts != nil {
			row, _ := strconv.Atoi(parts[1])
			col, _ := strconv.Atoi(parts[2])
			lexeme, _ := strconv.Unquote(parts[4]) // the end of the text has none
			from := at.moveTo(row-1, col-1)
			matches = append(matches, Match{From: from, To: from + len(utf16.Encode([]rune(lexeme))), Illegal: parts[3] == "(illegal)"})
		}
		match := &matches[len(matches)-1]
		if strings.HasPrefix(strings.TrimLeft(line, " "), "backs up over ") {
			match.Backup = len(match.Lines)
		}
		match.Lines = append(match.Lines, shorten(line))
	}
	return matches
}

// shorten keeps the path through a long comment from filling the page.
func shorten(line string) string {
	if fit := display.Fit([]byte(line), 0, maxLineWidth); fit < len(line) {
		line = line[:fit] + " … (the line is cut short)"
	}
	return display.String(line)
}

// A cursor turns lines and columns, counted from 0, into UTF-16 offsets.
type cursor struct {
	text                    string
	row, col, offset, units int
}

func (c *cursor) moveTo(row, col int) int {
	if row < c.row || row == c.row && col < c.col { // an action may give text back
		*c = cursor{text: c.text}
	}
	for c.offset < len(c.text) && (c.row < row || c.col < col) {
		r, size := utf8.DecodeRuneInString(c.text[c.offset:])
		c.offset, c.units, c.col = c.offset+size, c.units+utf16.RuneLen(r), c.col+1
		if r == '\n' {
			c.row, c.col = c.row+1, 0
		}
	}
	return c.units
}
