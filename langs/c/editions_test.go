package c_test

import (
	"testing"

	"github.com/tokdump/tokdump/langs/c"
	"github.com/tokdump/tokdump/langs/internal/scantest"
)

// Section 6.4.1 of each edition of the standard, and GCC's alternate keywords.
const (
	words89 = `auto break case char const continue default do double else enum extern float for goto if int long register
		return short signed sizeof static struct switch typedef union unsigned void volatile while `
	words99  = words89 + "inline restrict _Bool _Complex _Imaginary "
	words11  = words99 + "_Alignas _Alignof _Atomic _Generic _Noreturn _Static_assert _Thread_local "
	gnuWords = `typeof __alignof __alignof__ __asm __asm__ __attribute __attribute__ __auto_type __complex__ __const __const__
		__extension__ __imag__ __inline __inline__ __int128 __label__ __real__ __restrict __restrict__ __signed __signed__
		__thread __typeof __typeof__ __volatile __volatile__ `
	words23 = words11 + gnuWords + `alignas alignof bool constexpr false nullptr static_assert thread_local true typeof_unqual
		_BitInt _Decimal128 _Decimal32 _Decimal64`
)

func TestReservedWords(t *testing.T) {
	scantest.CheckWords(t, c.Language, map[string]string{
		"c89": words89, "c99": words99, "c11": words11, "c17": words11, "c23": words23, "gnu17": words11 + gnuWords + "asm",
	})
}

func TestFeatures(t *testing.T) {
	const (
		since11     = "c11 c17 c23 gnu17"
		since99     = "c99 " + since11
		punctuators = "[ ] ( ) { } . -> ++ -- & * + - ~ ! / % << >> < > <= >= == != ^ | && || ? : ; ... = *= /= %= += -= <<= >>= &= ^= |= , # ##"
	)
	scantest.CheckFeatures(t, c.Language, c.Language.Dialects, []scantest.Feature{
		{Source: punctuators, Want: punctuators, In: "c89 " + since99},
		{Source: `a ??= ??( ??) ??' ??< ??! ??> ??- '??/n'`, Want: "a # [ ] ^ { | } ~ char(\n)", In: "c89 c99 c11 c17"},
		{Source: "a // b", Want: "a", In: since99},
		{Source: "<:", Want: "[", In: since99},
		{Source: ":>", Want: "]", In: since99},
		{Source: "<%", Want: "{", In: since99},
		{Source: "%>", Want: "}", In: since99},
		{Source: "a %: %:%:", Want: "a # ##", In: since99},
		{Source: "1LL", Want: "integer(1)", In: since99},
		{Source: "0x1p+3", Want: "real(8)", In: since99},
		{Source: `\u00E9\U000000E9`, Want: `\u00E9\U000000E9`, In: since99},
		{Source: `"\u00E9"`, Want: "string(é)", In: since99},
		{Source: `"\U000000E9"`, Want: "string(é)", In: since99},
		{Source: "é a·\u0301", Want: "é a·\u0301", In: since99},
		{Source: "😀", Want: "😀", In: "c99 c11 c17 gnu17"},
		{Source: `L"a" L'b'`, Want: "string(a) char(b)", In: "c89 " + since99},
		{Source: `u"a" U'b'`, Want: "string(a) char(b)", In: since11},
		{Source: `u8"a"`, Want: "string(a)", In: since11},
		{Source: "0b11", Want: "integer(3)", In: "c23 gnu17"},
		{Source: "::", Want: "::", In: "c23 gnu17"},
		{Source: "1'0", Want: "integer(10)", In: "c23"},
		{Source: "7wb", Want: "integer(7)", In: "c23"},
		{Source: "1.5dd", Want: "real(1.5)", In: "c23 gnu17"},
		{Source: "u8'a'", Want: "char(a)", In: "c23"},
		{Source: `"\u0041"`, Want: "string(A)", In: "c23"},
		{Source: "$a a$", Want: "$a a$", In: "gnu17"},
		{Source: `'\e'`, Want: "char(\x1B)", In: "gnu17"},
		{Source: "2.5i", Want: "real(2.5)", In: "gnu17"},
	}, nil)
}

func TestEdges(t *testing.T) { scantest.CheckEdges(t, c.Language) }
