package scan

import (
	"bytes"
	"unicode/utf8"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/scan/internal/spelling"
	"github.com/tokdump/tokdump/token"
)

// A reviewer is the state of the checks that are the same in every language.
type reviewer struct {
	misspelled map[token.Serial]string // names, and the reserved word that each resembles
	lookAlikes *spelling.LookAlikes    // nil while the text is all ASCII
	unreviewed []token.Token           // a copy of the batch, kept to be reused
}

func (s *Scanner) vocabulary() spelling.Vocabulary {
	return spelling.Vocabulary{Symbols: s.core.Symbols, Rule: s.core.rule, IsReserved: s.IsReserved, LabelWords: s.language.LabelWords}
}

// findMisspellings scans the whole file once beforehand.
func (s *Scanner) findMisspellings(options Options) error {
	options.IsTypeName, options.Diagnostics = nil, true
	err := s.begin(options)
	if err == nil {
		s.misspelled = s.vocabulary().Slips(s.All())
	}
	return err
}

// review makes those checks on a finished batch. It stays out of the lexers'
// rules, and most scans skip it.
func (s *Scanner) review() {
	c := s.core
	if !s.findLookAlikes() && !c.damaged && !c.Options.WarnCommentInString && len(s.misspelled) == 0 {
		return
	}
	s.unreviewed = append(s.unreviewed[:0], c.batch...)
	c.batch = c.batch[:0]
	for _, t := range s.unreviewed {
		isField := s.lookAlikes != nil && t.Kind == token.Identifier && c.previous(1) == token.Dot
		c.Emit(t)
		if t.Kind == token.String || t.Kind == token.Char {
			s.checkDecoded(t)
		}
		if t.Kind == token.String && c.Options.WarnCommentInString {
			s.checkDelimiters(t)
		}
		if (t.Kind == token.Identifier || t.Kind == token.TypeName) && s.lookAlikes != nil {
			s.checkLook(t, isField)
		}
		if word := s.misspelled[t.Serial]; word != "" && t.Kind == token.Identifier {
			c.Warn(token.AlmostReserved, t.Span, "did you mean the reserved word '"+word+"'?")
		}
	}
}

// findLookAlikes reports whether the batch has any.
func (s *Scanner) findLookAlikes() bool {
	if !s.core.nonASCII {
		return false
	}
	if s.lookAlikes == nil {
		s.lookAlikes = &spelling.LookAlikes{Vocabulary: s.vocabulary()}
	}
	s.lookAlikes.JudgeNewNames()
	return len(s.lookAlikes.Warnings) > 0
}

func (s *Scanner) checkLook(t token.Token, isField bool) {
	w, isSuspect := s.lookAlikes.Warnings[t.Serial]
	if !isSuspect {
		return
	}
	delete(s.lookAlikes.Warnings, t.Serial)
	if isField && w.Twin != 0 && utf8.RuneCount(s.Bytes(t)) == int(t.Len) { // p.x beside a Russian variable х
		return
	}
	var notes []token.Note
	if w.Twin != 0 {
		notes = []token.Note{{Pos: s.core.Symbols.First(w.Twin), Message: "the other name is here"}}
	}
	s.core.Warn(token.SuspectCharacter, t.Span, w.Message, notes...)
}

// checkDecoded reports a literal whose value was lost in decoding. Elsewhere
// the replacement character is illegal anyway, or harmless.
func (s *Scanner) checkDecoded(t token.Token) {
	if s.File(t.TextPos).source.Decoding.Damaged && bytes.Contains(s.Bytes(t), []byte(charset.Replacement)) {
		s.core.Error(token.IllegalCharacter, t.Span,
			"this literal holds bytes that are not valid in the file's encoding; name the right one with --encoding")
	}
}

// checkDelimiters warns of a string that would break if the code around it were
// commented out, or that may have swallowed a comment.
func (s *Scanner) checkDelimiters(t token.Token) {
	for _, delimiter := range s.language.CommentDelimiters {
		if bytes.Contains(s.Bytes(t), []byte(delimiter)) {
			s.core.Warn(token.CommentInString, t.Span, "this string holds "+delimiter+", which is no comment delimiter here")
			return
		}
	}
}
