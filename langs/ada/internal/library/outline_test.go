package library_test

import (
	"flag"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/ada/internal/library"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
)

var update = flag.Bool("update", false, "write outlines.txt anew, from GNAT's library")

// Only what the reference manual defines and programs use is worth its bytes.
var (
	outlined = regexp.MustCompile(`^(ada\..*|interfaces\.c(\.strings|\.pointers)?|system(\.(storage_elements|storage_pools|address_to_access_conversions))?)$`)
	exotic   = regexp.MustCompile(`formal_|functional_|red_black|hash_tables|wide_latin|latin_9|superbounded|wide_wide_|\.aux|_aux|helpers|prime_numbers|c_streams|editing|long_long_(real|complex)|short_`)
	standard = regexp.MustCompile(`^((long_|short_)*(integer|float)|natural|positive|duration|(wide_)*(character|string))$`)
)

func TestOutlinesAgreeWithGNAT(t *testing.T) {
	units, want := gnatLibrary(gnatUnits(t)), ""
	for _, name := range library.Names() {
		unit := strings.ToLower(name)
		if !outlined.MatchString(unit) || exotic.MatchString(unit) || library.Specification(unit) != nil {
			continue
		}
		if names, ok := units.declaredBy(unit); ok {
			slices.Sort(names)
			want += strings.Join(append([]string{name, sortOf(units[unit])}, slices.Compact(names)...), " ") + "\n"
		}
	}
	if *update {
		if err := os.WriteFile("outlines.txt", []byte(want), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	got, _ := os.ReadFile("outlines.txt")
	compare(t, strings.Split(string(got), "\n"), strings.Split(want, "\n"))
}

func sortOf(item syntax.Ref) string {
	if item.Name() == node.GenericDeclaration {
		return "generic"
	}
	return "package"
}

type gnatLibrary map[string]syntax.Ref

// declaredBy reports false for a unit that is no package, or whose names cannot all be told.
func (units gnatLibrary) declaredBy(unit string) (names []string, ok bool) {
	item := units[unit]
	switch {
	case !slices.ContainsFunc(slices.Collect(item.Children()), func(n syntax.Ref) bool { return n.Text() == "package" }):
		return nil, false
	case item.Name() == node.GenericInstantiation:
		return units.declaredBy(strings.ToLower(strings.ReplaceAll(words(item.Child("value")), " ", "")))
	case item.Name() != node.PackageDeclaration && item.Name() != node.GenericDeclaration:
		return nil, false
	}
	for _, d := range visible(item) {
		for parent := range d.Child("type").Children("parent") {
			inherited, ok := units.inheritedFrom(unit, parent, names)
			if !ok {
				return nil, false
			}
			names = append(names, inherited...)
		}
		names = append(names, definedBy(d)...)
	}
	for child, generic := range units {
		if nested.MatchString(child) && strings.HasPrefix(child, unit+".") {
			names = append(names, nameOf(generic)[len(unit)+1:])
		}
	}
	return names, true
}

// inheritedFrom returns all the names of a parent type's package, which include its operations.
func (units gnatLibrary) inheritedFrom(unit string, parent syntax.Ref, own []string) (names []string, ok bool) {
	if parent.Name() == node.SubtypeIndication {
		parent = parent.Child("type")
	}
	name := strings.TrimPrefix(strings.ReplaceAll(words(parent), " ", ""), "Standard.")
	if dot := strings.LastIndexByte(name, '.'); dot >= 0 {
		return units.declaredBy(strings.ToLower(name[:dot]))
	}
	if name == "Boolean" {
		return []string{"False", "True"}, true
	}
	if slices.Contains(own, name) || standard.MatchString(strings.ToLower(name)) {
		return nil, true
	}
	names, ok = units.declaredBy(unit[:max(strings.LastIndexByte(unit, '.'), 0)])
	return names, ok && slices.Contains(names, name)
}

func definedBy(declaration syntax.Ref) (names []string) {
	if facts("", declaration) == nil || declaration.Name() == node.RecordRepresentationClause {
		return nil
	}
	for name := range heading(declaration).Children("name") {
		names = append(names, name.Text())
	}
	if definition := declaration.Child("type"); definition.Name() == node.EnumerationTypeDefinition {
		for literal := range definition.Children("name") {
			names = append(names, literal.Text())
		}
	}
	return slices.DeleteFunc(names, func(name string) bool { return strings.HasPrefix(name, "'") })
}
