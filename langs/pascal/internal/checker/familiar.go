package checker

import (
	"github.com/tokdump/tokdump/langs/internal/sema"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/scan/syntax/role"
)

// Advice on a name that is not declared here, but means something elsewhere.

// habits are words from other languages.
var habits = map[string]string{
	"return": "a function sets its result by assigning to its own name, and 'exit' leaves a routine",
	"this":   "a method calls its own object 'Self'",
	"super":  "a method reaches its ancestor's by 'inherited'",
	"null":   "the pointer to nothing is 'nil'",
	"pow":    "the unit Math has 'Power'",
	"log":    "the natural logarithm is 'ln', and the unit Math has 'Log10'",
}

// adviceOnFamiliarName is for one that means something in other dialects, or that is being defined.
func (c *checker) adviceOnFamiliarName(name syntax.Ref) string {
	definition := name
	for definition.Exists() && definition.Name() != node.TypeDefinition && definition.Name() != node.ConstantDefinition {
		definition = definition.Parent()
	}
	isOwn := definition.Exists() && c.key(definition.Child(role.Name)) == c.key(name)
	switch e := c.frame.routine; {
	case isOwn && definition.Name() == node.TypeDefinition:
		return "its own definition can use it only for a pointer, as in ^" + name.Text()
	case isOwn:
		return "its own definition cannot use it"
	case c.key(name) == "result" && e != nil && e.signature.isFunction:
		return "in this dialect a function's result has the function's name, so write " + e.Name
	case c.isISO() && c.libraryUnit("system").byName[c.key(name)] != nil:
		return "other dialects have it, but ISO 7185 does not"
	case c.isISO(), name.Role() == role.Variable, isAssigned(name):
		return ""
	}
	return habits[c.key(name)]
}

// isHiddenByDesign reports a name that a class or a unit keeps to itself.
func (c *checker) isHiddenByDesign(name syntax.Ref) bool {
	for _, o := range c.opened {
		if complaint := c.whyInvisible(o.of.typ, name); complaint != "" {
			c.Undeclared(name, complaint, nil, "")
			return true
		}
	}
	for _, unit := range c.imports {
		if unit.kept[c.key(name)] {
			c.Undeclared(name, sema.Quote(name)+" is known only in the implementation of the unit "+unit.name, nil, "declare it in the interface")
			return true
		}
	}
	return false
}

// noteKeptNames notes those that an implementation declares for itself.
func (c *checker) noteKeptNames(section syntax.Ref) {
	c.module.kept = map[string]bool{}
	for part := range section.Children(role.Declaration) {
		if heading := part.Child(role.Heading); heading.Exists() && !heading.Child(role.Qualifier).Exists() {
			c.module.kept[c.key(heading.Child(role.Name))] = true
		}
		for definition := range part.Children(role.Declaration) {
			for name := range definition.Children(role.Name) {
				c.module.kept[c.key(name)] = true
			}
		}
	}
}
