#include "textflag.h"

// Go's assembler lacks these. They take the registers' numbers, in its order, for eight lanes.
#define SQADD(m, n, d) WORD $(0x4E600C00 | (m)<<16 | (n)<<5 | (d))
#define UQADD(m, n, d) WORD $(0x6E600C00 | (m)<<16 | (n)<<5 | (d))
#define UQSUB(m, n, d) WORD $(0x6E602C00 | (m)<<16 | (n)<<5 | (d))
#define SMAX(m, n, d) WORD $(0x4E606400 | (m)<<16 | (n)<<5 | (d))
#define SMAXV(n, d) WORD $(0x4E70A800 | (n)<<5 | (d))

// One step of the scan that carries gaps across the lanes. V8 is the cost of that many lanes.
#define SCAN(bytes) \
	VEXT $(16-bytes), V1.B16, V11.B16, V9.B16; \
	UQSUB(8, 9, 9); \
	SMAX(9, 1, 1); \
	UQADD(8, 8, 8)

// func rowsNEON(maxima, profile []int16, target []byte, h, e []int16, stride int)
TEXT ·rowsNEON(SB), NOSPLIT, $0-128
	MOVD maxima_base+0(FP), R0
	MOVD profile_base+24(FP), R1
	MOVD target_base+48(FP), R2
	MOVD target_len+56(FP), R3
	MOVD h_base+72(FP), R4
	MOVD e_base+96(FP), R5
	MOVD e_len+104(FP), R6
	MOVD stride+120(FP), R7

	MOVD $12, R8
	VDUP R8, V15.H8 // the cost of a gap's first residue
	MOVD $1, R8
	VDUP R8, V14.H8 // and of each further one
	LSR  $3, R6, R13
	VDUP R13, V13.H8 // of a whole lane
	UQSUB(14, 13, 12)
	VMOVI $0, V11.B16
	LSL  $1, R6
	ADD  R6, R4, R8
	VLD1 (R8), [V1.H8] // the gaps that enter the lanes of the row above

row:
	MOVBU.P 1(R2), R9
	MADD R6, R1, R9, R9
	MOVD R4, R10
	ADD  R7<<1, R4, R4
	MOVD R4, R11
	MOVD R5, R12
	ADD  R6, R10, R8
	FMOVQ -16(R8), F4
	UQSUB(12, 1, 0)
	SMAX(4, 0, 0)
	VEXT $14, V0.B16, V11.B16, V9.B16 // the diagonal neighbours
	VMOVI $0, V2.B16                  // the gaps along this row
	VMOVI $0, V3.B16                  // the row's maxima
	MOVD R13, R8

cell:
	VLD1.P 16(R9), [V4.H8]
	VLD1.P 16(R10), [V7.H8]
	VLD1 (R12), [V5.H8]
	SQADD(4, 9, 4)
	SMAX(7, 1, 9)
	UQSUB(14, 1, 1)
	SMAX(5, 4, 4)
	SMAX(4, 3, 3)
	UQSUB(15, 4, 6)
	SMAX(2, 4, 4)
	VST1.P [V4.H8], 16(R11)
	UQSUB(14, 5, 5)
	SMAX(6, 5, 5)
	VST1.P [V5.H8], 16(R12)
	UQSUB(14, 2, 2)
	SMAX(6, 2, 2)
	SUB  $1, R8
	CBNZ R8, cell

	VEXT $14, V2.B16, V11.B16, V1.B16
	VMOV V13.B16, V8.B16
	SCAN(2)
	SCAN(4)
	SCAN(8)
	VST1 [V1.H8], (R11)

	SMAXV(3, 3)
	VMOV V3.H[0], R8
	MOVH.P R8, 2(R0)
	SUB  $1, R3
	CBNZ R3, row
	RET
