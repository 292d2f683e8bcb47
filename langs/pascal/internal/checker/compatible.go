package checker

// Where the dialects differ, these rules allow what any of Free Pascal's modes allows.

// same reports whether two types may be one. In ISO 7185 that takes one definition (6.4.1);
// Free Pascal also compares the parts of arrays, sets and pointers.
func (c *checker) same(a, b *typ) bool {
	const deepest = 20 // a pointer may point to itself
	for range deepest {
		switch {
		case a == b || a == nil || b == nil:
			return true
		case c.isISO() || a.form != b.form:
			return false
		case a.is(number):
			return a.sizes == 0 || b.sizes == 0 || a.sizes&b.sizes != 0
		case a.is(enumeration):
			return a.base() == b.base()
		case a.is(record | class):
			return descends(a, b) || descends(b, a)
		case a.is(array) && differInBounds(a, b):
			return false
		case a.is(set):
			return c.compatible(a.element, b.element)
		}
		a, b = a.element, b.element
	}
	return true
}

func differInBounds(a, b *typ) bool {
	if a.isConformant || b.isConformant {
		return false
	}
	return a.isDynamic != b.isDynamic || a.index != nil && b.index != nil && (a.index.low.Apply("!=", b.index.low).Is(1) || a.index.high.Apply("!=", b.index.high).Is(1))
}

// descends reports whether a class or an object may be, or be derived from, another.
func descends(t, ancestor *typ) bool {
	for a := range t.ancestry {
		if a == ancestor || a.isInterface || a.isAhead || a.members != nil && a.members.isOpen {
			return true
		}
	}
	return t == nil || ancestor == nil || ancestor.isInterface
}

// Two types are compatible if they are the same, or ranges of the same ordinal type, or sets of
// compatible types, or strings of one length.  (6.4.5)
func (c *checker) compatible(a, b *typ) bool {
	switch {
	case a == b || a == nil || b == nil:
		return true
	case a.is(ordinal) || b.is(ordinal):
		return a.form == b.form && (a.isNot(enumeration) || a.base() == b.base())
	case a.is(set) && b.is(set):
		return c.compatible(a.element, b.element) && (a.isPacked == b.isPacked || a.isLiteral || b.isLiteral || !c.isISO())
	case a == nilType || b == nilType:
		return a.form == b.form
	}
	lengthOfA, isStringA := a.stringLength()
	lengthOfB, isStringB := b.stringLength()
	return isStringA && isStringB && !lengthOfA.Apply("!=", lengthOfB).Is(1) || c.same(a, b)
}

// assignable reports whether a value may be given to a variable of a type.  (6.4.6)
func (c *checker) assignable(to *typ, x operand) bool {
	switch from := x.typ; {
	case to == nil || from == nil:
		return true
	case to.isPseudo:
		return from.is(to.form) || to.is(array) && (from.isList() && c.stranger(to, from) == nil || from == nilType)
	case to.is(float):
		return from.is(number) || c.mayOverload(":=")
	case c.isISO():
		return c.compatible(to, from) && !to.hasFile
	}
	return c.convertible(to, x) || c.mayOverload(":=")
}

// convertible is assignable for the extended dialects.
func (c *checker) convertible(to *typ, x operand) bool {
	switch from := x.typ; to.form {
	case str:
		return from.isText()
	case array:
		return c.fillsArray(to, x)
	case pointer:
		return c.pointsAlike(to, x)
	case procedural:
		return from.is(procedural | pointer)
	case class:
		return from == nilType || from == pointerType || from.is(class) && descends(from, to)
	case classReference:
		return from.is(pointer) || from.is(classReference) && descends(from.element, to.element)
	case record:
		return from.is(record) && descends(from, to)
	}
	mayBeOneCharacter := x.typ.is(str) && x.typ.isLiteral && !x.typ.high.IsKnown
	return c.compatible(to, x.typ) || to.is(char) && mayBeOneCharacter
}

func (c *checker) fillsArray(to *typ, x operand) bool {
	switch from := x.typ; {
	case to.isText() && from.isText() && from.isNot(array) && !to.isOfConst:
		return true
	case from.isList():
		return (to.element == nil || to.isDynamic || to.isConformant) && c.stranger(to, from) == nil
	case to.isConformant && from.is(array) && c.same(to.element, from.element):
		return true
	case to.isOfConst:
		return from.is(array | pointer)
	case to.isConformant: // one element will do
		return from == nilType || c.assignable(to.element, x)
	case to.isDynamic:
		return from.is(pointer) || from.is(array) && c.same(to.element, from.element)
	}
	return c.same(to, x.typ) || to.isText() && x.typ.isText()
}

// stranger returns the type of a list's member that is surely no element of an array, or nil.
func (c *checker) stranger(to, list *typ) *typ {
	for _, t := range list.samples {
		element := to.element
		if to.isOfConst && t.is(array|record|set|file) && !t.isText() {
			return t
		}
		if element.is(number|boolean|str) && t.is(ordinal|float|str) && !c.assignable(element, operand{typ: t}) {
			return t
		}
	}
	return nil
}

func (c *checker) pointsAlike(to *typ, x operand) bool {
	switch from := x.typ; {
	case from.is(pointer):
		bothToIntegers := to.element.is(integer) && from.element.is(integer)
		return c.same(to.element, from.element) || from.element.is(array) || bothToIntegers
	case to.isText() && from.isText(): // a PChar takes a string only if that is constant
		return from.isNot(str) || !x.varies
	case from.is(array):
		if from.isDynamic {
			return to.element == nil || from.element == nil
		}
		return from.isText() || to.element != nil && c.same(to.element, from.element)
	}
	return x.typ.is(class|classReference|procedural) && to.element == nil
}
