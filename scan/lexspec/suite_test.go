package lexspec

import (
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan"
)

func compileFile(t *testing.T, name string) (*Spec, string) {
	text, err := os.ReadFile("../../testdata/lex/" + name + ".l")
	if err != nil {
		t.Fatal(err)
	}
	spec, err := Compile(name, string(text), 0)
	if err != nil {
		t.Fatal(err)
	}
	return spec, string(text)
}

// stream gives the kind and the place of each record, as a grader would compare them.
func stream(spec *Spec, text string) string {
	s, err := scan.Read(spec.Language(DeleteFirst), "", strings.NewReader(text), scan.Options{Diagnostics: true})
	if err != nil {
		return err.Error()
	}
	defer s.Close()
	var out []byte
	for t := range s.All() {
		out = append(append(out, s.KindName(t.Kind)...), byte(t.Pos), byte(t.Pos>>8), byte(t.Len))
	}
	return string(out)
}

func TestSuiteCoversEveryRuleInEveryCondition(t *testing.T) {
	spec, _ := compileFile(t, "tiger")
	tests := spec.Tests(1)
	missing := map[string]bool{}
	for _, r := range spec.rules {
		for _, c := range r.conditions {
			missing[fmt.Sprint(r, c)] = true
		}
	}
	for c := range spec.conditions {
		missing[fmt.Sprint("the end in ", c)] = true
	}
	for name, text := range tests {
		m := spec.newMatcher([]byte(text), DeleteFirst)
		for m.hasText() {
			before := m.Condition
			if found := m.next(); found.rule != nil {
				delete(missing, fmt.Sprint(found.rule, before))
			} else if !strings.HasPrefix(name, "e") {
				t.Fatalf("%s has illegal text: %.20q", name, text[max(found.start-8, 0):])
			}
		}
		delete(missing, fmt.Sprint("the end in ", m.Condition))
	}
	if len(missing) > 0 || !maps.Equal(tests, spec.Tests(1)) || maps.Equal(tests, spec.Tests(2)) {
		t.Errorf("the seed does not decide the tests, or these are missing: %v", missing)
	}
}

// slips are what a student might change in a rule: a pattern, and what it becomes.
var slips = [][2]string{
	{`\+`, `*`}, {`\+`, ``}, {`\*`, `+`}, {`\*`, ``}, {`\*`, `?`}, {`\?`, ``}, {`\?`, `*`}, {`a-z`, `a-y`}, {`A-Z`, `B-Z`}, {`0-9`, `1-9`},
	{`0-9`, `0-8`}, {`a-f`, `a-g`}, {`\]`, `$$]`}, {`\]`, `_]`}, {`\[\^`, `[^ `}, {`\{3\}`, `{2}`}, {`\{3\}`, `{3,4}`}, {`\|`, ``}, {`\^`, ``},
	{`[^\s%{}]`, ``}, {`\\.`, ``}, {`BEGIN\(\w+\);`, `;`}, {`return \w+`, `return OTHER`}, {`return \w+;`, `;`}, {`^[a-z]+`, `(?i:$0)`}, {`^.+$`, ``},
}

func mutants(text string) (all []string) {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		with := func(changed ...string) string {
			return strings.Join(slices.Concat(lines[:i], changed, lines[min(i+len(changed), len(lines)):]), "\n")
		}
		for _, slip := range slips {
			pattern := regexp.MustCompile(slip[0])
			for _, at := range pattern.FindAllStringSubmatchIndex(line, 12) {
				all = append(all, with(line[:at[0]]+string(pattern.ExpandString(nil, slip[1], line, at))+line[at[1]:]))
			}
		}
		if i+1 < len(lines) {
			all = append(all, with(lines[i+1], line))
		}
	}
	return all
}

// A change alters some token stream if one of the two suites, or some noise, shows it.
func TestSuiteCatchesChangesToItsSpecification(t *testing.T) {
	altering, caught := 0, 0
	for _, name := range []string{"calc", "fortran", "pascal", "relop", "runaway", "tiger"} {
		spec, text := compileFile(t, name)
		random := rand.New(rand.NewPCG(1, 1))
		tests, other := spec.Tests(1), slices.Sorted(maps.Values(spec.Tests(2)))
		differs := func(mutant *Spec, texts []string) bool {
			return slices.ContainsFunc(texts, func(text string) bool { return stream(spec, text) != stream(mutant, text) })
		}
		all := mutants(text)
		random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
		for _, changed := range all[:min(len(all), *mostMutants)] {
			mutant, err := Compile(name, changed, 0)
			switch {
			case err != nil:
			case differs(mutant, slices.Collect(maps.Values(tests))):
				altering, caught = altering+1, caught+1
			case differs(mutant, noise(random, other)) || differs(mutant, slices.Collect(maps.Values(mutant.Tests(3)))):
				altering++
				t.Logf("%s: missed %v", name, slices.DeleteFunc(strings.Split(changed, "\n"), func(line string) bool { return slices.Contains(strings.Split(text, "\n"), line) }))
			}
		}
	}
	if t.Logf("%d of %d changes caught", caught, altering); caught*100 < altering*95 || altering < 50 {
		t.Fail()
	}
}

var mostMutants = flag.Int("mutants", 40, "of each specification")

// noise splices short pieces of some texts together.
func noise(random *rand.Rand, texts []string) (spliced []string) {
	for range 40 {
		var out strings.Builder
		for range 100 {
			text := texts[random.IntN(len(texts))]
			start := random.IntN(len(text))
			out.WriteString(text[start:min(start+1+random.IntN(4), len(text))])
		}
		spliced = append(spliced, out.String())
	}
	return spliced
}

// withKeywords returns a specification of names and so many keywords.
func withKeywords(count int) string {
	random, text := rand.New(rand.NewPCG(1, 1)), []byte("%%\n")
	for i := range count {
		for range 7 {
			text = append(text, byte('a'+random.IntN(26)))
		}
		text = fmt.Appendf(text, " return K%d;\n", i)
	}
	return string(text) + "[a-z]+ return ID;\n[0-9]+ return NUMBER;\n[-+] return *yytext;\n[ \\n] ;\n"
}

func BenchmarkTests(b *testing.B) {
	for _, keywords := range []int{1000, 3000, 9000} {
		b.Run(fmt.Sprint(keywords), func(b *testing.B) {
			for text := withKeywords(keywords); b.Loop(); {
				spec, err := Compile("t.l", text, 0)
				if err != nil {
					b.Fatal(err)
				}
				spec.Tests(1)
			}
		})
	}
}

// These have many probes that nothing can follow in the initial condition.
const (
	stopsAtErrors = "%x C S\n%%\nif return IF;\n[a-z]+ return ID;\n[0-9]+(\\.[0-9]+)? return NUMBER;\n[ \\n] ;\n\"/*\" BEGIN C;\n<C>\"*/\" BEGIN 0;\n<C>.|\\n ;\n" +
		"\\\" BEGIN S;\n<S>[a-z ]+ ;\n<S>\\\" { BEGIN 0; return STRING; }\n<*>.|\\n exit(1);\n"
	neverReturns = "%x BODY\n%%\n[a-z]+ return TITLE;\n[ \\n] ;\n: BEGIN BODY;\n<BODY>{\nif return IF;\ndo return DO;\n[a-z]+ return ID;\n[0-9]+ return NUMBER;\n\"<=\" return LE;\n\"<\" return LT;\n[ \\n] ;\n}\n"
)

func TestNoFamilyOutweighsTheRules(t *testing.T) {
	_, tiger := compileFile(t, "tiger")
	family := regexp.MustCompile(`^(eof|error)|^[a-z-]+?(?:-in-|-\d|$)`)
	for text, mostEnds := range map[string]int{stopsAtErrors: 9, neverReturns: 4, tiger: 9, withKeywords(300): 2} {
		spec, err := Compile("t.l", text, 0)
		if err != nil {
			t.Fatal(err)
		}
		files := map[string]int{}
		for name := range spec.Tests(1) {
			files[strings.TrimSuffix(strings.TrimRight(family.FindString(name), "-0123456789"), "-in")]++
		}
		if files["eof"] > mostEnds || slices.Max(slices.Collect(maps.Values(files))) > files["rules"] {
			t.Errorf("%.40q: the families have %v files", text, files)
		}
	}
}

func TestSuiteCoversAConditionThatIsNeverLeft(t *testing.T) {
	for _, start := range []string{"", "%{\n#define YY_USER_INIT BEGIN BODY\n%}\n"} {
		spec, err := Compile("t.l", start+neverReturns, 0)
		if err != nil {
			t.Fatal(err)
		}
		streams := ""
		for name, text := range spec.Tests(1) {
			if strings.HasPrefix(name, "rules") {
				streams += stream(spec, text)
			}
		}
		for _, kind := range []string{"IF", "DO", "ID", "NUMBER", "LE", "LT"} {
			if !strings.Contains(streams, kind) {
				t.Errorf("%q: no test of the rules has %s", start, kind)
			}
		}
	}
}

func FuzzTests(f *testing.F) {
	for _, text := range []string{stopsAtErrors, neverReturns, "%%\n", "%x A\n%%\n BEGIN A;\nb", "%option lex-compat\nD a{2}|b\n%%\n^{D}c{2,}/d return A;\n"} {
		f.Add(text)
	}
	f.Fuzz(func(_ *testing.T, text string) {
		if spec, err := Compile("t.l", text, 100); err == nil {
			spec.Tests(1)
		}
	})
}
