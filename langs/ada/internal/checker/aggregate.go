package checker

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/tokdump/tokdump/langs/ada/internal/word"
	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
	"github.com/tokdump/tokdump/token"
)

// contextual gathers what has no readings of its own, but takes the type that its context wants.
func (c *checker) contextual(n syntax.Ref) *expression {
	taking := func(t *typ, finish func(want *typ)) *expression {
		return &expression{readings: []reading{valueOf(t)}, finish: finish}
	}
	switch n.Name() {
	case node.Aggregate:
		if has(n, token.LBracket) {
			return taking(nil, func(*typ) { c.aggregate(n, nil) })
		}
		return taking(anyAggregate, func(want *typ) { c.aggregate(n, want) })
	case node.QualifiedExpression:
		t := c.subtype(n.Child(role.Type))
		r := valueOf(t)
		r.value, r.usage = c.expect(n.Child(role.Value), t, "what is qualified as "+t.String()+" must be").value, mayBeVariable
		return &expression{readings: []reading{r}}
	case node.Allocator:
		return c.allocator(n)
	case node.Range, node.SubtypeIndication:
		return c.rangeArgument(n)
	case node.QuantifiedExpression:
		defer c.open(c.newRegion("", nil))()
		c.iterator(n.Child(role.Heading))
		c.conditions(n)
		return taking(anyBoolean, nil)
	}
	return taking(nil, func(want *typ) { c.conditional(n, want) })
}

// rangeArgument is the range of a slice, whose type is its array's index type.
func (c *checker) rangeArgument(n syntax.Ref) *expression {
	return &expression{isType: true, readings: []reading{valueOf(nil)}, finish: func(want *typ) { c.rangeOf(n, want) }}
}

// An allocator is of any access type that designates what it makes.  (4.8)
func (c *checker) allocator(n syntax.Ref) *expression {
	t := wildcard(access, "new "+sema.Short(cmp.Or(n.Child(role.Type), n.Child(role.Value).Child(role.Type))))
	if value := n.Child(role.Value); value.Exists() {
		t.element = c.expect(value, nil, "").typ
	} else {
		t.element = c.subtype(n.Child(role.Type))
	}
	return &expression{readings: []reading{valueOf(t)}}
}

// Each dependent expression is of the type that the whole is.  (4.5.7, 4.5.9, 11.3)
func (c *checker) conditional(n syntax.Ref, want *typ) {
	dependent := func(value syntax.Ref) { c.expect(value, want, "") }
	switch n.Name() {
	case node.IfExpression:
		c.conditions(n)
		for value := range n.Children(role.Then, role.Else) {
			dependent(value)
		}
	case node.CaseExpression:
		c.branches(n, dependent)
	case node.DeclareExpression:
		defer c.open(c.newRegion("", nil))()
		c.declarativeParts(n)
		dependent(n.Child(role.Value))
	case node.RaiseExpression:
		c.raise(n)
	}
}

// aggregate  (4.3)
func (c *checker) aggregate(n syntax.Ref, t *typ) {
	c.anything(n.Child(role.Parent))
	switch {
	case t.is(array):
		c.arrayAggregate(n, t, 0)
	case t.is(record):
		c.recordAggregate(n, t)
	default:
		for element := range n.Children(role.Element) {
			c.association(element, func(choice syntax.Ref) {
				if choice.Name() != "" { // else it may be the name of a component
					c.anything(choice)
				}
			}, c.anything)
		}
	}
}

// association checks one that is positional, named or iterated.
func (c *checker) association(n syntax.Ref, choice, value func(syntax.Ref)) {
	switch n.Name() {
	case node.IteratedAssociation:
		defer c.open(c.newRegion("", nil))()
		c.iterator(n.Child(role.Heading))
		c.anything(n.Child(role.Index))
	case node.ComponentAssociation:
		for each := range n.Children(role.Choice) {
			if each.Token().Kind != word.Others {
				choice(each)
			}
		}
	default:
		value(n)
		return
	}
	if given := n.Child(role.Value); given.Token().Kind != token.LessGreater {
		value(given)
	}
}

// An array's aggregate has one within it for each further dimension.  (4.3.3)
func (c *checker) arrayAggregate(n syntax.Ref, t *typ, dimension int) {
	value := func(given syntax.Ref) { c.expect(given, t.element, "an element of "+t.name+" is") }
	if dimension < len(t.indexes)-1 {
		value = func(given syntax.Ref) {
			if given.Name() == node.Aggregate {
				c.arrayAggregate(given, t, dimension+1)
			} else if given.Token().Kind != token.String && !n.Child(role.Parent).Exists() {
				c.Error(token.WrongType, given, fmt.Sprintf("%s has %s, so each row needs parentheses of its own", t.name, sema.Count(len(t.indexes), "dimension")))
			}
		}
	}
	for element := range n.Children(role.Element) {
		c.association(element, func(choice syntax.Ref) { c.choice(choice, t.indexes[dimension]) }, value)
	}
}

// A record's aggregate gives each component one value, by position or by name.  (4.3.1)
func (c *checker) recordAggregate(n syntax.Ref, t *typ) {
	components, given, before := allComponents(t), map[*entity]bool{}, c.Errors()
	isPlain := !t.hasVariants && !t.isVague && !n.Child(role.Parent).Exists()
	for i, element := range slices.Collect(n.Children(role.Element)) {
		var e *entity
		if element.Name() == node.ComponentAssociation {
			isPlain = isPlain && !has(element, word.Others)
		} else if isPlain && i < len(components) {
			e, given[components[i]] = components[i], true
		} else if isPlain {
			c.Error(token.WrongType, element, t.name+" has only "+sema.Count(len(components), "component"))
			isPlain = false
		}
		c.association(element, func(name syntax.Ref) { e = c.namedComponent(name, t, given) }, func(value syntax.Ref) {
			if e == nil {
				c.anything(value)
			} else {
				c.expect(value, e.typ, "the component '"+e.Name+"' is")
			}
		})
	}
	if isPlain && c.Errors() == before && !given[nil] {
		c.checkAllGiven(n, t, given)
	}
}

func (c *checker) checkAllGiven(n syntax.Ref, t *typ, given map[*entity]bool) {
	var missing []string
	for _, e := range allComponents(t) {
		if !given[e] {
			missing = append(missing, e.Name)
		}
	}
	if missing != nil {
		c.Error(token.WrongType, n, "this aggregate of "+t.name+" lacks a value for "+sema.List(missing, "and"))
	}
}

func (c *checker) namedComponent(name syntax.Ref, t *typ, given map[*entity]bool) *entity {
	e := c.component(t, name)
	switch {
	case name.Token().Kind != token.Identifier:
		c.Error(token.WrongType, name, t.name+" is a record, so the name of a component must stand here")
	case e == nil:
		if given[nil] = true; !t.isVague && !c.isQuiet && !c.IsTold(name) {
			c.undeclaredComponent(name, t)
		}
	case given[e]:
		c.Error(token.Misuse, name, "the component "+sema.Quote(name)+" is given twice; remove one")
	default:
		given[e] = true
		c.bind(name, e)
	}
	return e
}
