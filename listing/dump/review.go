package dump

import (
	"errors"
	"fmt"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"text/template"
	"text/template/parse"

	"github.com/tokdump/tokdump/token"
)

// A reviewer finds the slips in a template before there is any output, also in a
// branch that only a rare record would take.
type reviewer struct {
	part     *template.Template
	fields   reflect.Type
	called   map[string]bool
	warnings []string
	err      error
}

// review is given the type that the template will see, and the parts that run by themselves.
func review(whole *template.Template, fields reflect.Type, run []string) (warnings []string, err error) {
	r := reviewer{fields: fields, called: map[string]bool{whole.Name(): true}}
	for _, name := range run {
		r.called[name] = true
	}
	last := len(run) - 1
	neverRun := "%q is never run; only " + strings.Join(run[:last], ", ") + " and " + run[last] + " run by themselves"
	parts := slices.SortedFunc(slices.Values(whole.Templates()), func(a, b *template.Template) int { return strings.Compare(a.Name(), b.Name()) })
	for _, r.part = range parts {
		r.visit(r.part.Root)
	}
	for _, r.part = range parts {
		if !r.called[r.part.Name()] {
			r.warn(r.part.Root, neverRun, r.part.Name())
		}
	}
	return r.warnings, r.err
}

func (r *reviewer) warn(at parse.Node, format, name string) {
	place, _ := r.part.ErrorContext(at)
	r.warnings = append(r.warnings, place+": warning: "+fmt.Sprintf(format, name))
}

func (r *reviewer) fail(at parse.Node, message string) {
	if place, _ := r.part.ErrorContext(at); r.err == nil {
		r.err = errors.New(place + ": " + message)
	}
}

func (r *reviewer) visit(nodes ...parse.Node) {
	for _, node := range nodes {
		switch n := node.(type) {
		case *parse.ListNode:
			if n != nil {
				r.visit(n.Nodes...)
			}
		case *parse.ActionNode:
			r.visit(n.Pipe)
		case *parse.IfNode:
			r.visit(n.Pipe, n.List, n.ElseList)
		case *parse.WithNode:
			r.visit(n.Pipe, n.List, n.ElseList)
		case *parse.RangeNode:
			r.visit(n.Pipe, n.List, n.ElseList)
		case *parse.TemplateNode:
			if r.called[n.Name] = true; r.part.Lookup(n.Name) == nil {
				r.warn(n, "no template %q is defined", n.Name)
			}
			r.visit(n.Pipe)
		case *parse.PipeNode:
			for i := 0; n != nil && i < len(n.Cmds); i++ {
				r.command(n.Cmds[i].Args, i > 0)
			}
		case *parse.FieldNode:
			r.field(n, n.Ident[0])
		case *parse.VariableNode:
			if len(n.Ident) > 1 && n.Ident[0] == "$" {
				r.field(n, n.Ident[1])
			}
		}
	}
}

func (r *reviewer) field(at parse.Node, name string) {
	var names []string
	for field := range r.fields.Fields() {
		names = append(names, "."+field.Name)
	}
	if !slices.Contains(names, "."+name) {
		r.fail(at, "there is no field ."+name+"; the fields are "+strings.Join(names, " "))
	}
}

func (r *reviewer) command(words []parse.Node, isPipedInto bool) {
	r.visit(words...)
	name, arguments := words[0].String(), len(words)-1
	if isPipedInto {
		arguments++
	}
	if function := reflect.TypeOf(functions(nil)[name]); function != nil {
		if want := function.NumIn(); function.IsVariadic() && arguments < want-1 || !function.IsVariadic() && arguments != want {
			r.warn(words[0], "%s gets the wrong number of arguments; put a call that is an argument in parentheses", name)
		}
	}
	if name == "ne" && arguments > 2 {
		r.warn(words[0], "%s compares two values only; for more, write not (eq A B C)", name)
	}
	if (name == "eq" || name == "ne") && len(words) > 2 {
		for _, other := range words[2:] {
			r.comparison(words[1].String(), other)
		}
	}
}

func (r *reviewer) comparison(field string, other parse.Node) {
	switch other := other.(type) {
	case *parse.NumberNode:
		if field == ".Value" || field == ".Text" {
			r.warn(other, "%s is text; to compare it with a number, write (int %[1]s)", field)
		}
	case *parse.StringNode:
		isClass := false
		for class := range token.ClassMark {
			isClass = isClass || class.String() == other.Text
		}
		if field == ".Class" && !isClass {
			r.warn(other, "no record has the class %q; --fields class shows the classes", other.Text)
		}
	}
}

// withLine puts an error in plain words, above the line of the template that it names.
func withLine(err error, file, text string) error {
	message := strings.TrimPrefix(err.Error(), "template: ")
	message = regexp.MustCompile(`executing "[^"]*" at (<.*>): (error calling \w+: )?`).ReplaceAllString(message, "in $1: ")
	if strings.HasSuffix(message, " not defined") && strings.Contains(message, "function ") {
		message += "; a field needs its point, and the functions are Go's own and " + strings.Join(slices.Sorted(maps.Keys(functions(nil))), " ")
	} else if strings.HasSuffix(message, "unexpected EOF") {
		message += "; is an {{end}} missing?"
	}
	number, _, _ := strings.Cut(strings.TrimPrefix(message, file+":"), ":")
	lines := strings.Split(text, "\n")
	if n, _ := strconv.Atoi(number); 1 <= n && n <= len(lines) && lines[n-1] != "" {
		message += "\n  " + lines[n-1]
	}
	return errors.New(message)
}
