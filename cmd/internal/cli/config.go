package cli

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/alecthomas/kong"
	"github.com/pelletier/go-toml/v2"

	"github.com/tokdump/tokdump/scan"
)

// ConfigFlag lets a command take flags from a file. The settings become flags, so
// that they are checked as those are, and -D keeps its order.
//
// In a flag's tags, relative:"" marks a path, which is taken from the file's folder.
// folder:"NAME" names another flag, which is given that folder.
type ConfigFlag struct {
	Config string `placeholder:"FILE" help:"Take flags from a TOML file, whose keys are their long names. The command line wins."`
}

// A config is a settings file. A value is whatever TOML allows.
type config struct {
	path, text string
	values     map[string]any
	app        *kong.Node
	rivals     [][2]string
}

// valueOf returns the last value of a flag among some arguments.
func valueOf(flags []string, name string) (value string, isGiven bool) {
	for i, flag := range flags {
		if rest, ok := strings.CutPrefix(flag, "--"+name+"="); ok {
			value, isGiven = rest, true
		} else if flag == "--"+name {
			value, isGiven = strings.Join(flags[i+1:min(i+2, len(flags))], ""), true
		}
	}
	return value, isGiven
}

// settings returns the flags that a file adds to those of a command line.
func (p Program) settings(app, command *kong.Node, given []string) (flags []string, err error) {
	c := config{app: app, rivals: p.Rivals}
	if c.path, _ = valueOf(given, "config"); c.path == "" {
		return nil, nil
	}
	if err := c.read(); err != nil {
		return nil, err
	}
	chosen := maps.Clone(c.values)
	if own, ok := c.values[command.Name].(map[string]any); ok {
		maps.Copy(chosen, own)
	}
	for _, flag := range command.Flags {
		if value := chosen[flag.Name]; value != nil && !c.isOverruled(flag, given) {
			flags = append(flags, c.flagsFor(flag, value)...)
		}
	}
	return flags, nil
}

func (c *config) read() (err error) {
	if c.text, err = scan.ReadText(c.path); err != nil {
		return err
	}
	err = toml.Unmarshal([]byte(c.text), &c.values)
	if wrong, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, col := wrong.Position()
		advice := ""
		if strings.Contains(err.Error(), "escape") {
			advice = "; write a Windows path in 'single quotes'"
		}
		return fmt.Errorf("%s:%d:%d: %s%s", c.path, line, col, strings.TrimPrefix(err.Error(), "toml: "), advice)
	} else if err != nil {
		return fmt.Errorf("%s: %w", c.path, err)
	}
	return c.check(c.values, c.app.Children)
}

// check holds a table's keys against the flags of some commands.
func (c *config) check(table map[string]any, commands []*kong.Node) error {
	for _, key := range slices.Sorted(maps.Keys(table)) {
		var err error
		inner, isTable := table[key].(map[string]any)
		if i := slices.IndexFunc(commands, func(n *kong.Node) bool { return n.Name == key }); isTable && i >= 0 {
			err = c.check(inner, commands[i:i+1])
		} else if fault := faultOf(key, table[key], commands); fault != "" {
			err = fmt.Errorf("%s:%d: %s", c.path, c.lineOf(key), fault)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// faultOf returns "" if some command can take a setting.
func faultOf(key string, value any, commands []*kong.Node) string {
	fault := "no command has a flag --" + key
	if len(commands) == 1 {
		fault = commands[0].Name + " has no flag --" + key
	}
	for _, command := range commands {
		for _, flag := range command.Flags {
			if flag.Name == key && key != "config" {
				if fault = misfit(flag, value); fault == "" {
					return ""
				}
			} else if flag.Name == strings.ToLower(strings.ReplaceAll(key, "_", "-")) && flag.Name != key {
				return fault + "; write " + flag.Name
			}
		}
	}
	return fault
}

// misfit says why a flag cannot take a value, or returns "".
func misfit(flag *kong.Flag, value any) string {
	items, isList := value.([]any)
	if !isList {
		items = []any{value}
	} else if !flag.IsSlice() {
		return flag.Name + " takes one value, not a list"
	}
	for _, item := range items {
		text := fmt.Sprint(item)
		if _, isBool := item.(bool); flag.IsBool() && !isBool {
			return flag.Name + " must be true or false"
		} else if _, isTable := item.(map[string]any); isTable || isBool && !flag.IsBool() {
			return flag.Name + " needs a text or a number"
		}
		if flag.Enum != "" && !flag.IsSlice() && !flag.EnumMap()[text] {
			return fmt.Sprintf("%s cannot be %q; see --help", flag.Name, text)
		}
		if err := flag.Mapper.Decode(&kong.DecodeContext{Value: flag.Value, Scan: kong.Scan().PushTyped(text, kong.FlagValueToken)},
			reflect.New(flag.Target.Type()).Elem()); err != nil {
			return flag.Name + ": " + err.Error()
		}
	}
	return ""
}

func (c *config) lineOf(key string) int {
	at := regexp.MustCompile(`(?m)^[ \t\["']*` + regexp.QuoteMeta(key) + `\b`).FindStringIndex(c.text)
	if at == nil {
		return 1
	}
	return 1 + strings.Count(c.text[:at[0]], "\n")
}

// isOverruled reports whether the command line has the flag, or one in place of it.
func (c *config) isOverruled(flag *kong.Flag, given []string) bool {
	has := func(name string) bool {
		name, want, isSpecific := strings.Cut(name, "=")
		value, isGiven := valueOf(given, name)
		return isGiven && (!isSpecific || value == want)
	}
	isShort := func(argument string) bool {
		return flag.Short != 0 && strings.HasPrefix(argument, "-"+string(flag.Short))
	}
	return has(flag.Name) || slices.ContainsFunc(given, isShort) ||
		slices.ContainsFunc(c.rivals, func(pair [2]string) bool { return pair[1] == flag.Name && has(pair[0]) })
}

// flagsFor leaves out a value that is meant for another command, as format = "tsv" is for check.
func (c *config) flagsFor(flag *kong.Flag, value any) (flags []string) {
	if misfit(flag, value) != "" {
		return nil
	}
	items, isList := value.([]any)
	if !isList {
		items = []any{value}
	}
	folder := filepath.Dir(c.path)
	for _, item := range items {
		text := fmt.Sprint(item)
		if flag.Tag.Has("relative") && !filepath.IsAbs(text) && text != "-" && text != "" {
			text = filepath.Join(folder, text)
		}
		flags = append(flags, "--"+flag.Name+"="+text)
	}
	if other := flag.Tag.Get("folder"); other != "" {
		flags = append(flags, "--"+other+"="+folder)
	}
	return flags
}
