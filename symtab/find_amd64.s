//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// The layout of a token.Token.
#define TOKEN_SERIAL 4
#define TOKEN_TEXT_POS 12
#define TOKEN_LEN 16

// AX missed   BX b        CX text    SI chosen   DI tokens   R15 names to go
// R8 slots    R9 keys     R10 keep   R11 shift   Y1 fold   Y2 ones in three words
//
// func findAllAVX2(t *Table, b *batch, chosen *uint16, count int) uint64
TEXT ·findAllAVX2(SB), NOSPLIT, $0-40
	MOVQ         t+0(FP), CX
	MOVQ         b+8(FP), BX
	MOVQ         chosen+16(FP), SI
	MOVQ         batch_tokens(BX), DI
	MOVQ         Table_slots(CX), R8
	MOVQ         Table_keys(CX), R9
	MOVQ         Table_shift(CX), R11
	LEAQ         ·keep(SB), R10
	VPBROADCASTQ Table_fold(CX), Y1
	VPCMPEQB     Y2, Y2, Y2
	VPXOR        X0, X0, X0
	VPBLENDD     $0xC0, Y0, Y2, Y2
	MOVQ         batch_text(BX), CX
	MOVQ         count+24(FP), R15
	XORL         AX, AX

loop:
	// DX points at the token. They are taken from the last, so that bits enter AX in order.
	MOVWLZX -2(SI)(R15*2), DX
	CMPQ    DX, (batch_tokens+8)(BX)
	JCC     miss
	LEAQ    (DX)(DX*4), DX
	LEAQ    (DI)(DX*4), DX

	// Y0 is its key.
	MOVL  TOKEN_TEXT_POS(DX), R12
	SUBL  batch_base(BX), R12
	CMPQ  R12, batch_lastStart(BX)
	JGT   miss
	MOVL  TOKEN_LEN(DX), R13
	CMPL  R13, $const_maxShort
	JHI   miss
	LEAQ  (R13)(R13*2), R13
	VPOR  (CX)(R12*1), Y1, Y0
	VPAND (R10)(R13*8), Y0, Y0

	// R12 is the serial in its home slot.
	VMOVQ        X0, R12
	VPEXTRQ      $1, X0, R13
	VEXTRACTI128 $1, Y0, X3
	VMOVQ        X3, R14
	IMULQ        ·seed+key_a(SB), R12
	IMULQ        ·seed+key_b(SB), R13
	IMULQ        ·seed+key_c(SB), R14
	ADDQ         R13, R12
	ADDQ         R14, R12
	SHRXQ        R11, R12, R12
	MOVL         (R8)(R12*4), R12

	// It is missed unless that is the name.
	LEAQ   (R12)(R12*2), R13
	XORL   R14, R14
	VPXOR  (R9)(R13*8), Y0, Y0
	VPTEST Y2, Y0
	SETNE  R14
	LEAQ   (R14)(AX*2), AX

	MOVL    R12, TOKEN_SERIAL(DX)
	MOVL    $255, R13
	CMPL    R12, R13
	CMOVLCS R12, R13
	MOVQ    batch_kinds(BX), R14
	MOVWLZX (R14)(R13*2), R13
	MOVW    R13, (DX)

next:
	DECQ R15
	JNE  loop
	VZEROUPPER
	MOVQ AX, ret+32(FP)
	RET

miss:
	LEAQ 1(AX)(AX*1), AX
	JMP  next
