package gen

import (
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/scan"
)

func suite(t *testing.T, language *scan.Language, dialect string, seed uint64) []File {
	t.Helper()
	files, err := Suite(language, dialect, seed)
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestEverySuiteCoversItsDialect(t *testing.T) {
	for _, language := range langs.All() {
		for _, dialect := range append([]string{""}, language.Dialects...) {
			g := generator{language: language, dialect: dialect}
			seen := map[string]bool{}
			for _, file := range suite(t, language, dialect, 7) {
				s, _ := g.open(file.Text)
				for next := range s.All() {
					seen[s.KindName(next.Kind)] = true
				}
				errors, _ := s.Counts()
				if strings.HasPrefix(file.Name, "error-") != (errors > 0) && !strings.HasPrefix(file.Name, "eof-in") {
					t.Errorf("%s %s has %d errors", dialect, file.Name, errors)
				}
			}
			_ = g.findKeywords()
			for _, kind := range append(g.operators(), g.keywords...) {
				if !seen[kind] {
					t.Errorf("%s %s: no test has %s", language.Name, dialect, kind)
				}
			}
		}
	}
}

func TestSeedDecidesTheFiles(t *testing.T) {
	language := langs.All()[0]
	first := suite(t, language, "", 1)
	if !slices.Equal(first, suite(t, language, "", 1)) {
		t.Error("one seed gave two suites")
	}
	for _, file := range suite(t, language, "", 2) {
		if slices.Contains(first, file) && file.Name != "identifier-case.pas" {
			t.Errorf("%s is the same for two seeds", file.Name)
		}
	}
}
