package library_test

import (
	"strings"
	"testing"

	"github.com/tokdump/tokdump/langs/internal/scantest"
	"github.com/tokdump/tokdump/langs/pascal"
	"github.com/tokdump/tokdump/langs/pascal/internal/library"
	"github.com/tokdump/tokdump/langs/pascal/node"
	"github.com/tokdump/tokdump/scan/syntax"
)

// A scope is what one of our units or types declares. Names are in lower case.
type scope struct {
	names    map[string]bool
	routines map[string][]heading
	types    map[string]*scope // the members of classes, records and enumerations
	parent   string            // of a class
}

// A heading is one overload of a routine, ours or Free Pascal's.
type heading struct {
	parameters []parameter
	result     string
}

type parameter struct {
	typeName          string // empty if it is untyped
	isVar, isOptional bool
}

func newScope() *scope {
	return &scope{names: map[string]bool{}, routines: map[string][]heading{}, types: map[string]*scope{}}
}

// A reader collects declarations from a tree, without the checker, which
// itself depends on the library.
type reader struct{ *syntax.Tree }

func parseInterface(t *testing.T, unit string) *scope {
	t.Helper()
	s := newScope()
	if text := library.Interface(unit); text != nil {
		tree := scantest.Parse(t, pascal.Language, "objfpc", string(text)).Unit().FullTree()
		reader{tree}.collect(s, &tree.Root)
	}
	return s
}

func (r reader) collect(s *scope, n *syntax.Node) {
	switch n.Name {
	case node.ProcedureHeading, node.FunctionHeading, node.ConstructorHeading, node.DestructorHeading:
		name := r.names(n)[0]
		s.routines[name] = append(s.routines[name], r.heading(n))
	case node.TypeDefinition:
		r.collectType(s, r.names(n)[0], child(n, "type"))
	default:
		for i := range n.Children {
			r.collect(s, &n.Children[i])
		}
	}
	if n.Name != node.Unit {
		for _, name := range r.names(n) {
			s.names[name] = true
		}
	}
}

func (r reader) collectType(s *scope, name string, n *syntax.Node) {
	switch n.Name {
	case node.EnumeratedType:
		r.collect(s, n) // its values are names of the unit as well
		fallthrough
	case node.ClassType, node.RecordType:
		members := newScope()
		members.parent = r.typeName(child(n, "parent"))
		r.collect(members, n)
		s.types[name] = members
	}
}

func (r reader) heading(n *syntax.Node) heading {
	h := heading{result: r.typeName(child(n, "result"))}
	list := child(n, "parameters")
	if list == nil {
		return h
	}
	for _, section := range list.Children {
		mode := child(&section, "mode")
		for range r.names(&section) {
			h.parameters = append(h.parameters, parameter{
				typeName:   r.typeName(child(&section, "type")),
				isVar:      mode != nil && r.Text(mode) == "var",
				isOptional: child(&section, "value") != nil,
			})
		}
	}
	return h
}

// names returns the names that n itself declares.
func (r reader) names(n *syntax.Node) []string {
	var names []string
	for _, c := range n.Children {
		if c.Declares {
			names = append(names, strings.ToLower(r.Text(&c)))
		}
	}
	return names
}

// typeName returns the first word of a type, or "" if there is no type.
func (r reader) typeName(n *syntax.Node) string {
	if n == nil {
		return ""
	}
	for len(n.Children) > 0 {
		n = &n.Children[0]
	}
	return strings.ToLower(r.Text(n))
}

func child(n *syntax.Node, role string) *syntax.Node {
	for i := range n.Children {
		if n.Children[i].Role == role {
			return &n.Children[i]
		}
	}
	return nil
}
