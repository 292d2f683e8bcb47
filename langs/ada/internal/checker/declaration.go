package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

func (c *checker) declarativeParts(parent syntax.Ref) {
	for part := range parent.Children() {
		switch {
		case part.Token().Kind == word.Private:
			c.region().isHiding = true
		case part.Name() == node.DeclarativePart:
			for n := range part.Children(role.Declaration) {
				c.declaration(n)
			}
		}
	}
}

// declaration checks one (3.1). Of a representation clause, only names are checked.
func (c *checker) declaration(n syntax.Ref) {
	switch n.Name() {
	case node.ObjectDeclaration, node.NumberDeclaration:
		c.objects(n)
	case node.TypeDeclaration:
		c.typeDeclaration(n)
	case node.SubtypeDeclaration:
		c.subtypeDeclaration(n)
	case syntax.Routine, node.SubprogramDeclaration, node.AbstractSubprogramDeclaration, node.NullProcedureDeclaration,
		node.ExpressionFunctionDeclaration, node.SubprogramRenamingDeclaration:
		c.subprogram(n)
	case node.PackageDeclaration:
		c.packageDeclaration(n)
	case node.PackageBody:
		c.packageBody(n)
	case node.UseClause:
		c.useClause(n)
	case node.GenericDeclaration:
		c.genericDeclaration(n)
	case node.GenericInstantiation:
		c.instantiation(n)
	default:
		c.rareDeclaration(n)
	}
}

func (c *checker) rareDeclaration(n syntax.Ref) {
	switch n.Name() {
	case node.ExceptionDeclaration:
		for name := range n.Children(role.Name) {
			c.declare(name, &entity{}, exceptionKind, "exception")
		}
	case node.ObjectRenamingDeclaration:
		c.objectRenaming(n)
	case node.ExceptionRenamingDeclaration, node.PackageRenamingDeclaration, node.GenericRenamingDeclaration:
		c.unitRenaming(n)
	case node.ComponentDeclaration:
		c.components(n)
	case node.TaskDeclaration, node.ProtectedDeclaration:
		c.concurrentDeclaration(n)
	case node.TaskBody, node.ProtectedBody:
		c.concurrentBody(n)
	case node.EntryDeclaration, node.EntryBody:
		c.subprogram(n)
	case node.BodyStub:
		c.stub(n)
	case node.AttributeDefinitionClause, node.AtClause:
		c.anything(n.Child(role.Name))
		c.anything(n.Child(role.Value))
	case node.EnumerationRepresentationClause, node.RecordRepresentationClause:
		c.anything(n.Child(role.Name))
	case node.Pragma:
		c.pragma(n)
	}
}

// pragma checks an assertion (11.4.2), and notes one that may stand in for a body (J.15.5). Others follow rules of their own.
func (c *checker) pragma(n syntax.Ref) {
	switch key(n.Child(role.Name)) {
	case "assert":
		if first := n.Child(role.Arguments).Child(role.Argument); first.Name() != node.PragmaArgumentAssociation {
			c.condition(first)
		} else if !first.Child(role.Name).Exists() {
			c.condition(first.Child(role.Value))
		}
	case "import", "interface", "import_function", "import_procedure", "import_valued_procedure", "import_object", "cpp_constructor", "convention":
		c.region().hasImports = true
	}
}

// longestText bounds a type as it is listed.
const longestText = 200

// written returns a type as the program writes it, or else its name.
func written(n syntax.Ref, t *typ) string {
	if n.Token().Kind == token.Identifier {
		return n.Text()
	}
	return cmp.Or(sema.Text(n, longestText), t.String())
}

// An object's first value is of its subtype. A constant has one, unless a private part gives it.  (3.3.1, 3.3.2)
func (c *checker) objects(n syntax.Ref) {
	denoter, value := n.Child(role.Type), n.Child(role.Value)
	isConstant, t := has(n, word.Constant), c.subtype(denoter)
	first := n.Child(role.Name)
	x := c.expect(value, t, sema.Quote(first)+" is")
	if n.Name() == node.NumberDeclaration {
		t = c.namedNumber(value, x)
	}
	c.needsValue(n, t, isConstant)
	for name := range n.Children(role.Name) {
		e, itsKind := &entity{typ: t, isVariable: !isConstant}, scope.Variable
		if isConstant {
			e.value, itsKind = x.value, scope.Constant
		}
		if earlier := c.awaiting(name, scope.Constant); earlier != nil && isConstant && value.Exists() {
			c.complete(name, earlier)
			continue
		}
		if isConstant && !value.Exists() {
			e.awaits = n
		}
		c.declare(name, e, itsKind, written(denoter, t))
	}
}

func (c *checker) namedNumber(value syntax.Ref, x operand) *typ {
	switch {
	case x.typ.isNot(numeric):
		c.Error(token.WrongType, value, "a constant without a type must be a number; write its type after 'constant'")
	case x.typ.is(integer) && x.typ.isNot(fraction):
		return universalInteger
	case x.typ.isNot(integer):
		return universalReal
	}
	return nil
}

func (c *checker) needsValue(n syntax.Ref, t *typ, isConstant bool) {
	name, r := n.Child(role.Name), c.region()
	mayBeDeferred := r.owner != nil && (r.owner.kind == packageKind || r.owner.kind == genericKind)
	switch {
	case n.Child(role.Value).Exists() || n.Child(role.Attribute).Exists() || isFollowedByPragma(n):
	case isConstant && !mayBeDeferred:
		c.Error(token.Misuse, name, "the constant "+sema.Quote(name)+" needs a value; add ':=' and that")
	case !isConstant && t != nil && t.isUnbounded:
		c.Error(token.Misuse, n.Child(role.Type), fmt.Sprintf("%s needs its bounds; write them, as in %s (1 .. 10), or give it a first value", sema.Quote(name), t.name))
	}
}

// isFollowedByPragma reports whether one may import what a declaration declares.
func isFollowedByPragma(n syntax.Ref) bool {
	const furthest = 20
	for range furthest {
		if n = n.Next(); n.Name() == node.Pragma {
			return true
		}
	}
	return false
}

// A renaming is a variable if what it renames is.  (8.5.1)
func (c *checker) objectRenaming(n syntax.Ref) {
	name, denoter := n.Child(role.Name), n.Child(role.Type)
	t := c.subtype(denoter)
	x := c.expect(n.Child(role.Value), t, sema.Quote(name)+" is")
	if !denoter.Exists() || t != nil && x.typ.isDefinite() && x.typ.kind == t.kind && !t.isClassWide { // it keeps the constraints of that
		t = x.typ
	}
	c.declare(name, &entity{typ: t, value: x.value, isVariable: x.usage != readOnly}, scope.Variable, written(denoter, t))
}

// unitRenaming gives another name to an exception, a package or a generic.  (8.5.2, 8.5.3, 8.5.5)
func (c *checker) unitRenaming(n syntax.Ref) {
	itsKind := map[string]scope.Kind{node.ExceptionRenamingDeclaration: exceptionKind, node.PackageRenamingDeclaration: packageKind}[n.Name()]
	itsKind = cmp.Or(itsKind, genericKind)
	name, e := lastPart(n.Child(role.Name)), &entity{inner: &region{isOpen: true}}
	renamed := c.denoted(n.Child(role.Value), itsKind)
	if renamed != nil {
		e.inner, e.generic = renamed.inner, renamed.generic
	}
	if c.declare(name, e, itsKind, "renames "+sema.Text(n.Child(role.Value), longestText)); renamed == nil {
		e.kind = ""
	}
}

// A use clause makes visible the names of a package, or the operations of a type.  (8.4)
func (c *checker) useClause(n syntax.Ref) {
	r := c.region()
	for name := range n.Children(role.Name) {
		if p := c.denoted(name, packageKind); p != nil {
			r.use(p.inner)
		} else {
			r.use(c.unknownPackage(name))
		}
	}
	for name := range n.Children(role.Type) {
		r.useType(c.subtype(name), has(n, word.All))
	}
}

// mostUses bounds the use clauses of a region that every name is looked up in.
const mostUses = 200

func (r *region) use(p *region) {
	if len(r.used) >= mostUses {
		r.isOpen = true
	} else if !slices.Contains(r.used, p) {
		r.used = append(r.used, p)
	}
}

func (r *region) useType(t *typ, isWhole bool) {
	if t == nil || len(r.usedTypes) >= mostUses {
		r.usesUnknownType, r.inheritsUnknown = true, r.inheritsUnknown || isWhole
		return
	}
	r.usedTypes = append(r.usedTypes, t.kind)
	for ; isWhole && t != nil; t = t.parent { // an ancestor has the class-wide operations
		r.whollyUsedTypes = append(r.whollyUsedTypes, t.kind)
	}
}

// unknownPackage returns the region of a name that is not known to be a package, unless a with clause has just been advised for it.
func (c *checker) unknownPackage(name syntax.Ref) *region {
	if e := c.withedUnit(strings.ToLower(spelled(name))); e != nil && e.inner != nil {
		return e.inner
	}
	return &region{isOpen: true}
}
