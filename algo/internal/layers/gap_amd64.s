//go:build !purego

#include "textflag.h"

// ROW ORs the row of the region at offset off from R10 into Y0 and Y1.
#define ROW(off) \
	MOVL off(R10), DX          \
	SHLQ $6, DX                \
	VPOR (SI)(DX*1), Y0, Y0    \
	VPOR 32(SI)(DX*1), Y1, Y1

// func findGapAVX2(rows []lanes, n int, regions []int32, hit *lanes) int
TEXT ·findGapAVX2(SB), NOSPLIT, $0-72
	MOVQ     rows_base+0(FP), SI
	MOVQ     rows_len+8(FP), BX
	MOVQ     n+24(FP), R8
	MOVQ     regions_base+32(FP), DI
	MOVQ     regions_len+40(FP), R9
	MOVQ     R8, R11
	SHLQ     $6, R11                 // bytes in a block
	XORQ     AX, AX                  // first row of the block
	VPCMPEQD Y3, Y3, Y3

block:
	CMPQ  AX, BX
	JGE   done
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	MOVQ  DI, R10
	MOVQ  R9, CX

	// Testing only every eighth row keeps the branch predictable.
eight:
	CMPQ   CX, $8
	JLT    single
	ROW(0)
	ROW(4)
	ROW(8)
	ROW(12)
	ROW(16)
	ROW(20)
	ROW(24)
	ROW(28)
	ADDQ   $32, R10
	SUBQ   $8, CX
	VPAND  Y0, Y1, Y2
	VPTEST Y3, Y2
	JCC    eight

next:
	ADDQ R11, SI
	ADDQ R8, AX
	JMP  block

single:
	TESTQ CX, CX
	JZ    last
	ROW(0)
	ADDQ  $4, R10
	DECQ  CX
	JMP   single

last:
	VPAND   Y0, Y1, Y2
	VPTEST  Y3, Y2
	JCS     next
	MOVQ    hit+56(FP), DX
	VMOVDQU Y0, (DX)
	VMOVDQU Y1, 32(DX)

done:
	MOVQ AX, ret+64(FP)
	VZEROUPPER
	RET
