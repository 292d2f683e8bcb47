package checker

import (
	"slices"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/internal/library"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
)

// libraryUnits never change once they are read, so all checks share them.
var libraryUnits sync.Map

// libraryUnit returns nil for a unit that is not in the library.
func (c *checker) libraryUnit(key string) *module {
	known, found := libraryUnits.Load(key)
	if !found {
		unit := readLibraryUnit(c.Unit.Language(), key)
		if unit == nil {
			return nil
		}
		known, _ = libraryUnits.LoadOrStore(key, unit)
	}
	return known.(*module)
}

func readLibraryUnit(language *scan.Language, key string) *module {
	unit := unknownUnit(key)
	place := slices.IndexFunc(library.Units(), func(name string) bool { return strings.EqualFold(name, key) })
	if place < 0 && !isBase(key) {
		return nil
	}
	if text := library.Interface(key); text != nil {
		unit = checkInterface(sema.ReadLibrary(language, key+".pas", "objfpc", text), key)
	}
	if place >= 0 {
		unit.name = library.Units()[place]
	}
	unit.isOpen, unit.leniency = !library.IsWhole(key), leniencyOf(key)
	unit.others = sync.OnceValue(func() nameList { return newNameList(library.Others(key)) })
	return unit
}

// isBase reports whether a unit is the one that every program has without naming it.
func isBase(key string) bool { return key == "system" || key == "iso7185" }

func checkInterface(u *syntax.Unit, key string) *module {
	c := newChecker(u, &program{units: map[string]*module{}})
	if c.module.isLibrary = true; isBase(key) {
		c.module.members = predeclared(key == "iso7185")
	} else {
		c.main = u
	}
	return c.exports()
}

func leniencyOf(key string) leniency {
	switch key {
	case "sysutils":
		return leniency{hasHelpers: true}
	case "math":
		return leniency{operators: []string{"mod"}}
	case "strutils":
		return leniency{operators: []string{"in"}}
	}
	return leniency{}
}

// A nameList is what a unit has beyond its interface. Nearly every check reads System's, so it holds no entities.
type nameList struct {
	spellings []string
	places    map[string]int32 // by name in lower case
}

func newNameList(spellings []string) nameList {
	list := nameList{spellings, make(map[string]int32, len(spellings))}
	for key := range strings.FieldsSeq(strings.ToLower(strings.Join(spellings, " "))) {
		list.places[key] = int32(len(list.places))
	}
	return list
}

func (m *module) otherNames() []string {
	if m.others == nil {
		return nil
	}
	return m.others().spellings
}
