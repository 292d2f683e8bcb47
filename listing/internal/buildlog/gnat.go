package buildlog

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/listing/display"
	"github.com/tokdump/tokdump/token"
)

// A gnatListing reads what GNAT prints under -gnatv and -gnatl:
//
//	Compiling: w.adb
//	     3.    Y : Integer := 1; Z : Integer;
//	           1                 2
//	        >>> warning: variable "Y" is not referenced
//	        >>> warning: variable "Z" is never read
//
// With one message, the mark under the line is a bar.
type gnatListing struct {
	file  string
	line  int
	marks []int // the columns of those that still wait for a message
	col   int
}

// gnatMargin is the width of a line's number, with its point and a blank.
const gnatMargin = len("     3. ")

type gnatPatterns struct{ file, source, marks, message *regexp.Regexp }

var gnatLines = sync.OnceValue(func() gnatPatterns {
	return gnatPatterns{
		file:    regexp.MustCompile(`^(?:(?:Compiling|Checking): (.+?)(?: \(source file time stamp.*)?|=+Error messages for source file: (.+))$`),
		source:  regexp.MustCompile(`^ *(\d+)\.(?: .*)?$`),
		marks:   regexp.MustCompile(`^ {8}[\s|\d]+$`),
		message: regexp.MustCompile(`^ +>>> (.*)`),
	}
})

// read reports whether the line belongs to such a listing.
func (g *gnatListing) read(line string, entries *[]Entry) bool {
	p := gnatLines()
	if parts := p.file.FindStringSubmatch(line); parts != nil {
		*g = gnatListing{file: parts[1] + parts[2]}
		return true
	}
	if g.file == "" {
		return false
	}
	if parts := p.source.FindStringSubmatch(line); parts != nil {
		g.line, _ = strconv.Atoi(parts[1])
		g.marks, g.col = nil, 0
		return true
	}
	if parts := p.message.FindStringSubmatch(line); parts != nil {
		*entries = append(*entries, g.message(parts[1]))
		return true
	}
	if !p.marks.MatchString(line) {
		return false
	}
	for i := gnatMargin; i < len(line); i++ {
		if line[i] > ' ' {
			g.marks = append(g.marks, display.Advance([]byte(line[gnatMargin:i]), 0)+1)
		}
	}
	return true
}

// message gives a message the next mark. One that has none continues the last.
func (g *gnatListing) message(text string) Entry {
	if len(g.marks) > 0 {
		g.col, g.marks = g.marks[0], g.marks[1:]
	}
	m := Entry{Position: token.Position{File: g.file, Line: g.line, Col: g.col}, onScreen: true}
	m.Severity, m.Text = cutSeverity(strings.TrimSpace(text))
	return m
}
