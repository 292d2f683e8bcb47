package checker

import (
	"slices"
	"strings"
)

// A meaning is all that a name may stand for at a place.
type meaning struct {
	entities []*entity // the innermost first; only overloadable ones come in numbers
	isUnsure bool      // there may be others, which are not known
}

func (m *meaning) isNone() bool { return len(m.entities) == 0 && !m.isUnsure }

func (m *meaning) isPackage() bool { return len(m.entities) == 1 && m.entities[0].kind == packageKind }

// mostOverloads bounds the meanings of one name that are compared.
const mostOverloads = 200

// take adds a region's declarations of a name, and reports whether they hide all others.
func (m *meaning) take(entities []*entity, isOutside bool) (isFinal bool) {
	for _, e := range slices.Backward(entities) {
		switch {
		case isOutside && e.isHidden:
		case len(m.entities) >= mostOverloads, e.kind == "" && len(m.entities) > 0:
			m.isUnsure = true
			return true
		case e.isOverloadable():
			m.entities = append(m.entities, e)
		case len(m.entities) == 0:
			m.entities = []*entity{e}
			return true
		}
	}
	return false
}

// in returns what a region declares by a name, with the child unit of that name if a with clause mentions it.
func (c *checker) in(r *region, name string) []*entity {
	if found := r.names[name]; found != nil || r.unitName == "" && r != c.standard {
		return found
	}
	if child := c.withedUnit(childName(r.unitName, name)); child != nil {
		return []*entity{child}
	}
	return nil
}

// find returns the declarations that are directly visible (8.3), and then those that a use clause makes so (8.4).
func (c *checker) find(name string) (m meaning) {
	mayBeHidden, mayBeInherited := false, false
	for _, r := range slices.Backward(c.regions) {
		if m.take(c.in(r, name), false) {
			m.isUnsure = len(m.entities) > 1 || m.entities[0].isOverloadable() || mayBeHidden && r != c.standard
			return m
		}
		mayBeHidden, mayBeInherited = mayBeHidden || r.isOpen, mayBeInherited || r.inheritsUnknown
	}
	c.takeUsed(&m, name)
	m.isUnsure = m.isUnsure || mayBeHidden || mayBeInherited
	return m
}

// takeUsed adds what use clauses make visible. Beside one that cannot be overloaded, a right program has no other.
func (c *checker) takeUsed(m *meaning, name string) {
	var sole *entity
	hasSeveral := false
	for _, r := range c.regions {
		for _, used := range r.used {
			var own meaning
			declared := c.in(used, name)
			if own.take(declared, true) && !own.isUnsure {
				sole, hasSeveral = own.entities[0], hasSeveral || sole != nil && sole != own.entities[0]
				continue
			}
			m.take(declared, true)
			m.isUnsure = m.isUnsure || c.mayDeclare(used, name)
		}
		m.takeUsedOperations(r, name)
	}
	if sole != nil {
		m.isUnsure, m.entities = hasSeveral || len(m.entities) > 0, append(m.entities, sole)
	}
}

func (m *meaning) takeUsedOperations(r *region, name string) {
	if isOperator := strings.HasPrefix(name, `"`); isOperator {
		m.takeOperations(r.usedTypes, name)
		m.isUnsure = m.isUnsure || r.usesUnknownType
	}
	m.takeOperations(r.whollyUsedTypes, name)
}

func (m *meaning) takeOperations(types []*kind, name string) {
	for _, k := range types {
		m.take(k.operationsNamed(name), true)
		m.isUnsure = m.isUnsure || k.isVague
	}
}

// findIn serves an expanded name.  (4.1.3)
func (c *checker) findIn(r *region, name string) (m meaning) {
	if !m.take(c.in(r, name), !c.isWithin(r)) {
		m.isUnsure = c.mayDeclare(r, name)
	}
	return m
}

// mayDeclare reports whether a region may have declarations of a name that are not known.
func (c *checker) mayDeclare(r *region, name string) bool {
	switch {
	case r.isOpen || r.inheritsUnknown:
		return true
	case r.genericName != "":
		return c.withedUnit(childName(r.genericName, name)) != nil
	}
	return r.unitName != "" && r.names[name] == nil && c.mayBeWithed(childName(r.unitName, name))
}
