package directive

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

// include obeys {$I name}, and returns the file if there is one to read.
func (s *State) include(d Directive) *scan.File {
	name := includeName(d.argument)
	switch {
	case name == "":
		s.core.Error(token.BadDirective, d.at, "{$"+d.name+"} needs the name of a file")
	case d.in.Use != token.NoPos:
		s.core.Error(token.BadDirective, d.at, "a macro cannot include a file")
	case len(name) > 2 && name[0] == '%' && name[len(name)-1] == '%':
		s.includeFact(strings.ToUpper(name[1:len(name)-1]), d.at)
	default:
		return s.openInclude(name, d.at)
	}
	return nil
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

func (s *State) openInclude(name string, at token.Span) *scan.File {
	if rest, ok := strings.CutPrefix(name, "*"); ok { // Delphi: {$I *.inc} is named after the unit
		main := path.Base(s.core.Main().Name)
		name = strings.TrimSuffix(main, path.Ext(main)) + rest
	}
	names := []string{name}
	if path.Ext(strings.ReplaceAll(name, `\`, "/")) == "" {
		names = append(names, name+".inc", name+".pp", name+".pas")
	}
	here := kit.Folder(s.core.File(at.Pos))
	options := &s.core.Options
	folders := slices.Concat([]string{here}, s.includeDirs, options.IncludeDirs, options.SystemDirs, []string{kit.Folder(s.core.Main())})
	for _, name := range names {
		for _, folder := range folders {
			if found, ok := s.finder.FindLoosely(folder, name); ok {
				return s.core.Include(scan.Inclusion{Path: found, At: at})
			}
		}
	}
	s.core.Miss(scan.Unseen{Name: name, Pos: at.Pos})
	if !s.finder.RefuseOutside(here, name, at) {
		s.core.Error(token.IncludeNotFound, at, "cannot find the included file "+kit.Excerpt([]byte(name))+"; name its folder with -I")
	}
	return nil
}

// maxIncludeDirs keeps a source from making every search slow.
const maxIncludeDirs = 200

func (s *State) addIncludeDirs(d Directive) {
	for folder := range strings.SplitSeq(strings.Trim(string(d.argument), "'"), ";") {
		folder = filepath.FromSlash(strings.ReplaceAll(strings.TrimSpace(folder), `\`, "/"))
		if !filepath.IsAbs(folder) {
			folder = filepath.Join(kit.Folder(s.core.File(d.at.Pos)), folder)
		}
		switch {
		case slices.Contains(s.includeDirs, folder) || !s.core.WithinRoot(folder):
		case len(s.includeDirs) == maxIncludeDirs:
			s.core.Error(token.BadDirective, d.at, "{$INCLUDEPATH} names more folders than the limit of 200")
			return
		default:
			s.includeDirs = append(s.includeDirs, folder)
		}
	}
}

// includeFact obeys Free Pascal's {$I %DATE%} and its kin, which insert a
// literal. Facts about a compiler or the environment are the empty string, so
// that the tokens are the same on every machine.
func (s *State) includeFact(fact string, at token.Span) {
	kind, text := token.String, ""
	switch fact {
	case "DATE":
		text = kit.BuildTime().Format("2006/01/02")
	case "TIME":
		text = kit.BuildTime().Format("15:04:05")
	case "FILE":
		text = path.Base(s.core.File(at.Pos).Name)
	case "LINE":
		text = strconv.Itoa(s.core.Position(at.Pos).Line)
	case "LINENUM":
		kind, text = token.Integer, strconv.Itoa(s.core.Position(at.Pos).Line)
	}
	if kind == token.String {
		text = "'" + strings.ReplaceAll(text, "'", "''") + "'"
	}
	span, ok := s.core.AddText([]byte(text))
	if !ok {
		s.core.Error(token.ExpansionLimit, at, "there is no room for more inserted text")
		return
	}
	span.Pos = at.Pos
	s.core.Emit(token.Token{Kind: kind, Flags: token.FromMacro, Span: span})
}

// IsInclude tells {$I name} from the switch {$I+}.
func IsInclude(name string, argument []byte) bool {
	return name == "INCLUDE" || name == "I" && !startsWithSign(argument)
}
