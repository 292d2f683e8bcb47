package ada

import (
	"encoding/binary"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/tokdump/tokdump/langs/internal/kit"
	"github.com/tokdump/tokdump/token"
)

// names knows which names are malformed. A name is judged once, when it is new
// to the symbol table, and not at each of its uses.
type names struct {
	judged token.Serial // the last that has been
	faults map[token.Serial]string
}

// checkNames puts an error after each malformed identifier of the batch.
func (l *lexer) checkNames() {
	symbols := l.core.Symbols
	for l.names.judged = max(l.names.judged, token.Serial(l.edition)); int(l.names.judged) < symbols.Len(); {
		l.names.judged++
		if name := symbols.Spelling(l.names.judged); !isPlainlyRight(name) {
			l.judge(l.names.judged, string(name))
		}
	}
	if len(l.names.faults) == 0 && (l.edition != ada95 || l.Ordinary) {
		return
	}
	records := slices.Clone(l.core.Batch())
	l.core.Resize(0)
	for _, t := range records {
		if l.core.Emit(t); t.Kind == token.Identifier && l.faultOf(t) != "" {
			kit.FlagLast(l.core, token.Malformed)
			l.core.Error(token.BadIdentifier, t.Span, l.faultOf(t))
		}
	}
}

// faultOf judges Ada 95's names as they are written: ÿ is Latin-1, but Ÿ is not.
func (l *lexer) faultOf(name token.Token) string {
	if text := l.core.Bytes(name.Span); l.edition == ada95 && utf8.RuneCount(text) < len(text) {
		return l.identifierFault(string(text))
	}
	return l.names.faults[name.Serial]
}

func (l *lexer) judge(serial token.Serial, name string) {
	if fault := l.identifierFault(name); fault != "" {
		if l.names.faults == nil {
			l.names.faults = map[token.Serial]string{}
		}
		l.names.faults[serial] = fault
	}
}

// isPlainlyRight reports whether a name is ASCII, with underscores only between
// letters or digits. It tests eight bytes at a time, with no branch on what they are.
func isPlainlyRight(name []byte) bool {
	const ones, highs = 0x0101010101010101, 0x8080808080808080
	if cap(name)-len(name) < 8 || name[0] == '_' || name[len(name)-1] == '_' {
		return false
	}
	var wrong uint64
	for i := 0; i < len(name); i += 7 {
		word := binary.LittleEndian.Uint64(name[i:i+8]) & (1<<(8*min(len(name)-i, 8)) - 1)
		underscores := ^((word ^ '_'*ones) + 0x7F*ones)
		wrong |= word | underscores&(underscores>>8)
	}
	return wrong&highs == 0
}

// identifierFault returns the rule of RM 2.3 that a name breaks, or "".
func (l *lexer) identifierFault(name string) string {
	afterConnector := false
	for i, r := range name {
		connector := unicode.Is(unicode.Pc, r)
		switch {
		case connector && i == 0:
			return "an identifier must start with a letter, not an underscore"
		case connector && afterConnector:
			return "an identifier may not have two underscores in a row"
		case r >= utf8.RuneSelf && l.edition == ada83:
			return "Ada 83 allows only ASCII in an identifier, not " + kit.Describe(r)
		case r > unicode.MaxLatin1 && l.edition == ada95:
			return "Ada 95 allows only Latin-1 in an identifier, not " + kit.Describe(r)
		}
		afterConnector = connector
	}
	if afterConnector {
		return "an identifier may not end with an underscore"
	}
	return ""
}
