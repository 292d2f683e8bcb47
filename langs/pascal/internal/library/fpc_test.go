package library_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/pascal/internal/library"
)

// The checker declares these itself. Leave and Cycle exist only in mode macpas.
const notInTheLibrary = `integer shortint smallint longint int64 byte word longword qword boolean char
	widechar single double extended real currency shortstring ansistring widestring unicodestring pointer
	text true false write writeln writestr read readln readstr str new dispose high low sizeof default
	exit break continue setlength concat include exclude pack unpack leave cycle
	nativeint nativeuint ptrint ptruint sizeint sizeuint`

func TestAgainstFreePascal(t *testing.T) {
	whole := slices.DeleteFunc(library.Units(), func(unit string) bool { return !library.IsWhole(strings.ToLower(unit)) })
	fpc := findFreePascal(t, whole)
	for _, unit := range append(whole, "System") {
		unit = strings.ToLower(unit)
		checkUnit(fpc, unit, unit)
	}
	checkUnit(fpc, "system", "objpas")
}

// checkUnit compares a unit of ours with a compiled one that it must cover.
func checkUnit(fpc *freePascal, unit, compiled string) {
	ours := parseInterface(fpc.t, unit)
	checkNames(fpc, ours, unit, compiled)
	for _, d := range fpc.unit(compiled).Interface {
		checkRoutine(fpc, ours, compiled, d)
		if strings.HasSuffix(d.Name, "Helper") && d.Name != "TGuidHelper" {
			checkHelper(fpc, d)
		}
		if members := ours.types[strings.ToLower(d.Name)]; members != nil {
			checkMembers(fpc, ours, members, compiled, d)
		}
	}
}

func checkNames(fpc *freePascal, ours *scope, unit, compiled string) {
	others := strings.Fields(strings.ToLower(strings.Join(library.Others(unit), " ")))
	if unit == "system" {
		others = append(others, strings.Fields(notInTheLibrary)...)
	}
	for _, name := range fpc.names(compiled) {
		if !ours.names[name] && !slices.Contains(others, name) {
			fpc.t.Errorf("%s lacks %s", unit, name)
		}
	}
}

func checkHelper(fpc *freePascal, d definition) {
	ours := library.HelperMembers(d.Name == "TStringHelper")
	for _, member := range d.Fields {
		isIt := func(name string) bool { return strings.EqualFold(name, member.Name) }
		if member.Name != "" && member.Name[0] != '$' && member.Visibility != "private" && !slices.ContainsFunc(ours, isIt) {
			fpc.t.Errorf("%s lacks %s", d.Name, member.Name)
		}
	}
}

func checkMembers(fpc *freePascal, ours, members *scope, unit string, d definition) {
	isPartial := members.parent == "anything"
	if parent, _ := fpc.resolve(unit, d.Ancestor); !isPartial && !strings.EqualFold(parent.Name, members.parent) {
		fpc.t.Errorf("%s descends from %q, not %q", d.Name, parent.Name, members.parent)
	}
	for _, member := range slices.Concat(d.Fields, d.Elements) {
		name := strings.ToLower(member.Name)
		if !isPartial && name != "" && name[0] != '$' && member.Visibility != "private" && !ours.hasMember(members, name) {
			fpc.t.Errorf("%s lacks %s", d.Name, member.Name)
		}
		checkRoutine(fpc, members, unit, member)
	}
}

// hasMember looks in one of a unit's types, and in its ancestors there.
func (s *scope) hasMember(class *scope, name string) bool {
	return class != nil && (class.names[name] || s.hasMember(s.types[class.parent], name))
}

// checkRoutine checks that every call of one real overload fits one of ours,
// and that the first to fit has the right result.
func checkRoutine(fpc *freePascal, ours *scope, unit string, d definition) {
	overloads := ours.routines[strings.ToLower(d.Name)]
	if d.Type != "proc" || overloads == nil {
		return
	}
	actual := fpc.heading(unit, d)
	for _, arguments := range actual.calls() {
		i := slices.IndexFunc(overloads, func(h heading) bool { return h.accepts(arguments) })
		if i < 0 {
			fpc.t.Errorf("%s.%s does not accept %v", unit, d.Name, arguments)
		} else if result := overloads[i].resultFor(arguments); result != actual.result && result != "anything" && !slices.Contains(d.Options, "constructor") {
			fpc.t.Errorf("%s.%s of %v gives %q, not %q", unit, d.Name, arguments, actual.result, result)
		}
	}
}

// calls returns the lists of arguments that h takes, with and without the optional ones.
func (h heading) calls() [][]parameter {
	calls := [][]parameter{h.parameters}
	for i, p := range h.parameters {
		if p.isOptional {
			calls = append(calls, h.parameters[:i])
		}
	}
	return calls
}

func (h heading) accepts(arguments []parameter) bool {
	return slices.ContainsFunc(h.calls(), func(parameters []parameter) bool {
		return slices.EqualFunc(parameters, arguments, parameter.accepts)
	})
}

func (h heading) resultFor(arguments []parameter) string {
	if h.result == "same" {
		return arguments[0].typeName
	}
	return broadClass(h.result)
}

func (p parameter) accepts(argument parameter) bool {
	if p.isVar && !argument.isVar {
		return false
	}
	class := broadClass(p.typeName)
	isOneOf := func(classes ...string) bool { return slices.Contains(classes, argument.typeName) }
	switch class {
	case "", "anything", argument.typeName:
		return true
	case "real":
		return !p.isVar && isOneOf("integer")
	case "string":
		return !p.isVar && isOneOf("char", "pchar")
	case "number":
		return isOneOf("integer", "real")
	case "ordinal":
		return isOneOf("integer", "char", "boolean")
	case "sequence":
		return isOneOf("string", "array", "pchar", "set")
	case "tobject":
		return isOneOf("tencoding")
	case "datafile":
		return isOneOf("file")
	case "anyarray", "numbers":
		return isOneOf("array")
	case "anyfile":
		return isOneOf("text", "file")
	}
	return false
}

// broadClass returns the class of a type that our interfaces name.
func broadClass(typeName string) string {
	switch typeName {
	case "word", "longint", "int64", "qword", "sizeint":
		return "integer"
	case "tdatetime":
		return "real"
	}
	return typeName
}
