package checker

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// Who may use a member of a class, and how.

// membership is what an entity has by being a member.
type membership struct {
	owner *typ
	visibility
	isOfObject bool // each object has its own, and the class has none
	isVirtual  bool
	isAbstract bool
	body       token.Pos // of a method, once it has one
}

type visibility struct {
	access   string // such as private
	isStrict bool
}

func (c *checker) isAnyVisible(first *entity, through *typ) bool {
	for e := range first.candidates {
		if e.owner == first.owner && c.isVisible(e, through) {
			return true
		}
	}
	return false
}

// isVisible reports whether a member may be reached through a type. Any method passes for one of a descendant.
func (c *checker) isVisible(e *entity, through *typ) bool {
	isWithinClass := c.frame.isMethod || c.defining != nil || e.Kind == scope.Type || e.Kind == scope.Constant
	switch {
	case e.owner != nil && e.owner.isUnsure:
	case e.access == "private":
		return e.home == c.module && (isWithinClass || !e.isStrict)
	case e.access == "protected" && !isWithinClass:
		return !e.isStrict && (e.home == c.module || through.home == c.module)
	}
	return true
}

// whyInvisible returns "" unless a type has a member of that name.
func (c *checker) whyInvisible(t *typ, name syntax.Ref) string {
	for a := range t.ancestry {
		if a.members == nil || a.members.byName[c.key(name)] == nil {
			continue
		}
		if e := a.members.byName[c.key(name)]; e.isStrict {
			return fmt.Sprintf("%s is strict %s in %s, so only methods can use it", sema.Quote(name), e.access, a.name)
		} else if e.access == "private" || e.access == "protected" {
			return fmt.Sprintf("%s is %s in %s, which is in the unit %s", sema.Quote(name), e.access, a.name, a.home.name)
		}
	}
	return ""
}

// lacksObject reports a member that is used through the name of its type. Some places only ask for
// its size or address, and a method may so call an ancestor's.
func (c *checker) lacksObject(whole operand, name syntax.Ref, e *entity) bool {
	if whole.mode != aType || !e.isOfObject || e.overloads != nil || e.isVague || c.frame.isMethod || e.owner.isUnsure || c.mayHaveHelper(whole.typ) {
		return false
	}
	use := name.Parent()
	for use.Role() == role.Prefix {
		use = use.Parent()
	}
	isTransferred := use.Role() == role.Argument && slices.Contains([]string{"read", "readln", "write", "writeln"}, c.key(use.Parent().Parent().Child(role.Callee)))
	isData := e.Kind != scope.Routine && (isTransferred || use.Role() == role.Left || use.Role() == role.Right)
	if !isData && use.Role() != role.Callee {
		return false
	}
	c.Error(token.Misuse, whole.at, fmt.Sprintf("%s is a type; to use its %s, write a variable of that type before the point", sema.Quote(whole.at), sema.Quote(name))).About(whole.declaration())
	return true
}

// methodDirectives checks those of a heading in a class or an object.
func (c *checker) methodDirectives(n syntax.Ref, e *entity, class *definition) {
	overrides := c.says(n, role.Qualifier, "override")
	e.isAbstract, e.isVirtual = c.says(n, role.Qualifier, "abstract"), overrides || c.says(n, role.Qualifier, "virtual", "dynamic", "message")
	e.isOfObject = !isOfTheClass(n) && !e.signature.isMaker && !c.says(n, role.Qualifier, "static")
	switch {
	case class.isForeign || class.isInterface || class.isHelper || c.module.isLibrary || class.isUnsure:
		e.isAbstract = e.isAbstract && !class.isUnsure
	case e.isAbstract && !e.isVirtual:
		c.Error(token.Misuse, e.name, "an abstract method must be virtual; write 'virtual;' before 'abstract'")
	case overrides && class.is(record):
		c.Error(token.Misuse, e.name, "an object type has no 'override'; write 'virtual' again")
	case overrides:
		c.override(e, class.typ)
	}
}

// A method overrides an ancestor's virtual one that has the same parameters.
func (c *checker) override(e *entity, t *typ) {
	var nearest *entity
	for a := range t.ancestry {
		if a.members.isOpen {
			return
		}
		first := a.members.byName[c.key(e.name)]
		if a == t || first == nil {
			continue
		}
		for other := range first.candidates {
			if c.mayBeOverridden(other, e) {
				return
			}
		}
		nearest = cmp.Or(nearest, first)
	}
	complaint := sema.Quote(e.name) + " overrides nothing"
	switch {
	case nearest == nil:
		c.Error(token.Misuse, e.name, complaint+", since no ancestor has a method of that name; check its spelling, or remove 'override'")
	case !nearest.isVirtual && nearest.home.isLibrary:
		c.Error(token.Misuse, e.name, complaint+", since that of "+nearest.owner.name+" is not virtual; remove 'override'")
	case !nearest.isVirtual:
		c.Error(token.Misuse, e.name, complaint+", since the ancestor's is not virtual; add 'virtual;' behind that").About(&nearest.Declaration)
	default:
		c.Error(token.Misuse, e.name, complaint+", since the ancestor's is "+sema.An(nearest.Type)+"; the parameters must agree").About(&nearest.Declaration)
	}
}

// mayBeOverridden trusts the library, whose headings are rough, except that its constructors are not virtual.
func (c *checker) mayBeOverridden(old, e *entity) bool {
	switch {
	case old.signature == nil || old.isVague:
		return true
	case old.home.isLibrary:
		return !old.signature.isMaker
	}
	isSameType := func(p, q *entity) bool { return c.same(p.typ, q.typ) }
	return old.isVirtual && slices.EqualFunc(old.signature.parameters, e.signature.parameters, isSameType)
}

// bodyDirectives checks those of a method's second heading.
func (c *checker) bodyDirectives(n syntax.Ref) {
	for directive := range n.Children(role.Qualifier) {
		if slices.Contains([]string{"virtual", "override", "abstract"}, c.key(directive)) {
			c.Error(token.Misuse, directive, sema.Quote(directive)+" stands only in the class's definition; remove it here")
		}
	}
}

// needsBody reports the body of a method that must have none, or no other.
func (c *checker) needsBody(name syntax.Ref, method *entity) {
	switch {
	case method.isAbstract:
		c.Error(token.Misuse, name, sema.Quote(name)+" is abstract, and so has no body; remove one of the two").About(&method.Declaration)
	case method.body != token.NoPos && !c.conditionals.Holds(method.body) && !method.owner.isUnsure:
		c.Error(token.Redeclared, name, sema.Quote(name)+" has a body already; remove one").Note(method.body, "this is the first")
	}
	method.body = name.Pos()
}

// strayMethod returns the method that a body is meant for, if its heading forgets to name the class.
func (c *checker) strayMethod(routine syntax.Ref) *entity {
	name := routine.Child(role.Heading).Child(role.Name)
	e := c.awaitedMethods[c.key(name)]
	if e == nil || !e.isAwaited || routine.Name() != syntax.Routine || c.frame.routine != nil || c.local(name) != nil || c.module.isOpen || c.conditionals.SkipsAny() {
		return nil
	}
	if others := c.Declaring(name); len(others) != 2 { // a third may be its body
		return nil
	}
	c.Error(token.Misuse, name, fmt.Sprintf("the heading of a method's body names its class; write %s.%s", e.owner.name, name.Text())).About(&e.Declaration)
	return e
}
