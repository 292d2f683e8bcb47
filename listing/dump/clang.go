package dump

import (
	"bytes"
	"fmt"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/tokdump/tokdump/listing/internal/sink"
	"github.com/tokdump/tokdump/scan"
	"github.com/tokdump/tokdump/token"
)

// Clang returns the format of "clang -cc1 -dump-tokens", version 19. On
// preprocessed C the two are equal, byte for byte.
func Clang() Format {
	return Format{start: func(s *scan.Scanner, options *scan.Options) (printFunc, error) {
		if s.Language().Name != "c" {
			return nil, fmt.Errorf("%s: the clang format is for C only", s.Main().Name)
		}
		options.Comments = true // they decide the flags of the token after them
		return (&clangRun{scanner: s}).print, nil
	}}
}

type clangRun struct {
	scanner     *scan.Scanner
	reached     token.Pos // the end of the last record
	startOfLine bool      // as far as the gaps since the last token tell
	afterSpace  bool
}

func (c *clangRun) print(out *sink.Buffer, r *record) error {
	switch t := r.token; {
	case r.diagnostic.Problem == token.IllegalCharacter && t.Pos >= c.reached:
		for i, size := 0, 0; i < len(r.text) && t.Pos == t.TextPos; i += size {
			_, size = utf8.DecodeRune(r.text[i:])
			pos := t.Pos + token.Pos(i)
			c.write(out, "unknown", token.Token{Span: token.Span{Pos: pos, TextPos: pos, Len: uint32(size)}})
		}
	case t.Kind == token.Comment:
		c.cross(t)
		c.afterSpace = true
	case t.Kind == token.EOF:
		c.writeEOF(out, t.Pos)
	case t.Kind.IsToken():
		c.write(out, clangKind(r), t)
	}
	return nil
}

// cross takes in the gap before a record.
func (c *clangRun) cross(t token.Token) {
	file := c.scanner.File(t.Pos)
	from := 0
	if file.Contains(c.reached) {
		from = min(file.Offset(c.reached), file.Offset(t.Pos))
	} else {
		c.startOfLine = true
	}
	if gap := bytes.ReplaceAll(file.Text()[from:file.Offset(t.Pos)], []byte("\\\n"), nil); len(gap) > 0 {
		c.startOfLine = c.startOfLine || bytes.IndexByte(gap, '\n') >= 0
		c.afterSpace = strings.IndexByte(" \t\v\f", gap[len(gap)-1]) >= 0
	}
	if c.reached = t.Pos; t.Pos == t.TextPos {
		c.reached = t.End()
	}
}

func (c *clangRun) write(out *sink.Buffer, kind string, t token.Token) {
	c.cross(t)
	out.Add(kind, " '", c.scanner.Text(t), "'\t")
	if c.startOfLine {
		out.Add(" [StartOfLine]")
	}
	if c.afterSpace {
		out.Add(" [LeadingSpace]")
	}
	if t.Flags&token.Spliced != 0 {
		out.Add(" [UnClean='", c.scanner.Text(token.Token{Span: t.Span}), "']")
	}
	out.Add("\tLoc=<", c.location(t.Pos))
	if t.Pos != t.TextPos {
		out.Add(" <Spelling=", c.location(t.TextPos), ">")
	}
	out.Add(">\n")
	c.startOfLine, c.afterSpace = false, false
}

// writeEOF puts the end of the file before its last line end, as clang does.
func (c *clangRun) writeEOF(out *sink.Buffer, pos token.Pos) {
	if bytes.HasSuffix(c.scanner.Main().Text(), []byte{'\n'}) {
		pos--
	}
	out.Add("eof ''\t\tLoc=<", c.location(pos), ">\n")
}

// location counts the column in bytes.
func (c *clangRun) location(pos token.Pos) string {
	file, at := c.scanner.File(pos), c.scanner.Position(pos)
	if file.Name == "" {
		return "<scratch space>:2:1"
	}
	line, _ := file.Locate(pos)
	start, _ := file.Line(line)
	at.Col = file.Offset(pos) - start + 1
	return at.String()
}

func clangKind(r *record) string {
	switch t := r.token; t.Class() {
	case token.ClassInteger, token.ClassReal:
		return "numeric_constant"
	case token.ClassString, token.ClassChar:
		return clangLiteralKind(r)
	case token.ClassOperator:
		return clangNames()[t.Kind.String()]
	}
	if name := clangNames()[string(r.text)]; name != "" {
		return name
	}
	if r.token.Kind.IsKeyword() {
		return string(r.text)
	}
	return "identifier"
}

var clangPrefixes = map[string]string{"L": "wide_", "u8": "utf8_", "u": "utf16_", "U": "utf32_"}

func clangLiteralKind(r *record) string {
	open := bytes.IndexAny(r.text, `"'`)
	body := bytes.ReplaceAll(r.text[open+1:], []byte(`\\`), []byte("__"))
	isClosed := bytes.HasSuffix(body, r.text[open:open+1]) && !bytes.HasSuffix(body[:len(body)-1], []byte(`\`))
	switch prefix := clangPrefixes[string(r.text[:open])]; {
	case !isClosed || r.token.Kind == token.Char && len(body) == 1:
		return "unknown"
	case r.token.Kind == token.Char:
		return prefix + "char_constant"
	default:
		return prefix + "string_literal"
	}
}

// clangNames gives clang's names for the punctuators, and for the words that it
// reserves in every edition.
var clangNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	pairs := strings.Fields(`[ l_square  ] r_square  ( l_paren  ) r_paren  { l_brace  } r_brace  . period  ... ellipsis
		& amp  && ampamp  &= ampequal  * star  *= starequal  + plus  ++ plusplus  += plusequal
		- minus  -> arrow  -- minusminus  -= minusequal  ~ tilde  ! exclaim  != exclaimequal  / slash  /= slashequal
		% percent  %= percentequal  < less  << lessless  <= lessequal  <<= lesslessequal
		> greater  >> greatergreater  >= greaterequal  >>= greatergreaterequal  ^ caret  ^= caretequal
		| pipe  || pipepipe  |= pipeequal  ? question  : colon  :: coloncolon  ; semi  = equal  == equalequal
		, comma  # hash  ## hashhash  __fp16 half  __complex _Complex  __complex__ _Complex`)
	for i := 0; i < len(pairs); i += 2 {
		names[pairs[i]] = pairs[i+1]
	}
	for _, word := range strings.Fields("asm const inline restrict signed typeof typeof_unqual volatile") {
		names["__"+word], names["__"+word+"__"] = word, word
	}
	for _, word := range strings.Fields("__alignof __attribute __imag __real") {
		names[word], names[word+"__"] = word, word
	}
	for _, word := range strings.Fields(`_Alignas _Alignof _Atomic _BitInt _Bool _Complex _Decimal32 _Decimal64 _Decimal128
		_ExtInt _Float16 _Generic _Imaginary _Nonnull _Noreturn _Null_unspecified _Nullable _Nullable_result _Static_assert
		_Thread_local __FUNCTION__ __PRETTY_FUNCTION__ __auto_type __bf16 __builtin_COLUMN __builtin_FILE
		__builtin_FILE_NAME __builtin_FUNCTION __builtin_LINE __builtin_available __builtin_bit_cast __builtin_choose_expr
		__builtin_convertvector __builtin_offsetof __builtin_omp_required_simd_align __builtin_ptrauth_type_discriminator
		__builtin_types_compatible_p __builtin_va_arg __builtin_vectorelements __cdecl __extension__ __fastcall __float128
		__func__ __funcref __ibm128 __int128 __is_bitwise_cloneable __is_destructible __is_nothrow_destructible __label__
		__module_private__ __objc_no __objc_yes __pascal __private_extern__ __regcall __stdcall __thiscall __thread __vectorcall`) {
		names[word] = word
	}
	return names
})
