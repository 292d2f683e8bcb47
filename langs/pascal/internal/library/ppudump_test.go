package library_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// freePascal reads the installed compiler's units through its tool ppudump.
type freePascal struct {
	t     *testing.T
	paths map[string]string // of the compiled units, by lower-case name
	units map[string]*compiledUnit
}

// A compiledUnit is the part of ppudump's JSON that the tests need.
type compiledUnit struct {
	Units     []string // those that a reference may point into
	Interface []definition
}

type definition struct {
	Type, Name                 string
	ID                         *int
	OrdType, FileType          string
	Spez, Visibility           string // Spez is a parameter's mode
	Default                    json.RawMessage
	Options                    []string
	Params, Fields, Elements   []definition
	VarType, RetType, Ancestor reference
}

type reference struct{ Unit, ID *int }

// findFreePascal compiles a program that uses the units, to learn where they are.
func findFreePascal(t *testing.T, units []string) *freePascal {
	t.Helper()
	for _, tool := range []string{"fpc", "ppudump"} {
		if _, err := exec.LookPath(tool); err != nil {
			t.Skipf("%s is not installed; Debian has it in fp-compiler and fp-utils", tool)
		}
	}
	program := filepath.Join(t.TempDir(), "probe.pas")
	if err := os.WriteFile(program, []byte("uses "+strings.Join(units, ", ")+"; begin end."), 0o600); err != nil {
		t.Fatal(err)
	}
	f := &freePascal{t: t, paths: map[string]string{}, units: map[string]*compiledUnit{}}
	log := f.run("fpc", "-Mobjfpc", "-vt", "-s", program)
	for _, match := range regexp.MustCompile(`PPU Loading (.*)\.ppu`).FindAllStringSubmatch(log, -1) {
		f.paths[strings.ToLower(filepath.Base(match[1]))] = match[1] + ".ppu"
	}
	return f
}

func (f *freePascal) run(tool string, arguments ...string) string {
	command := exec.Command(tool, arguments...)
	command.Dir = f.t.TempDir()
	out, err := command.Output()
	if err != nil {
		f.t.Fatalf("%s %v: %v\n%.2000s", tool, arguments, err, out)
	}
	return string(out)
}

// names returns the names in a unit's interface that a program can write. It
// reads the plain dump, because the JSON lacks the compiler's built-in routines.
func (f *freePascal) names(unit string) []string {
	dump, _, _ := strings.Cut(f.run("ppudump", "-VS", f.paths[unit]), "\nImplementation")
	// A generic's name ends in $ and a number. Any other $ marks an internal name.
	symbol := regexp.MustCompile(`(?m)^\*\* Symbol Id \d+ \*\*\r?\n(\w+).* (\w+)(\$\d+)?\r?$`)
	var names []string
	for _, match := range symbol.FindAllStringSubmatch(dump, -1) {
		if match[1] != "Unit" {
			names = append(names, strings.ToLower(match[2]))
		}
	}
	if len(names) == 0 {
		f.t.Fatalf("ppudump shows no names in %s", unit)
	}
	return names
}

func (f *freePascal) unit(name string) *compiledUnit {
	if f.units[name] == nil {
		// Math's constants include values that JSON does not have.
		dump := regexp.MustCompile(`: +(Nan|[-+]Inf)`).ReplaceAllString(f.run("ppudump", "-Fj", "-VA", f.paths[name]), ": 0")
		var units []*compiledUnit
		if err := json.Unmarshal([]byte(dump), &units); err != nil {
			f.t.Fatalf("%s: %v", name, err)
		}
		f.units[name] = units[0]
	}
	return f.units[name]
}

// resolve follows a reference made in a unit. It finds only types declared at the top level.
func (f *freePascal) resolve(unit string, r reference) (d definition, found bool) {
	if r.Unit != nil {
		unit = strings.ToLower(f.unit(unit).Units[*r.Unit])
	}
	for _, d := range f.unit(unit).Interface {
		if d.ID != nil && r.ID != nil && *d.ID == *r.ID {
			return d, true
		}
	}
	return definition{}, false
}

// heading returns a routine's heading, with a broad class in place of each type.
func (f *freePascal) heading(unit string, routine definition) heading {
	h := heading{result: f.broadClass(unit, routine.RetType)}
	for _, p := range routine.Params {
		if p.Type == "param" {
			h.parameters = append(h.parameters, parameter{
				typeName:   f.broadClass(unit, p.VarType),
				isVar:      p.Spez == "var" || p.Spez == "out",
				isOptional: p.Default != nil,
			})
		}
	}
	return h
}

func (f *freePascal) broadClass(unit string, r reference) string {
	d, found := f.resolve(unit, r)
	switch {
	case !found:
		return "array" // an open one, which is local to its routine
	case d.OrdType == "void":
		return ""
	case d.OrdType == "char":
		return "char"
	case strings.HasSuffix(d.OrdType, "bool"):
		return "boolean"
	case d.Type == "ord":
		return "integer"
	case d.Type == "float":
		return "real"
	case d.FileType == "text":
		return "text"
	case d.Name == "PChar", d.Type == "rec", d.Type == "obj", d.Type == "enum":
		return strings.ToLower(d.Name)
	}
	return d.Type
}
