package listing

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/tokdump/tokdump/internal/safejson"
	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/listing/internal/text"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// A Symbol is one entry of a cross-reference.
type Symbol struct {
	File   string       `json:"file"` // the one that was scanned
	Serial token.Serial `json:"serial"`
	Name   string       `json:"name"` // as first spelled
	// Role is "keyword", "identifier", "typename" if the name is ever used as one,
	// or "unreserved" for an unused word that only other dialects reserve.
	Role      string     `json:"role"`
	Uses      int        `json:"uses"`
	Lines     []int      `json:"lines"`               // of File
	Elsewhere []FileUses `json:"elsewhere,omitempty"` // in included files
}

// FileUses are the lines of one file that use a name.
type FileUses struct {
	File  string `json:"file"`
	Lines []int  `json:"lines"`
}

// CrossReference returns the names of a scan, in the order of their serials,
// with the lines that use each. It includes reserved words only if asked to.
func CrossReference(s *scan.Scanner, withReserved bool) ([]Symbol, error) {
	symbols, _, err := crossReference(s, withReserved)
	return symbols, err
}

// crossReference also returns the macros, which have no serials.
func crossReference(s *scan.Scanner, withReserved bool) (symbols, macros []Symbol, err error) {
	options := s.Options()
	options.Diagnostics, options.MacroNames = true, true
	if err := s.Rescan(options); err != nil {
		return nil, nil, err
	}
	var marks macroMarks
	extendTo := func(serial int) {
		for len(symbols) < serial {
			next := token.Serial(len(symbols) + 1)
			symbols = append(symbols, Symbol{File: s.Main().Name, Serial: next, Name: s.Symbols().Name(next), Lines: []int{}})
		}
	}
	for t := range s.All() {
		if t.Kind.IsName() {
			extendTo(int(t.Serial))
			symbols[t.Serial-1].addUse(t, s.Position(t.Pos))
		} else if t.Kind == token.MacroName {
			marks.add(t)
		}
	}
	extendTo(s.Symbols().Len())
	kept := symbols[:0]
	for _, symbol := range symbols {
		if symbol.Uses == 0 {
			symbol.Role = map[bool]string{true: "keyword", false: "unreserved"}[s.IsReserved(symbol.Serial)]
		}
		if withReserved || symbol.Uses > 0 && symbol.Role != "keyword" {
			kept = append(kept, symbol)
		}
	}
	return kept, marks.symbols(s), nil
}

// macroMarks holds the places where each macro is named. They come out of order,
// and again and again, since one macro's body may name another.
type macroMarks struct {
	order  []token.Serial
	places map[token.Serial]map[token.Token]bool
}

func (m *macroMarks) add(mark token.Token) {
	if m.places == nil {
		m.places = map[token.Serial]map[token.Token]bool{}
	}
	if m.places[mark.Serial] == nil {
		m.order, m.places[mark.Serial] = append(m.order, mark.Serial), map[token.Token]bool{}
	}
	m.places[mark.Serial][mark] = true
}

func (m *macroMarks) symbols(s *scan.Scanner) (macros []Symbol) {
	for _, id := range m.order {
		marks := slices.SortedFunc(maps.Keys(m.places[id]), func(a, b token.Token) int { return cmp.Compare(a.Pos, b.Pos) })
		macro := Symbol{File: s.Main().Name, Name: s.Text(marks[0]), Role: "macro"}
		for _, mark := range marks {
			macro.addUse(mark, s.Position(mark.Pos))
		}
		macros = append(macros, macro)
	}
	return macros
}

func (s *Symbol) addUse(t token.Token, at token.Position) {
	if s.Uses++; s.Role == "" || s.Role == "keyword" || t.Kind == token.TypeName {
		s.Role = t.Class().String()
	}
	lines := &s.Lines
	if at.File != s.File {
		if n := len(s.Elsewhere); n == 0 || s.Elsewhere[n-1].File != at.File {
			s.Elsewhere = append(s.Elsewhere, FileUses{File: at.File})
		}
		lines = &s.Elsewhere[len(s.Elsewhere)-1].Lines
	}
	if n := len(*lines); n == 0 || (*lines)[n-1] != at.Line {
		*lines = append(*lines, at.Line)
	}
}

// Symbols writes the cross-reference as a table, with the macros at its end.
func Symbols(w io.Writer, s *scan.Scanner, withReserved bool, options Options) error {
	symbols, macros, err := crossReference(s, withReserved)
	if err != nil {
		return err
	}
	symbols = append(symbols, macros...)
	rows := make([]text.SymbolRow, len(symbols))
	for i, symbol := range symbols {
		rows[i] = text.SymbolRow{Serial: int(symbol.Serial), Name: symbol.Name, Role: symbol.Role, Lines: symbol.places()}
	}
	return text.WriteTable(w, s, rows, lines.Settings{Color: options.Color})
}

func (s *Symbol) places() string {
	var places []string
	for _, line := range s.Lines {
		places = append(places, strconv.Itoa(line))
	}
	for _, uses := range s.Elsewhere {
		for _, line := range uses.Lines {
			places = append(places, uses.File+":"+strconv.Itoa(line))
		}
	}
	return strings.Join(places, " ")
}

// SymbolsJSONL writes the cross-reference with one JSON object on each line.
func SymbolsJSONL(w io.Writer, s *scan.Scanner, withReserved bool) error {
	symbols, err := CrossReference(s, withReserved)
	encoder := safejson.NewEncoder(w)
	for i := 0; i < len(symbols) && err == nil; i++ {
		err = encoder.Encode(symbols[i])
	}
	return err
}
