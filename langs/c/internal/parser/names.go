package parser

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/langs/c/internal/role"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// recast shows the grammar what each identifier acts as: a system macro's guise, a keyword
// that compilers have in every edition, or role.Unknown if it may be a type or macro that
// the scan could not see. The grammar takes such a name for whatever fits.
func recast(s *scan.Scanner, tokens []token.Token, _ []token.Diagnostic, as func(int, token.Kind)) {
	lacksDeclarations := tokens[len(tokens)-1].Flags&role.LacksDeclarations != 0
	kinds := kindsOfNames(s, tokens, lacksDeclarations)
	for i, t := range tokens {
		if t.Kind != token.Identifier {
			continue
		}
		kind := role.GuiseOf(t)
		if kind == 0 {
			kind = kinds[t.Serial]
		}
		if kind == 0 && t.Flags&token.FromMacro != 0 && s.File(t.TextPos).Name == "" { // pasted, perhaps from an unexpanded macro
			kind = role.Unknown
		}
		switch next := tokens[i+1].Kind; {
		case kind >= role.AttributeMacro && kind <= role.CallMacro && next != token.LParen:
		case kind == role.Unknown && (next == token.String || i > 0 && tokens[i-1].Kind == token.String) && isLikeAMacro(s.Text(t)):
			as(i, token.String)
		case kind != 0:
			as(i, kind)
		}
	}
}

// A usage is what the tokens around a name show it to be, somewhere in the file.
type usage struct{ isType, isVariable bool }

// kindsOfNames returns by serial the kind of each name that is no plain identifier.
func kindsOfNames(s *scan.Scanner, tokens []token.Token, lacksDeclarations bool) []token.Kind {
	used := make([]usage, s.Symbols().Len()+1)
	for i, t := range tokens {
		if t.Kind == token.TypeName {
			used[t.Serial].isType = true
		} else if t.Kind == token.Identifier && i > 0 && isVariable(tokens[i-1].Kind, tokens[i+1].Kind) {
			used[t.Serial].isVariable = true
		}
	}
	kinds := make([]token.Kind, len(used))
	for serial := 1; serial < len(used); serial++ {
		name := s.Symbols().Name(token.Serial(serial))
		switch kinds[serial] = compilersKind(name); {
		case kinds[serial] != 0:
		case used[serial].isVariable && !used[serial].isType:
			kinds[serial] = role.Variable
		case used[serial].isType, // a missing ";" can make the tracker take a type for a new variable
			lacksDeclarations, isFromLibrary(name), slices.Contains(word.VendorWords, name):
			kinds[serial] = role.Unknown
		}
	}
	return kinds
}

func isVariable(before, after token.Kind) bool {
	switch {
	case before == token.Dot || before == token.MinusGreater:
		return false
	case after == token.Semicolon || after == token.Comma || after == token.RParen || after == token.LBracket || after == token.Equal:
		return role.Of(before) == role.BasicType && after != token.RParen || before == token.Amp || after == token.Equal
	}
	return isAssignment(after) || after == token.Dot || after == token.MinusGreater || after == token.PlusPlus
}

// compilersKind is for the names that begin with an underscore, which no program may define.
func compilersKind(name string) token.Kind {
	switch {
	case !strings.HasPrefix(name, "_"):
		return 0
	case strings.HasPrefix(name, "__builtin_"):
		return role.CallMacro
	case name == "__declspec":
		return role.AttributeMacro
	case name == "__complex":
		return word.GNUComplex
	case name == "__real" || name == "__imag":
		return word.GNUReal
	}
	return token.Kind(slices.Index(word.Keywords, name) + 1)
}

// A real C library's headers declare more than the standard asks, and so than the built-in ones.
var libraryNames = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(\w+_t|u_?(char|short|int|long)|__\w+|(PRI|SCN)[diouxX]\w+)$`)
})

func isFromLibrary(name string) bool {
	return (strings.HasSuffix(name, "_t") || name[0] == 'u' || name[0] == '_' || name[0] == 'P' || name[0] == 'S') && libraryNames().MatchString(name)
}

func isLikeAMacro(name string) bool {
	return len(name) > 1 && name == strings.ToUpper(name) || strings.HasPrefix(name, "PRI") || strings.HasPrefix(name, "SCN")
}

// isForEach reports whether the current name is like list_for_each or FOREACH.
func (p *parser) isForEach() bool {
	name := p.Text(0)
	return strings.Contains(strings.ToLower(strings.ReplaceAll(name, "_", "")), "foreach") || isLikeAMacro(name)
}
