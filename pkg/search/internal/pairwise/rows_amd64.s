#include "textflag.h"

// Y9 is Y0 moved up by that many bytes, across its halves.
#define SHIFT(bytes) \
	VPERM2I128 $0x08, Y0, Y0, Y9; \
	VPALIGNR $(16-bytes), Y9, Y0, Y9

// One step of the scan that carries gaps across the lanes. Y8 is the cost of that many lanes.
#define SCAN \
	VPSUBUSW Y8, Y9, Y9; \
	VPMAXSW Y9, Y0, Y0; \
	VPADDUSW Y8, Y8, Y8

// func rowsAVX2(maxima, profile []int16, target []byte, h, e []int16, stride int)
TEXT ·rowsAVX2(SB), NOSPLIT, $0-128
	MOVQ maxima_base+0(FP), R10
	MOVQ profile_base+24(FP), R11
	MOVQ target_base+48(FP), R12
	MOVQ target_len+56(FP), R13
	MOVQ h_base+72(FP), SI
	MOVQ e_base+96(FP), DX
	MOVQ e_len+104(FP), R8
	MOVQ stride+120(FP), R9

	MOVL $12, AX
	VMOVD AX, X15
	VPBROADCASTW X15, Y15 // the cost of a gap's first residue
	VPCMPEQW Y11, Y11, Y11
	VPSRLW $15, Y11, Y14  // and of each further one
	MOVQ R8, AX
	SHRQ $4, AX
	VMOVD AX, X13
	VPBROADCASTW X13, Y13 // of a whole lane
	VPSUBW Y14, Y13, Y12
	SHLQ $1, R8
	VMOVDQU (SI)(R8*1), Y1 // the gaps that enter the lanes of the row above

row:
	MOVBLZX (R12), BX
	IMULQ R8, BX
	ADDQ R11, BX
	LEAQ (SI)(R9*2), DI
	VPSUBUSW Y12, Y1, Y0
	VPMAXSW -32(SI)(R8*1), Y0, Y0
	SHIFT(2)               // Y9: the diagonal neighbours
	VPXOR Y2, Y2, Y2       // the gaps along this row
	VPXOR Y3, Y3, Y3       // the row's maxima
	XORL CX, CX
	PCALIGN $32

cell:
	VPADDSW (BX)(CX*1), Y9, Y4
	VPMAXSW (SI)(CX*1), Y1, Y9
	VPSUBUSW Y14, Y1, Y1
	VMOVDQU (DX)(CX*1), Y5
	VPMAXSW Y5, Y4, Y4
	VPMAXSW Y4, Y3, Y3
	VPSUBUSW Y15, Y4, Y6
	VPMAXSW Y2, Y4, Y4
	VMOVDQU Y4, (DI)(CX*1)
	VPSUBUSW Y14, Y5, Y5
	VPMAXSW Y6, Y5, Y5
	VMOVDQU Y5, (DX)(CX*1)
	VPSUBUSW Y14, Y2, Y2
	VPMAXSW Y6, Y2, Y2
	ADDQ $32, CX
	CMPQ CX, R8
	JNE  cell

	VMOVDQA Y2, Y0
	SHIFT(2)
	VMOVDQA Y9, Y0
	VMOVDQA Y13, Y8
	SHIFT(2)
	SCAN
	SHIFT(4)
	SCAN
	SHIFT(8)
	SCAN
	VPERM2I128 $0x08, Y0, Y0, Y9
	SCAN
	VMOVDQA Y0, Y1
	VMOVDQU Y1, (DI)(R8*1)

	VEXTRACTI128 $1, Y3, X4
	VPMAXSW X4, X3, X3
	VPXOR X11, X3, X3
	VPHMINPOSUW X3, X3
	VMOVD X3, AX
	NOTL AX
	MOVW AX, (R10)

	MOVQ DI, SI
	ADDQ $2, R10
	INCQ R12
	DECQ R13
	JNZ  row
	VZEROUPPER
	RET
