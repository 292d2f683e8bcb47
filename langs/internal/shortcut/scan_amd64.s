//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// The layout of a token.Token.
#define TOKEN_SIZE 20
#define TOKEN_POS 8
#define TOKEN_TEXT_POS 12
#define TOKEN_LEN 16

#define START(field) (Rules_starts+field)(R10)(R14*1)
#define BITMAP(field) (Lane_window+field)(R8)(R15*1)

// STARTS sets R13 to the starts from AX on, and leaves R14 and R15 ready for the breaks.
#define STARTS \
	MOVQ  AX, R15; \
	SHRQ  $3, R15; \
	MOVL  AX, R14; \
	ANDL  $7, R14; \
	SHRXQ R14, BITMAP(window_starts), R13

// Offsets count from the start of the window. In the loop, AX and BX are one more than p and next.
//
// AX p      BX next    CX count   DX the next free index in words
// SI text   DI token   R8 l       R9 the window's end   R10 rules   R11 the position of offset -1
//
// func scanBMI(l *Lane, out *token.Token, room, count, p int) (newCount, next int)
TEXT ·scanBMI(SB), NOSPLIT, $0-56
	MOVQ l+0(FP), R8
	MOVQ Lane_rules(R8), R10
	MOVQ count+24(FP), CX
	LEAQ (CX)(CX*4), DI
	SHLQ $2, DI
	ADDQ out+8(FP), DI
	MOVQ (Lane_words+waiting_count)(R8), DX
	LEAQ (Lane_words+waiting_indices)(R8)(DX*2), DX
	MOVQ (Lane_window+window_from)(R8), R12
	MOVQ (Lane_window+window_to)(R8), R9
	SUBQ R12, R9
	MOVQ Lane_text(R8), SI
	ADDQ R12, SI
	MOVL Lane_base(R8), R11
	LEAL -1(R11)(R12*1), R11
	MOVQ p+32(FP), AX
	SUBQ R12, AX

nextTwo:
	CMPQ   AX, R9
	JGE    beyond
	STARTS
	XORL   R14, R14
	CMPB   (SI)(AX*1), $' '
	SETHI  R14
	ORQ    R14, R13
	BTSQ   $const_bitsAhead, R13
	TZCNTQ R13, R13
	ADDQ   R13, AX
	CMPL   R13, $const_bitsAhead
	JEQ    nextTwo
	CMPQ   AX, R9
	JGE    beyond
	INCQ   AX
	STARTS
	BTSQ   $const_bitsAhead, R13
	TZCNTQ R13, R13
	LEAQ   1(AX)(R13*1), BX

loop:
	CMPQ   CX, room+16(FP)
	JGE    done
	CMPQ   AX, R9
	JGT    done
	STARTS
	SHRXQ  R14, BITMAP(window_breaks), R12
	TZCNTQ R12, R12

	// R12 is the length less one, and R14 picks the start. Is the token easy?
	MOVBLZX -1(SI)(AX*1), R14
	ADDL    Rules_rows(R10)(R12*4), R14
	SHLL    $4, R14
	LEAQ    (AX)(R12*1), R15
	MOVBLZX (SI)(R15*1), R15
	MOVL    Rules_enders(R10)(R15*4), R15
	TESTL   R15, START(start_endedBy)
	JEQ     done
	LEAL    (R12*8), R15
	BZHIQ   R15, (SI)(AX*1), R15
	XORB    START(start_second), R15
	TESTQ   R15, START(start_forbidden)
	JNE     done

	// Write the token, and note it if it is a word.
	MOVWLZX START(start_kind), R15
	MOVQ    R15, (DI)
	LEAL    (R11)(AX*1), R15
	MOVL    R15, TOKEN_POS(DI)
	MOVL    R15, TOKEN_TEXT_POS(DI)
	INCL    R12
	MOVL    R12, TOKEN_LEN(DI)
	MOVW    CX, (DX)
	MOVBLZX START(start_isWord), R15
	LEAQ    (DX)(R15*2), DX
	ADDQ    $TOKEN_SIZE, DI
	INCQ    CX

	// p, next = next, p + 1 + second
	BLSRQ  R13, R13
	TZCNTQ R13, R13
	LEAQ   1(AX)(R13*1), R15
	MOVQ   BX, AX
	MOVQ   R15, BX
	CMPL   R13, $const_bitsAhead
	JLT    loop
	DECQ   AX
	JMP    nextTwo

done:
	DECQ AX

beyond:
	LEAQ (Lane_words+waiting_indices)(R8), R13
	SUBQ R13, DX
	SHRQ $1, DX
	MOVQ DX, (Lane_words+waiting_count)(R8)
	ADDQ (Lane_window+window_from)(R8), AX
	MOVQ CX, newCount+40(FP)
	MOVQ AX, next+48(FP)
	RET
