package scan

import (
	"fmt"
	"slices"
	"strings"

	"github.com/tokdump/tokdump/token"
)

// A Language describes a scanner to the rest of the front end.
type Language struct {
	Name       string
	Extensions []string // in lower case, with the dot
	Dialects   []string

	// NewLexer starts a scan of core.Main(). It calls NewBase or core.Reserve;
	// if it does not, the language has no reserved words.
	NewLexer func(core *Core) (Lexer, error)

	// DeclaredEncoding, which may be nil, finds the name that an undecoded file gives
	// its own encoding. If it is not certain to count, it only sways the guess.
	// So does the name "dos", for a file that names none but uses a library of that system.
	DeclaredEncoding func(text []byte) (name string, isCertain bool)
	// KeepsLoneCR leaves a CR without an LF in the main file's text, where it ends no line.
	KeepsLoneCR bool
	// DefaultDialect, which may be nil, names the dialect of a file that shows no other.
	DefaultDialect func(fileName string) string
	// GuessDialect, which may be nil, is asked when the options name no dialect. It
	// returns "" for the default. A doubt says why the answer may be wrong.
	GuessDialect func(main *File) (dialect, doubt string)

	// CommentDelimiters are for Options.WarnCommentInString.
	CommentDelimiters []string
	// LabelWords are the reserved words that a colon may follow, for Options.WarnAlmostReserved.
	LabelWords []string
	// NewLayout, which may be nil, starts re-indenting a file.
	NewLayout func() Layout
	// Parser, which may be nil, is for Options.Syntax. It is a *syntax.Grammar.
	Parser Parser
}

// A Parser finds syntax errors.
type Parser interface {
	// Check rescans a file, and returns its syntax errors. Each starts where a token
	// does, or is empty and stands at a token's end.
	Check(*Scanner) ([]token.Diagnostic, error)
}

// A Layout knows how programs of a language are indented. It is given the
// records of a raw scan, comments included, in order.
type Layout interface {
	// Place says where a record belongs, given the kind of the next token.
	Place(t token.Token, next token.Kind) Placement
}

// A Placement is where a record belongs.
type Placement struct {
	Indent  int  // the blanks before it, if it starts a line
	NewLine bool // it should start one
}

// A Reserver is a Lexer whose dialect reserves only some of the words that its
// symbol table starts with.
type Reserver interface {
	Reserves(word token.Serial) bool
}

// A Lexer is the part of a scanner that knows a language's rules.
type Lexer interface {
	// Fill emits records until the core is Full or EOF has been emitted. It may
	// stop sooner.
	Fill()
	// AppendValue appends the value of a literal, and reports whether it has one.
	AppendValue(dst []byte, literal token.Token) ([]byte, bool)
}

// A Splicer is a Lexer whose tokens may be broken across lines.
type Splicer interface {
	// Unsplice returns the text of a token marked Spliced, joined up again.
	Unsplice(text []byte) []byte
}

// A typeAsker is a Lexer that obeys Options.IsTypeName.
type typeAsker interface{ AsksForTypeNames() }

// A Namer is a Lexer with kinds from token.FirstRule on.
type Namer interface {
	KindName(token.Kind) string
}

// A Stopper is a Lexer that holds something which must be let go, such as a
// coroutine, when its scanner is restarted, closed or forgotten.
type Stopper interface {
	Stop()
}

// CheckDialect returns an error unless the language has the named dialect. The
// empty name stands for the default.
func (l *Language) CheckDialect(name string) error {
	if name == "" || slices.Contains(l.Dialects, name) {
		return nil
	}
	if len(l.Dialects) == 0 {
		return fmt.Errorf("%s has no dialects, so %q cannot be chosen", l.Name, name)
	}
	return fmt.Errorf("%s has no dialect %q; choose one of %s", l.Name, name, strings.Join(l.Dialects, ", "))
}
