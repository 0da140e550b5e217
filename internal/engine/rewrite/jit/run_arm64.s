#include "go_asm.h"
#include "funcdata.h"
#include "textflag.h"

// func Run(state *State, onExit func() *State)
TEXT ·Run(SB), 0, $24-16
	NO_LOCAL_POINTERS
	MOVD state+0(FP), R22

again:
	MOVD State_enter(R22), R2
	ADR back, R0
	JMP (R2)

back:
	MOVD onExit+8(FP), R0
	MOVD R0, 8(RSP)
	CALL ·proceed(SB)
	MOVD 16(RSP), R22
	CBNZ R22, again
	RET

// func flushInstructions(start, end uintptr)
TEXT ·flushInstructions(SB), NOSPLIT, $0-16
	MOVD start+0(FP), R0
	MOVD end+8(FP), R1
	AND $~15, R0 // no cache line is shorter
	MOVD R0, R2

clean:
	WORD $0xd50b7b22 // DC CVAU, R2
	ADD $16, R2
	CMP R1, R2
	BLO clean
	DSB $11

invalidate:
	WORD $0xd50b7520 // IC IVAU, R0
	ADD $16, R0
	CMP R1, R0
	BLO invalidate
	DSB $11
	ISB $15
	RET
