package action

import "slices"

// Of C++'s containers, two uses steer scanners: a stack of integers, for indentation or
// conditions, and a map of keywords that is filled where it is declared. Both are kept as
// arrays, the map as one of pairs.

var (
	changingMethods = []string{".push", ".push_back", ".pop", ".pop_back", ".clear"}
	readingMethods  = []string{".top", ".back", ".size", ".empty", ".count", ".find", ".at", ".end"}
)

func isContainerMethod(n *node) bool {
	isKnown := slices.Contains(changingMethods, n.text) || slices.Contains(readingMethods, n.text)
	return isKnown && n.kind == calling && n.kids[0].kind == reading && n.kids[0].variable.isContainer
}

func (m *Machine) containerMethod(n *node) value {
	c, argument := m.placeOf(n.kids[0]).value, value{}
	if len(n.kids) > 1 {
		argument = m.operand(n.kids[1])
	}
	switch {
	case c == nil:
		return value{}
	case !slices.Contains(changingMethods, n.text):
		m.steps -= len(c.items) / 8
		return c.inspect(n.text, argument)
	case len(n.kids) > 1:
		c.items = append(c.items, argument)
	case n.text == ".clear":
		c.items = nil
	default:
		c.items = c.items[:max(len(c.items)-1, 0)]
	}
	m.Changes++
	return value{}
}

func (v value) inspect(method string, key value) value {
	size := int64(len(v.items))
	switch method {
	case ".top", ".back":
		return elementOf(v, len(v.items)-1).get()
	case ".size":
		return cUnsignedLong.of(size)
	case ".empty":
		return truth(size == 0)
	}
	v.n = int64(slices.IndexFunc(v.items, func(pair value) bool { return compare("==", elementOf(pair, 0).get(), key).n != 0 }))
	switch {
	case method == ".count":
		return truth(v.n >= 0)
	case method == ".at" && key.isNumber():
		return elementOf(value{kind: pointer, items: v.items}, int(key.n)).get()
	case method == ".at":
		return elementOf(elementOf(v, 0).get(), 1).get()
	case method == ".end" || v.n < 0:
		v.n = size
	}
	return v
}
