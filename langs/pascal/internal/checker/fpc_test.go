package checker_test

import (
	"cmp"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

var morePrograms = flag.String("programs", "", "a `file` that lists more programs for TestRenamingKeepsTheCode")

func needFreePascal(t *testing.T) {
	t.Helper()
	if _, err := exec.LookPath("fpc"); err != nil {
		t.Skip("fpc is not installed; Debian has it in fp-compiler")
	}
}

// compile returns a program's assembler text, or else the compiler's complaint. Nothing is linked or run.
func compile(t *testing.T, mode, program string) (text string, ok bool) {
	t.Helper()
	command := exec.Command("fpc", "-a", "-s", "-M"+mode, "t.pas")
	command.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(command.Dir, "t.pas"), []byte(program), 0o600); err != nil {
		t.Fatal(err)
	}
	if said, err := command.CombinedOutput(); err != nil {
		return string(said), false
	}
	assembler, err := os.ReadFile(filepath.Join(command.Dir, "t.s"))
	if err != nil {
		t.Fatal(err)
	}
	return string(assembler), true
}

// acceptingMode returns "" if no mode compiles the program.
func acceptingMode(t *testing.T, program string) (mode, assembler string) {
	for _, mode := range []string{"objfpc", "fpc", "delphi", "tp"} {
		if assembler, ok := compile(t, mode, program); ok {
			return mode, assembler
		} else if strings.HasPrefix(program, "{$mode") {
			break
		}
	}
	return "", ""
}

func TestFreePascalAgreesWithTheRules(t *testing.T) {
	needFreePascal(t)
	for _, r := range extendedRules(t) {
		t.Run(r.place, func(t *testing.T) {
			t.Parallel()
			if mode, _ := acceptingMode(t, r.program); (mode != "") != (r.kind == "ok" || r.kind == "suspect-code") {
				t.Errorf("marked %s, but the mode that accepts it is %q", r.kind, mode)
			}
		})
	}
}

// If each declaration gets a name of its own, a use that is bound wrongly, or not at all, shows in the code.
func TestRenamingKeepsTheCode(t *testing.T) {
	needFreePascal(t)
	paths := []string{"testdata/bindings.pas", "../../../../testdata/pascal/primes.pas"}
	if list, err := os.ReadFile(*morePrograms); err == nil {
		paths = strings.Split(strings.TrimSpace(string(list)), "\n")
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			mode, before := acceptingMode(t, string(text))
			if mode == "" && *morePrograms != "" {
				t.Skip("it does not compile")
			}
			after, ok := compile(t, mode, renamed(check(t, mode, string(text))))
			if !ok {
				t.Fatal(after)
			}
			if !slices.Equal(instructions(before), instructions(after)) {
				t.Error("the code differs")
			}
		})
	}
}

func renamed(u *syntax.Unit) string {
	names := map[token.Pos]string{}
	for i, d := range u.Declarations() {
		for _, pos := range append([]token.Pos{d.Pos}, d.Uses...) {
			names[pos] = fmt.Sprintf("z%dz", i)
		}
	}
	keepSpecialNames(u, names)
	var program strings.Builder
	text, done := u.Main().Text(), 0
	for leaf := range u.Root().Walk() {
		if name := names[leaf.Pos()]; name != "" && leaf.Token().Kind == token.Identifier {
			start := int(leaf.Pos() - u.Main().Pos(0))
			program.WriteString(string(text[done:start]) + name)
			done = start + len(leaf.Text())
		}
	}
	return program.String() + string(text[done:])
}

// keepSpecialNames leaves alone overridden methods and operators, whose names have a meaning.
func keepSpecialNames(u *syntax.Unit, names map[token.Pos]string) {
	isKept := map[token.Serial]bool{}
	for leaf := range u.Root().Walk() {
		if strings.EqualFold(leaf.Text(), "override") {
			isKept[leaf.Parent().Child("heading").Child("name").Token().Serial] = true
		} else if leaf.Name() == "operator-heading" {
			isKept[leaf.Child("name").Token().Serial] = true
		}
	}
	for leaf := range u.Root().Walk() {
		if serial := leaf.Token().Serial; serial != 0 && isKept[serial] {
			delete(names, leaf.Pos())
		}
	}
}

// instructions returns the lines of machine code, with the symbols numbered in the order of their first use.
func instructions(assembler string) (lines []string) {
	numbers, symbol := map[string]int{}, regexp.MustCompile(`[\w.$]*[A-Z][\w.$]*`)
	for _, line := range regexp.MustCompile(`(?m)^\t[a-z].*`).FindAllString(assembler, -1) {
		lines = append(lines, symbol.ReplaceAllStringFunc(line, func(name string) string {
			numbers[name] = cmp.Or(numbers[name], len(numbers)+1)
			return fmt.Sprint("#", numbers[name])
		}))
	}
	return lines
}

func TestUsesComeInOrderAndOnce(t *testing.T) {
	u, seen := check(t, "", sample(t)), map[token.Pos]bool{}
	for _, d := range u.Diagnostics() {
		t.Errorf("%v: %s", u.Position(d.Pos), d.Message)
	}
	for _, d := range u.Declarations() {
		if !slices.IsSorted(d.Uses) {
			t.Errorf("the uses of %s are out of order", d.Name)
		}
		for _, use := range d.Uses {
			if seen[use] {
				t.Errorf("%v is a use of two declarations", u.Position(use))
			}
			seen[use] = true
		}
	}
}

func sample(t testing.TB) string {
	t.Helper()
	text, err := os.ReadFile("testdata/bindings.pas")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}
