package word

import "github.com/tokdump/tokdump/token"

// The keywords of all editions. Their codes are their serials.
const (
	// C89.

	Auto token.Kind = iota + 1
	Break
	Case
	Char
	Const
	Continue
	Default
	Do
	Double
	Else
	Enum
	Extern
	Float
	For
	Goto
	If
	Int
	Long
	Register
	Return
	Short
	Signed
	Sizeof
	Static
	Struct
	Switch
	Typedef
	Union
	Unsigned
	Void
	Volatile
	While

	// C99.

	Inline
	Restrict
	UnderscoreBool
	Complex
	Imaginary

	// C11.

	UnderscoreAlignas
	UnderscoreAlignof
	Atomic
	Generic
	Noreturn
	UnderscoreStaticAssert
	UnderscoreThreadLocal

	// GNU C.

	Typeof
	Asm
	GNUAsmShort
	GNUAsm
	GNUAttributeShort
	GNUAttribute
	GNUExtension
	GNUInlineShort
	GNUInline
	GNURestrictShort
	GNURestrict
	GNUConstShort
	GNUConst
	GNUVolatileShort
	GNUVolatile
	GNUSignedShort
	GNUSigned
	GNUTypeofShort
	GNUTypeof
	GNUAlignofShort
	GNUAlignof
	GNUThread
	GNUInt128
	GNULabel
	GNUAutoType
	GNUComplex
	GNUReal
	GNUImag

	// C23, which also has typeof.

	Alignas
	Alignof
	Bool
	Constexpr
	False
	Nullptr
	StaticAssert
	ThreadLocal
	True
	TypeofUnqual
	BitInt
	Decimal32
	Decimal64
	Decimal128
)

// Keywords is in the order of the codes above.
var Keywords = []string{
	"auto", "break", "case", "char", "const", "continue", "default", "do", "double", "else", "enum",
	"extern", "float", "for", "goto", "if", "int", "long", "register", "return", "short", "signed",
	"sizeof", "static", "struct", "switch", "typedef", "union", "unsigned", "void", "volatile", "while",
	"inline", "restrict", "_Bool", "_Complex", "_Imaginary",
	"_Alignas", "_Alignof", "_Atomic", "_Generic", "_Noreturn", "_Static_assert", "_Thread_local",
	"typeof", "asm", "__asm", "__asm__", "__attribute", "__attribute__", "__extension__", "__inline",
	"__inline__", "__restrict", "__restrict__", "__const", "__const__", "__volatile", "__volatile__",
	"__signed", "__signed__", "__typeof", "__typeof__", "__alignof", "__alignof__", "__thread",
	"__int128", "__label__", "__auto_type", "__complex__", "__real__", "__imag__",
	"alignas", "alignof", "bool", "constexpr", "false", "nullptr", "static_assert", "thread_local",
	"true", "typeof_unqual", "_BitInt", "_Decimal32", "_Decimal64", "_Decimal128",
}
