#include "textflag.h"

DATA magnitude<>+0(SB)/4, $0x7fffffff
GLOBL magnitude<>(SB), RODATA|NOPTR, $4
DATA one<>+0(SB)/4, $0x3f800000
GLOBL one<>(SB), RODATA|NOPTR, $4

// sum += |log - lanes.Log| * min(scale, lanes.Scale)
#define ORBIT256(at, sum) \
	VSUBPS at(DX), Y4, Y6       \
	VMINPS (128+at)(DX), Y5, Y7 \
	VANDPS Y8, Y6, Y6           \
	VMULPS Y7, Y6, Y6           \
	VADDPS Y6, sum, sum

#define ORBIT512(at, sum) \
	VSUBPS at(DX), Z4, Z6       \
	VMINPS (128+at)(DX), Z5, Z7 \
	VPANDD Z8, Z6, Z6           \
	VMULPS Z7, Z6, Z6           \
	VADDPS Z6, sum, sum

// sum += |log - lanes.Log| * (log < pivot ? lanes.Scale : scale)
// Logarithms of counts are not negative, so they order as their bits do.
#define PUBLISHED256(at, pivot, sum) \
	VSUBPS    at(DX), Y4, Y6           \
	VPCMPGTD  Y4, pivot, Y7            \
	VBLENDVPS Y7, (128+at)(DX), Y5, Y7 \
	VANDPS    Y8, Y6, Y6               \
	VMULPS    Y7, Y6, Y6               \
	VADDPS    Y6, sum, sum

#define PUBLISHED512(at, pivot, sum) \
	VSUBPS    at(DX), Z4, Z6           \
	VPCMPGTD  Z4, pivot, K1            \
	VBLENDMPS (128+at)(DX), Z5, K1, Z7 \
	VPANDD    Z8, Z6, Z6               \
	VMULPS    Z7, Z6, Z6               \
	VADDPS    Z6, sum, sum

#define ZERO4 \
	VXORPS Y0, Y0, Y0 \
	VXORPS Y1, Y1, Y1 \
	VXORPS Y2, Y2, Y2 \
	VXORPS Y3, Y3, Y3

#define STORE4 \
	VMOVUPS Y0, 0(DI)  \
	VMOVUPS Y1, 32(DI) \
	VMOVUPS Y2, 64(DI) \
	VMOVUPS Y3, 96(DI)

// func similaritiesAVX2(out *Vector, p *Point, b *Block)
TEXT ·similaritiesAVX2(SB), NOSPLIT, $0-24
	MOVQ         out+0(FP), DI
	MOVQ         p+8(FP), SI
	MOVQ         b+16(FP), DX
	VBROADCASTSS magnitude<>(SB), Y8
	ZERO4
	MOVQ         $73, CX

orbit:
	VBROADCASTSS 0(SI), Y4
	VBROADCASTSS 4(SI), Y5
	ORBIT256(0, Y0)
	ORBIT256(32, Y1)
	ORBIT256(64, Y2)
	ORBIT256(96, Y3)
	ADDQ         $8, SI
	ADDQ         $256, DX
	DECQ         CX
	JNZ          orbit

	VBROADCASTSS one<>(SB), Y4
	VSUBPS       Y0, Y4, Y0
	VSUBPS       Y1, Y4, Y1
	VSUBPS       Y2, Y4, Y2
	VSUBPS       Y3, Y4, Y3
	STORE4
	VZEROUPPER
	RET

// func similaritiesAVX512(out *Vector, p *Point, b *Block)
TEXT ·similaritiesAVX512(SB), NOSPLIT, $0-24
	MOVQ         out+0(FP), DI
	MOVQ         p+8(FP), SI
	MOVQ         b+16(FP), DX
	VBROADCASTSS magnitude<>(SB), Z8
	VPXORD       Z0, Z0, Z0
	VPXORD       Z1, Z1, Z1
	MOVQ         $73, CX

orbit:
	VBROADCASTSS 0(SI), Z4
	VBROADCASTSS 4(SI), Z5
	ORBIT512(0, Z0)
	ORBIT512(64, Z1)
	ADDQ         $8, SI
	ADDQ         $256, DX
	DECQ         CX
	JNZ          orbit

	VBROADCASTSS one<>(SB), Z4
	VSUBPS       Z0, Z4, Z0
	VSUBPS       Z1, Z4, Z1
	VMOVUPS      Z0, 0(DI)
	VMOVUPS      Z1, 64(DI)
	VZEROUPPER
	RET

// func publishedAVX2(out *Vector, p *Point, b *Block)
TEXT ·publishedAVX2(SB), NOSPLIT, $0-24
	MOVQ         out+0(FP), DI
	MOVQ         p+8(FP), SI
	MOVQ         b+16(FP), DX
	VBROADCASTSS magnitude<>(SB), Y8
	VMOVUPS      512(DX), Y9 // the lanes' logs of orbit 2
	VMOVUPS      544(DX), Y10
	VMOVUPS      576(DX), Y11
	VMOVUPS      608(DX), Y12
	ZERO4
	MOVQ         $73, CX

orbit:
	VBROADCASTSS 0(SI), Y4
	VBROADCASTSS 4(SI), Y5
	PUBLISHED256(0, Y9, Y0)
	PUBLISHED256(32, Y10, Y1)
	PUBLISHED256(64, Y11, Y2)
	PUBLISHED256(96, Y12, Y3)
	ADDQ         $8, SI
	ADDQ         $256, DX
	DECQ         CX
	JNZ          orbit

	VBROADCASTSS one<>(SB), Y4
	VSUBPS       Y0, Y4, Y0
	VSUBPS       Y1, Y4, Y1
	VSUBPS       Y2, Y4, Y2
	VSUBPS       Y3, Y4, Y3
	STORE4
	VZEROUPPER
	RET

// func publishedAVX512(out *Vector, p *Point, b *Block)
TEXT ·publishedAVX512(SB), NOSPLIT, $0-24
	MOVQ         out+0(FP), DI
	MOVQ         p+8(FP), SI
	MOVQ         b+16(FP), DX
	VBROADCASTSS magnitude<>(SB), Z8
	VMOVUPS      512(DX), Z9
	VMOVUPS      576(DX), Z10
	VPXORD       Z0, Z0, Z0
	VPXORD       Z1, Z1, Z1
	MOVQ         $73, CX

orbit:
	VBROADCASTSS 0(SI), Z4
	VBROADCASTSS 4(SI), Z5
	PUBLISHED512(0, Z9, Z0)
	PUBLISHED512(64, Z10, Z1)
	ADDQ         $8, SI
	ADDQ         $256, DX
	DECQ         CX
	JNZ          orbit

	VBROADCASTSS one<>(SB), Z4
	VSUBPS       Z0, Z4, Z0
	VSUBPS       Z1, Z4, Z1
	VMOVUPS      Z0, 0(DI)
	VMOVUPS      Z1, 64(DI)
	VZEROUPPER
	RET

// func gatherAVX2(out *Vector, rows []Vector, picks []int32)
TEXT ·gatherAVX2(SB), NOSPLIT, $0-56
	MOVQ  out+0(FP), DI
	MOVQ  rows_base+8(FP), DX
	MOVQ  picks_base+32(FP), SI
	MOVQ  picks_len+40(FP), CX
	ZERO4
	TESTQ CX, CX
	JZ    done

row:
	MOVLQSX (SI), AX
	SHLQ    $7, AX
	VADDPS  0(DX)(AX*1), Y0, Y0
	VADDPS  32(DX)(AX*1), Y1, Y1
	VADDPS  64(DX)(AX*1), Y2, Y2
	VADDPS  96(DX)(AX*1), Y3, Y3
	ADDQ    $4, SI
	DECQ    CX
	JNZ     row

done:
	STORE4
	VZEROUPPER
	RET
