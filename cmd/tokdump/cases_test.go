package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/pelletier/go-toml/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
)

// A knownAnswer is a case in the form that testdata/yardstick/README.md describes.
type knownAnswer struct {
	Source, File, Flags, Encoding string
	Tree, Show, Repaired          string
	Files                         map[string]string
	Binds                         map[string][]int
	Want                          *string
	Errors, Says, Advises, Never  []string
	Warnings                      *[]string
}

type jsonRecord struct {
	File, Class, Kind, Text, Message string
	Value                            *string
	Line, Col, Serial                int
}

func TestKnownAnswers(t *testing.T) {
	paths, _ := filepath.Glob("../../testdata/yardstick/cases/*.toml")
	if len(paths) == 0 {
		t.Fatal("there are no cases")
	}
	for _, path := range append(paths, "testdata/mistakes.toml", "testdata/unseen.toml", "testdata/agreement.toml", "testdata/alternatives.toml") {
		for name, c := range readCases(t, path) {
			t.Run(strings.TrimSuffix(filepath.Base(path), ".toml")+"/"+name, func(t *testing.T) {
				t.Parallel()
				c.check(t)
			})
		}
	}
}

// readCases gives each case the file name and the flags that stand before the first.
func readCases(t *testing.T, path string) (cases map[string]knownAnswer) {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	var defaults knownAnswer
	first := bytes.Index(text, []byte("\n["))
	if err := cmp.Or(toml.Unmarshal(text[:first], &defaults), toml.Unmarshal(text[first:], &cases)); err != nil {
		t.Fatal(err)
	}
	for name, c := range cases {
		c.File, c.Flags = cmp.Or(c.File, defaults.File), cmp.Or(c.Flags, defaults.Flags)
		cases[name] = c
	}
	return cases
}

func (c knownAnswer) check(t *testing.T) {
	folder := t.TempDir()
	c.write(t, folder, c.File, c.Source)
	for name, text := range c.Files {
		c.write(t, folder, name, text)
	}
	output, _ := c.run(folder, "--format", "jsonl")
	var tokens []jsonRecord
	found, told := map[string][]string{}, ""
	for line := range bytes.Lines(output) {
		var r jsonRecord
		if err := json.Unmarshal(line, &r); err != nil {
			t.Fatal(err)
		}
		if found[r.Class] = append(found[r.Class], fmt.Sprint(r.Kind, "@", r.Line)); !slices.Contains([]string{"error", "warning", "eof"}, r.Class) {
			tokens = append(tokens, r)
		}
		if r.Message != "" {
			told += strings.ToLower(r.Message) + "\n"
		}
	}
	if len(found["eof"]) != 1 || !match(found["error"], c.Errors) || c.Warnings != nil && !match(found["warning"], *c.Warnings) {
		t.Errorf("wrong diagnostics, or no end: %v\n%s", found["error"], told)
	}
	isTold := func(words string) bool { return strings.Contains(told, strings.ToLower(words)) }
	if slices.ContainsFunc(c.Never, isTold) || slices.ContainsFunc(c.Advises, func(words string) bool { return !isTold(words) }) {
		t.Errorf("want %q and never %q, but the messages are:\n%s", c.Advises, c.Never, told)
	}
	if c.Want != nil {
		checkTokens(t, tokens, strings.Fields(*c.Want))
	}
	c.checkParse(t, folder)
	c.checkBindings(t, folder)
	for _, words := range c.Says {
		listing, complaints := c.run(folder)
		said := strings.Join(strings.Fields(strings.ReplaceAll(string(listing)+complaints, "|", " ")), " ")
		if !strings.Contains(strings.ToLower(said), strings.ToLower(words)) {
			t.Errorf("nothing says %q:\n%s%s", words, listing, complaints)
		}
	}
}

// match pairs diagnostics with patterns such as syntax@3 and *@[34].
func match(got, patterns []string) bool {
	fits := func(diagnostic, pattern string) bool {
		matches, _ := filepath.Match(pattern, diagnostic)
		return matches
	}
	return slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(patterns))) || slices.EqualFunc(got, patterns, fits)
}

type jsonNode struct {
	Node, Text string
	Children   []jsonNode
}

// outline gives the tokens but for semicolons, with « and » around the shown kinds of node.
func (n jsonNode) outline(shown []string) string {
	parts := []string{strings.TrimSuffix(n.Text, ";")}
	for _, child := range n.Children {
		parts = append(parts, child.outline(shown))
	}
	inside := strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
	if slices.Contains(shown, n.Node) {
		return "«" + inside + "»"
	}
	return inside
}

func (c knownAnswer) checkParse(t *testing.T, folder string) {
	if c.Tree != "" {
		var root jsonNode
		output, _ := c.run(folder, "parse", "--format", "json")
		err := json.Unmarshal(output, &root)
		if got := root.outline(strings.Fields(cmp.Or(c.Show, "binary unary"))); !strings.Contains(got, c.Tree) {
			t.Errorf("the tree is %s (%v), want in it %s", got, err, c.Tree)
		}
	}
	if squeezed := strings.NewReplacer(" ", "", "\n", "").Replace; c.Repaired != "" {
		if got, _ := c.run(folder, "parse", "--format", "repaired"); squeezed(string(got)) != squeezed(c.Repaired) {
			t.Errorf("repaired to %q", got)
		}
	}
}

func (c knownAnswer) checkBindings(t *testing.T, folder string) {
	if c.Binds == nil {
		return
	}
	output, _ := c.run(folder, "scopes", "--format", "jsonl")
	got := map[string][]int{}
	for line := range bytes.Lines(output) {
		var d struct {
			Name string
			Line int
			Uses []struct{ Line int }
		}
		if err := json.Unmarshal(line, &d); err != nil {
			t.Fatal(err)
		}
		key := strings.ToLower(fmt.Sprint(d.Name, "@", d.Line))
		for _, use := range d.Uses {
			got[key] = append(got[key], use.Line)
		}
	}
	for name, want := range c.Binds {
		if lines := slices.Compact(got[name]); !slices.Equal(lines, want) {
			t.Errorf("%s is used on the lines %v, want %v", name, lines, want)
		}
	}
}

func (c knownAnswer) write(t *testing.T, folder, name, text string) {
	e := map[string]encoding.Encoding{
		"": unicode.UTF8, "utf-8-sig": unicode.UTF8BOM, "utf-16": unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "cp437": charmap.CodePage437,
	}[c.Encoding]
	if e == nil {
		e, _ = htmlindex.Get(c.Encoding)
	}
	data, err := e.NewEncoder().Bytes([]byte(text))
	path := filepath.Join(folder, name)
	if err := cmp.Or(err, os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644)); err != nil {
		t.Fatal(err)
	}
}

func (c knownAnswer) run(folder string, flags ...string) (stdout []byte, stderr string) {
	var complaints strings.Builder
	cmd := exec.Command("tokdump", slices.Concat(flags, strings.Fields(c.Flags), []string{c.File})...)
	cmd.Dir, cmd.Stderr = folder, &complaints
	stdout, _ = cmd.Output() // the records say whether there were errors
	return stdout, complaints.String()
}

func checkTokens(t *testing.T, got []jsonRecord, want []string) {
	if len(got) != len(want) {
		t.Fatalf("got %v, want %v", got, want)
	}
	serials, labels := map[string]int{}, map[int]string{}
	for i, item := range want {
		marks := strings.Split(strings.NewReplacer("␣", " ", "⏎", "\n", "⇥", "\t", "␍", "\r").Replace(item), "→")
		if got[i].Text != marks[0] || slices.ContainsFunc(marks[1:], func(mark string) bool { return !got[i].has(mark, serials, labels) }) {
			t.Errorf("token %d is %+v, want %s", i, got[i], item)
		}
	}
}

func (r jsonRecord) has(mark string, serials map[string]int, labels map[int]string) bool {
	switch rest := mark[1:]; mark[0] {
	case '=':
		if r.Value == nil || r.Class != "real" {
			return r.Value != nil && *r.Value == rest
		}
		got, _ := strconv.ParseFloat(*r.Value, 64)
		want, _ := strconv.ParseFloat(rest, 64)
		return got == want
	case '@':
		return strings.HasSuffix(fmt.Sprintf(":%s:%d:%d", filepath.Base(r.File), r.Line, r.Col), ":"+rest)
	case ':':
		return r.Kind == rest
	case '#':
		serials[rest], labels[r.Serial] = cmp.Or(serials[rest], r.Serial), cmp.Or(labels[r.Serial], rest)
		return r.Serial != 0 && serials[rest] == r.Serial && labels[r.Serial] == rest
	}
	return r.Class == mark
}
