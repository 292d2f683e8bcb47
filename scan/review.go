package scan

import (
	"bytes"

	"github.com/tokdump/tokdump/scan/internal/charset"
	"github.com/tokdump/tokdump/token"
)

// review makes the checks that are the same in every language, on a finished
// batch. It stays out of the lexers' loops, and most scans skip it.
func (s *Scanner) review() {
	c := s.core
	if c.nonASCII {
		s.findLookAlikes()
	}
	if len(s.lookAlikes.pending) == 0 && !c.damaged && !c.Options.WarnCommentInString && len(s.suspects) == 0 {
		return
	}
	s.unreviewed = append(s.unreviewed[:0], c.batch...)
	c.batch = c.batch[:0]
	for _, t := range s.unreviewed {
		c.Emit(t)
		if t.Kind == token.String || t.Kind == token.Char {
			s.checkDecoded(t)
		}
		if t.Kind == token.String && c.Options.WarnCommentInString {
			s.checkDelimiters(t)
		}
		if t.Kind == token.Identifier || t.Kind == token.TypeName {
			s.warnOfLookAlike(t)
		}
		if word := s.suspects[t.Serial]; word != "" && t.Kind == token.Identifier {
			c.Warn(token.AlmostReserved, t.Span, "did you mean the reserved word '"+word+"'?")
		}
	}
}

// checkDecoded reports a literal whose value was lost in decoding. Elsewhere
// the replacement character is illegal anyway, or harmless.
func (s *Scanner) checkDecoded(t token.Token) {
	if s.File(t.TextPos).source.decoding.Damaged && bytes.Contains(s.Bytes(t), []byte(charset.Replacement)) {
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
