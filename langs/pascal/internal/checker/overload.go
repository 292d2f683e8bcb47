package checker

import (
	"math"
	"slices"

	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// choose returns the routine whose parameters fit the arguments best, or nil if none fits. It is not
// sure if something unknown could change the choice. A routine that overloads none is its own choice.
func (c *checker) choose(first *entity, arguments []operand) (best *entity, isSure bool) {
	if first.overloads == nil && first.signature != nil {
		return first, true
	}
	least, isTied, hasStranger := math.MaxInt, false, false
	for e := range first.candidates {
		if e.signature == nil {
			hasStranger = true
			continue
		}
		switch cost, fits := c.cost(e.signature, arguments); {
		case !fits || cost > least:
		case cost < least:
			best, least, isTied = e, cost, false
		case e.home.isLibrary: // which lists the likeliest first
			isTied = isTied || e.signature.result != best.signature.result
		default:
			if isTied = true; distance(e.signature, arguments) < distance(best.signature, arguments) {
				best = e
			}
		}
	}
	return best, !hasStranger && !isTied && (best == nil || !hasUnknown(arguments))
}

// callNamedFunctions calls each function among the arguments that no overload could take as a routine, since its result helps to choose.
func (c *checker) callNamedFunctions(first *entity, arguments []operand) {
	for i, x := range arguments {
		if x.mode == aRoutine && first.overloads != nil && !c.mayTakeRoutine(first, i, x) {
			arguments[i] = c.valueOf(x)
		}
	}
}

func (c *checker) mayTakeRoutine(first *entity, place int, x operand) bool {
	for e := range first.candidates {
		if s := e.signature; s == nil || place < len(s.parameters) && c.standsForRoutine(x, s.parameters[place].typ) {
			return true
		}
	}
	return false
}

// distance tells apart routines whose parameters have the same forms. A compiler's choice then
// depends on the sizes of its numbers, so this serves to bind the name, and to report nothing.
func distance(s *signature, arguments []operand) (total int) {
	const narrowing = 20
	for i, x := range arguments[:min(len(arguments), len(s.parameters))] {
		switch to, from := s.parameters[i].typ, x.typ; {
		case to == nil || from == nil || to == from:
		case to.sizes < from.sizes:
			total += narrowing
		case to.name != from.name:
			total += 1 + int(to.sizes-from.sizes)
		}
	}
	return total
}

func hasUnknown(arguments []operand) bool {
	return slices.ContainsFunc(arguments, func(x operand) bool { return x.typ == nil })
}

// cost counts the conversions that a call would need.
func (c *checker) cost(s *signature, arguments []operand) (cost int, fits bool) {
	if len(arguments) < s.fewest() || len(arguments) > len(s.parameters) && !s.isVariadic {
		return 0, false
	}
	for i, x := range arguments[:min(len(arguments), len(s.parameters))] {
		p := s.parameters[i]
		switch {
		case x.typ == nil || x.mode == aType || x.routine != nil && !p.typ.isNot(procedural) || x.typ.is(procedural):
		case p.passing == byVariable && (!c.fitsVariable(x.typ, p) || x.mode == aValue), p.passing != byVariable && !c.assignable(p.typ, x):
			return 0, false
		case p.typ == nil || p.typ.form != x.typ.form:
			cost += 100
		case p.typ != x.typ && x.typ.is(record|class|array):
			cost++
		}
	}
	return cost, true
}

// noneFits explains by the one routine that takes so many arguments, if there is just one.
func (c *checker) noneFits(n syntax.Ref, callee operand, arguments []operand) {
	var all, counted []*entity
	for e := range callee.routine.candidates {
		if all = append(all, e); e.signature.fewest() <= len(arguments) && len(arguments) <= len(e.signature.parameters) {
			counted = append(counted, e)
		}
	}
	if len(counted) == 1 && !c.passAll(callee.name, counted[0], arguments) {
		return
	}
	var given []string
	for _, x := range arguments {
		if x.typ != nil {
			given = append(given, x.typ.noun())
		}
	}
	takes := sema.Count(len(arguments), "argument")
	if len(counted) > 0 && len(given) == len(arguments) {
		takes = sema.List(given, "and")
	}
	m := c.Error(token.Arguments, n, "no "+sema.Quote(callee.name)+" takes "+takes)
	for _, e := range all[:min(len(all), 3)] {
		m.Note(e.Pos, "this one is "+sema.An(e.Type))
	}
}
