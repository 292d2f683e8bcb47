package checker

import (
	"cmp"
	"slices"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/token"
)

// Routines as values, in the extended dialects.

// standsForRoutine reports whether a routine's name may mean the routine, and not a call of it.
func (c *checker) standsForRoutine(x operand, to *typ) bool {
	switch {
	case x.addressed != nil:
		return true
	case x.routine == nil || c.isISO() || to.isNot(procedural|pointer):
		return false
	case to.is(procedural):
		return true
	}
	s := x.routine.signature
	givesPointer := s != nil && s.result.is(pointer) && s.fewest() == 0
	return x.mode == aRoutine && (to == nil || !givesPointer)
}

// giveRoutine is give for a routine. Turbo Pascal and Delphi write its bare name, and take '@' for any address.
// Free Pascal's own modes write '@', and take the bare name for a call.
func (c *checker) giveRoutine(x operand, to *typ, problem token.Problem, subject string) *sema.Message {
	e := cmp.Or(x.addressed, x.routine)
	if !to.is(procedural) || e.signature == nil || e.overloads != nil || e.isGeneric || x.isDoubted || x.mode == aVariable || e.home.isLibrary || c.mayOverload(":=") {
		return nil
	}
	given, wanted := e.signature, to.signature
	isAlike := func(p, q *entity) bool {
		return p.typ == nil || !q.typ.isNot(p.typ.form) || !p.typ.is(ordinal|float|str)
	}
	switch mayGiveRoutine := given.isFunction && !given.result.isNot(procedural|pointer); {
	case x.addressed != nil && c.mayBe(tpMode|delphiMode), x.addressed == nil && mayGiveRoutine:
		return nil
	case given.isFunction != wanted.isFunction && !given.isMaker || !slices.EqualFunc(given.parameters, wanted.parameters, isAlike):
		return c.Error(problem, x.at, subject+" "+to.noun()+", but '"+e.Name+"' is "+sema.An(e.Type)+", which does not fit that").About(&e.Declaration)
	case x.addressed == nil:
		return c.onlyIn(tpMode|delphiMode, problem, x.at, "in this mode the name of a routine is a call of it; write @"+sema.Short(x.at)+" for the routine itself")
	}
	return nil
}
