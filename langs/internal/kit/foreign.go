package kit

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A tongue is a language that a file may really be in, and the sorts of line that show it.
type tongue struct {
	name   string
	advice string
	lines  []string // regular expressions, for a line without the blanks around it
}

var tongues = []tongue{
	{"C++", "tokdump does not read it", []string{
		`^#\s*include\s*<(iostream|fstream|sstream|iomanip|string|vector|map|algorithm|c(stdio|stdlib|math|string)|bits/stdc\+\+\.h)>`,
		`^using namespace \w`, `^[^"]*\bstd::\w`, `^(std::)?(cout\s*<<|cin\s*>>)`, `^template\s*<`, `^(public|private|protected)\s*:$`, `^namespace \w+\s*\{`,
	}},
	{"C#", "tokdump does not read it", []string{`^using System[\w.]*;`, `^(System\.)?Console\.(Write|Read)`, `\bstatic (void|int) Main\s*\(`}},
	{"Java", "tokdump does not read it", []string{
		`^import (static )?\w+(\.[\w*]+)+;`, `^public (final |abstract )?(class|interface|enum) \w+`, `\bstatic void main\s*\(`, `^System\.(out|err)\.print`, `^package \w+(\.\w+)*;`,
	}},
	{"Python", "tokdump does not read it", []string{
		`^def \w+\s*\(.*\).*:$`, `^(import [\w., ]+|from [\w.]+ import [\w*, ]+)$`, `^(if|elif|while|for|class|except|with) .*:$`,
		`^print\s*\(.*\)$`, `^\w+ = (\w+\()?input\(.*\)$`, `^#!.*python`,
	}},
	{"C", "name it .c, or give --lang c", []string{
		`^#\s*(include\s*[<"]|define \w)`, `^(static )?(int|void|char|float|double)[ *]+\w+\s*\(.*\)\s*[{;]?$`, `^(printf|scanf|puts)\s*\(`, `^(for|while|if)\s*\(.*\)\s*\{$`,
	}},
	{"Pascal", "name it .pas, or give --lang pascal", []string{
		`(?i)^(program|unit) \w+`, `(?i)\bend\.$`, `(?i)^uses \w`, `(?i)^var(\s*$|\s+\w[\w, ]*:)`, `(?i)^(writeln|readln)\b`, `(?i)^(for|while) .* do\b`,
	}},
	{"Ada", "name it .adb or .ads, or give --lang ada", []string{
		`(?i)^with \w+(\.\w+)*\s*[;,]`, `(?i)^(procedure|function|package) .*\bis$`, `(?i)^end (if|loop|case|record)\s*;`, `(?i)^([\w.]+\.)?(put_line|new_line)\b`, `(?i)^(for|while) .* loop$`,
	}},
}

var signs = sync.OnceValue(func() map[string]*regexp.Regexp {
	all := map[string]*regexp.Regexp{}
	for _, t := range tongues {
		for _, line := range t.lines {
			all[line] = regexp.MustCompile(line)
		}
	}
	return all
})

// A line is one that holds code, or what the scanner takes for code.
type line struct {
	text string
	code string // up to any comment
	pos  token.Pos
}

// Foreign returns the syntax.Grammar.Foreign of a language, which is named as in messages.
func Foreign(own string) func(*scan.Recording) (token.Diagnostic, bool) {
	return func(r *scan.Recording) (token.Diagnostic, bool) {
		lines := codeLines(r)
		if len(lines) == 0 {
			return token.Diagnostic{}, false
		}
		if d, found := pasted(r, lines); found {
			return d, true
		}
		message := verdict(r, own, lines)
		return token.Diagnostic{Problem: token.Syntax, Pos: lines[0].pos, End: lines[0].pos + token.Pos(len(lines[0].text)), Message: message}, message != ""
	}
}

// codeLines returns the first lines of the main file that start outside every comment, string
// and skipped branch. A program may well quote another language in those.
func codeLines(r *scan.Recording) (lines []line) {
	const most, longest = 200, 200
	file, s, quoted := r.Main(), r.Scanner(), []token.Token(nil)
	options := s.Options()
	options.Comments, options.Marks = true, true
	if s.Rescan(options) != nil {
		return nil
	}
	_, limit := file.Line(5 * most)
	for t := range s.All() {
		if file.Contains(t.Pos) && file.Offset(t.Pos) > limit {
			break
		} else if file.Contains(t.TextPos) && t.Pos == t.TextPos && (t.Kind == token.Comment || t.Kind == token.Skipped || t.Kind == token.String) {
			quoted = append(quoted, t)
		}
	}
	for number := 1; number <= min(file.Lines(), 5*most) && len(lines) < most; number++ {
		start, end := file.Line(number)
		text := bytes.TrimLeft(file.Text()[start:end], " \t")
		pos := file.Pos(end - len(text))
		for len(quoted) > 0 && quoted[0].End() <= pos {
			quoted = quoted[1:]
		}
		if text = bytes.TrimSpace(text); len(text) > 0 && (len(quoted) == 0 || pos < quoted[0].Pos) {
			text = text[:min(len(text), longest)]
			code := text
			if i := slices.IndexFunc(quoted, func(t token.Token) bool { return t.Kind == token.Comment }); i >= 0 {
				code = text[:min(len(text), int(quoted[i].Pos-pos))]
			}
			lines = append(lines, line{strings.ToValidUTF8(string(text), ""), strings.TrimSpace(string(code)), pos})
		}
	}
	return lines
}

// verdict names the language that shows the most sorts of line, if it has at least two and
// more than the file's own. C++ need not outdo C, whose lines it shares.
func verdict(r *scan.Recording, own string, lines []line) string {
	best, scores := tongue{}, map[string]int{}
	for _, t := range tongues {
		for _, sort := range t.lines {
			if slices.ContainsFunc(lines, func(l line) bool { return signs()[sort].MatchString(l.text) }) {
				scores[t.name]++
			}
		}
		if t.name == "C" && scores["C++"] >= 2 {
			scores["C"] = 0
		}
		if t.name != own && scores[t.name] > scores[best.name] {
			best = t
		}
	}
	switch most := scores[best.name]; {
	case most >= 2 && most > scores[own], most == 1 && scores[own] == 0 && best.name != "C" && best.name != "Pascal" && best.name != "Ada":
		return fmt.Sprintf("this file looks like %s, not %s; %s", best.name, own, best.advice)
	case scores[own] == 0 && isProse(r, lines):
		return "this file looks like notes, not like a program in " + own + "; is it the right file?"
	}
	return ""
}

// isProse reports whether most lines have three words in a row that the language does not reserve.
func isProse(r *scan.Recording, lines []line) bool {
	prose := 0
	for _, l := range lines {
		run := 0
		for word := range strings.FieldsSeq(l.code) {
			word = strings.TrimRight(word, ".?!")
			if run++; word == "" || strings.ContainsFunc(word, func(c rune) bool { return !unicode.IsLetter(c) }) || r.IsReserved(r.Symbols().Lookup(word)) {
				run = 0
			}
			if run == 3 && !strings.HasSuffix(l.code, ";") {
				prose++
				break
			}
		}
	}
	return 2*prose > len(lines)
}

// pasted finds what came along with a program that was copied from a screen, and can take it out.
func pasted(r *scan.Recording, lines []line) (d token.Diagnostic, found bool) {
	const colour, number = `\x1b\[[0-9;]*[mK]`, `(?m)^[ \t]*\d+(?:[.:)]|[ \t]*\|)?(?:[ \t]|$)`
	pattern := colour
	switch {
	case slices.ContainsFunc(lines, func(l line) bool { return strings.Contains(l.text, "\x1b[") }):
		d.Message = "this file holds a terminal's colour codes; remove them, or copy the program from an editor"
	case areNumbered(lines):
		pattern, d.Message = number, "the lines of this file begin with line numbers, as if copied from a listing; remove them"
	default:
		return d, false
	}
	for _, at := range regexp.MustCompile(pattern).FindAllIndex(r.Main().Text(), -1) {
		d.Fixes = append(d.Fixes, token.Fix{Pos: r.Main().Pos(at[0]), End: r.Main().Pos(at[1])})
	}
	if len(d.Fixes) == 0 {
		return d, false
	}
	d.Problem, d.Pos, d.End = token.Syntax, d.Fixes[0].Pos, d.Fixes[0].End
	return d, true
}

// areNumbered reports whether the first line and nearly all others begin with rising numbers.
func areNumbered(lines []line) bool {
	rising, last := 0, -1
	for i, l := range lines {
		n, err := strconv.Atoi(l.text[:len(l.text)-len(strings.TrimLeft(l.text, "0123456789"))])
		if err != nil && i == 0 {
			return false
		} else if err == nil && n > last {
			rising, last = rising+1, n
		}
	}
	return rising >= 3 && 4*rising >= 3*len(lines)
}
