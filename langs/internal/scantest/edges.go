package scantest

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

var update = flag.Bool("update", false, "rewrite the answers in testdata/edges.txt")

// CheckEdges compares testdata/edges.txt with what the scanner says. That file has
// lines of "DIALECT: source", each followed by indented lines: the records, and then
// each diagnostic's text and message. The source is spelled as in Go, without the
// quotes; "x*N*" inside it stands for N times the character x, and "¤" for each
// character in turn (see sweep).
func CheckEdges(t *testing.T, language *scan.Language) {
	const path = "testdata/edges.txt"
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var all strings.Builder
	for _, entry := range strings.Split(strings.ReplaceAll(strings.TrimSpace(string(text)), "\n\t", "\x00"), "\n") {
		question, want, _ := strings.Cut(strings.ReplaceAll(entry, "\x00", "\n\t"), "\n")
		got := answer(t, language, question)
		if all.WriteString(question + "\n" + got + "\n"); got != want && !*update {
			t.Errorf("%s\ngot:\n%s\nwant:\n%s", question, got, want)
		}
	}
	if *update {
		if err := os.WriteFile(path, []byte(all.String()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

var repetition = regexp.MustCompile(`(.)\*(\d{2,})\*`)

func answer(t *testing.T, language *scan.Language, question string) string {
	dialect, spelled, _ := strings.Cut(question, ": ")
	source, err := strconv.Unquote(`"` + strings.ReplaceAll(spelled, `"`, `\"`) + `"`)
	if err != nil {
		t.Fatalf("%s: %v", question, err)
	}
	source = repetition.ReplaceAllStringFunc(source, func(found string) string {
		parts := repetition.FindStringSubmatch(found)
		count, _ := strconv.Atoi(parts[2])
		return strings.Repeat(parts[1], count)
	})
	dialect, isRaw := strings.CutSuffix(dialect, " raw")
	options := scan.Options{Dialect: dialect, Raw: isRaw, Comments: true, Directives: true, Diagnostics: true}
	if strings.Contains(source, anyCharacter) {
		return sweep(t, language, source, options)
	}
	s := Open(t, language, source, options)
	var items, messages []string
	for record := range s.All() {
		if record.Kind.IsDiagnostic() {
			d := s.Diagnostic(record)
			items, messages = append(items, "!"), append(messages, fmt.Sprintf("%s %s at %s: %s", d.Severity, d.Problem, place(s, d.Pos, s.Text(record)), d.Message))
			for _, note := range d.Notes {
				messages = append(messages, "note at "+place(s, note.Pos, ""))
			}
		} else if record.Kind != token.EOF {
			items = append(items, describe(s, record))
		}
	}
	return "\t" + strings.Join(append([]string{cmp.Or(strings.Join(items, " "), "nothing")}, messages...), "\n\t")
}

func place(s *scan.Scanner, pos token.Pos, text string) string {
	at := s.Position(pos)
	return strings.TrimSpace(fmt.Sprintf("%d:%d %s", at.Line, at.Col, abridge(text)))
}

// describe gives a record's text and, where they say more, its kind and value.
func describe(s *scan.Scanner, record token.Token) string {
	text := abridge(s.Text(record))
	if kind := s.KindName(record.Kind); record.Kind != token.Identifier && (kind != text || record.Kind.IsKeyword()) {
		text = kind + "«" + text + "»"
	}
	if value, ok := s.Value(record); ok {
		text += "=" + abridge(value)
	}
	if record.Flags&token.Malformed != 0 {
		text += "✗"
	}
	return text
}

func abridge(text string) string {
	if len(text) > 50 {
		text = fmt.Sprintf("%.10s...(%d)", text, len(text))
	}
	quoted := strconv.Quote(text)
	return strings.ReplaceAll(quoted[1:len(quoted)-1], `\"`, `"`)
}
