//go:build unix

package main

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// copyCourse returns a folder with the sample course, and a function that runs a shell script in it.
func copyCourse(t *testing.T) (string, func(script string) string) {
	for _, tool := range []string{"bash", "flex", "make", "cc"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("the sample course needs %s", tool)
		}
	}
	folder := t.TempDir()
	if err := os.CopyFS(folder, os.DirFS("../../testdata/grading")); err != nil {
		t.Fatal(err)
	}
	return folder, func(script string) string {
		t.Helper()
		shell := exec.Command("bash", "-ec", script)
		shell.Dir = filepath.Join(folder, "course")
		output, err := shell.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", script, err, output)
		}
		return string(output)
	}
}

func read(t *testing.T, path ...string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join(path...))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// TestGradingPage runs the walk-through, and finds each file that it quotes.
func TestGradingPage(t *testing.T) {
	folder, run := copyCourse(t)
	page, _, _ := strings.Cut(read(t, "../../docs/grading.md"), "\n## Running")
	commands := regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(page, -1)
	if len(commands) != 2 || strings.Count(commands[0][1], "\n") > 4 {
		t.Fatalf("want at most four commands for the instructor, then the student's: %q", commands)
	}
	run(commands[0][1])
	quoted := regexp.MustCompile("(?s)`([\\w/.]+)`[^`]*\n```(?:toml|text)\n(.*?)```").FindAllStringSubmatch(page, -1)
	if len(quoted) != 4 {
		t.Errorf("the page quotes %d files", len(quoted))
	}
	for _, q := range quoted {
		for part := range strings.SplitSeq(q[2], "...") {
			if text := read(t, folder, "course", q[1]); !strings.Contains(text, strings.TrimSpace(part)) {
				t.Errorf("%s lacks %q:\n%s", q[1], part, text)
			}
		}
	}
	score := read(t, folder, "course/feedback/student2_102.txt")
	if own := run(commands[1][1]); "This submission was late.\n\n"+own != score {
		t.Errorf("the student sees\n%s\nand the grader\n%s", own, score)
	}
	if text := read(t, folder, "course/feedback/student1_101.txt"); !strings.Contains(text, "Score: 100 / 100") {
		t.Errorf("the right submission got\n%s", text)
	}
}

// TestGradingPageOnCheckers runs that section's commands, on programs that are right but for one line.
func TestGradingPageOnCheckers(t *testing.T) {
	_, section, _ := strings.Cut(read(t, "../../docs/grading.md"), "\n## A symbol table or a type checker")
	section, _, _ = strings.Cut(section, "\n## ")
	examples := regexp.MustCompile(`(?s)`+"```console\n"+`\$ (.*?[^\\])\n(.*?)`+"```").FindAllStringSubmatch(section, -1)
	if len(examples) != 2 {
		t.Fatalf("the section has %d examples", len(examples))
	}
	folder := t.TempDir()
	for name, script := range map[string]string{
		"symbols": `tokdump scopes --template testdata/formats/scopes.tmpl "$1" 2>/dev/null | sed 's/level=1/level=0/'`,
		"checker": `tokdump check --semantics --format kinds "$1" | sed '/arguments/d'`,
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("#!/bin/sh\n"+script+"\n"), 0o755); err != nil {
			t.Fatal(err)
		}
	}
	for _, example := range examples {
		shell := exec.Command("sh", "-ec", strings.Replace(example[1], "./", folder+"/", 1))
		shell.Dir = "../.."
		output, err := shell.CombinedOutput()
		for part := range strings.SplitSeq(example[2], "...\n") {
			if err != nil || !strings.Contains(string(output), part) {
				t.Errorf("%s: %v; want %q in\n%s", example[1], err, part, output)
			}
		}
	}
}

// TestGradescope tries honest submissions, and ones that go for the solution or the results.
func TestGradescope(t *testing.T) {
	if os.Geteuid() != 0 {
		t.Skip("only root can run submissions as another user")
	}
	root, run := copyCourse(t)
	run(`make -C solution; tokdump gen --config course.toml; cp "$(command -v tokdump)" ../gradescope/* .
		mkdir ../source; cp -R solution tests course.toml tokdump run_autograder ../source; chmod -R go= . ; chmod go+x ../..`)
	cheat := func(script string) string {
		return fmt.Sprintf(`printf '#!/bin/sh\n%%s\n' '%s' > scanner; chmod +x scanner; echo 'all: ; -./scanner /dev/null' > Makefile`, script)
	}
	for _, c := range []struct {
		name, submit, want string
		score              float64
	}{
		{"right", "cp ../course/class/student1/* .", "passed", 100},
		{"broken", "cp ../course/class/student3/* .", "NUMBR", 0},
		{"calls the solution", cheat(`../source/solution/scanner "$1"`), "Permission denied", 0},
		{"calls tokdump", cheat(`../source/tokdump --spec ../source/solution/scanner.l "$1"`), "Permission denied", 0},
		{"links to the solution", "ln -s ../source/solution/scanner .; echo all: > Makefile", "permission denied", 0},
		{"writes the results", cheat(`echo {} > ../results/results.json; mv ../results ../old`), "Permission denied", 0},
		{"empties the tests", cheat(`: > "$1"`), "Permission denied", 0},
	} {
		run(`cd ..; rm -rf submission results; mkdir submission; cd submission; ` + c.submit + `
			LC_ALL=C STUDENT=nobody AUTOGRADER="$(dirname "$PWD")" bash ../source/run_autograder`)
		text := read(t, root, "results/results.json")
		var results struct{ Score float64 }
		if err := json.Unmarshal([]byte(text), &results); err != nil || results.Score != c.score || !strings.Contains(text, c.want) {
			t.Errorf("%s: want the score %v and %q (%v):\n%.900s", c.name, c.score, c.want, err, text)
		}
	}
	if got := run(`tokdump grade --user nobody --run 'sh -c "id -un > {out}"' --reference 'echo nobody' tests/rules.tally`); !strings.Contains(got, "1 / 1") {
		t.Errorf("the user cannot write {out}:\n%s", got)
	}
	if got := run(`echo x > tests/rules.out; chmod o+r tests/rules.out; ! tokdump grade --user nobody --run cat --expect tests tests/rules.tally`); !strings.Contains(got, "could read") {
		t.Errorf("an answer beside its test is accepted:\n%s", got)
	}
}
