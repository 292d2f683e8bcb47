//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// LOAD sets text to 32 bytes, and highs to a bit for the high half of each.
#define LOAD(offset, text, highs) \
	VMOVDQU offset(SI), text; \
	VPSRLW  $4, text, highs; \
	VPAND   Y14, highs, highs; \
	VPSHUFB highs, Y13, highs

// MEMBERS sets out to a bit for each byte of the block that is in the class of row.
#define MEMBERS(row, out) \
	VPSHUFB   Y0, row, Y4; \
	VPSHUFB   Y2, row, Y5; \
	VPAND     Y1, Y4, Y4; \
	VPAND     Y3, Y5, Y5; \
	VPCMPEQB  Y1, Y4, Y4; \
	VPCMPEQB  Y3, Y5, Y5; \
	VPMOVMSKB Y4, out; \
	VPMOVMSKB Y5, AX; \
	SHLQ      $32, AX; \
	ORQ       AX, out

// CONTINUED keeps the members that follow a member. last has those of the block before.
#define CONTINUED(members, last) \
	SHRQ $63, last; \
	LEAQ (last)(members*2), AX; \
	MOVQ members, last; \
	ANDQ AX, members

// func markAVX2(w *window, c *classes, text *byte, blocks int)
TEXT ·markAVX2(SB), NOSPLIT, $0-32
	MOVQ           w+0(FP), DI
	MOVQ           c+8(FP), AX
	MOVQ           text+16(FP), SI
	MOVQ           blocks+24(FP), CX
	VBROADCASTI128 (classes_rows+16*const_blank)(AX), Y10
	VBROADCASTI128 (classes_rows+16*const_nameCharacter)(AX), Y11
	VBROADCASTI128 (classes_rows+16*const_sign)(AX), Y12
	MOVQ           $0x8040201008040201, AX
	VMOVQ          AX, X13
	VPBROADCASTQ   X13, Y13
	MOVL           $15, AX
	VMOVD          AX, X14
	VPBROADCASTB   X14, Y14
	XORL           R10, R10
	XORL           R11, R11

next:
	LOAD(0, Y0, Y1)
	LOAD(32, Y2, Y3)
	MEMBERS(Y10, BX)
	MEMBERS(Y11, R8)
	MEMBERS(Y12, R9)
	CONTINUED(R8, R10)
	CONTINUED(R9, R11)
	ORQ   R9, R8
	NOTQ  R8
	ANDNQ R8, BX, BX
	MOVQ  R8, window_breaks(DI)
	MOVQ  BX, window_starts(DI)
	ADDQ  $const_blockSize, SI
	ADDQ  $8, DI
	DECQ  CX
	JNE   next
	VZEROUPPER
	RET
