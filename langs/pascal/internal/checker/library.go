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

var libraryUnits sema.Cache[*module]

// libraryUnit returns nil for a unit that is not in the library.
func (c *checker) libraryUnit(key string) *module {
	place := slices.IndexFunc(library.Units(), func(name string) bool { return strings.EqualFold(name, key) })
	if place < 0 && !isBase(key) {
		return nil
	}
	return libraryUnits.Get(key, func() *module { return readLibraryUnit(c.Unit.Language(), key, place) })
}

func readLibraryUnit(language *scan.Language, key string, place int) *module {
	unit := unknownUnit(key)
	if text := library.Interface(key); text != nil {
		unit = checkInterface(sema.ReadLibrary(language, key+".pas", "objfpc", text), key)
	}
	if place >= 0 {
		unit.name = library.Units()[place]
	}
	unit.isOpen, unit.leniency = !library.IsWhole(key), leniencyOf(key)
	unit.others = &nameList{unit: key, all: sync.OnceValue(func() []string { return library.Others(key) })}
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
		return leniency{helpsSimpleTypes: true}
	case "math":
		return leniency{operators: []string{"mod", "**"}}
	case "strutils":
		return leniency{operators: []string{"in"}}
	}
	return leniency{}
}

// A nameList is what a unit has beyond its interface. A program asks for few of them, so each is searched for once.
type nameList struct {
	unit      string
	all       func() []string
	spellings sema.Cache[string] // by name in lower case; "" for one that the unit lacks
}

func (m *module) otherNames() []string {
	if m.others == nil {
		return nil
	}
	return m.others.all()
}
