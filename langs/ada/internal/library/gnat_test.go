package library_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/ada/internal/library"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
)

// gnatFolder returns the folder of GNAT's own specifications.
func gnatFolder(t *testing.T) string {
	t.Helper()
	output, _ := exec.Command("gcc", "-print-file-name=adainclude").Output()
	folder := strings.TrimSpace(string(output))
	if _, err := exec.LookPath("gnatmake"); err != nil || !filepath.IsAbs(folder) {
		t.Skip("GNAT is not installed")
	}
	if version, _ := exec.Command("gcc", "-dumpversion").Output(); !strings.HasPrefix(string(version), "12") {
		t.Skip("the library follows GNAT 12, and another version is installed")
	}
	return folder
}

// gnatUnits returns GNAT's library units by their names in lower case, but for
// those under the package GNAT.
func gnatUnits(t *testing.T) map[string]syntax.Ref {
	t.Helper()
	paths, _ := filepath.Glob(filepath.Join(gnatFolder(t), "[^g]*.ads"))
	units := map[string]syntax.Ref{}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if item := libraryItem(parse(t, text)); item.Exists() {
			units[strings.ToLower(nameOf(item))] = item
		}
	}
	return units
}

// nested matches the generics that GNAT keeps in files of their own, though a
// program sees them inside the parent, and cannot name them in a with clause.
var nested = regexp.MustCompile(`^ada\.(wide_)*text_io\.(integer|modular|float|fixed|decimal|enumeration)_io$`)

func ours(t *testing.T, name string) syntax.Ref {
	t.Helper()
	return libraryItem(parse(t, library.Specification(strings.ToLower(name))))
}

func compare(t *testing.T, got, want []string) {
	t.Helper()
	for _, fact := range want {
		if !slices.Contains(got, fact) {
			t.Errorf("only GNAT has %s", fact)
		}
	}
	for i, fact := range got {
		if !slices.Contains(want, fact) || slices.Contains(got[:i], fact) {
			t.Errorf("GNAT lacks, or we repeat, %s", fact)
		}
	}
}

func TestUnitsAgreeWithGNAT(t *testing.T) {
	units := gnatUnits(t)
	for name := range units {
		if library.Exists(name) == nested.MatchString(name) {
			t.Errorf("Exists(%q) = %v", name, library.Exists(name))
		}
	}
	compared := 0
	for _, name := range library.Units() {
		name = strings.ToLower(name)
		want := facts("", units[name])
		for child, item := range units {
			if strings.HasPrefix(child, "ada.text_io.") && name == "ada.text_io" && nested.MatchString(child) {
				want = append(want, facts("", item)...)
			}
		}
		compare(t, facts("", ours(t, name)), want)
		compared += len(want)
	}
	t.Logf("%d units listed, %d declarations compared", len(units), compared)
}

// compile has GNAT check a procedure with these declarations, and returns what it prints.
func compile(t *testing.T, context, declarations string, flags ...string) string {
	t.Helper()
	gnatFolder(t)
	command := exec.Command("gcc", append(flags, "-c", "-gnatc", "p.adb")...)
	command.Dir = t.TempDir()
	source := context + "procedure P is\n" + declarations + "begin null; end P;\n"
	if err := os.WriteFile(filepath.Join(command.Dir, "p.adb"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v:\n%s", err, output)
	}
	return string(output)
}

var (
	predeclared = regexp.MustCompile(`^standard\.(boolean|integer|float|(wide_)*character|string|duration):`)
	inASCII     = regexp.MustCompile(`^standard\.ascii\b`)
)

// GNAT has no file for Standard, but prints most of it: not the characters, nor ASCII.
func TestStandardAgreesWithGNAT(t *testing.T) {
	printed := strings.ReplaceAll(compile(t, "", "", "-gnatS"), "(...)", "(Omitted);")
	printed = printed[strings.Index(printed, "package Standard is"):]
	want := facts("", libraryItem(parse(t, []byte(printed))))
	got := facts("", ours(t, "Standard"))
	uses := ""
	for i, fact := range got {
		if name, isConstant := strings.CutSuffix(fact, ": constant character"); isConstant {
			uses += fmt.Sprintf("C%d : Character := %s;\n", i, name)
		}
	}
	compile(t, "", uses)
	compare(t, slices.DeleteFunc(got, inASCII.MatchString), slices.DeleteFunc(want, predeclared.MatchString))
}

// Bounds are written in many ways, so GNAT compares their values.
func TestBoundsAgreeWithGNAT(t *testing.T) {
	context, checks := "", ""
	for _, name := range append(library.Units(), "Standard") {
		item := ours(t, name)
		if item.Name() != node.PackageDeclaration {
			continue
		}
		if name != "Standard" {
			context += "with " + name + ";\n"
		}
		for _, declaration := range visible(item) {
			checks += boundsCheck(name+"."+nameOf(declaration), declaration.Child("type"))
		}
	}
	t.Logf("%d ranges compared", strings.Count(checks, "\n"))
	compile(t, context, checks)
}

// boundsCheck returns a pragma that fails unless a type has the bounds of its
// definition, or "" if that gives none.
func boundsCheck(name string, definition syntax.Ref) string {
	const check = "use type %[1]s; pragma Compile_Time_Error (%[2]s, %[1]q);\n"
	if bounds := definition.Child("constraint"); bounds.Name() == node.Range {
		from, to := words(bounds.Child("from")), words(bounds.Child("to"))
		return fmt.Sprintf(check, name, name+"'First /= "+from+" or "+name+"'Last /= "+to)
	}
	if modulus, isModular := strings.CutPrefix(words(definition), "mod "); isModular {
		return fmt.Sprintf(check, name, name+"'Modulus /= "+modulus)
	}
	return ""
}
