package checker

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/library"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// The scan leaves out what system headers declare. For those that are built in, package library has
// it. Real ones, from --isystem, are scanned a second time, with their tokens.

// includes is what a translation unit has from outside itself.
type includes struct {
	included      []string // the built-in headers
	suggested     []suggestion
	builtIn, real *exports  // the first is read when a name is first looked for
	fromHeaders   []*entity // by serial, once it has been looked for

	isOpen   bool // a header is missing, or known only in part
	isHeader bool // this check only collects what headers declare
}

// exports are the names that headers declare at file scope.
type exports struct{ ordinary, tags map[string]*entity }

// onlyAName stands for what a header declares without our knowing its type.
var onlyAName = &entity{}

const builtInFolder = "<built-in>/"

func isBuiltIn(file *scan.File) bool { return strings.HasPrefix(file.Name, builtInFolder) }

func (c *checker) findHeaders() {
	for _, file := range c.Unit.Unseen() {
		if !file.InPart {
			c.miss(file.Name)
		}
	}
	for _, file := range c.Unit.Files() {
		if name := strings.TrimPrefix(file.Name, builtInFolder); isBuiltIn(file) && !slices.Contains(c.included, name) {
			if c.included = append(c.included, name); !library.IsWhole(name) && !file.Parent.System {
				c.miss(name)
			}
		}
	}
	c.readRealHeaders()
}

func (c *checker) miss(name string) {
	c.Miss(name)
	c.isOpen = true
}

// readRealHeaders scans only the directives that bear on them, and not the whole program again.
func (c *checker) readRealHeaders() {
	c.real = &exports{}
	if !slices.ContainsFunc(c.Unit.Files(), func(f *scan.File) bool { return f.System && !isBuiltIn(f) }) {
		return
	}
	options := c.Unit.Scanner().Options()
	options.System, options.Syntax = true, false
	options.Dialect, options.Encoding = c.Unit.Dialect(), ""
	if s, err := scan.Read(c.Unit.Language(), c.Unit.Main().Name, strings.NewReader(c.systemDirectives()), options); err == nil {
		defer s.Close()
		if u, err := syntax.Analyze(context.Background(), s, syntax.Goal{}); err == nil && u.Root().Exists() {
			c.real = exportsOf(u)
			return
		}
	}
	c.miss("the system's headers")
}

func (c *checker) library() *exports {
	if c.builtIn == nil {
		isInProgram := func(name string) bool { return c.Unit.Symbols().Lookup(name) != 0 }
		text := library.Excerpt(c.included, isInProgram)
		c.builtIn = exportsOf(sema.ReadLibrary(c.Unit.Language(), "library.h", "gnu17", []byte(text)))
	}
	return c.builtIn
}

func exportsOf(headers *syntax.Unit) *exports {
	c := newChecker(headers)
	c.isHeader, c.isOpen, c.real = true, true, &exports{}
	c.Muted(c.translationUnit)
	c.Disown()
	return &exports{c.byName(&c.ordinary), c.byName(&c.tags)}
}

func (c *checker) byName(table *scope.Table) map[string]*entity {
	all := map[string]*entity{}
	for d := range table.Visible() {
		all[d.Name] = c.entities[d]
		all[d.Name].Pos = token.NoPos
	}
	return all
}

func (c *checker) findInHeaders(name syntax.Ref) *entity {
	serial := name.Token().Serial
	if c.fromHeaders[serial] == nil && serial != 0 {
		c.fromHeaders[serial] = c.searchHeaders(name.Text(), name.Token().Kind == token.TypeName)
	}
	return c.fromHeaders[serial]
}

func (c *checker) searchHeaders(name string, isTypedefName bool) *entity {
	switch {
	case c.real.ordinary[name] != nil:
		return c.real.ordinary[name]
	case isTypedefName && !c.isHeader, provide(c.included, name):
		return cmp.Or(c.library().ordinary[name], onlyAName)
	}
	return nil
}

// tagInHeaders returns a structure of theirs, onlyAName if they may have one of that tag, or nil.
func (c *checker) tagInHeaders(name syntax.Ref) *entity {
	tag := name.Text()
	if c.real.tags[tag] != nil || !provide(c.included, tag) {
		return c.real.tags[tag]
	}
	return cmp.Or(c.library().tags[tag], onlyAName)
}

func provide(headers []string, name string) bool {
	return slices.ContainsFunc(headers, func(header string) bool { return library.Provides(header, name) })
}
