package checker

import (
	"slices"
	"strings"
	"sync"
	"sync/atomic"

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
	unit.others = newNameList(key)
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
		return leniency{realOperators: true}
	case "strutils":
		return leniency{operators: []string{"in"}}
	}
	return leniency{}
}

// A nameList is what a unit has beyond its interface.
type nameList struct {
	unit     string
	all      func() []string
	byKey    func() map[string]string
	searches atomic.Int64
}

func newNameList(unit string) *nameList {
	l := &nameList{unit: unit, all: sync.OnceValue(func() []string { return library.Others(unit) })}
	l.byKey = sync.OnceValue(func() map[string]string {
		spellings := map[string]string{}
		for _, name := range l.all() {
			spellings[strings.ToLower(name)] = name
		}
		return spellings
	})
	return l
}

// spelling returns "" for a name that the unit lacks. A small program asks too seldom for a table to pay.
func (l *nameList) spelling(key string) string {
	const searchesForATable = 4
	if l.searches.Add(1) <= searchesForATable {
		return library.Other(l.unit, key)
	}
	return l.byKey()[key]
}

func (m *module) otherNames() []string {
	if m.others == nil {
		return nil
	}
	return m.others.all()
}
