// Package gen writes test suites for students' scanners.
//
// The probes of a language cover all its dialects. The real scanner decides
// which of their lines belong to the dialect at hand, so the suite cannot drift
// from the reference that it is graded by.
package gen

import (
	"cmp"
	"embed"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A probes file has a section for each test file:
//
//	== name [problem]
//	a line of source
//
// The lines are shuffled. Each is kept only if it scans without a diagnostic or,
// if the section names a problem, with just that one. In a section whose name
// starts with "eof-", one line is chosen, and ends the file with no line end.
// In a line, ⏎ and ⇥ are a line end and a tab, and «x» is filled in by fill.
//
//go:embed probes
var probes embed.FS

// A File is one test.
type File struct{ Name, Text string }

type generator struct {
	language *scan.Language
	dialect  string
	random   *rand.Rand
	keywords []string
	forms    []form
	choice   *choice // nil for the whole language
}

// Suite returns the tests for a dialect. The same seed gives the same files.
func Suite(language *scan.Language, dialect string, seed uint64) ([]File, error) {
	g := &generator{language: language, dialect: dialect}
	return g.suite(seed)
}

func (g *generator) suite(seed uint64) ([]File, error) {
	g.random = rand.New(rand.NewPCG(seed, 0))
	text, err := probes.ReadFile("probes/" + g.language.Name + ".txt")
	if err != nil {
		text = []byte(g.anyLanguage())
	}
	if err := g.findKeywords(); err != nil {
		return nil, err
	}
	var files []File
	for _, section := range slices.Concat(g.commonSections(), strings.Split("\n"+string(text), "\n== ")[1:]) {
		lines := strings.Split(strings.TrimSpace(section), "\n")
		name, problem, _ := strings.Cut(lines[0], " ")
		if source := g.assemble(name, token.Problem(problem), lines[1:]); source != "" {
			files = append(files, File{name + g.language.Extensions[0], source})
		}
	}
	return files, nil
}

func (g *generator) open(source string) (*scan.Scanner, error) {
	return scan.Read(g.language, "test", strings.NewReader(source), scan.Options{Dialect: g.dialect})
}

func (g *generator) findKeywords() error {
	s, err := g.open("")
	if err != nil {
		return err
	}
	defer s.Close()
	for serial := token.Serial(1); int(serial) <= s.Symbols().Reserved(); serial++ {
		if word := s.Symbols().Name(serial); s.IsReserved(serial) && g.choice.hasWord(word) {
			g.keywords = append(g.keywords, word)
		}
	}
	return nil
}

// commonSections returns the sections that are made from the reserved words.
func (g *generator) commonSections() []string {
	every, prefixes, cases := "keywords", "keyword-prefixes", "keyword-case"
	for _, word := range g.keywords {
		closer := ""
		if word == "asm" && g.language.Name == "pascal" { // else the rest of the file would be assembler
			closer = " end"
		}
		every += "\n" + word + closer + " «name»"
		if word[0] != '_' {
			prefixes += "\n" + word + "«letter» " + word + "«digit» x" + word + " " + word[:len(word)-1]
			cases += "\n" + strings.ToUpper(word) + closer + " " + g.mixCase(word) + closer
		}
	}
	return []string{every, prefixes, cases}
}

func (g *generator) assemble(name string, problem token.Problem, lines []string) string {
	var kept []string
	for _, line := range lines {
		if line = g.fill(line); g.problems(line) == problem {
			kept = append(kept, line)
		}
	}
	g.random.Shuffle(len(kept), func(i, j int) { kept[i], kept[j] = kept[j], kept[i] })
	if g.choice != nil {
		kept = g.narrow(kept, problem)
	}
	if len(kept) == 0 {
		return ""
	}
	if strings.HasPrefix(name, "eof-") {
		return kept[0]
	}
	return strings.Join(kept, "\n") + "\n"
}

// problems returns the kinds of a line's diagnostics, run together.
func (g *generator) problems(line string) (all token.Problem) {
	s, err := g.open(line)
	if err != nil {
		return "unreadable"
	}
	defer s.Close()
	for range s.All() {
	}
	for _, d := range s.Diagnostics() {
		all += d.Problem
	}
	return all
}

func (g *generator) fill(line string) string {
	line = regexp.MustCompile(`«\w+»`).ReplaceAllStringFunc(line, func(blank string) string {
		switch blank {
		case "«name»": // the q keeps it from being a reserved word
			return g.pick("abcdfghkmnpstvwxyz", 1) + "q" + g.pick("aeioulmnrst012", g.random.IntN(5))
		case "«Name»":
			return g.pick("ABCDFGHKMNPSTVWXYZ", 1) + "q" + g.pick("aeiouLMNRST", 1+g.random.IntN(4))
		case "«number»":
			return g.pick("123456789", 1) + g.pick("0123456789", g.random.IntN(3))
		case "«words»":
			return g.pick("abcdefgh", 3) + " " + g.pick("stuvwxyz", 4)
		}
		set := map[string]string{"«digit»": "123456789", "«letter»": "gjkqvwxyz", "«hex»": "ABCDF", "«octal»": "1234567", "«bit»": "01"}
		return g.pick(cmp.Or(set[blank], "?"), 1)
	})
	return strings.NewReplacer("⏎", "\n", "⇥", "\t", "␍", "\r").Replace(line)
}

func (g *generator) pick(choices string, count int) string {
	text := make([]byte, count)
	for i := range text {
		text[i] = choices[g.random.IntN(len(choices))]
	}
	return string(text)
}

// mixCase makes one letter a capital.
func (g *generator) mixCase(word string) string {
	i := g.random.IntN(len(word))
	return word[:i] + strings.ToUpper(word[i:i+1]) + word[i+1:]
}
