package checker

import (
	"math"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/symtab/scope"
)

// The types that no declaration could make. Their sizes matter only to a var parameter.
var (
	integerType = &typ{form: integer, name: "integer", sizes: 2 | 4}
	realType    = &typ{form: float, name: "real", sizes: 8}
	booleanType = &typ{form: boolean, name: "boolean", low: sema.Known(0), high: sema.Known(1)}
	charType    = &typ{form: char, name: "char", low: sema.Known(0), high: sema.Known(255)}
	stringType  = &typ{form: str, name: "string"}
	pointerType = &typ{form: pointer, name: "pointer"}
	nilType     = &typ{form: pointer, name: "nil"}
	textType    = &typ{form: file, name: "text", element: charType, hasFile: true}
)

func (m *members) predeclare(name string, kind scope.Kind, e *entity) {
	e.Declaration = scope.Declaration{Name: name, Kind: kind, Type: e.typ.String()}
	m.add(strings.ToLower(name), e)
}

func (m *members) predeclareTypes(types ...*typ) {
	for _, t := range types {
		m.predeclare(t.name, scope.Type, &entity{typ: t})
	}
}

// predeclared returns what System, or ISO 7185, has beyond the library's text.
func predeclared(isISO bool) *members {
	m := newMembers()
	m.predeclareTypes(integerType, realType, booleanType, charType, textType)
	m.predeclare("false", scope.Constant, &entity{typ: booleanType, value: sema.Known(0)})
	m.predeclare("true", scope.Constant, &entity{typ: booleanType, value: sema.Known(1)})
	m.predeclareRules(fileRules, memoryRules)
	if isISO {
		m.predeclareRules(bufferRules)
		return m
	}
	m.predeclareRules(extendedRules)
	m.predeclareTypes(pointerType, stringType,
		wholeNumbers("shortint", 1, math.MinInt8, math.MaxInt8), wholeNumbers("byte", 1, 0, math.MaxUint8),
		wholeNumbers("smallint", 2, math.MinInt16, math.MaxInt16), wholeNumbers("word", 2, 0, math.MaxUint16),
		wholeNumbers("longint", 4, math.MinInt32, math.MaxInt32), wholeNumbers("longword", 4, 0, math.MaxUint32),
		&typ{form: integer, name: "int64", sizes: 8}, &typ{form: integer, name: "qword", sizes: 8},
		&typ{form: float, name: "single", sizes: 4}, &typ{form: float, name: "double", sizes: 8},
		&typ{form: float, name: "extended"}, &typ{form: float, name: "currency"}, &typ{form: char, name: "widechar"},
		&typ{form: str, name: "shortstring"}, &typ{form: str, name: "ansistring", isManaged: true},
		&typ{form: str, name: "widestring"}, &typ{form: str, name: "unicodestring"})
	for name := range strings.FieldsSeq("NativeInt NativeUInt PtrInt PtrUInt SizeInt SizeUInt") { // as wide as a pointer
		m.predeclareTypes(&typ{form: integer, name: name, sizes: 4 | 8})
	}
	return m
}

func wholeNumbers(name string, size uint8, low, high int64) *typ {
	return &typ{form: integer, name: name, sizes: size, low: sema.Known(low), high: sema.Known(high)}
}

func builtIn(m *members) *module { return &module{members: m, isLibrary: true} }

func universe() *module { return builtIn(predeclared(false)) }

// bufferRoutines are those that Free Pascal has only in its mode iso.
func bufferRoutines() *module {
	m := newMembers()
	m.predeclareRules(bufferRules, func() []requiredRoutine { // which there take a file's name too
		return []requiredRoutine{{"reset", 1, 2, (*checker).unchecked}, {"rewrite", 1, 2, (*checker).unchecked}}
	})
	return builtIn(m)
}

// sameType, as the result of a library's function, stands for the type of its first argument.
var sameType = &typ{name: "Same"}

// dataFileType stands for a file of any type but text.
var dataFileType = &typ{form: file, name: "file that is no text", isPseudo: true}

// pseudoTypes let the library say in a heading what only a compiler can: that any ordinal will do, say.
func pseudoTypes() *module {
	m := newMembers()
	m.predeclare("Anything", scope.Type, &entity{})
	m.predeclare("DataFile", scope.Type, &entity{typ: dataFileType})
	m.predeclare("Same", scope.Type, &entity{typ: sameType})
	for _, t := range []struct {
		name, meaning string
		forms         form
	}{
		{"Ordinal", "ordinal value", ordinal}, {"Countable", "ordinal value", ordinal | pointer}, {"Number", "number", integer | float},
		{"Fraction", "real", float}, {"AnyFile", "file", file}, {"AnyArray", "array", array}, {"Numbers", "array", array | number},
		{"Sequence", "string or an array", str | char | array | pointer | set},
	} {
		m.predeclare(t.name, scope.Type, &entity{typ: &typ{form: t.forms, name: t.meaning, isPseudo: true}})
	}
	m.byName["numbers"].typ.element = realType
	return builtIn(m)
}
