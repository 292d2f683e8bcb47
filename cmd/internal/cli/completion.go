package cli

import (
	"fmt"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// CompletionCommand prints a completion script, made from the program's grammar.
type CompletionCommand struct {
	Shell string `arg:"" enum:"bash,zsh,fish" help:"bash, zsh or fish."`
}

// Help implements kong.HelpProvider.
func (CompletionCommand) Help() string {
	return `Add a line to your shell's start-up file, with the program's name for NAME:

  source <(NAME completion bash)
  source <(NAME completion zsh)
  NAME completion fish | source`
}

// Run implements the command.
func (c *CompletionCommand) Run(context *kong.Context) error {
	script := ""
	switch c.Shell {
	case "fish":
		script = fishScript(context.Model.Node)
	case "zsh":
		script = "autoload -Uz compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n"
		fallthrough
	default:
		script += bashScript(context.Model.Node)
	}
	return WriteOutput("", []byte(script))
}

func commandNames(app *kong.Node) (names []string) {
	for _, command := range app.Children {
		names = append(names, command.Name)
	}
	return names
}

// choices returns the values that a flag may have, if they are few.
func choices(app *kong.Node, flag *kong.Flag) string {
	list := flag.Enum + expand(flag.Tag.Get("choices"), app.Vars())
	return strings.Join(strings.Fields(strings.ReplaceAll(list, ",", " ")), " ")
}

// bashScript leaves it to the shell to complete file names where nothing fits.
func bashScript(app *kong.Node) string {
	var cases strings.Builder
	for _, command := range app.Children {
		patterns, flags := []string{command.Name}, []string{"--help"}
		if command == app.DefaultCmd {
			patterns = append(patterns, "")
		}
		for _, flag := range command.Flags {
			flags = append(flags, "--"+flag.Name)
		}
		for _, name := range patterns {
			for _, flag := range slices.DeleteFunc(slices.Clone(command.Flags), (*kong.Flag).IsBool) {
				fmt.Fprintf(&cases, "    %s,--%s,*) words='%s' ;;\n", name, flag.Name, choices(app, flag))
			}
			fmt.Fprintf(&cases, "    %s,*,-*) words='%s' ;;\n", name, strings.Join(flags, " "))
		}
	}
	return fmt.Sprintf(`_%[1]s() {
  local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD-1]} command= words=
  case ${COMP_WORDS[1]} in %[2]s) ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]} ;; esac
  case $command,$previous,$current in
%[3]s    ,*,-*) words='--help --version' ;;
    completion,completion,*) words='bash zsh fish' ;;
  esac
  COMPREPLY=($(compgen -W "$words" -- "$current"))
  if ((COMP_CWORD == 1)) && [[ $current != -* ]]; then
    COMPREPLY=($(compgen -W '%[4]s' -- "$current"))
  fi
}
complete -o default -F _%[1]s %[1]s
`, app.Name, strings.Join(commandNames(app), "|"), cases.String(), strings.Join(commandNames(app), " "))
}

func fishScript(app *kong.Node) string {
	quote := strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace
	var script strings.Builder
	for _, command := range app.Children {
		fmt.Fprintf(&script, "complete -c %s -n __fish_use_subcommand -a %s -d '%s'\n", app.Name, command.Name, quote(command.Help))
		when := "__fish_seen_subcommand_from " + command.Name
		if command == app.DefaultCmd {
			when += "; or not __fish_seen_subcommand_from " + strings.Join(commandNames(app), " ")
		}
		for _, flag := range command.Flags {
			value := ""
			if choices(app, flag) != "" {
				value = " -x -a '" + choices(app, flag) + "'"
			} else if !flag.IsBool() {
				value = " -r"
			}
			fmt.Fprintf(&script, "complete -c %s -n '%s' -l %s%s -d '%s'\n", app.Name, when, flag.Name, value, quote(flag.Help))
		}
	}
	return script.String()
}
