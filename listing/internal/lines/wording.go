package lines

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// These are worded the same in text and on a web page.

// Title returns the name of the main file, and what has been guessed about it.
func Title(s *scan.Scanner) string {
	if guesses := guessesAbout(s, s.Main()); guesses != "" {
		return s.Main().Name + " (read as " + guesses + ")"
	}
	return s.Main().Name
}

// guessesAbout returns a list such as "fpc, windows-1251".
func guessesAbout(s *scan.Scanner, file *scan.File) string {
	var values []string
	for _, guess := range s.Guesses() {
		if guess.File == file.Name {
			values = append(values, guess.Value)
		}
	}
	return strings.Join(values, ", ")
}

// DepthOf describes an included file.
func DepthOf(s *scan.Scanner, file *scan.File) string {
	text := "include depth " + strconv.Itoa(file.Depth)
	if guesses := guessesAbout(s, file); guesses != "" {
		text += ", read as " + guesses
	}
	return text
}

// WhereFrom names the place of a note for a reader who is at the diagnostic.
func WhereFrom(s *scan.Scanner, diagnostic, note token.Pos) string {
	at := s.Position(note)
	switch {
	case note == diagnostic:
		return ""
	case at.File == s.Position(diagnostic).File:
		return " (line " + strconv.Itoa(at.Line) + ", column " + strconv.Itoa(at.Col) + ")"
	}
	return " (" + at.String() + ")"
}

// LineFrom names a line for a reader who is at another, perhaps in another file.
func LineFrom(reader, at token.Position) string {
	if at.File != reader.File {
		return "line " + strconv.Itoa(at.Line) + " in " + at.File
	}
	return "line " + strconv.Itoa(at.Line)
}

// EscapeValue writes a string's value as C or Go would, between double quotes.
func EscapeValue(value []byte) []byte {
	if !bytes.ContainsAny(value, "\\\"\n\t\r\x00") {
		return value
	}
	escapes := [...]string{'\\': `\\`, '"': `\"`, '\n': `\n`, '\t': `\t`, '\r': `\r`, 0: `\0`}
	out := make([]byte, 0, len(value)+8)
	for _, c := range value {
		if int(c) < len(escapes) && escapes[c] != "" {
			out = append(out, escapes[c]...)
		} else {
			out = append(out, c)
		}
	}
	return out
}

// CountDigits returns the width of a number.
func CountDigits(n int) int {
	digits := 1
	for ; n >= 10; n /= 10 {
		digits++
	}
	return digits
}
