package parser

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/langs/c/internal/role"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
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
		if kind == role.Unknown && isLikeAMacro(s.Text(t)) {
			kind = kindOfUnseenMacro(tokens, i)
		}
		if takesArguments := kind >= role.AttributeMacro && kind <= role.CallMacro; kind != 0 && (!takesArguments || tokens[i+1].Kind == token.LParen) {
			as(i, kind)
		}
	}
}

func kindOfUnseenMacro(tokens []token.Token, i int) token.Kind {
	switch next := tokens[i+1].Kind; {
	case next == token.String || i > 0 && tokens[i-1].Kind == token.String:
		return token.String
	case next == token.LParen && tokens[i+2].Kind != token.Star:
		return role.CallMacro
	}
	return role.Unknown
}

// A usage is what the tokens around a name show it to be, somewhere in the file.
type usage struct{ isType, isVariable bool }

// kindsOfNames returns by serial the kind of each name that is no plain identifier.
func kindsOfNames(s *scan.Scanner, tokens []token.Token, lacksDeclarations bool) []token.Kind {
	used := make([]usage, s.Symbols().Len()+1)
	for i, t := range tokens {
		if t.Kind == token.TypeName || lacksDeclarations && t.Kind == token.Identifier && isBeforeNamesake(tokens[i:]) {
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
			lacksDeclarations && !isSwapOfKeyword(name), isFromLibrary(name), slices.Contains(word.VendorWords, name):
			kinds[serial] = role.Unknown
		}
	}
	return kinds
}

// isBeforeNamesake finds the type in "queue *queue".
func isBeforeNamesake(tokens []token.Token) bool {
	return tokens[1].Serial == tokens[0].Serial || tokens[1].Kind == token.Star && tokens[2].Serial == tokens[0].Serial
}

// isSwapOfKeyword finds retrun and flaot, which no header declares.
func isSwapOfKeyword(name string) bool {
	return slices.ContainsFunc(word.Keywords[:word.While], func(keyword string) bool { return symtab.IsSwap(name, keyword) })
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
	return regexp.MustCompile(`^(\w+_t|u_?(char|short|int|long)|__\w+|fd_set|(PRI|SCN)[diouxX]\w+)$`)
})

func isFromLibrary(name string) bool {
	return (strings.HasSuffix(name, "_t") || strings.Contains("u_PSf", name[:1])) && libraryNames().MatchString(name)
}

func isLikeAMacro(name string) bool {
	return len(name) > 1 && name == strings.ToUpper(name) || strings.HasPrefix(name, "_") || strings.HasPrefix(name, "PRI") || strings.HasPrefix(name, "SCN")
}

// isModifier reports whether the token n ahead may be an unseen macro that adds nothing to the grammar, as WINAPI.
func (p *parser) isModifier(n int) bool {
	return p.Peek(n) == role.Unknown && (isLikeAMacro(p.Text(n)) || slices.Contains(word.VendorWords, p.Text(n)))
}

// startsUnseenLoop reports whether a call has a body, and a name like list_for_each or FOREACH.
func (p *parser) startsUnseenLoop() bool {
	if !p.At(role.Unknown, role.CallMacro) || p.Peek(1) != token.LParen {
		return false
	}
	next := p.Peek(p.afterBrackets(1))
	isForEach := strings.Contains(strings.ToLower(strings.ReplaceAll(p.Text(0), "_", "")), "foreach")
	return next == token.LBrace && (isForEach || p.At(role.CallMacro)) || isForEach && next.IsName()
}
