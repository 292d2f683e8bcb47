package checker

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/library"
	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// libraryUnits are those that the check has come upon.  (10.1)
type libraryUnits struct {
	units     map[string]*entity // by full name, in lower case
	instances int                // of generics, so far
	isRuntime bool               // the file is a part of the compiler's own library, which ours must not stand in for
}

// mostUnits bounds those that are read for one file.
const mostUnits = 500

func childName(parent, child string) string { return strings.TrimPrefix(parent+"."+child, ".") }

func parentName(full string) string { return full[:max(strings.LastIndexByte(full, '.'), 0)] }

func isUnderAda(full string) bool { return full == "ada" || strings.HasPrefix(full, "ada.") }

// parts returns the identifiers of a name such as Ada.Text_IO.
func parts(name syntax.Ref) (all []syntax.Ref) {
	for link := range sema.Chain(name, func(n syntax.Ref) syntax.Ref { return n.Child(role.Prefix) }) {
		all = append(all, cmp.Or(link.Child(role.Member), link.Child(role.Name), link))
	}
	return all
}

func lastPart(name syntax.Ref) syntax.Ref {
	return cmp.Or(name.Child(role.Name), name.Child(role.Member), name)
}

func spelled(name syntax.Ref) string {
	var words []string
	for _, part := range parts(name) {
		words = append(words, part.Text())
	}
	return strings.Join(words, ".")
}

// definedName returns the name that a declaration gives, with its parents if it is a child unit.
func definedName(declaration syntax.Ref) syntax.Ref {
	return cmp.Or(declaration.Child(role.Heading).Child(role.Name), declaration.Child(role.Name))
}

// A compilation unit sees its ancestors and, if it is a body, its own specification.  (10.1.1, 10.1.6)
func (c *checker) compilationUnit(n syntax.Ref) {
	item := n.Child(role.Declaration)
	full := strings.ToLower(spelled(definedName(item)))
	c.isRuntime = c.isRuntime || !c.isQuiet && strings.Contains(full, ".") && library.Exists(strings.Split(full, ".")[0])
	context := &region{block: c.standard.block, withed: map[string]*entity{}, declaredUnit: full}
	c.regions = append(c.around(item, full), context)
	earlier := c.earlierDeclaration(item, full)
	if earlier != nil && earlier.home != nil {
		c.regions = append(slices.Clone(earlier.home.around), context)
		context.add(key(lastPart(definedName(item))), earlier)
	}
	context.around = slices.Clone(c.regions)
	c.contextClause(n.Child(role.Heading))
	if item.Name() == node.Subunit {
		c.declaration(item.Child(role.Declaration))
		return
	}
	c.declaration(item)
	if e := context.withed[full]; e != nil {
		c.units[full] = e
	}
}

// around returns the regions that enclose a library unit.
func (c *checker) around(item syntax.Ref, full string) []*region {
	if item.Name() == node.Subunit {
		c.Miss("the body of " + spelled(item.Child(role.Parent)))
		return []*region{c.standard, {block: c.standard.block, isOpen: true}}
	}
	if parentName(full) == "" {
		return []*region{c.standard}
	}
	parent := c.load(parentName(full), parentName(spelled(definedName(item))))
	if parent.home == nil || parent.inner == nil || parent.inner.block == nil {
		return []*region{c.standard, {block: c.standard.block, isOpen: true, unitName: parentName(full), withed: c.lineage(parentName(full))}}
	}
	return append(slices.Clone(parent.home.around), parent.formals(), parent.inner)
}

// earlierDeclaration returns the unit of that name earlier in the file or, for a body, beside it; or nil.
func (c *checker) earlierDeclaration(item syntax.Ref, full string) *entity {
	isBody, e := item.Name() == node.PackageBody || item.Name() == syntax.Routine, c.units[full]
	switch {
	case c.isQuiet || item.Name() == node.Subunit:
		return nil
	case e != nil && (isBody || e.Pos != token.NoPos):
		return e
	case !isBody:
		return nil
	}
	own := strings.TrimSuffix(filepath.Base(c.unit.Main().Name), filepath.Ext(c.unit.Main().Name))
	c.readUnit(sema.ReadBeside(c.Unit, syntax.Goal{}, fileName(full)+".ads", own+".ads"), full)
	return c.units[full]
}

// fileName is GNAT's for a unit, without the extension.
func fileName(full string) string {
	name := strings.ReplaceAll(full, ".", "-")
	if len(name) > 2 && name[1] == '-' && strings.Contains("agis", name[:1]) {
		return name[:1] + "~" + name[2:]
	}
	return name
}

func (c *checker) contextClause(n syntax.Ref) {
	for clause := range n.Children(role.Declaration) {
		switch clause.Name() {
		case node.WithClause:
			for name := range clause.Children(role.Name) {
				c.withClause(name, has(clause, word.Limited))
			}
		case node.UseClause:
			c.useClause(clause)
		}
	}
}

// A with clause makes a unit visible, and its ancestors.  (10.1.2)
func (c *checker) withClause(name syntax.Ref, isLimited bool) {
	full := ""
	for _, part := range parts(name) {
		parent := full
		full = childName(parent, key(part))
		if meant := c.misspelledUnit(parent, part); meant != "" {
			full = strings.ToLower(meant)
		}
		e := unknownUnit(full, part.Text())
		if !isLimited {
			e = c.load(full, spelled(name)[:min(len(full), len(spelled(name)))])
		}
		c.region().withed[full] = e
		c.bind(part, e)
	}
}

// lineage returns a unit and its ancestors, as a with clause would make them visible.
func (c *checker) lineage(full string) map[string]*entity {
	withed := map[string]*entity{}
	for ; full != ""; full = parentName(full) {
		withed[full] = c.load(full, full)
	}
	return withed
}

// pretendWith acts as if the file had a with clause that a message has advised, which is then told only once.
func (c *checker) pretendWith(unit string) *entity {
	if c.standard.withed == nil {
		c.standard.withed = map[string]*entity{}
	}
	maps.Copy(c.standard.withed, c.lineage(strings.ToLower(unit)))
	return c.units[strings.ToLower(unit)]
}

func (c *checker) withedUnit(full string) *entity {
	for _, r := range c.regions {
		if e := r.withed[full]; e != nil {
			return e
		}
	}
	return nil
}

func unknownUnit(full, name string) *entity {
	return &entity{Declaration: &scope.Declaration{Name: name}, inner: &region{isOpen: true, unitName: full}}
}

// load returns a library unit, which is an unknown one if it cannot be found, or needs itself.
func (c *checker) load(full, spelling string) *entity {
	if c.units[full] == nil {
		c.units[full] = unknownUnit(full, spelling)
		if len(c.units) < mostUnits {
			c.read(full)
		}
	}
	if e := c.units[full]; e.home == nil && (!c.isQuiet || !library.Exists(full)) {
		c.Miss(spelling)
	}
	return c.units[full]
}

// read prefers the program's own unit to the library's specification, and that to its outline.
func (c *checker) read(full string) {
	if u := cmp.Or(c.ownUnit(full), c.libraryText(full)); u != nil {
		c.readUnit(u, full)
	} else if outline, ok := library.OutlineOf(full); ok && !c.isRuntime {
		c.units[full] = outlinedUnit(full, outline)
	}
}

// outlinedUnit returns a package of which only the names are known.
func outlinedUnit(full string, outline library.Outline) *entity {
	e := &entity{Declaration: &scope.Declaration{Name: outline.Name}, kind: packageKind, inner: &region{unitName: full, isOutline: true}}
	if outline.IsGeneric {
		e.kind = genericKind
	}
	for _, name := range outline.Declares {
		e.inner.add(strings.ToLower(name), &entity{Declaration: &scope.Declaration{Name: name}})
	}
	return e
}

// ownUnit does not look for Ada and its children, which a program cannot replace.
func (c *checker) ownUnit(full string) *syntax.Unit {
	if isUnderAda(full) && !c.isRuntime && library.Exists(full) {
		return nil
	}
	return sema.ReadBeside(c.Unit, syntax.Goal{}, fileName(full)+".ads", fileName(full)+".adb")
}

var libraryTexts sema.Cache[*syntax.Unit]

// isLibrarys reports whether the text being read is one of the library's.
func (c *checker) isLibrarys() bool {
	return c.libraryText(strings.TrimSuffix(c.unit.Main().Name, ".ads")) == c.unit
}

// libraryText returns nil for a unit that the library does not have.
func (c *checker) libraryText(full string) *syntax.Unit {
	if c.isRuntime {
		return nil
	}
	return libraryTexts.Get(full, func() *syntax.Unit {
		if text := library.Specification(full); text != nil {
			return sema.ReadLibrary(c.Unit.Language(), full+".ads", "2022", text)
		}
		return nil
	})
}

// readUnit takes in a unit from another file. What has mistakes may declare anything.
func (c *checker) readUnit(u *syntax.Unit, full string) {
	if u == nil {
		return
	}
	isSound := !slices.ContainsFunc(u.Diagnostics(), func(d token.Diagnostic) bool { return d.Severity == token.SeverityError })
	for n := range u.Root().Children(role.Declaration) {
		if item := n.Child(role.Declaration); strings.EqualFold(spelled(definedName(item)), full) && item.Name() != node.PackageBody && isSound {
			c.elsewhere(u, nil, func() { c.compilationUnit(n) })
			return
		}
	}
}

// mayBeWithed reports whether a with clause that was not seen, such as a parent's, may mention a unit.
func (c *checker) mayBeWithed(full string) bool {
	isUnseen := func(r *region) bool { return r.isOpen }
	return slices.ContainsFunc(c.regions, isUnseen) && (!isUnderAda(full) || library.Exists(full))
}
