package checker

import (
	"slices"

	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
)

// indexing returns nil if no reading of the prefix can be indexed, sliced, or called through with the arguments.
func indexing(prefix *expression, arguments []argument) *expression {
	if !prefix.hasValue() {
		return nil
	}
	x := &expression{operands: append([]*expression{prefix}, operandsOf(arguments)...)}
	x.isUnsure = prefix.mayBeAnything()
	for _, r := range prefix.readings {
		x.addIndexed(r, arguments)
	}
	if len(x.readings) == 0 && !x.isUnsure {
		return nil
	}
	x.isUnsure = x.isUnsure || len(arguments) == 1 && arguments[0].mayBeRange()
	return x
}

// addIndexed adds the reading that follows from one of the prefix, if any does.
func (x *expression) addIndexed(prefix reading, arguments []argument) {
	whole := designated(prefix)
	switch t := whole.typ; {
	case t == nil || t.isWildcard && t.is(array|access):
		x.isUnsure = true
	case t.is(access) && t.profile != nil:
		if called, ok := call(t.profile, arguments); ok {
			x.readings = append(x.readings, reading{operand: operand{typ: called.typ}, wants: append([]*typ{prefix.typ}, called.wants...)})
		}
	case t.is(array) && indexesFit(t, arguments):
		whole.value = sema.Integer{}
		if isSlice := arguments[0].isType; !isSlice {
			whole.typ = t.element
		}
		x.readings = append(x.readings, reading{operand: whole, wants: append([]*typ{prefix.typ}, t.indexes...)})
	}
}

// mayBeRange reports whether an argument is a name that is not known, and so may be a subtype's.
func (a argument) mayBeRange() bool {
	return a.isUnsure && (a.at.Name() == "" || a.at.Name() == node.SelectedComponent || a.at.Name() == node.AttributeReference)
}

func indexesFit(t *typ, arguments []argument) bool {
	if len(arguments) == 1 && arguments[0].isType {
		return len(t.indexes) == 1 && (fits(t.indexes[0], arguments[0].subtype) || arguments[0].mayBe(t.indexes[0]))
	}
	return len(arguments) > 0 && !slices.ContainsFunc(arguments, func(a argument) bool { return a.formal.Exists() }) &&
		slices.EqualFunc(arguments, t.indexes, func(a argument, index *typ) bool { return a.mayBe(index) })
}
