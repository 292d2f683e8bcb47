//go:build !purego

#include "textflag.h"

// SPLAT fills the 32 lanes of a register with one byte.
#define SPLAT(value, x, y) \
	MOVL $(value), AX; \
	VMOVD AX, x; \
	VPBROADCASTB x, y

// BETWEEN sets the lanes of out in which in - lo <= width, without sign.
#define BETWEEN(in, lo, width, out) \
	VPSUBB lo, in, out; \
	VPMINUB width, out, Y3; \
	VPCMPEQB Y3, out, out

// func classifyAVX2(text *byte, count int, blanks, names *byte) (lineFeeds int, nonASCII, oddBreaks uint32)
TEXT ·classifyAVX2(SB), NOSPLIT, $0-48
	MOVQ text+0(FP), SI
	MOVQ count+8(FP), CX
	MOVQ blanks+16(FP), DI
	MOVQ names+24(FP), DX

	SPLAT(0x20, X6, Y6)   // a space, and the bit that makes a letter small
	SPLAT(9, X7, Y7)      // a tab, and '9' - '0'
	SPLAT(4, X8, Y8)      // carriage return - tab
	SPLAT(0x61, X9, Y9)   // 'a'
	SPLAT(25, X10, Y10)   // 'z' - 'a'
	SPLAT(0x30, X11, Y11) // '0'
	SPLAT(0x5F, X12, Y12) // '_'
	SPLAT(10, X13, Y13)   // line feed
	SPLAT(11, X14, Y14)   // vertical tab
	SPLAT(2, X15, Y15)    // carriage return - vertical tab
	VPXOR Y4, Y4, Y4      // all bytes, or-ed together
	VPXOR Y5, Y5, Y5      // lanes that have held an odd line break
	XORL  BX, BX          // line feeds

next:
	VMOVDQU (SI), Y0
	VPOR    Y0, Y4, Y4

	// Blanks.
	BETWEEN(Y0, Y7, Y8, Y1)
	VPCMPEQB  Y6, Y0, Y2
	VPOR      Y2, Y1, Y1
	VPMOVMSKB Y1, AX
	MOVL      AX, (DI)

	// Letters, digits and underscores.
	VPOR      Y6, Y0, Y1
	BETWEEN(Y1, Y9, Y10, Y1)
	BETWEEN(Y0, Y11, Y7, Y2)
	VPOR      Y2, Y1, Y1
	VPCMPEQB  Y12, Y0, Y2
	VPOR      Y2, Y1, Y1
	VPMOVMSKB Y1, AX
	MOVL      AX, (DX)

	// Line ends.
	VPCMPEQB  Y13, Y0, Y1
	VPMOVMSKB Y1, AX
	POPCNTL   AX, AX
	ADDQ      AX, BX
	BETWEEN(Y0, Y14, Y15, Y1)
	VPOR      Y1, Y5, Y5

	ADDQ $32, SI
	ADDQ $4, DI
	ADDQ $4, DX
	DECQ CX
	JNZ  next

	MOVQ      BX, lineFeeds+32(FP)
	VPMOVMSKB Y4, AX
	MOVL      AX, nonASCII+40(FP)
	VPMOVMSKB Y5, AX
	MOVL      AX, oddBreaks+44(FP)
	VZEROUPPER
	RET
