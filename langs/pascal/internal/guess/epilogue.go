package guess

import (
	"bytes"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/pascal/internal/word"
)

// LooksLikeCode tells a statement or a declaration from a note, by how it starts,
// or by its ending in a second "end.".
func LooksLikeCode(text []byte) bool {
	s := skimmer{text: text}
	first, second, third := s.next(), s.next(), s.next()
	line, _, _ := bytes.Cut(text, []byte{'\n'})
	line = bytes.TrimSpace(line)
	isStatement := bytes.HasSuffix(line, []byte(";"))
	last := bytes.TrimSpace(text)
	last = bytes.TrimSpace(last[bytes.LastIndexAny(last, "\n;")+1:])
	switch {
	case bytes.EqualFold(last, []byte("end.")):
		return true
	case first.is("begin"):
		return len(line) == len("begin") || bytes.Contains(bytes.ToLower(text), []byte("end;")) || bytes.Contains(bytes.ToLower(text), []byte("end."))
	case isProse(line):
		return false
	case first.isAny("end until else procedure function var const type if while for repeat case with"):
		return isStatement || len(line) == len(first.text) || bytes.Contains(line, []byte(":="))
	}
	isName := first.sort == aWord
	return isName && (second.is(":") && third.is("=") || isStatement && second.isAny("; ( [ . ^"))
}

// isProse reports whether two names or numbers follow one another in a line.
func isProse(line []byte) bool {
	s, afterName := skimmer{text: line}, false
	for i := s.next(); i.sort != theEnd; i = s.next() {
		isName := i.sort == aNumber || i.sort == aWord && !slices.Contains(word.Keywords, strings.ToLower(string(i.text)))
		if isName && afterName {
			return true
		}
		afterName = isName
	}
	return false
}
