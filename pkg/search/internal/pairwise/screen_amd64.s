#include "textflag.h"

// The floor, the costs of a gap's first residue and of each further one, and two offsets for looking up codes.
DATA constants<>(SB)/5, $"\x80\x0c\x01\x70\x10"
GLOBL constants<>(SB), RODATA|NOPTR, $5

// A shuffle looks up 16 entries, and gives 0 for a negative index. So a column's codes become two indexes.
#define INDEXES(at, low, high) \
	VMOVDQU at(SI), high; \
	VPADDB Y8, high, low; \
	VPSUBB Y9, high, high

#define LOOKUP(at, low, high) \
	VPSHUFB low, Y8, Y10; \
	VPSHUFB high, Y9, Y11; \
	VPOR Y10, Y11, Y10; \
	VMOVDQU Y10, at(DI)

// Y8 is the cell to the left, and then this one. Y9 is the gap along the row, and down the one in this column.
#define CELL(at, diagonal, down) \
	VPADDSB at(AX), diagonal, Y10; \
	VMOVDQA Y8, diagonal; \
	VPMAXSB Y9, Y10, Y10; \
	VPMAXSB Y10, Y12, Y12; \
	VPMAXSB down, Y10, Y8; \
	VPSUBSB Y14, Y10, Y10; \
	VPSUBSB Y15, Y9, Y9; \
	VPMAXSB Y10, Y9, Y9; \
	VPSUBSB Y15, down, down; \
	VPMAXSB Y10, down, down

// func screenAVX2(best *[32]int8, matrix *screenMatrix, query, columns []byte, cells, scratch []int8)
TEXT ·screenAVX2(SB), NOSPLIT, $0-112
	MOVQ best+0(FP), R8
	MOVQ query_base+16(FP), R9
	MOVQ query_len+24(FP), R10
	MOVQ columns_base+40(FP), SI
	MOVQ columns_len+48(FP), R11
	MOVQ scratch_base+88(FP), R12
	VMOVDQU (R8), Y12
	VPBROADCASTB constants<>+0(SB), Y13
	VPBROADCASTB constants<>+1(SB), Y14
	VPBROADCASTB constants<>+2(SB), Y15

pass:
	// The scratch gets every letter's scores against the next four columns.
	VPBROADCASTB constants<>+3(SB), Y8
	VPBROADCASTB constants<>+4(SB), Y9
	INDEXES(0, Y0, Y1)
	INDEXES(32, Y2, Y3)
	INDEXES(64, Y4, Y5)
	INDEXES(96, Y6, Y7)
	MOVQ matrix+8(FP), BX
	MOVQ R12, DI
	MOVL $21, CX

letter:
	VBROADCASTI128 (BX), Y8
	VBROADCASTI128 16(BX), Y9
	LOOKUP(0, Y0, Y1)
	LOOKUP(32, Y2, Y3)
	LOOKUP(64, Y4, Y5)
	LOOKUP(96, Y6, Y7)
	ADDQ $32, BX
	ADDQ $128, DI
	DECL CX
	JNZ  letter

	VMOVDQA Y13, Y0
	VMOVDQA Y13, Y1
	VMOVDQA Y13, Y2
	VMOVDQA Y13, Y3
	VMOVDQA Y13, Y4
	VMOVDQA Y13, Y5
	VMOVDQA Y13, Y6
	VMOVDQA Y13, Y7
	MOVQ cells_base+64(FP), DI
	XORL CX, CX
	PCALIGN $32

position:
	MOVBLZX (R9)(CX*1), AX
	SHLL $7, AX
	ADDQ R12, AX
	VMOVDQU (DI), Y8
	VMOVDQU 32(DI), Y9
	CELL(0, Y0, Y4)
	CELL(32, Y1, Y5)
	CELL(64, Y2, Y6)
	CELL(96, Y3, Y7)
	VMOVDQU Y8, (DI)
	VMOVDQU Y9, 32(DI)
	ADDQ $64, DI
	INCQ CX
	CMPQ CX, R10
	JNE  position

	ADDQ $128, SI
	SUBQ $128, R11
	JNZ  pass
	VMOVDQU Y12, (R8)
	VZEROUPPER
	RET
