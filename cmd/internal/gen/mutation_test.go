package gen

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/token"
)

// A model is a student's scanner: a pattern for each class, of which the longest
// match wins. KEYWORDS in a pattern stands for the reserved words.
type model map[string]string

// A bug replaces some text in one of a model's patterns.
type bug struct{ name, class, old, new string }

var models = map[string]model{
	"pascal": {
		"keyword": `(?i:KEYWORDS)`, "identifier": `[a-zA-Z_][a-zA-Z0-9_]*`,
		"integer":  `\d+|\$[0-9a-fA-F]+|%[01]+|&\d+`,
		"real":     `\d+\.\d+([eE][-+]?\d+)?|\d+[eE][-+]?\d+`,
		"string":   `('([^'\n]|'')*'|#\d+|#\$[0-9A-F]+)+`,
		"operator": `<>|<=|>=|:=|\.\.|\(\.|\.\)|[-+*/=<>\[\].,:;^()@]`,
		"skip":     `[ \t\r\n]+|\{[^}]*\}|\(\*([^*]|\*+[^*)])*\*+\)|//[^\n]*`,
	},
	"ada": {
		"keyword": `(?i:KEYWORDS)`, "identifier": `[a-zA-Z](_?[a-zA-Z0-9])*`,
		"integer":   `\d[\d_]*(#[0-9A-Fa-f_]+#)?([eE]\+?\d+)?`,
		"real":      `\d[\d_]*(\.\d[\d_]*|#\w+\.\w+#)([eE][-+]?\d+)?`,
		"string":    `"([^"\n]|"")*"`,
		"char":      `'[^\n]'`,
		"tickAfter": `identifier|\)|all`,
		"operator":  `=>|\.\.|\*\*|:=|/=|>=|<=|<<|>>|<>|[-&'()*+,./:;<=>|\[\]@]`,
		"skip":      `[ \t\r\n]+|--[^\n]*`,
	},
	"c": {
		"keyword": `(?:KEYWORDS)`, "identifier": `[a-zA-Z_][a-zA-Z0-9_]*`,
		"integer":  `(\d+|0[xX][0-9a-fA-F]+|0[bB][01]+)[uUlL]*`,
		"real":     `((\d+\.\d*|\.\d+)([eE][-+]?\d+)?|\d+[eE][-+]?\d+|0[xX][\w.]+[pP]-?\d+)[fFlL]?`,
		"string":   `(L|u8|u|U)?"([^"\\\n]|\\.)*"`,
		"char":     `[LuU]?'([^'\\\n]|\\.)+'`,
		"operator": `\.\.\.|<<=|>>=|->|\+\+|--|<<|>>|&&|\|\||##|::|[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:;,.#()\[\]{}]`,
		"skip":     `[ \t\r\n]+|/\*([^*]|\*+[^*/])*\*+/|//[^\n]*`,
	},
}

var commonBugs = []bug{
	{"forgets a keyword", "keyword", "KEYWORDS", "KEYWORDS-while"},
	{"takes a keyword at the start of a name", "first", "", "keyword"},
	{"no digits in names", "identifier", "Z0-9", "Z"},
	{"names are cut short", "identifier", "*", "{0,30}"},
	{"numbers take a sign", "integer", `\d`, `-?\d`},
	{"exponent has no sign", "real", `[-+]?`, ``},
	{"exponent needs a small e", "real", `[eE]`, `e`},
	{"tab is no blank", "skip", `\t`, ``},
	{"carriage return is no blank", "skip", `\r`, ``},
	{"line comment needs a line end", "skip", `[^\n]*`, `[^\n]*\n`},
}

var bugs = map[string][]bug{
	"pascal": {
		{"case-sensitive keywords", "keyword", "?i:", "?:"},
		{"1..10 is reals", "real", `\.\d+`, `\.\d*`},
		{"real needs a point", "real", `|\d+[eE][-+]?\d+`, ``},
		{"no hexadecimal", "integer", `|\$[0-9a-fA-F]+`, ``},
		{"doubled quote ends the string", "string", `|'')*'|#\d+|#\$[0-9A-F]+)+`, `)*')`},
		{"backslash escapes", "string", `[^'\n]`, `[^'\n\\]|\\.`},
		{"no empty string", "string", `)*'`, `)+'`},
		{"string runs to the last quote", "string", `[^'\n]`, `.`},
		{"no <>", "operator", `<>|`, ``},
		{"no (.", "operator", `\(\.|`, ``},
		{"blank inside :=", "operator", `:=`, `: ?=`},
		{"comment runs to the last brace", "skip", `[^}]*`, `(?s:.)*`},
		{"comments stay on one line", "skip", `[^}]`, `[^}\n]`},
		{"two stars hide the closer", "skip", `\*+[^*)])*\*+`, `\*[^)])*\*`},
	},
	"ada": {
		{"case-sensitive keywords", "keyword", "?i:", "?:"},
		{"1..10 is reals", "real", `\.\d[\d_]*`, `\.[\d_]*`},
		{"no underscores in names", "identifier", `_?`, ``},
		{"no underscores in numbers", "integer", `[\d_]`, `\d`},
		{"no based literals", "integer", `(#[0-9A-Fa-f_]+#)?`, ``},
		{"no based reals", "real", `|#\w+\.\w+#`, ``},
		{"integers have no exponent", "integer", `([eE]\+?\d+)?`, ``},
		{"doubled quote ends the string", "string", `|""`, ``},
		{"backslash escapes", "string", `[^"\n]`, `[^"\n\\]|\\.`},
		{"no apostrophe as a character", "char", `[^\n]`, `[^'\n]`},
		{"tick is read as a character", "tickAfter", `identifier`, `nothing`},
		{"tick after any word", "tickAfter", `identifier`, `identifier|keyword`},
		{"no **", "operator", `\*\*|`, ``},
		{"no <>", "operator", `<>|`, ``},
	},
	"c": {
		{"keywords ignore case", "keyword", "?:", "?i:"},
		{"no leading underscore", "identifier", `Z_]`, `Z]`},
		{"no suffixes", "integer", `[uUlL]*`, ``},
		{"one suffix only", "integer", `[uUlL]*`, `[uUlL]?`},
		{"no 0X", "integer", `[xX]`, `x`},
		{"no .5", "real", `|\.\d+`, ``},
		{"no 5.", "real", `\.\d*`, `\.\d+`},
		{"escaped quote ends the string", "string", `[^"\\\n]|\\.`, `[^"\n]`},
		{"escaped backslash hides the quote", "string", `[^"\\\n]|\\.`, `[^"\n]|\\"`},
		{"no prefixes", "string", `(L|u8|u|U)?`, ``},
		{"escapes are one letter", "char", `)+'`, `)'`},
		{"no <<=", "operator", `<<=|`, ``},
		{"two dots are a token", "operator", `\.\.\.`, `\.\.\.?`},
		{"comment runs to the last closer", "skip", `([^*]|\*+[^*/])*`, `(?s:.)*`},
	},
}

var classOrder = []string{"skip", "keyword", "identifier", "integer", "real", "string", "char", "operator"}

// scanner compiles the model into a function from source to "class text" lines.
func (m model) scanner(keywords []string) func(string) []string {
	patterns := map[string]*regexp.Regexp{}
	without := slices.DeleteFunc(slices.Clone(keywords), func(word string) bool { return word == "while" })
	words := strings.NewReplacer("KEYWORDS-while", strings.Join(without, "|"), "KEYWORDS", strings.Join(keywords, "|"))
	for _, class := range append(classOrder, "tickAfter") {
		patterns[class] = regexp.MustCompile(`^(?:` + words.Replace(cmp.Or(m[class], `\x00`)) + `)`)
		patterns[class].Longest()
	}
	return func(source string) (lines []string) {
		for afterName := false; source != ""; {
			class, text := "error", ""
			for _, c := range classOrder {
				if match := patterns[c].FindString(source); len(match) > len(text) && class != m["first"] && (c != "char" || !afterName) {
					class, text = c, match
				}
			}
			if source = source[max(len(text), 1):]; class != "skip" {
				lines = append(lines, class+" "+text)
				afterName = patterns["tickAfter"].FindString(class) == class || patterns["tickAfter"].FindString(text) == text
			}
		}
		return lines
	}
}

func reference(g generator, source string) (lines []string) {
	s, _ := g.open(source)
	for t := range s.All() {
		if t.Kind != token.EOF {
			lines = append(lines, fmt.Sprint(t.Class(), " ", s.Text(t)))
		}
	}
	return lines
}

// A bug is caught if some test that the model passes fails once the bug is in.
func TestSuiteCatchesEveryBug(t *testing.T) {
	for name := range models {
		language, _ := langs.Choose("", name)
		g := generator{language: language}
		_ = g.findKeywords()
		right := models[language.Name].scanner(g.keywords)
		for seed := range uint64(3) {
			passed := slices.DeleteFunc(suite(t, language, "", seed), func(f File) bool { return !slices.Equal(right(f.Text), reference(g, f.Text)) })
			for _, b := range slices.Concat(commonBugs, bugs[language.Name]) {
				mutant := maps.Clone(models[language.Name])
				mutant[b.class] = strings.Replace(mutant[b.class], b.old, b.new, 1)
				wrong := mutant.scanner(g.keywords)
				if !slices.ContainsFunc(passed, func(f File) bool { return !slices.Equal(wrong(f.Text), right(f.Text)) }) {
					t.Errorf("%s, seed %d: no test catches: %s", language.Name, seed, b.name)
				}
			}
		}
	}
}
