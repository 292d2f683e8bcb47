package listing

import (
	"io"
	"strings"

	"github.com/tokdump/tokdump/listing/internal/lines"
	"github.com/tokdump/tokdump/listing/internal/text"
	"github.com/tokdump/tokdump/scan/syntax"
	"github.com/tokdump/tokdump/token"
)

// Scopes writes a unit's declarations as a table, in which those of an inner block are
// indented under the routine that it belongs to.
func Scopes(w io.Writer, u *syntax.Unit, options Options) error {
	const deepest = 20 // levels that are indented
	var rows []text.ScopeRow
	for _, d := range u.Declarations() {
		uses := Symbol{File: u.Main().Name}
		for _, pos := range d.Uses {
			uses.addUse(token.Token{}, u.Position(pos))
		}
		rows = append(rows, text.ScopeRow{
			Line: u.Position(d.Pos).Line, Level: d.Block.Level, Name: strings.Repeat("  ", min(d.Block.Level, deepest)) + d.Name,
			Kind: string(d.Kind), Type: d.Type, Uses: uses.places(),
		})
	}
	return text.WriteScopes(w, u.Scanner(), rows, lines.Settings{Color: options.Color})
}
