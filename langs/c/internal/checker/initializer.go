package checker

import (
	"math"
	"slices"

	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/c/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/symtab/scope"
	"github.com/tokdump/tokdump/token"
)

// initializer checks one against its object's type, and returns that type, with the length
// that it gives an array which had none.  (6.7.9)
func (c *checker) initializer(n syntax.Ref, t *typ, isStatic bool) *typ {
	length := sema.Integer{}
	if n.Name() == node.InitializerList {
		length = c.initializerList(n, t, isStatic)
	} else if n.Exists() {
		x := c.value(n)
		if c.initialize(x, t, isStatic); x.typ.is(array) {
			length = x.typ.length
		}
	}
	if !t.is(array) || !t.isUnsized {
		return t
	}
	return &typ{form: array, element: t.element, length: length}
}

func (c *checker) initialize(x operand, t *typ, isStatic bool) {
	switch {
	case t.is(array):
		c.initializeArray(x, t)
	case isStatic && t.is(integer) && !t.isBool() && t.size < pointerSize && isAddress(x):
		c.Error(token.WrongType, x.at, "what is being declared is "+t.noun()+", but "+c.mismatch(t, x))
	case c.give(x, t, token.WrongType, func() string { return "what is being declared is" }) != nil:
	case isStatic && (x.variance == varying || x.isAutomatic()):
		c.Error(token.Misuse, x.at, "a variable that is static or outside any function must start from a constant, and "+sema.Quote(x.at)+" is none; give it its value in a statement")
	}
}

// Without braces, only a literal can fill an array.
func (c *checker) initializeArray(x operand, t *typ) {
	isMismatched := x.typ.isText() && t.element != nil && !t.isText() && x.at.Name() == node.StringLiteral
	switch {
	case x.typ == nil, x.typ.is(array) && isLiteral(x.at) && !isMismatched:
	case t.isText():
		c.Error(token.WrongType, x.at, "an array of char starts from a string in double quotes, or from a list in braces; "+describe(x))
	default:
		c.Error(token.WrongType, x.at, "an array starts from a list of values in braces, such as {0}")
	}
}

// isAddress reports whether only the linker can know a value, which it cannot cut to fit a small integer.
func isAddress(x operand) bool {
	return x.pointee != nil || x.at.Name() == node.StringLiteral
}

// isAutomatic reports whether a value is the address of what lives only while its block runs.
func (x operand) isAutomatic() bool {
	e := x.pointee
	return e != nil && e.Kind != scope.Routine && !e.hasLinkage && e.storage != word.Static && !e.isConstexpr
}

func isLiteral(n syntax.Ref) bool { return isString(n) || bare(n).Name() == node.CompoundLiteral }

func isString(n syntax.Ref) bool { return bare(n).Name() == node.StringLiteral }

// bare returns an expression without its parentheses.
func bare(n syntax.Ref) syntax.Ref {
	for n.Name() == node.ParenthesizedExpression {
		n = n.Child(role.Value)
	}
	return n
}

// A place is a part of an object that is being initialized.
type place struct {
	whole *typ
	index int64
}

// part returns the type at a place. It is not within if the whole has no more parts.
func (p place) part() (t *typ, isWithin bool) {
	switch whole := p.whole; {
	case whole.is(array):
		return whole.element, !whole.length.IsKnown || p.index < whole.length.N
	case !whole.is(structure):
		return whole, p.index == 0 || whole == nil
	case whole.record.isOpen || !whole.record.isComplete:
		return nil, true
	case p.index < int64(len(whole.record.members)):
		return whole.record.members[p.index].typ, true
	}
	return nil, false
}

// A cursor is the path from the object in braces down to the part that comes next. It is nil once that is not known.
type cursor []place

func (path cursor) advance() cursor {
	for last := len(path) - 1; last >= 0; last-- {
		if path[last].index++; path[last].whole.is(structure) && path[last].whole.record.isUnion {
			path[last].index = math.MaxInt32
		}
		if _, isWithin := path[last].part(); isWithin || last == 0 {
			return path[:last+1]
		}
	}
	return nil
}

func (path cursor) next() *typ {
	if path == nil {
		return nil
	}
	t, isWithin := path[len(path)-1].part()
	if !isWithin {
		return nil // gcc only warns of a value too many
	}
	return t
}

// initializerList gives each value to the next part in order, or to the one that it designates. It returns how many there are.
func (c *checker) initializerList(n syntax.Ref, t *typ, isStatic bool) sema.Integer {
	if first := n.Child(role.Element); t.is(array) && t.element.is(integer) && !t.element.isBool() && isString(first) {
		return c.stringInBraces(first, t)
	}
	path, length := cursor{{whole: t}}, int64(0)
	for element := range n.Children(role.Element) {
		if element.Name() == node.DesignatedInitializer {
			path, element = c.designation(element, t), element.Child(role.Value)
		}
		if path = c.listedInitializer(element, path, isStatic); path != nil {
			length = max(length, path[0].index+1)
		}
		path = path.advance()
	}
	return sema.Integer{N: length, IsKnown: path != nil && !c.conditionals.Any() && !isRepaired(n)}
}

// A string that comes first in the braces is for the whole array, as in char s[] = {"text"}. It returns the length.
func (c *checker) stringInBraces(first syntax.Ref, t *typ) sema.Integer {
	x := c.value(first)
	c.initializeArray(x, t)
	if second := first.Next().Next(); second.Role() == role.Element && t.isText() {
		c.Error(token.WrongType, second, "an array of char holds one string; for several, make it an array of 'char *'")
	}
	if x.typ == nil {
		return sema.Integer{}
	}
	return x.typ.length
}

// listedInitializer returns the path to the part that it has filled.
func (c *checker) listedInitializer(n syntax.Ref, path cursor, isStatic bool) cursor {
	if part := path.next(); part.is(array) && part.isUnsized && !isStatic {
		c.Error(token.Misuse, n, "an array without a length can be given values only in a structure that is static")
		path = nil
	}
	if n.Name() == node.InitializerList {
		c.initializerList(n, path.next(), isStatic)
		return path
	}
	return c.listedValue(c.value(n), path, isStatic)
}

// Where braces are left out, a value goes to the first scalar within the part.
func (c *checker) listedValue(x operand, path cursor, isStatic bool) cursor {
	for t := path.next(); t.is(array | structure); t = path.next() {
		if fillsWhole(x, t) {
			break
		}
		if x.typ == nil || t.is(array) && !t.length.IsKnown {
			return nil
		}
		path = append(path, place{whole: t})
	}
	t := path.next()
	if c.initialize(x, t, isStatic); t == nil {
		return nil // an unknown part may take any number of values
	}
	return path
}

// fillsWhole finds a structure that is given another, and an array of characters that is given a string.
func fillsWhole(x operand, t *typ) bool {
	if t.is(structure) {
		return x.typ.is(structure) && compatible(t.unqualified(), x.typ.unqualified())
	}
	return t.element.is(integer) && isLiteral(x.at)
}

// designation = ( "[" constant-expression "]" | "." identifier ) { ... }  (6.7.9)
func (c *checker) designation(n syntax.Ref, t *typ) (path cursor) {
	isKnown := true
	for designator := range n.Children(role.Index, role.To, role.Member) {
		var index sema.Integer
		switch designator.Role() {
		case role.Member:
			index = c.designatedMember(designator, t)
		case role.To:
			c.integerConstant(designator, "an index in an initializer")
			isKnown = false
			continue
		default:
			index = c.designatedElement(designator, t)
		}
		if isKnown = isKnown && index.IsKnown; !index.IsKnown {
			t = nil
			continue
		}
		path = append(path, place{t, index.N})
		t = path.next()
	}
	if !isKnown {
		return nil
	}
	return path
}

func (c *checker) designatedElement(n syntax.Ref, t *typ) sema.Integer {
	index := c.integerConstant(n, "an index in an initializer")
	switch {
	case t.isNot(array):
		c.Error(token.WrongType, n, "an index in an initializer is for an array, but this is "+t.noun())
	case t != nil && index.IsKnown && (index.N < 0 || index.Apply(">=", t.length).Is(1)):
		c.Error(token.Misuse, n, "the array has no element "+sema.Short(n))
	case t != nil:
		return index
	}
	return sema.Integer{}
}

// designatedMember returns an unknown index for a member of an anonymous one.
func (c *checker) designatedMember(name syntax.Ref, t *typ) sema.Integer {
	if t.isNot(structure) {
		c.Error(token.WrongType, name, "a member in an initializer is for a structure, but this is "+t.noun())
	} else if t != nil && t.record.isComplete {
		if i := slices.Index(t.record.members, c.member(t, name)); i >= 0 {
			return sema.Known(int64(i))
		}
	}
	return sema.Integer{}
}
