package parser

import (
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/tokdump/tokdump/langs/c/internal/category"
	"github.com/tokdump/tokdump/langs/c/internal/word"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/symtab"
	"github.com/tokdump/tokdump/token"
)

// reclassify shows the grammar what each identifier acts as: what the scan has flagged it as, a
// keyword that compilers have in every edition, or category.Unknown if it may be a type or macro that
// the scan could not see. The grammar takes such a name for whatever fits.
func reclassify(s *scan.Scanner, tokens []token.Token, _ []token.Diagnostic, as func(int, token.Kind)) {
	kinds := kindsOfNames(s, tokens)
	for i, t := range tokens {
		if t.Kind != token.Identifier {
			continue
		}
		kind := category.ActsAs(t)
		if kind == 0 {
			kind = kinds[t.Serial]
		}
		if kind == 0 && t.Flags&token.FromMacro != 0 && s.File(t.TextPos).Name == "" { // pasted, perhaps from an unexpanded macro
			kind = category.Unknown
		}
		if kind == category.Unknown && isLikeAMacro(s.Text(t)) && !startsDefinition(tokens, i) {
			kind = kindOfUnseenMacro(tokens, i)
		}
		if takesArguments := kind >= category.AttributeMacro && kind <= category.CallMacro; kind != 0 && (!takesArguments || tokens[i+1].Kind == token.LParen) {
			as(i, kind)
		}
	}
	if len(s.Unseen()) == 0 {
		findLostTypedefs(tokens, len(kinds), as)
	}
}

// startsDefinition finds the name of "int _f(void) {", which follows a type and so is no macro.
func startsDefinition(tokens []token.Token, i int) bool {
	if i == 0 || tokens[i+1].Kind != token.LParen || category.Of(tokens[i-1].Kind) != category.BasicType && tokens[i-1].Kind != token.Star {
		return false
	}
	first := tokens[i+2].Kind
	return category.Of(first).StartsType() && tokens[i-1].Kind != token.Star || first == token.RParen && tokens[i+3].Kind == token.LBrace
}

func kindOfUnseenMacro(tokens []token.Token, i int) token.Kind {
	switch next := tokens[i+1].Kind; {
	case next == token.LParen && tokens[i+2].Kind != token.Star:
		return category.CallMacro
	case next == token.String || i > 0 && tokens[i-1].Kind == token.String:
		return token.String
	}
	return category.Unknown
}

// kindsOfNames returns by serial the kind of each name, where the scan has not flagged it.
func kindsOfNames(s *scan.Scanner, tokens []token.Token) []token.Kind {
	lacksDeclarations := len(s.Unseen()) > 0
	kinds := make([]token.Kind, s.Symbols().Len()+1)
	for serial := 1; serial < len(kinds); serial++ {
		name := s.Symbols().Name(token.Serial(serial))
		isUnknown := lacksDeclarations && !isSwapOfKeyword(name) || isFromLibrary(name) || slices.Contains(word.VendorWords, name)
		if kinds[serial] = compilersKind(name); kinds[serial] == 0 && isUnknown {
			kinds[serial] = category.Unknown
		}
	}
	for _, t := range tokens {
		switch {
		case t.Kind == token.TypeName && (kinds[t.Serial] == 0 || kinds[t.Serial] == category.Variable):
			kinds[t.Serial] = category.Unknown // a missing ";" can make the tracker take a type for a new name
		case t.Kind == token.Identifier && kinds[t.Serial] == 0 && category.ActsAs(t) == category.Variable:
			kinds[t.Serial] = category.Variable // the grammar takes it as any name, but repair will make no type of it
		}
	}
	return kinds
}

// isSwapOfKeyword finds retrun and flaot, which no header declares.
func isSwapOfKeyword(name string) bool {
	return slices.ContainsFunc(word.Keywords[:word.While], func(keyword string) bool { return symtab.IsSwap(name, keyword) })
}

// compilersKind is for the names that begin with an underscore, which no program may define.
func compilersKind(name string) token.Kind {
	switch {
	case !strings.HasPrefix(name, "_"):
		return 0
	case strings.HasPrefix(name, "__builtin_"):
		return category.CallMacro
	case name == "__declspec":
		return category.AttributeMacro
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
	return p.Peek(n) == category.Unknown && (isLikeAMacro(p.Text(n)) || slices.Contains(word.VendorWords, p.Text(n)))
}

// isUndeclaredType finds the T of "T x;", "T *x =" and "(T *)", n tokens ahead. If the checker follows, that
// passes for a type, since it can say which is meant or which header has it. Repair knows the keywords better.
func (p *parser) isUndeclaredType(n int) bool {
	if p.Peek(n) != token.Identifier || !p.IsChecked() {
		return false
	}
	next := n + 1
	for p.Peek(next) == token.Star {
		next++
	}
	isAbstract := next > n+1 && p.Peek(next) == token.RParen
	if !isAbstract && (!isName(p.Peek(next)) || !followsDeclaredName(p.Peek(next+1))) {
		return false
	}
	return p.Text(n) != "" && !p.StartsLine(next) && !isNearKeyword(p.Text(n))
}

func followsDeclaredName(kind token.Kind) bool {
	return slices.Contains(kinds{token.Semicolon, token.Comma, token.Equal, token.LBracket, token.LParen, token.RParen}, kind)
}

// isNearKeyword finds Int, flot, integer and retrun.
func isNearKeyword(name string) bool {
	name = strings.ToLower(name)
	return slices.ContainsFunc(word.Keywords[:word.While], func(keyword string) bool {
		slips := len(keyword) / 3
		isContinued := len(keyword) > 2 && strings.HasPrefix(name, keyword) && !strings.Contains(name, "_")
		return isContinued || symtab.Distance(name, keyword, slips) <= slips
	})
}
