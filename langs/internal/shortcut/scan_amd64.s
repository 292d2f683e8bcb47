//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// The layout of a token.Token.
#define TOKEN_SIZE 20
#define TOKEN_POS 8
#define TOKEN_TEXT_POS 12
#define TOKEN_LEN 16

#define START(field) (Rules_starts+field)(R10)(R14*1)

// BITS sets R12 to the name bits from AX on, and R14 to the blank bits.
#define BITS \
	MOVQ  AX, R15; \
	SHRQ  $3, R15; \
	MOVL  AX, R14; \
	ANDL  $7, R14; \
	SHRXQ R14, (R8)(R15*1), R12; \
	SHRXQ R14, (R9)(R15*1), R14

// LATER_STARTS sets R13 from those. Its lowest bit is 0, as no blank is at AX.
#define LATER_STARTS \
	LEAQ  (R12)(R12*1), R13; \
	ANDQ  R12, R13; \
	ORQ   R14, R13; \
	XORQ  $-2, R13

// AX p       BX next    CX count     DX the next free index in words
// SI bytes   DI token   R8 names     R9 blanks   R10 rules   R11 the position of offset 0
//
// func scanBMI(l *Lane, out *token.Token, room, count, p int) (newCount, next int)
TEXT ·scanBMI(SB), NOSPLIT, $0-56
	MOVQ l+0(FP), R12
	MOVQ Lane_rules(R12), R10
	MOVQ count+24(FP), CX
	LEAQ (CX)(CX*4), DI
	SHLQ $2, DI
	ADDQ out+8(FP), DI
	MOVQ (Lane_words+waiting_count)(R12), DX
	LEAQ (Lane_words+waiting_indices)(R12)(DX*2), DX
	MOVQ (Lane_text+text_bytes)(R12), SI
	MOVQ (Lane_text+text_names)(R12), R8
	MOVQ (Lane_text+text_blanks)(R12), R9
	MOVL (Lane_text+text_base)(R12), R11
	MOVQ p+32(FP), AX

nextTwo:
	BITS
	NOTQ   R14
	BTSQ   $const_bitsAhead, R14
	TZCNTQ R14, R14
	ADDQ   R14, AX
	CMPL   R14, $const_bitsAhead
	JEQ    nextTwo
	BITS
	LATER_STARTS
	BTSQ   $const_bitsAhead, R13
	TZCNTQ R13, BX
	ADDQ   AX, BX

loop:
	CMPQ CX, room+16(FP)
	JGE  done
	BITS
	LATER_STARTS

	// R12 becomes the length: that of the word, or else 1.
	NOTQ   R12
	TZCNTQ R12, R12
	CMPL   R12, $1
	ADCL   $0, R12

	// R14 picks the start for the first character. Is the token easy?
	MOVBLZX (SI)(AX*1), R14
	SHLL    $4, R14
	CMPB    R12, START(start_longest)
	JHI     done
	LEAQ    (AX)(R12*1), R15
	MOVBLZX (SI)(R15*1), R15
	MOVL    Rules_joiners(R10)(R15*4), R15
	TESTL   R15, START(start_joinedBy)
	JNE     done
	LEAL    (R12*8), R15
	BZHIQ   R15, (SI)(AX*1), R15
	TESTQ   R15, START(start_forbidden)
	JNE     done
	ORL     $0x202020, R15
	CMPL    R15, Rules_stop(R10)
	JEQ     done

	// Write the token, and note it if it is a word.
	MOVWLZX START(start_kind), R15
	MOVQ    R15, (DI)
	LEAL    (R11)(AX*1), R15
	MOVL    R15, TOKEN_POS(DI)
	MOVL    R15, TOKEN_TEXT_POS(DI)
	MOVL    R12, TOKEN_LEN(DI)
	MOVW    CX, (DX)
	MOVBLZX START(start_isWord), R15
	LEAQ    (DX)(R15*2), DX
	ADDQ    $TOKEN_SIZE, DI
	INCQ    CX

	// p, next = next, p + second
	BLSRQ  R13, R13
	TZCNTQ R13, R13
	LEAQ   (AX)(R13*1), R15
	MOVQ   BX, AX
	MOVQ   R15, BX
	CMPL   R13, $const_bitsAhead
	JLT    loop
	JMP    nextTwo

done:
	MOVQ l+0(FP), R12
	LEAQ (Lane_words+waiting_indices)(R12), R13
	SUBQ R13, DX
	SHRQ $1, DX
	MOVQ DX, (Lane_words+waiting_count)(R12)
	MOVQ CX, newCount+40(FP)
	MOVQ AX, next+48(FP)
	RET
