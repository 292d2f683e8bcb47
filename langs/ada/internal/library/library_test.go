package library_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/tokdump/tokdump/langs"
	"github.com/tokdump/tokdump/langs/ada/internal/library"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

func parse(t *testing.T, text []byte) *syntax.Unit {
	t.Helper()
	options := scan.Options{Files: fstest.MapFS{"unit.ads": {Data: text}}}
	unit, err := langs.Analyze(t.Context(), "unit.ads", options, syntax.Goal{})
	if err != nil {
		t.Fatal(err)
	}
	return unit
}

func TestSpecificationsParseWithoutADiagnostic(t *testing.T) {
	for _, name := range append(library.Units(), "Standard") {
		unit := parse(t, library.Specification(strings.ToLower(name)))
		for _, d := range unit.Diagnostics() {
			t.Errorf("%s, line %d: %v", name, unit.Position(d.Pos).Line, d)
		}
		if got := nameOf(libraryItem(unit)); got != name {
			t.Errorf("the specification of %s declares %q", name, got)
		}
	}
}

func TestEveryFileIsAListedUnit(t *testing.T) {
	files, _ := filepath.Glob("units/*")
	if units := library.Units(); len(files) != len(units)+1 {
		t.Errorf("%d files for Standard and %d units", len(files), len(units))
	}
	names := library.Names()
	for _, name := range library.Units() {
		if !slices.Contains(names, name) {
			t.Errorf("Names lacks %s", name)
		}
	}
}

func TestMentions(t *testing.T) {
	for name, want := range map[string]bool{"Put_Line": true, "pUT": true, "Put_": false, "ine": false, "": false} {
		if got := library.Mentions("ada.text_io", name); got != want {
			t.Errorf("Mentions(%q) = %v", name, got)
		}
	}
}

func TestExists(t *testing.T) {
	for unit, want := range map[string]bool{
		"ada": true, "ada.containers.vectors": true, "system": true, "text_io": true,
		"ada.txet_io": false, "ada.text": false, "ada.text_io.integer_io": false, "": false,
	} {
		if got := library.Exists(unit); got != want {
			t.Errorf("Exists(%q) = %v", unit, got)
		}
	}
}

func TestAUnitThatIsNotModelledHasNoText(t *testing.T) {
	if library.Specification("ada.containers.vectors") != nil || library.Mentions("ada.containers.vectors", "Vector") {
		t.Error("Ada.Containers.Vectors has a specification")
	}
}
