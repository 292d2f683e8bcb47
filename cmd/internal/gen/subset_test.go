package gen

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
)

const (
	dragonWords   = "and array begin div do else end function if mod not of or procedure program then var while"
	cMinusWords   = "else if int return void while"
	smallAdaWords = "begin else end if is loop procedure range then while"
)

// A course has a subset, and a scanner that knows no more than that.
type course struct {
	language string
	subset   Subset
	words    string
	scanner  model
	has      string // some tokens that the tests must still hold, besides the words
}

var courses = map[string]course{
	"Dragon Book": {
		"pascal", Subset{Only: []string{dragonWords, "integer real exponent {", "= <> < <= >= > + - * / := ( ) [ ] , ; : . .."}}, dragonWords,
		model{
			"keyword": `(?i:KEYWORDS)`, "identifier": `[a-zA-Z][a-zA-Z0-9]*`, "integer": `\d+`,
			"real": `\d+\.\d+([eE][-+]?\d+)?|\d+[eE][-+]?\d+`, "operator": `<>|<=|>=|:=|\.\.|[-+*/=<>\[\].,:;()]`,
			"skip": `[ \t\r\n]+|\{[^{}]*\}`,
		}, "= <> < <= >= > + - * / := ( ) [ ] , ; : . ..",
	},
	"C-": {
		"c", Subset{Only: []string{cMinusWords, "+ - * / < <= > >= == != = ; , ( ) [ ] { } /*"}}, cMinusWords,
		model{
			"keyword": `KEYWORDS`, "identifier": `[a-zA-Z][a-zA-Z0-9]*`, "integer": `0|[1-9]\d*`,
			"operator": `[<>=!]=|[-+*/<>=;,()\[\]{}]`, "skip": `[ \t\r\n]+|/\*([^*]|\*+[^*/])*\*+/`,
		}, "+ - * / < <= > >= == != = ; , ( ) [ ] { }",
	},
	"small Ada": {
		"ada", Subset{Only: []string{smallAdaWords, "operators strings comments underscore"}, Without: []string{"' ** << >> <> !"}}, smallAdaWords,
		model{
			"keyword": `(?i:KEYWORDS)`, "identifier": `[a-zA-Z](_?[a-zA-Z0-9])*`, "integer": `\d+`, "string": `"[^"\n]*"`,
			"operator": `=>|\.\.|:=|/=|>=|<=|[-&()*+,./:;<=>|\[\]@]`, "skip": `[ \t\r\n]+|--[^\n]*`,
		}, `=> .. := /= & | ""`,
	},
}

func TestAScannerForTheSubsetPassesEveryTest(t *testing.T) {
	for name, c := range courses {
		language, _ := langs.Choose("", c.language)
		scanner := c.scanner.scanner(strings.Fields(c.words))
		for i, dialect := range append([]string{"", "", ""}, language.Dialects...) {
			files, err := c.subset.Suite(language, dialect, uint64(i))
			if err != nil {
				t.Fatal(name, dialect, err)
			}
			seen := map[string]bool{}
			for _, file := range files {
				want := reference(generator{language: language, dialect: dialect}, file.Text)
				if got := scanner(file.Text); !slices.Equal(got, want) {
					t.Errorf("%s %s %s: %q\ngives %q,\nnot %q", name, dialect, file.Name, file.Text, got, want)
				}
				for _, line := range want {
					_, text, _ := strings.Cut(line, " ")
					seen[text] = true
				}
			}
			for _, text := range strings.Fields(c.words + " " + c.has) {
				if !seen[text] {
					t.Errorf("%s %s: no test has %s", name, dialect, text)
				}
			}
		}
	}
}

func TestASubsetStillCatchesBugs(t *testing.T) {
	c := courses["Dragon Book"]
	language, _ := langs.Choose("", c.language)
	files, _ := c.subset.Suite(language, "", 1)
	right := c.scanner.scanner(strings.Fields(c.words))
	for _, b := range slices.Concat(commonBugs, bugs["pascal"]) {
		if !strings.Contains(c.scanner[b.class], b.old) {
			continue // it is in what the subset lacks
		}
		mutant := maps.Clone(c.scanner)
		mutant[b.class] = strings.Replace(mutant[b.class], b.old, b.new, 1)
		wrong := mutant.scanner(strings.Fields(c.words))
		if !slices.ContainsFunc(files, func(f File) bool { return !slices.Equal(wrong(f.Text), right(f.Text)) }) {
			t.Errorf("no test catches: %s", b.name)
		}
	}
}

func TestWithout(t *testing.T) {
	for _, c := range []struct{ language, dialect, without, gone, stays string }{
		{"pascal", "tp", "FILE", `(?i)\bfile\b`, `\bset\b`},
		{"pascal", "tp", "..", `[^.]\.\.[^.]`, `\d\.\d`},
		{"pascal", "tp", "(. .)", `\(\.`, `\[`},
		{"pascal", "tp", "[", `\(\.|\[`, `\]`},
		{"pascal", "tp", "*", `\+ - \*`, `\+ - +/`},
		{"pascal", "tp", "real", `\d\.\d|\b\d+[eE]`, `\.\.`},
		{"pascal", "tp", "exponent", `\b\d+[eE]`, `\d\.\d`},
		{"pascal", "tp", "keyword:string", `\bstring\b`, `''`},
		{"pascal", "iso7185", "(*", `\*\)\s`, `\{`},
		{"pascal", "fpc", "// hex", `\s//|\$`, `%1`},
		{"c", "c23", "chars suffix", `'\\n'|\dULL`, `\bchar\b`},
		{"c", "c89", "trigraphs line-splices", `\?\?\(|\\\n`, `\\n`},
		{"ada", "", "based-literals", `#`, `\dE\d`},
		{"pl0", "", "odd", `\bodd\b`, `\bcall\b`},
	} {
		language, _ := langs.Choose("", c.language)
		files, err := Subset{Without: []string{c.without}}.Suite(language, c.dialect, 1)
		has := func(pattern string) bool {
			return slices.ContainsFunc(files, func(f File) bool { return regexp.MustCompile(pattern).MatchString(f.Text) })
		}
		if err != nil || has(c.gone) || !has(c.stays) {
			t.Errorf("%v: %v, %v, %v", c, err, has(c.gone), has(c.stays))
		}
	}
}
