#include "textflag.h"

DATA floor<>(SB)/1, $0x80
GLOBL floor<>(SB), RODATA|NOPTR, $1

// A diagonal stays in its register, so the registers' roles turn by one with each column. Only
// the deepest, r0, moves to the next lane: its lowest byte leaves, and the carry enters at the top.
// X15 is a queue of a turn's carries: those to enter at its bottom, and those that left at its top.
#define COLUMN(ADD, n, r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11) \
	MOVBLZX n(SI), AX; \
	IMUL3Q $384, AX, AX; \
	ADDQ BX, AX; \
	VPERM2I128 $0x21, Y15, r0, Y14; \
	VPALIGNR $1, Y15, r0, Y15; \
	VPALIGNR $1, r0, Y14, r0; \
	ADD 0(AX), r0, r0; \
	ADD 32(AX), r1, r1; \
	ADD 64(AX), r2, r2; \
	ADD 96(AX), r3, r3; \
	ADD 128(AX), r4, r4; \
	ADD 160(AX), r5, r5; \
	ADD 192(AX), r6, r6; \
	ADD 224(AX), r7, r7; \
	ADD 256(AX), r8, r8; \
	ADD 288(AX), r9, r9; \
	ADD 320(AX), r10, r10; \
	ADD 352(AX), r11, r11

#define MAXIMUM \
	VPMAXSB Y0, Y12, Y12; \
	VPMAXSB Y1, Y13, Y13; \
	VPMAXSB Y2, Y12, Y12; \
	VPMAXSB Y3, Y13, Y13; \
	VPMAXSB Y4, Y12, Y12; \
	VPMAXSB Y5, Y13, Y13; \
	VPMAXSB Y6, Y12, Y12; \
	VPMAXSB Y7, Y13, Y13; \
	VPMAXSB Y8, Y12, Y12; \
	VPMAXSB Y9, Y13, Y13; \
	VPMAXSB Y10, Y12, Y12; \
	VPMAXSB Y11, Y13, Y13

// func gaplessAVX2(best, tile []int8, columns []byte, turns []int32, in, out []int8)
TEXT ·gaplessAVX2(SB), NOSPLIT, $0-144
	MOVQ best_base+0(FP), DI
	MOVQ tile_base+24(FP), BX
	MOVQ columns_base+48(FP), SI
	MOVQ turns_base+72(FP), R10
	MOVQ turns_len+80(FP), R11
	MOVQ in_base+96(FP), R8
	MOVQ out_base+120(FP), R9
	VPBROADCASTB floor<>(SB), Y15
	VMOVDQA Y15, Y0
	VMOVDQA Y15, Y1
	VMOVDQA Y15, Y2
	VMOVDQA Y15, Y3
	VMOVDQA Y15, Y4
	VMOVDQA Y15, Y5
	VMOVDQA Y15, Y6
	VMOVDQA Y15, Y7
	VMOVDQA Y15, Y8
	VMOVDQA Y15, Y9
	VMOVDQA Y15, Y10
	VMOVDQA Y15, Y11

target:
	MOVL (R10), CX
	VPBROADCASTB floor<>(SB), Y12
	VMOVDQA Y12, Y13

turn:
	VMOVDQU (R8), X15
	COLUMN(VPADDB, 0, Y11, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10)
	COLUMN(VPADDB, 1, Y10, Y11, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9)
	COLUMN(VPADDSB, 2, Y9, Y10, Y11, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8)
	MAXIMUM
	COLUMN(VPADDB, 3, Y8, Y9, Y10, Y11, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7)
	COLUMN(VPADDB, 4, Y7, Y8, Y9, Y10, Y11, Y0, Y1, Y2, Y3, Y4, Y5, Y6)
	COLUMN(VPADDSB, 5, Y6, Y7, Y8, Y9, Y10, Y11, Y0, Y1, Y2, Y3, Y4, Y5)
	MAXIMUM
	COLUMN(VPADDB, 6, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y0, Y1, Y2, Y3, Y4)
	COLUMN(VPADDB, 7, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y0, Y1, Y2, Y3)
	COLUMN(VPADDSB, 8, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y0, Y1, Y2)
	MAXIMUM
	COLUMN(VPADDB, 9, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y0, Y1)
	COLUMN(VPADDB, 10, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11, Y0)
	COLUMN(VPADDSB, 11, Y0, Y1, Y2, Y3, Y4, Y5, Y6, Y7, Y8, Y9, Y10, Y11)
	MAXIMUM
	VPSRLDQ $4, X15, X15
	VMOVDQU X15, (R9)
	ADDQ $12, SI
	ADDQ $12, R8
	ADDQ $12, R9
	DECL CX
	JNZ  turn

	VPMAXSB Y12, Y13, Y12
	VMOVDQU Y12, (DI)
	ADDQ $32, DI
	ADDQ $4, R10
	DECQ R11
	JNZ  target
	VZEROUPPER
	RET
