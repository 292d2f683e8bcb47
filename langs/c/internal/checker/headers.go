package checker

import (
	"bytes"
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/langs/c/internal/headers"
	"github.com/tokdump/tokdump/langs/c/internal/library"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// The scan leaves out what system headers declare. For those that are built in, package library has
// it. Real ones, from --isystem, are scanned a second time, with their tokens.

// includes is what a translation unit has from outside itself.
type includes struct {
	included     []header
	suggested    []string  // headers that a message has told the author to include
	real         *exports  // of the real system headers
	fromHeaders  []*entity // by serial, once it has been looked for
	macros       []string  // that the program defines
	conditionals sema.Conditionals
	isOpen       bool // a header is missing, or known only in part

	isHeader      bool // this check only collects what headers declare
	isTypesHeader bool
	isLibrary     bool // and those are package library's
}

// exports are the names that a header declares at file scope.
type exports struct {
	ordinary, tags map[string]*entity
	all            []*entity
}

// A header is one of package library's.
type header struct {
	name     string
	language *scan.Language
}

const builtInFolder = "<built-in>/"

func isBuiltIn(file *scan.File) bool { return strings.HasPrefix(file.Name, builtInFolder) }

func (c *checker) findHeaders() {
	hasReal := false
	for _, file := range c.Unit.Files() {
		h := header{strings.TrimPrefix(file.Name, builtInFolder), c.Unit.Language()}
		if hasReal = hasReal || file.System && !isBuiltIn(file); isBuiltIn(file) && !slices.Contains(c.included, h) {
			c.included = append(c.included, h)
		}
	}
	for _, file := range c.Unit.Unseen() {
		if !file.InPart || !library.IsWhole(file.Name) {
			c.miss(file.Name)
		}
	}
	if hasReal {
		c.readRealHeaders()
	}
	c.readDirectives()
}

func (c *checker) miss(name string) {
	c.Miss(name)
	c.isOpen = true
}

func (c *checker) readRealHeaders() {
	s := c.Unit.Scanner()
	options := s.Options()
	options.System, options.Syntax = true, false
	if s.Restart(options) == nil {
		if u, err := syntax.Analyze(context.Background(), s, syntax.Goal{}); err == nil && u.Root().Exists() {
			c.real = exportsOf(newChecker(u))
			return
		}
	}
	c.miss("the system's headers")
}

func exportsOf(c *checker) *exports {
	c.isHeader, c.isOpen = true, true
	c.translationUnit()
	x := &exports{ordinary: map[string]*entity{}, tags: map[string]*entity{}}
	for d := range c.ordinary.Visible() {
		x.ordinary[d.Name], x.all = c.entities[d], append(x.all, c.entities[d])
	}
	for d := range c.tags.Visible() {
		x.tags[d.Name] = c.entities[d]
	}
	slices.Reverse(x.all)
	c.Disown()
	return x
}

// libraryHeaders never change once they are read, so all checks share them.
var libraryHeaders sync.Map

func (h header) declarations() *exports {
	known, found := libraryHeaders.Load(h.name)
	if !found {
		x := &exports{}
		if text := library.Declarations(h.name); text != "" {
			c := newChecker(sema.ReadLibrary(h.language, h.name, "gnu17", []byte(text)))
			c.isLibrary, c.isTypesHeader = true, h.name == typesHeader
			x = exportsOf(c)
		}
		known, _ = libraryHeaders.LoadOrStore(h.name, x)
	}
	return known.(*exports)
}

// typesHeader has the typedefs and structures of all the others.
const typesHeader = "types.h"

// declares parses the header only if its text has the name.
func (h header) declares(name string) *entity {
	if !library.Mentions(h.name, name) {
		return nil
	}
	return h.declarations().ordinary[name]
}

// onlyAName stands for what a header declares without our knowing its type.
var onlyAName = &entity{}

func (c *checker) findInHeaders(name syntax.Ref) *entity {
	serial := name.Token().Serial
	if c.fromHeaders[serial] == nil && serial != 0 {
		c.fromHeaders[serial] = c.searchHeaders(name.Text(), name.Token().Kind == token.TypeName)
	}
	return c.fromHeaders[serial]
}

func (c *checker) searchHeaders(name string, isType bool) *entity {
	if e := c.real.find(name); e != nil {
		return e
	}
	if isType && !c.isTypesHeader {
		return cmp.Or(header{typesHeader, c.Unit.Language()}.declares(name), onlyAName)
	}
	for _, h := range c.included {
		if e := h.declares(name); e != nil {
			return e
		}
	}
	isListed := func(h header) bool { return library.HasOther(h.name, name) }
	if slices.ContainsFunc(c.included, isListed) || slices.ContainsFunc(c.suggested, func(h string) bool { return provides(h, name) }) {
		return onlyAName
	}
	return nil
}

func (x *exports) find(name string) *entity {
	if x == nil {
		return nil
	}
	return x.ordinary[name]
}

// tagInHeaders returns a structure of the library, onlyAName if a header may have one of that tag, or nil.
func (c *checker) tagInHeaders(name syntax.Ref) *entity {
	text := name.Text()
	if c.real != nil && c.real.tags[text] != nil {
		return c.real.tags[text]
	}
	isThere := func(h header) bool { return library.HasOther(h.name, text) || library.Mentions(h.name, text) }
	if c.isTypesHeader || !c.isLibrary && !slices.ContainsFunc(c.included, isThere) {
		return nil
	}
	if library.Mentions(typesHeader, text) {
		return cmp.Or(header{typesHeader, c.Unit.Language()}.declarations().tags[text], onlyAName)
	}
	return onlyAName
}

func provides(header, name string) bool {
	return library.Mentions(header, name) || library.HasOther(header, name)
}

// headerThatDeclares returns the header that a beginner has most likely left out, or "".
func (c *checker) headerThatDeclares(name syntax.Ref) string {
	text, isCalled := name.Text(), name.Role() == role.Callee
	for _, h := range library.Headers() {
		e := header{h, c.Unit.Language()}.declares(text)
		if e != nil && (e.Kind == scope.Routine) == isCalled {
			return h
		}
	}
	for _, h := range append(library.Headers(), "assert.h", "stdarg.h", "stdint.h") {
		if source, _ := headers.Read(h); len(text) > 2 && (bytes.Contains(source, []byte("#define "+text+" ")) || isCalled && bytes.Contains(source, []byte("#define "+text+"("))) {
			return h
		}
	}
	return ""
}
