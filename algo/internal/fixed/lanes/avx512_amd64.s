//go:build !purego

// The kernels for registers that hold a whole plane.

#define TRANSPOSE ·transposeAVX512
#define PUSH ·pushAVX512
#define PULL ·pullAVX512
#define EDGE ·edgeAVX512
#define ALL ·allAVX512
#define NONE ·noneAVX512
#define TALLY ·tallyAVX512

#define V0 Z0
#define V1 Z1
#define V2 Z2
#define V3 Z3
#define V4 Z4
#define V5 Z5
#define V6 Z6
#define V7 Z7

#define MOVE VMOVDQU64
#define AND VPANDQ
#define ANDN VPANDNQ
#define OR VPORQ
#define XOR VPXORQ
#define TEST(v) VPTESTMQ v, v, K1; KORTESTW K1, K1
#define ONES(v) VPTERNLOGQ $0xff, v, v, v
#define ADD(sum, a, b) VPTERNLOGQ $0x96, b, a, sum; VPTERNLOGQ $0xb2, b, sum, a

#include "kernels_amd64.h"
