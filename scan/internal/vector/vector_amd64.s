//go:build !purego

#include "textflag.h"

// SPLAT fills the 32 lanes of a register with one byte.
#define SPLAT(value, x, y) \
	MOVL $(value), AX; \
	VMOVD AX, x; \
	VPBROADCASTB x, y

#define TAKE(offset) \
	VMOVDQU   offset(SI), Y0; \
	VPOR      Y0, Y4, Y4; \
	VPCMPEQB  Y6, Y0, Y1; \
	VPMOVMSKB Y1, AX; \
	POPCNTL   AX, AX; \
	ADDQ      AX, BX; \
	VPSUBB    Y7, Y0, Y0; \
	VPMINUB   Y0, Y5, Y5

// func surveyAVX2(text *byte, blocks int) (lineFeeds int, nonASCII, oddBreaks uint32)
TEXT ·surveyAVX2(SB), NOSPLIT, $0-32
	MOVQ text+0(FP), SI
	MOVQ blocks+8(FP), CX

	SPLAT(10, X6, Y6) // line feed
	SPLAT(11, X7, Y7) // vertical tab
	SPLAT(3, X8, Y8)  // one more than from there to carriage return
	VPXOR   Y4, Y4, Y4 // all bytes, or-ed together
	VMOVDQU Y8, Y5     // the least distance of a byte from a vertical tab
	XORL    BX, BX     // line feeds

next:
	TAKE(0)
	TAKE(32)
	ADDQ $64, SI
	DECQ CX
	JNZ  next

	MOVQ      BX, lineFeeds+16(FP)
	VPMOVMSKB Y4, AX
	MOVL      AX, nonASCII+24(FP)
	VPCMPGTB  Y5, Y8, Y5
	VPMOVMSKB Y5, AX
	MOVL      AX, oddBreaks+28(FP)
	VZEROUPPER
	RET
