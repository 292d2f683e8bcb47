package checker

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// cannotApply says why a name cannot take what stands in its parentheses.
func (c *checker) cannotApply(n syntax.Ref, prefix *expression, arguments []argument) {
	e, t := prefix.only(), designated(reading{operand: operand{typ: prefix.itsType()}}).typ
	isResultIndexed := len(prefix.entities) == 1 && e != nil && e.isFunction && len(e.parameters) == 0 && !t.isNot(array)
	switch {
	case c.isQuiet:
	case e != nil && e.isOverloadable() && !isResultIndexed:
		c.noneFits(n, prefix, arguments)
		return
	case prefix.isType:
		c.Error(token.Arguments, n, "a conversion to "+sema.Quote(prefix.at)+" takes one value; for an aggregate, write an apostrophe before the '('")
	case t.is(access) && t.profile != nil:
		c.explain(n, prefix.at, t.profile, arguments)
	case t.is(array):
		c.wrongIndexes(n, prefix, t, arguments)
	case t != nil:
		c.Error(token.WrongType, n, sema.Quote(prefix.at)+" is "+t.noun()+", which is neither an array nor a subprogram").About(prefix.readings[0].declaration())
	case e != nil:
		c.Error(token.Misuse, prefix.at, sema.Quote(prefix.at)+" is "+e.noun()+", which cannot be called").About(e.Declaration)
	}
	c.giveUp(prefix)
}

func (c *checker) wrongIndexes(n syntax.Ref, prefix *expression, t *typ, arguments []argument) {
	about := prefix.readings[0].declaration()
	for i, a := range arguments {
		if len(arguments) == len(t.indexes) && !a.isType && !a.mayBe(t.indexes[i]) {
			c.mismatch(a.expression, t.indexes[i], token.WrongType, "an index of "+sema.Quote(prefix.at)+" must be").About(about)
			return
		}
	}
	if len(arguments) == 1 && arguments[0].isType && t.isList() {
		c.Error(token.WrongType, arguments[0].at, "a slice of "+sema.Quote(prefix.at)+" needs a range of "+t.indexes[0].String()).About(about)
		return
	}
	c.Error(token.WrongType, n, fmt.Sprintf("%s has %s, and takes an index for each", sema.Quote(prefix.at), sema.Count(len(t.indexes), "dimension"))).About(about)
}

// noneFits explains by the one subprogram that comes closest, if there is one, and else says what each takes.
func (c *checker) noneFits(n syntax.Ref, callee *expression, arguments []argument) {
	name := cmp.Or(callee.name, callee.at)
	if c.isQuiet || c.adviseNumericIO(name, callee, arguments) {
		return
	}
	var paired []*entity
	for _, e := range callee.entities {
		if _, ok := pair(e, arguments); ok && !slices.ContainsFunc(paired, func(other *entity) bool { return conform(e, other) }) {
			paired = append(paired, e)
		}
	}
	switch {
	case len(paired) == 1:
		c.explain(n, name, paired[0], arguments)
	case len(callee.entities) == 1 || len(paired) == 0 && c.hasStrayName(callee, arguments):
		c.explain(n, name, closest(callee.entities, arguments), arguments)
	default:
		c.listOverloads(n, name, callee.entities, paired, arguments)
	}
}

// hasStrayName reports whether an argument is named for a parameter that none of the subprograms has.
func (c *checker) hasStrayName(callee *expression, arguments []argument) bool {
	return slices.ContainsFunc(arguments, func(a argument) bool {
		return a.formal.Exists() && !slices.ContainsFunc(callee.entities, func(e *entity) bool {
			return slices.ContainsFunc(e.parameters, func(p *entity) bool { return strings.EqualFold(p.Name, a.formal.Text()) })
		})
	})
}

// closest returns the subprogram that has a parameter for most of the arguments, or whose names are most like theirs.
func closest(all []*entity, arguments []argument) *entity {
	score := func(e *entity) (n int) {
		for i, a := range arguments {
			isLike := func(p *entity) bool { return symtab.Distance(strings.ToLower(p.Name), key(a.formal), 1) <= 1 }
			if a.formal.Exists() && slices.ContainsFunc(e.parameters, isLike) || !a.formal.Exists() && i < len(e.parameters) && a.mayBe(e.parameters[i].typ) {
				n++
			}
		}
		return n
	}
	return slices.MaxFunc(all, func(a, b *entity) int { return score(a) - score(b) })
}

// explain says why the arguments do not fit one subprogram.
func (c *checker) explain(n, name syntax.Ref, e *entity, arguments []argument) {
	c.bind(name, e)
	passed, ok := pair(e, arguments)
	if ok {
		for i, p := range passed {
			if a := arguments[i]; !a.mayBe(p.typ) && a.hasValue() {
				c.mismatch(a.expression, p.typ, token.Arguments, "the parameter '"+p.Name+"' of "+sema.Quote(name)+" is").About(p.Declaration)
				return
			} else if !a.mayBe(p.typ) {
				c.refuse(a.expression, p.typ, "")
				return
			}
		}
	}
	switch {
	case len(passed) < len(arguments) && arguments[len(passed)].formal.Exists():
		c.wrongFormal(arguments[len(passed)].formal, name, e)
	case len(passed) < len(arguments):
		c.Error(token.Arguments, n, fmt.Sprintf("%s takes %s, but is given %d", sema.Quote(name), sema.Count(len(e.parameters), "argument"), len(arguments))).About(e.Declaration)
	case lacking(e, passed) != nil:
		c.Error(token.Arguments, n, sema.Quote(name)+" needs a value for its parameter '"+lacking(e, passed).Name+"'").About(e.Declaration)
	}
}

func (c *checker) wrongFormal(formal, name syntax.Ref, e *entity) {
	var all []*scope.Declaration
	var names []string
	for _, p := range e.parameters {
		if strings.EqualFold(p.Name, formal.Text()) {
			c.Error(token.Arguments, formal, "the parameter '"+p.Name+"' is given twice; remove one")
			return
		}
		all, names = append(all, p.Declaration), append(names, p.Name)
	}
	if !c.IsTold(formal) {
		c.Undeclared(formal, sema.Quote(name)+" has no parameter "+sema.Quote(formal), c.Nearest(formal, slices.Values(all)), "it has "+cmp.Or(sema.List(names, "and"), "none"))
	}
}

func (c *checker) listOverloads(n, name syntax.Ref, all, paired []*entity, arguments []argument) {
	var given, taken []string
	for _, a := range arguments {
		given = append(given, a.itsType().noun())
	}
	if len(paired) == 0 {
		given, paired = []string{sema.Count(len(arguments), "argument")}, all
	}
	for _, e := range paired {
		var types []string
		for _, p := range e.parameters {
			types = append(types, cmp.Or(p.typ.String(), p.Type))
		}
		if profile := "(" + strings.Join(types, ", ") + ")"; !slices.Contains(taken, profile) {
			taken = append(taken, profile)
		}
	}
	advice := "there are some for " + sema.List(taken, "and")
	if len(arguments) == 1 && slices.ContainsFunc(paired, func(e *entity) bool { return len(e.parameters) > 0 && e.parameters[0].typ == c.stringType }) {
		if fix, _ := c.adviceOnMismatch(arguments[0].expression, c.stringType); fix != "" {
			advice = fix
		}
	}
	c.Error(token.Arguments, n, "no "+sema.Quote(name)+" takes "+cmp.Or(sema.List(given, "and"), "no arguments")+"; "+advice)
}
