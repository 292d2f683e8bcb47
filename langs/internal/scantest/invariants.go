package scantest

import (
	"bytes"
	"os"
	"strings"
	"testing"
	"unicode"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Fuzz checks, for any source in any dialect, that the scan ends, that every
// position is in range, and that a raw scan accounts for every character.
func Fuzz(f *testing.F, language *scan.Language, cases []Case) {
	for i, c := range cases {
		if len(c.Source) < 3000 {
			f.Add(c.Source, uint8(i))
		}
	}
	root, dialects := f.TempDir(), language.Dialects
	if len(dialects) == 0 {
		dialects = []string{""}
	}
	f.Fuzz(func(t *testing.T, source string, dialect uint8) {
		options := scan.Options{
			Dialect: dialects[int(dialect)%len(dialects)], IncludeRoot: root,
			Comments: true, Directives: true, Diagnostics: true, Marks: true,
			WarnAlmostReserved: true, WarnCommentInString: true,
		}
		for _, options.Raw = range []bool{true, false} {
			s, err := scan.Read(language, root+"/main", strings.NewReader(source), options)
			if err != nil {
				return // binary
			}
			checkRecords(t, s)
			s.Close()
			if records(language, source, options, true) != records(language, source, options, false) {
				t.Fatal("the short cut gives other records")
			}
		}
	})
}

func checkRecords(t *testing.T, s *scan.Scanner) {
	rest := bytes.Clone(s.Main().Text()) // what no record has covered
	reached := token.NoPos
	for record := range s.All() {
		if at := s.Position(record.Pos); at.Line < 1 || at.Col < 1 {
			t.Fatalf("%v stands at %v", record, at)
		}
		if text := s.Bytes(record); len(text) == 0 && record.Kind.IsToken() {
			t.Fatalf("%v has no text", record)
		}
		s.Value(record)
		if !s.Options().Raw || record.Kind.IsMark() ||
			record.Kind.IsDiagnostic() && s.Diagnostic(record).Problem != token.IllegalCharacter {
			continue
		}
		if !record.Kind.IsDiagnostic() {
			if record.Pos < reached {
				t.Fatalf("%q overlaps the record before it", s.Text(record))
			}
			reached = record.End()
		}
		clear(rest[s.Main().Offset(record.Pos):s.Main().Offset(record.End())])
	}
	for range 2 {
		if s.Next().Kind != token.EOF {
			t.Fatal("Next does not go on returning EOF")
		}
	}
	isBlank := func(r rune) bool { // Ada counts format characters as separators (RM 2.2(7.1/3))
		isBorlandBlank := r < ' ' && (s.Options().Dialect == "tp" || s.Options().Dialect == "delphi")
		return isFiller(r) || isBorlandBlank || s.Language().Name == "ada" && unicode.Is(unicode.Cf, r)
	}
	if lost := strings.TrimFunc(string(rest), isBlank); s.Options().Raw && lost != "" {
		t.Fatalf("no record covers %q", lost)
	}
}

// isFiller reports whether r may lie between tokens: a blank, or part of one of
// C's line splices.
func isFiller(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("\x00\uFEFF\\?/", r) }

func repeated(t testing.TB, path string, size int) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Repeat(string(text), size/len(text)+1)
}

func drain(t testing.TB, s *scan.Scanner) {
	if err := s.Restart(s.Options()); err != nil {
		t.Fatal(err)
	}
	for s.Next().Kind != token.EOF {
	}
}

// CheckNoAllocation fails if scanning many copies of a file allocates more
// often than scanning a few.
func CheckNoAllocation(t *testing.T, language *scan.Language, path string, options scan.Options) {
	t.Helper()
	allocations := func(size int) float64 {
		s := Open(t, language, repeated(t, path, size), options)
		return testing.AllocsPerRun(3, func() { drain(t, s) })
	}
	if few, many := allocations(20<<10), allocations(400<<10); many > few {
		t.Errorf("%v allocations for 20 KB, but %v for 400 KB", few, many)
	}
}

// Benchmark scans a megabyte made of copies of a file.
func Benchmark(b *testing.B, language *scan.Language, path string, options scan.Options) {
	source := repeated(b, path, 1<<20)
	s := Open(b, language, source, options)
	b.SetBytes(int64(len(source)))
	b.ReportAllocs()
	for b.Loop() {
		drain(b, s)
	}
}
