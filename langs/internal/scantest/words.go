package scantest

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// CheckWords holds each dialect to its list of reserved words: those are keywords
// of their own kinds, and the words of the other dialects are identifiers.
func CheckWords(t *testing.T, language *scan.Language, lists map[string]string) {
	all := strings.Fields(strings.Join(slices.Collect(maps.Values(lists)), " "))
	for _, dialect := range language.Dialects {
		reserved := strings.Fields(lists[dialect])
		for _, word := range all {
			s := Open(t, language, word, scan.Options{Dialect: dialect, Raw: true})
			got, want := s.Next(), "identifier"
			if slices.Contains(reserved, word) {
				want = word
			}
			if s.KindName(got.Kind) != want || s.IsReserved(got.Serial) != (want == word) || want == word && token.Serial(got.Kind) != got.Serial {
				t.Errorf("%s: %s has the kind %s and the serial %d", dialect, word, s.KindName(got.Kind), got.Serial)
			}
			s.Close()
		}
		if count := countReserved(Open(t, language, strings.Join(all, " "), scan.Options{Dialect: dialect})); count != len(reserved) {
			t.Errorf("%s reserves %d words, want %d", dialect, count, len(reserved))
		}
	}
}

func countReserved(s *scan.Scanner) (count int) {
	for serial := range token.Serial(s.Symbols().Len() + 2) {
		if s.IsReserved(serial) {
			count++
		}
	}
	return count
}

// A Feature is some source that only some dialects read in a certain way.
type Feature struct {
	Source, Want string
	In           string // the names of those dialects
}

// CheckFeatures tries each feature in every dialect. open, if it is not nil, gives the
// source and the options for one.
func CheckFeatures(t *testing.T, language *scan.Language, dialects []string, features []Feature, open func(dialect, source string) (string, scan.Options)) {
	for _, f := range features {
		for _, dialect := range dialects {
			source, options := f.Source, scan.Options{Dialect: dialect}
			if open != nil {
				source, options = open(dialect, source)
			}
			options.Diagnostics = true
			if got, _ := Render(Open(t, language, source, options)); (got == f.Want) != slices.Contains(strings.Fields(f.In), dialect) {
				t.Errorf("%s reads %q as %q; only %s should give %q", dialect, f.Source, got, f.In, f.Want)
			}
		}
	}
}
