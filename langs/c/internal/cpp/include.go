package cpp

import (
	"bytes"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/langs/c/internal/headers"
	"github.com/tokdump/tokdump/langs/c/internal/lexer"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// includes is the state of source file inclusion (C17 6.10.2).
type includes struct {
	finder     kit.Finder
	preludes   []string                // those yet to be read
	guards     map[string]token.Serial // by file name: the macro that makes the file empty
	once       map[string]bool         // by identity
	identities map[string]string       // by file name
}

// A header is the operand of #include.
type header struct {
	name     string
	isAngled bool
}

// A found is a header that exists.
type found struct {
	path   string
	text   []byte // of a built-in header
	system bool
	index  int // in the list of folders
}

// notSearched is the index of a file that was not found through the list.
const notSearched = -1

func (p *Preprocessor) include(l *line) {
	h, extra := p.readHeader(l)
	switch {
	case h.name == "":
		return
	case p.collecting:
		p.bad(l, "#include cannot stand among the arguments of a macro")
		return
	case len(extra) > 0:
		p.ignoreFrom(l, extra[0])
	}
	f, exists := p.search(h, l.name.Serial == word.IncludeNext)
	if !exists || f.text != nil && !headers.IsComplete(h.name) && !p.file.System {
		p.core.Miss(scan.Unseen{Name: h.name, Pos: l.at.Pos, InPart: exists})
	}
	switch {
	case exists:
		p.open(f, scan.Inclusion{At: l.at})
	case p.finder.RefuseOutside(kit.Folder(p.file.File), h.name, l.at):
	case h.isAngled && headers.Advice(h.name) != "":
		p.core.Warn(token.IncludeNotFound, l.at, "<"+kit.Excerpt([]byte(h.name))+"> is not known; "+headers.Advice(h.name))
	case h.isAngled:
		p.core.Warn(token.IncludeNotFound, l.at, "<"+kit.Excerpt([]byte(h.name))+
			"> is not built in, so its types and macros are unknown; name its folder with -I or --isystem")
	default:
		p.notFound(l, h)
	}
}

func (p *Preprocessor) notFound(l *line, h header) {
	advice := "name its folder with -I"
	if guess := headers.Advice(h.name); guess != "" {
		advice = guess + " If not, " + advice
	}
	p.core.Error(token.IncludeNotFound, l.at, "cannot find the file "+kit.Excerpt([]byte(h.name))+"; "+advice)
}

// open enters a file, unless that would add nothing. It says which it did.
func (p *Preprocessor) open(f found, in scan.Inclusion) bool {
	name := filepath.ToSlash(f.path)
	if p.macro(p.guards[name]) != nil || len(p.once) > 0 && p.once[p.identity(name)] {
		return false
	}
	in.Path, in.Text, in.System = f.path, f.text, f.system
	source := p.core.Include(in)
	if source != nil {
		p.enter(source, f.index)
	}
	return source != nil
}

// enterPrelude starts on the next file given with --include, if there is one.
func (p *Preprocessor) enterPrelude() {
	for entered := false; !entered && len(p.preludes) > 0; p.preludes = p.preludes[1:] {
		f, _ := p.findPrelude(p.preludes[0])
		start := p.core.Main().Pos(0)
		entered = p.open(f, scan.Inclusion{At: token.Span{Pos: start, TextPos: start}, Trusted: true})
	}
}

// readHeader reads "name" or <name>, and returns the tokens after it. Written
// out, a name is not made of tokens; anything else is expanded into one.
func (p *Preprocessor) readHeader(l *line) (header, []token.Token) {
	start, end := l.SkipGap(l.Offset()), l.OffsetOf(l.at.End())
	var h header
	var rest []token.Token
	if closer := map[byte]byte{'"': '"', '<': '>'}[l.Text[start]]; closer != 0 && start < end {
		if size := bytes.IndexByte(l.Text[start+1:end], closer); size >= 0 {
			h = header{string(lexer.Clean(l.Text[start+1:][:size], p.edition)), closer == '>'}
			l.Lexer = l.Within(start+size+2, end)
			rest = p.expandLine(p.rest(l), false)
		}
	} else {
		h, rest = p.headerIn(p.expandLine(p.rest(l), false))
	}
	if message := "#" + string(p.text(l.name)) + ` needs "file" or <file>`; h.name == "" && kit.IsMisquoted(l.Text[start:]) {
		p.bad(l, message+`; type a straight " for each of these quotes`)
	} else if h.name == "" {
		p.bad(l, message)
	}
	return h, rest
}

// headerIn reads a header's name from tokens. The name is "" if there is none.
func (p *Preprocessor) headerIn(tokens []token.Token) (header, []token.Token) {
	if len(tokens) == 0 {
		return header{}, nil
	}
	if text := p.text(tokens[0]); text[0] == '"' && tokens[0].Flags&token.Malformed == 0 {
		return header{name: string(text[1 : len(text)-1])}, tokens[1:]
	}
	end := slices.IndexFunc(tokens, func(t token.Token) bool { return t.Kind == token.Greater })
	if tokens[0].Kind != token.Less || end < 0 {
		return header{}, nil
	}
	var name []byte
	for _, t := range tokens[1:end] {
		if t.Flags&word.SpaceBefore != 0 && len(name) > 0 {
			name = append(name, ' ')
		}
		name = append(name, p.text(t)...)
	}
	return header{string(name), true}, tokens[end+1:]
}

// search looks beside the current file (for "name" only), then in the -I
// folders, the system folders, and the built-in headers. For #include_next it
// starts after the folder that the current file came from.
//
// If no file has just that name, it looks again as DOS and Windows would, where
// letter case does not matter and backslashes part folders.
func (p *Preprocessor) search(h header, next bool) (found, bool) {
	if f, ok := p.searchBy(p.finder.Find, h, next); ok && (f.text == nil || h.isAngled) {
		return f, true
	}
	h.name = strings.ToLower(strings.ReplaceAll(h.name, `\`, "/"))
	return p.searchBy(p.finder.FindLoosely, h, next)
}

func (p *Preprocessor) searchBy(find func(folder, name string) (string, bool), h header, next bool) (found, bool) {
	options, first := &p.core.Options, 0
	if next {
		first = p.file.searchIndex + 1
	}
	if !h.isAngled && !next || filepath.IsAbs(h.name) {
		if path, ok := find(kit.Folder(p.file.File), h.name); ok {
			return found{path: path, system: p.file.System, index: p.file.searchIndex}, true
		}
	}
	folders := slices.Concat(options.IncludeDirs, options.SystemDirs)
	for i := first; i < len(folders); i++ {
		if path, ok := find(folders[i], h.name); ok {
			return found{path: path, system: p.file.System || slices.Contains(options.SystemDirs, folders[i]), index: i}, true
		}
	}
	text, ok := headers.Read(h.name)
	return found{path: predefinedName + "/" + h.name, text: text, system: true, index: len(folders)}, ok && first <= len(folders)
}

func (p *Preprocessor) includeOnce() {
	if p.once == nil {
		p.once, p.identities = map[string]bool{}, map[string]string{}
	}
	p.once[p.identity(p.file.Name)] = true
}

// identity returns the same string for all the names of a file.
func (p *Preprocessor) identity(name string) string {
	if p.identities[name] == "" {
		p.identities[name] = p.core.Resolve(name)
	}
	return p.identities[name]
}
