package c

import "github.com/tokdump/tokdump/langs/c/internal/word"

// The keywords. In an edition that lacks one, it is an identifier. A name that
// begins with Underscore stands for the older spelling, such as _Bool; one that
// begins with GNU, for a spelling such as __inline__, or __inline if it ends in
// Short.
const (
	Auto                   = word.Auto
	Break                  = word.Break
	Case                   = word.Case
	Char                   = word.Char
	Const                  = word.Const
	Continue               = word.Continue
	Default                = word.Default
	Do                     = word.Do
	Double                 = word.Double
	Else                   = word.Else
	Enum                   = word.Enum
	Extern                 = word.Extern
	Float                  = word.Float
	For                    = word.For
	Goto                   = word.Goto
	If                     = word.If
	Int                    = word.Int
	Long                   = word.Long
	Register               = word.Register
	Return                 = word.Return
	Short                  = word.Short
	Signed                 = word.Signed
	Sizeof                 = word.Sizeof
	Static                 = word.Static
	Struct                 = word.Struct
	Switch                 = word.Switch
	Typedef                = word.Typedef
	Union                  = word.Union
	Unsigned               = word.Unsigned
	Void                   = word.Void
	Volatile               = word.Volatile
	While                  = word.While
	Inline                 = word.Inline
	Restrict               = word.Restrict
	UnderscoreBool         = word.UnderscoreBool
	Complex                = word.Complex
	Imaginary              = word.Imaginary
	UnderscoreAlignas      = word.UnderscoreAlignas
	UnderscoreAlignof      = word.UnderscoreAlignof
	Atomic                 = word.Atomic
	Generic                = word.Generic
	Noreturn               = word.Noreturn
	UnderscoreStaticAssert = word.UnderscoreStaticAssert
	UnderscoreThreadLocal  = word.UnderscoreThreadLocal
	Typeof                 = word.Typeof
	Asm                    = word.Asm
	GNUAsmShort            = word.GNUAsmShort
	GNUAsm                 = word.GNUAsm
	GNUAttributeShort      = word.GNUAttributeShort
	GNUAttribute           = word.GNUAttribute
	GNUExtension           = word.GNUExtension
	GNUInlineShort         = word.GNUInlineShort
	GNUInline              = word.GNUInline
	GNURestrictShort       = word.GNURestrictShort
	GNURestrict            = word.GNURestrict
	GNUConstShort          = word.GNUConstShort
	GNUConst               = word.GNUConst
	GNUVolatileShort       = word.GNUVolatileShort
	GNUVolatile            = word.GNUVolatile
	GNUSignedShort         = word.GNUSignedShort
	GNUSigned              = word.GNUSigned
	GNUTypeofShort         = word.GNUTypeofShort
	GNUTypeof              = word.GNUTypeof
	GNUAlignofShort        = word.GNUAlignofShort
	GNUAlignof             = word.GNUAlignof
	GNUThread              = word.GNUThread
	GNUInt128              = word.GNUInt128
	GNULabel               = word.GNULabel
	GNUAutoType            = word.GNUAutoType
	GNUComplex             = word.GNUComplex
	GNUReal                = word.GNUReal
	GNUImag                = word.GNUImag
	Alignas                = word.Alignas
	Alignof                = word.Alignof
	Bool                   = word.Bool
	Constexpr              = word.Constexpr
	False                  = word.False
	Nullptr                = word.Nullptr
	StaticAssert           = word.StaticAssert
	ThreadLocal            = word.ThreadLocal
	True                   = word.True
	TypeofUnqual           = word.TypeofUnqual
	BitInt                 = word.BitInt
	Decimal32              = word.Decimal32
	Decimal64              = word.Decimal64
	Decimal128             = word.Decimal128
)
