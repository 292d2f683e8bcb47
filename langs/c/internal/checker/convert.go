package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// promoted returns the type that an integer is worked with in.  (6.3.1.1)
func promoted(t *typ) *typ {
	switch {
	case t.is(integer) && t.rank < intType.rank:
		return intType
	case t.is(integer) && t.isEnum:
		return integerOfRank(t.rank, t.isUnsigned)
	}
	return t
}

func integerOfRank(rank int, isUnsigned bool) *typ {
	i := slices.IndexFunc(wordTypes[:], func(t *typ) bool { return t.rank == rank && t.isUnsigned == isUnsigned })
	return wordTypes[i]
}

// common returns the type of the usual arithmetic conversions.  (6.3.1.8)
func common(a, b *typ) *typ {
	if a, b = promoted(a), promoted(b); a.rank < b.rank || a.rank == b.rank && b.isUnsigned && !a.isUnsigned {
		a, b = b, a
	}
	if a.is(integer) && b.isUnsigned && !a.isUnsigned && a.size == b.size {
		return widestType
	}
	return a
}

// compatible reports whether two types may be the same.  (6.2.7)
func compatible(a, b *typ) bool {
	for ; a != b && a != nil && b != nil; a, b = a.element, b.element {
		switch {
		case a.form != b.form || a.qualifiers != b.qualifiers:
			return false
		case a.is(structure):
			return a.record == b.record || a.record.isOpen || b.record.isOpen
		case a.is(arithmetic | void):
			return a.name == b.name || a.isEnum != b.isEnum && a.rank == b.rank
		case a.is(array) && a.length.Apply("!=", b.length).Is(1), a.is(functions) && !sameParameters(a, b):
			return false
		case a.is(functions):
			return compatible(a.element.unqualified(), b.element.unqualified())
		}
	}
	return true
}

// A function without a prototype agrees with one whose parameters no promotion would change.  (6.7.6.3)
func sameParameters(a, b *typ) bool {
	if !a.isProto {
		a, b = b, a
	}
	if !b.isProto {
		isChanged := func(p *typ) bool { return !compatible(p.unqualified(), promotedArgument(p.unqualified())) }
		return !a.isProto || b.isOldStyle || !a.isVariadic && !slices.ContainsFunc(a.parameters, isChanged)
	}
	same := func(p, q *typ) bool { return compatible(p.unqualified(), q.unqualified()) }
	return a.isVariadic == b.isVariadic && slices.EqualFunc(a.parameters, b.parameters, same)
}

// promotedArgument returns the type that a value is passed in, where no prototype gives one.  (6.5.2.2)
func promotedArgument(t *typ) *typ {
	if t.is(floating) && t.rank == floatType.rank {
		return doubleType
	}
	return promoted(t)
}

// A verdict says how gcc takes an assignment.
type verdict uint8

const (
	fits verdict = iota
	doubtful
	refused
)

// judge says whether a value may be given to an object of a type.  (6.5.16.1)
func judge(to *typ, x operand) verdict {
	switch from := x.typ.decayed(); {
	case to == nil || from == nil, to.is(arithmetic) && from.is(arithmetic):
		return fits
	case to.is(structure) && (to.record.isTransparent || compatible(to.unqualified(), from)):
		return fits
	case to.is(pointer) && from.is(pointer):
		if to.element.isNot(void) && from.element.isNot(void) && to.element.form != from.element.form {
			return doubtful
		}
		return fits
	case to.is(pointer) && x.mayBeNull(), to.isBool() && from.is(pointer):
		return fits
	case to.is(pointer|integer) && from.is(pointer|integer):
		return doubtful
	}
	return refused
}

// mayBeNull reports whether an operand may be the integer constant 0.  (6.3.2.3)
func (x operand) mayBeNull() bool {
	return x.typ.is(integer) && (x.value.Is(0) || !x.value.IsKnown && x.variance == constant)
}

// give checks that a value can be given to something of a type. The subject names that, only if it must: "'n' is".
func (c *checker) give(x operand, to *typ, problem token.Problem, subject func() string) *sema.Message {
	v := judge(to, x)
	if v == fits {
		return nil
	}
	text := subject() + " " + to.noun() + ", but " + c.mismatch(to, x)
	if v == doubtful {
		return c.Suspect(x.at, text)
	}
	return c.Error(problem, x.at, text)
}

// mismatch says what a value is, with the likely fix if there is one.
func (c *checker) mismatch(to *typ, x operand) string {
	complaint := describe(x)
	switch from, written := x.typ, sema.Short(x.at); {
	case to.is(integer) && to.rank == charType.rank && x.at.Name() == node.StringLiteral:
		return complaint + "; one character stands in single quotes"
	case to.isText() && x.at.Token().Kind == token.Char:
		return complaint + "; a string stands in double quotes"
	case from.is(array) && x.at.Name() != node.StringLiteral && from.element != nil && to.is(from.element.form):
		return complaint + "; choose one element, as in " + written + "[i]"
	case from.is(pointer) && from.element != nil && to.is(from.element.form) && compatible(to.unqualified(), from.element.unqualified()):
		return complaint + "; write *" + written + " for what it points to"
	case to.is(pointer) && x.isLvalue && to.element != nil && compatible(to.element.unqualified(), from.unqualified()):
		return complaint + "; write &" + written + " for its address"
	}
	return complaint
}

func describe(x operand) string {
	switch {
	case x.typ.is(void) && x.at.Name() == syntax.Call:
		return sema.Quote(x.at.Child(role.Callee)) + " returns nothing, since its type is void"
	case x.at.Name() == node.StringLiteral:
		return sema.Short(x.at) + " is a string"
	case x.typ.is(functions):
		return sema.Quote(x.at) + " is a function, which only parentheses would call"
	}
	return sema.Quote(x.at) + " is " + x.typ.noun()
}
