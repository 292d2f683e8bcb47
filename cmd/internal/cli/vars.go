package cli

import (
	"strings"

	"github.com/alecthomas/kong"
)

// newParser is kong.Must, but fills in ${name} in the flags' help itself. For each
// flag, kong would run a pattern over its help and over every variable, which
// takes longer than scanning a small file.
func newParser[Grammar any](grammar *Grammar, vars kong.Vars, options ...kong.Option) *kong.Kong {
	help := map[*kong.Value]string{}
	setHelpAside := kong.PostBuild(func(parser *kong.Kong) error {
		return kong.Visit(parser.Model, func(node kong.Visitable, next kong.Next) error {
			if value, ok := node.(*kong.Value); ok {
				help[value], value.Help = value.Help, ""
			}
			return next(nil)
		})
	})
	parser := kong.Must(grammar, append(options, setHelpAside)...)
	for value, text := range help {
		value.Help = expand(text, vars)
	}
	_ = vars.Apply(parser) // for --version and completion; it only copies them
	return parser
}

// expand fills in ${name}. Unlike os.Expand, it leaves any other dollar sign alone.
func expand(text string, vars kong.Vars) string {
	for name, value := range vars {
		text = strings.ReplaceAll(text, "${"+name+"}", value)
	}
	return text
}
