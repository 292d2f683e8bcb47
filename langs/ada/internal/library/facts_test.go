package library_test

import (
	"regexp"
	"strings"

	"github.com/tokdump/tokdump/langs/ada/node"
	"github.com/tokdump/tokdump/scan/syntax"
)

// libraryItem returns the declaration that follows a unit's with clauses.
func libraryItem(unit *syntax.Unit) (item syntax.Ref) {
	for compilation := range unit.Root().Children("declaration") {
		for child := range compilation.Children("declaration") {
			if nameOf(child) != "" {
				item = child
			}
		}
	}
	return item
}

// heading returns the node that has a declaration's name and profile.
func heading(declaration syntax.Ref) syntax.Ref {
	if h := declaration.Child("heading"); h.Exists() {
		return h
	}
	return declaration
}

func nameOf(declaration syntax.Ref) string {
	return strings.ReplaceAll(words(heading(declaration).Child("name")), " ", "")
}

// words returns the tokens under r, without layout and comments.
func words(r syntax.Ref) string {
	var all []string
	for part := range r.Walk() {
		if part.Name() == "" {
			all = append(all, part.Text())
		}
	}
	return strings.Join(all, " ")
}

var prefix = regexp.MustCompile(`\w+ \. `)

// unqualified drops prefixes, since one type can be named in several ways.
func unqualified(r syntax.Ref) string {
	return prefix.ReplaceAllString(words(r), "")
}

// visible returns the declarations of a package up to its private part.
func visible(declaration syntax.Ref) (all []syntax.Ref) {
	for part := range declaration.Children() {
		if part.Name() == "" && part.Text() == "private" {
			break
		}
		if part.Name() != node.DeclarativePart {
			continue
		}
		for child := range part.Children("declaration") {
			all = append(all, child)
		}
	}
	return all
}

// facts returns a line for each name that a declaration makes visible, with
// all that a user of the name depends on.
func facts(scope string, declaration syntax.Ref) (lines []string) {
	switch declaration.Name() {
	case node.Pragma, node.UseClause, node.AttributeDefinitionClause, node.EnumerationRepresentationClause:
		return nil
	}
	for name := range heading(declaration).Children("name") {
		full := scope + strings.ReplaceAll(words(name), " ", "")
		lines = append(lines, strings.ToLower(full+": "+describe(declaration)))
		for _, inner := range visible(declaration) {
			lines = append(lines, facts(full+".", inner)...)
		}
	}
	return lines
}

func describe(d syntax.Ref) string {
	switch d.Name() {
	case node.ExceptionDeclaration, node.ExceptionRenamingDeclaration:
		return "exception"
	case node.NumberDeclaration:
		return "number"
	case node.ObjectDeclaration:
		return words(d.Child("qualifier")) + " " + unqualified(d.Child("type"))
	case node.ObjectRenamingDeclaration: // the library renames only constants
		return "constant " + unqualified(d.Child("type"))
	case node.SubtypeDeclaration:
		return "subtype " + unqualified(d.Child("type").Child("type"))
	case node.TypeDeclaration:
		return "type " + definition(d)
	case node.PackageDeclaration:
		return "package"
	case node.GenericInstantiation, node.PackageRenamingDeclaration:
		return d.Name() + " " + words(d.Child("value")) + " " + words(d.Child("arguments"))
	}
	return words(d.Child("generics")) + " " + profile(heading(d))
}

// definition leaves out an integer type's bounds, which GNAT is asked about.
func definition(declaration syntax.Ref) string {
	switch d := declaration.Child("type"); {
	case d.Name() == node.IntegerTypeDefinition:
		return strings.Fields(words(d))[0]
	case d.Name() == node.RealTypeDefinition:
		return "real " + words(d.Child("value"))
	case d.Name() == node.RecordDefinition:
		return "record " + objects(d.Child("body"), "declaration")
	case strings.Contains(words(declaration), " is limited "):
		return "limited " + unqualified(d)
	default:
		return unqualified(d)
	}
}

func profile(heading syntax.Ref) string {
	return "(" + objects(heading.Child("parameters"), "parameter") + ") " + unqualified(heading.Child("result"))
}

// objects describes parameters or components one by one, however they are grouped.
func objects(list syntax.Ref, role string) string {
	var all []string
	for object := range list.Children(role) {
		description := ""
		for mode := range object.Children("mode") {
			description += mode.Text() + " "
		}
		description += unqualified(object.Child("type"))
		if object.Child("value").Exists() {
			description += " := default"
		}
		for name := range object.Children("name") {
			all = append(all, name.Text()+" : "+description)
		}
	}
	return strings.Join(all, "; ")
}
