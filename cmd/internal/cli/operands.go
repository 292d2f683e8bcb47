package cli

import (
	"reflect"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// parse lets flags stand between the operands of a command that takes a list of
// them, which kong alone does not. It hands kong the flags and one operand, and
// sets the list itself; with thousands of files that is much quicker, too.
func (p Program) parse(parser *kong.Kong, arguments []string) (*kong.Context, error) {
	flags, operands := separate(parser.Model.Node, arguments)
	command, name := parser.Model.DefaultCmd, []string(nil)
	if len(operands) > 0 {
		if i := slices.IndexFunc(parser.Model.Children, func(n *kong.Node) bool { return n.Name == operands[0] }); i >= 0 {
			command, name, operands = parser.Model.Children[i], operands[:1], operands[1:]
		}
	}
	if command == nil {
		return parser.Parse(arguments)
	}
	settings, err := p.settings(parser.Model.Node, command, flags)
	if err != nil {
		return nil, err
	}
	if len(command.Positional) == 1 && len(operands) > 0 {
		if list, isList := command.Positional[0].Target.Addr().Interface().(*[]string); isList {
			context, err := parser.Parse(slices.Concat(name, []string{"operand"}, settings, flags))
			*list = operands
			return context, err
		}
	}
	if len(settings) > 0 {
		arguments = slices.Concat(name, settings, flags, operands)
	}
	return parser.Parse(arguments)
}

func separate(app *kong.Node, arguments []string) (flags, operands []string) {
	operands = make([]string, 0, len(arguments))
	for i := 0; i < len(arguments); i++ {
		switch argument := arguments[i]; {
		case argument == "--":
			return flags, append(operands, arguments[i+1:]...)
		case argument == "-" || !strings.HasPrefix(argument, "-"):
			operands = append(operands, argument)
		case takesValue(app, argument) && i+1 < len(arguments):
			flags = append(flags, argument, arguments[i+1])
			i++
		default:
			flags = append(flags, argument)
		}
	}
	return flags, operands
}

// takesValue reports whether the argument is a flag whose value comes next.
func takesValue(node *kong.Node, argument string) bool {
	for _, flag := range node.Flags {
		if argument == "--"+flag.Name || flag.Short != 0 && argument == "-"+string(flag.Short) {
			return !flag.IsBool()
		}
	}
	return slices.ContainsFunc(node.Children, func(child *kong.Node) bool { return takesValue(child, argument) })
}

// onlyNeeded keeps kong from studying the commands that were not chosen, which
// would take longer than scanning a small file. A settings file may have keys for all.
func onlyNeeded[Grammar any](arguments []string) kong.Option {
	var others []string
	chosen := ""
	for field := range reflect.TypeFor[Grammar]().Fields() {
		_, isCommand := field.Tag.Lookup("cmd")
		switch name := strings.ToLower(field.Name); {
		case !isCommand:
		case len(arguments) > 0 && arguments[0] == name:
			chosen = field.Name
		case slices.Contains(arguments, name):
			return kong.IgnoreFields() // it may be a command, or a file of that name
		case field.Tag.Get("default") != "" && chosen == "" && len(arguments) > 0 && !asksForHelp(arguments):
			chosen = field.Name
		}
		if isCommand {
			others = append(others, field.Name)
		}
	}
	if _, hasConfig := valueOf(arguments, "config"); hasConfig || chosen == "" || chosen == "Completion" {
		return kong.IgnoreFields()
	}
	others = slices.DeleteFunc(others, func(name string) bool { return name == chosen })
	return kong.IgnoreFields(`^` + reflect.TypeFor[Grammar]().Name() + `\.(?:` + strings.Join(others, "|") + `)$`)
}

func asksForHelp(arguments []string) bool {
	return slices.Contains(arguments, "--help") || slices.Contains(arguments, "-h")
}
