package library_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/langs/pascal/internal/library"
)

func allUnits() []string {
	units := []string{"system", "iso7185"}
	for _, unit := range library.Units() {
		units = append(units, strings.ToLower(unit))
	}
	return units
}

func TestInterfacesParse(t *testing.T) {
	for _, unit := range allUnits() {
		text := library.Interface(unit)
		if text != nil && !library.IsWhole(unit) {
			t.Errorf("%s: only a whole unit should have an interface", unit)
		}
		if text == nil {
			continue
		}
		tree := scantest.Parse(t, pascal.Language, "objfpc", string(text))
		for _, d := range tree.Diagnostics {
			t.Errorf("%s: %v: %s", unit, tree.Scanner.Position(d.Pos), d.Message)
		}
	}
}

func TestNoNameIsGivenTwice(t *testing.T) {
	for _, unit := range allUnits() {
		seen := parseInterface(t, unit).names
		for _, name := range library.Others(unit) {
			if seen[strings.ToLower(name)] {
				t.Errorf("%s has %s twice", unit, name)
			}
			seen[strings.ToLower(name)] = true
		}
		if len(seen) == 0 {
			t.Errorf("%s has no names", unit)
		}
	}
}

func TestOthersAreIdentifiers(t *testing.T) {
	identifier := regexp.MustCompile(`^[A-Za-z_]\w*$`)
	for _, unit := range allUnits() {
		for _, name := range library.Others(unit) {
			if !identifier.MatchString(name) {
				t.Errorf("%s lists %q", unit, name)
			}
		}
	}
}

func TestUnknownUnitIsOpenAndEmpty(t *testing.T) {
	for _, unit := range []string{"windows", "", "../library"} {
		if library.Interface(unit) != nil || len(library.Others(unit)) > 0 || library.IsWhole(unit) {
			t.Errorf("%q is known", unit)
		}
	}
}
