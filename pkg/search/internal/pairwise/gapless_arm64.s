#include "textflag.h"

// Go's assembler lacks SQADD and SMAX, and a macro cannot make a register's name from its number.
#define PLAIN 0x4E208400
#define SATURATING 0x4E200C00
#define ADD16B(add, m, n, d) WORD $(add | (m)<<16 | (n)<<5 | (d))
#define SMAX16B(m, n, d) WORD $(0x4E206400 | (m)<<16 | (n)<<5 | (d))
#define EXT1(m, n, d) WORD $(0x6E000800 | (m)<<16 | (n)<<5 | (d))
#define STORE_LOWEST(t, address) WORD $(0x0D9F0000 | (address)<<5 | (t))

// A diagonal stays in its register, so the registers' roles turn by one with each column. Only
// the deepest, r0, moves to the next lane: its lowest byte leaves, and the carry enters at the top.
#define COLUMN(add, n, r0, r1, r2, r3, r4, r5, r6, r7, r8, r9, r10, r11) \
	MOVBU n(R2), R8; \
	MADD R9, R1, R8, R8; \
	STORE_LOWEST(r0, 6); \
	FMOVS n(R5), F14; \
	EXT1(14, r0, r0); \
	VLD1.P 64(R8), [V16.B16, V17.B16, V18.B16, V19.B16]; \
	VLD1.P 64(R8), [V20.B16, V21.B16, V22.B16, V23.B16]; \
	VLD1.P 64(R8), [V24.B16, V25.B16, V26.B16, V27.B16]; \
	ADD16B(add, 16, r0, r0); \
	ADD16B(add, 17, r1, r1); \
	ADD16B(add, 18, r2, r2); \
	ADD16B(add, 19, r3, r3); \
	ADD16B(add, 20, r4, r4); \
	ADD16B(add, 21, r5, r5); \
	ADD16B(add, 22, r6, r6); \
	ADD16B(add, 23, r7, r7); \
	ADD16B(add, 24, r8, r8); \
	ADD16B(add, 25, r9, r9); \
	ADD16B(add, 26, r10, r10); \
	ADD16B(add, 27, r11, r11)

#define MAXIMUM \
	SMAX16B(0, 12, 12); \
	SMAX16B(1, 13, 13); \
	SMAX16B(2, 12, 12); \
	SMAX16B(3, 13, 13); \
	SMAX16B(4, 12, 12); \
	SMAX16B(5, 13, 13); \
	SMAX16B(6, 12, 12); \
	SMAX16B(7, 13, 13); \
	SMAX16B(8, 12, 12); \
	SMAX16B(9, 13, 13); \
	SMAX16B(10, 12, 12); \
	SMAX16B(11, 13, 13)

// func gaplessNEON(best, tile []int8, columns []byte, turns []int32, in, out []int8)
TEXT ·gaplessNEON(SB), NOSPLIT, $0-144
	MOVD best_base+0(FP), R0
	MOVD tile_base+24(FP), R1
	MOVD columns_base+48(FP), R2
	MOVD turns_base+72(FP), R3
	MOVD turns_len+80(FP), R4
	MOVD in_base+96(FP), R5
	MOVD out_base+120(FP), R6
	MOVD $192, R9
	VMOVI $0x80, V0.B16
	VMOVI $0x80, V1.B16
	VMOVI $0x80, V2.B16
	VMOVI $0x80, V3.B16
	VMOVI $0x80, V4.B16
	VMOVI $0x80, V5.B16
	VMOVI $0x80, V6.B16
	VMOVI $0x80, V7.B16
	VMOVI $0x80, V8.B16
	VMOVI $0x80, V9.B16
	VMOVI $0x80, V10.B16
	VMOVI $0x80, V11.B16

target:
	MOVWU.P 4(R3), R7
	VMOVI $0x80, V12.B16
	VMOVI $0x80, V13.B16

turn:
	COLUMN(PLAIN, 0, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10)
	COLUMN(PLAIN, 1, 10, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
	COLUMN(SATURATING, 2, 9, 10, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8)
	MAXIMUM
	COLUMN(PLAIN, 3, 8, 9, 10, 11, 0, 1, 2, 3, 4, 5, 6, 7)
	COLUMN(PLAIN, 4, 7, 8, 9, 10, 11, 0, 1, 2, 3, 4, 5, 6)
	COLUMN(SATURATING, 5, 6, 7, 8, 9, 10, 11, 0, 1, 2, 3, 4, 5)
	MAXIMUM
	COLUMN(PLAIN, 6, 5, 6, 7, 8, 9, 10, 11, 0, 1, 2, 3, 4)
	COLUMN(PLAIN, 7, 4, 5, 6, 7, 8, 9, 10, 11, 0, 1, 2, 3)
	COLUMN(SATURATING, 8, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0, 1, 2)
	MAXIMUM
	COLUMN(PLAIN, 9, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0, 1)
	COLUMN(PLAIN, 10, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 0)
	COLUMN(SATURATING, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11)
	MAXIMUM
	ADD  $12, R2
	ADD  $12, R5
	SUB  $1, R7
	CBNZ R7, turn

	SMAX16B(13, 12, 12)
	VST1.P [V12.B16], 16(R0)
	SUB  $1, R4
	CBNZ R4, target
	RET
