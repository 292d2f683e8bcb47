package pascal

import (
	"bytes"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// include obeys {$I name}, and returns the offset at which to go on.
func (l *lexer) include(d directive) int {
	name := includeName(d.argument)
	switch {
	case name == "":
		l.Core.Error(token.BadDirective, d.at, "{$"+d.name+"} needs the name of a file")
	case l.macro != nil:
		l.Core.Error(token.BadDirective, d.at, "a macro cannot include a file")
	case len(name) > 2 && name[0] == '%' && name[len(name)-1] == '%':
		l.includeFact(strings.ToUpper(name[1:len(name)-1]), d.at)
	default:
		if file := l.openInclude(name, d.at); file != nil {
			return l.push(d.end, file.Input(), origin{file: file})
		}
	}
	return d.end
}

// includeName returns a name in quotes, or else up to the first blank.
func includeName(argument []byte) string {
	if len(argument) > 0 && (argument[0] == '\'' || argument[0] == '"') {
		name, _, _ := bytes.Cut(argument[1:], argument[:1])
		return string(name)
	}
	if end := bytes.IndexAny(argument, " \t\n"); end >= 0 {
		argument = argument[:end]
	}
	return string(argument)
}

func (l *lexer) openInclude(name string, at token.Span) *scan.File {
	if rest, ok := strings.CutPrefix(name, "*"); ok { // Delphi: {$I *.inc} is named after the unit
		main := path.Base(l.Core.Main().Name)
		name = strings.TrimSuffix(main, path.Ext(main)) + rest
	}
	names := []string{name}
	if path.Ext(strings.ReplaceAll(name, `\`, "/")) == "" {
		names = append(names, name+".inc", name+".pp", name+".pas")
	}
	here := kit.Folder(l.file)
	options := &l.Core.Options
	folders := slices.Concat([]string{here}, l.includeDirs, options.IncludeDirs, options.SystemDirs, []string{kit.Folder(l.Core.Main())})
	for _, name := range names {
		for _, folder := range folders {
			if found, ok := l.finder.FindLoosely(folder, name); ok {
				return l.Core.Include(scan.Inclusion{Path: found, At: at})
			}
		}
	}
	if !l.finder.RefuseOutside(here, name, at) {
		l.Core.Error(token.IncludeNotFound, at, "cannot find the included file "+kit.Excerpt([]byte(name))+"; name its folder with -I")
	}
	return nil
}

// maxIncludeDirs keeps a source from making every search slow.
const maxIncludeDirs = 200

func (l *lexer) addIncludeDirs(d directive) {
	for folder := range strings.SplitSeq(strings.Trim(string(d.argument), "'"), ";") {
		folder = filepath.FromSlash(strings.ReplaceAll(strings.TrimSpace(folder), `\`, "/"))
		if !filepath.IsAbs(folder) {
			folder = filepath.Join(kit.Folder(l.file), folder)
		}
		switch {
		case slices.Contains(l.includeDirs, folder) || !l.Core.WithinRoot(folder):
		case len(l.includeDirs) == maxIncludeDirs:
			l.Core.Error(token.BadDirective, d.at, "{$INCLUDEPATH} names more folders than the limit of 200")
			return
		default:
			l.includeDirs = append(l.includeDirs, folder)
		}
	}
}

// includeFact obeys Free Pascal's {$I %DATE%} and its kin, which insert a
// literal. Facts about a compiler or the environment are the empty string, so
// that the tokens are the same on every machine.
func (l *lexer) includeFact(fact string, at token.Span) {
	kind, text := token.String, ""
	switch fact {
	case "DATE":
		text = kit.BuildTime().Format("2006/01/02")
	case "TIME":
		text = kit.BuildTime().Format("15:04:05")
	case "FILE":
		text = path.Base(l.file.Name)
	case "LINE":
		text = strconv.Itoa(l.Core.Position(at.Pos).Line)
	case "LINENUM":
		kind, text = token.Integer, strconv.Itoa(l.Core.Position(at.Pos).Line)
	}
	if kind == token.String {
		text = "'" + strings.ReplaceAll(text, "'", "''") + "'"
	}
	span, ok := l.Core.AddText([]byte(text))
	if !ok {
		l.Core.Error(token.ExpansionLimit, at, "there is no room for more inserted text")
		return
	}
	span.Pos = at.Pos
	l.Core.Emit(token.Token{Kind: kind, Flags: token.FromMacro, Span: span})
}
