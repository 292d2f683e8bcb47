package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// mostOverloads bounds the routines of one name that are compared.
const mostOverloads = 50

// candidates yields a routine, and those that it overloads.
func (e *entity) candidates(yield func(*entity) bool) {
	for n := 0; e != nil && yield(e); n++ {
		if e = e.overloads; n == mostOverloads {
			yield(&entity{})
			return
		}
	}
}

// hasTwin reports whether one of a block's routines surely has the same parameters as another.
func (c *checker) hasTwin(first, e *entity) bool {
	for other := range first.candidates {
		if other.Block == first.Block && other.signature != nil && !e.isGeneric && !other.isGeneric && c.areTwins(other.signature, e.signature) {
			return true
		}
	}
	return false
}

// Free Pascal tells routines apart by their results too.
func (c *checker) areTwins(a, b *signature) bool {
	isSameResult := a.isFunction == b.isFunction && a.result.String() == b.result.String() && (a.result != nil || !a.isFunction)
	return isSameResult && slices.EqualFunc(a.parameters, b.parameters, sameText) && c.sameParameters(a, b)
}

func sameText(p, q *entity) bool { return p.passing == q.passing && strings.EqualFold(p.Type, q.Type) }

// announced returns the earlier heading that a body belongs to: one with forward, in an interface, or in a class.
func (c *checker) announced(n syntax.Ref, e *entity, of method) *entity {
	heading, first := n.Child(role.Heading), c.local(e.name)
	isBody := n.Name() == syntax.Routine || !c.isISO() && c.says(n, role.Qualifier, "external")
	switch {
	case !isBody, c.classBeingDefined() != nil:
		return nil
	case of.isMethod && of.class == nil:
		c.hasStrayBodies = true
		return nil
	case of.isMethod:
		if first = of.class.members.byName[c.key(e.name)]; first == nil {
			c.noSuchMember(e.name, fmt.Sprintf("'%s' has no method %s", of.class.name, sema.Quote(e.name)), slices.Values(of.class.members.all))
		}
	}
	if of.isMethod && first != nil && first.overloads == nil && first.home == c.module && !first.isVague && !first.isGeneric {
		c.needsBody(e.name, first)
	}
	var awaited []*entity
	for other := range first.candidates {
		if other.home == c.module && other.isAwaited && other.Block == first.Block {
			awaited = append(awaited, other)
		}
	}
	isBare := !heading.Child(role.Parameters).Exists()
	if len(awaited) == 1 && !first.hasSibling() && (isBare || of.isMethod || c.isISO()) {
		return awaited[0]
	}
	return c.bestAnnounced(e, awaited, isBare)
}

// bestAnnounced prefers a heading that is written alike, since an unknown type would match any.
func (c *checker) bestAnnounced(e *entity, awaited []*entity, isBare bool) *entity {
	sameName := func(p, q *entity) bool { return p.Serial == q.Serial }
	for _, isFit := range []func(*signature) bool{
		func(s *signature) bool { return slices.EqualFunc(s.parameters, e.signature.parameters, sameText) },
		func(s *signature) bool {
			return c.sameParameters(s, e.signature) && slices.EqualFunc(s.parameters, e.signature.parameters, sameName) && c.same(s.result, e.signature.result)
		},
		func(s *signature) bool { return len(awaited) == 1 && (isBare || c.sameParameters(s, e.signature)) },
	} {
		if i := slices.IndexFunc(awaited, func(other *entity) bool { return isFit(other.signature) }); i >= 0 {
			return awaited[i]
		}
	}
	return nil
}

func (c *checker) sameParameters(a, b *signature) bool {
	return slices.EqualFunc(a.parameters, b.parameters, func(p, q *entity) bool {
		return p.passing == q.passing && (c.same(p.typ, q.typ) || c.isISO() && c.alike(p.typ, q.typ))
	})
}

// complete joins a body's heading to the earlier one. In ISO 7185 it repeats only the name (6.6.1);
// elsewhere it may repeat the rest, which must then agree.
func (c *checker) complete(heading syntax.Ref, earlier, e *entity) *entity {
	c.Bind(e.name, &earlier.Declaration)
	earlier.isAwaited = false
	s, again, complaint := earlier.signature, e.signature, ""
	lead := "this heading does not match the earlier one of " + sema.Quote(e.name)
	isRepeated := heading.Child(role.Parameters).Exists() || heading.Child(role.Result).Exists()
	mayOmitParameters := c.mayBe(tpMode | delphiMode)
	switch {
	case s.form != again.form:
		complaint = "it was announced as " + sema.An(s.form)
	case c.isISO() && isRepeated:
		lead, complaint = sema.Quote(e.name)+" has its heading with 'forward'", "ISO 7185 repeats only the name, so remove the rest here"
	case !isRepeated && (c.isISO() || len(s.parameters) == 0), mayOmitParameters && len(again.parameters) == 0 && c.same(s.result, again.result):
		return earlier
	case !c.sameParameters(s, again) || !c.same(s.result, again.result):
		complaint = "it was announced as " + earlier.Type
	default:
		complaint = c.bindParameters(s, again)
	}
	if complaint == "" {
		return earlier
	}
	if !c.conditionals.Holds(earlier.Pos) && !c.conditionals.SkipsAny() {
		c.Error(token.Redeclared, e.name, lead+"; "+complaint).About(&earlier.Declaration)
	}
	earlier.isVague = true
	e.signature.parameters = slices.Concat(again.parameters, s.parameters)
	return e
}

// bindParameters makes each repeated name a use of the first, or says how they differ.
func (c *checker) bindParameters(s, again *signature) (complaint string) {
	for i, p := range again.parameters {
		first := s.parameters[i]
		if first.Serial != p.Serial {
			return "there the parameter '" + p.Name + "' is called '" + first.Name + "'"
		}
		c.Bind(p.name, &first.Declaration)
	}
	return ""
}

// body checks a routine's block, in which its parameters are declared again.
func (c *checker) body(n syntax.Ref, e *entity, of method) {
	heading := cmp.Or(n.Child(role.Heading), n)
	for generics := range heading.Children(role.Generics) {
		defer c.hiddenTypeParameters(generics)()
	}
	c.names.Open(bodyName(heading))
	c.frame = &frame{outer: c.frame, routine: e, method: cmp.Or(of, c.frame.method), level: c.names.Block().Level, start: c.lookups, errors: c.Errors()}
	for _, p := range slices.Concat(e.signature.parameters, e.signature.bounds) {
		if c.local(p.name) == nil {
			c.enter(p.name, p)
		}
	}
	if heading.Name() == node.OperatorHeading {
		c.namedResult(heading, e.signature.result)
	}
	c.block(n.Child(role.Body))
	c.checkResult(heading, e)
	c.frame = c.frame.outer
	c.names.Close()
}

// An operator may give its result a name.
func (c *checker) namedResult(heading syntax.Ref, t *typ) {
	if name := lastChild(heading, role.Name); name != heading.Child(role.Name) {
		c.declare(name, &entity{typ: t}, scope.Variable, t.String())
		c.frame.hasResult = true
	}
}

// hiddenTypeParameters is typeParameters for a body, whose heading has listed them already.
func (c *checker) hiddenTypeParameters(generics syntax.Ref) (end func()) {
	defer c.Forget(c.Mark())
	return c.typeParameters(generics, "")
}

func bodyName(heading syntax.Ref) string {
	var parts []string
	for part := range heading.Children(role.Qualifier) {
		parts = append(parts, part.Text())
	}
	return strings.Join(append(parts, heading.Child(role.Name).Text()), ".")
}

// A function's block assigns to its name.  (6.6.2)
func (c *checker) checkResult(heading syntax.Ref, e *entity) {
	name := heading.Child(role.Name)
	if !e.signature.isFunction || c.frame.hasResult || !name.Exists() || c.frame.errors != c.Errors() {
		return
	}
	complaint := fmt.Sprintf("the function %s never sets its result; add %s := ...", sema.Quote(name), name.Text())
	if hider := c.local(name); hider != nil {
		complaint = fmt.Sprintf("the function %s never sets its result, since its %s of that name hides it; rename that", sema.Quote(name), hider.noun())
	}
	if c.isISO() {
		c.Error(token.Misuse, name, complaint)
	} else if !c.conditionals.SkipsAny() && !isEmpty(c.frame.body) {
		c.Suspect(name, complaint)
	}
}

// Each heading that promises a body gets one in the same block.  (6.6.1)
func (c *checker) checkAwaited() {
	if !slices.ContainsFunc(c.frame.awaited, func(e *entity) bool { return e.isAwaited }) || c.module.isOpen || c.hasStrayBodies || !c.IsSound() {
		return
	}
	for _, e := range c.frame.awaited {
		if e.isAwaited && !c.conditionals.Skips(c.key(e.name)) {
			c.Error(token.Misuse, e.name, sema.Quote(e.name)+" is announced here, but no body with this heading follows")
		}
	}
}

// An anonymous routine is checked as any other, but its type is left unknown.
func (c *checker) anonymousRoutine(n syntax.Ref) {
	c.body(n, &entity{signature: c.headingAlone(n, "")}, method{})
}

// hasSibling reports whether a routine is overloaded in its own block.
func (e *entity) hasSibling() bool { return e.overloads != nil && e.overloads.Block == e.Block }
