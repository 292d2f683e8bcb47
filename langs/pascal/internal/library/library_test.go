package library_test

import (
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
		if (text != nil) != library.IsWhole(unit) {
			t.Errorf("%s: the whole units, and no others, should have an interface", unit)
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
