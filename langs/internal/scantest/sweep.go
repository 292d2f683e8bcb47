package scantest

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

const anyCharacter = "¤"

// sweep puts each of the first 256 characters but NUL into a source. It returns a line
// for each outcome, with the characters that have it, and so pins both ends of every range.
func sweep(t *testing.T, language *scan.Language, source string, options scan.Options) string {
	var outcomes []string
	members := map[string][]rune{}
	for r := rune(1); r <= 0xFF; r++ {
		s := Open(t, language, strings.ReplaceAll(source, anyCharacter, string(r)), options)
		outcome := outline(s)
		if s.Close(); members[outcome] == nil {
			outcomes = append(outcomes, outcome)
		}
		members[outcome] = append(members[outcome], r)
	}
	for i, outcome := range outcomes {
		outcomes[i] = "\t[" + asRanges(members[outcome]) + "] " + outcome
	}
	return strings.Join(outcomes, "\n")
}

// outline gives the class and length of each record, or the kind of its diagnostic.
func outline(s *scan.Scanner) string {
	var items []string
	for record := range s.All() {
		if record.Kind.IsDiagnostic() {
			items = append(items, "!"+string(s.Diagnostic(record).Problem))
		} else if record.Kind != token.EOF {
			items = append(items, fmt.Sprint(record.Class(), "/", utf8.RuneCount(s.Bytes(record))))
		}
	}
	return strings.Join(items, " ")
}

func asRanges(sorted []rune) (text string) {
	spell := func(r rune) string { quoted := strconv.QuoteRune(r); return quoted[1 : len(quoted)-1] }
	for len(sorted) > 0 {
		n := 1
		for n < len(sorted) && sorted[n] == sorted[n-1]+1 {
			n++
		}
		if text += spell(sorted[0]); n > 1 {
			text += "…" + spell(sorted[n-1])
		}
		sorted = sorted[n:]
	}
	return text
}
